use crate::{GOT_CALL, Sample, dispatch, start};

const ARCHITECTURES: [&str; 2] = ["x86_64", "aarch64"];

/// Code reaches `.Lnumber` by its label, and data reaches `.Ltext` by its section and an addend.
const POOLS: &str = r#"
    .section .rodata.cst8,"aM",@progbits,8
    .p2align 3
    .ascii "8 unused"
    .Lnumber: .byte 1, 2, 3, 4, 5, 6, 7, 8
    .section .rodata.str1.1,"aMS",@progbits,1
    .asciz "unused before"
    .Ltext: .asciz "Alive"
    .asciz "unused after"
    .section .rodata.str4.4,"aMS",@progbits,4
    .p2align 2
    .ascii "wide unused!"
    .long 0
    .Lwide: .long 0x100, 10, 0
    .section .data.pointers,"aw"
    pointers: .quad .Ltext, .Lwide"#;
const UNUSED: [&str; 4] = ["8 unused", "unused before", "unused after", "wide unused!"];

fn sample(arch: &'static str, name: &str, parts: &[&str]) -> Sample {
    let for_other_passes = if arch == "x86_64" { dispatch::usual() + GOT_CALL } else { String::new() };
    Sample::assemble(arch, name, &[parts, &[&for_other_passes]].concat())
}

#[test]
fn only_the_constants_in_use_are_linked() {
    let x86_64 = start(
        "movzbl .Lnumber+2(%rip), %eax; mov pointers(%rip), %rcx; add (%rcx), %al
        mov pointers+8(%rip), %rcx; add 4(%rcx), %al",
    );
    let aarch64 = ".globl _start
        _start: adrp x0, .Lnumber+2; ldrb w0, [x0, :lo12:.Lnumber+2]; adr x1, pointers; ldp x1, x2, [x1]
        ldrb w1, [x1]; ldr w2, [x2, 4]; add w0, w0, w1; add w0, w0, w2; mov x8, 93; svc 0";
    for (arch, code) in ARCHITECTURES.into_iter().zip([&x86_64, aarch64]) {
        let sample = sample(arch, "in-use", &[code, POOLS]);
        let outcome = || (sample.link_and_run(), UNUSED.map(|text| sample.program_holds(text)));
        assert_eq!(outcome(), (3 + 65 + 10, [true; 4]));
        sample.finish(&[]);
        assert_eq!(outcome(), (3 + 65 + 10, [false; 4]));
    }
}

#[test]
fn bytes_and_broad_vectors_are_linked_apart() {
    let shared = r#"
        .section .rodata,"a"
        .Lbyte: .byte 5
        .p2align 6
        .ascii "an unused vector"
        .p2align 6
        .Lvector: .byte 7
        .p2align 6"#;
    let code = start("movzbl .Lbyte(%rip), %eax; imul $1000, .Lvector(%rip), %ecx; sub $6990, %ecx; add %ecx, %eax");
    let sample = sample("x86_64", "broad", &[&code, shared, POOLS]);
    let outcome = || (sample.link_and_run(), sample.program_holds("an unused vector"));
    assert_eq!(outcome(), (15, true));
    sample.finish(&[]);
    assert_eq!(outcome(), (15, false));
}

#[test]
fn a_pool_that_cannot_be_divided_fails() {
    let unmarked = ".section .rodata.cst16,\"a\"\n .zero 32";
    let unterminated = ".section .rodata.str1.1\n .ascii \"no end\"";
    let relocated = ".section .rodata.cst8\n .quad pointers";
    for arch in ARCHITECTURES {
        for pool in [unmarked, unterminated, relocated] {
            sample(arch, "undivided", &[POOLS, pool]).assert_refused(&[], "pass `constants`: can't divide .rodata.");
        }
    }
}

#[test]
fn a_reference_past_a_pool_fails() {
    for arch in ARCHITECTURES {
        let sample = sample(arch, "past", &[POOLS, ".quad .Lend\n .section .rodata.cst8\n .Lend:"]);
        sample.assert_refused(&[], "pass `constants`: .data.pointers points outside");
    }
}

#[test]
fn nothing_to_do_fails() {
    for arch in ARCHITECTURES {
        sample(arch, "no-pool", &[]).assert_refused(&[], "pass `constants`: found no");
    }
}
