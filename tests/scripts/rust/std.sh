#!/bin/sh
# The command in docs/porting.md links a Rust program against keel.
# test-targets: x86_64
# test-namespaces: it looks up a name and connects to it
set -eu
cp "$(dirname "$0")/program.rs" .
printf '%s\n' '[workspace]' '[package]' 'name = "program"' 'edition = "2021"' \
    '[[bin]]' 'name = "program"' 'path = "program.rs"' >Cargo.toml
echo '127.0.0.1 localhost' >hosts
mount --bind hosts /etc/hosts

command=$(grep '^RUSTFLAGS=' "$KEEL_ROOT/docs/porting.md")
PATH=$KEEL_TREE/bin:$PATH CARGO_TARGET_DIR=target CARGO_NET_OFFLINE=true sh -c "$command"
program=target/x86_64-unknown-linux-gnu/release/program
nm $program | grep -q __keel_start
$program
