#!/bin/sh
# Objects compiled against glibc's headers keep their clean-up handlers, initialisers and destructors on keel.
set -eu
prefix=${KEEL_EMULATOR:+$KEEL_ARCH-linux-gnu-}

# check COMPILER SOURCE COMPILER_FLAG [LINKER_FLAG...]
check() {
    echo "$*"
    "$prefix$1" -O2 -Wall -Wextra -Werror -U_FORTIFY_SOURCE -I "$KEEL_ROOT/tests/c" "$3" \
        -c "$KEEL_ROOT/tests/prebuilt/$2" -o object.o
    shift 3
    "$KEEL_TREE/bin/keel-cc" object.o "$@" -o program
    ${KEEL_EMULATOR:+"$KEEL_EMULATOR"} ./program
}

check gcc thread_objects.c -fPIC
check gcc thread_objects.c -fPIC -Wl,--undefined=_Unwind_ForcedUnwind
check gcc thread_objects.c -fexceptions
check g++ thread_exceptions.cc -std=c++17 -lstdc++
