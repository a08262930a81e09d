#!/bin/sh
# Measures both architectures, and prints a table for each: tabulate.sh SAMPLES
#
# A figure is the largest error in ulps on the special values and the seeded arguments, a tenth as many for Bessel and
# complex functions. The last column is keel's largest in any format when rounding is directed.
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
samples=$1
mkdir -p "$root/build/math-accuracy"
cd "$root/build/math-accuracy"

measure() {
    printf '\n%s\n\n| function | float | double | long double | directed |\n|---|---|---|---|---|\n' "$1"
    "$root/tests/math/measure.sh" "$2" "$root/build/$2" "$samples" "${3-}"
}
measure 'x86_64: keel / glibc / musl' x86_64 musl
measure 'aarch64: keel / glibc' aarch64
measure 'x86_64 without FMA: keel / glibc' x86_64 Nehalem
measure "x86_64's _Float128: keel / glibc" x86_64 float128
