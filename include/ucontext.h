#ifndef _UCONTEXT_H
#define _UCONTEXT_H 1

#include <sys/ucontext.h>

__BEGIN_DECLS

int getcontext(ucontext_t *) __THROW __KEEL_RETURNS_TWICE;
int setcontext(const ucontext_t *) __THROW;
int swapcontext(ucontext_t *__restrict, const ucontext_t *__restrict) __THROW;
void makecontext(ucontext_t *, void (*)(void), int, ...) __THROW;

__END_DECLS

#endif
