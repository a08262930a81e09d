#define _GNU_SOURCE
#include "process/child.h"
#include <obstack.h>
#include <stdio.h>
#include <stdlib.h>

#define obstack_chunk_alloc malloc
#define obstack_chunk_free free

static void *counted_allocate(void *live, long size)
{
    ++*(int *)live;
    return malloc(size);
}

static void counted_release(void *live, void *chunk)
{
    --*(int *)live;
    free(chunk);
}

static void *refuse(long size)
{
    return size > 10000 ? 0 : malloc(size);
}

static void growing(void)
{
    struct obstack stack;
    obstack_init(&stack);
    CHECK(obstack_empty_p(&stack));
    char *first = obstack_copy0(&stack, "first!", 5);
    for (int index = 0; index < 10000; index++)
        obstack_int_grow(&stack, index);
    obstack_blank(&stack, -4);
    CHECK_EQ(obstack_object_size(&stack), 39996);
    int *numbers = obstack_finish(&stack);
    CHECK(numbers[0] == 0 && numbers[9998] == 9998 && (size_t)numbers % 16 == 0);
    CHECK(obstack_memory_used(&stack) > 40000 && !obstack_empty_p(&stack));

    CHECK_EQ(obstack_printf(&stack, "%s %9000d", first, 7), 9006);
    obstack_1grow(&stack, 0);
    char *text = obstack_finish(&stack);
    CHECK(strlen(text) == 9006 && strncmp(text, "first  ", 7) == 0 && text[9005] == '7');
    obstack_free(&stack, first);
    CHECK(obstack_empty_p(&stack) && obstack_alloc(&stack, 1) == first);
    obstack_free(&stack, 0);
}

static void own_allocator(void)
{
    struct obstack stack;
    int live = 0;
    obstack_specify_allocation_with_arg(&stack, 256, 64, counted_allocate, counted_release, &live);
    /* An empty object keeps its chunk alive, to be freed back to. */
    void *mark = obstack_alloc(&stack, 0);
    for (int index = 0; index < 20; index++)
        CHECK_EQ((size_t)memset(obstack_alloc(&stack, 300), 1, 300) % 64, 0);
    CHECK(live > 10);
    obstack_free(&stack, mark);
    CHECK_EQ(live, 1);
    obstack_free(&stack, 0);
    CHECK_EQ(live, 0);

    obstack_specify_allocation(&stack, 0, 0, refuse, free);
    CHECK_STR(OUTPUT_OF(obstack_exit_failure = 5; obstack_blank(&stack, 20000)), "memory exhausted\n");
    CHECK_EQ(last_status, 5 << 8);
    CHECK_DIES(CHILD(obstack_alloc_failed_handler = abort; obstack_blank(&stack, 20000)), SIGABRT);
}

int main(void)
{
    growing();
    own_allocator();
}
