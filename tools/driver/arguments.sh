# shellcheck shell=dash disable=SC2034,SC2154 # the driver sets the inputs and reads the results
# Part of the drivers. `review` learns what a command line asks for, and passes to `keep` all but what would let glibc
# in or clash with a static link. `rewritten` says whether that changed anything, and `rewrite` then gives the result.

links=true has_input=false mode=-static wants_headers=true wants_cxx_headers=true cxx_library='' input_kind=none
printing=false rewritten=false option='' depth=0 has_fast_math=false
# What decides about shared objects and the loader.
makes_object=false needs_objects=false asks_for_loader=false exports=false exports_all=false reads_input=false
is_static=false library_folders='' libraries='' shared_libraries=' '
# Names, each followed by a comma.
embedded_locales='' embedded_zones=''
newline='
'

# Prints shell words. Appending each to a variable instead would take quadratic time.
keep() {
    $printing || return 0
    for word; do
        printf " '"
        while :; do
            case $word in *\'*) printf '%s' "${word%%\'*}'\\''" && word=${word#*\'} ;; *) break ;; esac
        done
        printf "%s'" "$word"
    done
}

# keel's own folders have the same marks, and bits/size_t.h as well.
is_glibc_folder() {
    { [ -f "$1/gnu-versions.h" ] || [ -f "$1/gnu/stubs.h" ]; } && [ ! -f "$1/bits/size_t.h" ]
}

# review_folder FOLDER ARGUMENT...: other libraries' headers in glibc's folders are found without the option.
review_folder() {
    if is_glibc_folder "$1"; then rewritten=true; else shift && keep "$@"; fi
}

# Build scripts read constants from glibc's headers, which they name by path. They get keel's of the same name.
review_header() {
    folder=${1%/*}
    is_glibc_folder "$folder" || folder=${folder%/*}
    if is_glibc_folder "$folder" && [ -f "$root/include${1#"$folder"}" ]; then
        keep "$root/include${1#"$folder"}" && rewritten=true
    else
        keep "$1"
    fi
}

# Build systems name the system's libraries by path. glibc's become keel's, and a shared one becomes its archive.
review_library() {
    name=${1##*/}
    if $makes_object; then
        # The system's archives aren't built for shared objects.
        if [ -f "${1%/*}/libc.so" ] && [ -f "${1%.a}.so" ]; then keep "${1%.a}.so"; else keep "$1"; fi
    elif [ ! -f "${1%/*}/libc.so" ]; then
        review_file "$1"
    elif [ -f "$root/lib/${name%.*}.a" ]; then
        keep "$root/lib/${name%.*}.a" && rewritten=true
    elif [ "${name##*.}" = so ] && [ -f "${1%.so}.a" ]; then
        keep "${1%.so}.a" && rewritten=true
    else
        review_file "$1"
    fi
}

# A program that is linked with a shared object loads it when it starts.
keep_shared() {
    keep -Wl,-Bdynamic "$@" -Wl,-Bstatic && rewritten=true needs_objects=true
}

review_file() {
    case $makes_object:$input_kind:$1 in false:none:*.so | false:none:*.so.[0-9]*) keep_shared "$1" ;; *) keep "$1" ;; esac
}

# Takes the name that follows -l.
review_library_name() {
    has_input=true
    case $1 in loader | nsswitch) asks_for_loader=true ;; esac
    # Builds pass the program's flags to its shared objects too.
    case $makes_object:$1 in true:nsswitch) return ;; esac
    case $shared_libraries in *" $1 "*) keep_shared "-l$1" && return ;; esac
    case $makes_object:$1 in false::*.so | false::*.so.[0-9]*) keep_shared "-l$1" && return ;; esac
    $printing || case "$libraries " in *" $1 "*) ;; *) libraries="$libraries $1" ;; esac
    keep "-l$1"
}

review_library_folder() {
    $printing || library_folders=$library_folders$1$newline
    keep "-L$1"
}

review_input() {
    case $input_kind:$1 in
    *-header:* | none:*.h | none:*.hh | none:*.hpp | none:*.hxx) ;;
    *) has_input=true ;;
    esac
    case $1 in *.cc | *.cpp | *.cxx | *.c++ | *.C | *.hh | *.hpp | *.hxx) language=c++ ;; esac
    case $1 in
    /*/lib*.so | /*/lib*.a) review_library "$1" ;;
    /*.h) review_header "$1" ;;
    -) reads_input=true && keep "$1" ;;
    *) review_file "$1" ;;
    esac
}

review_language() {
    input_kind=$1
    case $1 in c++*) language=c++ ;; esac
    keep -x "$1"
}

# Takes the linker's options, separated by commas, and keeps them as one -Wl argument.
review_linker_options() {
    has_input=true
    case ,$1, in
    *,-shared,* | *,--shared,* | *,-Bshareable,*) makes_object=true ;;
    *,-r,* | *,-i,* | *,--relocatable,*) links=false ;;
    esac
    case ,$1, in
    *,--no-export-dynamic,*) exports=false exports_all=false ;;
    *,-E,* | *,--export-dynamic,* | *,-export-dynamic,*) exports=true exports_all=true ;;
    *,--dynamic-list* | *,--export-dynamic-symbol*) exports=true ;;
    esac
    case ,$1, in *,-lloader,* | *,-lnsswitch,*) asks_for_loader=true ;; esac
    list=,$1,
    ! $makes_object || { keep "-Wl,$1" && return; }
    for dynamic in -Bdynamic --Bdynamic -dy -call_shared; do
        while :; do
            case $list in *,"$dynamic",*) ;; *) break ;; esac
            list=${list%%,"$dynamic",*},-Bstatic,${list#*,"$dynamic",} rewritten=true
        done
    done
    keep "-Wl${list%,}"
}

# Takes the argument that follows `option`.
review_value() {
    case $option:$1 in
    -I:* | -isystem:* | -idirafter:*) review_folder "$1" "$option" "$1" ;;
    -include:/* | -imacros:/*) keep "$option" && review_header "$1" ;;
    -x:*) review_language "$1" ;;
    -l:*) review_library_name "$1" ;;
    -L:*) review_library_folder "$1" ;;
    -Xlinker:*,*) has_input=true && keep "$option" "$1" ;;
    -Xlinker:*) review_linker_options "$1" ;;
    *) keep "$option" "$1" ;;
    esac
    option=
}

review_response_file() {
    depth=$((depth + 1))
    [ $depth -le 16 ] || refuse "@$1" 'response files nest too deeply'
    eval "review $(xargs -r printf '%s\n' <"$1" | sed "s/'/'\\\\''/g; s/.*/'&'/" | tr '\n' ' ')"
    depth=$((depth - 1))
}

