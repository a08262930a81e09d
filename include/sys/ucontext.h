#ifndef _SYS_UCONTEXT_H
#define _SYS_UCONTEXT_H 1

#include <bits/sigset.h>
#include <bits/stack_t.h>
#include <bits/types.h>

typedef __sigset_t sigset_t;

/* Register names are the program's own in the strict modes. */
#if __KEEL_BSD
#define __KEEL_REGISTER(name) name
#else
#define __KEEL_REGISTER(name) __##name
#endif

#ifdef __x86_64__
__extension__ typedef long long greg_t;
typedef greg_t gregset_t[23];
#if __KEEL_BSD
#define NGREG 23
#endif

#if __KEEL_GNU
#define REG_R8 0
#define REG_R9 1
#define REG_R10 2
#define REG_R11 3
#define REG_R12 4
#define REG_R13 5
#define REG_R14 6
#define REG_R15 7
#define REG_RDI 8
#define REG_RSI 9
#define REG_RBP 10
#define REG_RBX 11
#define REG_RDX 12
#define REG_RAX 13
#define REG_RCX 14
#define REG_RSP 15
#define REG_RIP 16
#define REG_EFL 17
#define REG_CSGSFS 18
#define REG_ERR 19
#define REG_TRAPNO 20
#define REG_OLDMASK 21
#define REG_CR2 22
#endif

struct _libc_fpxreg {
    unsigned short __KEEL_REGISTER(significand)[4], __KEEL_REGISTER(exponent), __reserved[3];
};

struct _libc_xmmreg {
    __uint32_t __KEEL_REGISTER(element)[4];
};

typedef struct _libc_fpstate {
    __uint16_t __KEEL_REGISTER(cwd), __KEEL_REGISTER(swd), __KEEL_REGISTER(ftw), __KEEL_REGISTER(fop);
    __uint64_t __KEEL_REGISTER(rip), __KEEL_REGISTER(rdp);
    __uint32_t __KEEL_REGISTER(mxcsr), __KEEL_REGISTER(mxcr_mask);
    struct _libc_fpxreg _st[8];
    struct _libc_xmmreg _xmm[16];
    __uint32_t __reserved[24];
} *fpregset_t;

typedef struct {
    gregset_t __KEEL_REGISTER(gregs);
    fpregset_t __KEEL_REGISTER(fpregs);
    unsigned long __reserved1[8];
} mcontext_t;

typedef struct ucontext_t {
    unsigned long __KEEL_REGISTER(uc_flags);
    struct ucontext_t *uc_link;
    stack_t uc_stack;
    mcontext_t uc_mcontext;
    sigset_t uc_sigmask;
    struct _libc_fpstate __fpregs_mem;
    unsigned long __ssp[4];
} ucontext_t;

#else
#if __KEEL_BSD
#include <sys/procfs.h>

typedef elf_greg_t greg_t;
typedef elf_gregset_t gregset_t;
typedef elf_fpregset_t fpregset_t;
#endif

__extension__ typedef struct {
    unsigned long long __KEEL_REGISTER(fault_address), __KEEL_REGISTER(regs)[31];
    unsigned long long __KEEL_REGISTER(sp), __KEEL_REGISTER(pc), __KEEL_REGISTER(pstate);
    unsigned char __reserved[4096] __attribute__((__aligned__(16)));
} mcontext_t;

typedef struct ucontext_t {
    unsigned long __KEEL_REGISTER(uc_flags);
    struct ucontext_t *uc_link;
    stack_t uc_stack;
    sigset_t uc_sigmask;
    mcontext_t uc_mcontext;
} ucontext_t;
#endif

#undef __KEEL_REGISTER

#endif
