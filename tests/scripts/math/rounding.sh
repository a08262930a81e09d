#!/bin/sh
# The real double and float functions round correctly, with the right flags, on ordinary, exact and hard arguments.
# test-seconds: 300
set -eu
samples=3000
[ -z "$KEEL_EMULATOR" ] || samples=500
"$KEEL_ROOT/tests/math/rounding/run.sh" "$KEEL_ARCH" "$KEEL_TREE" $samples 1
