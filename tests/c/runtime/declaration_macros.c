/* The macros that programs include sys/cdefs.h for. */
#include "check.h"

#include <sys/cdefs.h>

#if !__GNUC_PREREQ(4, 2) || __GNUC_PREREQ(__GNUC__, __GNUC_MINOR__ + 1)
#error "__GNUC_PREREQ compares wrongly"
#endif

struct message {
    int length;
    char text __flexarr;
};

int first __P((const int *)) __THROWNL __nonnull((1)) __attribute_pure__ __wur;

int __NTH(first(const int *numbers)) { return *numbers; }

static __always_inline __attribute_const__ int twice(int number) { return 2 * number; }

int main(void)
{
    int __CONCAT(num, ber) = 21;
    __ptr_t address = &number;
    CHECK_EQ(twice(first(address)), 42);
    CHECK_EQ(sizeof(struct message), sizeof(int));
    CHECK_STR(__STRING(a + b), "a + b");
}
