#!/bin/sh
# BusyBox in its default configuration, with its own suite. A test is one applet's cases.
# port-benchmarked
# port-architectures: x86_64 aarch64
set -eu
flags=$CFLAGS
unset CFLAGS LDFLAGS
kbuild() {
    # BusyBox has its own -Os, which these flags follow.
    make CC="$CC" CROSS_COMPILE="$TOOL_PREFIX" HOSTCFLAGS=-O0 CONFIG_EXTRA_CFLAGS="$flags" SKIP_STRIP=y "$@"
}

case $1 in
configure)
    kbuild defconfig
    sed -i 's/^# CONFIG_STATIC is not set/CONFIG_STATIC=y/' .config
    kbuild silentoldconfig
    ;;
compile) kbuild busybox ;;
check) ;;
esac
