/* Classes, cases, widths and conversions. A line for wide characters holds a hash of a block of them. */
#define _GNU_SOURCE
#include "lines.h"
#include <ctype.h>
#include <fnmatch.h>
#include <regex.h>
#include <uchar.h>
#include <unistd.h>
#include <wctype.h>

#define CLASSES(X) X(alnum) X(alpha) X(blank) X(cntrl) X(digit) X(graph) X(lower) X(print) X(punct) X(space) X(upper) X(xdigit)

static int sign(int order) { return (order > 0) - (order < 0); }

/* Every character of the alphabets, and a sample of the rest. */
static unsigned next_code(unsigned code) { return code + (code < (is_full ? 0x3000 : 0x700) ? 1 : is_full ? 53 : 997); }

static void bytes(void)
{
    for (int c = -128; c < 256; c++) {
        printf("byte %d: ", c);
#define X(class) printf("%d%d", !!is##class(c), !!(is##class)(c));
        CLASSES(X)
#undef X
        int (*volatile lower)(int) = tolower, (*volatile upper)(int) = toupper;
        printf(" %d %d %d %d ", tolower(c), toupper(c), lower(c), upper(c));
        printf("%x %d %d\n", (*__ctype_b_loc())[c], (*__ctype_tolower_loc())[c], (*__ctype_toupper_loc())[c]);
    }
}

static void cases(void)
{
    for (int c = 1; c < 256; c++) {
        unsigned hash = 0;
        for (int other = 1; other < 256; other += is_full || other == (c ^ 32) || other % 32 == 9 ? 1 : 3) {
            char left[] = {'a', c, 'x', 0}, right[] = {'A', other, 'y', 0};
            hash = mix(mix(hash, sign(strcasecmp(left, right))), sign(strncasecmp(left, right, 2)));
            right[2] = 0;
            hash = mix(hash, !strcasestr(left, right));
        }
        printf("strcasecmp %d: %x\n", c, hash);
    }
    static const wchar_t *const words[] = {L"i", L"I", L"\x130", L"\x131", L"\xc4", L"\xe4", L"\x3a3", L"\x3c3"};
    for (size_t pair = 0; pair < COUNT_OF(words) * COUNT_OF(words); pair++)
        printf("%d ", sign(wcscasecmp(words[pair / COUNT_OF(words)], words[pair % COUNT_OF(words)])));
    puts("wcscasecmp");
}

static void wide_characters(void)
{
    wctype_t classes[8];
    wctrans_t mappings[8];
    int class_count = 0, mapping_count = 0;
    EACH(name, "alpha", "combining", "combining_level3", "jspace", "jhira", "jkanji", "hanzi", "hangul")
        printf("%d", !!(classes[class_count++] = wctype(name)));
    EACH(name, "tolower", "toupper", "totitle", "tojhira", "tojkata", "to_inpunct", "to_outpunct", "none")
        printf("%d", !!(mappings[mapping_count++] = wctrans(name)));
    puts(" names");
    for (unsigned code = 0; code < 0x110000;) {
        unsigned block = code, in_classes = 0, mapped = 0, widths = 0, encoded = 0;
        for (; code < (block < 0x3000 ? block + 0x400 : block + 0x10000); code = next_code(code)) {
#define X(class) in_classes = mix(in_classes, !!isw##class(code));
            CLASSES(X)
#undef X
            for (int index = 0; index < 8; index++) {
                in_classes = mix(in_classes, !!iswctype(code, classes[index]));
                mapped = mix(mapped, towctrans(code, mappings[index]));
            }
            mapped = mix(mix(mapped, towlower(code)), towupper(code));
            widths = mix(widths, wcwidth(code));
            /* glibc drops the tag characters in single-byte encodings, and encodes values past Unicode's. */
            if (code >> 7 == 0xe0000 >> 7 || code > 0x10ffff)
                continue;
            char text[8] = "";
            encoded = mix(mix(encoded, wcrtomb(text, code, &(mbstate_t){0})), wctob(code) & 0x1ff);
            for (int index = 0; index < 4; index++)
                encoded = mix(encoded, (unsigned char)text[index]);
        }
        printf("wide %x: %x %x %x\nwcrtomb %x: %x\n", block, in_classes, mapped, widths, block, encoded);
    }
}

