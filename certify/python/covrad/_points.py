"""The coordinates in arrays, lists, data frames and geometries."""

from __future__ import annotations

import os
import reprlib
import sys
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from . import _native, _shapes
from ._errors import InputError, warn
from ._instance import Instance
from ._numbers import Indices, ReadArray, is_list_like, to_array, to_column

if TYPE_CHECKING:
    from ._native import Column

_LONGITUDES = frozenset({"lon", "lng", "long", "longitude"})
_LATITUDES = frozenset({"lat", "latitude"})
_AXES = _LONGITUDES | _LATITUDES | {"x", "y", "z", "w"}


@dataclass
class Table:
    columns: list[Column]
    # Whether they are longitude and latitude, if a coordinate system says.
    in_degrees: bool | None = None
    unit: str = ""
    # The row of each point, if the points are the vertices of geometries.
    owners: Indices | None = None
    names: Sequence[Hashable] = ()

    def row_count(self) -> int:
        return len(self.columns[0]) if self.owners is None else int(self.owners.max(initial=-1)) + 1

    def has_names_of_degrees(self) -> bool:
        return any(_plain(name) in _LONGITUDES | _LATITUDES for name in self.names)

    def require_longitude_first(self) -> None:
        for axis, name in enumerate(self.names):
            if (_plain(name) in _LONGITUDES and axis != 0) or (_plain(name) in _LATITUDES and axis != 1):
                raise InputError(
                    f"lonlat=True takes the longitude and then the latitude, but the columns are {list(self.names)}; "
                    "columns= puts those of a frame in order"
                )

    def row_of(self, point: int) -> int:
        return point if self.owners is None else int(self.owners[point])


def _plain(name: Hashable) -> str:
    return str(name).strip().lower()


def _warn_of_other_columns(names: Sequence[Hashable], name: str) -> None:
    """An id or a weight beside x and y would be one more dimension."""
    others = [each for each in names if _plain(each) not in _AXES]
    if others and len(names) - len(others) >= 2:
        warn([f"{name}: the columns {others} count as coordinates too; say columns=, or dimension={len(names)}"])


def instance_of(points: object) -> Instance | None:
    """What was read, if this is that or its array of points."""
    source = points.source if isinstance(points, ReadArray) else points
    return source if isinstance(source, Instance) else None


def is_frame(points: object) -> bool:
    return hasattr(points, "columns") and hasattr(points, "__getitem__")


def check_pairing(points: Any, values: Any, name: str) -> None:
    """Value i goes with point i, whatever pandas' labels say."""
    if any(isinstance(each, set | frozenset) for each in (points, values)):
        raise InputError(f"a set has no order, so it cannot pair the {name} with the points")
    rows, labels = getattr(points, "index", None), getattr(values, "index", None)
    if rows is None or labels is None or not (hasattr(rows, "isin") and hasattr(labels, "isin")):
        return
    if len(rows) == len(labels) and not rows.equals(labels) and set(rows) == set(labels):
        warn([f"{name}: the index is in another order than the points', and is ignored; to match by it, use reindex"])


def frame_column(frame: Any, name: Hashable) -> Any:
    if not is_frame(frame):
        raise InputError("columns= and weight_column= are for data frames; for a file, give them to covrad.read")
    if (count := list(frame.columns).count(name)) != 1:
        raise InputError(f"the frame has {count or 'no'} columns named {name!r}")
    return frame[name]


def to_table(
    points: Any,
    name: str,
    columns: Sequence[Hashable] | None = None,
    weight_column: Hashable | None = None,
    dimension: int | None = None,
    planar: bool = False,
) -> Table:
    if isinstance(points, str | bytes | os.PathLike):
        raise InputError(f"{name} must be rows of numbers; covrad.read reads a file")
    if not (hasattr(points, "__array__") or isinstance(points, list | memoryview)) and is_list_like(points):
        points = points if is_frame(points) else list(points)
    if columns is None and "shapely" in sys.modules and (shapes := _shapes.geometries(points)) is not None:
        vertices, owners = _shapes.vertices(shapes, name, dimension)
        in_degrees, unit = _shapes.apply_system(getattr(points, "crs", None), vertices, planar)
        return Table(_array_columns(vertices, name), in_degrees, unit, owners)

    if columns is not None:
        names = columns.split(",") if isinstance(columns, str) else list(columns)
        table = Table([to_column(frame_column(points, each), name) for each in names], names=names)
    elif is_frame(points):
        table = _frame_table(points, name, weight_column)
    elif instance := instance_of(points):
        table = Table(list(instance._file.points()))
    elif isinstance(points, list):
        table = Table(_row_columns(points, name), names=getattr(points[0], "_fields", ()))
    elif hasattr(points, "__array__") or isinstance(points, memoryview):
        array = to_array(points)
        table = Table(_array_columns(array, name), names=array.dtype.names or ())
    else:
        raise InputError(f"{name} must be rows of numbers, not {reprlib.repr(points)}")
    _check_width(len(table.columns), name)
    if dimension not in (None, len(table.columns)):
        raise InputError(f"the dimension is {dimension}, but each row of {name} has {len(table.columns)} numbers")
    if columns is None and dimension is None:
        _warn_of_other_columns(table.names, name)
    return table


def _check_width(width: int, name: str) -> None:
    if not 1 <= width <= _native.MAX_DIMENSION:
        raise InputError(
            f"{name} must have a row for each point, of 1 to {_native.MAX_DIMENSION} coordinates; row 0 has {width}"
        )


def _frame_table(frame: Any, name: str, weight_column: Hashable | None) -> Table:
    """Column by column, since one array of them all would round large integers among floats."""
    names = [each for each in frame.columns if weight_column is None or each != weight_column]
    _check_width(len(names), name)
    columns = []
    for each in names:
        values = frame_column(frame, each)
        try:
            columns.append(_native.Numbers(to_column(values, name), name))
        except InputError as error:
            raise InputError(f"{error}, in the column {each!r}; columns= chooses the coordinates") from None
    return Table(list(columns), names=names)


def _array_columns(array: Any, name: str) -> list[Column]:
    if array.ndim == 1 and array.dtype.names:
        return [to_column(array[field], name) for field in array.dtype.names]
    if array.ndim == 1 and (array.dtype == object or len(array) == 0):
        return _row_columns(list(array), name)
    if array.ndim != 2:
        hint = "; points on a line have the shape (n, 1)" if array.ndim == 1 else ""
        raise InputError(f"{name} must have the shape (n, d), with a row for each point, not {array.shape}{hint}")
    _check_width(array.shape[1], name)
    return [to_column(column, name) for column in array.T]


def _row_columns(rows: list[Any], name: str) -> list[Column]:
    if not rows:
        raise InputError(f"{name}: there are no points")
    lists: list[Sequence[Any]] = []
    for index, row in enumerate(rows):
        if type(row) not in (list, tuple):
            if not is_list_like(row) or isinstance(row, set | frozenset):
                raise InputError(f"{name}, row {index}: {reprlib.repr(row)} is not a list of coordinates")
            row = list(row)
        if lists and len(row) != len(lists[0]):
            raise InputError(f"{name}, row {index}: its length is {len(row)}, and that of row 0 is {len(lists[0])}")
        lists.append(row)
    _check_width(len(lists[0]), name)
    return [to_column([row[axis] for row in lists], name) for axis in range(len(lists[0]))]
