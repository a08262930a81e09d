#!/bin/sh
# An installation can be repeated and moved, and puts nothing where the system's compiler would find it.
set -eux
"$KEEL_ROOT/tools/install.sh" "$KEEL_TREE" "$KEEL_ARCH" "$PWD/staged prefix"
"$KEEL_ROOT/tools/install.sh" "$KEEL_TREE" "$KEEL_ARCH" "$PWD/staged prefix"
mv 'staged prefix' prefix
[ "$(echo prefix/* prefix/lib/*)" = 'prefix/bin prefix/lib prefix/share prefix/lib/keel' ]
[ -z "$(find prefix -xtype l -o -lname '/*')" ]
[ -f "prefix/share/keel/$KEEL_ARCH.cmake" ]
[ -f "prefix/share/keel/$KEEL_ARCH.ini" ]
[ -f prefix/share/man/man1/keel-cc.1 ]

echo 'int main(void) { return 0; }' >empty.c
for driver in keel-cc "$KEEL_ARCH-keel-c++"; do
    "prefix/bin/$driver" empty.c -Wl,--trace -o empty >inputs
    grep -qF "$(pwd -P)/prefix/lib/keel/$KEEL_ARCH/lib/libc.a" inputs
    $KEEL_EMULATOR ./empty
done
