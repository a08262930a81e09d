#!/bin/sh
# Debian's dash builds unpatched, and then behaves like the system's.
# test-seconds: 900
set -eu
shared=$("$KEEL_ROOT/tests/ports/source.sh" dash)
top=$PWD
source=$top/source
PATH=$KEEL_TREE/bin:$PATH

# Debian adds source files, and regenerates the build scripts in every build.
cp -Rp "$shared" "$source"
autoreconf --force --install "$source" >autoreconf.out 2>&1 || { cat autoreconf.out && exit 1; }

# Configures dash in a new folder: configure_with SHELL FOLDER
configure_with() {
    mkdir "$2"
    (cd "$2" && CONFIG_SHELL=$1 "$1" "$source/configure" CC=keel-cc CFLAGS=-O1 --disable-dependency-tracking \
        ${KEEL_EMULATOR:+--host="$KEEL_ARCH-linux-gnu"} >configure.out 2>&1) || { cat "$2/configure.out" && exit 1; }
}

configure_with "$(command -v dash)" build
make -C build >make.out 2>&1 || { tail -40 make.out && exit 1; }
built=$top/build/src/dash

# Runs a script in a new folder, and keeps its output and status: record FOLDER SCRIPT SHELL...
record() {
    folder=$1 script=$2
    shift 2
    mkdir "$folder"
    (cd "$folder" && set +e && "$@" "$script" </dev/null 2>&1; echo "status $?") >"$folder.out"
}

for script in "$KEEL_ROOT"/tests/scripts/dash/*.dash; do
    name=$(basename "$script" .dash)
    record "$name-system" "$script" dash
    record "$name-keel" "$script" ${KEEL_EMULATOR:+"$KEEL_EMULATOR"} "$built"
    grep -qx finished "$name-system.out"
    diff -u "$name-system.out" "$name-keel.out"
done

if [ -z "$KEEL_EMULATOR" ]; then
    configure_with "$built" again
    diff -u build/configure.out again/configure.out
    diff -u build/config.h again/config.h
fi
