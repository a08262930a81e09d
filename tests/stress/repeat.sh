#!/bin/sh
# Runs each thread stress test many times in a row, and stops at the first failure: repeat.sh TREE COUNT [EMULATOR]
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
tree=$(cd "$1" && pwd)
count=$2
export KEEL_EMULATOR="${3:-}"

for source in "$root"/tests/c/thread/stress_*.c; do
    name=$(basename "$source" .c)
    folder=$root/build/stress/${tree##*/}/$name
    mkdir -p "$folder"
    "$tree/bin/keel-cc" -O2 -fno-builtin -I "$root/tests/c" "$source" -o "$folder/test"
    for run in $(seq "$count"); do
        rm -rf "$folder/scratch" && mkdir "$folder/scratch"
        if ! (cd "$folder/scratch" && timeout 120 ${KEEL_EMULATOR:+"$KEEL_EMULATOR"} ../test) >"$folder/run.log" 2>&1; then
            cat "$folder/run.log"
            echo "$name failed in run $run of $count"
            exit 1
        fi
    done
    echo "$name: $count runs passed on ${tree##*/}"
done
