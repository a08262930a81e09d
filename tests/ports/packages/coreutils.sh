#!/bin/sh
# GNU coreutils, with its own tests and gnulib's.
# port-programs: src gnulib-tests
set -eu
case $1 in
configure) ./configure --disable-dependency-tracking ;;
compile) make ;;
check) "$PORTS/automake-check.sh" . gnulib-tests ;;
esac
