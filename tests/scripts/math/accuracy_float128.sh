#!/bin/sh
# The bounds hold for _Float128, which on x86_64 has a format of its own.
# test-targets: x86_64
set -eu
# `make c-test` passes its own filter on under this name.
unset ONLY
"$KEEL_ROOT/tests/math/measure.sh" "$KEEL_ARCH" "$KEEL_TREE" 100 float128
