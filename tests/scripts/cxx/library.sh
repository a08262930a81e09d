#!/bin/sh
# The system's libstdc++ works on keel, at a fixed address and position-independent.
# test-seconds: 400
set -eu
driver=$KEEL_TREE/bin/keel-c++
for part in library threads; do
    "$driver" -std=c++20 -Wall -Wextra -Werror -fPIE -pipe -I "$KEEL_ROOT/tests/c" -c "$(dirname "$0")/$part.cc"
done
for mode in -static -static-pie; do
    "$driver" $mode -pthread library.o threads.o -o program
    output=$(echo 21 | $KEEL_EMULATOR ./program)
    [ "$output" = 'constructed 42 thread_local destroyed' ] || { echo "With $mode it printed: $output" && exit 1; }
done
