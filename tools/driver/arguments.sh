# shellcheck shell=dash disable=SC2034,SC2154 # the driver sets the inputs and reads the results
# Part of the drivers. `review` learns what a command line asks for, and writes it as shell words to `kept`, without
# whatever would let glibc in or clash with a static link. `rewritten` says whether that changed anything.

links=true has_input=false mode=-static wants_headers=true wants_cxx_headers=true input_kind=none
kept='' rewritten=false option='' depth=0

refuse() {
    echo "$driver: $1 is not supported: $2" >&2
    exit 1
}

keep() {
    for word; do
        kept="$kept '"
        while :; do
            case $word in *\'*) kept="$kept${word%%\'*}'\\''" word=${word#*\'} ;; *) break ;; esac
        done
        kept="$kept$word'"
    done
}

# review_folder FOLDER ARGUMENT...: other libraries' headers in glibc's folders are found without the option.
review_folder() {
    if [ -f "$1/gnu-versions.h" ] || [ -f "$1/gnu/stubs.h" ]; then rewritten=true; else shift && keep "$@"; fi
}

# Build systems name the system's libraries by path. glibc's become keel's, and a shared one becomes its archive.
review_library() {
    name=${1##*/}
    if [ ! -f "${1%/*}/libc.so" ]; then
        keep "$1"
    elif [ -f "$root/lib/${name%.*}.a" ]; then
        keep "$root/lib/${name%.*}.a" && rewritten=true
    elif [ "${name##*.}" = so ] && [ -f "${1%.so}.a" ]; then
        keep "${1%.so}.a" && rewritten=true
    else
        keep "$1"
    fi
}

review_input() {
    case $input_kind:$1 in
    *-header:* | none:*.h | none:*.hh | none:*.hpp | none:*.hxx) ;;
    *) has_input=true ;;
    esac
    case $1 in *.cc | *.cpp | *.cxx | *.c++ | *.C | *.hh | *.hpp | *.hxx) language=c++ ;; esac
    case $1 in /*/lib*.so | /*/lib*.a) review_library "$1" ;; *) keep "$1" ;; esac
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
    *,-shared,* | *,--shared,* | *,-Bshareable,*) refuse -shared 'keel makes only static programs' ;;
    *,-r,* | *,-i,* | *,--relocatable,*) links=false ;;
    esac
    list=,$1,
    while :; do
        case $list in *,-Bdynamic,*) ;; *) break ;; esac
        list=${list%%,-Bdynamic,*},-Bstatic,${list#*,-Bdynamic,} rewritten=true
    done
    keep "-Wl${list%,}"
}

# Takes the argument that follows `option`.
review_value() {
    case $option:$1 in
    -I:* | -isystem:* | -idirafter:*) review_folder "$1" "$option" "$1" ;;
    -x:*) review_language "$1" ;;
    -Xlinker:*,* | -l:*) has_input=true && keep "$option" "$1" ;;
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

review_flag() {
    case $1 in
    -shared | --shared) refuse "$1" 'keel makes only static programs' ;;
    -fsanitize=*address* | -fsanitize=*thread* | -fsanitize=*memory* | -fsanitize=*leak*)
        refuse "$1" 'its run-time library needs the dynamic linker'
        ;;
    -p | -pg | -profile) refuse "$1" 'keel has no gprof run-time; use perf or valgrind' ;;
    -m32 | -mx32 | -mabi=ilp32) refuse "$1" 'keel is a 64-bit library' ;;
    -c | -S | -E | -M | -MM | -r | -fsyntax-only) links=false ;;
    -nostdinc) wants_headers=false ;;
    -nostdinc++) wants_cxx_headers=false ;;
    -l*) has_input=true ;;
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
        -[oxlzuTeILDUB] | -M[FTQ] | -isystem | -idirafter | -iquote | -include | -imacros | --param | -target | \
            -Xlinker | -Xassembler | -Xpreprocessor | -Xclang | -mllvm) option=$argument ;;
        -I*) review_folder "${argument#-I}" "$argument" ;;
        -isystem/* | -idirafter/*) review_folder "/${argument#*/}" "$argument" ;;
        -x*) review_language "${argument#-x}" ;;
        -Wl,*) review_linker_options "${argument#-Wl,}" ;;
        -static | --static) rewritten=true ;;
        -pie | -static-pie | --static-pie) mode=-static-pie rewritten=true ;;
        -no-pie) mode=-static rewritten=true ;;
        -?*) review_flag "$argument" ;;
        @*) if [ -f "${argument#@}" ]; then review_response_file "${argument#@}"; else review_input "$argument"; fi ;;
        *) review_input "$argument" ;;
        esac
    done
}
