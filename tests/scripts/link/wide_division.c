#include <stdio.h>
#include <stdlib.h>

static void last_words(void)
{
    puts("at exit");
}

int main(void)
{
    volatile __int128 divisor = (__int128)1 << 66, dividend = divisor * 1000000000000000000 + 7;
    printf("%lld %lld ", (long long)((unsigned __int128)dividend / divisor), (long long)((unsigned __int128)dividend % divisor));
    printf("%lld %lld ", (long long)(-dividend / divisor), (long long)(-dividend % divisor));
    return atexit(last_words);
}
