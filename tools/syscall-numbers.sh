#!/bin/sh
# Prints bits/syscall.h from the kernel's headers: syscall-numbers.sh COMPILER
set -eu
compiler=$1

echo '/* System call numbers, generated from the headers of Linux. */'
echo '#ifndef _BITS_SYSCALL_H'
echo '#define _BITS_SYSCALL_H 1'
# Each __NR_ macro keeps the kernel's spelling, so that asm/unistd.h may define it again.
echo '#include <asm/unistd.h>' | "$compiler" -dM -E -x c - | sort |
    sed -n -e '/^#define __NR3264_/p' -e 's/^#define __NR_\([a-z0-9_]*\) .*/&\n#define SYS_\1 __NR_\1/p'
echo '#endif'
