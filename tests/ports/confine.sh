#!/bin/bash
# Runs a command through isolate.sh as an ordinary user. Of the root and the checkout's file system, it can write only
# to the current folder and to an empty /tmp, which holds its home.
set -eu
ports=$(cd "$(dirname "$0")" && pwd)
if [ "$1" != --inside ]; then
    exec "$ports/../isolate.sh" unshare --ipc "$ports/confine.sh" --inside "$@"
fi
shift
here=$PWD
scratch=$here.tmp
[ ! -d "$scratch" ] || chmod -R u+rwx "$scratch"
rm -rf "$scratch"
mkdir -m 1777 "$scratch"
outer=$(findmnt -n -o TARGET -T "$here" | tail -n 1)
mount --bind "$here" "$here"
# A checkout under /tmp must stay in view.
case $here in
/tmp/*) mount --bind /tmp /tmp && mount --bind "$here" "$here" ;;
*) mount --bind "$scratch" /tmp ;;
esac
mount -t tmpfs none /dev/shm
for filesystem in "$outer" /; do mount -o remount,bind,ro "$filesystem"; done
mkdir -p /tmp/home
cd "$here"
# Tests take it that only the standard descriptors are open. 255 is this script.
for path in /proc/self/fd/*; do
    descriptor=${path##*/}
    ((descriptor < 3 || descriptor == 255)) || exec {descriptor}>&-
done
# The command gets no terminal, and from timeout a process group of its own.
set -- timeout -s KILL "${SUITE_SECONDS:-7200}" "$@"
if (: </dev/tty) 2>/dev/null; then set -- setsid --wait "$@"; fi
# Suites expect permissions to be enforced. User 1 has a name on every Debian system.
exec env -u LANG -u LC_ALL -u TMPDIR -u XDG_CACHE_HOME --default-signal HOME=/tmp/home USER=daemon LOGNAME=daemon \
    unshare --map-user=1 --map-group=1 "$@"
