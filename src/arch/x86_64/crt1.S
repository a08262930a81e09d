/* The entry point of a program at a fixed address. It has no unwind entry, which ends every backtrace here. */
    .text
    .globl _start
    .type _start, @function
_start:
    xor %ebp, %ebp
    mov %rsp, %rdi
    mov $main, %esi
    mov $__rela_iplt_start, %edx
    mov $__rela_iplt_end, %ecx
    and $-16, %rsp
    call __keel_start
    .size _start, . - _start

    .weak __rela_iplt_start, __rela_iplt_end
    .section .note.GNU-stack, "", @progbits
