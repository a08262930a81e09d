#!/bin/sh
# BusyBox in its default configuration, with its own suite.
# port-benchmarked
# port-architectures: x86_64 aarch64
# port-programs: busybox busybox_unstripped
set -eu
# It links only if the compiler removes dead code.
flags=$(echo "$CFLAGS" | sed s/-O0/-O1/)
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
check)
    if [ -n "$EMULATOR" ]; then
        # Without binfmt_misc only a script can start the program, and QEMU has to pass on the applet's name.
        mkdir -p emulated
        cp .config emulated
        # shellcheck disable=SC2016 # the script expands them
        printf '#!/bin/sh\nexec %s -0 "$0" "%s" "$@"\n' "$(command -v "$EMULATOR")" "$PWD/busybox" >emulated/busybox
        chmod +x emulated/busybox
        export bindir="$PWD/emulated"
    fi
    cd testsuite
    export SKIP_KNOWN_BUGS=1 SKIP_INTERNET_TESTS=1
    # APPLETS picks some. bc's tests alone take many minutes under QEMU.
    # shellcheck disable=SC2086 # several words
    ./runtest -v ${APPLETS:-} </dev/null >../check.out 2>&1 || true
    sed -n -E -e 's/^(PASS|FAIL): /\1 /p' -e 's/^(SKIPPED|UNTESTED): /SKIP /p' ../check.out
    ;;
esac
