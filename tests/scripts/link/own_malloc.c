/* The library allocates with the program's own malloc. */
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Alignas(16) char arena[1 << 20];
static size_t used;
static int frees;

static int is_ours(const void *block)
{
    return (size_t)block - (size_t)arena < used;
}

void *malloc(size_t size)
{
    if (size > sizeof arena / 2 || used > sizeof arena / 4)
        return NULL;
    void *block = arena + used;
    used += (size + 16) & ~(size_t)15;
    return block;
}

void *calloc(size_t count, size_t size)
{
    return malloc(count * size);
}

void *realloc(void *old, size_t size)
{
    void *block = malloc(size);
    return old && block ? memmove(block, old, size) : block;
}

void free(void *block)
{
    if (block && !is_ours(block))
        abort();
    frees += block != NULL;
}

int main(void)
{
    char *copy = strdup("text");
    FILE *file = fopen("/dev/null", "r");
    printf("strdup %d, fopen %d, ", is_ours(copy), is_ours(file));
    fclose(file);
    printf("freed %d\n", frees > 0);
}
