#!/bin/sh
# Compares iconv with the host's: charsets.sh ROUNDS SEED [SET...]. Every name of `iconv -l` gets a glance. The sets,
# or else all of them, are tried in full and with ROUNDS seeded texts. KEEL_TREE and KEEL_EMULATOR are as in the
# script tests.
set -eu
rounds=$1
seed=$2
shift 2
source=$(dirname "$0")/charsets.c
work=$(mktemp -d "${TMPDIR:-/tmp}/keel-charsets.XXXXXX")
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM

gcc -O1 -Wall -Wextra -Werror "$source" -o "$work/glibc"
"${KEEL_TREE:?must name the built tree}/bin/keel-cc" -O1 -Wall -Wextra -Werror "$source" -o "$work/keel"

status=0
compare() {
    "$work/glibc" record "$@" | ${KEEL_EMULATOR:-} "$work/keel" check || status=1
}

# shellcheck disable=SC2046 # one word for each name
compare 0 "$seed" $(iconv -l)
if [ $# = 0 ]; then
    modules=/usr/lib/$(gcc -print-multiarch)/gconv/gconv-modules
    # shellcheck disable=SC2046 # one word for each name
    set -- $(awk '$1 == "module" && $3 == "INTERNAL" { print $2 }' "$modules" "$modules".d/*) \
        @C ASCII @C.UTF-8 ASCII @de_DE.UTF-8 ASCII ISO-8859-1 KOI8-R EUC-JP @da_DK.UTF-8 ASCII @uk_UA.UTF-8 ASCII \
        @ja_JP.UTF-8 ASCII IBM037 @sr_RS ASCII ISO-8859-2
fi
compare "$rounds" "$seed" "$@"
exit $status
