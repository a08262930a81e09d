#!/bin/sh
# gdb walks from a signal handler, through the library's restorer, to the interrupted code.
set -eu

cat >program.c <<'END'
#include <signal.h>
static void handler(int signal) { (void)signal; }
static void interrupted(void) { raise(SIGUSR1); }
int main(void) { signal(SIGUSR1, handler); interrupted(); }
END
"$KEEL_TREE/bin/keel-cc" -g program.c -o program

if [ -n "$KEEL_EMULATOR" ]; then
    # This model has no SVE, whose record in a signal frame gdb 13 misreads.
    $KEEL_EMULATOR -cpu cortex-a72 -g stub.socket ./program &
    emulator=$!
    trap 'kill -KILL $emulator 2>/dev/null || true' EXIT
    until [ -S stub.socket ]; do kill -0 $emulator && sleep 0.1 || exit 1; done
    set -- gdb-multiarch -ex 'target remote stub.socket'
else
    set -- gdb -ex starti
fi
"$@" -nx -batch -ex 'handle SIGUSR1 nostop pass' -ex 'break handler' -ex continue -ex backtrace -ex kill program >log 2>&1

grep '^#' log | tr '\n' ' ' | grep -q 'handler (.*<signal handler called>.* interrupted ().* main ()' || { cat log && exit 1; }
