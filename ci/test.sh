#!/bin/sh
# Everything that `make test` does.
set -eu
cd "$(dirname "$0")/.."

ci/setup.sh build-aarch64 test
make ARCH=x86_64 &
native_build=$!
CARGO_TARGET_DIR=target/cross make ARCH=aarch64
wait $native_build
ci/lint.sh
cargo test --workspace
