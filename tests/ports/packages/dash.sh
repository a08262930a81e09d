#!/bin/sh
# dash, which has no suite: the scripts of `make test` print what they print on glibc.
# port-benchmarked
# port-compared-with-glibc
# port-programs: src/dash
set -eu
case $1 in
configure)
    # Debian adds source files, and regenerates the build scripts in every build.
    autoreconf --force --install
    ./configure ${HOST_OPTION:+"$HOST_OPTION"} --disable-dependency-tracking
    ;;
compile) make ;;
check)
    for script in "$PORTS"/../scripts/dash/*.dash; do
        "$PORTS/compare.sh" "$(basename "$script" .dash)" cat src/dash "$script"
    done
    ;;
esac
