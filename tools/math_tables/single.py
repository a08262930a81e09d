"""The data of the float functions."""

from collections.abc import Iterator

from .common import (
    Real,
    constant,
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


def logarithm(name: str, base: Real) -> Iterator[str]:
    inverses = [1 if low < 1 < high else to_bits(2 / (low + high), 53) for low, high in log_intervals()]
    rows = [doubles([inverse, -mp.log(inverse, base)]) for inverse in inverses]
    yield table(f"LOGS_{name}", "[f64; 2]", f"1/c, and log(c) in base {name.lower()}.", rows)
    yield polynomial(f"LOG_{name}", "log(1 + r)/r", lambda r: mp.log(1 + r, base) / r, -1 / 256, 1 / 256, 4)


def items() -> Iterator[str]:
    rows = [f"{double_bits(mp.mpf(2) ** (mp.mpf(index) / 64)) - (index << 46):#x}" for index in range(64)]
    yield table("POWERS_OF_TWO", "u64", "The bits of 2^(i/64), less `i << 46`.", rows)
    yield polynomial("EXP", "2^(r/64)", lambda r: mp.mpf(2) ** (r / 64), -0.5, 0.5, 4)
    for name, base in [("E", mp.e), ("2", 2), ("10", 10)]:
        yield from logarithm(name, base)
    yield constant("INVERSE_PI", "[f64; 2]", "1/pi as 29 bits and the rest.", doubles(split(1 / mp.pi, 29)))
    rows = [doubles(split(mp.fmod(1 / mp.pi, mp.ldexp(1, 24 - exponent)), 29)) for exponent in range(20, 128)]
    about = "For each exponent from 20 on: 1/pi without the bits that add whole turns, split likewise."
    yield table("REDUCED_INVERSE_PI", "[f64; 2]", about, rows)
    yield polynomial("SIN", "sin(x)/x in x^2", of_square(mp.sinc), 0, 0.64, 5)
    yield polynomial("COS", "cos(x) in x^2", of_square(mp.cos), 0, 0.64, 6)
    yield polynomial("SIN_PI", "sin(pi r)/r in r^2", of_square(lambda r: mp.sinpi(r) / r), 0, 0.25, 6)
