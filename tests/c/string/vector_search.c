/* The searches at every length and alignment, against guard pages, with decoys just outside the object. */
// test-cpus: qemu64 SandyBridge max
#define _GNU_SOURCE
#include "placements.h"
#include <stdint.h>
#include <string.h>
#include <wchar.h>

static char *area;

static void surround(char *text, int size, char decoy)
{
    if (text > area)
        text[-1] = decoy;
    if (text + size < area + GUARDED_SIZE)
        text[size] = decoy;
}

static void search_memory(int index, int length)
{
    char *text = place(area, index, length);
    memset(text, 'a', length);
    surround(text, length, '\x80');
    CHECK(!memchr(text, 0x80, length) && !memrchr(text, 0x80, length));
    CHECK(!memmem(text, length, "a\x80", 2) && !memmem(text, length, "\x80" "a", 2));
    CHECK_EQ(strnlen(text, length), length);
    if (!length)
        return;
    int places[] = {0, position(index, length), length - 1};
    for (int which = 0; which < 3; which++) {
        char *hit = text + places[which];
        *hit = '\x80';
        CHECK(memchr(text, 0x180, length) == hit && memrchr(text, -128, length) == hit);
        CHECK(memchr(text, 0x80, PTRDIFF_MAX) == hit && rawmemchr(text, 0x80) == hit);
        CHECK(memmem(text, length, "a\x80", 2) == (hit > text ? hit - 1 : NULL));
        *hit = 'a';
    }
}

static void search_string(int index, int length)
{
    char *text = place(area, index, length + 1), *end = text + length;
    memset(text, 'a', length);
    *end = 0;
    surround(text, length + 1, 0);
    CHECK_EQ(strlen(text), length);
    CHECK_EQ(strnlen(text, PTRDIFF_MAX), length);
    surround(text, length + 1, 'x');
    CHECK(!strchr(text, 'x') && !strrchr(text, 'x') && strchrnul(text, 'x') == end);
    CHECK(strchr(text, 0) == end && strrchr(text, 0) == end);
    CHECK_EQ(strspn(text, "xa"), length);
    CHECK_EQ(strcspn(text, "xy"), length);
    if (!length)
        return;
    char *hit = text + position(index, length);
    *hit = 'x';
    CHECK(strchr(text, 'x') == hit && strrchr(text, 'x') == hit && strpbrk(text, "yx") == hit);
    CHECK_EQ(strspn(text, "ba"), hit - text);
    *text = end[-1] = 'x';
    CHECK(strchr(text, 'x') == text && strrchr(text, 'x') == end - 1);
}

static void measure_wide(int index, int length)
{
    wchar_t *text = (wchar_t *)place(area, index, (length + 1) * sizeof *text);
    wmemset(text, 0x100, length)[length] = 0;
    CHECK_EQ(wcslen(text), length);
}

int main(void)
{
    area = map_guarded();
    for (int length = 0; length <= MAX_LENGTH; length++)
        for (int index = 0; index < PLACES; index++) {
            search_memory(index, length);
            search_string(index, length);
            if (index % sizeof(wchar_t) == 0)
                measure_wide(index, length);
        }
    for (int index = 0; index < PLACES; index++) {
        search_memory(index, 9000 + index);
        search_string(index, 9000 + index);
    }
    return 0;
}
