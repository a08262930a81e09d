/* The kernel's names for the registers saved at a signal. The guards let its own header come before or after. */
#ifndef _BITS_SIGCONTEXT_H
#define _BITS_SIGCONTEXT_H 1

#include <bits/types.h>

#if defined __x86_64__ && !defined _ASM_X86_SIGCONTEXT_H
#define _ASM_X86_SIGCONTEXT_H
#define FP_XSTATE_MAGIC1 0x46505853U
#define FP_XSTATE_MAGIC2 0x46505845U
#define FP_XSTATE_MAGIC2_SIZE sizeof(FP_XSTATE_MAGIC2)

struct _fpx_sw_bytes {
    __uint32_t magic1, extended_size;
    __uint64_t xstate_bv;
    __uint32_t xstate_size, __reserved[7];
};

struct _fpreg {
    unsigned short significand[4], exponent;
};

struct _fpxreg {
    unsigned short significand[4], exponent, __reserved[3];
};

struct _xmmreg {
    __uint32_t element[4];
};

struct _fpstate {
    __uint16_t cwd, swd, ftw, fop;
    __uint64_t rip, rdp;
    __uint32_t mxcsr, mxcr_mask;
    struct _fpxreg _st[8];
    struct _xmmreg _xmm[16];
    __uint32_t __reserved[24];
};

struct _xsave_hdr {
    __uint64_t xstate_bv, __reserved[7];
};

struct _ymmh_state {
    __uint32_t ymmh_space[64];
};

struct _xstate {
    struct _fpstate fpstate;
    struct _xsave_hdr xstate_hdr;
    struct _ymmh_state ymmh;
};

struct sigcontext {
    __uint64_t r8, r9, r10, r11, r12, r13, r14, r15, rdi, rsi, rbp, rbx, rdx, rax, rcx, rsp, rip, eflags;
    unsigned short cs, gs, fs, __pad0;
    __uint64_t err, trapno, oldmask, cr2;
    struct _fpstate *fpstate;
    __uint64_t __reserved1[8];
};

#elif defined __aarch64__ && !defined __ASM_SIGCONTEXT_H
#define __ASM_SIGCONTEXT_H
#define FPSIMD_MAGIC 0x46508001
#define ESR_MAGIC 0x45535201
#define EXTRA_MAGIC 0x45585401
#define SVE_MAGIC 0x53564501

__extension__ struct sigcontext {
    unsigned long long fault_address, regs[31], sp, pc, pstate;
    unsigned char __reserved[4096] __attribute__((__aligned__(16)));
};

struct _aarch64_ctx {
    __uint32_t magic, size;
};

struct fpsimd_context {
    struct _aarch64_ctx head;
    __uint32_t fpsr, fpcr;
    __uint128_t vregs[32];
};

__extension__ struct esr_context {
    struct _aarch64_ctx head;
    unsigned long long esr;
};

__extension__ struct extra_context {
    struct _aarch64_ctx head;
    unsigned long long datap;
    __uint32_t size, __reserved[3];
};

struct sve_context {
    struct _aarch64_ctx head;
    __uint16_t vl, flags, __reserved[2];
};
#endif

#endif
