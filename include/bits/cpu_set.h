/* Sets of processors, for sched.h and pthread.h. */
#ifndef _BITS_CPU_SET_H
#define _BITS_CPU_SET_H 1

#include <bits/size_t.h>
#include <features.h>

#define __CPU_SETSIZE 1024
#define __NCPUBITS (8 * sizeof(__cpu_mask))

typedef unsigned long __cpu_mask;
typedef struct {
    __cpu_mask __bits[__CPU_SETSIZE / __NCPUBITS];
} cpu_set_t;

#if __KEEL_GNU
__BEGIN_DECLS
int __sched_cpucount(size_t, const cpu_set_t *) __THROW;
cpu_set_t *__sched_cpualloc(size_t) __THROW;
void __sched_cpufree(cpu_set_t *) __THROW;
__END_DECLS

/* An allocated set may be longer or shorter than the type, so these go through a plain pointer. */
__KEEL_INLINE int __cpu_is_set(size_t __cpu, size_t __size, const void *__set)
{
    return __cpu / 8 < __size && (((const __cpu_mask *)__set)[__cpu / 64] >> __cpu % 64 & 1);
}

__KEEL_INLINE void __cpu_assign(size_t __cpu, size_t __size, void *__set, __cpu_mask __bit)
{
    if (__cpu / 8 < __size) {
        __cpu_mask *__word = (__cpu_mask *)__set + __cpu / 64;
        *__word = (*__word & ~(1UL << __cpu % 64)) | __bit << __cpu % 64;
    }
}

#define __CPU_COMBINE(size, to, left, right, operation)                                         \
    (__extension__({                                                                            \
        cpu_set_t *__to = (to);                                                                 \
        const __cpu_mask *__left = (left)->__bits, *__right = (right)->__bits;                  \
        size_t __index = (size) / sizeof(__cpu_mask);                                           \
        while (__index--)                                                                       \
            ((__cpu_mask *)(void *)__to)[__index] = __left[__index] operation __right[__index]; \
        __to;                                                                                   \
    }))

#define CPU_SETSIZE __CPU_SETSIZE
#define CPU_ALLOC_SIZE(count) (((count) + __NCPUBITS - 1) / __NCPUBITS * sizeof(__cpu_mask))
#define CPU_ALLOC(count) __sched_cpualloc(count)
#define CPU_FREE(set) __sched_cpufree(set)

#define CPU_ZERO_S(size, set) ((void)__builtin_memset(set, 0, size))
#define CPU_SET_S(cpu, size, set) __cpu_assign(cpu, size, set, 1)
#define CPU_CLR_S(cpu, size, set) __cpu_assign(cpu, size, set, 0)
#define CPU_ISSET_S(cpu, size, set) __cpu_is_set(cpu, size, set)
#define CPU_COUNT_S(size, set) __sched_cpucount(size, set)
#define CPU_EQUAL_S(size, left, right) (__builtin_memcmp(left, right, size) == 0)
#define CPU_AND_S(size, to, left, right) __CPU_COMBINE(size, to, left, right, &)
#define CPU_OR_S(size, to, left, right) __CPU_COMBINE(size, to, left, right, |)
#define CPU_XOR_S(size, to, left, right) __CPU_COMBINE(size, to, left, right, ^)

#define CPU_ZERO(set) CPU_ZERO_S(sizeof(cpu_set_t), set)
#define CPU_SET(cpu, set) CPU_SET_S(cpu, sizeof(cpu_set_t), set)
#define CPU_CLR(cpu, set) CPU_CLR_S(cpu, sizeof(cpu_set_t), set)
#define CPU_ISSET(cpu, set) CPU_ISSET_S(cpu, sizeof(cpu_set_t), set)
#define CPU_COUNT(set) CPU_COUNT_S(sizeof(cpu_set_t), set)
#define CPU_EQUAL(left, right) CPU_EQUAL_S(sizeof(cpu_set_t), left, right)
#define CPU_AND(to, left, right) CPU_AND_S(sizeof(cpu_set_t), to, left, right)
#define CPU_OR(to, left, right) CPU_OR_S(sizeof(cpu_set_t), to, left, right)
#define CPU_XOR(to, left, right) CPU_XOR_S(sizeof(cpu_set_t), to, left, right)
#endif

#endif
