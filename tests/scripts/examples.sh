#!/bin/sh
# The demo runs, and each example does what it says.
set -eu

"$KEEL_ROOT/examples/demo.sh" "$KEEL_TREE" >demo.log
grep -q 'examples/timeout.c$' demo.log

for program in list timeout jobs; do
    "$KEEL_TREE/bin/keel-cc" -Wall -Wextra -Werror "$KEEL_ROOT/examples/$program.c" -o $program
done

# expect STATUS OUTPUT PROGRAM [ARGUMENT...]
expect() {
    expected="$1 $2" status=0
    shift 2
    output=$($KEEL_EMULATOR "$@" 2>&1) || status=$?
    [ "$status $output" = "$expected" ] || { echo "$*: got $status $output, not $expected" && exit 1; }
}

umask 022
mkdir -p tree/inner
printf 12345 >tree/inner/file
ln -s inner tree/alias
expect 0 'd 0755        0 tree
l 0777        5 tree/alias
d 0755        0 tree/inner
- 0644        5 tree/inner/file' ./list tree
expect 1 'missing: No such file or directory' ./list missing

expect 3 hello ./timeout 100 sh -c 'echo hello; exit 3'
expect 138 '' ./timeout 100 sh -c 'kill -USR1 $$'
expect 124 '' ./timeout 1 sh -c 'trap "" TERM; exec sleep 1000'
expect 127 'no-such-command: No such file or directory' ./timeout 100 no-such-command
expect 125 'usage: timeout SECONDS COMMAND [ARGUMENT...]' ./timeout soon true

expect 1 'one
[exit 0] echo one
[exit 0] cat
[Killed] kill -KILL $$' ./jobs -j 1 <<'END'
echo one
cat
kill -KILL $$
END
# These two end only if they run at the same time.
mkfifo meeting
printf 'echo met >meeting\ncat meeting\n' | $KEEL_EMULATOR ./jobs -j 2 >jobs.log
grep -qx met jobs.log
