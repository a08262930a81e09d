/* The entry point of a program at a fixed address. */
    .text
    .globl _start
    .type _start, %function
_start:
    .cfi_startproc
    .cfi_undefined x30
    mov x29, #0
    mov x30, #0
    mov x0, sp
    adrp x1, main
    add x1, x1, :lo12:main
    adrp x2, __rela_iplt_start
    add x2, x2, :lo12:__rela_iplt_start
    adrp x3, __rela_iplt_end
    add x3, x3, :lo12:__rela_iplt_end
    bl __keel_start
    .cfi_endproc
    .size _start, . - _start

    .weak __rela_iplt_start, __rela_iplt_end
    .section .note.GNU-stack, "", %progbits
