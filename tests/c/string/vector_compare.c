/* The comparisons at every length and alignment, against guard pages. */
// test-cpus: qemu64 SandyBridge max
#include "placements.h"
#include <stdint.h>
#include <string.h>

static char letters[10000];

static void compare_arrays(char *left, char *right, int length, int differing)
{
    memcpy(left, letters, length);
    memcpy(right, letters, length);
    CHECK(!memcmp(left, right, length) && !strncmp(left, right, length) && !strncasecmp(left, right, length));
    if (!length)
        return;
    /* A later difference the other way must not count, and bytes compare as unsigned. */
    right[length - 1] = 1;
    right[differing] = '\xf0';
    CHECK(memcmp(left, right, length) < 0 && memcmp(right, left, length) > 0);
    CHECK(strncmp(left, right, length) < 0 && strncasecmp(right, left, length) > 0);
    CHECK(!memcmp(left, right, differing) && !strncmp(left, right, differing));
}

static void compare_strings(char *left, char *right, int length, int differing)
{
    memcpy(left, letters, length);
    memcpy(right, letters, length);
    left[length] = right[length] = 0;
    CHECK(!strcmp(left, right) && !strncmp(left, right, PTRDIFF_MAX));
    if (!length)
        return;
    right[differing] ^= 0x20;
    CHECK(strcmp(left, right) > 0 && strcmp(right, left) < 0 && !strcasecmp(left, right));
    right[differing] = '\xf0';
    CHECK(strcmp(left, right) < 0 && strcasecmp(left, right) < 0);
    right[differing] = 0;
    CHECK(strcmp(left, right) > 0 && strcmp(right, left) < 0);
    left[differing] = 0;
    right[length - 1] = differing == length - 1 ? 0 : '#';
    CHECK(!strcmp(left, right));
}

static void compare_at(char *areas[2], int index, int other, int length)
{
    int differing = length ? position(index, length) : 0;
    compare_arrays(place(areas[0], index, length), place(areas[1], other, length), length, differing);
    compare_strings(place(areas[0], index, length + 1), place(areas[1], other, length + 1), length, differing);
}

int main(void)
{
    char *areas[] = {map_guarded(), map_guarded()};
    for (unsigned index = 0; index < sizeof letters; index++)
        letters[index] = 'a' + index % 26;
    for (int length = 0; length <= MAX_LENGTH; length++) {
        for (int index = 0; index < PLACES; index++)
            compare_at(areas, index, other_place(index, length), length);
        compare_at(areas, ALIGNMENTS, ALIGNMENTS, length);
    }
    for (int index = 0; index < PLACES; index++)
        compare_at(areas, index, other_place(index, index), 9000 + index);

    /* Strings that cross a page boundary, each at a different point. */
    for (int left = 1; left <= 70; left++)
        for (int right = 1; right <= 70; right++)
            compare_strings(areas[0] + 4096 - left, areas[1] + 4096 - right, 100, (left * 7 + right) % 100);

    for (int left = 1; left < 256; left++)
        for (int right = 1; right < 256; right++) {
            char texts[2][2] = {{left}, {right}};
            int folded = (left >= 'A' && left <= 'Z' ? left + 32 : left) - (right >= 'A' && right <= 'Z' ? right + 32 : right);
            int order = strcasecmp(texts[0], texts[1]);
            CHECK((order > 0) == (folded > 0) && (order < 0) == (folded < 0));
        }
    return 0;
}
