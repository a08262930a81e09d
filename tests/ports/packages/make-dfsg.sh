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
    # As in the Makefile: one test recurses until the descriptors run out.
    xargs prlimit --nofile=512 perl -I. run_make_tests.pl -make ../make >check.out 2>&1 || true
    cat check.out >&2
    # A warning can come between a name and its result.
    awk '$2 ~ /^\.\.\./ { name = $1 }
        /(^| )ok +\([0-9]+ passed/ { print "PASS", name }
        /N\/A$/ { print "SKIP", name }
        /FAILED \(/ { print "FAIL", name }' check.out
    ;;
esac
