/* Attributes, and the properties of running threads. */
#include "support.h"

static sem_t go;

static void *wait_to_go(void *argument)
{
    await(&go);
    return argument;
}

static void test_values(void)
{
    pthread_attr_t attributes;
    struct sched_param parameters = {5};
    OK(pthread_attr_init(&attributes));
    CHECK_ATTRIBUTE(pthread_attr, detachstate, &attributes, PTHREAD_CREATE_JOINABLE, PTHREAD_CREATE_DETACHED, 2);
    CHECK_ATTRIBUTE(pthread_attr, inheritsched, &attributes, PTHREAD_INHERIT_SCHED, PTHREAD_EXPLICIT_SCHED, -1);
    CHECK_ATTRIBUTE(pthread_attr, scope, &attributes, PTHREAD_SCOPE_SYSTEM, PTHREAD_SCOPE_SYSTEM, 9);
    CHECK_EQ(pthread_attr_setscope(&attributes, PTHREAD_SCOPE_PROCESS), ENOTSUP);
    CHECK_EQ(pthread_attr_setschedparam(&attributes, &parameters), EINVAL);
    CHECK_ATTRIBUTE(pthread_attr, schedpolicy, &attributes, SCHED_OTHER, SCHED_RR, 257);
    OK(pthread_attr_setschedparam(&attributes, &parameters));
    parameters.sched_priority = 0;
    OK(pthread_attr_getschedparam(&attributes, &parameters));
    CHECK_EQ(parameters.sched_priority, 5);
    OK(pthread_attr_destroy(&attributes));

    CHECK_EQ(pthread_setconcurrency(-1), EINVAL);
    OK(pthread_setconcurrency(3));
    CHECK_EQ(pthread_getconcurrency(), 3);
}

static void *own_processor(UNUSED void *argument)
{
    cpu_set_t set;
    unsigned processor, node;
    OK(sched_getaffinity(0, sizeof set, &set));
    CHECK_EQ(CPU_COUNT(&set), 1);
    OK(getcpu(&processor, &node));
    CHECK(CPU_ISSET(processor, &set) && sched_getcpu() == (int)processor);
    return (void *)(long)processor;
}

static void *never_run(UNUSED void *argument)
{
    abort();
}

static void test_affinity(void)
{
    pthread_t thread;
    pthread_attr_t attributes;
    cpu_set_t set, found;
    int processor = sched_getcpu();
    OK(pthread_attr_init(&attributes));
    OK(pthread_attr_getaffinity_np(&attributes, sizeof found, &found));
    CHECK_EQ(CPU_COUNT(&found), CPU_SETSIZE);

    CPU_ZERO(&set);
    CPU_SET(CPU_SETSIZE - 1, &set);
    OK(pthread_attr_setaffinity_np(&attributes, sizeof set, &set));
    CHECK_EQ(pthread_attr_getaffinity_np(&attributes, 8, &found), EINVAL);
    CHECK_EQ(pthread_create(&thread, &attributes, never_run, NULL), EINVAL);

    CPU_ZERO(&set);
    CPU_SET(processor, &set);
    OK(pthread_attr_setaffinity_np(&attributes, sizeof set, &set));
    OK(pthread_create(&thread, &attributes, own_processor, NULL));
    CHECK_EQ((long)join(thread), processor);
    OK(pthread_attr_destroy(&attributes));

    thread = start(wait_to_go, NULL);
    OK(pthread_setaffinity_np(thread, sizeof set, &set));
    memset(&found, 0xff, sizeof found);
    OK(pthread_getaffinity_np(thread, sizeof found, &found));
    CHECK(CPU_EQUAL(&set, &found));
    OK(sem_post(&go));
    join(thread);
}

