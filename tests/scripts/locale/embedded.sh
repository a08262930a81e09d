#!/bin/sh
# A program with embedded locales and zones sorts and formats in an empty root.
# test-namespaces: it changes its root, and hides the host's locales
set -eu
cc=$KEEL_TREE/bin/keel-cc
export XDG_CACHE_HOME="$PWD/cache" TMPDIR="$PWD/temporary files"
mkdir root "$TMPDIR"

# expect OUTPUT VARIABLE...: runs root/report. The emulator needs its libraries, so for it the files are only hidden.
expect() {
    expected=$1 && shift
    if [ -z "$KEEL_EMULATOR" ]; then
        found=$(env -i "$@" /usr/sbin/chroot root /report)
    else
        found=$(unshare -m sh -c 'mount -t tmpfs none /usr/lib/locale && mount -t tmpfs none /usr/share &&
            exec env -i "$@"' sh "$@" "$(command -v "$KEEL_EMULATOR")" root/report)
    fi
    [ "$found" = "$expected" ] || { echo "With $*: '$found', not '$expected'" && exit 1; }
}

refuses() {
    if "$cc" report.o -o refused "$1" 2>message; then echo "$1 is accepted" && exit 1; fi
    if [ "$(wc -l <message)" != 1 ] || ! grep -q "^keel-cc: .*$2" message; then cat message && exit 1; fi
}

size_of() { wc -c <"$1"; }
german='aäBz 2,5 Mittwoch 14:00 CEST'

# Steps that make no program ignore the options.
"$cc" -Werror --embed-locale=absent -c "$(dirname "$0")/report.c"
"$cc" report.o -o root/report
expect 'Bazä 2.5 Wednesday 12:00 UTC' LANG=de_DE.UTF-8 TZ=Europe/Berlin

"$cc" report.o -o root/report --embed-locale=de_DE.UTF-8,sv_SE.utf8,en_IN,C.UTF-8 --embed-zone=Europe/Berlin \
    -Wl,--embed-zone=Asia --embed-locale=de_DE@euro,french
expect "$german" LANG=de_DE.UTF-8 TZ=Europe/Berlin
expect "$german" LC_ALL=de_DE.utf8 TZ=:/usr/share/zoneinfo/Europe/Berlin
expect "$german" LANG=de_DE.UTF-8@variant TZ=Europe/Berlin LOCPATH=/absent TZDIR=/absent
expect 'aBzä 2,5 Wednesday 21:00 JST' LANG=sv_SE.UTF-8 LC_TIME=C TZ=Asia/Tokyo
expect 'aäBz 2.5 Wednesday 17:30 IST' LANG=en_IN.UTF-8 TZ=Asia/Calcutta
expect "$(printf 'a\344Bz 2,5 Mittwoch 12:00 UTC')" LANG=de_DE@euro TZ=Europe/Paris
expect "$(printf 'a\344Bz 2,5 mercredi 12:00 UTC')" LANG=french
expect 'no locale' LANG=de_DE

echo '--embed-locale=de_DE.UTF-8 --embed-zone=all' >flags
KEEL_CC=clang "$cc" -fuse-ld=lld -pie report.o -o root/report @flags
expect "$german" LANG=de_DE.UTF-8 TZ=Europe/Berlin
# The rest is the driver's work, which is the same for both architectures.
[ -z "$KEEL_EMULATOR" ] || exit 0

# Shared files are stored once, a program that can't use them has none, and a link can be repeated.
"$cc" report.o -o one --embed-locale=de_DE.UTF-8
"$cc" report.o -o again --embed-locale=de_DE.UTF-8
cmp one again
"$cc" report.o -o three --embed-locale=de_DE.UTF-8,de_AT.UTF-8,de_CH.UTF-8,de_DE.utf8
[ $(($(size_of three) - $(size_of one))) -lt 500000 ]
echo 'int main(void) { return 0; }' | "$cc" -x c - -o idle --embed-locale=de_DE.UTF-8 --embed-zone=all
[ "$(size_of idle)" -lt 200000 ]

for more in -static-pie -rdynamic -fuse-ld=gold; do
    "$KEEL_TREE/bin/keel-c++" report.o -o root/report @flags $more
    expect "$german" LANG=de_DE.UTF-8 TZ=Europe/Berlin
done

refuses --embed-locale=xx_YY.UTF-8 "'xx_YY.UTF-8': it isn't installed, and localedef fails"
refuses --embed-locale=ja_JP.EUC-JP 'no multibyte locales'
refuses --embed-locale=de_DE.IBM850 'no locales in IBM850'
refuses --embed-locale=de_DE.UTF-8,,C "not a locale's name"
refuses --embed-locale=./root 'has no LC_CTYPE'
refuses --embed-zone=Europe/Atlantis 'no such zone in /usr/share/zoneinfo'
refuses --embed-zone=zone.tab 'no such zone'
refuses --embed-zone=../zoneinfo/UTC "not a zone's name"
refuses --embed-locales=de_DE 'the options are'

# A locale that isn't installed is compiled from its source, once.
"$cc" report.o -o root/report --embed-locale=de_CH.iso885915
expect "$(printf 'a\344Bz 2.5 Mittwoch 12:00 UTC')" LANG=de_CH.ISO-8859-15
compiled=$(echo cache/keel/*/locales/de_CH.iso885915)
cp /usr/lib/locale/fr_FR/LC_TIME "$compiled"
"$cc" report.o -o root/report --embed-locale=de_CH.ISO-8859-15
if ! grep -aq mercredi root/report; then echo 'The cache is not used' && exit 1; fi

# A folder gives its own name. The program's locale wins over the host's, and the host's zone over the program's.
mkdir 'own "files"'
cp -RL /usr/lib/locale/de_DE.utf8 'own "files"/en_US.UTF-8'
mkdir 'own "files"/Europe' && cp /usr/share/zoneinfo/Asia/Tokyo 'own "files"/Europe/Berlin'
TZDIR='own "files"' "$cc" report.o -o root/report --embed-locale='own "files"/en_US.UTF-8/' --embed-zone=Europe/Berlin
expect 'aäBz 2,5 Mittwoch 21:00 JST' LANG=en_US.UTF-8 TZ=Europe/Berlin
[ "$(LC_ALL=en_US.UTF-8 TZ=Europe/Berlin root/report)" = "$german" ]
[ -z "$(ls "$TMPDIR")" ]
