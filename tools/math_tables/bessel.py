"""The data of the Bessel functions of the orders 0 and 1."""

from collections.abc import Iterator

from .common import Real, doubles, mp, split, table
from .paired import fitted, grid, series

# Hankel's form takes over here.
LARGE = 16


def power_series(order: int, square: Real) -> tuple[Real, Real]:
    """A and B in J = A x^n and Y = (2/pi) (A log(x) x^n - n/x) + B x^n, for the order n, from x^2."""
    first, second, term, k = 0, 0, mp.mpf(1) / 2**order, 0
    digammas = order - 2 * mp.euler
    while abs(term) > 1e-60:
        first, second, k = first + term, second + term * digammas, k + 1
        term *= -square / (4 * k * (k + order))
        digammas += mp.mpf(1) / k + mp.mpf(1) / (k + order)
    return first, -(second + 2 * mp.ln2 * first) / mp.pi


def bessel(kind: str, order: int, x: Real) -> Real:
    first, second = power_series(order, x * x)
    if kind == "J":
        return first * x**order
    return (2 / mp.pi * first * mp.log(x) + second) * x**order - 2 / mp.pi * order / x


def pieces(kind: str, order: int) -> str:
    bounds = [mp.mpf(index) / 4 for index in range(8, 4 * LARGE + 1)]
    if kind == "Y":
        bounds[:8] = [mp.ldexp(16 + index % 16, index // 16 - 5) for index in range(48)]
    find_zero = mp.besseljzero if kind == "J" else mp.besselyzero
    with mp.workprec(200):
        zeros = [find_zero(order, index) for index in range(1, 7)]
    rows, errors = [], []
    for low, high in zip(bounds, bounds[1:], strict=False):
        center = (low + high) / 2
        zero = min(zeros, key=lambda zero: abs(zero - center))  # noqa: B023

        def quotient(offset: Real, center: Real = center, zero: Real = zero) -> Real:
            return bessel(kind, order, center + offset) / (center + offset - zero)

        text, error = fitted(quotient, low - center, high - center, (4, 8))
        rows.append(f"Piece::new({doubles(split(zero, 53, 53))}, {text})")
        errors.append(error)
    return table(f"{kind}{order}", "Piece", f"The pieces of {kind}{order}, within 2^{max(errors):.1f} of it.", rows)


def near_origin(order: int) -> Iterator[str]:
    yield grid(f"J{order}_GRID", lambda x: bessel("J", order, x), 2, (4, 6))

    def factor(square: Real) -> Real:
        return 2 / mp.pi * power_series(order, square)[0]

    def rest(square: Real) -> Real:
        regular = power_series(order, square)[1]
        return regular * square - 2 / mp.pi if order else regular

    formula = "Y1(x) = A x log(x) + B/x" if order else "Y0(x) = A log(x) + B"
    yield series(f"Y{order}_FACTOR", f"A of {formula}, in x^2", factor, 0, 0.25, (4, 5))
    yield series(f"Y{order}_REST", "B", rest, 0, 0.25, (4, 5))


def far_out(order: int) -> Iterator[str]:
    def hankel(inverse_square: Real) -> tuple[Real, Real]:
        """x, and J + iY without the factor exp(i (x - pi/4 - n pi/2))/sqrt(x)."""
        x = 1 / mp.sqrt(inverse_square)
        return x, mp.hankel1(order, x) * mp.sqrt(x) * mp.expj(mp.pi * (2 * order + 1) / 4 - x)

    def phase(inverse_square: Real) -> Real:
        x, value = hankel(inverse_square)
        return x * mp.arg(value)

    end = mp.mpf(1) / LARGE**2
    about = f"sqrt(x) |J{order} + i Y{order}| in 1/x^2"
    yield series(f"MODULUS_{order}", about, lambda place: abs(hankel(place)[1]), 0, end, (2, 10))
    yield series(f"PHASE_{order}", f"x (its angle - x + {2 * order + 1} pi/4)", phase, 0, end, (2, 10))


def items() -> Iterator[str]:
    yield "use super::piece::Piece;\nuse crate::math::double::Pair;\nuse crate::math::paired::Series;\n"
    for order in (0, 1):
        yield pieces("J", order)
        yield pieces("Y", order)
        yield from near_origin(order)
        yield from far_out(order)
