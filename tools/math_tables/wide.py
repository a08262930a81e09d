"""The data of the extended-precision functions."""

from collections.abc import Iterable, Iterator

from .common import Real, constant, mp, split, table, to_bits, to_multiple, turn_bits


def significand(value: Real) -> str:
    return f"{int(mp.nint(mp.ldexp(mp.frexp(abs(value))[0], 128))):#x}"


def wide(value: Real) -> str:
    return f"Wide::new({str(value < 0).lower()}, {mp.frexp(value)[1] - 1}, {significand(value)})"


def number(name: str, about: str, value: Real) -> str:
    return constant(name, "Wide", about, wide(value), "static")


def fixed(value: Real, fraction_bits: int) -> str:
    return f"{int(mp.nint(mp.ldexp(value, fraction_bits))):#x}"


def series(name: str, about: str, coefficients: Iterable[Real]) -> str:
    return table(name, "i128", f"{about}, in units of 2^-127.", [fixed(value, 127) for value in coefficients])


def exponentials() -> Iterator[str]:
    yield number("LN_2", "log(2).", mp.ln2)
    yield number("LOG2_E", "1/log(2).", 1 / mp.ln2)
    yield number("LOG10_E", "1/log(10).", 1 / mp.ln10)
    yield table("LN_10", "Wide", "log(10) as 15 bits and the rest.", [wide(part) for part in split(mp.ln10, 15)])
    yield table(
        "EXP_STEP", "Wide", "log(2)/32 as 100 bits and the rest.", [wide(part) for part in split(mp.ln2 / 32, 100)]
    )
    rows = [significand(mp.mpf(2) ** (mp.mpf(index) / 32)) for index in range(32)]
    yield table("POWERS_OF_TWO", "u128", "The significands of 2^(i/32).", rows)
    yield series("EXP", "(exp(r) - 1 - r)/r^2", (1 / mp.factorial(n) for n in range(2, 15)))


def logarithms() -> Iterator[str]:
    def head_and_rest(value: Real) -> str:
        return f"{fixed(value, 24)}, {fixed(value - to_multiple(value, -24), 150)}"

    inverses = [to_multiple(mp.mpf(64) / index, -12) for index in range(48, 97)]
    rows = [f"({fixed(inverse, 12)}, {head_and_rest(-mp.log(inverse))})" for inverse in inverses]
    about = "For c near (48 + i)/64: 1/c in units of 2^-12, and log(c) in units of 2^-24 and of 2^-150."
    yield table("LOGS", "(i32, i32, i128)", about, rows)
    yield constant("LOG_OF_2", "(i32, i128)", "Split likewise.", f"({head_and_rest(mp.ln2)})")
    yield series("LOG", "(log(1 + r) - r)/r^2", (mp.mpf(-1) ** (n + 1) / n for n in range(2, 21)))


def trigonometry() -> Iterator[str]:
    yield number("PI", "Pi.", mp.pi)
    yield turn_bits(264)
    yield series("SIN", "(sin(x) - x)/x^3 in x^2", ((-1) ** n / mp.factorial(2 * n + 1) for n in range(1, 16)))
    yield series("COS", "(cos(x) - 1)/x^2 in x^2", ((-1) ** n / mp.factorial(2 * n) for n in range(1, 17)))
    rows = [fixed(mp.atan(mp.mpf(index) / 16), 127) for index in range(17)]
    yield table("ARCTANGENTS", "i128", "atan(i/16), in units of 2^-127.", rows)
    yield series("ATAN", "(atan(x) - x)/x^3 in x^2", (mp.mpf(-1) ** n / (2 * n + 1) for n in range(1, 13)))


def lgamma_zero(pole: int, side: int) -> Real:
    """The distance from -pole to the zero of lgamma on one side of it."""

    def excess(offset: Real) -> Real:
        return mp.gamma(1 + offset) / abs(mp.fprod(offset - k for k in range(1, pole + 1))) - abs(offset)

    guess = side * min(1 / mp.factorial(pole), mp.mpf(0.45))
    return mp.findroot(excess, (guess, guess * 1.01))


def special_functions() -> Iterator[str]:
    yield number("INVERSE_ROOT_PI", "1/sqrt(pi).", 1 / mp.sqrt(mp.pi))
    for order in (0, 1):
        terms = ((-1) ** n / (mp.factorial(n) * mp.factorial(n + order)) for n in range(2, 21))
        yield series(f"J{order}", f"J{order}(x)/(x/2)^{order} from its third term on, in (x/2)^2", terms)
    yield number("EULER", "Euler's constant.", mp.euler)
    yield number("STIRLING_OFFSET", "log(2 pi)/2.", mp.log(2 * mp.pi) / 2)
    terms = (mp.bernoulli(2 * n) / (2 * n * (2 * n - 1)) / 256 ** (n - 1) for n in range(1, 21))
    yield series("STIRLING", "x times the rest of Stirling's formula, in (16/x)^2", terms)
    terms = ((-1) ** n * (mp.zeta(n) - 1) / n for n in range(2, 63))
    yield series("LGAMMA", "lgamma(2 + t)/t", [1 - mp.euler, *terms])
    zeros = [lgamma_zero(pole, side) for pole in range(2, 31) for side in (1, -1)][1:]
    rows = [f"({wide(zero)}, {wide(zero - to_bits(zero, 128))})" for zero in zeros]
    about = "The negative zeros of lgamma, downward, each less its nearest integer and in two parts."
    yield table("LGAMMA_ZEROS", "(Wide, Wide)", about, rows)


def items() -> Iterator[str]:
    yield "use super::Wide;\n"
    for group in (exponentials, logarithms, trigonometry, special_functions):
        yield from group()
