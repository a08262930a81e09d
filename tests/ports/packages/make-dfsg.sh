#!/bin/sh
# GNU make with its own suite. A test is one script of cases.
# port-programs: make
set -eu
case $1 in
configure)
    # Debian removes the manual, and regenerates the build scripts in every build.
    autoreconf --force --install
    # A static program can't load objects.
    ./configure --disable-dependency-tracking --without-guile --disable-load
    ;;
compile) make ;;
check)
    cd tests
    unset MAKEFLAGS
    xargs perl -I. run_make_tests.pl -make ../make >check.out 2>&1 || true
    cat check.out >&2
    sed -n -E -e 's|^([a-z]+/[^ ]+) \.+ ok .*|PASS \1|p' -e 's|^([a-z]+/[^ ]+) \.+ N/A.*|SKIP \1|p' \
        -e 's|^([a-z]+/[^ ]+) \.+ .*|FAIL \1|p' check.out
    ;;
esac
