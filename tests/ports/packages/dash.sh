#!/bin/sh
# dash, which has no suite: the scripts of `make test` print what they print with the system's dash.
# port-benchmarked
# port-must-pass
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
    # The static glibc build is no reference: it crashes when it looks up a user.
    record() (cd "$(mktemp -d)" && set +e && "$1" "$script" </dev/null 2>&1; echo "status $?")
    for script in "$PORTS"/../scripts/dash/*.dash; do
        if [ "$(record "$PWD/src/dash")" = "$(record dash)" ]; then result=PASS; else result=FAIL; fi
        echo "$result $(basename "$script" .dash)"
    done
    ;;
esac
