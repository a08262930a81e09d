#define _GNU_SOURCE
#include "process/child.h"

static void membership(void)
{
    sigset_t empty, full, set;
    memset(&empty, 0xff, sizeof empty);
    CHECK_EQ(sigemptyset(&empty), 0);
    CHECK_EQ(sigfillset(&full), 0);
    CHECK_EQ(SIGRTMIN, 34);
    CHECK_EQ(SIGRTMAX, 64);
    for (int signal = 1; signal <= SIGRTMAX; signal++) {
        int is_public = signal != 32 && signal != 33;
        CHECK_EQ(sigismember(&empty, signal), 0);
        CHECK_EQ(sigismember(&full, signal), is_public);
        if (!is_public)
            continue;
        set = empty;
        CHECK_EQ(sigaddset(&set, signal), 0);
        for (int other = 1; other <= SIGRTMAX; other++)
            CHECK_EQ(sigismember(&set, other), other == signal);
        set = full;
        CHECK_EQ(sigdelset(&set, signal), 0);
        for (int other = 1; other < 32; other++)
            CHECK_EQ(sigismember(&set, other), other != signal);
    }
}

static void errors(void)
{
    sigset_t set = only(SIGINT), *volatile none = 0;
    static const int invalid[] = {0, -1, 65, 1024, -2147483647 - 1};
    for (unsigned index = 0; index < sizeof invalid / sizeof *invalid; index++) {
        CHECK_FAILS(sigaddset(&set, invalid[index]), EINVAL);
        CHECK_FAILS(sigdelset(&set, invalid[index]), EINVAL);
        CHECK_FAILS(sigismember(&set, invalid[index]), EINVAL);
    }
    CHECK_FAILS(sigaddset(&set, 32), EINVAL);
    CHECK_FAILS(sigdelset(&set, 33), EINVAL);
    CHECK_FAILS(sigemptyset(none), EINVAL);
    CHECK_FAILS(sigfillset(none), EINVAL);
    CHECK_FAILS(sigaddset(none, SIGINT), EINVAL);
    CHECK_FAILS(sigdelset(none, SIGINT), EINVAL);
    CHECK_FAILS(sigismember(none, SIGINT), EINVAL);
#ifdef __KEEL__
    CHECK_FAILS(sigfillset(bad_address()), EINVAL);
    CHECK_FAILS(sigfillset((sigset_t *)-8L), EINVAL);
#endif
    static sigset_t off_the_stack;
    CHECK_EQ(sigfillset(&off_the_stack), 0);
    CHECK_EQ(sigismember(&off_the_stack, SIGHUP), 1);
}

static void algebra(void)
{
    sigset_t first = only(SIGINT), second = only(SIGRTMAX), result;
    CHECK_EQ(sigorset(&result, &first, &second), 0);
    CHECK(sigismember(&result, SIGINT) && sigismember(&result, SIGRTMAX));
    CHECK_EQ(sigandset(&result, &result, &first), 0);
    CHECK(sigismember(&result, SIGINT) && !sigismember(&result, SIGRTMAX) && !sigisemptyset(&result));
    CHECK_EQ(sigandset(&result, &first, &second), 0);
    CHECK_EQ(sigisemptyset(&result), 1);
}

static void names(void)
{
#ifdef __KEEL__
    char name[SIG2STR_MAX];
    int number;
    for (int signal = 1; signal <= SIGRTMAX; signal += signal == 31 ? 3 : 1) {
        CHECK_EQ(sig2str(signal, name), 0);
        CHECK_EQ(str2sig(name, &number), 0);
        CHECK_EQ(number, signal);
    }
    CHECK_STR((sig2str(SIGTERM, name), name), "TERM");
    CHECK_STR((sig2str(SIGRTMIN, name), name), "RTMIN");
    CHECK_STR((sig2str(SIGRTMIN + 15, name), name), "RTMIN+15");
    CHECK_STR((sig2str(SIGRTMAX - 14, name), name), "RTMAX-14");
    CHECK_STR((sig2str(SIGRTMAX, name), name), "RTMAX");
    CHECK(sig2str(-1, name) == -1 && sig2str(32, name) == -1 && sig2str(65, name) == -1);
    CHECK_STR((sig2str(0, name), name), "EXIT");
    CHECK(str2sig("0", &number) == 0 && number == 0);
    CHECK_EQ((str2sig("9", &number), number), SIGKILL);
    CHECK_EQ((str2sig("EXIT", &number), number), 0);
    CHECK_EQ((str2sig("CLD", &number), number), SIGCHLD);
    CHECK_EQ((str2sig("RTMIN+29", &number), number), SIGRTMAX - 1);
    static const char *const unknown[] = {"", "SIGINT", "int", "-1", "65", "RTMIN+", "RTMIN+31", "RTMAX-40", "99999999999"};
    for (unsigned index = 0; index < sizeof unknown / sizeof *unknown; index++)
        CHECK_EQ(str2sig(unknown[index], &number), -1);
#endif
}

int main(void)
{
    membership();
    errors();
    algebra();
    names();
}
