#!/bin/sh
# Builds a Debian package, unpatched and static, and prints the folder: build.sh PACKAGE keel|glibc|musl
# ARCH and PROFILE are make's. A finished build is kept, and only linked again when keel's archive has changed.
set -eu
package=${1:?usage: build.sh PACKAGE LIBRARY} library=${2:?usage: build.sh PACKAGE LIBRARY}
ports=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=tests/ports/environment.sh
. "$ports/environment.sh"

step() {
    echo "$1 $package with $library for $arch" >&2
    "$ports/confine.sh" "$recipe" "$1" >"$folder.$1.log" 2>&1 </dev/null 9>&- ||
        { tail -n 30 "$folder.$1.log" >&2 && echo "The whole log is $folder.$1.log" >&2 && exit 1; }
}

# The programs that generate source must stay, or everything would be compiled again.
remove_programs() {
    # shellcheck disable=SC2046 # several paths
    find $(sed -n 's/^# port-programs://p' "$recipe") -type f -perm -u+x | while read -r file; do
        [ "$(head -c 4 "$file" | tail -c 3 | tr -d '\0')" != ELF ] || rm "$file"
    done
}

mkdir -p "${folder%/*}"
exec 9>"$folder.lock"
flock 9
if [ ! -f "$folder.configured" ] || [ ! -d "$folder" ]; then
    source=$("$ports/source.sh" "$package")
    rm -rf "$folder" "$folder.compiled" "$folder.configured"
    cp -R "$source" "$folder"
    cd "$folder"
    # With equal times, make doesn't try to regenerate what the package ships.
    find . -type f -exec touch -r . {} +
    step configure
    touch "$folder.configured"
fi
cd "$folder"
linked_with=$library
[ "$library" != keel ] || linked_with=$(cksum <"$tree/lib/libc.a")
if [ "$linked_with" != "$(cat "$folder.compiled" 2>/dev/null)" ]; then
    [ ! -f "$folder.compiled" ] || remove_programs
    step compile
    echo "$linked_with" >"$folder.compiled"
fi
echo "$folder"
