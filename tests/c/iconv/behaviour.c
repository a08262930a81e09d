/* Names, errors, suffixes and state. */
#include "check.h"
#include <iconv.h>
#include <locale.h>
#include <string.h>

struct text {
    const char *bytes;
    size_t length;
};
#define TEXT(literal) ((struct text){literal, sizeof literal - 1})

/* Converts with `room` bytes and then resets. `result` is the count, or minus the error. */
static void convert(int line, const char *to, const char *from, struct text input, size_t room, struct text expected,
                    long result, size_t left)
{
    char buffer[200], *in = (char *)input.bytes, *out = buffer;
    iconv_t converter = iconv_open(to, from);
    check_equal(converter == (iconv_t)-1 ? line : 0, 0, "the line that can't open");
    long found = (long)iconv(converter, &in, &input.length, &out, &room);
    found = found < 0 ? -errno : found;
    CHECK(found < 0 || iconv(converter, 0, 0, &out, &room) == 0);
    int agrees = found == result && input.length == left && (size_t)(out - buffer) == expected.length;
    check_equal(agrees && !memcmp(buffer, expected.bytes, expected.length) ? 0 : line, 0, "the line that differs");
    CHECK_EQ(iconv_close(converter), 0);
}
#define STOPS(to, from, input, room, output, result, left) \
    convert(__LINE__, to, from, TEXT(input), room, TEXT(output), result, left)
#define GIVES(to, from, input, output, result) STOPS(to, from, input, 200, output, result, 0)
#define BOTH_WAYS(name, utf8, bytes) (GIVES(name, "UTF-8", utf8, bytes, 0), GIVES("UTF-8", name, bytes, utf8, 0))

static void names(void)
{
    GIVES("latin1", "utf8//", "é", "\xe9", 0);
    GIVES("ISO_8859-15:1998", "Windows-1252", "\x80", "\xa4", 0);
    GIVES("WCHAR_T", "UTF-8", "é", "\xe9\0\0\0", 0);
    STOPS("", "UTF-8", "é", 9, "", -EILSEQ, 2);
    CHECK(setlocale(LC_ALL, "C.UTF-8"));
    GIVES("", "L1", "\xe9", "é", 0);
    CHECK_FAILS(iconv_open("UTF-9", "UTF-8"), EINVAL);
    CHECK_FAILS(iconv_open("UTF-8", "ISO-8859-12"), EINVAL);
    volatile iconv_t failed = (iconv_t)-1;
    CHECK_FAILS(iconv_close(failed), EBADF);
}

static void errors(void)
{
    STOPS("L1", "UTF-8", "a\xff!", 9, "a", -EILSEQ, 2);
    STOPS("L1", "UTF-8", "a€!", 9, "a", -EILSEQ, 4);
    STOPS("L1", "UTF-8", "a\xe2\x82", 9, "a", -EINVAL, 2);
    STOPS("UTF-8", "L1", "a\xe9", 2, "a", -E2BIG, 1);
    STOPS("UTF-8", "L1", "a", 0, "", -E2BIG, 1);
    STOPS("UTF-8", "L1", "a", 1, "a", 0, 0);
    STOPS("UTF-8", "UTF-16LE", "\0\xd8", 9, "", -EINVAL, 2);
    STOPS("UTF-8", "UTF-16LE", "\0\xd8!\0", 9, "", -EILSEQ, 4);
    STOPS("UTF-8", "UTF-32BE", "\0\x11\0\0", 9, "", -EILSEQ, 4);
    STOPS("UCS-2", "UTF-8", "a😀", 9, "a\0", -EILSEQ, 4);
    STOPS("UTF-8", "SJIS", "a\x93", 9, "a", -EINVAL, 1);
    STOPS("UTF-8", "GB18030", "\x81\x30\x81", 9, "", -EINVAL, 3);
    STOPS("UTF-8", "GB18030", "\xe3\x32\x9a\x36", 9, "", -EILSEQ, 4);
    STOPS("UTF-8", "ISO-2022-JP", "a\x1b(", 9, "a", -EINVAL, 2);
    STOPS("UTF-8", "UTF-7", "a+AO-", 9, "a", -EILSEQ, 1);
}

static void suffixes(void)
{
    GIVES("ASCII//TRANSLIT", "UTF-8", "é ß € “x” — ﬁ ½ e\u0301 中", "e ss EUR \"x\" -- fi  1/2  e ?", 10);
    GIVES("L1//translit", "UTF-8", "é…", "\xe9...", 1);
    GIVES("ISO-2022-JP//TRANSLIT", "UTF-8", "日é", "\x1b$BF|\x1b(Be", 1);
    GIVES("ASCII//TRANSLIT\r", "UTF-8 ", "€", "EUR", 1);
    STOPS("ASCII//TRANSLIT", "UTF-8", "a€", 3, "a", -E2BIG, 3);
    STOPS("ASCII//TRANSLIT", "UTF-8", "a\xff", 9, "a", -EILSEQ, 1);
    GIVES("ASCII//IGNORE", "UTF-8", "aé!\xff?", "a!?", -EILSEQ);
    GIVES("UTF-8//IGNORE", "GBK", "\x81 a\xa2\xa0!", " a!", -EILSEQ);
    GIVES("ASCII//TRANSLIT//IGNORE", "UTF-8", "é中", "e?", 2);
    GIVES("ASCII", "UTF-8", "a\U000e0001b", "ab", 0);
#ifdef __KEEL__ /* POSIX.1-2024 added it. */
    GIVES("ASCII//NON_IDENTICAL_DISCARD", "UTF-8", "aéb", "ab", 1);
#endif
}

