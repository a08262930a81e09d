/* Compares iconv with glibc's. Built on glibc, `charsets record ROUNDS SEED NAME...` writes cases and what came of
   them. Built on keel, `charsets check` reads those, tries each, and reports the differences that aren't listed.
   With no rounds a set gets only a glance, which shows what its name means. */
#define _GNU_SOURCE
#include <errno.h>
#include <iconv.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
enum { LONGEST = 400, CODES = 0x30000 };
enum kind { NAME, LOCALE, DECODE, ENCODE, TEXT, READ, DAMAGED, SPELL, END };
static const char *const kind_names[] = {"name", "locale", "decode", "encode", "text", "read", "damaged", "spell"};

struct bytes {
    unsigned short length;
    unsigned char data[LONGEST];
};
struct outcome {
    unsigned short error, left;
    struct bytes output;
};

static char name[LONGEST], locale[LONGEST] = "C";
static iconv_t decoder, encoder, speller;
static unsigned long seed;

static unsigned below(unsigned limit)
{
    seed = seed * 6364136223846793005u + 1442695040888963407u;
    return (unsigned)(seed >> 33) % limit;
}

static void append(struct bytes *bytes, const void *data, size_t length)
{
    memcpy(bytes->data + bytes->length, data, length);
    bytes->length += length;
}

static iconv_t converter_for(enum kind kind)
{
    return kind == SPELL ? speller : kind == ENCODE || kind == TEXT ? encoder : decoder;
}

static int open_set(const char *set)
{
    char with_suffix[2 * LONGEST];
    if (*name && decoder != (iconv_t)-1)
        iconv_close(decoder), iconv_close(encoder), iconv_close(speller);
    strcpy(name, set);
    sprintf(with_suffix, "%s//TRANSLIT", set);
    decoder = iconv_open("WCHAR_T", name);
    encoder = iconv_open(name, "WCHAR_T");
    speller = iconv_open(with_suffix, "WCHAR_T");
    return decoder != (iconv_t)-1 && encoder != (iconv_t)-1;
}

/* Converts and resets. The input comes `step` bytes at a time, and room is given as it is asked for. */
static void convert(enum kind kind, const struct bytes *input, size_t step, struct outcome *outcome)
{
    iconv_t converter = converter_for(kind);
    char *in = (char *)input->data, *end = in, *out = (char *)outcome->output.data, *last = in + input->length;
    size_t room = step < LONGEST ? 0 : LONGEST;
    int error;
    do {
        size_t left = (size_t)(end - in);
        error = iconv(converter, &in, &left, &out, &room) == (size_t)-1 ? errno : 0;
        if (error == E2BIG)
            room += 1 + below(3);
        else if (end == last)
            break;
        else
            end += step < (size_t)(last - end) ? step : (size_t)(last - end);
    } while (error != EILSEQ);
    while (iconv(converter, 0, 0, &out, &room) == (size_t)-1 && errno == E2BIG)
        room++;
    outcome->error = error;
    outcome->left = last - in;
    outcome->output.length = out - (char *)outcome->output.data;
}

static void write_case(enum kind kind, const struct bytes *input, const struct outcome *outcome)
{
    putchar(kind);
    fwrite(input, 2 + input->length, 1, stdout);
    fwrite(outcome, 6 + outcome->output.length, 1, stdout);
}

static struct outcome *record(enum kind kind, const struct bytes *input)
{
    static struct outcome outcome;
    convert(kind, input, LONGEST, &outcome);
    write_case(kind, input, &outcome);
    return &outcome;
}

static void announce(enum kind kind, const char *text)
{
    struct bytes bytes = {0};
    append(&bytes, text, strlen(text) + 1);
    write_case(kind, &bytes, &(struct outcome){0});
}

static struct bytes one_character(unsigned code)
{
    struct bytes bytes;
    bytes.length = 0;
    append(&bytes, &code, 4);
    return bytes;
}

static int is(const char *part)
{
    return strstr(name, part) != 0;
}

#include "charsets_listed.h"

