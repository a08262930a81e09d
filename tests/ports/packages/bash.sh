#!/bin/sh
# bash with its own suite. A test is one of the scripts tests/run-*, `loadables` or `locales`.
# port-required: loadables
# port-required: locales
# port-programs: bash
set -eu
case $1 in
# As in Debian's build, the allocator is the C library's.
configure) ./configure --without-bash-malloc CFLAGS_FOR_BUILD=-O0 ;;
compile) make bash recho zecho printenv xcase ;;
check)
    chosen=$(cat)
    cp recho zecho printenv xcase tests
    export BUILD_DIR="$PWD" THIS_SH="$PWD/bash" PATH="$PWD/tests:$PATH" TMPDIR=/tmp BASH_TSTOUT=/tmp/output TERM=dumb
    [ -p silence ] || mkfifo silence
    if echo "${chosen:-loadables}" | grep -qx loadables; then
        if (cd examples/loadables && make clean && make SHOBJ_LDFLAGS=-shared && "$THIS_SH" "$PORTS/extensions/loadables.sh") >&2; then
            echo 'PASS loadables'
        else
            echo 'FAIL loadables'
        fi
    fi
    cd tests
    # run-intl and run-glob-test without their parts in Big5 and Shift JIS, which one counts and the other has in glob2.sub.
    if echo "${chosen:-locales}" | grep -qx locales; then
        without_count() { sed 's/^Passed all [0-9]* /Passed all /'; }
        "$THIS_SH" ./intl.tests 2>/dev/null | without_count >../intl.out
        sed 's/.*glob2\.sub.*//' glob.tests >glob-part.tests
        PATH=$PATH:$PWD "$THIS_SH" ./glob-part.tests 2>&1 | sed 's/glob-part/glob/' >../glob.out
        if without_count <intl.right | diff -a ../intl.out - >&2 && ! diff -a ../glob.out glob.right | grep -a '^<' >&2 &&
            [ "$(tail -n 1 ../glob.out)" = "$(tail -n 1 glob.right)" ]; then
            echo 'PASS locales'
        else
            echo 'FAIL locales'
        fi
    fi
    for name in ${chosen:-run-*}; do
        case $name in loadables | locales | run-all | run-minimal | run-gprof) continue ;; esac
        # Some of the tests need a terminal, on which nothing is typed.
        if SHELL=/bin/sh script -qec "sh $name" "../$name.log" <>../silence >/dev/null; then
            echo "PASS $name"
        else
            echo "FAIL $name"
        fi
    done
    ;;
esac
