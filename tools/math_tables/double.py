"""The data of the double functions' fast paths, and their error bounds.

Each bound follows the Rust function that its comment names, operation by operation.
"""

from collections.abc import Iterator

from .bounds import ROUNDING, Bound, Polynomial, approximate, bound, exactly, final_error
from .common import (
    Function,
    Real,
    constant,
    double,
    double_bits,
    doubles,
    fit,
    log_intervals,
    mp,
    of_square,
    pair,
    split,
    table,
    to_bits,
    to_multiple,
    turn_bits,
)
from .pieces import intervals, long_pieces, pieces

# A reduction goes slightly past the middle between two steps, as the number of steps comes from a rounded product.
OVERSHOOT = 1 + mp.mpf(2) ** -10
BASES = [("E", mp.e), ("2", 2), ("10", 10)]


def power_of_two(exponent: int) -> Real:
    return mp.ldexp(1, exponent)


def exponentials() -> Iterator[str]:
    rows = []
    for index in range(256):
        power = mp.mpf(2) ** (mp.mpf(index) / 256)
        rows.append(f"({double_bits(power) - (index << 44):#x}, {double(mp.log(power / to_bits(power, 53)))})")
    about = "The bits of 2^(i/256) less `i << 44`, and the logarithm of the factor that they are off by."
    yield table("POWERS_OF_TWO", "(u64, f64)", about, rows)
    for name, base in BASES:
        head, rest = split(mp.log(2, base) / 256, 34)
        about = f"The step log(2)/256 in base {name.lower()} as 34 bits, and the rest of it in base e."
        yield constant(f"EXP_STEP_{name}", "[f64; 2]", about, doubles([head, rest * mp.log(base)]))
    reach = mp.ln2 / 512 * OVERSHOOT
    curve = approximate(lambda r: (mp.expm1(r) - r) / r**2, -reach, reach, 4)
    yield curve.spelled("EXP", "(exp(r) - 1 - r)/r^2")

    # Up to 2^19 steps, each with a rest below 2^-34 of it.
    small = exactly(reach * 2**-14).rounded(5)
    r = Bound(reach, small.error + ROUNDING / 2 * reach).rounded(2)
    # The table's error is not multiplied by the quadratic term.
    rest = (r * r * curve.at(r)).off_by(ROUNDING / 2 * reach**2) + small
    yield bound("EXP_ERROR", "The relative error of `Power::estimate`", final_error(rest.rounded(2)))
    for name, base in BASES:
        # The coefficients are scaled. The table's error is not multiplied at all, and the base's logarithm is rounded.
        rest = (r * r * curve.at(r).rounded(4) + small).rounded()
        error = rest.error + reach * (ROUNDING / 2 + abs(to_bits(mp.log(base), 53) / mp.log(base) - 1))
        # The sum with the linear term is below 2^-9.
        assert reach + rest.size < power_of_two(-9)
        error += ROUNDING * power_of_two(-10)
        yield bound(f"QUICK_{name}_ERROR", f"The relative error of `quickly` in base {name.lower()}", error)
    r = exactly(mp.mpf(1) / 54).rounded(2)
    curve = approximate(lambda r: (mp.expm1(r) - r - r**2 / 2) / r**3, -r.size, r.size, 6)
    yield curve.spelled("EXPM1", "(exp(r) - 1 - r - r^2/2)/r^3")
    error = final_error((r * r * r * curve.at(r)).rounded())
    yield bound("EXPM1_ERROR", "The error of `near_zero`, in units of r^3", error / r.size**3)


def exact_inverse(low: Real, high: Real) -> Real:
    """The best factor for which `z * factor - 1` is a double for every z in the interval."""
    if low < 1 < high:
        return mp.mpf(1)
    for exponent in range(-12, -6):
        inverse = to_multiple(2 / (low + high), exponent)
        last_bit = exponent - (53 if low < 1 else 52)
        reach = max(1 - low * inverse, high * inverse - 1)
        if reach <= mp.ldexp(1, last_bit + 53):
            assert reach < abs(mp.log(inverse)), "the table's value must outweigh the rest"
            return inverse
    raise ValueError("the interval is too wide")