/* Tries every byte after `start`, and goes on from those that leave a sequence incomplete. */
static void record_sequences(struct bytes *start, int depth)
{
    for (int byte = 0; byte < 256; byte++) {
        start->data[start->length++] = byte;
        int is_incomplete = record(DECODE, start)->error == EINVAL;
        if (is_incomplete && depth > 1 && (depth > 3 || byte >= 0xa1))
            record_sequences(start, depth - 1);
        start->length--;
    }
}

static void record_decoding(void)
{
    static const struct {
        const char *set, *shift;
    } shifts[] = {
        {"2022-JP", "\33$B"}, {"2022-JP", "\33$@"}, {"2022-JP", "\33(J"}, {"JP-", "\33(I"}, {"JP-2", "\33$A"},
        {"JP-2", "\33$(C"}, {"JP-2", "\33$(D"}, {"JP-2", "\33.A\33N"}, {"JP-2", "\33.F\33N"}, {"JP-3", "\33$(O"},
        {"JP-3", "\33$(Q"}, {"JP-3", "\33$(P"}, {"2022-KR", "\33$)C\16"}, {"2022-CN", "\33$)A\16"},
        {"2022-CN", "\33$)G\16"}, {"2022-CN", "\33$*H\33N"}, {"CN-EXT", "\33$)E\16"}, {"CN-EXT", "\33$+I\33O"},
        {"CN-EXT", "\33$+M\33O"}, {"IBM93", "\16"}, {"IBM13", "\16"},
    };
    struct bytes start = {0};
    record_sequences(&start, is("UTF") || is("UCS") || is("UNICODE") || is("WCHAR") ? 1 : 4);
    for (size_t index = 0; index < COUNT(shifts); index++) {
        start.length = 0;
        append(&start, shifts[index].shift, strlen(shifts[index].shift));
        if (is(shifts[index].set))
            record_sequences(&start, 4);
    }
    /* A letter and a mark. */
    for (int pair = 0; is_composing() && pair < 0x10000; pair++)
        record(DECODE, &(struct bytes){2, {pair >> 8, pair & 0xff}});
}

/* Records the characters that the set has, and the checker tries those in between. Then texts, mostly of those. */
static void record_encoding(int rounds)
{
    static const unsigned special[] = {'\n', ' ', 'a', '-', '&', '+', '\\', 0xa5, 0xca, 0xe6, 0xe9, 0x2e5, 0x2e9, 0x300,
                                       0x301, 0x304, 0x30c, 0x3ac, 0x304b, 0x309a, 0x31f7, 0x4e2d, 0xd55c, 0xff71};
    static unsigned codes[CODES];
    unsigned count = 0;
    struct outcome outcome;
    for (unsigned code = 0; code < CODES; code = code == 0xd7ff ? 0xe000 : code + 1) {
        struct bytes input = one_character(code);
        convert(ENCODE, &input, LONGEST, &outcome);
        if (!outcome.error || code == CODES - 1)
            write_case(ENCODE, &input, &outcome);
        if (!outcome.error && !is_listed(ENCODE, &input, &outcome, 0))
            codes[count++] = code;
    }
    while (rounds--) {
        struct bytes text = {0};
        for (int length = 1 + below(12); length--;) {
            unsigned code = below(3) ? codes[below(below(2) ? count : count / 8 + 1)] : special[below(COUNT(special))];
            struct bytes alone = one_character(code);
            convert(ENCODE, &alone, LONGEST, &outcome);
            if (!outcome.error || code == 0x304 || code == 0x309a || !below(8))
                append(&text, &code, 4);
            if (is("JP-2") && !below(12))
                append(&text, (const unsigned[][3]){{0xe0001, 0xe006a, 0xe0061}, {0xe0001, 0xe004b, 0xe006f},
                       {0xe0001, 0xe007a, 0xe0068}, {0xe0001, 0xe007f, 'x'}}[below(4)], 12);
        }
        struct bytes encoded = record(TEXT, &text)->output;
        record(READ, &encoded);
        if (encoded.length == 0)
            continue;
        if (below(2))
            encoded.data[below(encoded.length)] = below(256);
        else
            encoded.length = below(encoded.length);
        record(DAMAGED, &encoded);
    }
}

