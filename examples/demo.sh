#!/bin/sh
# Links the examples against a built tree and runs them: demo.sh TREE
set -eu
examples=$(cd "$(dirname "$0")" && pwd)
tree=$(cd "${1:?usage: demo.sh TREE}" && pwd)
programs=$(mktemp -d)
trap 'rm -rf "$programs"' EXIT

arch=$("$tree/bin/keel-cc" -dumpmachine)
arch=${arch%%-*}
emulator=
if [ "$arch" != "$(uname -m)" ]; then
    emulator=qemu-$arch
    command -v "$emulator" >/dev/null || { echo "The demo needs $emulator, from Debian's qemu-user." >&2 && exit 1; }
fi

# Runs an example, and checks its exit status: show STATUS PROGRAM [ARGUMENT...]
show() {
    expected=$1 program=$2 status=0
    shift 2
    printf '\n$ %s %s\n' "$program" "$*"
    $emulator "$programs/$program" "$@" || status=$?
    echo "(exit status $status)"
    [ "$status" = "$expected" ]
}

for program in list timeout jobs; do
    "$tree/bin/keel-cc" -O2 -Wall -Wextra -s "$examples/$program.c" -o "$programs/$program"
    echo "$program: a static $arch program of $(wc -c <"$programs/$program") bytes"
done

cd "$examples/.."
show 0 list examples
show 0 timeout 60 echo 'in time'
show 124 timeout 1 sleep 60
show 1 jobs -j 2 <<'END'
sleep 0.2; echo slow
echo quick
exit 3
kill -TERM $$
END
