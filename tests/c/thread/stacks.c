/* Sizes, guards and reuse of stacks. */
#include "support.h"
#include <sys/resource.h>

static _Thread_local char large[300000];

struct stack {
    char *start;
    size_t size, guard;
};

static void *describe_stack(void *result)
{
    struct stack *stack = result;
    pthread_attr_t attributes;
    OK(pthread_getattr_np(pthread_self(), &attributes));
    OK(pthread_attr_getstack(&attributes, (void **)&stack->start, &stack->size));
    OK(pthread_attr_getguardsize(&attributes, &stack->guard));
    OK(pthread_attr_destroy(&attributes));
    CHECK((uintptr_t)&attributes - (uintptr_t)stack->start < stack->size);
    return NULL;
}

static void run_with(pthread_attr_t *attributes, void *(*routine)(void *), void *argument)
{
    pthread_t thread;
    OK(pthread_create(&thread, attributes, routine, argument));
    join(thread);
}

static void *use_stack(void *size)
{
    char block[(size_t)size];
    memset(block, 1, sizeof block);
    memset(large, 1, sizeof large);
    return NULL;
}

static void *write_below_stack(void *argument)
{
    struct stack stack;
    describe_stack(&stack);
    ((volatile char *)stack.start)[-1] = 1;
    return argument;
}

static void test_defaults(void)
{
    struct rlimit limit;
    struct stack stack;
    OK(getrlimit(RLIMIT_STACK, &limit));
    describe_stack(&stack);
    CHECK(stack.size >= 1 << 20 && stack.size <= limit.rlim_cur);
    in_thread(describe_stack, &stack);
    CHECK(limit.rlim_cur == RLIM_INFINITY || stack.size == limit.rlim_cur);
    CHECK(stack.guard >= (size_t)getpagesize());
    in_thread(use_stack, (void *)(stack.size - (1 << 19)));

    pid_t child = fork();
    if (child == 0) {
        OK(setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0}));
        close(STDERR_FILENO);
        _exit(in_thread(write_below_stack, NULL) != NULL);
    }
    CHECK_EQ(WTERMSIG(status_of(child)), SIGSEGV);
}

static void test_chosen_stacks(void)
{
    pthread_t thread;
    pthread_attr_t attributes;
    struct stack stack;
    OK(pthread_attr_init(&attributes));
    CHECK_EQ(pthread_attr_setstacksize(&attributes, PTHREAD_STACK_MIN - 1), EINVAL);
    CHECK_EQ(pthread_attr_setstack(&attributes, &stack, PTHREAD_STACK_MIN - 1), EINVAL);
    OK(pthread_attr_setstacksize(&attributes, PTHREAD_STACK_MIN));
#ifdef __KEEL__
    run_with(&attributes, use_stack, (void *)(PTHREAD_STACK_MIN - 2400L));
#endif
    OK(pthread_attr_setstacksize(&attributes, (size_t)1 << 60));
    CHECK_EQ(pthread_create(&thread, &attributes, identity, NULL), EAGAIN);
    OK(pthread_attr_setstacksize(&attributes, 1 << 20));
    OK(pthread_attr_setguardsize(&attributes, SIZE_MAX));
    CHECK_EQ(pthread_create(&thread, &attributes, identity, NULL), EINVAL);
    OK(pthread_attr_setguardsize(&attributes, 1 << 17));
    run_with(&attributes, describe_stack, &stack);
    CHECK(stack.size >= 1 << 20 && stack.guard == 1 << 17);

    char *own = malloc(1 << 20);
    OK(pthread_attr_setstack(&attributes, own, 1 << 20));
    run_with(&attributes, describe_stack, &stack);
    CHECK(stack.start == own && stack.size == 1 << 20);
    CHECK_EQ(pthread_setattr_default_np(&attributes), EINVAL);
    free(own);
    OK(pthread_attr_destroy(&attributes));
}

static void test_chosen_default(void)
{
    pthread_attr_t attributes;
    struct stack stack;
    OK(pthread_getattr_default_np(&attributes));
    OK(pthread_attr_setstacksize(&attributes, 20 << 20));
    OK(pthread_setattr_default_np(&attributes));
    OK(pthread_attr_destroy(&attributes));
    in_thread(describe_stack, &stack);
    CHECK_EQ(stack.size, 20 << 20);
    OK(pthread_attr_init(&attributes));
    OK(pthread_attr_getstacksize(&attributes, &stack.size));
    CHECK_EQ(stack.size, 20 << 20);
}

int main(void)
{
    test_defaults();
    test_chosen_stacks();
    test_chosen_default();
    return 0;
}
