"""Exact results, and their roundings."""

from __future__ import annotations

import math
import numbers
import sys
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from . import _native
from ._numbers import to_count

# With this many digits, rounding twice can go astray only between two doubles that are equally near to 1e-40.
_DIGITS = 40
_MOST_DIGITS = 100_000


@dataclass(frozen=True, eq=False, repr=False)
class Surd:
    """The real number a + b·√d. It compares exactly with other Surds, Fractions, Decimals, integers and floats."""

    a: Fraction
    b: Fraction = Fraction(0)
    d: int = 0

    def decimal(self, digits: int = 17) -> str:
        """The value, correctly rounded to this many significant digits."""
        return to_native(self).decimal(to_count(digits, "digits", 1, _MOST_DIGITS))

    def sqrt_decimal(self, digits: int = 17) -> str:
        """The same for the square root, which turns `radius_squared` into the radius."""
        return to_native(self).sqrt_decimal(to_count(digits, "digits", 1, _MOST_DIGITS))

    def __float__(self) -> float:
        return nearest(to_native(self))

    def __bool__(self) -> bool:
        return self != 0

    def __str__(self) -> str:
        return to_native(self).text()

    def __repr__(self) -> str:
        return f"<Surd {self}>"

    def __hash__(self) -> int:
        a, b, d = to_native(self).parts()
        return hash((a, b * abs(b) * d) if b else a)

    def __eq__(self, other: object) -> bool:
        return self._compare(other) == 0 if isinstance(other, _Comparable) else NotImplemented

    def __lt__(self, other: Surd | Fraction | Decimal | float) -> bool:
        return self._compare(other) < 0 if isinstance(other, _Comparable) else NotImplemented

    def __le__(self, other: Surd | Fraction | Decimal | float) -> bool:
        return self._compare(other) <= 0 if isinstance(other, _Comparable) else NotImplemented

    def __gt__(self, other: Surd | Fraction | Decimal | float) -> bool:
        return self._compare(other) > 0 if isinstance(other, _Comparable) else NotImplemented

    def __ge__(self, other: Surd | Fraction | Decimal | float) -> bool:
        return self._compare(other) >= 0 if isinstance(other, _Comparable) else NotImplemented

    def _compare(self, other: Surd | numbers.Rational | Decimal | float) -> float:
        """Has the sign of self − other, or is NaN."""
        if isinstance(other, Decimal) and not other.is_finite():
            other = float(other)
        if isinstance(other, float) and not math.isfinite(other):
            return -other
        return to_native(self).compare(to_native(other if isinstance(other, Surd) else Surd(Fraction(other))))


_Comparable = Surd | numbers.Rational | Decimal | float


def to_native(value: Surd) -> _native.Surd:
    return _native.Surd(value.a, value.b, value.d)


def from_native(value: _native.Surd) -> Surd:
    return Surd(*value.parts())


def nearest(value: _native.Surd) -> float:
    a, b, _ = value.parts()
    # The midpoint of two doubles is a common center, and is rounded as Python rounds it.
    if not b and abs(a) <= sys.float_info.max:
        return float(a)
    return float(value.decimal(_DIGITS))


def nearest_root(square: _native.Surd) -> float:
    return float(square.sqrt_decimal(_DIGITS))


def root_below(square: _native.Surd) -> float:
    """The greatest double that does not exceed the square root."""
    root = min(nearest_root(square), sys.float_info.max)
    is_above = _native.Surd(Fraction(root) ** 2, 0, 0).compare(square) > 0
    return math.nextafter(root, 0) if is_above else root
