#!/bin/sh
# keel defines every name that the compiler's run-time archives, and other common ones, take from glibc.
set -eu
export LC_ALL=C
compiler=$KEEL_ARCH-linux-gnu-gcc

# names NM_ARGUMENT...
names() {
    nm --quiet --format=just-symbols "$@" | sed 's/@.*//' | sort -u
}

libraries='stdc++ stdc++fs supc++ gcc gcc_eh gomp gcov atomic itm backtrace'
[ -n "$KEEL_EMULATOR" ] || libraries="$libraries z sqlite3 lua5.4 pcre2-8 pcre2-posix ssl crypto mpfr gmp"

names -D --defined-only "$($compiler -print-file-name=libc.so.6)" "$($compiler -print-file-name=libm.so.6)" >glibc
names -g --defined-only "$KEEL_TREE/lib/libc.a" | comm -23 glibc - >absent
for library in $libraries; do
    names -u "$($compiler -print-file-name="lib$library.a")" >needed
    [ -s needed ]
    comm -12 needed absent | sed "s/^/lib$library.a needs /"
done >missing
cat missing
[ ! -s missing ]
