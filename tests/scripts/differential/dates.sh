#!/bin/sh
# Writing and reading dates agrees with glibc on generated cases.
exec "$KEEL_ROOT/tests/differential/compare.sh" "$KEEL_ROOT/tests/differential/dates.c" 20000
