#!/bin/sh
# Builds `cases` for the host and `check` for a tree, in the current directory: build.sh ARCH TREE
set -eu
here=$(dirname "$0")
arch=$1
tree=$2

gcc -O2 -Wall -Wextra -Werror "$here/cases.c" "$here/inputs.c" -o cases -lmpfr -lm
set -- "$tree/bin/keel-cc" -O1 -Wall -Wextra -Werror -fno-builtin -frounding-math "$here/check.c" -o check
if [ "$arch" = x86_64 ]; then
    # A copy of the library names its record of the processor, so that `check` can hide FMA.
    level=$(nm "$tree/lib/libc.a" 2>/dev/null | sed -n 's/.* [Bb] \(.*3cpu5LEVEL.*\)/\1/p')
    objcopy --redefine-sym "$level=keel_cpu_level" --globalize-symbol keel_cpu_level \
        "$tree/lib/libc.a" libc-with-level.a
    set -- "$@" libc-with-level.a
fi
"$@"
