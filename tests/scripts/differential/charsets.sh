#!/bin/sh
# Every name means what it does to glibc, and a set of each kind converts as it does there.
# test-targets: x86_64
exec "$KEEL_ROOT/tests/differential/charsets.sh" 100 1 IBM1047 CP1258 ISO_6937 IBM1390 EUC-JISX0213 ISO-2022-KR \
    @de_DE.UTF-8 ASCII
