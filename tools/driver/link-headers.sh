# shellcheck shell=dash disable=SC2034,SC2154 # the driver sets the inputs and reads the results
# Part of the drivers. Sets own_folder, cxx_folders and system_folders to the compiler's header folders. glibc's headers
# share the last with other libraries', so each has a copy below `cache` that links to all of its entries but glibc's.

ask_compiler() {
    own_folder='' cxx_folders='' system_folders=''
    # shellcheck disable=SC2086 # the compiler may be a command with arguments
    for folder in $(CPATH='' C_INCLUDE_PATH='' CPLUS_INCLUDE_PATH='' $compiler -E -v -x "$language" /dev/null 2>&1 |
        sed -n 's|^ \(/[^ ]*\)$|\1|p' | xargs -r realpath); do
        case $folder in
        */c++/*) cxx_folders="$cxx_folders $folder" ;;
        */include-fixed) ;; # patched copies of glibc's
        *) if [ -z "$own_folder" ]; then own_folder=$folder; else system_folders="$system_folders $folder"; fi ;;
        esac
    done
    if [ -z "$own_folder" ]; then
        echo "$driver: can't run $compiler" >&2
        exit 127
    fi
}

# link_entries FOLDER PREFIX: links what stands in FOLDER/PREFIX, unless it is glibc's or keel has its own.
link_entries() {
    set +f
    for entry in "$1/$2"*; do
        name=$2${entry##*/}
        case $glibc_headers in *" $name "*) continue ;; esac
        if [ -e "$entry" ] && [ ! -e "$root/include/$name" ] && [ ! -e "$root/kernel-include/$name" ]; then
            printf '%s\0' "$entry"
        fi
    done | xargs -0 -r ln -s -t "$cache$1/$2" 2>/dev/null || true
    set -f
}

# Links are only ever added, so compilers that are running meanwhile lose nothing.
fill_cache() {
    glibc_headers=" $(grep -v '^#' "$root/libexec/glibc-headers.txt" | tr '\n' ' ')"
    for folder in $system_folders; do
        mkdir -p "$cache$folder/sys"
    done
    for folder in $system_folders; do
        link_entries "$folder" ''
        link_entries "$folder" sys/
    done
    # Process numbers don't tell apart builds in different containers.
    fresh=$(mktemp "$answers.XXXXXX")
    printf '%s\n' "$compiler" "$own_folder" "$cxx_folders" "$system_folders" >"$fresh"
    mv -f "$fresh" "$answers"
}

# shellcheck disable=SC3013 # every shell has -nt
is_cached() {
    [ -f "$answers" ] || return 1
    { read -r asked && read -r own_folder && read -r cxx_folders && read -r system_folders; } <"$answers" || return 1
    [ "$asked" = "$compiler" ] && [ -d "$own_folder" ] || return 1
    for folder in $system_folders; do
        if [ "$folder" -nt "$answers" ] || [ "$folder/sys" -nt "$answers" ]; then return 1; fi
    done
}

# Whoever can write to the cache chooses the headers, so it must be the user's own.
# shellcheck disable=SC3067 # every shell has -O
use_cache() {
    cache=$1
    # shellcheck disable=SC2174 # the parents are not private
    [ -d "$cache" ] || mkdir -p -m 700 "$cache" 2>/dev/null || return 1
    [ ! -L "$cache" ] && [ -O "$cache" ] && [ -w "$cache" ]
}

find_cache() {
    if [ -n "${XDG_CACHE_HOME:-}" ]; then
        use_cache "$XDG_CACHE_HOME/keel" && return
    elif [ -d "${HOME:-}" ]; then
        use_cache "$HOME/.cache/keel" && return
    fi
    use_cache "${TMPDIR:-/tmp}/keel-$(id -u)"
}

if find_cache; then
    cache=$cache/$arch
    answers=$cache/$language-${compiler##*/}
    if ! is_cached; then
        ask_compiler
        mkdir -p "$cache"
        fill_cache
    fi
else
    ask_compiler
    system_folders=
fi
