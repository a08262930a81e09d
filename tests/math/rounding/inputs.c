/* Ordinary arguments, ones of every size, and ones made to be exact, halfway, hard to round or at an edge. */
#define _GNU_SOURCE
#include "inputs.h"
#include <math.h>
#include <string.h>

enum { MAX_EDGES = 96 };

static uint64_t state;
static struct rounding_case subject;
static const struct function *function;
static int precision, highest, lowest;
static double edges[MAX_EDGES];
static int edge_count;

static uint64_t random_bits(void)
{
    state += 0x9e3779b97f4a7c15;
    unsigned __int128 product = (unsigned __int128)state * (state ^ 0xd1342543de82ef95);
    return product >> 64 ^ product;
}

static long between(long low, long high) { return low + (long)(random_bits() % (uint64_t)(high - low + 1)); }
static double uniform(double low, double high) { return low + (high - low) * ldexp(random_bits() >> 11, -53); }
static double either_sign(double x) { return random_bits() & 1 ? x : -x; }
static double in_format(double x) { return subject.is_float ? (float)x : x; }
static double odd_integer(int bits) { return (random_bits() | 1ul << 63) >> (64 - bits) | 1; }

/* A number of that many bits, with an exponent from `low` to `high`. */
static double number(int bits, int low, int high)
{
    return ldexp((random_bits() | 1ul << 63) >> (64 - bits), between(low, high) + 1 - bits);
}

static double of_any_size(int bits) { return number(bits, lowest - precision, highest); }

static double ulps_from(double x, double count)
{
    return x + ldexp(count, (x == 0 || ilogb(x) < lowest ? lowest : ilogb(x)) + 1 - precision);
}

static double near(double x) { return ulps_from(x, either_sign(floor(number(precision, -1, between(3, precision))))); }

/* Whether the function's magnitude is at least 2^exponent. */
static bool reaches(double x, int exponent)
{
    struct rounding_case probe = subject;
    probe.x = x;
    solve(&probe);
    return probe.kind == POLE || (probe.kind == NUMBER && probe.exponent >= exponent);
}

/* Notes where the magnitude crosses 2^exponent, if it does between two arguments of one sign. */
static void find_edge(double inner, double outer, int exponent)
{
    bool at_inner = reaches(inner, exponent);
    if (at_inner == reaches(outer, exponent) || edge_count == MAX_EDGES)
        return;
    for (int step = 0; step < 70; step++) {
        double middle = step < 12 ? copysign(sqrt(fabs(inner)) * sqrt(fabs(outer)), inner) : inner / 2 + outer / 2;
        *(reaches(middle, exponent) == at_inner ? &inner : &outer) = middle;
    }
    edges[edge_count++] = in_format(inner);
}

static void find_edges(void)
{
    static const double common[] = {1, -1, 1, -1, 0.5, -0.5, 2, -2, 8, 16, -16, 6, 19.06, 0x1p-5, 0x1p-27, 0x1p-54};
    memcpy(edges, common, sizeof common);
    edge_count = sizeof common / sizeof *common;
    edges[edge_count++] = ldexp(1, lowest);
    edges[edge_count++] = ldexp(2 - ldexp(1, 1 - precision), highest);
    if (function->shape != UNARY)
        return;
    const int exponents[] = {highest + 1, lowest, lowest - precision + 1, lowest - precision};
    const double ends[] = {ldexp(1, lowest - precision + 1), 0.75, 2000.5, ldexp(1, highest)};
    for (int index = 0; index < 4 * 3 * 2; index++) {
        int part = index / 4 % 3, sign = index < 12 ? 1 : -1;
        find_edge(sign * ends[part], sign * ends[part + 1], exponents[index % 4]);
    }
    for (int pole = 2; subject.function == ID_lgamma && pole < 14; pole++) {
        /* Newton's method is too fragile beside the poles, so the zeros are found from gamma's magnitude. */
        subject.function = ID_tgamma;
        find_edge(-pole - 0x1p-48, -pole - 0.6, 0);
        find_edge(-pole - 0.6, -pole - 1 + 0x1p-48, 0);
        subject.function = ID_lgamma;
    }
}

