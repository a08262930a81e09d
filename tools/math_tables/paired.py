"""The data of the functions on pairs of doubles, and of those made from them for x87's long double."""

from collections.abc import Iterator

from .common import Function, Real, constant, doubles, mp, pair, split, table, to_bits, to_multiple


def interpolate(function: Function, low: Real, high: Real, count: int) -> list[Real]:
    """The coefficients, lowest first, of the polynomial that agrees with the function at Chebyshev's nodes."""
    # The slight shift keeps the middle node off zero, where some of the functions are 0/0.
    middle, radius = mp.mpf(low + high) / 2 + mp.ldexp(high - low, -40), mp.mpf(high - low) / 2
    nodes = [middle + radius * mp.cospi(mp.mpf(2 * index + 1) / (2 * count)) for index in range(count)]
    differences = [function(node) for node in nodes]
    for order in range(1, count):
        for index in reversed(range(order, count)):
            differences[index] = (differences[index] - differences[index - 1]) / (nodes[index] - nodes[index - order])
    coefficients: list[Real] = []
    for node, difference in zip(reversed(nodes), reversed(differences), strict=True):
        shifted = zip([difference, *coefficients], [*coefficients, 0], strict=True)
        coefficients = [lower - node * own for lower, own in shifted]
    return coefficients


def fitted(function: Function, low: Real, high: Real, shape: tuple[int, int]) -> tuple[str, float]:
    """A Series with so many pairs and doubles, and log2 of its largest relative error before any rounding in use."""
    return spelled(interpolate(function, low, high, sum(shape)), function, low, high, shape[0])


def spelled(exact: list[Real], function: Function, low: Real, high: Real, pairs: int) -> tuple[str, float]:
    kept = exact[:pairs] + [to_bits(value, 53) for value in exact[pairs:]]
    places = [low + (high - low) * mp.mpf(share) for share in (1e-9, 0.13, 0.37, 0.61, 0.88, 1)]
    error = max(abs(mp.polyval(kept[::-1], place) / function(place) - 1) for place in places)
    return f"Series::new([{', '.join(map(pair, kept[:pairs]))}], {doubles(kept[pairs:])})", float(mp.log(error, 2))


def series(name: str, about: str, function: Function, low: Real, high: Real, shape: tuple[int, int]) -> str:
    text, error = fitted(function, low, high, shape)
    about = f"{about} on [{float(low):.3g}, {float(high):.3g}], within 2^{error:.1f} of itself."
    return constant(name, "Series<{}, {}>".format(*shape), about, wrapped(text), "static")


def at_origin(function: Function, radius: Real, count: int) -> list[Real]:
    """The coefficients of an odd or an even function. The first is exact, and those that must vanish do."""
    start = function(mp.mpf(0))
    slopes = interpolate(lambda x: (function(x) - start) / x, -radius, radius, count - 1)
    return [start] + [slope * (power % 2 == bool(start)) for power, slope in enumerate(slopes)]


def grid(name: str, function: Function, end: float, shape: tuple[int, int]) -> str:
    """A Series around each multiple of 1/16 up to the end, for an odd or an even function."""
    radius, pieces = mp.mpf(1) / 32, []
    for index in range(int(16 * end) + 1):

        def shifted(offset: Real, center: Real = 2 * radius * index) -> Real:
            return function(center + offset)

        exact = interpolate(shifted, -radius, radius, sum(shape)) if index else at_origin(function, radius, sum(shape))
        pieces.append(spelled(exact, shifted, -radius, radius, shape[0]))
    about = f"The function around each multiple of 1/16, within 2^{max(error for _, error in pieces):.1f} of itself."
    return table(name, "Series<{}, {}>".format(*shape), about, [text for text, _ in pieces])


def wrapped(text: str) -> str:
    """An expression on lines of its own, broken after commas."""
    lines = ["   "]
    for word in text.split(" "):
        if len(lines[-1]) + len(word) > 118:
            lines.append("   ")
        lines[-1] += f" {word}"
    return "\n" + "\n".join(lines)


