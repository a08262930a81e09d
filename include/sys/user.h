/* The registers as a debugger sees them. */
#ifndef _SYS_USER_H
#define _SYS_USER_H 1

#ifdef __x86_64__
__extension__ struct user_regs_struct {
    unsigned long long r15, r14, r13, r12, rbp, rbx, r11, r10, r9, r8, rax, rcx, rdx, rsi, rdi, orig_rax;
    unsigned long long rip, cs, eflags, rsp, ss, fs_base, gs_base, ds, es, fs, gs;
};

__extension__ struct user_fpregs_struct {
    unsigned short cwd, swd, ftw, fop;
    unsigned long long rip, rdp;
    unsigned int mxcsr, mxcr_mask, st_space[32], xmm_space[64], padding[24];
};

__extension__ struct user {
    struct user_regs_struct regs;
    int u_fpvalid;
    struct user_fpregs_struct i387;
    unsigned long long u_tsize, u_dsize, u_ssize, start_code, start_stack;
    long long signal;
    int reserved;
    struct user_regs_struct *u_ar0;
    struct user_fpregs_struct *u_fpstate;
    unsigned long long magic;
    char u_comm[32];
    unsigned long long u_debugreg[8];
};

#define PAGE_SHIFT 12
#undef PAGE_SIZE
#define PAGE_SIZE (1UL << PAGE_SHIFT)
#define PAGE_MASK (~(PAGE_SIZE - 1))
#define NBPG PAGE_SIZE
#define UPAGES 1

#else
__extension__ struct user_regs_struct {
    unsigned long long regs[31], sp, pc, pstate;
};

struct user_fpsimd_struct {
    __uint128_t vregs[32];
    unsigned int fpsr, fpcr;
};
#endif

#endif
