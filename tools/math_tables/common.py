"""Polynomial fitting, rounding to few bits, and the spelling of Rust items."""

import textwrap
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import mpmath  # type: ignore

mp: Any = mpmath.mp
mp.prec = 400

Real = Any
Function = Callable[[Real], Real]


def to_multiple(value: Real, exponent: int) -> Real:
    """The nearest multiple of 2**exponent."""
    return mp.ldexp(mp.nint(mp.ldexp(value, -exponent)), exponent)


def to_bits(value: Real, bits: int) -> Real:
    """The nearest number with that many significant bits."""
    return to_multiple(value, mp.frexp(value)[1] - bits)


def split(value: Real, *widths: int) -> list[Real]:
    """Parts with the given numbers of bits, and then the rest."""
    parts = []
    for width in widths:
        parts.append(to_bits(value, width))
        value -= parts[-1]
    return [*parts, value]


def from_double_bits(bits: int) -> Real:
    return mp.ldexp(bits % 2**52 + 2**52, (bits >> 52) - 1075)


def double_bits(value: Real) -> int:
    fraction, exponent = mp.frexp(to_bits(value, 53))
    return int(((exponent + 1021) << 52) + int(mp.ldexp(fraction, 53)))


def fit(function: Function, low: Real, high: Real, count: int) -> tuple[list[Real], float]:
    """Interpolates at Chebyshev nodes. Returns the coefficients, lowest first, and log2 of the largest error."""
    # The slight stretch keeps nodes off zero, where many of the functions are 0/0.
    low, high = mp.mpf(low), mp.mpf(high) + (high - low) * mp.mpf(2) ** -30
    coefficients, error = mp.chebyfit(function, [low + (high - low) * mp.mpf(2) ** -40, high], count, error=True)
    return coefficients[::-1], float(mp.log(error, 2))


def double(value: Real) -> str:
    return repr(float(to_bits(value, 53)))


def doubles(values: Iterable[Real]) -> str:
    return "[" + ", ".join(map(double, values)) + "]"


def pair(value: Real) -> str:
    return "Pair::new({}, {})".format(*map(double, split(value, 53)))


def constant(name: str, kind: str, about: str, value: str, keyword: str = "const") -> str:
    return f"/// {about}\npub {keyword} {name}: {kind} = {value};\n"


def table(name: str, kind: str, about: str, rows: Sequence[str]) -> str:
    """A static array, with as many whole rows on a line as fit."""
    lines = [""]
    for row in rows:
        if lines[-1] and len(lines[-1]) + len(row) > 114:
            lines.append("")
        lines[-1] += f" {row},"
    body = "\n".join(textwrap.fill(line[1:], 120, initial_indent="    ", subsequent_indent="    ") for line in lines)
    return constant(name, f"[{kind}; {len(rows)}]", about, f"[\n{body}\n]", "static")


def polynomial(name: str, about: str, function: Function, low: Real, high: Real, count: int) -> str:
    coefficients, error = fit(function, low, high, count)
    about = f"{about} on [{float(low):.3g}, {float(high):.3g}], within 2^{error:.1f}."
    return table(name, "f64", about, [double(coefficient) for coefficient in coefficients])


def of_square(function: Function) -> Function:
    """An even function, as a function of the square of its argument."""
    return lambda square: function(mp.sqrt(square))


def turn_bits(count: int) -> str:
    """The table from which sine and cosine reduce large arguments."""
    with mp.workprec(64 * count + 64):
        bits = int(mp.floor(mp.ldexp(1 / (2 * mp.pi), 64 * count)))
    words = [f"{bits >> 64 * index & 2**64 - 1:#018x}" for index in reversed(range(count))]
    return table("TURNS_PER_RADIAN", "u64", "The bits of 1/(2 pi), from the point on.", words)


def log_intervals() -> list[tuple[Real, Real]]:
    """The 128 intervals into which logarithms divide [0.705, 1.41). One of them has 1 in its middle."""
    bounds = [from_double_bits(0x3FE6_9000_0000_0000 + (index << 45)) for index in range(129)]
    return list(zip(bounds, bounds[1:], strict=False))
