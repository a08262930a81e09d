/* Every mapping of every legacy character set, as digests that the run on glibc vouches for.
   With an argument, it prints the mappings of all of Unicode instead, to compare with diff. */
#include "check.h"
#include <iconv.h>
#include <stdio.h>
#include <string.h>

static const struct charset {
    const char *name;
    unsigned digest;
} charsets[] = {
    {"ASCII", 0x22aff000}, {"ISO-8859-1", 0x6b6fe000}, {"ISO-8859-2", 0xb211183e}, {"ISO-8859-3", 0x1de38d46},
    {"ISO-8859-4", 0x9f09bb80}, {"ISO-8859-5", 0x492e15e0}, {"ISO-8859-6", 0x350ec040}, {"ISO-8859-7", 0xf7e83b74},
    {"ISO-8859-8", 0x95ef9f58}, {"ISO-8859-9", 0xe714aab6}, {"ISO-8859-10", 0x136d716e}, {"ISO-8859-11", 0x530586c0},
    {"ISO-8859-13", 0x194aee3a}, {"ISO-8859-14", 0xb82816c6}, {"ISO-8859-15", 0xa1bbea20}, {"ISO-8859-16", 0x6b463bf0},
    {"CP1250", 0x70db55ac}, {"CP1251", 0xf421ed1c}, {"CP1252", 0x880528ac}, {"CP1253", 0x96f1a778},
    {"CP1254", 0xe6740480}, {"CP1255", 0x6f0b6df4}, {"CP1256", 0xbd05467e}, {"CP1257", 0xb371be6e},
    {"CP1258", 0xc966dfeb}, {"CP437", 0x390706de}, {"CP850", 0x8560af5a}, {"CP852", 0x60e960e8},
    {"CP866", 0x3302bcdc}, {"CP874", 0x1e6cf918}, {"KOI8-R", 0xf83b610c}, {"KOI8-U", 0x4c6f9006},
    {"MACINTOSH", 0x6168d04e}, {"TIS-620", 0x337cbac0}, {"SJIS", 0x62766ef3}, {"CP932", 0xdfb59cf7},
    {"EUC-JP", 0xee088b39}, {"ISO-2022-JP", 0x00fd4c50}, {"GB2312", 0xdb5480be}, {"GBK", 0xf06e4b2c},
    {"GB18030", 0x4c02ca2e}, {"BIG5", 0xf95738de}, {"EUC-KR", 0xa15764fe}, {"CP949", 0x813a549c},
};

static int is_listing;
static const char *name;
static iconv_t decoder, encoder;
static unsigned digest;

/* Converts `input` alone, and returns the output's length or minus the error. */
static int convert(iconv_t converter, const void *input, size_t length, void *output)
{
    char *in = (char *)input, *out = output;
    size_t room = 16;
    int error = iconv(converter, &in, &length, &out, &room) == (size_t)-1 ? errno : 0;
    iconv(converter, 0, 0, &out, &room);
    return error ? -error : (int)(16 - room);
}

static int among(unsigned code, unsigned first, unsigned last)
{
    return code >= first && code <= last;
}

/* The differences that docs/compatibility.md lists. */
static int differs(unsigned code)
{
    if (!strcmp(name, "MACINTOSH"))
        return code == 0x394 || code == 0x2206 || code == 0xe01e || code == 0xf8ff;
    if (!strcmp(name, "CP1255") || !strcmp(name, "CP1258"))
        return among(code, 0x340, 0x341) || among(code, 0x1e4c, 0x1e79) || among(code, 0xfb2c, 0xfb2d);
    if (!strcmp(name, "GB18030"))
        return among(code, 0xe78d, 0xe864) || among(code, 0x20087, 0x241fe);
    return 0;
}

static void record(char direction, unsigned code, const unsigned char *bytes, int length)
{
    if (is_listing) {
        printf("%s %c %04x ", name, direction, code);
        for (int index = 0; index < length; index++)
            printf("%02x", bytes[index]);
        putchar('\n');
    } else if (!differs(code)) {
        digest = digest * 31 + code;
        for (int index = 0; index < length; index++)
            digest = digest * 31 + bytes[index];
    }
}

/* Tries every sequence that continues the first `length` bytes. */
static void decode_all(unsigned char *bytes, int length)
{
    int is_four_bytes = length >= 2 && !strcmp(name, "GB18030");
    if (length == 4 || (is_four_bytes && bytes[0] > 0x84 && !is_listing))
        return;
    for (int byte = 0; byte < 256; byte++) {
        unsigned codes[4];
        bytes[length] = (unsigned char)byte;
        if (is_four_bytes && !(length == 2 ? among(byte, 0x81, 0xfe) : among(byte, '0', '9')))
            continue;
        int result = convert(decoder, bytes, length + 1, codes);
        if (result == 4)
            record('<', codes[0], bytes, length + 1);
        else if (result == -EINVAL && bytes[0] >= 0x80)
            decode_all(bytes, length + 1);
    }
}

int main(int count, char **arguments)
{
    (void)arguments;
    is_listing = count > 1;
    int failures = 0;
    for (const struct charset *set = charsets; set < charsets + sizeof charsets / sizeof *set; set++) {
        unsigned char bytes[16];
        name = set->name;
        digest = 0;
        decoder = iconv_open("UTF-32LE", name);
        encoder = iconv_open(name, "UTF-32LE");
        CHECK(decoder != (iconv_t)-1 && encoder != (iconv_t)-1);
        decode_all(bytes, 0);
        int has_ideographs = convert(encoder, &(unsigned){0x4e2d}, 4, bytes) > 0;
        for (unsigned code = 0; code < (is_listing ? 0x110000 : has_ideographs ? 0x10000 : 0x2700); code++) {
            int length = convert(encoder, &code, 4, bytes);
            if (length > 0)
                record('>', code, bytes, length);
        }
        if (!is_listing && digest != set->digest)
            failures += printf("{\"%s\", 0x%08x},\n", name, digest);
        CHECK(!iconv_close(decoder) && !iconv_close(encoder));
    }
    return failures != 0;
}