void start_inputs(const struct rounding_case *first, uint64_t seed)
{
    subject = *first;
    function = &functions[subject.function];
    state = seed * 1000 + subject.function * 2 + subject.is_float;
    precision = subject.is_float ? 24 : 53;
    highest = subject.is_float ? 127 : 1023;
    lowest = 1 - highest;
    find_edges();
}

/* An argument at which the function is exact, or at a zero or a pole. */
static double remarkable(void)
{
    switch (subject.function) {
    case ID_log10:
    case ID_log10p1:
        /* MPFR is very slow on the exact ones. */
        return ulps_from(exp10(between(0, 23)) - (subject.function == ID_log10p1), between(-100, 100));
    case ID_log2p1:
        return ldexp(1, between(-precision, precision + 1)) - 1;
    case ID_cbrt:
        return ldexp(pow(odd_integer(between(precision / 3 - 3, precision / 3 + 1)), 3),
                     3 * between(lowest / 3 - 20, highest / 3));
    case ID_sin:
    case ID_cos:
    case ID_tan:
        return floor(number(30, 0, 30)) * M_PI_2l;
    case ID_log2:
    case ID_rsqrt:
        return of_any_size(1);
    default:
        return between(-1, 1) ? ldexp(between(-200, 200), -between(0, 2))
                              : between(lowest - precision - 3, highest + 3);
    }
}

static double first_argument(void)
{
    double sign = function->low < 0 ? either_sign(1) : 1, offset = function->low > 0 ? function->low : 0;
    int largest = function->high == 1 ? -1 : 10;
    switch (between(0, 15)) {
    case 0 ... 4:
        return uniform(function->low, function->high);
    case 5 ... 6:
        return offset + sign * number(precision, -precision - 7, largest);
    case 7:
        return offset + sign * number(precision, -12, largest);
    case 8:
        return sign * of_any_size(between(0, 3) ? precision : 1);
    /* The first terms of a series are short there, and so are nearly numbers of the format. */
    case 9 ... 10:
        return ulps_from(offset + sign * number(between(1, 6), -precision - 2, largest),
                         between(-2, 2) * between(0, 40));
    case 11:
        return offset + sign * number(between(1, precision), -precision, largest);
    case 12:
        return near(edges[between(0, edge_count - 1)]);
    /* Tables change their interval at short numbers, and below a power of two there is one more bit to lose. */
    case 13:
        return near(offset + sign * number(between(0, 1) ? 1 : between(2, 8), -13, largest));
    case 14:
        return remarkable();
    default:
        return near(in_format(remarkable()));
    }
}

/* The fraction nearest to the tangent of an angle at which rounding changes. They differ by about 2^(-2 precision). */
static void hard_angle(struct rounding_case *found)
{
    MPFR_DECL_INIT(rest, 200);
    mpfr_set_d(rest, number(precision, -20, -2), MPFR_RNDN);
    mpfr_add_d(rest, rest, ldexp(between(0, 1), mpfr_get_exp(rest) - precision - 1), MPFR_RNDN);
    (subject.function == ID_atan2 ? mpfr_tan : mpfr_tanpi)(rest, rest, MPFR_RNDN);
    int scale = mpfr_get_exp(rest);
    mpfr_set_exp(rest, 0);
    double up[2] = {0, 1}, across[2] = {1, 0};
    while (mpfr_number_p(rest)) {
        double whole = floor(mpfr_get_d(rest, MPFR_RNDZ)), next = whole * across[1] + across[0];
        if (next >= ldexp(1, precision))
            break;
        across[0] = across[1], across[1] = next;
        next = whole * up[1] + up[0];
        up[0] = up[1], up[1] = next;
        mpfr_sub_d(rest, rest, whole, MPFR_RNDN);
        mpfr_ui_div(rest, 1, rest, MPFR_RNDN);
    }
    found->x = ldexp(up[1], scale);
    found->y = across[1];
}

