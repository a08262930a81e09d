/* The parts of C for which compilers call their run-time libraries, or count on start-up. */
#include "check.h"
#include <complex.h>
#include <math.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>

#ifndef __KEEL__
#error "These are not keel's headers"
#endif

static volatile double two = 2;
static _Atomic long counter;
static _Atomic double total;
static _Thread_local int own = 5;
static int constructed;

__attribute__((constructor)) static void construct(void)
{
    constructed = 1;
}

static void *count(void *unused)
{
    CHECK_EQ(own++, 5);
    for (int round = 0; round < 1000; round++) {
        counter++;
        total += 0.5;
    }
    return unused;
}

int main(void)
{
    char text[64];
    long double complex square = (two + I) * (long double complex)(two + I);
    double complex root = csqrt((double complex)square) / (two - I);
    snprintf(text, sizeof text, "%Lg %.1f %.18Lf", cimagl(square), creal(root), sqrtl(two));
    CHECK_STR(text, "4 0.6 1.414213562373095049");

    __int128 wide = (__int128)(two * 0x1p99) + 7;
    CHECK(wide / ((__int128)two << 69) == 1 << 30 && wide % (int)(two * 8) == 7 && (double)wide == 0x1p100);

    pthread_t thread;
    CHECK_EQ(pthread_create(&thread, NULL, count, NULL), 0);
    count(NULL);
    CHECK_EQ(pthread_join(thread, NULL), 0);
    CHECK(atomic_load(&counter) == 2000 && total == 1000 && constructed);
}