review_embedding() {
    case $1 in
    --embed-locale=?*) embedded_locales=$embedded_locales${1#*=}, ;;
    --embed-zone=?*) embedded_zones=$embedded_zones${1#*=}, ;;
    *) refuse "$1" 'the options are --embed-locale=NAME,... and --embed-zone=NAME,...' ;;
    esac
    rewritten=true
}

review_flag() {
    case $1 in
    -shared | --shared) makes_object=true ;;
    -rdynamic | -export-dynamic) exports=true exports_all=true rewritten=true && return ;;
    -fsanitize=*address* | -fsanitize=*thread* | -fsanitize=*memory* | -fsanitize=*leak*)
        refuse "$1" 'its run-time library needs the dynamic linker'
        ;;
    -p | -pg | -profile) refuse "$1" 'keel has no gprof run-time; use perf or valgrind' ;;
    -m32 | -mx32 | -mabi=ilp32) refuse "$1" 'keel is a 64-bit library' ;;
    -c | -S | -E | -M | -MM | -r | -fsyntax-only) links=false ;;
    -ffast-math | -Ofast) has_fast_math=true ;;
    -fno-fast-math) has_fast_math=false ;;
    -nostdinc) wants_headers=false ;;
    -nostdinc++) wants_cxx_headers=false ;;
    -stdlib=libc++ | -stdlib=libstdc++ | -stdlib=platform) cxx_library=$1 ;;
    -l*) review_library_name "${1#-l}" && return ;;
    -L*) review_library_folder "${1#-L}" && return ;;
    esac
    keep "$1"
}

review() {
    for argument; do
        if [ -n "$option" ]; then
            review_value "$argument"
            continue
        fi
        case $argument in
        -[oxlzuTeILDUBJ] | -M[FTQ] | -isystem | -idirafter | -iquote | -include | -imacros | --param | -target | \
            -Xlinker | -Xassembler | -Xpreprocessor | -Xclang | -mllvm) option=$argument ;;
        -I*) review_folder "${argument#-I}" "$argument" ;;
        -isystem/* | -idirafter/*) review_folder "/${argument#*/}" "$argument" ;;
        -x*) review_language "${argument#-x}" ;;
        # libtool passes on only the second form.
        --embed-locale* | --embed-zone* | -Wl,--embed-locale* | -Wl,--embed-zone*) review_embedding "${argument#-Wl,}" ;;
        -Wl,*) review_linker_options "${argument#-Wl,}" ;;
        -static | --static) is_static=true rewritten=true ;;
        -pie | -static-pie | --static-pie) mode=-static-pie rewritten=true ;;
        -no-pie) mode=-static rewritten=true ;;
        -?*) review_flag "$argument" ;;
        @*) if [ -f "${argument#@}" ]; then review_response_file "${argument#@}"; else review_input "$argument"; fi ;;
        *) review_input "$argument" ;;
        esac
    done
}

# Sets `kept` to the arguments as shell words. Response files may have held more than fits on a command line; then the
# arguments go into one again, which has no name and so needs no removing.
rewrite() {
    kept=$(printing=true input_kind=none && review "$@")
    [ ${#kept} -gt 1000000 ] || return 0
    file=$(mktemp)
    exec 9<"$file"
    eval "printf '%s\\n' $kept" | sed 's/[\\"'\''[:space:]]/\\&/g; s/^$/""/' >"$file"
    rm "$file"
    kept=@/proc/self/fd/9
}

# Builds pass a program's flags to its objects and libraries too.
links_embedded_files() {
    [ -n "$embedded_locales$embedded_zones" ] && $links && $has_input && ! $makes_object
}

may_involve_objects() {
    $links && $has_input && { [ -n "$library_folders" ] || $makes_object || $needs_objects || $asks_for_loader || $exports; }
}

# Whether a program is being linked from a file with `,ccs=` in it, and no UTF-8 after that.
names_stream_encoding() {
    $links && $has_input && ! $makes_object &&
        LC_ALL=C grep -qsE -d skip -D skip ',ccs=([^Uu]|.[^Tt]|..[^Ff]|...[^-8]|...-[^8])' -- "$@" </dev/null
}
