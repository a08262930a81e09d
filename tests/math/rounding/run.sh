#!/bin/sh
# Checks a tree's rounding, in the current directory: run.sh ARCH TREE SAMPLES SEED [FUNCTION...]
set -eu
arch=$1
"$(dirname "$0")/build.sh" "$arch" "$2"
shift 2
emulator=
[ "$arch" = "$(uname -m)" ] || emulator=qemu-$arch

rm -f complete
{ ./cases "$@" && touch complete; } | $emulator ./check
[ -f complete ]
