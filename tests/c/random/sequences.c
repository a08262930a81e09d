/* The sequences are part of the interface: programs have recorded what glibc gives for a seed. */
#include "check.h"
#include <stdlib.h>
#include <string.h>

static void every_state_size(void)
{
    static const struct {
        size_t size;
        unsigned seed;
        int thousandth;
    } cases[] = {
        {8, 0, 1219259225},           {32, 42, 2111119412}, {64, 0x80000001, 1787393663},
        {128, 0xffffffff, 1892540048}, {300, 7, 778797353},
    };
    for (size_t index = 0; index < sizeof cases / sizeof *cases; index++) {
        int32_t state[75], other_state[75], value;
        struct random_data generator = {0};
        char *first = initstate(cases[index].seed, (char *)state, cases[index].size);
        CHECK_EQ(initstate_r(5, (char *)other_state, cases[index].size, &generator), 0);
        CHECK_EQ(srandom_r(cases[index].seed, &generator), 0);
        for (int draw = 0; draw < 1000; draw++) {
            CHECK(random_r(&generator, &value) == 0 && value == random());
            if (draw % 7 == 0)
                CHECK(setstate(setstate(first)) == first && setstate_r((char *)other_state, &generator) == 0);
        }
        CHECK_EQ(value, cases[index].thousandth);
        setstate(first);
    }
    CHECK_FAILS_WITH(initstate(1, (char[8]){0}, 7), 0, EINVAL);
}

static void plain_generators(void)
{
    unsigned state = 1;
    CHECK_EQ(rand(), 1804289383);
    srand(1);
    CHECK_EQ(random(), 1804289383);
    srandom(0);
    CHECK_EQ(rand(), 1804289383);
    CHECK(rand_r(&state) == 476707713 && rand_r(&state) == 1186278907);
}

static void forty_eight_bits(void)
{
    unsigned short start[3] = {0x330e, 0x6789, 0x2345}, state[3], counting[7] = {0, 0, 1, 1, 0, 0, 1};
    CHECK(drand48() == 0x1.6p-45);
    srand48(0x123456789);
    CHECK(drand48() == 0x1.97331c62a202p-1 && lrand48() == 174994009 && mrand48() == 1549592562);
    memcpy(state, start, sizeof state);
    CHECK(erand48(state) == 0x1.97331c62a202p-1 && nrand48(state) == 174994009 && jrand48(state) == 1549592562);

    lcong48(counting);
    CHECK(drand48() == 0x1.00000001p-16 && jrand48((unsigned short[]){0, 0xffff, 0xffff}) == -1);
    CHECK(memcmp(seed48(start), (unsigned short[]){1, 0, 1}, sizeof start) == 0);
    CHECK(drand48() == 0x1.97331c62a202p-1);

    struct drand48_data data = {0};
    double fraction;
    long first, second;
    CHECK(!srand48_r(0x123456789, &data) && !drand48_r(&data, &fraction) && fraction == 0x1.97331c62a202p-1);
    CHECK(!lrand48_r(&data, &first) && !mrand48_r(&data, &second) && first == 174994009 && second == 1549592562);
    CHECK(!lcong48_r(counting, &data) && !erand48_r(counting, &data, &fraction) && fraction == 0x1.00000001p-16);
    CHECK(!seed48_r(start, &data) && !nrand48_r(start, &data, &first) && !jrand48_r(start, &data, &second));
    CHECK_EQ(second >> 1 & 0x7fffffff, 174994009);
}

int main(void)
{
    plain_generators();
    every_state_size();
    forty_eight_bits();
}
