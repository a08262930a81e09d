/* Flags, rounding directions, saved environments and traps, for double and long double alike. */
#define _GNU_SOURCE
// test-flags: -frounding-math
#include "float_check.h"
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

static volatile double one = 1, zero = 0, sink;
static volatile long double long_one = 1, long_zero = 0, long_sink;

static void flags(void)
{
    static const int each[] = {FE_INVALID, FE_DIVBYZERO, FE_OVERFLOW, FE_UNDERFLOW, FE_INEXACT};
    for (int index = 0; index < 5; index++) {
        CHECK_EQ(feclearexcept(FE_ALL_EXCEPT), 0);
        CHECK_EQ(feraiseexcept(each[index]), 0);
        CHECK_EQ(fetestexcept(FE_ALL_EXCEPT), each[index]);
    }
    feclearexcept(FE_ALL_EXCEPT);
    sink = zero / zero;
    long_sink = long_one / long_zero;
    CHECK_EQ(fetestexcept(FE_ALL_EXCEPT), FE_INVALID | FE_DIVBYZERO);
    fexcept_t saved;
    CHECK_EQ(fegetexceptflag(&saved, FE_ALL_EXCEPT), 0);
    feclearexcept(FE_INVALID);
    CHECK_EQ(fetestexcept(FE_ALL_EXCEPT), FE_DIVBYZERO);
    CHECK_EQ(fesetexcept(FE_OVERFLOW | FE_UNDERFLOW), 0);
    CHECK_EQ(fesetexceptflag(&saved, FE_INVALID | FE_OVERFLOW), 0);
    CHECK_EQ(fetestexcept(FE_ALL_EXCEPT), FE_INVALID | FE_DIVBYZERO | FE_UNDERFLOW);
    CHECK_EQ(fetestexceptflag(&saved, FE_INVALID | FE_INEXACT), FE_INVALID);
}

/* Tells the direction from how arithmetic rounds. */
static void check_direction(int direction)
{
    CHECK_EQ(fegetround(), direction);
    CHECK_EQ(one + DBL_MIN > 1, direction == FE_UPWARD);
    CHECK_EQ(-one - DBL_MIN < -1, direction == FE_DOWNWARD);
    CHECK_EQ(one - DBL_MIN < 1, direction == FE_DOWNWARD || direction == FE_TOWARDZERO);
    CHECK_EQ(long_one + LDBL_MIN > 1, direction == FE_UPWARD);
    CHECK_EQ(-long_one - LDBL_MIN < -1, direction == FE_DOWNWARD);
    CHECK_EQ(long_one - LDBL_MIN < 1, direction == FE_DOWNWARD || direction == FE_TOWARDZERO);
}

static void directions(void)
{
    static const int each[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST};
    for (int index = 0; index < 4; index++) {
        CHECK_EQ(fesetround(each[index]), 0);
        CHECK(fesetround(1) != 0);
        check_direction(each[index]);
    }
}

static void saved_environments(void)
{
    fenv_t saved;
    feclearexcept(FE_ALL_EXCEPT);
    fesetround(FE_UPWARD);
    long_sink = long_one / long_zero;
    CHECK_EQ(fegetenv(&saved), 0);
    CHECK_EQ(fesetenv(FE_DFL_ENV), 0);
    CHECK_EQ(fetestexcept(FE_ALL_EXCEPT), 0);
    check_direction(FE_TONEAREST);
    CHECK_EQ(fesetenv(&saved), 0);
    CHECK_EQ(fetestexcept(FE_ALL_EXCEPT), FE_DIVBYZERO);

    CHECK_EQ(feholdexcept(&saved), 0);
    CHECK_EQ(fetestexcept(FE_ALL_EXCEPT), 0);
    fesetround(FE_DOWNWARD);
    sink = zero / zero;
    CHECK_EQ(feupdateenv(&saved), 0);
    CHECK_EQ(fetestexcept(FE_ALL_EXCEPT), FE_DIVBYZERO | FE_INVALID);
    check_direction(FE_UPWARD);

    femode_t modes;
    CHECK_EQ(fegetmode(&modes), 0);
    CHECK_EQ(fesetmode(FE_DFL_MODE), 0);
    CHECK(fetestexcept(FE_DIVBYZERO));
    check_direction(FE_TONEAREST);
    CHECK_EQ(fesetmode(&modes), 0);
    check_direction(FE_UPWARD);
    fesetenv(FE_DFL_ENV);
}

static int traps_in_child(int operation)
{
    pid_t child = fork();
    if (child == 0) {
        signal(SIGFPE, _exit);
        if (operation == 0)
            sink = one / zero;
        else if (operation == 1)
            long_sink = long_one / long_zero;
        else if (operation == 2)
            sink = log(zero);
        else
            feraiseexcept(FE_DIVBYZERO);
        _exit(long_one + long_one != 2);
    }
    int status;
    CHECK_EQ(waitpid(child, &status, 0), child);
    return WEXITSTATUS(status) == SIGFPE;
}

static void traps(void)
{
    CHECK_EQ(fegetexcept(), 0);
    if (feenableexcept(FE_DIVBYZERO | FE_OVERFLOW) == -1) {
        CHECK_EQ(fegetexcept(), 0);
        SKIP("this processor can't trap floating-point exceptions");
        return;
    }
    CHECK_EQ(fedisableexcept(FE_OVERFLOW), FE_DIVBYZERO | FE_OVERFLOW);
    for (int operation = 0; operation < 4; operation++)
        CHECK(traps_in_child(operation));
    fenv_t saved;
    feholdexcept(&saved);
    for (int operation = 0; operation < 4; operation++)
        CHECK(!traps_in_child(operation));
    fesetenv(&saved);
    CHECK_EQ(fegetexcept(), FE_DIVBYZERO);
    fesetenv(FE_NOMASK_ENV);
    CHECK_EQ(fedisableexcept(FE_ALL_EXCEPT), FE_ALL_EXCEPT);
}

int main(void)
{
    flags();
    directions();
    saved_environments();
    traps();
    return 0;
}
