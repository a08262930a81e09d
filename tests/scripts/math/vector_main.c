#include "check.h"
#include <math.h>

void mix(double *, const double *, const double *, int), mix_floats(float *, const float *, int);
void turn(const double *, double *, double *, float *, float *, int);

int main(void)
{
    enum { COUNT = 99 };
    double in[COUNT], out[COUNT], sines[COUNT], cosines[COUNT];
    float float_in[COUNT], float_out[COUNT], float_sines[COUNT], float_cosines[COUNT];
    /* Every seventh lane goes to the scalar functions. */
    for (int index = 0; index < COUNT; index++)
        in[index] = float_in[index] = index % 7 ? index / 64.0 : index * 1e7;
    mix(out, in, (double[]){2, 3, 0.25, 5, 6, 7}, COUNT);
    mix_floats(float_out, float_in, COUNT);
    turn(in, sines, cosines, float_sines, float_cosines, COUNT);
    for (int index = 0; index < COUNT; index++) {
        double x = in[index];
        CHECK(fabs(out[index] / (2 * sin(x) + 3 * pow(x, 0.25) + 5 * erfc(6 * x) + 7 * atan2(x, 2)) - 1) < 1e-14);
        CHECK(fabs(float_out[index] / (exp(-x) + hypot(x, 2) * tan(x)) - 1) < 1e-6);
        CHECK(fabs(sines[index] - sin(x)) < 3e-16 && fabs(cosines[index] - cos(x)) < 3e-16);
        CHECK(fabs(float_sines[index] - sin(x)) < 2e-7 && fabs(float_cosines[index] - cos(x)) < 2e-7);
    }
}
