#!/bin/sh
# Makes the libc.a of programs that have the loader from the plain one: make-archive.sh TOOL_PREFIX TREE OUTPUT
set -eu
prefix=$1
tree=$(cd "$2" && pwd)
output=$3
here=$(cd "$(dirname "$0")" && pwd)
work=$output.work

rm -rf "$work"
mkdir -p "$work"
cp "$tree/lib/libc.a" "$work"
(
    cd "$work"
    for source in entry_points dlopen old_names old_versions; do
        "${prefix}gcc" -std=gnu11 -O2 -Wall -Wextra -Werror -fPIE -ffreestanding -fno-stack-protector -ffunction-sections \
            -fdata-sections -D_GNU_SOURCE -nostdinc -isystem "$tree/include" -isystem "$("${prefix}gcc" -print-file-name=include)" \
            -I "$here/../../src/ffi" -c "$here/$source.c"
    done
    # The other members are Rust's run time, and a constructor that only some programs want.
    shims=$(find "$here/../../src" -name '*.c' ! -name stream_encodings.c | sed 's|.*/\(.*\)\.c|-\1|' | paste -sd '|')
    "${prefix}ar" t libc.a | grep -E "^keel|^threads\.o|($shims)\.o" >members
    "${prefix}ar" x libc.a @members
    "${prefix}ar" dS libc.a @members
    # Of two weak definitions the first wins.
    "${prefix}ld" -r --unique entry_points.o old_names.o old_versions.o @members -o merged.o
    "${prefix}objcopy" --localize-symbol=dlopen --localize-symbol=dlmopen --remove-section=.comment merged.o
    "${prefix}nm" --format=sysv --radix=d --defined-only --extern-only merged.o >symbols
    awk -v aliases=aliases.ld -f "$here/exports.awk" "$here/names.txt" symbols >exports.s
    "${prefix}ld" -r --unique merged.o aliases.ld -o keel.o
    "${prefix}gcc" -c exports.s
    "${prefix}ld" -r dlopen.o exports.o -o loader.o
    # The linker takes a name from the first member that has it.
    "${prefix}ar" rSb "$("${prefix}ar" t libc.a | head -n 1)" libc.a keel.o loader.o
    "${prefix}ranlib" libc.a
)
mv "$work/libc.a" "$output"
rm -r "$work"
