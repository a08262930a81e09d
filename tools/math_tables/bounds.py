"""Running error analysis: what a formula can lose in any rounding mode, with or without fused multiply-add."""

from collections.abc import Sequence
from dataclasses import dataclass

from .common import Function, Real, constant, fit, mp, table, to_bits

# The most that one operation changes its result by, relatively, when rounding is directed.
ROUNDING = mp.mpf(2) ** -52
# Covers what lies between the points at which a polynomial is compared with its function.
GRID_MARGIN = 1.05


@dataclass(frozen=True)
class Bound:
    """A computed number: a limit on its magnitude, and on its distance from the true value."""

    size: Real
    error: Real = 0

    def rounded(self, times: int = 1) -> "Bound":
        return Bound(self.size * (1 + ROUNDING) ** times, self.error + times * ROUNDING * self.size)

    def off_by(self, error: Real) -> "Bound":
        return Bound(self.size, self.error + error)

    def __add__(self, other: "Bound") -> "Bound":
        return Bound(self.size + other.size, self.error + other.error).rounded()

    def __mul__(self, other: "Bound") -> "Bound":
        error = self.size * other.error + other.size * self.error + self.error * other.error
        return Bound(self.size * other.size, error).rounded()


def exactly(value: Real) -> Bound:
    return Bound(abs(value))


def final_error(low_part: Bound) -> Real:
    """The error of an estimate with this low part, which is rounded once more by the test and once by a caller."""
    return low_part.rounded(2).error


@dataclass(frozen=True)
class Polynomial:
    """Coefficients rounded to double, lowest first, and their largest distance from the function."""

    coefficients: Sequence[Real]
    low: Real
    high: Real
    error: Real

    def at(self, x: Bound) -> Bound:
        """Follows `Unit::polynomial`."""
        terms = [exactly(value) for value in self.coefficients]
        pairs = [x * terms[index + 1] + terms[index] for index in range(0, len(terms) - 1, 2)]
        total = terms[-1] if len(terms) % 2 else pairs.pop()
        for term in reversed(pairs):
            total = total * (x * x) + term
        return total.off_by(self.error)

    def spelled(self, name: str, about: str) -> str:
        reach = f"[{float(self.low):.3g}, {float(self.high):.3g}]"
        rows = [repr(float(value)) for value in self.coefficients]
        return table(name, "f64", f"{about} on {reach}, within {as_power(self.error)}.", rows)


def distance(function: Function, coefficients: Sequence[Real], low: Real, high: Real) -> Real:
    """The largest difference on a grid that is densest at the ends, and that misses zero."""
    count = 8 * len(coefficients)
    angles = ((index + 2.0**-6) / (count + 2.0**-4) for index in range(count + 1))
    points = (low + (high - low) * (1 - mp.cospi(angle)) / 2 for angle in angles)
    return GRID_MARGIN * max(abs(mp.polyval(coefficients[::-1], x) - function(x)) for x in points)


def approximate(function: Function, low: Real, high: Real, count: int) -> Polynomial:
    coefficients = [to_bits(value, 53) for value in fit(function, low, high, count)[0]]
    return Polynomial(coefficients, low, high, distance(function, coefficients, low, high))


def as_power(value: Real) -> str:
    return f"2^{float(mp.log(value, 2)):.1f}"


def upper_limit(value: Real) -> str:
    """Three digits that are 1% to 2% too high, for the rounding of the bound's own use."""
    return f"{float(value) * 1.015:.2e}"


def bound(name: str, about: str, value: Real) -> str:
    return constant(name, "f64", f"{about}: {as_power(value)}.", upper_limit(value))