static void single_bytes(void)
{
    char all[256] = "", back[256] = "", path[] = "/tmp/keel-locale.XXXXXX";
    wchar_t wide[256] = L"", read_back[256] = L"";
    for (int c = 1, count = 0; c < 256; c++) {
        char text[] = {c, ' ', 0};
        wchar_t code = 0;
        char32_t code32 = 0;
        long length = mbrtowc(&code, text, 2, &(mbstate_t){0}), length32 = mbrtoc32(&code32, text, 2, &(mbstate_t){0});
        printf("mbrtowc %d: %ld %x %ld %x %x\n", c, length, (unsigned)code, length32, code32, btowc(c));
        if (length == 1 && c != '\n')
            all[count++] = c;
    }
    printf("mbstowcs %zd ", mbstowcs(wide, all, 256));
    show_wide(wide);
    printf("%zd %d ", wcstombs(back, wide, 256), wcswidth(wide + 40, 50));
    show(back);
    printf("%d ", snprintf(back, 256, "%ls", wide));
    show(back);
    printf("%d ", sscanf(all + 40, "%255l[^\n]", read_back));
    show_wide(read_back);
    FILE *stream = fdopen(mkstemp(path), "w+");
    unlink(path);
    fputws(wide, stream);
    rewind(stream);
    show_wide(fgetws(read_back, 256, stream));
    fclose(stream);
    putchar('\n');
}

static void patterns(void)
{
    EACH(pattern, "[[:alpha:]]", "[[:upper:]]", "[^[:punct:]]", "[[:space:]]", "\\w", ".") {
        regex_t regex;
        if (regcomp(&regex, pattern, 0))
            exit(3);
        printf("pattern %s ", pattern);
        for (int c = 1; c < 256; c++)
            if (btowc(c) != WEOF)
                putchar('0' + !regexec(&regex, (char[]){c, 0}, 0, 0, 0) + 2 * !fnmatch(pattern, (char[]){c, 0}, 0));
        putchar('\n');
        regfree(&regex);
    }
    for (unsigned code = 'A'; code < 0x460; code += is_full ? 1 : 2) {
        char text[8] = "", other[8] = "";
        regex_t regex;
        if (!iswalpha(code) || (code > 0x17f && code < 0x380) || wctomb(text, code) < 1 || regcomp(&regex, text, REG_ICASE))
            continue;
        printf("any case %x: ", code);
        const unsigned others[] = {towlower(code), towupper(code), 'i', 'I', 0x130, 0x131};
        for (size_t index = 0; index < COUNT_OF(others); index++)
            if (wctomb(memset(other, 0, sizeof other), others[index]) > 0)
                printf("%d%d ", !regexec(&regex, other, 0, 0, 0), !fnmatch(text, other, FNM_CASEFOLD));
        putchar('\n');
        regfree(&regex);
    }
}

static void plain(void)
{
    bytes();
    cases();
    wide_characters();
    single_bytes();
    patterns();
}

static void with_locale(locale_t locale)
{
    for (int c = -128; c < 256; c++) {
        printf("byte_l %d: ", c);
#define X(class) printf("%d", !!is##class##_l(c, locale));
        CLASSES(X)
#undef X
        printf(" %d %d ", tolower_l(c, locale), toupper_l(c, locale));
        printf("%x %d %d ", locale->__ctype_b[c], locale->__ctype_tolower[c], locale->__ctype_toupper[c]);
        char left[] = {c, 0}, right[] = {c ^ 32, 0};
        printf("%d %d ", sign(strcasecmp_l(left, right, locale)), sign(strncasecmp_l(left, right, 1, locale)));
        printf("%d\n", sign(strcasecmp(left, right)));
    }
    wctype_t combining = wctype_l("combining", locale);
    wctrans_t upper = wctrans_l("toupper", locale);
    unsigned hash = 0;
    for (unsigned code = 1; code < 0x600; code++) {
#define X(class) hash = mix(hash, !!isw##class##_l(code, locale));
        CLASSES(X)
#undef X
        hash = mix(mix(hash, towlower_l(code, locale)), towupper_l(code, locale));
        hash = mix(mix(hash, !!iswctype_l(code, combining, locale)), towctrans_l(code, upper, locale));
        hash = mix(hash, sign(wcscasecmp_l((wchar_t[]){code, 0}, (wchar_t[]){code ^ 32, 0}, locale)));
    }
    printf("wide_l %x\n", hash);
}

int main(int count, char **arguments) { return count == 2 ? run(arguments, plain, with_locale) : 2; }
