#!/bin/sh
# The same bounds hold on a processor without FMA.
# test-targets: x86_64
# test-seconds: 300
set -eu
"$KEEL_ROOT/tests/math/measure.sh" "$KEEL_ARCH" "$KEEL_TREE" 300 Nehalem
