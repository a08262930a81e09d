#!/bin/sh
# Replaces a folder by a copy of a built tree, with the manual and licences, for all to read: copy-tree.sh TREE FOLDER
set -eu
tree=$1
folder=$2
root=$(dirname "$0")/..

rm -rf "$folder"
mkdir "$folder"
for part in bin include kernel-include lib libexec share; do
    cp -RP "$tree/$part" "$folder"
done
mkdir -p "$folder/share/doc/keel"
cp "$root"/docs/*.md "$root"/LICENSE-* "$folder/share/doc/keel"
chmod -R u=rwX,go=rX "$folder"
