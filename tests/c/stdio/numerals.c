/* strfromd, ecvt, fcvt, gcvt and their kin. */
#include "files.h"

#include <float.h>
#include <math.h>

static int point, sign;
#define SPELLS(call, digits, place, minus) (CHECK_STR(call, digits), CHECK_EQ(point, place), CHECK_EQ(sign, minus))
#define ECVT(value, count) ecvt(value, count, &point, &sign)
#define FCVT(value, count) fcvt(value, count, &point, &sign)

int main(void)
{
    char text[40];
    CHECK(strfromd(text, sizeof text, "%.3e", 1234.5678) == 9 && strcmp(text, "1.235e+03") == 0);
    CHECK(strfromf(text, 4, "%f", 0.5f) == 8 && strcmp(text, "0.5") == 0 && strfromd(NULL, 0, "%A", 1) == 6);
    CHECK(strfroml(text, sizeof text, "%G", 1e-4000L) == 7 && strcmp(text, "1E-4000") == 0);

    SPELLS(ECVT(123.456, 5), "12346", 3, 0);
    SPELLS(ECVT(-0.00125, 4), "1250", -2, 1);
    SPELLS(ECVT(0.0, 3), "000", 1, 0);
    SPELLS(ECVT(123.0, 0), "", 3, 0);
    SPELLS(ECVT(0.5, 99), "50000000000000000", 0, 0);
    SPELLS(FCVT(123.456, 2), "12346", 3, 0);
    SPELLS(FCVT(-0.0123, 3), "12", -1, 1);
    SPELLS(FCVT(99.996, 2), "10000", 3, 0);
    SPELLS(FCVT(0.0, 2), "000", 1, 0);
    SPELLS(FCVT(0.0001, 2), "", -2, 0);
    SPELLS(FCVT(0.25, 0), "0", 1, 0);
    SPELLS(FCVT(1280.0, -2), "1300", 4, 0);
    SPELLS(FCVT(-INFINITY, 2), "-inf", 0, 0);
    CHECK_EQ(strlen(FCVT(DBL_MAX, 17)), 309 + 17);
    SPELLS(qecvt(-1.5L, 3, &point, &sign), "150", 1, 1);
    SPELLS(qfcvt(12.25L, 1, &point, &sign), "122", 2, 0);

    CHECK(ecvt_r(2.5, 2, &point, &sign, text, sizeof text) == 0 && strcmp(text, "25") == 0);
    CHECK(qecvt_r(2.5L, 3, &point, &sign, text, sizeof text) == 0 && strcmp(text, "250") == 0);
    CHECK(qfcvt_r(2.5L, 3, &point, &sign, text, sizeof text) == 0 && strcmp(text, "2500") == 0);
    CHECK_EQ(fcvt_r(12345.0, 2, &point, &sign, text, 4), -1);
    CHECK_STR(gcvt(1234.5678, 6, text), "1234.57");
    CHECK_STR(qgcvt(1e100L, 3, text), "1e+100");
#ifdef __KEEL__
    SPELLS(ECVT(9.99, 2), "10", 2, 0);
    CHECK_FAILS(strfromd(text, sizeof text, "%5f", 1), EINVAL);
#endif
}
