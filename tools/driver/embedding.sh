# shellcheck shell=dash disable=SC2034,SC2154 # the driver sets the inputs and reads the results
# shellcheck disable=SC2086 # the compiler may be a command with arguments
# Part of the drivers. Puts the build machine's locales and time zones into an object, whose tables
# src/runtime/embedded.rs reads. Each locale's folder and the zones' are linked below `$work/$stage`, so that the
# assembler sees only plain names.

stage=keel-embedded
categories='LC_CTYPE LC_NUMERIC LC_TIME LC_COLLATE LC_MONETARY LC_MESSAGES/SYS_LC_MESSAGES LC_PAPER LC_NAME LC_ADDRESS
    LC_TELEPHONE LC_MEASUREMENT LC_IDENTIFICATION'

cannot_embed() {
    echo "$driver: can't embed $subject: $1" >&2
    exit 1
}

# Sets place, codeset and modifier to the parts of the name $1, and `plain` to the name as localedef spells it.
split_locale_name() {
    case $1 in '' | [.-]* | *[!A-Za-z0-9_.@+-]*) cannot_embed "that is not a locale's name" ;; esac
    place=${1%%@*}
    modifier=${1#"$place"} codeset=
    case $place in *.*) codeset=${place#*.} place=${place%%.*} ;; esac
    plain_codeset=$(printf '%s' "$codeset" | tr -cd '[:alnum:]' | tr '[:upper:]' '[:lower:]')
    case $plain_codeset in '' | *[!0-9]*) ;; *) plain_codeset=iso$plain_codeset ;; esac
    plain=$place${codeset:+.$plain_codeset}$modifier
}

# Sets `found` to the folder of a locale that is installed.
find_installed_locale() {
    IFS=:
    for folder in ${LOCPATH:-} /usr/lib/locale; do
        for found in "$folder/$1" "$folder/$plain"; do
            if [ -n "$folder" ] && [ -f "$found/LC_CTYPE" ]; then unset IFS && return; fi
        done
    done
    unset IFS
    return 1
}

# Prints the character map whose name is spelled like `codeset`, or else the usual one of the locale.
character_map() {
    if [ -z "$codeset" ]; then
        awk -v name="$place$modifier" '$1 == name { print $2; exit }' /usr/share/i18n/SUPPORTED 2>/dev/null || true
        return
    fi
    find /usr/share/i18n/charmaps -type f 2>/dev/null | awk -v wanted="$plain_codeset" -v written="$codeset" '
        { sub(/.*\//, ""); sub(/\.gz$/, ""); plain = tolower($0); gsub(/[^a-z0-9]/, "", plain) }
        plain == wanted { written = $0 }
        END { print written }'
}

# Sets `found` to the folder of a locale that localedef compiles. It takes seconds, so the cache keeps the result.
# shellcheck disable=SC3013 # every shell has -nt
compile_locale() {
    localedef=$(command -v localedef) || cannot_embed "it isn't installed, and there is no localedef to compile it"
    kept=
    if [ -z "${I18NPATH:-}" ] && [ -n "${answers:-}" ]; then kept=$cache/locales/$plain; fi
    found=$kept
    if [ -n "$kept" ] && [ "$kept" -nt "$localedef" ] && [ "$kept" -nt /usr/share/i18n/locales ]; then return; fi
    map=$(character_map)
    found=$work/compiled/$plain
    mkdir -p "$found"
    # localedef would take a file of the same name in the current folder.
    (cd "$found" && "$localedef" -f "${map:-UTF-8}" -i "$place$modifier" "$found") >"$work/complaints" 2>&1 ||
        cannot_embed "it isn't installed, and localedef fails: $(sed -n '1p' "$work/complaints")"
    # Another link may be doing the same, and sees the whole folder or none.
    if [ -n "$kept" ] && mkdir -p "$cache/locales" && fresh=$(mktemp -d "$kept.XXXXXX") &&
        cp -R "$found/." "$fresh" && ln -s "${fresh##*/}" "$fresh.link"; then
        mv -fT "$fresh.link" "$kept"
    fi
}

# Prints the 32-bit word at the offset $1 of the locale's LC_CTYPE.
ctype_word() {
    od -An -tu4 -j "$1" -N 4 "$found/LC_CTYPE" 2>/dev/null | tr -d ' '
}

check_locale() {
    for category in $categories; do
        [ -f "$found/$category" ] || cannot_embed "$found has no $category"
    done
    [ "$(ctype_word 0)" = $((0x20090720)) ] || cannot_embed "$found/LC_CTYPE is not a file of glibc's localedef"
    # Item 13 is the most bytes in a character, and item 14 the encoding's name.
    encoding=$(tail -c +$(($(ctype_word $((8 + 4 * 14))) + 1)) "$found/LC_CTYPE" | head -c 32 | tr '\0' '\n' | head -n 1)
    case $(ctype_word "$(ctype_word $((8 + 4 * 13)))"):$encoding in
    *:UTF-8 | 1:ISO-8859-* | 1:CP125[0-7] | 1:KOI8-[RTU] | 1:TIS-620 | 1:PT154 | 1:RK1048) ;;
    1:GEORGIAN-PS | 1:ARMSCII-8 | 1:ANSI_X3.4-1968) ;;
    1:*) cannot_embed "keel has no locales in $encoding" ;;
    *) cannot_embed 'keel has no multibyte locales but those in UTF-8' ;;
    esac
}

