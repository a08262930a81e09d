#!/bin/sh
# A program gets keel's functions rather than those in Rust's support library, and only the tables that it needs.
set -eu
cat >one.c <<'PROGRAM'
#include <math.h>
int main(int count, char **arguments)
{
    (void)arguments;
    return CALL > 100;
}
PROGRAM
link() {
    "$KEEL_TREE/bin/keel-cc" -fno-builtin -DCALL="$1" one.c -o one
    readelf -sW one >symbols
}

# Each C name must share its address with the Rust function that it exports.
for name in sqrt cbrt floor ceil trunc rint round fabs fmod fdim fmax fmin copysign fma; do
    case $name in
    fmod | fdim | fmax | fmin | copysign) link "$name(count, 2) + ${name}f(count, 2)" ;;
    fma) link "fma(count, 2, 3) + fmaf(count, 2, 3)" ;;
    *) link "$name(count) + ${name}f(count)" ;;
    esac
    for symbol in "$name" "${name}f"; do
        address=$(awk -v name="$symbol" '$8 == name { print $2 }' symbols)
        grep -q "$address.*keel.*math" symbols || {
            echo "$symbol isn't keel's"
            exit 1
        }
    done
done

# keel's set errno, and the others don't.
cat >quad.c <<'PROGRAM'
#define _GNU_SOURCE
#include <errno.h>
#include <math.h>
int main(int count, char **arguments)
{
    (void)arguments;
    int has_errors = isnan(sqrtf128(-count)) && errno == EDOM;
    errno = 0;
    return !(has_errors && isnan(fmodf128(count, 0)) && errno == EDOM);
}
PROGRAM
"$KEEL_TREE/bin/keel-cc" -fno-builtin quad.c -o quad
$KEEL_EMULATOR ./quad

# only_tables CALL TABLE...
only_tables() {
    link "$1"
    shift
    sed -n 's/.*4math[0-9]*\([a-z]*\)6tables[0-9]*\([A-Z][A-Z_]*\).*/\1::\2/p' symbols | sort -u >found
    printf '%s\n' "$@" | sort -u | comm -23 found - >extra
    [ -s found ]
    ! grep . extra
}
# A debug build keeps the code for the other bases.
case $KEEL_TREE in *-debug) exit 0 ;; esac
only_tables 'exp(count)' double::POWERS_OF_TWO double::EXP precise::POWERS_OF_TWO precise::EXP precise::LN_ precise::LOG
only_tables 'log(count)' double::LOGS double::LOG double::REFINED_LOG \
    precise::INVERSES precise::LOGS precise::LOG precise::LN_
only_tables 'sin(count)' double::SINES double::SIN double::COS double::TAN double::TURNS_PER_RADIAN \
    precise::SINES precise::SIN precise::COS precise::PI precise::TURNS_PER_RADIAN
