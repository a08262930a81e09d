#!/bin/sh
# Published arguments that are hard to round. KEEL_HARD_CASES names a folder with a file NAME.txt for each function.
set -eu
folder=${KEEL_HARD_CASES:-$KEEL_ROOT/../shared/hard-cases}
if [ ! -d "$folder" ]; then
    echo "skip: the published hard cases aren't part of the repository, and KEEL_HARD_CASES names no folder of them"
    exit 77
fi
"$KEEL_ROOT/tests/math/rounding/build.sh" "$KEEL_ARCH" "$KEEL_TREE"
for file in "$folder"/*.txt; do
    name=$(basename "$file" .txt)
    ./cases - "$name" <"$file"
done >all
$KEEL_EMULATOR ./check <all
