#!/bin/sh
# For recipes: compare.sh NAME FILTER PROGRAM ARGUMENT...
# Runs PROGRAM of this build and of the glibc build, each in an empty folder. The test NAME passes if both succeed and
# the command FILTER makes the same text, not empty, of their output.
set -eu
name=$1 filter=$2 program=$3
shift 3
here=$PWD
record() {
    output=$here/$name.$1 built=$2
    shift 2
    (cd "$(mktemp -d)" && ${EMULATOR:+"$EMULATOR"} "$built/$program" "$@" >"$output.log" 2>&1) &&
        $filter <"$output.log" >"$output" && [ -s "$output" ]
}
if record expected "$GLIBC_FOLDER" "$@" && record actual "$here" "$@" && diff -u "$name.expected" "$name.actual" >&2; then
    echo "PASS $name"
else
    echo "FAIL $name"
fi
