/* No stack is executable, and a jmp_buf gives away neither the stack's address nor the code's. */
#include "thread/support.h"
#include <setjmp.h>
#include <stdio.h>

static void *stack_is_not_executable(void *unused)
{
    char line[512], access[5];
    uintptr_t start, end, here = (uintptr_t)line;
    FILE *mappings = fopen("/proc/self/maps", "r");
    do
        CHECK(fgets(line, sizeof line, mappings) && sscanf(line, "%lx-%lx %4s", &start, &end, access) == 3);
    while (here < start || here >= end);
    CHECK_STR(access, "rw-p");
    fclose(mappings);
    return unused;
}

static int is_near(uintptr_t word, uintptr_t address)
{
    return word - address + 4096 < 8192;
}

__attribute__((noinline)) static void saved_pointers_are_mangled(void)
{
#ifdef __x86_64__
    enum { STACK_POINTER = 6, RETURN_ADDRESS = 7 };
#else
    enum { STACK_POINTER = 13, RETURN_ADDRESS = 11 };
#endif
    jmp_buf buffer;
    uintptr_t words[14];
    if (setjmp(buffer))
        return;
    memcpy(words, buffer, sizeof words);
    CHECK(!is_near(words[STACK_POINTER], (uintptr_t)words));
    CHECK(!is_near(words[RETURN_ADDRESS], (uintptr_t)saved_pointers_are_mangled));
    longjmp(buffer, 1);
}

int main(void)
{
    stack_is_not_executable(NULL);
    in_thread(stack_is_not_executable, NULL);
    saved_pointers_are_mangled();
}
