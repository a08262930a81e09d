#!/bin/sh
# GNU grep, with its own tests and gnulib's.
# Static glibc has no collation.
# port-required: tests/equiv-classes
# port-programs: src tests gnulib-tests
set -eu
case $1 in
configure) ./configure --disable-dependency-tracking ;;
compile) make ;;
check) "$PORTS/automake-check.sh" tests gnulib-tests ;;
esac
