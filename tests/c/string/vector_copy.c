/* Copying and filling at every length and alignment, against guard pages, and with every overlap. */
// test-cpus: qemu64 SandyBridge max
// test-flags: -O2
#include "placements.h"
#include <string.h>

static char pattern[GUARDED_SIZE], *source, *target;

static void mark_neighbours(char *block, int length)
{
    if (block > target)
        block[-1] = '<';
    if (block + length < target + GUARDED_SIZE)
        block[length] = '>';
}

static void check_neighbours(char *block, int length)
{
    CHECK(block == target || block[-1] == '<');
    CHECK(block + length == target + GUARDED_SIZE || block[length] == '>');
}

static void copy_and_fill(int index, int length)
{
    char *to = place(target, index, length), *from = place(source, other_place(index, length), length);
    mark_neighbours(to, length);
    CHECK(memcpy(to, from, length) == to);
    CHECK(!memcmp(to, from, length));
    CHECK(memset(to, 0x180 + index, length) == to);
    CHECK(!length || (to[0] == (char)(0x80 + index) && !memcmp(to, to + 1, length - 1)));
    check_neighbours(to, length);
}

static void move(int start, int distance, int length)
{
    char *from = target + start, *to = from + distance;
    memcpy(from, pattern, length);
    char before = to[-1], after = to[length];
    CHECK(memmove(to, from, length) == to);
    CHECK(!memcmp(to, pattern, length) && to[-1] == before && to[length] == after);
}

int main(void)
{
    source = map_guarded();
    target = map_guarded();
    unsigned state = 1;
    for (int index = 0; index < GUARDED_SIZE; index++)
        source[index] = pattern[index] = (state = state * 1103515245 + 12345) >> 16;

    for (int length = 0; length <= MAX_LENGTH; length++) {
        for (int index = 0; index < PLACES; index++)
            copy_and_fill(index, length);
        for (int distance = -length - 1; distance <= length + 1; distance++)
            move(1024 + (length * 7 + distance / 3 + MAX_LENGTH) % ALIGNMENTS, distance, length);
    }
    for (int index = 0; index < PLACES; index++) {
        copy_and_fill(index, 600 + index * 479);
        move(20000, (index - ALIGNMENTS) * (index % 2 ? 1 : 257), 600 + index * 151);
    }
    return 0;
}
