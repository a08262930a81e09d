#!/bin/sh
# Everything that `make test` does. Compiling takes one core, so each job has a target folder of its own and they overlap.
set -eu
cd "$(dirname "$0")/.."

ci/setup.sh build-aarch64 test
CARGO_TARGET_DIR=target/lint ci/lint.sh &
lint=$!
CARGO_TARGET_DIR=target/cross make ARCH=aarch64 &
cross_build=$!

failed=
make ARCH=x86_64 || failed="$failed x86_64-build"
cargo test --workspace --no-run || failed="$failed test-build"
wait $cross_build || failed="$failed aarch64-build"
[ -n "$failed" ] || cargo test --workspace --no-fail-fast || failed="$failed tests"
wait $lint || failed="$failed lint"

if [ -n "$failed" ]; then
    echo "Failed:$failed" >&2
    exit 1
fi
