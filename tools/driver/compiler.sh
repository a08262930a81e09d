# shellcheck shell=dash disable=SC2034,SC2154 # the driver sets the inputs and reads the results
# shellcheck disable=SC2086 # the compiler may be a command with arguments
# Part of the drivers. Asks the compiler about itself, tries it out, and runs it.

# Replaces the process by the compiler, with keel in place of the system's library: run_compiler LIBC_FOLDER ARGUMENT...
run_compiler() {
    libc_folder=$1 && shift
    if $links && $has_input; then
        set -- "$mode" -Wl,--gc-sections,--eh-frame-hdr "$@"
    fi
    set -- -L "$root/lib" "$@"
    [ "$libc_folder" = "$root/lib" ] || set -- -L "$libc_folder" "$@"
    compile -B "$root/lib/" "$@"
}

# The same with only keel's headers.
compile() {
    # The headers' order: the program's, C++'s, keel's, the compiler's, the kernel's, and then other libraries'.
    if $wants_headers; then
        $wants_cxx_headers || cxx_folders=
        folders=
        for folder in $cxx_folders; do folders="$folders -isystem $folder"; done
        set -- "$@" $folders -isystem "$root/include" -isystem "$own_folder" -isystem "$root/kernel-include"
        for folder in $system_folders; do
            set -- "$@" -idirafter "$cache$folder"
        done
        # -nostdinc hides gfortran's modules, along with glibc's list of vector functions.
        if [ $driver = keel-gfortran ]; then
            set -- "$@" -fintrinsic-modules-path "${own_folder%/*}/finclude"
            ! $has_fast_math || set -- "$@" -fpre-include="$root/libexec/vector-functions.f90"
        fi
    fi
    exec $compiler $target_options -nostdinc "$@"
}

# Sets `identity` to the compiler's command with the programs in it as paths, since PATH decides what a name means.
identify_compiler() {
    identity=
    for word in $compiler; do
        case $word in
        keel-c[c+]* | keel-gfortran | *[/-]keel-cc | *[/-]keel-c++ | *[/-]keel-gfortran)
            refuse "the compiler '$compiler'" 'it is a driver of keel itself'
            ;;
        -* | */*) ;;
        *)
            IFS=:
            for folder in ${PATH:-}; do
                if [ -x "$folder/$word" ]; then word=$folder/$word && break; fi
            done
            unset IFS
            ;;
        esac
        identity="$identity${identity:+ }$word"
    done
}

# Sets target_options, and own_folder, cxx_folders and system_folders to the compiler's header folders.
ask_compiler() {
    target_options='' own_folder='' cxx_folders='' system_folders=''
    if ! macros=$($compiler -E -dM -x c /dev/null 2>/dev/null); then
        echo "$driver: can't run $compiler" >&2
        exit 127
    fi
    case $macros in *__clang__*) target_options="--target=$arch-linux-gnu -Qunused-arguments" ;; esac
    for folder in $(CPATH='' C_INCLUDE_PATH='' CPLUS_INCLUDE_PATH='' \
        $compiler $target_options $cxx_library -E -v -x "$language" /dev/null 2>&1 |
        sed -n 's|^ \(/[^ ]*\)$|\1|p' | xargs -r realpath); do
        case $folder in
        */c++/*) cxx_folders="$cxx_folders $folder" ;;
        */include-fixed) ;; # patched copies of glibc's
        *) if [ -z "$own_folder" ]; then own_folder=$folder; else system_folders="$system_folders $folder"; fi ;;
        esac
    done
    # If the compiler rejects -stdlib, it says so itself.
    if [ -z "$own_folder" ] && [ -n "$cxx_library" ]; then
        cxx_library='' && ask_compiler
    elif [ "$compiler" != "$usual_compiler" ]; then
        try_compiler
    fi
}

# Some compilers bring a C library of their own, and ignore the options that replace it. Only a trial shows that.
try_compiler() {
    trial=$(mktemp -d 2>/dev/null || mktemp -d /tmp/keel.XXXXXX)
    cat >"$trial/trial.c" <<END
#include <stdio.h>
#if !defined __KEEL__ || !defined __${arch}__ || !defined __LP64__
#error
#endif
extern char start[] __asm__("__keel_start");
int main(void) { return fputs(start, stdout); }
END
    works=false
    if (
        links=true has_input=true mode=-static wants_headers=true system_folders=''
        unset CC
        run_compiler "$root/lib" -O2 -w -s "$trial/trial.c" -o "$trial/program"
    ) >/dev/null 2>&1 </dev/null && [ -f "$trial/program" ] && ! grep -q '/ld-[a-z0-9_-]*\.so' "$trial/program"; then
        works=true
    fi
    rm -rf "$trial"
    $works || refuse "the compiler '$compiler'" "it doesn't build a static $arch program on keel; use gcc or clang"
}
