/* Stacks of objects. The program defines obstack_chunk_alloc and obstack_chunk_free before it uses obstack_init. */
#ifndef _OBSTACK_H
#define _OBSTACK_H 1

#include <features.h>
#include <stddef.h>
#include <string.h>

struct _obstack_chunk {
    char *limit;
    struct _obstack_chunk *prev;
    char contents[4];
};

struct obstack {
    long chunk_size;
    struct _obstack_chunk *chunk;
    char *object_base;
    char *next_free;
    char *chunk_limit;
    union {
        ptrdiff_t tempint;
        void *tempptr;
    } temp;
    int alignment_mask;
    struct _obstack_chunk *(*chunkfun)(void *, long);
    void (*freefun)(void *, struct _obstack_chunk *);
    void *extra_arg;
    unsigned use_extra_arg : 1;
    unsigned maybe_empty_object : 1;
    unsigned alloc_failed : 1;
};

__BEGIN_DECLS

extern void (*obstack_alloc_failed_handler)(void);
extern int obstack_exit_failure;

int _obstack_begin(struct obstack *, int, int, void *(*)(long), void (*)(void *));
int _obstack_begin_1(struct obstack *, int, int, void *(*)(void *, long), void (*)(void *, void *), void *);
void _obstack_newchunk(struct obstack *, int);
int _obstack_memory_used(struct obstack *);
void obstack_free(struct obstack *, void *);

__END_DECLS

/* Going through this type converts a function pointer without a warning. */
#define __OBSTACK_CAST(type, function) ((type)(void (*)(void))(function))

#define obstack_specify_allocation(stack, size, alignment, allocate, release)         \
    _obstack_begin(stack, size, alignment, __OBSTACK_CAST(void *(*)(long), allocate), \
                   __OBSTACK_CAST(void (*)(void *), release))
#define obstack_specify_allocation_with_arg(stack, size, alignment, allocate, release, argument) \
    _obstack_begin_1(stack, size, alignment, __OBSTACK_CAST(void *(*)(void *, long), allocate),  \
                     __OBSTACK_CAST(void (*)(void *, void *), release), argument)
#define obstack_begin(stack, size) obstack_specify_allocation(stack, size, 0, obstack_chunk_alloc, obstack_chunk_free)
#define obstack_init(stack) obstack_begin(stack, 0)
#define obstack_chunkfun(stack, allocate) \
    ((stack)->chunkfun = __OBSTACK_CAST(struct _obstack_chunk *(*)(void *, long), allocate))
#define obstack_freefun(stack, release) \
    ((stack)->freefun = __OBSTACK_CAST(void (*)(void *, struct _obstack_chunk *), release))

#define obstack_base(stack) ((void *)(stack)->object_base)
#define obstack_next_free(stack) ((stack)->next_free)
#define obstack_chunk_size(stack) ((stack)->chunk_size)
#define obstack_alignment_mask(stack) ((stack)->alignment_mask)
#define obstack_memory_used(stack) _obstack_memory_used(stack)
#define obstack_blank_fast(stack, size) ((stack)->next_free += (size))
#define obstack_1grow_fast(stack, byte) (*(stack)->next_free++ = (byte))

static __inline unsigned obstack_object_size(const struct obstack *__stack)
{
    return (unsigned)(__stack->next_free - __stack->object_base);
}

static __inline unsigned obstack_room(const struct obstack *__stack)
{
    return (unsigned)(__stack->chunk_limit - __stack->next_free);
}

static __inline char *__obstack_align(const struct obstack *__stack, char *__place)
{
    return __place + (-(size_t)__place & (size_t)__stack->alignment_mask);
}

static __inline int obstack_empty_p(const struct obstack *__stack)
{
    return !__stack->chunk->prev && __stack->next_free == __obstack_align(__stack, __stack->chunk->contents);
}

/* A size that an int can't hold is passed on as one that is sure to fail. */
static __inline void obstack_make_room(struct obstack *__stack, ptrdiff_t __size)
{
    if (__stack->chunk_limit - __stack->next_free < __size)
        _obstack_newchunk(__stack, __size > __INT_MAX__ ? -1 : (int)__size);
}

/* A negative size shrinks the object. */
static __inline void obstack_blank(struct obstack *__stack, ptrdiff_t __size)
{
    obstack_make_room(__stack, __size);
    __stack->next_free += __size;
}

static __inline void __obstack_append(struct obstack *__stack, const void *__bytes, size_t __size)
{
    __builtin_memcpy(__stack->next_free, __bytes, __size);
    __stack->next_free += __size;
}

static __inline void obstack_grow(struct obstack *__stack, const void *__bytes, ptrdiff_t __size)
{
    obstack_make_room(__stack, __size);
    __obstack_append(__stack, __bytes, (size_t)__size);
}

static __inline void obstack_1grow(struct obstack *__stack, int __byte)
{
    obstack_make_room(__stack, 1);
    *__stack->next_free++ = (char)__byte;
}

static __inline void obstack_grow0(struct obstack *__stack, const void *__bytes, ptrdiff_t __size)
{
    obstack_grow(__stack, __bytes, __size);
    obstack_1grow(__stack, 0);
}

static __inline void obstack_ptr_grow(struct obstack *__stack, const void *__pointer)
{
    obstack_grow(__stack, &__pointer, sizeof __pointer);
}

static __inline void obstack_int_grow(struct obstack *__stack, int __number)
{
    obstack_grow(__stack, &__number, sizeof __number);
}

static __inline void obstack_ptr_grow_fast(struct obstack *__stack, const void *__pointer)
{
    __obstack_append(__stack, &__pointer, sizeof __pointer);
}

static __inline void obstack_int_grow_fast(struct obstack *__stack, int __number)
{
    __obstack_append(__stack, &__number, sizeof __number);
}

static __inline void *obstack_finish(struct obstack *__stack)
{
    char *__object = __stack->object_base, *__next = __obstack_align(__stack, __stack->next_free);
    if (__stack->next_free == __object)
        __stack->maybe_empty_object = 1;
    __stack->object_base = __stack->next_free = __next < __stack->chunk_limit ? __next : __stack->chunk_limit;
    return __object;
}

static __inline void *obstack_alloc(struct obstack *__stack, ptrdiff_t __size)
{
    obstack_blank(__stack, __size);
    return obstack_finish(__stack);
}

static __inline void *obstack_copy(struct obstack *__stack, const void *__bytes, ptrdiff_t __size)
{
    obstack_grow(__stack, __bytes, __size);
    return obstack_finish(__stack);
}

static __inline void *obstack_copy0(struct obstack *__stack, const void *__bytes, ptrdiff_t __size)
{
    obstack_grow0(__stack, __bytes, __size);
    return obstack_finish(__stack);
}

#endif
