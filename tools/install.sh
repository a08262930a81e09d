#!/bin/sh
# Installs a built tree: install.sh TREE ARCH PREFIX
# It goes to PREFIX/lib/keel/ARCH, where no compiler looks by itself, and relative links lead there.
set -eu
tree=$1
arch=$2
prefix=$3
home=lib/keel/$arch
umask 022

mkdir -p "$prefix/lib/keel" "$prefix/bin" "$prefix/share/keel" "$prefix/share/man/man1" "$prefix/share/doc"
"$(dirname "$0")/copy-tree.sh" "$tree" "$prefix/$home"

# link PATH UP: makes PREFIX/PATH lead to the tree's PATH. UP leads from its folder to PREFIX.
link() {
    ln -sfn "$2/$home/$1" "$prefix/$1"
}

link "bin/$arch-keel-cc" ..
link "bin/$arch-keel-c++" ..
link "share/keel/$arch.cmake" ../..
link "share/keel/$arch.ini" ../..
# The plain names belong to this machine's architecture, if that is installed.
if [ "$arch" = "$(uname -m)" ] || [ ! -e "$prefix/bin/keel-cc" ]; then
    link bin/keel-cc ..
    link bin/keel-c++ ..
    link share/man/man1/keel-cc.1 ../../..
    link share/man/man1/keel-c++.1 ../../..
    link share/doc/keel ../..
fi
