#!/bin/sh
# GNU sed, with its own tests and gnulib's.
set -eu
case $1 in
configure) ./configure --disable-dependency-tracking ;;
compile) make ;;
check) "$PORTS/automake-check.sh" . gnulib-tests ;;
esac
