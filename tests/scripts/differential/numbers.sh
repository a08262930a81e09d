#!/bin/sh
# The strtod and strtol families agree with glibc on generated strings.
exec "$KEEL_ROOT/tests/differential/compare.sh" "$KEEL_ROOT/tests/differential/numbers.c" 20000
