#!/bin/sh
# The archive of `make dist`, unpacked elsewhere, serves autoconf, CMake and Meson with the checkout hidden.
# test-targets: x86_64
# test-namespaces: a mount hides the checkout
# test-seconds: 600
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
"$KEEL_ROOT/tools/dist.sh" "$KEEL_TREE" keel-1.tar.gz
tar -xf keel-1.tar.gz
"$KEEL_ROOT/tests/install/build_projects.sh" "$work/keel-1" "$(realpath "$KEEL_TREE")" "$KEEL_ROOT"
