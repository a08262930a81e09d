#!/bin/sh
# A quick part of `make differential-stdio`.
set -eu
cd "$KEEL_ROOT/tests/differential"
./compare.sh printf.c 7 10000
./compare.sh scanf.c 7 5000
./compare.sh streams.c 7 300
