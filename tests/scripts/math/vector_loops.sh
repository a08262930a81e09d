#!/bin/sh
# With -ffast-math, loops in C and Fortran call the vector functions, from programs and from shared objects.
set -eux
here=$KEEL_ROOT/tests/scripts/math
cc="$KEEL_TREE/bin/keel-cc -Wall -Wextra -Werror"
$cc -I "$KEEL_ROOT/tests/c" -c "$here/vector_main.c"

# try PREFIX FLAG...
try() {
    prefix=$1 && shift
    $cc -O3 -ffast-math -fopenmp-simd -fno-builtin-sincos -fno-builtin-sincosf "$@" -c "$here/vector_loops.c"
    nm vector_loops.o | grep -q "${prefix}N[0-9]*vv_pow"
    [ "$KEEL_ARCH" != x86_64 ] || nm vector_loops.o | grep -q "${prefix}N[0-9]*vvv_sincos"
    $cc vector_main.o vector_loops.o -lm -o program
    $KEEL_EMULATOR ./program
}

if [ "$KEEL_ARCH" = x86_64 ]; then
    try _ZGVb
    qemu-x86_64 -cpu Nehalem ./program
    ! grep -qw avx /proc/cpuinfo || try _ZGVc -mavx
    ! grep -qw avx2 /proc/cpuinfo || try _ZGVd -mavx2
    ! grep -qw avx512f /proc/cpuinfo || try _ZGVe -mavx512f

    gcc -O3 -ffast-math -fopenmp-simd -fno-builtin-sincos -fno-builtin-sincosf -fPIC -c "$here/vector_loops.c" -o shared.o
    gcc -shared shared.o -lm -o libloops.so
    readelf -d libloops.so | grep -q libmvec.so.1
    $cc vector_main.o "$PWD/libloops.so" -o loading
    ./loading
else
    try _ZGVn
    readelf -sW "$KEEL_TREE/lib/libc.a" | grep -q 'VARIANT_PCS.* _ZGVnN2v_sin$'
fi

$cc -O3 -c "$here/vector_loops.c" -Wno-unknown-pragmas
if nm vector_loops.o | grep -q _ZGV; then exit 1; fi

cat >main.f90 <<'END'
program main
    real(8) :: values(1000)
    values = [(i + command_argument_count(), i = 1, 1000)]
    print '(f8.3)', sum(log(values))
end program
END
"$KEEL_TREE/bin/keel-gfortran" -Ofast main.f90 -o fortran
nm fortran | grep -q '_ZGV.*_log$'
[ "$($KEEL_EMULATOR ./fortran)" = 5912.128 ]
