#!/bin/sh
# Builds and runs project/ with autoconf, CMake and Meson, against an installed keel: build_projects.sh PREFIX HIDDEN...
# It runs in a mount namespace, where it covers the HIDDEN folders. PREFIX and the working directory lie outside them.
set -eux
prefix=$1
shift
arch=$(uname -m)
cp -R "$(dirname "$0")/project" .
for folder; do
    mount -t tmpfs hidden "$folder"
done
# Rust is not on this PATH, unless the system has it.
export PATH="$prefix/bin:/usr/bin:/bin" HOME="$PWD"
unset XDG_CACHE_HOME

(cd project && autoheader && autoconf)
mkdir autoconf
(cd autoconf && ../project/configure CC=keel-cc CXX=keel-c++ && make)
cmake -S project -B cmake -G Ninja --toolchain "$prefix/share/keel/$arch.cmake"
ninja -C cmake
meson setup meson project --cross-file "$prefix/share/keel/$arch.ini"
ninja -C meson

for system in autoconf cmake meson; do
    [ "$($system/program)" = 'caught 1507' ]
    nm $system/program | grep -q __keel_start
    if readelf -l $system/program | grep INTERP; then exit 1; fi
done
