#include "check.h"
#include <omp.h>

int main(void)
{
    long sum = 0;
    int members = 0;
#pragma omp parallel num_threads(3)
    {
#pragma omp critical
        members |= 1 << omp_get_thread_num();
#pragma omp for reduction(+ : sum) schedule(dynamic, 10)
        for (int index = 1; index <= 1000; index++)
            sum += index;
    }
    CHECK(members == 7 && sum == 500500 && omp_get_num_procs() > 0);
}
