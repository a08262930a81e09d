#!/bin/sh
# A few locales behave as on glibc.
exec "$KEEL_ROOT/tests/differential/locales/run.py" quick
