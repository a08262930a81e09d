"""Functions given as a polynomial for each of many short intervals."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from .bounds import ROUNDING, approximate, as_power, distance, exactly, final_error, upper_limit
from .common import Function, Real, double_bits, doubles, from_double_bits, mp, pair, table

# `piece::BIAS`, by which each interval is shifted.
BIAS = mp.mpf(2) ** -14
# How many of a piece's later coefficients the float functions use.
ROUGH_COUNT = 5


@dataclass(frozen=True)
class Interval:
    """A center, and the offsets of the ends from it."""

    center: Real
    low: Real
    high: Real

    @property
    def reach(self) -> Real:
        return max(-self.low, self.high)


def intervals(first: Real, bits: int, count: int, argument: Callable[[Real], Real]) -> Iterator[Interval]:
    """Those around the keys from `first` on that have `bits` bits after the leading one."""
    keys = [from_double_bits(double_bits(first) + (index << 52 - bits)) for index in range(-1, count + 1)]
    for before, key, after in zip(keys, keys[1:], keys[2:], strict=False):
        low, high = sorted(argument((key + neighbour) / 2) + BIAS - argument(key) for neighbour in (before, after))
        yield Interval(argument(key), low - BIAS / 2**20, high + BIAS / 2**20)


def taylor_and_rest(function: Function, center: Real, count: int) -> tuple[list[Real], Function]:
    """The first coefficients at `center`, and what is left of the function divided by the next power."""
    leading = mp.taylor(function, center, count - 1)
    return leading, lambda t: (function(center + t) - mp.polyval(leading[::-1], t)) / t**count


def pieces(name: str, about: str, function: Function, parts: Iterator[Interval], count: int) -> str:
    """Follows `Piece::at`. The function is increasing, and zero at zero."""
    rows, worst, worst_rough = [], mp.zero, mp.zero
    for part in parts:
        (value, slope), rest = taylor_and_rest(function, part.center, 2)
        assert value == 0 or -part.low * slope <= value / 2, "the linear term would not be exact"
        curve = approximate(rest, part.low if value else 0, part.high, count)
        offset = exactly(part.reach)
        error = final_error((offset * offset * curve.at(offset)).rounded())
        smallest = function(part.center + (part.low if value else part.high))
        worst = max(worst, error / smallest)
        rough = distance(rest, curve.coefficients[:ROUGH_COUNT], curve.low, curve.high)
        worst_rough = max(worst_rough, rough * part.reach**2 / smallest)
        limit = upper_limit(error / part.reach**2)
        rows.append(f"Piece::new({pair(value)}, {pair(slope)}, {doubles(curve.coefficients)}, {limit})")
    about = f"{about}, within a relative {as_power(worst)}, or roughly {as_power(worst_rough + 8 * ROUNDING)}."
    return table(name, f"Piece<{count}>", about, rows)


def long_pieces(name: str, about: str, function: Function, parts: Iterator[Interval], count: int) -> str:
    """Follows `LongPiece::at`."""
    rows, worst = [], mp.zero
    for part in parts:
        leading, rest = taylor_and_rest(function, part.center, 3)
        curve = approximate(rest, part.low, part.high, count)
        cubic = curve.at(exactly(part.reach))
        assert part.reach * cubic.size <= abs(leading[2]) / 2, "the quadratic term would not be exact"
        worst = max(worst, cubic.error * part.reach**3)
        pairs = ", ".join(map(pair, leading))
        rows.append(f"LongPiece::new([{pairs}], {doubles(curve.coefficients)}, {upper_limit(cubic.error)})")
    return table(name, f"LongPiece<{count}>", f"{about}, within {as_power(worst)}.", rows)
