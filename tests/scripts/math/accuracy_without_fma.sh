#!/bin/sh
# The same bounds hold on a processor without FMA.
# test-targets: x86_64
# test-seconds: 300
set -eu
# `make c-test` passes its own filter on under this name.
unset ONLY
"$KEEL_ROOT/tests/math/measure.sh" "$KEEL_ARCH" "$KEEL_TREE" 300 Nehalem
