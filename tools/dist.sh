#!/bin/sh
# Packs a built tree into one folder that is named like the archive: dist.sh TREE NAME.tar.gz
set -eu
archive=$2
name=$(basename "$archive" .tar.gz)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

"$(dirname "$0")/copy-tree.sh" "$1" "$stage/$name"
tar --create --gzip --file "$archive" --sort=name --owner=0 --group=0 --numeric-owner --directory "$stage" "$name"
