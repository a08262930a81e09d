#!/bin/sh
# Fuzzes each target, or those named, in fresh namespaces: run.sh SECONDS [TARGET...]
# Corpora, logs and failing inputs stay in build/fuzz/.
set -eu
cd "$(dirname "$0")/.."
seconds=$1
shift
# shellcheck disable=SC2046 # The names are single words.
[ $# -gt 0 ] || set -- $(basename -s .rs fuzz/fuzz_targets/*.rs)
work=$PWD/build/fuzz

[ -x build/cargo-fuzz/bin/cargo-fuzz ] || cargo install --quiet --locked --debug --root build/cargo-fuzz cargo-fuzz@^0.13
# The sanitizer's flags are unstable.
RUSTC_BOOTSTRAP=1 build/cargo-fuzz/bin/cargo-fuzz build --dev --target-dir target/fuzz

mkdir -p "$work/zones/corpus"
for zone in UTC Europe/Dublin Asia/Kolkata America/Nuuk right/UTC; do
    # The target takes its times from the first 15 bytes.
    { head -c 15 /dev/zero && cat "/usr/share/zoneinfo/$zone"; } >"$work/zones/corpus/$(echo $zone | tr / -)"
done

mkdir -p "$work/objects/corpus"
head -c 4096 /etc/ld.so.cache >"$work/objects/corpus/cache"
for flag in -Wl,--hash-style=sysv -Wl,--default-symver -Wl,-z,pack-relative-relocs -mtls-dialect=gnu2; do
    echo '__thread int own; static int first; void absent(void); void *table[] = {&first, table};
        int use(void) { return absent(), own; }' |
        gcc -xc - -shared -fPIC -nostdlib -s -Wl,-z,noseparate-code,-z,norelro $flag -o "$work/objects/corpus/seed$flag"
done

failed=
for target; do
    mkdir -p "$work/$target/corpus"
    runs=-1
    case $target in
    regex | wildcards | words) longest=128 ;;
    # A locale is never unmapped.
    locales) longest=256 runs=20000 ;;
    objects | zones) longest=4096 ;;
    *) longest=1024 ;;
    esac
    tests/isolate.sh "$PWD/target/fuzz/x86_64-unknown-linux-gnu/debug/$target" "$work/$target/corpus" \
        -dict="$PWD/fuzz/dictionaries/$target.txt" -artifact_prefix="$work/$target/" -max_total_time="$seconds" \
        -max_len=$longest -runs=$runs -len_control=20 -timeout=10 -malloc_limit_mb=256 -entropic_scale_per_exec_time=1 \
        >"$work/$target/log" 2>&1 || failed="$failed $target"
    echo "$target: $(tail -n 1 "$work/$target/log")"
done

if [ -n "$failed" ]; then
    echo "Failed:$failed. Each has a log in $work/TARGET/." >&2
    exit 1
fi
