/* The entry point of a position-independent program. No compiled code may run before the relative relocations. */
#define DT_RELA 7
#define DT_RELASZ 8
#define DT_RELRSZ 35
#define DT_RELR 36
#define R_RELATIVE 1027

    .text
    .globl _start
    .type _start, %function
_start:
    .cfi_startproc
    .cfi_undefined x30
    mov x29, #0
    mov x30, #0
    adrp x3, __ehdr_start           /* the load bias: such programs are linked at zero */
    add x3, x3, :lo12:__ehdr_start
    adrp x2, _DYNAMIC
    add x2, x2, :lo12:_DYNAMIC

    mov x8, #0                      /* the RELA table and its size */
    mov x9, #0
    mov x10, #0                     /* the RELR table and its size */
    mov x11, #0
    mov x4, x2
1:  ldp x0, x1, [x4], #16
    cmp x0, #DT_RELA
    csel x8, x1, x8, eq
    cmp x0, #DT_RELASZ
    csel x9, x1, x9, eq
    cmp x0, #DT_RELR
    csel x10, x1, x10, eq
    cmp x0, #DT_RELRSZ
    csel x11, x1, x11, eq
    cbnz x0, 1b

    add x8, x8, x3
2:  subs x9, x9, #24
    b.lo 3f
    ldp x0, x1, [x8], #16
    ldr x4, [x8], #8
    cmp w1, #R_RELATIVE
    b.ne 2b
    add x4, x4, x3
    str x4, [x0, x3]
    b 2b

    /* An even RELR entry is an address. An odd one is a bitmap of the 63 words after the previous entry's. */
3:  add x10, x10, x3
4:  subs x11, x11, #8
    b.lo 7f
    ldr x0, [x10], #8
    mov x1, #63
    tbnz x0, #0, 5f
    add x5, x0, x3                  /* an address is a bitmap of one word */
    sub x5, x5, #8
    mov x0, #2
    mov x1, #1
5:  add x5, x5, #8
    lsr x0, x0, #1
    tbz x0, #0, 6f
    ldr x4, [x5]
    add x4, x4, x3
    str x4, [x5]
6:  subs x1, x1, #1
    b.ne 5b
    b 4b

7:  mov x0, sp
    adrp x1, :got:main
    ldr x1, [x1, :got_lo12:main]
    bl __keel_start_relocated
    .cfi_endproc
    .size _start, . - _start

    .hidden __ehdr_start, _DYNAMIC
    .section .note.GNU-stack, "", %progbits
