"""The data of the double functions."""

from collections.abc import Iterator

from .common import (
    Function,
    Real,
    constant,
    double,
    double_bits,
    doubles,
    fit,
    from_double_bits,
    log_intervals,
    mp,
    of_square,
    pair,
    polynomial,
    split,
    table,
    to_bits,
    to_multiple,
    turn_bits,
)


def exponentials() -> Iterator[str]:
    rows = []
    for index in range(128):
        power = mp.mpf(2) ** (mp.mpf(index) / 128)
        rows.append(f"({double_bits(power) - (index << 45):#x}, {double(power / to_bits(power, 53) - 1)})")
    yield table("POWERS_OF_TWO", "(u64, f64)", "The bits of 2^(i/128) less `i << 45`, and their relative error.", rows)
    for name, base in [("E", mp.e), ("2", 2), ("10", 10)]:
        step = mp.log(2, base) / 128
        about = f"The step log(2)/128 in base {name.lower()}, as 35 bits and the rest."
        yield constant(f"EXP_STEP_{name}", "[f64; 2]", about, doubles(split(step, 35)))
    reach = mp.ln2 / 256
    yield polynomial("EXP", "(exp(r) - 1 - r)/r^2", lambda r: (mp.expm1(r) - r) / r**2, -reach, reach, 4)
    yield polynomial("EXPM1", "(exp(x) - 1 - x)/x^2", lambda x: (mp.expm1(x) - x) / x**2, -0.125, 0.125, 9)


def exact_inverse(low: Real, high: Real) -> Real:
    """The best factor for which `z * factor - 1` is a double for every z in the interval."""
    if low < 1 < high:
        return mp.mpf(1)
    for exponent in range(-12, -6):
        inverse = to_multiple(2 / (low + high), exponent)
        last_bit = exponent - (53 if low < 1 else 52)
        if max(1 - low * inverse, high * inverse - 1) <= mp.ldexp(1, last_bit + 53):
            return inverse
    raise ValueError("the interval is too wide")


def logarithms() -> Iterator[str]:
    def head_and_rest(value: Real) -> list[Real]:
        return [to_multiple(value, -42), value - to_multiple(value, -42)]

    inverses = [exact_inverse(low, high) for low, high in log_intervals()]
    ends = [end * inverse - 1 for ends, inverse in zip(log_intervals(), inverses, strict=True) for end in ends]
    low, high = min(ends), max(ends)
    for name, base in [("E", mp.e), ("2", 2), ("10", 10)]:
        rows = [doubles([inverse, *head_and_rest(-mp.log(inverse, base))]) for inverse in inverses]
        about = f"A short 1/c, and log(c) in base {name.lower()} as a multiple of 2^-42 and the rest."
        yield table(f"LOGS_{name}", "[f64; 3]", about, rows)
        yield constant(f"LOG_{name}_OF_2", "[f64; 2]", "Split likewise.", doubles(head_and_rest(mp.log(2, base))))
        if name != "E":
            yield constant(f"LOG_{name}_OF_E", "Pair", "The slope at 1.", pair(1 / mp.log(base)))
    yield polynomial("LOG", "(log(1 + r) - r)/r^2", lambda r: (mp.log1p(r) - r) / r**2, low, high, 6)
    about = "(log(1 + r) - r + r^2/2)/r^3"
    yield polynomial("LOG_PRECISE", about, lambda r: (mp.log1p(r) - r + r**2 / 2) / r**3, low, high, 7)


def odd_polynomial(name: str, function: Function, reach: Real, count: int) -> str:
    about = f"({name.lower()}(x) - x)/x^3 in x^2"
    return polynomial(name, about, of_square(lambda x: (function(x) - x) / x**3), 0, reach**2, count)


