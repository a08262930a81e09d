#!/bin/sh
# Rules that no locale of Debian's has, compiled by localedef: keel sorts and makes keys as glibc does.
set -eu
program=$KEEL_ROOT/tests/differential/locales/collate.c
"$KEEL_TREE/bin/keel-cc" -O1 "$program" -o on-keel
gcc -O1 "$program" -o on-glibc

# Prints a locale whose two sections have the directions $1 and $2.
source_text() {
    cat <<SOURCE
LC_COLLATE
script <SIGNS>
script <LETTERS>
collating-element <ch> from "<U0063><U0068>"
collating-element <ae1> from "<U0061><U0065><U0031>"
collating-symbol <low>
collating-symbol <high>
<low>
<high>
order_start <SIGNS>;$1
<U0020> IGNORE;IGNORE;<U0020>
<U002D> IGNORE;<high>;IGNORE
<U0031> <U0031>;<low>;IGNORE
<U0032> <U0031>;"<high><low>";<low>
<U0045> <U0061>;<high>;<high>
order_end
order_start <LETTERS>;$2
<U0061> <U0061>;<low>;<low>
<U0041> <U0061>;<low>;<high>
<U0062> IGNORE;IGNORE;IGNORE
<U0065> <U0061>;<high>;"<low><low>"
<U0063> "<U0061><U0063><U0061><U0063><U0061><U0063><U0061><U0063><U0061>";<low>;IGNORE
<U0068> "<U0061><U0063>";IGNORE;<low>
<ch> <ch>;<low>;<low>
<ae1> <U0061>;"<low><high>";<low>
UNDEFINED IGNORE;<low>;IGNORE
order_end
END LC_COLLATE
SOURCE
}

number=0
while read -r first second; do
    number=$((number + 1))
    mkdir -p "locales/rules$number"
    # The other categories are missing, for which localedef's status is 1.
    source_text "$first" "$second" | localedef --quiet -c -f ISO-8859-1 "locales/rules$number" || [ $? = 1 ]
    run() { env -u LC_ALL LANG=de_DE LOCPATH="$PWD/locales" LC_COLLATE="rules$number" "$@" quick 1000; }
    # Where positions count backwards, glibc's keys lose the last character. Only the comparisons are judged there.
    case $first in *backward,position*) fields=1-5 ;; *) fields=1- ;; esac
    run ./on-glibc >output
    cut -d ' ' -f $fields output >expected
    run ${KEEL_EMULATOR:+"$KEEL_EMULATOR"} ./on-keel >output
    cut -d ' ' -f $fields output >actual
    diff expected actual >differences || { echo "With $first and $second:" && head differences && exit 1; }
done <<END
forward;backward;forward,position forward;forward;forward,position
backward;backward;backward backward;backward;backward
forward;backward,position;backward,position backward;forward,position;backward,position
END