/* Legs whose hypotenuse is an integer of about the format's length, or nearly halfway between two numbers. */
static void hard_legs(struct rounding_case *found)
{
    if (between(0, 1)) {
        long p = odd_integer(between(2, (precision + 1) / 2)), q = between(1, p - 1);
        found->x = p * p - q * q;
        found->y = 2 * p * q;
    } else {
        double growth = between(1, 1 << between(0, 20)) / 2.0;
        found->x = odd_integer(precision);
        found->y = sqrt(growth * (2 * found->x + growth));
    }
    int scale = between(0, 1) ? between(-60, 0) : between(lowest - precision, highest - precision + 1);
    found->x = ldexp(found->x, scale);
    found->y = ldexp(found->y, scale);
}

/* The binary logarithm of a result: moderate, tiny, or at an end of the range. */
static double target(void)
{
    const int ends[] = {highest + 1, lowest, lowest - precision + 1, lowest - precision};
    switch (between(0, 7)) {
    case 0 ... 3:
        return uniform(-30, 30);
    case 4:
        return uniform(lowest - precision - 2, highest + 2);
    case 5:
        return either_sign(number(53, -60, 0));
    default:
        return ends[between(0, 3)] + either_sign(number(53, -60, 2));
    }
}

/* `x` is a 2^roots-th power, and its `count`-th power has about the format's length. */
static void exact_power(struct rounding_case *found)
{
    int roots = function->shape == POWER ? between(0, 2) * between(0, 2) : 0, count = between(1, between(2, 34));
    int bits = (precision + between(-3, 3)) / (count > 1 << roots ? count : 1 << roots) + between(0, 1);
    int scale = between(0, 1) ? between(-3, 3) - bits : (int)(target() / count) - bits + between(0, 1);
    double base = ldexp(odd_integer(between(0, 7) && bits > 0 ? bits : 1), scale);
    count *= between(0, 7) ? 1 : -1;
    if (function->shape == POWER) {
        found->x = pow(base, 1 << roots) * (between(0, 7) ? 1 : -1);
        found->y = ldexp(count, -roots);
    } else {
        found->x = subject.function == ID_rootn ? pow(either_sign(base), count) : either_sign(base);
        found->x -= subject.function == ID_compoundn;
        found->n = count;
    }
}

static void choose_power(struct rounding_case *found)
{
    double base = found->x + (subject.function == ID_compoundn);
    double exponent = target() / (subject.function == ID_compoundn ? log1p(found->x) / M_LN2 : log2(fabs(base)));
    int choice = between(0, 7);
    if (choice < 2) {
        exact_power(found);
    } else if (function->shape == COUNT) {
        bool is_wild = subject.function == ID_rootn || !(fabs(exponent) < 0x1p63);
        found->n = choice < 5 ? between(-12, 12) : is_wild ? (long)random_bits() >> between(0, 62) : (long)exponent;
    } else if (choice == 2) {
        found->x = ulps_from(1, between(-40, 40) / 2.0);
        found->y = ulps_from(either_sign(number(between(1, 3), -4, 4)), between(-40, 40));
    } else {
        found->y = choice == 3 ? first_argument() : base < 0 ? round(exponent) : exponent;
    }
}

void next_input(struct rounding_case *found)
{
    do {
        *found = subject;
        found->x = in_format(first_argument());
        if (function->shape >= POWER)
            choose_power(found);
        else if (function->shape == ANGLE && !between(0, 63))
            hard_angle(found);
        else if (function->shape == LEGS && !between(0, 3))
            hard_legs(found);
        else if (function->shape != UNARY)
            found->y = between(0, 1) ? first_argument() : found->x * either_sign(number(between(1, 53), -70, 70));
        found->x = in_format(found->x);
        if (function->shape != COUNT)
            found->y = in_format(found->y);
    } while (!isfinite(found->x) || (function->shape != COUNT && !isfinite(found->y)));
}