static void record_spellings(void)
{
    for (unsigned code = 0x80; code < 0x20000; code = code == 0xd7ff ? 0xe000 : code + 1) {
        struct bytes input = one_character(code);
        record(SPELL, &input);
    }
}

/* A name with an @ is a locale, in which the sets after it are tried with //TRANSLIT. */
static int record_all(int rounds, char **names)
{
    for (int spells = 0; *names; names++) {
        if (**names == '@') {
            spells = setlocale(LC_ALL, *names + 1) != 0;
            if (!spells)
                return fprintf(stderr, "%s is not installed\n", *names + 1);
            announce(LOCALE, *names + 1);
            continue;
        }
        if (!open_set(*names))
            continue;
        announce(NAME, name);
        if (spells) {
            record_spellings();
        } else if (rounds) {
            record_decoding();
            record_encoding(rounds);
        } else {
            for (int byte = 0x21; byte < 256; byte++)
                record(DECODE, &(struct bytes){1, {byte}});
            record(TEXT, &(struct bytes){8, "A\0\0\0\x2d\x4e\0"});
        }
    }
    announce(END, "");
    return 0;
}

static void show(const char *label, const struct bytes *bytes)
{
    printf(" %s ", label);
    for (int index = 0; index < bytes->length; index++)
        printf("%02x", bytes->data[index]);
}

static int agree(const struct outcome *one, const struct outcome *other)
{
    return !memcmp(one, other, 6 + one->output.length);
}

static long tried, listed, different, shown[END];

static void check(enum kind kind, const struct bytes *input, const struct outcome *expected)
{
    struct outcome found, in_pieces;
    convert(kind, input, LONGEST, &found);
    tried++;
    if (kind >= TEXT && kind != SPELL && !is_composing()) {
        convert(kind, input, 1 + below(5), &in_pieces);
        if (!agree(&found, &in_pieces))
            different += 0 < printf("%s: cutting the input changes the result\n", name);
    }
    if (agree(&found, expected) || (kind == ENCODE && found.error && found.error == expected->error))
        return;
    if (is_listed(kind, input, expected, &found)) {
        listed++;
        return;
    }
    different++;
    if (shown[kind]++ >= (getenv("ALL") ? 100000 : 3))
        return;
    printf("%s %s in %s:", name, kind_names[kind], locale);
    show("of", input);
    show("glibc", &expected->output);
    printf(" error %d left %d,", expected->error, expected->left);
    show("keel", &found.output);
    printf(" error %d left %d\n", found.error, found.left);
}

static int check_all(void)
{
    struct bytes input;
    struct outcome expected;
    unsigned next_code = 0, names = 0;
    int kind, is_open = 0;
    while ((kind = getchar()) != END) {
        if (kind == EOF || !fread(&input, 2, 1, stdin) || fread(input.data, 1, input.length, stdin) != input.length ||
            !fread(&expected, 6, 1, stdin) ||
            fread(expected.output.data, 1, expected.output.length, stdin) != expected.output.length)
            return puts("the record is cut short");
        if (kind == LOCALE) {
            if (!setlocale(LC_ALL, strcpy(locale, (char *)input.data)))
                different += 0 < printf("%s is refused\n", locale);
        } else if (kind == NAME) {
            names += is_open = open_set((char *)input.data);
            next_code = 0;
            memset(shown, 0, sizeof shown);
            if (is_open == is_left_out())
                different += 0 < printf("%s is %s\n", name, is_open ? "listed as left out" : "unknown");
        } else if (is_open) {
            for (; kind == ENCODE && next_code++ < code_at(&input, 0);) {
                struct bytes lacking = one_character(next_code - 1);
                if (next_code <= 0xd800 || next_code > 0xe000)
                    check(ENCODE, &lacking, &(struct outcome){EILSEQ, 4, {0}});
            }
            check(kind, &input, &expected);
        }
    }
    printf("%u names, %ld cases, %ld listed differences, %ld others\n", names, tried, listed, different);
    return different != 0 || tried == 0;
}

int main(int count, char **arguments)
{
    if (count < 4)
        return check_all() != 0;
    seed = strtoul(arguments[3], 0, 10);
    return record_all(atoi(arguments[2]), arguments + 4) != 0;
}