def kernels() -> Iterator[str]:
    yield "use crate::math::double::Pair;\n"
    yield constant("PI", "Pair", "Pi.", pair(mp.pi))
    yield constant("LN_2", "Pair", "log(2).", pair(mp.ln2))
    yield constant("LN_10", "Pair", "log(10).", pair(mp.ln10))
    yield constant("LOG2_E", "Pair", "1/log(2).", pair(1 / mp.ln2))
    yield constant("LOG10_E", "Pair", "1/log(10).", pair(1 / mp.ln10))

    yield table("POWERS_OF_TWO", "Pair", "2^(i/128).", [pair(2 ** (mp.mpf(index) / 128)) for index in range(128)])

    def head_and_rest(value: Real) -> list[Real]:
        return [to_multiple(value, -37), value - to_multiple(value, -37)]

    inverses = [to_bits(mp.mpf(128) / index, 53) for index in range(128, 256)]
    # From 1.5 on, the logarithm is that of c/2, so that nothing cancels just below 1.
    rows = [doubles([inverse, *head_and_rest(-mp.log(inverse * (1 + (inverse < 0.668))))]) for inverse in inverses]
    about = "For c near 1 + i/128: 1/c, and log(c), or from 1.5 on log(c/2), as a multiple of 2^-37 and the rest."
    yield table("LOGS", "[f64; 3]", about, rows)
    yield constant("LOG_OF_2", "[f64; 2]", "Split likewise.", doubles(head_and_rest(mp.ln2)))

    yield constant("ANGLE_STEP", "[f64; 3]", "pi/256.", doubles(split(mp.pi / 256, 53, 53)))
    sines = [pair(mp.sinpi(mp.mpf(index) / 256)) for index in range(1, 129)]
    yield table("SINES", "Pair", "sin(i pi/256).", ["Pair::new(0.0, 0.0)", *sines])
    angles = [pair(mp.atan(mp.mpf(index) / 128)) for index in range(1, 129)]
    yield table("ARCTANGENTS", "Pair", "atan(i/128).", ["Pair::new(0.0, 0.0)", *angles])


def error_functions() -> Iterator[str]:
    yield grid("ERF", mp.erf, 1.5, (4, 7))
    pieces = []
    halves = [(mp.ldexp(odd, power - 2), mp.ldexp(1, power - 2)) for power in range(7) for odd in (5, 7)]
    for center, radius in halves[1:]:

        def scaled(offset: Real, center: Real = center) -> Real:
            return mp.erfc(center + offset) * mp.exp((center + offset) ** 2)

        pieces.append(fitted(scaled, -radius, radius, (8, 14)))
    about = "erfc(x) exp(x^2) around the middle of each half of a binade from 1.5 on, "
    about += f"within 2^{max(error for _, error in pieces):.1f} of itself."
    yield table("ERFC", "Series<8, 14>", about, [text for text, _ in pieces])


def gamma_functions() -> Iterator[str]:
    def stirling(inverse_square: Real) -> Real:
        x = 1 / mp.sqrt(inverse_square)
        return x * (mp.loggamma(x) - (x - 0.5) * mp.log(x) + x - mp.log(2 * mp.pi) / 2)

    yield series("LGAMMA", "lgamma(2 + t)/t", lambda t: mp.loggamma(2 + t) / t, -0.5, 0.5, (9, 16))
    yield series("STIRLING", "x times the rest of Stirling's formula, in 1/x^2", stirling, 0, 1 / 64, (2, 9))
    yield constant("STIRLING_OFFSET", "Pair", "log(2 pi)/2.", pair(mp.log(2 * mp.pi) / 2))


def long_double() -> Iterator[str]:
    yield "use crate::math::double::Pair;\nuse crate::math::paired::Series;\n"
    yield from error_functions()
    yield from gamma_functions()
