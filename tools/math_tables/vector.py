"""The constants of src/math/vector/. Each has a form for `float` and one for `double`."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from .common import Function, Real, mp, to_bits, to_multiple


@dataclass(frozen=True)
class Format:
    bits: int
    # A table has this many rows, which is what one or two registers hold.
    rows: int

    def pick(self, single: Real, double: Real) -> Real:
        return single if self.bits == 24 else double

    def round(self, value: Real) -> Real:
        return to_bits(value, self.bits)

    def split(self, value: Real) -> list[Real]:
        return [self.round(value), self.round(value - self.round(value))]


FORMATS = [Format(24, 8), Format(53, 16)]


def fit(
    form: Format, function: Function, weight: Function, ends: Sequence[Real], count: int
) -> tuple[list[Real], Real]:
    """Lawson's iteration towards the least weighted error, which it returns in units of 2**-bits. Each coefficient is
    rounded before the later ones are chosen."""
    low, high = ends
    nodes = [(low + high) / 2 + (high - low) / 2 * mp.cospi((index + mp.mpf(0.1)) / 59.2) for index in range(60)]
    rests, weights = [function(x) for x in nodes], [abs(weight(x)) for x in nodes]
    powers = [[x**power for x in nodes] for power in range(2 * count)]
    stresses = [w * w for w in weights]

    def solve(first: int) -> list[Real]:
        moments = [mp.fdot(stresses, row) for row in powers]
        stressed = [stress * rest for stress, rest in zip(stresses, rests, strict=True)]
        matrix = [moments[row + first : row + count] for row in range(first, count)]
        return list(mp.lu_solve(matrix, [mp.fdot(stressed, row) for row in powers[first:count]]))

    for _ in range(3):
        highest_first = solve(0)[::-1]
        errors = [
            w * abs(rest - mp.polyval(highest_first, x)) for x, rest, w in zip(nodes, rests, weights, strict=True)
        ]
        stresses = [stress * error / max(errors) for stress, error in zip(stresses, errors, strict=True)]
    coefficients = []
    for first in range(count):
        coefficients.append(form.round(solve(first)[0]))
        rests = [rest - coefficients[-1] * power for rest, power in zip(rests, powers[first], strict=True)]
    return coefficients, mp.ldexp(max(w * abs(rest) for w, rest in zip(weights, rests, strict=True)), form.bits)


def spell(form: Format, value: Real) -> str:
    return repr(float(form.round(value)))


def spell_all(form: Format, values: Sequence[Real]) -> str:
    return "[" + ", ".join(spell(form, value) for value in values) + "]"


def wrapped(text: str) -> str:
    lines = [" " * 3]
    for word in text.split():
        if len(lines[-1]) + len(word) >= 120:
            lines.append(" " * 3)
        lines[-1] += f" {word}"
    return "\n".join(lines)


def constant(name: str, about: str, value: Callable[[Format], Real]) -> str:
    single, double = (spell(form, value(form)) for form in FORMATS)
    return f"/// {about}\npub const {name}: Both = Both({single}, {double});\n"


def parts(name: str, about: str, values: Callable[[Format], Sequence[Real]]) -> str:
    columns = zip(*([spell(form, value) for value in values(form)] for form in FORMATS), strict=True)
    items = [f"Both({single}, {double})," for single, double in columns]
    head = f"/// {about}\n#[rustfmt::skip]\npub const {name}: [Both; {len(items)}] = [\n"
    return head + wrapped(" ".join(items)) + "\n];\n"


def with_bits(form: Format, value: Real, *widths: int) -> list[Real]:
    """Parts of those widths, and the rest."""
    found: list[Real] = []
    for width in [*widths, form.bits]:
        found.append(to_bits(value - sum(found), width))
    return found


def polynomial(
    name: str,
    about: str,
    function: Function,
    weight: Function,
    ends: Callable[[Format], Sequence[Real]],
    counts: tuple[int, int],
) -> str:
    fits = [fit(form, function, weight, [mp.mpf(end) for end in ends(form)], form.pick(*counts)) for form in FORMATS]
    lists = ", ".join(spell_all(form, found[0]) for form, found in zip(FORMATS, fits, strict=True))
    errors = " and ".join(mp.nstr(found[1], 2) for found in fits)
    return (
        f"polynomial! {{\n    /// {about}\n    /// It adds {errors} ulp at most.\n{wrapped(f'{name}: {lists}')}\n}}\n"
    )


def table_value(rows: Sequence[Sequence[Sequence[Real]]], column: int) -> str:
    """Two columns. The form for `float` may have fewer."""
    lists = []
    for form, own in zip(FORMATS, rows, strict=True):
        lists.append("[" + ", ".join(spell_all(form, [*row, *[0] * 20][column : column + 2]) for row in own) + "]")
    return wrapped(f"Table::new({', '.join(lists)}),")


def tables(name: str, about: str, row: Callable[[Format, int], Sequence[Real]]) -> str:
    rows = [[row(form, index) for index in range(form.rows)] for form in FORMATS]
    values = [table_value(rows, column) for column in range(0, len(rows[1][0]), 2)]
    return (
        f"/// {about}\n#[rustfmt::skip]\npub static {name}: [Table; {len(values)}] = [\n" + "\n".join(values) + "\n];\n"
    )


def exponentials() -> Iterator[str]:
    def power(form: Format, index: int) -> list[Real]:
        exact = mp.mpf(2) ** (mp.mpf(index) / form.rows)
        return [form.round(exact), mp.log(exact / form.round(exact))]

    def reach(form: Format) -> Real:
        return mp.ln2 / form.rows / 2 * 1.01

    def around(form: Format) -> list[Real]:
        return [-reach(form), reach(form)]

    def squared(form: Format) -> list[Real]:
        return [0, reach(form) ** 2]

    yield tables("POWERS_OF_TWO", "2^(row / rows), and the logarithm of the factor that its rounding lost.", power)
    for name, log in [("E", mp.mpf(1)), ("TWO", mp.ln2), ("TEN", mp.log(10))]:

        def base(form: Format, log: Real = log) -> list[Real]:
            step, rest = with_bits(form, mp.ln2 / form.rows / log, form.pick(24, 38))
            return [form.rows * log / mp.ln2, -step, -rest * log, *form.split(log)]

        yield parts(
            f"BASE_{name}",
            "Rows to a unit, minus a row's width, minus the rest of that in nats, and the logarithm in two parts.",
            base,
        )

    def tail(x: Real) -> Real:
        return (mp.expm1(x) - x) / x**2

    yield polynomial("exp_tail", "(e^x - 1 - x) / x^2, for a result near 1.", tail, lambda x: x * x, around, (3, 5))
    yield polynomial("expm1_tail", "The same, for a result near x.", tail, lambda x: x, around, (3, 6))
    yield polynomial(
        "cosh_tail",
        "(cosh x - 1) / x^2, of x^2.",
        lambda z: (mp.cosh(mp.sqrt(z)) - 1) / z,
        lambda z: 2 * z,
        squared,
        (2, 3),
    )
    yield polynomial(
        "sinh_tail",
        "(sinh x - x) / x^3, of x^2.",
        lambda z: (mp.sinh(mp.sqrt(z)) / mp.sqrt(z) - 1) / z,
        lambda z: z,
        squared,
        (2, 3),
    )


def logarithms() -> Iterator[str]:
    def edge(form: Format, index: int) -> Real:
        """Rows are equally wide in bits, and 1 is in the middle of one."""
        place = (index - form.pick(4, 9) - mp.mpf(0.5)) / form.rows
        return 1 + (place if place > 0 else place / 2)

    def inverse(form: Format, index: int) -> Real:
        """It has so few bits that its product with the argument, less 1, is exact."""
        low, high = edge(form, index), edge(form, index + 1)
        return 1 if low < 1 < high else to_multiple(2 / (low + high), form.pick(-3, -4) - (low > 1))

    def row(form: Format, index: int) -> list[Real]:
        log = -mp.log(inverse(form, index))
        high = to_multiple(log, form.pick(-16, -42))
        return [high, log - high, inverse(form, index)]

    def ends(form: Format) -> list[Real]:
        found = [edge(form, index + side) * inverse(form, index) - 1 for index in range(form.rows) for side in (0, 1)]
        assert max(map(abs, found)) < mp.mpf(1) / form.rows
        return [min(found), max(found)]

    def weight(x: Real) -> Real:
        """Away from 1, a result is at least about a third of x."""
        return 3 * x

    yield constant("LOG_START", "Where the first row starts.", lambda form: edge(form, 0))
    yield tables("LOGARITHMS", "The logarithm of a point in the row, in two parts, and the point's inverse.", row)
    yield parts(
        "LN_2", "The first part times any exponent is exact.", lambda form: with_bits(form, mp.ln2, form.pick(16, 42))
    )
    yield parts("LOG2_E", "In two parts.", lambda form: form.split(1 / mp.ln2))
    yield parts("LOG10_E", "In two parts.", lambda form: form.split(1 / mp.log(10)))
    yield parts("THIRD", "In two parts.", lambda form: form.split(mp.mpf(1) / 3))
    yield polynomial("log_tail", "(log(1 + x) - x) / x^2.", lambda x: (mp.log1p(x) - x) / x**2, weight, ends, (5, 9))
    yield polynomial(
        "precise_log_tail",
        "(log(1 + x) - x + x^2/2 - x^3/3) / x^4. The errors are those of a power near overflow.",
        lambda x: (mp.log1p(x) - x + x**2 / 2 - x**3 / 3) / x**4,
        lambda x: 709 * x * x * weight(x),
        ends,
        (5, 9),
    )


def circular() -> Iterator[str]:
    def of_root(function: Function) -> Function:
        return lambda z: function(mp.sqrt(z))

    def eighth(_: Format) -> list[Real]:
        return [0, (mp.pi / 4 * 1.002) ** 2]

    def half(_: Format) -> list[Real]:
        return [0, 0.2501]

    yield parts(
        "MINUS_HALF_PI",
        "The second part times any count of quarter turns is exact.",
        lambda form: with_bits(form, -mp.pi / 2, form.bits, form.pick(11, 30)),
    )
    yield parts(
        "QUARTER_PI", "The first part times up to 4 is exact.", lambda form: with_bits(form, mp.pi / 4, form.bits - 2)
    )
    yield '#[cfg(target_arch = "aarch64")]\n' + parts("PI", "In two parts.", lambda form: form.split(+mp.pi))
    yield parts("INVERSE_PI", "In two parts.", lambda form: form.split(1 / mp.pi))
    sine = of_root(lambda x: (mp.sin(x) - x) / x**3)
    cosine = of_root(lambda x: (mp.cos(x) - 1 + x * x / 2) / x**4)
    for name, about, function, weight in [
        ("SINE_TAIL", "(sin x - x) / x^3", sine, lambda z: z),
        ("COSINE_TAIL", "(cos x - 1 + x^2/2) / x^4", cosine, lambda z: z * z),
    ]:
        fits = {form: fit(form, function, weight, eighth(form), form.pick(3, 6)) for form in FORMATS}
        errors = " and ".join(mp.nstr(found[1], 2) for found in fits.values())
        padded = {form: [*found[0], 0, 0, 0][:6] for form, found in fits.items()}
        yield parts(name, f"{about}, of x^2. It adds {errors} ulp at most.", padded.__getitem__)
    yield polynomial(
        "asin_tail",
        "(asin x - x) / x^3, of x^2.",
        of_root(lambda x: (mp.asin(x) - x) / x**3),
        lambda z: z,
        half,
        (5, 12),
    )
    yield polynomial(
        "atan_tail",
        "(atan x - x) / x^3, of x^2.",
        of_root(lambda x: (mp.atan(x) - x) / x**3),
        lambda z: z,
        half,
        (5, 12),
    )


def piece(form: Format, function: Function, centre: Real, ends: Sequence[Real], count: int) -> list[Real]:
    """The value and the slope at `centre`, each in two parts, and `count` more coefficients."""
    value, slope = function(centre), mp.diff(function, centre)
    rest, error = fit(
        form,
        lambda d: (function(centre + d) - value - slope * d) / d**2,
        lambda d: d * d / function(centre + d),
        [end - centre for end in ends],
        count,
    )
    assert error < 0.2, (form, centre, error)
    return [*form.split(value), *form.split(slope), *rest]


def error_functions() -> Iterator[str]:
    def step(form: Format) -> Real:
        return mp.mpf(form.pick(34, 25)) / 64

    def erf_row(form: Format, index: int) -> list[Real]:
        ends = [max(index + side, 0) * step(form) for side in (-0.501, 0.501)]
        return piece(form, mp.erf, index * step(form), ends, form.pick(6, 12))

    def erfc_row(form: Format, index: int) -> list[Real]:
        """A row is chosen by the bits of x + offset, rounded to two after the point."""

        def centre(number: int) -> Real:
            number += form.pick(2, 0)
            return max(mp.ldexp(2 + mp.mpf(number % 4) / 2, number // 4) - form.pick(3, 2), 0)

        ends = [(centre(index) + centre(index + side)) / 2 for side in (-1, 1)]
        return piece(form, lambda x: mp.erfc(x) * mp.exp(x * x), centre(index), ends, form.pick(8, 14))

    yield constant("ERF_STEP", "The width of a row.", step)
    yield tables("ERF_PIECES", "Polynomials for erf around each multiple of the step, within 0.2 ulp.", erf_row)
    yield tables("ERFC_PIECES", "Polynomials for erfc(x) e^(x^2), within 0.2 ulp.", erfc_row)


def roots() -> Iterator[str]:
    up, down = mp.cbrt(2), 1 / mp.cbrt(2)
    yield parts(
        "CUBE_ROOT_OF_POWER",
        "2^(n/3) is 1 + n (a + b n) for n from -1 to 1.",
        lambda _: [(up - down) / 2, (up + down) / 2 - 1],
    )
    yield polynomial(
        "rough_cbrt",
        "The cube root on [1, 2], before it is corrected.",
        mp.cbrt,
        lambda x: 1 / mp.cbrt(x),
        lambda _: [1, 2],
        (3, 7),
    )


def items() -> list[str]:
    imports = "use super::lanes::{Both, polynomial};\nuse crate::arch::simd::Table;\n"
    return [imports, *exponentials(), *logarithms(), *circular(), *error_functions(), *roots()]
