"""The data of the float functions."""

import struct
from collections.abc import Iterator

from .common import (
    Real,
    constant,
    double,
    double_bits,
    doubles,
    log_intervals,
    mp,
    of_square,
    polynomial,
    split,
    table,
    to_bits,
)
from .double import stirling_rest


def logarithm(name: str, base: Real) -> Iterator[str]:
    inverses = [1 if low < 1 < high else to_bits(2 / (low + high), 29) for low, high in log_intervals()]
    rows = [doubles([inverse, -mp.log(inverse, base)]) for inverse in inverses]
    yield table(f"LOGS_{name}", "[f64; 2]", f"1/c, and log(c) in base {name.lower()}.", rows)
    yield polynomial(f"LOG_{name}", "log(1 + r)/r", lambda r: mp.log(1 + r, base) / r, -1 / 256, 1 / 256, 4)


def items() -> Iterator[str]:
    rows = [f"{double_bits(mp.mpf(2) ** (mp.mpf(index) / 128)) - (index << 45):#x}" for index in range(128)]
    yield table("POWERS_OF_TWO", "u64", "The bits of 2^(i/128), less `i << 45`.", rows)
    yield polynomial("EXP", "2^(r/128)", lambda r: mp.mpf(2) ** (r / 128), -1, 1, 4)
    yield polynomial("EXPM1", "(2^(r/128) - 1)/r", lambda r: mp.expm1(r * mp.ln2 / 128) / r, -0.5, 0.5, 4)
    for name, base in [("E", mp.e), ("2", 2), ("10", 10)]:
        yield from logarithm(name, base)
    yield polynomial("POW_LOG", "log2(1 + r)/r", lambda r: mp.log(1 + r, 2) / r, -1 / 256, 1 / 256, 5)
    powers = {bits >> 24 & 31: bits for bits in (int.from_bytes(struct.pack(">f", 10**n)) for n in range(11))}
    rows = [f"{powers.get(index, 0):#x}" for index in range(32)]
    yield table("POWERS_OF_TEN", "u32", "The bits of the exact ones, at the index that their bits 24 to 28 give.", rows)
    yield constant("STEPS_PER_RADIAN", "[f64; 2]", "256/pi as 29 bits and the rest.", doubles(split(256 / mp.pi, 29)))
    rows = [doubles(split(256 * mp.fmod(1 / mp.pi, mp.ldexp(1, 24 - exponent)), 29)) for exponent in range(16, 128)]
    about = "For each exponent from 16 on: 256/pi without the bits that add whole turns, split likewise."
    yield table("REDUCED_STEPS_PER_RADIAN", "[f64; 2]", about, rows)
    yield table("SINES", "f64", "sin(i pi/256).", [double(mp.sinpi(mp.mpf(index) / 256)) for index in range(640)])
    yield polynomial("SIN", "sin(r pi/256)/r in r^2", of_square(lambda r: mp.sinpi(r / 256) / r), 0, 0.2501, 2)
    yield polynomial("COS", "cos(r pi/256) in r^2", of_square(lambda r: mp.cospi(r / 256)), 0, 0.2501, 2)
    about = "x times Stirling's series, in 1/x^2"
    yield polynomial("STIRLING", about, lambda z: mp.mpf(1) / 12 + z * stirling_rest(1 / mp.sqrt(z)), 0, 1 / 64, 3)
    yield constant("STIRLING_OFFSET", "f64", "(log(2 pi) - 1)/2.", double((mp.log(2 * mp.pi) - 1) / 2))
    yield polynomial("ASIN", "asin(x)/x in x^2", of_square(lambda x: mp.asin(x) / x), 0, 0.25, 9)
    yield polynomial("ATAN", "atan(x)/x in x^2", of_square(lambda x: mp.atan(x) / x), 0, 1, 14)