def logarithms() -> Iterator[str]:
    def head_and_rest(value: Real) -> list[Real]:
        return [to_multiple(value, -42), value - to_multiple(value, -42)]

    inverses = [exact_inverse(low, high) for low, high in log_intervals()]
    ends = [end * inverse - 1 for ends, inverse in zip(log_intervals(), inverses, strict=True) for end in ends]
    low, high = min(ends), max(ends)
    rows = [doubles([inverse, *head_and_rest(-mp.log(inverse))]) for inverse in inverses]
    yield table("LOGS", "[f64; 3]", "A short 1/c, and log(c) as a multiple of 2^-42 and the rest.", rows)
    yield constant("LOG_OF_2", "[f64; 2]", "Split likewise.", doubles(head_and_rest(mp.ln2)))
    for name, base in BASES[1:]:
        yield constant(f"LN_{name}", "Pair", f"log({name}).", pair(mp.log(base)))
        yield constant(f"LOG{name}_E", "Pair", f"1/log({name}).", pair(1 / mp.log(base)))
    r = exactly(max(-low, high))
    curve = approximate(lambda r: (mp.log1p(r) - r) / r**2, low, high, 6)
    yield curve.spelled("LOG", "(log(1 + r) - r)/r^2")
    curvature = (r * r * curve.at(r)).rounded()
    yield bound("LOG_ERROR", "The error of `natural`, in units of r^2", final_error(curvature) / r.size**2)
    about = "The same after a product with a pair, in units of that pair too"
    yield bound("SCALED_LOG_ERROR", about, final_error(curvature.rounded(2)) / r.size**2)
    tails = exactly(1075 * (head_and_rest(mp.ln2)[1] + power_of_two(-50))).rounded(8)
    yield bound("LOG_FLOOR", "What the tails of `LOGS` and `LOG_OF_2` add to either", final_error(tails))
    curve = approximate(lambda r: (mp.log1p(r) - r + r**2 / 2) / r**3, low, high, 7)
    yield curve.spelled("REFINED_LOG", "(log(1 + r) - r + r^2/2)/r^3")
    cubic = (r * r * r * curve.at(r)).rounded()
    yield bound("REFINED_LOG_ERROR", "The error of `refined_log`, in units of r^3", cubic.error / r.size**3)
    # The logarithm of the table's neighbours of 1 is at least 2^-9.
    tails = exactly(power_of_two(-43)).rounded(6)
    yield bound("REFINED_LOG_FLOOR", "What the tails add to it, relatively", tails.error * 2**9)


def odd_polynomial(function: Function, reach: Real, count: int) -> Polynomial:
    return approximate(of_square(lambda x: (function(x) - x) / x**3), 0, reach**2, count)


def spell_odd(name: str, curve: Polynomial) -> str:
    return curve.spelled(name, f"({name.lower()}(x) - x)/x^3 in x^2")


def odd_terms(curve: Polynomial, x: Bound) -> Bound:
    """Follows `Unit::odd_terms`."""
    return x * (x * x) * curve.at(x * x)


def trigonometry() -> Iterator[str]:
    step = mp.pi / 128
    yield constant("PI", "Pair", "Pi.", pair(mp.pi))
    yield constant("INVERSE_PI", "Pair", "1/pi.", pair(1 / mp.pi))
    yield table("SINES", "Pair", "sin(i pi/128).", [pair(mp.sinpi(mp.mpf(index) / 128)) for index in range(256)])
    yield turn_bits(20)
    # Each step has its own rounding, and the rest is rounded by up to eight operations and by the test.
    rest = split(step, 53)[1]
    about = "The error of `Angle::quickly`, in units of its argument"
    yield bound("REDUCTION_ERROR", about, final_error(exactly(2 * rest / step).rounded(8)))

    r = exactly(step / 2 * OVERSHOOT).rounded()
    sine, tangent = odd_polynomial(mp.sin, r.size, 3), odd_polynomial(mp.tan, r.size, 4)
    cosine = approximate(of_square(lambda x: (mp.cos(x) - 1) / x**2), 0, r.size**2, 3)
    yield spell_odd("SIN", sine)
    yield cosine.spelled("COS", "(cos(x) - 1)/x^2 in x^2")
    yield spell_odd("TAN", tangent)
    sine_error, tangent_error = mp.zero, mp.zero
    for index in range(65):
        at_step, slope = (Bound(value, value * ROUNDING / 2) for value in (mp.sin(index * step), mp.cos(index * step)))
        smallest = abs(mp.sin(index * step - r.size))
        curvature = r * r * (slope * r * sine.at(r * r) + at_step * cosine.at(r * r))
        sine_error = max(sine_error, final_error(curvature.rounded()) / smallest / r.size**2)
        tangent_error = max(tangent_error, (slope * odd_terms(tangent, r).rounded()).rounded(2).error / smallest)
    yield bound("SIN_ERROR", "The relative error of `Angle::sin`, in units of r^2", sine_error)
    # Where the numerator's error is largest, the denominator's is a thousandth of it.
    yield bound("TAN_ERROR", "The relative error of `Angle::tan`", tangent_error * 1.01)


def inverse_trigonometry() -> Iterator[str]:
    yield table("ARCTANGENTS", "Pair", "atan(i/64).", [pair(mp.atan(mp.mpf(index) / 64)) for index in range(65)])
    # The polynomial sees only the high part of a quotient.
    rest = exactly((1 + mp.mpf(2) ** -8) / 128).rounded(3)
    curve = odd_polynomial(mp.atan, rest.size, 4)
    yield spell_odd("ATAN", curve)
    error = final_error(odd_terms(curve, rest).rounded(3)) / mp.atan(rest.size)
    yield bound("ATAN_ERROR", "The relative error of `from_axis`", error)
    about = "asin around 1 - u, for 32 points u in each binade from 1/32"
    yield pieces("ASIN", about, mp.asin, intervals(power_of_two(-5), 5, 161, lambda key: 1 - key), 7)


