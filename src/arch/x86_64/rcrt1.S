/* The entry point of a position-independent program. No compiled code may run before the relative relocations. */
#define DT_RELA 7
#define DT_RELASZ 8
#define DT_RELRSZ 35
#define DT_RELR 36
#define R_RELATIVE 8

    .text
    .globl _start
    .type _start, @function
_start:
    .cfi_startproc
    .cfi_undefined rip
    xor %ebp, %ebp
    lea __ehdr_start(%rip), %rcx    /* the load bias: such programs are linked at zero */

    xor %r8d, %r8d                  /* the RELA table and its size */
    xor %r9d, %r9d
    xor %r10d, %r10d                /* the RELR table and its size */
    xor %r11d, %r11d
    lea _DYNAMIC(%rip), %rdx
1:  mov (%rdx), %rax
    cmp $DT_RELA, %rax
    cmove 8(%rdx), %r8
    cmp $DT_RELASZ, %rax
    cmove 8(%rdx), %r9
    cmp $DT_RELR, %rax
    cmove 8(%rdx), %r10
    cmp $DT_RELRSZ, %rax
    cmove 8(%rdx), %r11
    add $16, %rdx
    test %rax, %rax
    jnz 1b

    add %rcx, %r8
2:  sub $24, %r9
    jb 3f
    cmpl $R_RELATIVE, 8(%r8,%r9)
    jne 2b
    mov (%r8,%r9), %rdi
    mov 16(%r8,%r9), %rax
    add %rcx, %rax
    mov %rax, (%rdi,%rcx)
    jmp 2b

    /* An even RELR entry is an address. An odd one is a bitmap of the 63 words after the previous entry's. */
3:  add %rcx, %r10
4:  sub $8, %r11
    jb 7f
    mov (%r10), %rax
    add $8, %r10
    test $1, %al
    jnz 5f
    lea (%rax,%rcx), %rdi
    add %rcx, (%rdi)
    jmp 4b
5:  mov $63, %edx
6:  add $8, %rdi
    shr %rax
    test $1, %al
    jz 61f
    add %rcx, (%rdi)
61: dec %edx
    jnz 6b
    jmp 4b

7:  mov %rsp, %rdi
    mov main@GOTPCREL(%rip), %rsi
    lea _DYNAMIC(%rip), %rdx
    and $-16, %rsp
    call __keel_start_relocated
    .cfi_endproc
    .size _start, . - _start

    .hidden __ehdr_start, _DYNAMIC
    .section .note.GNU-stack, "", @progbits
