# shellcheck shell=dash disable=SC2034,SC2154 # the driver sets the inputs and reads the results
# Part of the drivers. Sets own_folder and cxx_folders to the compiler's header folders, and others to a folder of links
# to all of the system's headers but glibc's, which share /usr/include with them. The results are cached for each user.

cache=${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/keel/$arch-$language-${compiler##*/}

ask_compiler() {
    own_folder='' cxx_folders='' system_folders=''
    # shellcheck disable=SC2086 # the compiler may be a command with arguments
    for folder in $(CPATH='' C_INCLUDE_PATH='' CPLUS_INCLUDE_PATH='' $compiler $target -E -v -x "$language" /dev/null 2>&1 |
        sed -n 's|^ \(/[^ ]*\)$|\1|p'); do
        case $folder in
        */c++/*) cxx_folders="$cxx_folders $folder" ;;
        *) if [ -z "$own_folder" ]; then own_folder=$folder; else system_folders="$system_folders $folder"; fi ;;
        esac
    done
    if [ -z "$own_folder" ]; then
        echo "$driver: can't run $compiler" >&2
        exit 127
    fi
}

# Links what stands in the folder $1 into $2, unless it is glibc's or keel has its own. $3 is the path below the root.
link_entries() {
    for entry in "$1"/*; do
        name=$3${entry##*/}
        case $glibc_headers in *" $name "*) continue ;; esac
        if [ -e "$entry" ] && [ ! -e "$root/include/$name" ] && [ ! -e "$root/kernel-include/$name" ]; then
            printf '%s\0' "$entry"
        fi
    done | xargs -0 -r ln -s -t "$2" 2>/dev/null || true
}

link_others() {
    glibc_headers=" $(grep -v '^#' "$root/libexec/glibc-headers.txt" | tr '\n' ' ')"
    mkdir -p "$1/sys"
    for folder in $system_folders; do
        link_entries "$folder" "$1" ''
        link_entries "$folder/sys" "$1/sys" sys/
    done
}

is_cached() {
    [ -f "$cache/folders" ] || return 1
    { read -r asked && read -r own_folder && read -r cxx_folders && read -r system_folders; } <"$cache/folders" || return 1
    [ "$asked" = "$compiler $target" ] && [ -d "$own_folder" ] || return 1
    for folder in $system_folders; do
        # shellcheck disable=SC3013 # every shell has it
        if [ "$folder" -nt "$cache/folders" ] || [ "$folder/sys" -nt "$cache/folders" ]; then return 1; fi
    done
}

others=$cache/include
if ! is_cached; then
    ask_compiler
    # Links are only ever added, so compilers that are running meanwhile lose nothing.
    if mkdir -p "$others" 2>/dev/null && [ -w "$others" ]; then
        link_others "$others"
        printf '%s\n' "$compiler $target" "$own_folder" "$cxx_folders" "$system_folders" >"$cache/folders.$$"
        mv "$cache/folders.$$" "$cache/folders"
    else
        others=
    fi
fi
