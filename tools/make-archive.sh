#!/bin/sh
# Turns cargo's static library into libc.a: make-archive.sh TOOL_PREFIX INPUT OUTPUT
set -eu
prefix=$1
input=$2
output=$3

# Embedded bitcode is dead weight, and trips the linker plugins of other LLVM versions.
"${prefix}objcopy" --remove-section=.llvmbc --remove-section=.llvmcmd --remove-section=.comment \
    "$input" "$output.new"
mv "$output.new" "$output"
