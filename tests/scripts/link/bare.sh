#!/bin/sh
# Programs link without the driver or libgcc, and may define the library's names themselves.
set -eu
here=$(dirname "$0")
compiler=$KEEL_ARCH-linux-gnu-gcc

# check SOURCE OUTPUT
check() {
    $compiler -std=c11 -fno-builtin -Wall -Wextra -Werror -nostdinc -isystem "$KEEL_TREE/include" \
        -isystem "$($compiler -print-file-name=include)" -c "$here/$1" -o program.o
    for collect in --gc-sections --no-gc-sections; do
        $compiler -static -nostdlib program.o "$KEEL_TREE/lib/crt1.o" "$KEEL_TREE/lib/libc.a" -Wl,$collect -o program
        output=$(echo input | $KEEL_EMULATOR ./program)
        [ "$output" = "$2" ] || { echo "$1 with $collect printed: $output" && exit 1; }
    done
}

check wide_division.c '1000000000000000000 7 -1000000000000000000 -7 at exit'
check own_names.c 'input 1 2 3'
check own_malloc.c 'strdup 1, fopen 1, freed 1'
