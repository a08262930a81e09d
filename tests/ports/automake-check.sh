#!/bin/sh
# For recipes: runs the Automake tests of each folder, or those of them named on standard input.
# automake-check.sh FOLDER... where gnulib-tests comes last. A test's name is the path of its log, without ".log".
set -eu
chosen=$(cat)
find . -name '*.trs' -delete
for folder; do
    if [ "$folder" = . ]; then
        mine=$(echo "$chosen" | grep -v '^gnulib-tests/' || true)
    else
        mine=$(echo "$chosen" | sed -n "s|^$folder/||p")
    fi
    [ -z "$chosen" ] || [ -n "$mine" ] || continue
    logs=$(echo "$mine" | sed '/./s/$/.log/' | xargs)
    # Some tests skip themselves under dash.
    # A test that fails leaves a summary, and one that doesn't compile leaves none.
    make -k -C "$folder" check SUBDIRS=. SHELL=/bin/bash ${logs:+"TEST_LOGS=$logs"} </dev/null >"$folder/check.out" 2>&1 ||
        grep -q '^Testsuite summary' "$folder/check.out" || { tail -n 40 "$folder/check.out" >&2 && exit 1; }
done
find . -name '*.trs' -exec grep -H '^:global-test-result:' {} + |
    sed -E -e 's|^\./(.*)\.trs:.* ([A-Z]+)$|\2 \1|' -e 's/^XPASS/PASS/' -e 's/^(XFAIL|ERROR)/FAIL/' | sort -k 2