static void test_cpu_sets(void)
{
    size_t size = CPU_ALLOC_SIZE(2000);
    cpu_set_t *left = CPU_ALLOC(2000), *right = CPU_ALLOC(2000), *both = CPU_ALLOC(2000);
    CHECK_EQ(size, 256);
    CPU_ZERO_S(size, left);
    CPU_ZERO_S(size, right);
    CPU_SET_S(1999, size, left);
    CPU_SET_S(3, size, left);
    CPU_SET_S(9999, size, left);
    CPU_SET_S(1999, size, right);
    CPU_SET_S(64, size, right);
    CPU_AND_S(size, both, left, right);
    CHECK(CPU_COUNT_S(size, both) == 1 && CPU_ISSET_S(1999, size, both) && !CPU_ISSET_S(9999, size, both));
    CPU_OR_S(size, both, left, right);
    CHECK_EQ(CPU_COUNT_S(size, both), 3);
    CPU_XOR_S(size, both, both, right);
    CPU_CLR_S(1999, size, left);
    CHECK(CPU_EQUAL_S(size, both, left));
    CPU_FREE(left);
    CPU_FREE(right);
    CPU_FREE(both);
}

static void test_scheduling(void)
{
    int policy;
    struct sched_param parameters = {0};
    struct timespec interval;
    CHECK(sched_get_priority_min(SCHED_FIFO) == 1 && sched_get_priority_max(SCHED_FIFO) == 99);
    CHECK_FAILS(sched_get_priority_max(-1), EINVAL);
    OK(sched_setscheduler(0, sched_getscheduler(0), &parameters));
    OK(sched_setparam(0, &parameters));
    OK(sched_getparam(0, &parameters));
    OK(sched_rr_get_interval(0, &interval));

    pthread_t thread = start(wait_to_go, NULL);
    OK(pthread_setschedparam(thread, SCHED_BATCH, &parameters));
    OK(pthread_setschedprio(thread, 0));
    CHECK_EQ(pthread_setschedprio(thread, 5), EINVAL);
    OK(pthread_getschedparam(thread, &policy, &parameters));
    CHECK(policy == SCHED_BATCH && parameters.sched_priority == 0 && sched_getscheduler(0) != SCHED_BATCH);
    OK(sem_post(&go));
    join(thread);

    pthread_attr_t attributes;
    OK(pthread_attr_init(&attributes));
    OK(pthread_attr_setinheritsched(&attributes, PTHREAD_EXPLICIT_SCHED));
    OK(pthread_attr_setschedpolicy(&attributes, SCHED_RR));
    OK(pthread_attr_setschedparam(&attributes, &(struct sched_param){3}));
    int error = pthread_create(&thread, &attributes, wait_to_go, NULL);
    if (error == EPERM)
        return SKIP("real-time policies need privilege");
    OK(error);
    OK(pthread_getschedparam(thread, &policy, &parameters));
    CHECK(policy == SCHED_RR && parameters.sched_priority == 3);
    OK(sem_post(&go));
    join(thread);
}

static void test_name_and_clock(pthread_t thread)
{
    char name[16];
    clockid_t clock;
    struct timespec time;
    OK(pthread_setname_np(thread, "fifteen letters"));
    CHECK_EQ(pthread_setname_np(thread, "sixteen letters!"), ERANGE);
    CHECK_EQ(pthread_getname_np(thread, name, 15), ERANGE);
    OK(pthread_getname_np(thread, name, sizeof name));
    CHECK_STR(name, "fifteen letters");
    OK(pthread_setname_np(thread, "short"));
    OK(pthread_getname_np(thread, name, sizeof name));
    CHECK_STR(name, "short");
    OK(pthread_getcpuclockid(thread, &clock));
    OK(clock_gettime(clock, &time));
    CHECK(has_passed(CLOCK_PROCESS_CPUTIME_ID, time));
}

int main(void)
{
    OK(sem_init(&go, 0, 0));
    test_name_and_clock(pthread_self());
    test_values();
    test_affinity();
    test_cpu_sets();
    test_scheduling();
    pthread_t thread = start(wait_to_go, NULL);
    test_name_and_clock(thread);
    OK(sem_post(&go));
    join(thread);
    return 0;
}
