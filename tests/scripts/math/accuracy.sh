#!/bin/sh
# A seeded sample of every math function against MPFR: values, flags and errno, in all rounding modes.
# test-seconds: 300
set -eu
"$KEEL_ROOT/tests/math/measure.sh" "$KEEL_ARCH" "$KEEL_TREE" 300