# Takes a name or the path of a compiled locale's folder, and prints its files.
list_locale() {
    subject="the locale '$1'"
    given=${1%/}
    split_locale_name "${given##*/}"
    case $1 in
    */*) found=$given ;;
    *)
        case $plain in C | POSIX | C.utf8) return ;; esac
        own_name=$plain
        expanded=$(grep -ai "^$1[[:space:]]" /usr/share/locale/locale.alias 2>/dev/null | awk '{ print $2; exit }')
        [ -z "$expanded" ] || split_locale_name "$expanded"
        find_installed_locale "${expanded:-$1}" || compile_locale
        plain=$own_name
        ;;
    esac
    check_locale
    ln -sfn "$(readlink -f -- "$found")" "$work/$stage/locales/$plain"
    for category in $categories; do echo "$stage/locales/$plain/$category"; done
}

# Takes the name of a zone or of a folder of zones, or `all`, and prints the files.
list_zones() {
    subject="the time zone '$1'"
    case /$1/ in */./* | */../* | //* | *[!A-Za-z0-9_./+-]*) cannot_embed "that is not a zone's name" ;; esac
    zones=$stage/zones
    if [ "$1" = all ]; then
        set -- "$zones/" \( -path "$zones/posix" -o -path "$zones/right" -o -name localtime -o -name posixrules \) -prune -o
    else
        set -- "$zones/${1%/}"
    fi
    (cd "$work" && find -L "$@" -type f -exec grep -al '^TZif' {} + 2>/dev/null) | grep -x '[A-Za-z0-9_./+-]*' ||
        cannot_embed "there is no such zone in $zone_folder"
}

# Prints the assembly of the table __keel_embedded_$1 for the files on standard input. Equal ones are stored once.
write_table() {
    LC_ALL=C sort -u | (cd "$work" && xargs -r sha256sum) | awk -v kind="$1" -v prefix="$stage/$1/" '
        {
            name[NR] = substr($2, length(prefix) + 1)
            sub(/\/SYS_LC_MESSAGES$/, "", name[NR])
            if (!($1 in first)) { first[$1] = NR; path[NR] = $2 }
            copy[NR] = first[$1]
        }
        END {
            if (!NR) exit
            table = "__keel_embedded_" kind
            own = ".L" kind
            print ".section .rodata." table ",\"a\"\n.balign 16\n.globl " table "\n.hidden " table "\n" table ":"
            print own ":\n.long " NR
            for (n = 1; n <= NR; n++) {
                print ".long " own "_name" n " - " own ", " length(name[n])
                print ".long " own "_file" copy[n] " - " own ", " own "_end" copy[n] " - " own "_file" copy[n]
            }
            for (n = 1; n <= NR; n++) print own "_name" n ": .ascii \"" name[n] "\""
            for (n = 1; n <= NR; n++)
                if (n in path) print ".balign 16\n" own "_file" n ": .incbin \"" path[n] "\"\n" own "_end" n ":"
            print ".size " table ", . - " own
        }'
}

# list_each FUNCTION LIST
list_each() {
    rest=$2
    while [ -n "$rest" ]; do
        "$1" "${rest%%,*}"
        rest=${rest#*,}
    done
}

# Links with the object, which lasts as long as that takes.
link_with_embedded() {
    work=$(mktemp -d 2>/dev/null || mktemp -d /tmp/keel.XXXXXX)
    trap 'rm -rf "$work"' EXIT
    trap 'exit 1' HUP INT TERM
    work=$(readlink -f -- "$work")
    zone_folder=${TZDIR:-/usr/share/zoneinfo}
    mkdir -p "$work/$stage/locales"
    ln -s "$(readlink -m -- "$zone_folder")" "$work/$stage/zones"
    list_each list_locale "$embedded_locales" >"$work/locales"
    list_each list_zones "$embedded_zones" >"$work/zones"
    {
        write_table locales <"$work/locales"
        write_table zones <"$work/zones"
        # src/time/zone/embedded.rs calls through this pointer, so that other programs link no search.
        [ -z "$embedded_zones" ] || printf '%s\n' '.section .data.rel.ro.__keel_zone_finder,"aw"' '.balign 8' \
            '.globl __keel_zone_finder' '.hidden __keel_zone_finder' '__keel_zone_finder: .quad __keel_find_embedded_zone'
        echo '.section .note.GNU-stack,"",%progbits'
    } >"$work/embedded.s"
    $compiler $target_options -I "$work" -c "$work/embedded.s" -o "$work/embedded.o"
    (link_or_compile "$work/embedded.o" "$@")
    exit
}
