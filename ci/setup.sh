#!/bin/sh
# Installs the Debian packages that a job lacks: setup.sh JOB...
# Each job's packages are listed in ci/packages/JOB*.txt.
set -eu
cd "$(dirname "$0")"

packages_of() {
    if [ "$1" = "build-$(uname -m)" ]; then return; fi
    cat packages/"$1"*.txt | sed 's/#.*//'
    if [ "$1" = build-aarch64 ] && [ ! -d "$(rustc --print sysroot)/lib/rustlib/aarch64-unknown-linux-gnu" ]; then
        cat packages/rust-from-source.txt
    fi
}

missing=
for package in $(for job in "$@"; do packages_of "$job"; done | sed 's/#.*//' | sort -u); do
    if [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" != installed ]; then
        missing="$missing $package"
    fi
done
if [ -z "$missing" ]; then exit 0; fi

echo "Installing:$missing"
as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}
# An unrelated source that can't be reached must not stop the installation.
as_root apt-get -qq update || true
# shellcheck disable=SC2086 # one word per package
as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 install --no-install-recommends \
    $missing >/dev/null
