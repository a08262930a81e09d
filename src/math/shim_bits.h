/* Passing 16-byte floating-point values to Rust as bits. The includer defines `real`, its complex type `point`,
   SUFFIX and TWINS, and X87 for that format. */
#include "shim.h"

typedef struct {
    unsigned __int128 all;
} bits;
typedef struct {
    bits re, im;
} point_bits;

#define REINTERPRET(from, to, value) ((union { from given; to wanted; }){.given = value}.wanted)
#define WHOLE(low, high) ((bits){(unsigned __int128)(high) << 64 | (unsigned long)(low)})

/* A load that is wider than the store before it stalls the processor, so the parts move one by one. */
#if defined X87
typedef union {
    real value;
    struct {
        unsigned long significand;
        unsigned short top;
    };
} fields;
#define BITS(x) WHOLE((fields){x}.significand, (fields){x}.top)
#define REAL(x)                        \
    ({                                 \
        bits found = x;                \
        fields parts;                  \
        parts.significand = found.all; \
        parts.top = found.all >> 64;   \
        parts.value;                   \
    })
#elif defined __x86_64__
#define BITS(x) REINTERPRET(real, bits, x)
#define REAL(x)                                                          \
    ({                                                                   \
        bits found = x;                                                  \
        real value, upper;                                               \
        __asm__("movq %2, %0\n movq %3, %1\n punpcklqdq %1, %0"          \
                : "=x"(value), "=x"(upper)                               \
                : "r"((long)found.all), "r"((long)(found.all >> 64)));   \
        value;                                                           \
    })
#else
#define BITS(x) REINTERPRET(real, bits, x)
#define REAL(x) REINTERPRET(bits, real, x)
#endif
#define PARTS(z) BITS(__real__ z), BITS(__imag__ z)
#define POINT(z) REINTERPRET(point_bits, point, z)

#define PASTE(head, middle, tail) head##middle##tail
#define JOIN(head, middle, tail) PASTE(head, middle, tail)
#define SPELL(symbol) #symbol
/* In assembly, because the headers give the two names different types. */
#define ALIAS(symbol, alias) __asm__(".weak " SPELL(alias) "\n.set " SPELL(alias) ", " SPELL(symbol));

/* Defines `symbol`, which returns what the function `rust` returns, converted. */
#define FORWARD(result, symbol, rust, parameters, convert, rust_result, rust_parameters, arguments) \
    rust_result rust rust_parameters;                                                               \
    EXPORT result(symbol) parameters                                                                \
    {                                                                                               \
        return convert(rust arguments);                                                             \
    }
/* The same for a function of a family. SUFFIX ends its name, and TWINS names it for the other types of its format. */
#define SHIM(result, name, ...) \
    FORWARD(result, JOIN(name, SUFFIX, ), JOIN(__keel_, name, SUFFIX), __VA_ARGS__) TWINS(JOIN(name, SUFFIX, ), name, )
/* A function of a family that needs no Rust function of its own. */
#define DIRECT(result, name, parameters, value)        \
    EXPORT result(JOIN(name, SUFFIX, )) parameters     \
    {                                                  \
        return value;                                  \
    }                                                  \
    TWINS(JOIN(name, SUFFIX, ), name, )
#define TO_REAL(name, parameters, rust_parameters, arguments) \
    SHIM(real, name, parameters, REAL, bits, rust_parameters, arguments)

#define UNARY(name) TO_REAL(name, (real x), (bits), (BITS(x)))
#define BINARY(name) TO_REAL(name, (real x, real y), (bits, bits), (BITS(x), BITS(y)))
#define WITH(type, name) TO_REAL(name, (real x, type y), (bits, type), (BITS(x), y))
#define TO(type, name) SHIM(type, name, (real x), , type, (bits), (BITS(x)))
#define FROM(type, name) TO_REAL(name, (type x), (type), (x))
#define ON_PARTS(name)                                                                               \
    SHIM(point, name, (real a, real b, real c, real d), POINT, point_bits, (bits, bits, bits, bits), \
         (BITS(a), BITS(b), BITS(c), BITS(d)))

/* The six operations that round to `type`, whose names start with `prefix`. */
#define NARROWING(type, prefix, convert, rust_type)                                                              \
    SHIM(type, prefix##add, (real x, real y), convert, rust_type, (bits, bits), (BITS(x), BITS(y)))              \
    SHIM(type, prefix##sub, (real x, real y), convert, rust_type, (bits, bits), (BITS(x), BITS(y)))              \
    SHIM(type, prefix##mul, (real x, real y), convert, rust_type, (bits, bits), (BITS(x), BITS(y)))              \
    SHIM(type, prefix##div, (real x, real y), convert, rust_type, (bits, bits), (BITS(x), BITS(y)))              \
    SHIM(type, prefix##fma, (real x, real y, real z), convert, rust_type, (bits, bits, bits),                    \
         (BITS(x), BITS(y), BITS(z)))                                                                            \
    SHIM(type, prefix##sqrt, (real x), convert, rust_type, (bits), (BITS(x)))
#define NARROWING_ALIAS(name, prefix, head, tail) ALIAS(JOIN(prefix, name, SUFFIX), head##name##tail)
#define NARROWING_ALIASES(...)                                                                                   \
    NARROWING_ALIAS(add, __VA_ARGS__) NARROWING_ALIAS(sub, __VA_ARGS__) NARROWING_ALIAS(mul, __VA_ARGS__)        \
    NARROWING_ALIAS(div, __VA_ARGS__) NARROWING_ALIAS(fma, __VA_ARGS__) NARROWING_ALIAS(sqrt, __VA_ARGS__)
