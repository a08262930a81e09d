#!/bin/sh
# Small programs stay within their budgets, link only what they use, and start with few system calls.
set -eu

fail() {
    echo "$*"
    exit 1
}

# Bytes of code and data. The first two are musl's sizes on x86_64; docs/performance.md says why printf is above its.
for budget in empty=2053 puts=4849 printf=23600; do
    name=${budget%=*} limit=${budget#*=}
    "$KEEL_TREE/bin/keel-cc" -Os "$KEEL_ROOT/bench/size/$name.c" -o "$name"
    $KEEL_EMULATOR "./$name" >/dev/null
    bytes=$("$KEEL_ARCH-linux-gnu-size" "$name" | awk 'NR == 2 { print $1 + $2 }')
    [ "$bytes" -le "$limit" ] || fail "$name has $bytes bytes, and a budget of $limit"
    "$KEEL_ARCH-linux-gnu-nm" --demangle "$name" >"$name.symbols"
    if grep 'keel::malloc\|core::fmt' "$name.symbols"; then fail "$name links the allocator or core::fmt"; fi
done
grep -q 'keel::stdio' puts.symbols || fail "the symbols don't show what is linked"
if grep 'keel::stdio' empty.symbols; then fail 'exit links stdio'; fi

# musl makes two calls before main on x86_64, and one on aarch64.
if [ -z "$KEEL_EMULATOR" ]; then
    strace -qq -o calls ./empty
    expected='execve arch_prctl exit_group '
else
    $KEEL_EMULATOR -strace ./empty 2>calls
    expected='exit_group '
fi
calls=$(sed 's/^[0-9]* *//; s/(.*//' calls | tr '\n' ' ')
[ "$calls" = "$expected" ] || fail "an empty program calls $calls"
