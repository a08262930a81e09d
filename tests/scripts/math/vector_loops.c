/* Loops that the compiler vectorises. They show that it and the library agree on the calling convention. */
#define _GNU_SOURCE
#include <math.h>

/* The factors stay in registers that the vector convention has the function keep. */
void mix(double *restrict out, const double *restrict in, const double *restrict factors, int count)
{
    double a = factors[0], b = factors[1], c = factors[2], d = factors[3], e = factors[4], f = factors[5];
    for (int index = 0; index < count; index++)
        out[index] = a * sin(in[index]) + b * pow(in[index], c) + d * erfc(in[index] * e) + f * atan2(in[index], a);
}

void mix_floats(float *restrict out, const float *restrict in, int count)
{
    for (int index = 0; index < count; index++)
        out[index] = expf(-in[index]) + hypotf(in[index], 2) * tanf(in[index]);
}

void turn(const double *in, double *sines, double *cosines, float *float_sines, float *float_cosines, int count)
{
#pragma omp simd
    for (int index = 0; index < count; index++)
        sincos(in[index], sines + index, cosines + index);
#pragma omp simd
    for (int index = 0; index < count; index++)
        sincosf(in[index], float_sines + index, float_cosines + index);
}
