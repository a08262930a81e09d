#!/bin/sh
# Installs from a fresh clone, moves the result, and builds projects with it while both checkouts are hidden.
set -eu
root=$(realpath "$(dirname "$0")/../..")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unset ARCH PROFILE CARGO_TARGET_DIR MAKEFLAGS

cd "$work"
git clone --quiet "$root" clone
make -C clone install DESTDIR="$work/stage" PREFIX=/opt/keel
mv stage/opt/keel prefix
"$root/tests/isolate.sh" "$root/tests/install/build_projects.sh" "$work/prefix" "$root" "$work/clone"
echo 'The installation from a fresh clone works'
