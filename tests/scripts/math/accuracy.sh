#!/bin/sh
# A seeded sample of every math function against MPFR: values, flags and errno, in all rounding modes.
# test-seconds: 300
set -eu
# `make c-test` passes its own filter on under this name.
unset ONLY
"$KEEL_ROOT/tests/math/measure.sh" "$KEEL_ARCH" "$KEEL_TREE" 300
