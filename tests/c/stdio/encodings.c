/* Streams in an encoding of their own, and characters that an encoding lacks. */
#include "check.h"
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <wchar.h>

#define HOLDS(literal) holds(literal, sizeof literal - 1)
#define STORE(literal) store(literal, sizeof literal - 1)

static int holds(const char *expected, size_t length)
{
    char bytes[99];
    FILE *file = fopen("file", "r");
    size_t found = fread(bytes, 1, sizeof bytes, file);
    return !fclose(file) && found == length && !memcmp(bytes, expected, length);
}

static void store(const char *bytes, size_t length)
{
    FILE *file = fopen("file", "w");
    CHECK(fwrite(bytes, 1, length, file) == length && !fclose(file));
}

static void write_in(const char *mode, const wchar_t *text)
{
    FILE *file = fopen("file", mode);
    CHECK(file && fwprintf(file, L"%ls", text) == (int)wcslen(text) && !fclose(file));
}

static void writing(void)
{
    write_in("w,ccs=UTF-8", L"€5");
    CHECK(HOLDS("€5"));
    write_in("wb,ccs=latin1", L"é€中");
    CHECK(HOLDS("\xe9" "EUR?"));
    write_in("w,ccs=UTF-16", L"a😀");
    write_in("a,ccs=UTF-16", L"b");
    CHECK(HOLDS("a\0\x3d\xd8\0\xde" "b\0"));
    write_in("w,ccs=ISO-2022-JP", L"日本a");
    CHECK(HOLDS("\x1b$BF|K\\\x1b(Ba"));
    CHECK(!fopen("file", "r,ccs=UTF-9") && errno == EINVAL);
#ifdef __KEEL__ /* glibc empties the file first, and leaves a text unfinished. */
    CHECK(!fopen("file", "w,ccs=UTF-9") && HOLDS("\x1b$BF|K\\\x1b(Ba"));
    write_in("w,ccs=ISO-2022-JP-3", L"か");
    CHECK(HOLDS("\x1b$B$+\x1b(B"));
#endif
}

static void reading(void)
{
    wchar_t line[9];
    int number;
    STORE("\xfe\xff\0" "4\0" "2\x20\xac\0\n\0z");
    FILE *file = fopen("file", "r,ccs=UTF-16");
    CHECK(fwide(file, 0) > 0 && fwscanf(file, L"%d", &number) == 1 && number == 42);
    CHECK(ungetwc(L'中', file) == L'中' && fgetws(line, 9, file) && !wcscmp(line, L"中€\n"));
    CHECK(getwc(file) == 'z' && getwc(file) == WEOF && feof(file) && !ferror(file));
    CHECK(ungetwc('!', file) == '!' && getwc(file) == '!' && !fclose(file));

    STORE("a\xc6\xfc\xcb\xdc\xff");
    file = fopen("file", "r,ccs=EUC-JP");
    CHECK(getwc(file) == 'a' && getwc(file) == L'日' && ftell(file) == 3);
    CHECK(ungetwc(L'日', file) == L'日' && ftell(file) == 1);
    CHECK(ungetwc('x', file) == 'x' && !fseek(file, 3, SEEK_SET) && getwc(file) == L'本');
    CHECK(getwc(file) == WEOF && errno == EILSEQ && ferror(file) && !fclose(file));
}

static void seeking(void)
{
    STORE("a\033$B4A;z\033(B");
    FILE *file = fopen("file", "r,ccs=ISO-2022-JP");
    CHECK(getwc(file) == 'a' && getwc(file) == L'漢');
    rewind(file);
    CHECK(getwc(file) == 'a' && getwc(file) == L'漢' && !fclose(file));
#ifdef __KEEL__ /* glibc loses the end of the text. */
    file = fopen("file", "w,ccs=ISO-2022-JP");
    CHECK(fputws(L"abc漢", file) >= 0 && !fseek(file, 0, SEEK_SET) && !fclose(file));
    CHECK(HOLDS("abc\033$B4A\033(B"));
    file = fopen("file", "w+,ccs=BIG5-HKSCS");
    CHECK(fputws(L"aÊ", file) >= 0);
    rewind(file);
    CHECK(getwc(file) == 'a' && getwc(file) == L'Ê' && getwc(file) == WEOF && !fclose(file));
    CHECK(HOLDS("a\x88\x66"));
#endif
}

static void reopening(void)
{
#ifdef __KEEL__ /* glibc 2.36 can't convert on a stream that freopen made. */
    STORE("\xe4");
    FILE *file = fopen("file", "r");
    CHECK(freopen("file", "r,ccs=KOI8-R", file) && getwc(file) == L'Д');
    CHECK(freopen(0, "r,ccs=CP437", file) && getwc(file) == L'Σ');
    CHECK(freopen("file", "r", file) && fwide(file, 0) == 0 && getc(file) == 0xe4 && !fclose(file));
#endif
}

/* Sequences and shifts are cut by the ends of buffers. */
static void long_texts(const char *writing_mode, const char *reading_mode, int buffering)
{
    static const wchar_t text[] = L"a日本語\nか\u309aé";
    enum { LENGTH = sizeof text / sizeof *text - 1, TOTAL = 999 * LENGTH + 1 };
    FILE *file = fopen("file", writing_mode);
    for (int index = 0; index < TOTAL; index++)
        CHECK(putwc(text[index % LENGTH], file) != WEOF);
    CHECK(!fclose(file) && (file = fopen("file", reading_mode)) && !setvbuf(file, 0, buffering, 0));
    for (int index = 0; index < TOTAL; index++)
        CHECK_EQ(getwc(file), text[index % LENGTH]);
    CHECK(getwc(file) == WEOF && !ferror(file) && !fclose(file));
}

static void missing_characters(void)
{
    write_in("w", L"café 中!");
    CHECK(HOLDS("caf? ?!"));
    FILE *file = fopen("file", "w");
    CHECK(fwide(file, 1) > 0 && setlocale(LC_ALL, "de_DE.UTF-8") && fputws(L"Bär 中!", file) >= 0 && !fclose(file));
    CHECK(HOLDS("Baer ?!"));
}

int main(void)
{
    writing();
    reading();
    seeking();
    reopening();
    long_texts("w,ccs=UTF-16BE", "r,ccs=UTF-16BE", _IOFBF);
    long_texts("w,ccs=GB18030", "r,ccs=GB18030", _IOFBF);
#ifdef __KEEL__ /* glibc loses the state, and the second of two characters that share a sequence. */
    long_texts("w,ccs=ISO-2022-JP-3", "r,ccs=ISO-2022-JP-3", _IOFBF);
    long_texts("w,ccs=EUC-JISX0213", "r,ccs=EUC-JISX0213", _IONBF);
    long_texts("w,ccs=UTF-7", "r,ccs=UTF-7", _IONBF);
#endif
    missing_characters();
}
