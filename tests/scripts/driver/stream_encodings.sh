#!/bin/sh
# A program carries iconv for fopen only if it names an encoding other than UTF-8, or asks for it.
set -eu
cc=$KEEL_TREE/bin/keel-cc
program() {
    printf '#include <stdio.h>\nint main(int n, char **a) { return !fopen("/dev/null", n > 1 ? a[1] : "%s"); }\n' "$1" >p.c
}
opens() {
    $KEEL_EMULATOR "./$1" "$2"
}

program r,ccs=UTF-8
"$cc" p.c -o small
"$cc" p.c -Wl,-u,__keel_stream_encodings -o asked
program r,ccs=UTF-16
"$cc" -c p.c
"$cc" p.o -o named

opens small r,ccs=utf8
if opens small r,ccs=KOI8-R; then exit 1; fi
opens asked r,ccs=KOI8-R
opens named r,ccs=KOI8-R
[ $(($(wc -c <small) + 500000)) -lt "$(wc -c <named)" ]
