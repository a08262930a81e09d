"""The data of the 192-bit functions."""

from collections.abc import Callable, Iterator, Sequence

from .common import Real, constant, fit, mp, table, to_multiple, turn_bits
from .double import stirling_rest


def fixed(value: Real, fraction_bits: int = 191) -> str:
    units = int(mp.nint(mp.ldexp(value, fraction_bits))) % 2**192
    return "Fixed({:#x}, {:#x}, {:#x})".format(*(units >> shift & 2**64 - 1 for shift in (128, 64, 0)))


def precise(value: Real) -> str:
    if value == 0:
        return "Precise::ZERO"
    fraction, exponent = mp.frexp(abs(value))
    return f"Precise::new({str(value < 0).lower()}, {exponent}, {fixed(fraction, 192)})"


def number(name: str, about: str, value: Real) -> str:
    return constant(name, "Precise", about, precise(value), "static")


def coefficients(name: str, about: str, values: Sequence[Real]) -> str:
    return table(name, "Fixed", f"{about}, in units of 2^-191.", [fixed(value) for value in values])


def series(name: str, about: str, term: Callable[[int], Real], reach: Real) -> str:
    """The coefficients for as long as their terms reach 2^-191."""
    values: list[Real] = []
    while term(len(values)) * mp.mpf(reach) ** len(values) > mp.ldexp(1, -191):
        values.append(term(len(values)))
    return coefficients(name, f"{about} up to {float(reach):.2g}", values)


def elementary() -> Iterator[str]:
    yield number("LN_2", "log(2).", mp.ln2)
    yield number("LOG2_E", "1/log(2).", 1 / mp.ln2)
    yield number("LOG2_10", "log(10)/log(2).", mp.ln10 / mp.ln2)
    yield number("LOG10_E", "1/log(10).", 1 / mp.ln10)
    yield number("PI", "Pi.", mp.pi)
    yield number("INVERSE_PI", "1/pi.", 1 / mp.pi)
    yield coefficients("POWERS_OF_TWO", "2^(i/64)", [mp.mpf(2) ** (mp.mpf(index) / 64) for index in range(64)])
    yield series("EXP", "(exp(r) - 1)/r", lambda n: 1 / mp.factorial(n + 1), mp.ln2 / 128)
    inverses = [to_multiple(mp.mpf(128) / index, -15) for index in range(96, 193)]
    about = "For c near (96 + i)/128: 1/c in units of 2^-15."
    yield table("INVERSES", "u16", about, [str(int(mp.ldexp(inverse, 15))) for inverse in inverses])
    yield table("LOGS", "Precise", "log(c) for the same.", [precise(-mp.log(inverse)) for inverse in inverses])
    yield series("LOG", "log(1 - r)/-r", lambda n: mp.mpf(1) / (n + 1), mp.mpf(1) / 190)
    yield turn_bits(22)
    yield table("SINES", "Precise", "sin(i pi/64).", [precise(mp.sinpi(mp.mpf(index) / 64)) for index in range(33)])
    reach = (mp.pi / 128) ** 2
    yield series("SIN", "sin(r)/r in -r^2", lambda n: 1 / mp.factorial(2 * n + 1), reach)
    yield series("COS", "cos(r) in -r^2", lambda n: 1 / mp.factorial(2 * n), reach)
    yield series("ASIN", "asin(r)/r in r^2", lambda n: mp.binomial(2 * n, n) / 4**n / (2 * n + 1), mp.mpf(2) ** -10)
    yield series("INVERSE_ROOT", "1/sqrt(1 - e)", lambda n: mp.binomial(2 * n, n) / 4**n, mp.mpf(2) ** -48)


def fitted(name: str, about: str, function: Callable[[Real], Real], low: Real, high: Real, count: int) -> str:
    values, error = fit(function, low, high, count)
    about = f"{about} on [{low}, {high}] within 2^{error:.0f}, in units of 2^-190."
    return table(name, "Fixed", about, [fixed(value, 190) for value in values])


def erf_pieces(count: int) -> str:
    def around(center: Real) -> Callable[[Real], Real]:
        return lambda offset: mp.erf(center + offset)

    rows, worst = [], -1000.0
    for halves in range(1, 13):
        values, error = fit(around(mp.mpf(halves) / 2), -0.25, 0.25, count)
        rows.append("[" + ", ".join(fixed(value, 190) for value in values) + "]")
        worst = max(worst, error)
    about = f"erf within 1/4 of (i + 1)/2, within 2^{worst:.0f} and in units of 2^-190."
    return table("ERF_PIECES", f"[Fixed; {count}]", about, rows)


def special_functions() -> Iterator[str]:
    yield number("ERF_SLOPE", "2/sqrt(pi).", 2 / mp.sqrt(mp.pi))
    yield series("ERF", "erf(x)/x without its slope, in -x^2", lambda n: 1 / mp.factorial(n) / (2 * n + 1), 2.0**-4)
    yield erf_pieces(33)
    rows = [fixed(mp.erfc(x) * mp.exp(x**2), 184) for x in (mp.mpf(index) / 8 for index in range(16, 225))]
    yield table("SCALED_ERFC", "Fixed", "erfc(x) exp(x^2) at x = 2 + i/8, in units of 2^-184.", rows)
    rows = [fixed(8**n / mp.factorial(n), 183) for n in range(27)]
    yield table("TAYLOR_FACTORS", "Fixed", "8^n/n!, in units of 2^-183.", rows)
    yield fitted("INVERSE_GAMMA", "1/gamma(1 + t)", lambda t: mp.rgamma(1 + t), -0.5, 0.5, 34)

    def series_times_12x(square: Real) -> Real:
        x = 8 / mp.sqrt(square)
        return 1 + 12 * stirling_rest(x) / x**2

    yield fitted("STIRLING", "12 x times Stirling's series, in (8/x)^2", series_times_12x, 0, 0.25, 21)
    yield number("STIRLING_OFFSET", "log(2 pi)/2.", mp.log(2 * mp.pi) / 2)


def items() -> Iterator[str]:
    yield "use super::Precise;\nuse super::fixed::Fixed;\n"
    yield from elementary()
    yield from special_functions()
