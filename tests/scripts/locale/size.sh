#!/bin/sh
# A function's code for locales is linked only if the program calls both that function and setlocale.
set -eu
symbols() {
    printf '#include <locale.h>\n#include <fnmatch.h>\n#include <string.h>\n#include <time.h>\nint main(int n, char **s) { return n + %s; }\n' "$1" >program.c
    "$KEEL_TREE/bin/keel-cc" -Os program.c -o program
    "$KEEL_ARCH-linux-gnu-nm" --demangle program
}
choose='!setlocale(LC_ALL, *s)' write='strftime(*s, 9, s[1], localtime(0))'
symbols "$choose + $write" | grep -q 'time::format::localized'
if symbols "$write" | grep 'localized\|locale::installed'; then exit 1; fi
collate='strcoll(*s, s[1]) + strxfrm(*s, s[1], n) + fnmatch(*s, s[1], n)'
symbols "$choose + $collate" | grep -q 'collation::levels'
if symbols "$collate" | grep 'collation::'; then exit 1; fi
if symbols "$choose" | grep 'collation::[lks]\|localized\|keel::malloc\|keel::stdio'; then exit 1; fi
bytes=$("$KEEL_ARCH-linux-gnu-size" program | awk 'NR == 2 { print $1 + $2 }')
# Such a program had 10,737 bytes without installed locales, which may add 40 KB.
[ "$bytes" -le 51000 ] || { echo "setlocale alone takes $bytes bytes" && exit 1; }
