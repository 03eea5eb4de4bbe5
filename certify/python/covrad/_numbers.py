"""Python's numbers, lists and arrays as the extension takes them, with no rounding."""

from __future__ import annotations

import numbers
import operator
import reprlib
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import TYPE_CHECKING, Any, SupportsIndex, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._errors import InputError

if TYPE_CHECKING:
    from ._instance import Instance
    from ._native import Column, Scalar

Real: TypeAlias = float | int | str | Fraction | Decimal | np.integer[Any] | np.floating[Any]
Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.int64]

_PLAIN_TYPES = frozenset({float, int, Fraction})


class ReadArray(np.ndarray[Any, np.dtype[np.float64]]):
    """The nearest doubles to a file's numbers. covrad takes the file's own in their place, so it is read-only.

    Slices, copies and results of arithmetic are only doubles.
    """

    source: Instance | _native.Numbers | None = None

    def __repr__(self) -> str:
        return repr(np.asarray(self))

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        return array[()] if array.ndim == 0 else np.asarray(array)

    def __reduce_ex__(self, protocol: SupportsIndex) -> Any:
        if self.source is None:
            return np.asarray(self).__reduce_ex__(protocol)
        return read_array, (np.asarray(self), self.source)


def read_array(values: Floats, source: Instance | _native.Numbers) -> Floats:
    # Unlike an array's own memory, that of `bytes` cannot be made writeable again.
    array = ReadArray(values.shape, np.float64, values.tobytes())
    array.source = source
    return array


def to_floats(columns: Sequence[_native.Numbers]) -> Floats:
    return np.column_stack([column.floats() for column in columns])


def to_scalar(value: object) -> Scalar:
    if isinstance(value, float):
        return value
    if isinstance(value, str | bytes | Decimal):
        # As text, 1e999999999 is refused before it is built.
        text = value.decode("latin-1") if isinstance(value, bytes) else str(value)
        return text.strip().encode("ascii", "backslashreplace").decode()
    if value is np.ma.masked:
        raise InputError("a value is masked")
    if isinstance(value, np.ndarray) and value.ndim == 0:
        return to_scalar(value[()])
    if isinstance(value, np.floating):
        return Fraction(*value.as_integer_ratio()) if np.isfinite(value) else float(value)
    if isinstance(value, numbers.Rational | np.bool_) and not isinstance(value, np.timedelta64):
        return int(value) if isinstance(value, np.bool_) else Fraction(int(value.numerator), int(value.denominator))
    raise InputError(f"{reprlib.repr(value)} is not a real number")


def to_number(value: object, name: str) -> _native.Number:
    try:
        return _native.Number(to_scalar(value))
    except InputError as error:
        raise InputError(f"{name}: {error}") from None


def to_count(value: SupportsIndex, name: str, least: int, most: int) -> int:
    count = operator.index(value)
    if not least <= count <= most:
        raise InputError(f"{name} must be from {least} to {most}")
    return count


def is_list_like(values: object) -> bool:
    if isinstance(values, np.ndarray):
        return values.ndim > 0
    return isinstance(values, Iterable) and not isinstance(values, str | bytes | Mapping)


def coordinates_of(place: Any) -> Any:
    """Those of a Shapely point. Anything else stands for itself."""
    return place.coords[0] if getattr(place, "geom_type", None) == "Point" and not place.is_empty else place


def to_array(values: Any) -> NDArray[Any]:
    """Masks are kept, but not the ways of other subclasses, such as `np.matrix`."""
    if isinstance(values, np.ma.MaskedArray):
        return np.ma.masked_array(np.asarray(values), values.mask)
    return np.asarray(values)


def to_column(values: Any, name: str) -> Column:
    """A list of numbers. A Python list does not pass through NumPy, which would round large integers among floats."""
    if isinstance(values, ReadArray) and isinstance(values.source, _native.Numbers):
        return values.source
    if hasattr(values, "__array__") or isinstance(values, memoryview):
        return _array_column(to_array(values), name)
    if not is_list_like(values):
        raise InputError(f"{name} must be a list of numbers, not {reprlib.repr(values)}")
    return _list_column(list(values), name)


def to_numbers(values: object, name: str) -> _native.Numbers:
    return _native.Numbers(to_column(values, name), name)


def _list_column(values: list[Any], name: str) -> Column:
    for row, value in enumerate(values):
        if type(value) not in _PLAIN_TYPES:
            try:
                values[row] = to_scalar(value)
            except InputError as error:
                raise InputError(f"{name}, row {row}: {error}") from None
    return values


def _array_column(array: NDArray[Any], name: str) -> Column:
    if array.ndim != 1:
        raise InputError(f"{name} must be a list of numbers, not of the shape {array.shape}")
    if len(array) > _native.MAX_POINTS:
        raise InputError(f"{name} has more than {_native.MAX_POINTS} rows")
    if isinstance(array, np.ma.MaskedArray):
        if np.ma.is_masked(array):
            raise InputError(f"{name}, row {np.argmax(array.mask)}: a value is masked")
        array = array.data
    kind, size = array.dtype.kind, array.dtype.itemsize
    if kind == "f" and size <= 8:
        return _readable(array, np.float64)
    if kind in "bi" or (kind == "u" and array.max(initial=0) < 2**63):
        return _readable(array, np.int64)
    return _list_column(list(array), name)


def _readable(array: NDArray[Any], dtype: type[np.generic]) -> NDArray[Any]:
    """In the machine's byte order and alignment. Any strides will do."""
    converted = array.astype(dtype, copy=False)
    return converted if converted.flags.aligned and converted.strides[0] % 8 == 0 else converted.copy()
