#!/bin/sh
# Copies the kernel's headers away from glibc's, which share their folder: copy-kernel-headers.sh COMPILER FOLDER
set -eu
compiler=$1
folder=$2

# The folder in which the compiler finds a header.
locate() {
    echo "#include <$1>" | "$compiler" -M -x c - | tr ' ' '\n' | sed -n "s|/$1\$||p" | head -n 1
}

rm -rf "$folder"
mkdir -p "$folder"
cp -RL "$(locate asm/unistd.h)/asm" "$folder"
common=$(locate linux/version.h)
for name in linux asm-generic misc mtd rdma sound video xen; do
    if [ -d "$common/$name" ]; then cp -RL "$common/$name" "$folder"; fi
done
