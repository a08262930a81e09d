#!/bin/sh
# GNU sed, with its own tests and gnulib's.
# port-programs: sed testsuite gnulib-tests
set -eu
case $1 in
configure) ./configure --disable-dependency-tracking ;;
compile) make ;;
check) "$PORTS/automake-check.sh" . gnulib-tests ;;
esac