def trigonometry() -> Iterator[str]:
    yield constant("PI", "Pair", "Pi.", pair(mp.pi))
    yield constant(
        "ANGLE_STEP", "[f64; 3]", "Pi/64 as 28 bits, 28 more and the rest.", doubles(split(mp.pi / 64, 28, 28))
    )
    yield table("SINES", "Pair", "sin(i pi/64).", [pair(mp.sinpi(mp.mpf(index) / 64)) for index in range(128)])
    yield turn_bits(20)
    yield odd_polynomial("SIN", mp.sin, mp.pi / 128, 3)
    yield polynomial(
        "COS", "(cos(x) - 1)/x^2 in x^2", of_square(lambda x: (mp.cos(x) - 1) / x**2), 0, (mp.pi / 128) ** 2, 3
    )
    yield table("ARCTANGENTS", "Pair", "atan(i/64).", [pair(mp.atan(mp.mpf(index) / 64)) for index in range(65)])
    yield odd_polynomial("ATAN", mp.atan, 1 / 128, 3)
    yield odd_polynomial("ASIN", mp.asin, 0.5, 14)
    yield odd_polynomial("SINH", mp.sinh, 0.5, 6)
    yield odd_polynomial("TANH", mp.tanh, 0.25, 8)


def pieces(name: str, about: str, function: Function, centers: list[Real], count: int) -> str:
    """A polynomial around each center but the first and last, reaching halfway to its neighbours."""
    rows, worst = [], -1000.0
    for before, center, after in zip(centers, centers[1:], centers[2:], strict=False):
        value, slope = function(center), mp.diff(function, center)

        def curvature(t: Real, center: Real = center, value: Real = value, slope: Real = slope) -> Real:
            return (function(center + t) - value - slope * t) / t**2

        reach = (after - center) / 2
        coefficients, error = fit(curvature, (before - center) / 2, reach, count)
        worst = max(worst, error + float(mp.log(reach**2 / abs(function(center + reach)), 2)))
        rows.append(f"Piece::new({pair(value)}, {pair(slope)}, {doubles(coefficients)})")
    return table(name, f"Piece<{count}>", f"{about}, within a relative 2^{worst:.1f}.", rows)


def geometric_centers(per_binade_bits: int, count: int) -> list[Real]:
    """The numbers with few significant bits from 1/2 on, and a neighbour on each side."""
    return [from_double_bits(double_bits(0.5) + (index << 52 - per_binade_bits)) for index in range(-1, count + 1)]


def stirling_rest(x: Real) -> Real:
    return (mp.loggamma(x) - (x - 0.5) * mp.log(x) + x - mp.log(2 * mp.pi) / 2) * x


def special_functions() -> Iterator[str]:
    yield polynomial("CBRT", "cbrt(x)", mp.cbrt, 1, 2, 6)
    yield table("CUBE_ROOTS", "f64", "cbrt(2^i).", [double(mp.cbrt(2**index)) for index in range(3)])
    yield pieces("ERF", "erf around i/4", mp.erf, [mp.mpf(index) / 4 for index in range(-1, 26)], 12)
    about = "erfc(x) exp(x^2) around four points of each binade from 1/2"
    yield pieces("SCALED_ERFC", about, lambda x: mp.erfc(x) * mp.exp(x**2), geometric_centers(2, 24), 13)
    about = "lgamma around eight points of each binade from 1/2"
    yield pieces("LGAMMA", about, mp.loggamma, geometric_centers(3, 33), 11)
    about = "x times the rest of Stirling's formula, in 1/x^2"
    yield polynomial("STIRLING", about, of_square(lambda inverse: stirling_rest(1 / inverse)), 0, 1 / 64, 7)
    yield constant("STIRLING_OFFSET", "Pair", "(log(2 pi) - 1)/2.", pair((mp.log(2 * mp.pi) - 1) / 2))
    yield constant("LOG_PI", "Pair", "log(pi).", pair(mp.log(mp.pi)))


def items() -> Iterator[str]:
    yield "use super::pair::Pair;\nuse super::piece::Piece;\n"
    for group in (exponentials, logarithms, trigonometry, special_functions):
        yield from group()
