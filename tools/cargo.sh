#!/bin/sh
# Runs a cargo command for one architecture: cargo.sh ARCH COMMAND [ARGUMENT...]
set -eu
target=$1-unknown-linux-gnu
command=$2
shift 2

if [ -d "$(rustc --print sysroot)/lib/rustlib/$target" ]; then
    exec cargo "$command" --target "$target" "$@"
fi
# Without a prebuilt core for the target, Debian's Rust builds it from source.
PATH=/usr/bin:$PATH RUSTC_BOOTSTRAP=1 exec cargo "$command" -Zbuild-std=core --target "$target" "$@"