def hyperbolic() -> Iterator[str]:
    x = exactly(power_of_two(-5))
    errors = []
    for name, function, count in [("SINH", mp.sinh, 4), ("TANH", mp.tanh, 5), ("ASINH", mp.asinh, 5)]:
        curve = odd_polynomial(function, x.size, count)
        yield spell_odd(name, curve)
        errors.append(final_error(odd_terms(curve, x)))
    curve = odd_polynomial(mp.atanh, x.size, 5)
    yield spell_odd("ATANH", curve)
    errors.append(final_error(odd_terms(curve, x)))
    yield bound("SERIES_ERROR", "The error of `by_series` with any of these, in units of x^3", max(errors) / x.size**3)


def roots() -> Iterator[str]:
    def quadratic(function: Function, start: Real, width: Real) -> tuple[str, float]:
        coefficients, error = fit(lambda t: function(start + t * width), 0, 1, 3)
        row = ", ".join(str(int(mp.nint(mp.ldexp(value, 29)))) for value in coefficients)
        return f"[{row}]", error - float(mp.log(function(start), 2))

    def quadratics(name: str, about: str, rows: list[tuple[str, float]]) -> str:
        about = f"{about}, in units of 2^-29 and within a relative 2^{max(error for _, error in rows):.1f}."
        return table(name, "[i32; 3]", about, [row for row, _ in rows])

    starts = [(1 + mp.mpf(index) / 16, 2**power) for power in range(3) for index in range(16)]
    rows = [quadratic(mp.cbrt, start * scale, mp.mpf(scale) / 16) for start, scale in starts]
    yield quadratics("CUBE_ROOTS", "cbrt across each 16th of the binades from 1 to 8", rows)
    rows = [quadratic(lambda x: 1 / mp.sqrt(x), mp.mpf(index) / 32, mp.mpf(1) / 32) for index in range(32, 256)]
    yield quadratics("INVERSE_ROOTS", "1/sqrt across each 32nd from 1 to 8", rows)
    excess = exactly(3 * (power_of_two(-18) + power_of_two(-20))).rounded(2)
    curve = approximate(lambda e: (mp.cbrt(1 + e) - 1) / e, -excess.size, excess.size, 3)
    yield curve.spelled("CBRT", "(cbrt(1 + e) - 1)/e")
    error = final_error(exactly(1) * excess * curve.at(excess))
    yield bound("CBRT_ERROR", "The relative error of `cbrt_estimate`", error)


def stirling_rest(x: Real) -> Real:
    return (mp.loggamma(x) - (x - 0.5) * mp.log(x) + x - mp.log(2 * mp.pi) / 2 - 1 / (12 * x)) * x**3


def special_functions() -> Iterator[str]:
    about = "erf around u - 1, for 64 points u in each binade from 1"
    yield pieces("ERF", about, mp.erf, intervals(1, 6, 177, lambda key: key - 1), 7)
    about = "erfc(x) exp(x^2) around 8 points of each binade from 1"
    parts = intervals(1, 3, 39, lambda key: key)
    yield long_pieces("SCALED_ERFC", about, lambda x: mp.erfc(x) * mp.exp(x**2), parts, 11)
    about = "lgamma around 16 points of each binade from 1/2"
    yield long_pieces("LGAMMA", about, mp.loggamma, intervals(0.5, 4, 65, lambda key: key), 8)
    inverse = exactly(mp.mpf(1) / 8).rounded()
    curve = approximate(of_square(lambda inverse: stirling_rest(1 / inverse)), 0, inverse.size**2, 7)
    yield curve.spelled("STIRLING", "x^3 times what follows 1/(12 x) in Stirling's series, in 1/x^2")
    yield bound("STIRLING_ERROR", "The error of that series from 8 on", final_error(odd_terms(curve, inverse)))
    yield constant("TWELFTH", "Pair", "1/12.", pair(mp.mpf(1) / 12))
    yield constant("STIRLING_OFFSET", "Pair", "(log(2 pi) - 1)/2.", pair((mp.log(2 * mp.pi) - 1) / 2))
    yield constant("LOG_PI", "Pair", "log(pi).", pair(mp.log(mp.pi)))
    yield table("FACTORIALS", "f64", "Those that are exact.", [double(mp.factorial(n)) for n in range(23)])
    yield table("POWERS_OF_TEN", "f64", "Those that are exact.", [double(mp.mpf(10) ** n) for n in range(23)])


def items() -> Iterator[str]:
    yield "use super::pair::Pair;\nuse super::piece::{LongPiece, Piece};\n"
    for group in (exponentials, logarithms, trigonometry, inverse_trigonometry, hyperbolic, roots, special_functions):
        yield from group()
