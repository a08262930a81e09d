/* tgmath.h picks each function by the types of its arguments, and evaluates them once. */
// test-flags: -std=c11
#include "check.h"
#include <tgmath.h>

#define CHECK_TYPE(expression, type) _Static_assert(_Generic(expression, type: 1, default: 0), #expression)

CHECK_TYPE(sin(1.0f), float);
CHECK_TYPE(sin(1), double);
CHECK_TYPE(sin(1.0L), long double);
CHECK_TYPE(sin(I), float complex);
CHECK_TYPE(pow(1.0f, 2.0f), float);
CHECK_TYPE(pow(1.0f, 2), double);
CHECK_TYPE(pow(I, 2.0L), long double complex);
CHECK_TYPE(fma(1.0f, 1.0f, 1.0L), long double);
CHECK_TYPE(fabs(2.0 * I), double);
CHECK_TYPE(creal(1.0f), float);
CHECK_TYPE(conj(1), double complex);
CHECK_TYPE(ldexp(1.0f, 2L), float);
CHECK_TYPE(nexttoward(1.0f, 2.0L), float);
CHECK_TYPE(lround(1.0f), long);

int main(void)
{
    int count = 8, quotient;
    CHECK(sqrt(++count) == 3 && count == 9);
    CHECK(sqrt(CMPLX(-4, 0)) == 2 * I);
    CHECK(fabs(CMPLXF(3, 4)) == 5 && cimag(CMPLXL(1, 2)) == 2);
    CHECK(remquo(7, 2.0f, &quotient) == -1 && quotient == 4);
    CHECK(exp(1.0L) != exp(1.0) && exp(1.0) != exp(1.0f));
    return 0;
}