static void byte_orders(void)
{
    BOTH_WAYS("UTF-16", "a😀", "\xff\xfe\x61\0\x3d\xd8\0\xde");
    BOTH_WAYS("UTF-16BE", "\ufeff😀", "\xfe\xff\xd8\x3d\xde\0");
    BOTH_WAYS("UTF-32", "a", "\xff\xfe\0\0a\0\0\0");
    BOTH_WAYS("UCS-4", "a", "\0\0\0a");
    BOTH_WAYS("UCS-2BE", "a", "\0a");
    GIVES("UTF-16", "UTF-8", "", "", 0);
    GIVES("UTF-8", "UTF-16", "\xfe\xff\0a\xfe\xff", "a\ufeff", 0);
    GIVES("UTF-8", "UTF-16", "a\0", "a", 0);
    GIVES("UTF-8", "UTF-32", "\0\0\xfe\xff\0\0\0a", "a", 0);
}

static void shift_states(void)
{
    BOTH_WAYS("UTF-7", "a+b é.é-éa😀", "a+-b +AOk.+AOk--+AOk-a+2D3eAA-");
    BOTH_WAYS("ISO-2022-JP", "a日 ¥a\\本", "a\x1b$BF|\x1b(B \x1b(J\\a\x1b(B\\\x1b$BK\\\x1b(B");
    BOTH_WAYS("GB18030", "\U00010000\U0010ffff", "\x90\x30\x81\x30\xe3\x32\x9a\x35");

    char buffer[9], *in = "日", *out = buffer;
    size_t left = 3, room = 7;
    iconv_t converter = iconv_open("ISO-2022-JP", "UTF-8");
    CHECK_EQ(iconv(converter, &in, &left, &out, &room), 0);
    CHECK_FAILS(iconv(converter, 0, 0, &out, &room), E2BIG);
    CHECK(room == 2 && iconv(converter, 0, 0, 0, 0) == 0);
    CHECK(iconv(converter, 0, 0, &out, &room) == 0 && room == 2);
}

static void other_sets(void)
{
    BOTH_WAYS("ebcdic-cp-us", "Pay [1]", "\xd7\x81\xa8\x40\xba\xf1\xbb");
    BOTH_WAYS("IBM939", "a日本b", "\x81\x0e\x45\x62\x45\x66\x0f\x82");
    BOTH_WAYS("ISO_5427:1981", "ё", "\x44");
    BOTH_WAYS("ISO_5427", "д", "\x44");
    BOTH_WAYS("ISO-10646/UCS2/", "a", "a\0");
    BOTH_WAYS("ISO_6937", "é", "\xc2\x65");
    BOTH_WAYS("EUC-TW", "臺乂", "\xea\xd7\x8e\xa2\xa1\xa1");
    BOTH_WAYS("UTF-7-IMAP", "a&ü&ÿÿ/", "a&-&APw-&-&AP8A,w-/");
    BOTH_WAYS("ISO-2022-KR", "한a글", "\x1b$)C\x0eGQ\x0f" "a\x0e" "1[\x0f");
    BOTH_WAYS("ISO-2022-CN", "中\n中", "\x1b$)A\x0eVP\x0f\n\x1b$)A\x0eVP\x0f");
    BOTH_WAYS("ISO-2022-JP-2", "½한", "\x1b.A\x1bN=\x1b$(CGQ\x1b(B");
    GIVES("ISO-2022-JP-2", "UTF-8", "\U000e0001\U000e007a\U000e0068中", "\x1b$AVP\x1b(B", 0);
    STOPS("UTF-8", "IBM939", "\x0e\x45", 9, "", -EINVAL, 1);
    STOPS("UTF-8", "UTF-7-IMAP", "&APw a", 9, "ü", -EILSEQ, 2);
}

static void letters_with_marks(void)
{
    BOTH_WAYS("BIG5-HKSCS", "Ê\u0304ÊaÊ", "\x88\x62\x88\x66" "a\x88\x66");
    BOTH_WAYS("SHIFT_JISX0213", "か\u309aか", "\x82\xf5\x82\xa9");
    BOTH_WAYS("ISO-2022-JP-3", "か\u309a", "\x1b$(O$w\x1b(B");
    BOTH_WAYS("CP1258", "Vi\u1ec7t", "Vi\xea\xf2t");
    BOTH_WAYS("CP1255", "\ufb2c", "\xf9\xcc\xd1");
#ifdef __KEEL__ /* On glibc the last letter waits for a flush. */
    char buffer[4], *in = "a", *out = buffer;
    size_t left = 1, room = sizeof buffer;
    iconv_t converter = iconv_open("UTF-8", "CP1258");
    CHECK(iconv(converter, &in, &left, &out, &room) == 0 && room == 3 && !iconv_close(converter));
#endif
}

static void spellings_of_locales(void)
{
    CHECK(setlocale(LC_ALL, "C"));
    GIVES("ASCII//TRANSLIT", "UTF-8", "Щука Αθήνα", "SHHuka Athina", 9);
    CHECK(setlocale(LC_ALL, "de_DE.UTF-8"));
    GIVES("ASCII//TRANSLIT", "UTF-8", "Bär é 中", "Baer e ?", 3);
    CHECK(setlocale(LC_ALL, "en_US.UTF-8"));
    GIVES("ASCII//TRANSLIT", "UTF-8", "Bär e\u0301", "Bar e", 2);
    STOPS("ASCII//TRANSLIT", "UTF-8", "a€", 3, "a", -E2BIG, 3);
}

int main(void)
{
    names();
    errors();
    suffixes();
    byte_orders();
    shift_states();
    other_sets();
    letters_with_marks();
    spellings_of_locales();
}
