/* The functions that are an instruction or two of the x87 unit. They leave errors, NaNs and ties to Rust. */

/* Defines `general`, which asks Rust, and then begins the function itself. */
#define SHORTCUT(name, general, parameters, rust_parameters, arguments) \
    bits __keel_##name##l rust_parameters;                              \
    __attribute__((noinline)) static real general parameters            \
    {                                                                   \
        return REAL(__keel_##name##l arguments);                        \
    }                                                                   \
    TWINS(name##l, name, ) EXPORT real(name##l) parameters
#define BINARY_SHORTCUT(name, general) SHORTCUT(name, general, (real x, real y), (bits, bits), (BITS(x), BITS(y)))

#define INSTRUCTION(text, x) ({ real top = x; __asm__ volatile(text : "+t"(top)); top; })

SHORTCUT(sqrt, general_sqrt, (real x), (bits), (BITS(x)))
{
    return __builtin_isgreaterequal(x, 0) ? INSTRUCTION("fsqrt", x) : general_sqrt(x);
}

DIRECT(real, rint, (real x), INSTRUCTION("frndint", x))

#define TO_INTEGER(x) ({ long integer; __asm__ volatile("fistpq %0" : "=m"(integer) : "t"(x) : "st"); integer; })
DIRECT(long, lrint, (real x), TO_INTEGER(x))
DIRECT(long long, llrint, (real x), TO_INTEGER(x))

#define IS_MODERATE(size) __builtin_expect(__builtin_isless(size, __FLT_MAX__), 1)

BINARY_SHORTCUT(fdim, general_fdim)
{
    if (!IS_MODERATE(__builtin_fabsl(x)))
        return general_fdim(x, y);
    /* Taking away the smaller of the two needs no branch. */
    real smaller = y;
    __asm__ volatile("fucomi %%st(1), %%st\n fcmovnb %%st(1), %%st" : "+t"(smaller) : "u"(x) : "cc");
    real difference = __builtin_fabsl(x - smaller);
    return IS_MODERATE(difference) ? difference : general_fdim(x, y);
}

/* These compare the top two registers, and set the zero flag for a tie or a NaN. */
#define BY_VALUE "fucomi %%st(1), %%st\n"
#define BY_MAGNITUDE "fld %%st(1)\n fabs\n fld %%st(1)\n fabs\n fucomip %%st(1), %%st\n fstp %%st\n"

/* `move` replaces x with y if that is the one wanted. */
#define PICKING(name, comparison, move)                                                                          \
    BINARY_SHORTCUT(name, general_##name)                                                                        \
    {                                                                                                            \
        real picked = x;                                                                                         \
        _Bool is_open;                                                                                           \
        __asm__ volatile(comparison move " %%st(1), %%st" : "+t"(picked), "=@ccz"(is_open) : "u"(y)); \
        return __builtin_expect(is_open, 0) ? general_##name(x, y) : picked;                                     \
    }
#define PICKINGS(end, move)                                                               \
    PICKING(f##end, BY_VALUE, move) PICKING(f##end##mag, BY_MAGNITUDE, move)              \
    PICKING(f##end##imum, BY_VALUE, move) PICKING(f##end##imum_mag, BY_MAGNITUDE, move)   \
    PICKING(f##end##imum_num, BY_VALUE, move) PICKING(f##end##imum_mag_num, BY_MAGNITUDE, move)
PICKINGS(max, "fcmovb")
PICKINGS(min, "fcmovnb")
