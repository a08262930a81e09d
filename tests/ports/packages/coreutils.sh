#!/bin/sh
# GNU coreutils, with its own tests and gnulib's.
# Static glibc has no collation.
# port-required: tests/misc/sort-debug-keys
# port-required: tests/misc/uniq-collate
# port-programs: src gnulib-tests
set -eu
case $1 in
configure) ./configure --disable-dependency-tracking ;;
compile) make ;;
check) "$PORTS/automake-check.sh" . gnulib-tests ;;
esac
