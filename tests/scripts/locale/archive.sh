#!/bin/sh
# Locales are found in locale-archive, by each spelling of their names, unless LOCPATH is set or the archive is damaged.
set -eu
cat >show.c <<'END'
#include <langinfo.h>
#include <locale.h>
#include <stdio.h>
int main(int count, char **names)
{
    while (--count)
        setlocale(LC_ALL, *++names) ? printf("%s:%.1f ", nl_langinfo(CODESET), 0.5) : printf("none ");
}
END
"$KEEL_TREE/bin/keel-cc" show.c -o show
mkdir -p usr/lib/locale
localedef --prefix=. --add-to-archive /usr/lib/locale/de_DE /usr/lib/locale/de_DE.utf8 /usr/lib/locale/fr_FR@euro \
    /usr/lib/locale/it_IT
localedef --prefix=. --delete-from-archive it_IT

expect() {
    # shellcheck disable=SC2016,SC2086 # The inner shell expands it; the emulator is several words or none.
    found=$("$KEEL_ROOT/tests/isolate.sh" sh -c 'mount --bind usr/lib/locale /usr/lib/locale && exec "$@"' sh \
        env ${2:-} $KEEL_EMULATOR ./show de_DE.UTF-8 de_DE.ISO-8859-1 german fr_FR@euro it_IT es_ES.UTF-8)
    [ "$found" = "$1 " ] || { echo "expected $1, found $found" && exit 1; }
}
expect 'UTF-8:0,5 ISO-8859-1:0,5 ISO-8859-1:0,5 ISO-8859-15:0,5 none UTF-8:0.5'
expect 'UTF-8:0.5 none none none none UTF-8:0.5' LOCPATH=.
truncate -s 5000 usr/lib/locale/locale-archive
expect 'UTF-8:0.5 none none none none UTF-8:0.5'
