/* Passing 16-byte floating-point values to Rust as bits. The includer defines `real` and its complex type `point`. */
#include "shim.h"

typedef struct {
    unsigned __int128 all;
} bits;
typedef struct {
    bits re, im;
} point_bits;

#define REINTERPRET(from, to, value) ((union { from given; to wanted; }){.given = value}.wanted)
#define BITS(x) REINTERPRET(real, bits, x)
#define REAL(x) REINTERPRET(bits, real, x)
#define POINT_BITS(z) REINTERPRET(point, point_bits, z)
#define POINT(z) REINTERPRET(point_bits, point, z)

/* Defines `name`, which returns what __keel_`name` returns, converted. */
#define SHIM(result, name, parameters, convert, rust_result, rust_parameters, arguments) \
    rust_result __keel_##name rust_parameters;                                           \
    EXPORT result(name) parameters                                                       \
    {                                                                                    \
        return convert(__keel_##name arguments);                                         \
    }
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
