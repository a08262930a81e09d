#!/bin/sh
# Checks the correctly rounded float functions on every argument: exhaustive.sh TREE FOLDER [FUNCTION...]
# FOLDER keeps each result, and a function that has passed with the same code is not checked again.
set -eu
here=$(dirname "$0")
tree=$1
folder=$2
shift 2
mkdir -p "$folder"

# keel's code joins a program of the host's C library, under other names.
ld -r --whole-archive "$tree/lib/libc.a" -z muldefs -o "$folder/keel.o"
objcopy --prefix-symbols=keel_ "$folder/keel.o"
level=$(nm "$folder/keel.o" | sed -n 's/.* \(keel_.*3cpu5LEVEL.*\)/\1/p')
if [ "$(uname -m)" = x86_64 ]; then
    objcopy --redefine-sym "$level=keel_cpu_level" --globalize-symbol keel_cpu_level "$folder/keel.o"
fi
gcc -O2 -Wall -Wextra -Werror -static -s "$here/exhaustive.c" "$folder/keel.o" -Wl,--gc-sections -lmpfr -lgmp -lm \
    -o "$folder/exhaustive"

# shellcheck disable=SC2046 # The names are single words.
[ $# -gt 0 ] || set -- $("$folder/exhaustive")
code=$(cksum <"$folder/exhaustive" | cut -d' ' -f1)
status=0
for name; do
    result=$folder/$name-$code${WITHOUT_FMA+-without-fma}
    if [ ! -f "$result.passed" ] && "$folder/exhaustive" "$name" >"$result"; then
        touch "$result.passed"
    fi
    cat "$result"
    [ -f "$result.passed" ] || status=1
done
exit $status
