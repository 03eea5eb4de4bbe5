"""From the arguments of a question to the instance that the library is asked about."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Protocol, TypeAlias, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._errors import InputError, refuse_unknown, warn
from ._instance import Instance, library_options, to_lonlat
from ._numbers import Indices, ReadArray, Real, to_number, to_numbers
from ._points import Table, check_pairing, frame_column, instance_of, to_table


class Geometry(Protocol):
    @property
    def __geo_interface__(self) -> Any: ...


# Lists may mix kinds of numbers, which to a type checker makes them lists of objects.
PointsLike: TypeAlias = Instance | ArrayLike | Geometry | Iterable[Any]
WeightsLike: TypeAlias = ArrayLike | Iterable[Any] | None


class InstanceOptions(TypedDict, total=False):
    """The keywords that every question takes."""

    metric: str | None
    ball: PointsLike | None
    default_weight: Real | None
    multiply: bool | None
    columns: Sequence[Hashable] | None
    weight_column: Hashable | None
    dimension: int | None
    planar: bool
    lonlat: bool
    geodesic: bool | None
    origin: ArrayLike | None


@dataclass
class Problem:
    file: _native.File
    # The points as they were given, which differ from the file's if some have a demand of 0.
    given: _native.File
    # Then this has the index, among those given, of each point of the file.
    kept: Indices | None = None
    # Weight i is the present weight of point i.
    is_present: bool = False
    geodesic: bool = False
    # The user has chosen the projection.
    has_origin: bool = False

    def given_indices(self, indices: Indices) -> Indices:
        return indices if self.kept is None else self.kept[indices]

    def require_one_projection(self, question: str) -> None:
        if self.geodesic and not self.has_origin:
            raise InputError(
                f"geodesic= is for solve and center; {question} works in one projection, so give it their origin="
            )


def prepare(
    points: PointsLike,
    weights: WeightsLike,
    options: InstanceOptions,
    threads: int,
    *,
    fixed: bool = False,
    present: bool = False,
) -> Problem:
    refuse_unknown(options, InstanceOptions.__optional_keys__)
    file, table = _points_of(points, options)
    problem = Problem(file, file, is_present=present, geodesic=bool(options.get("geodesic")))
    problem.has_origin = options.get("origin") is not None
    if instance := instance_of(points):
        problem.has_origin |= instance._has_origin
        problem.geodesic |= options.get("geodesic") is None and instance._geodesic
        problem.is_present |= points is instance and weights is None and instance.weight_column is not None
    if (column := options.get("weight_column")) is not None:
        if weights is not None:
            raise InputError("weights and weight_column= exclude each other")
        weights, problem.is_present = frame_column(points, column), True

    multiply = file.multiplies if options.get("multiply") is None else bool(options["multiply"])
    one_each = fixed or problem.is_present
    if one_each and weights is not None:
        check_pairing(points, weights, "weights")
    stated = _weights_of(file, weights, table, one_each, multiply)
    if stated is not None:
        stated = _without_zeros(problem, table, stated, may_be_zero=multiply and one_each and len(stated) == file.size)
    _project(problem, table, options, threads)
    _set_weights(problem.file, stated, multiply, options.get("default_weight"))
    _set_distance(problem.file, options)
    problem.file.weight_column = (problem.file.weight_column or "weights") if problem.is_present else ""
    has_vertices = file.has_vertices if table is None else table.row_count() < file.size
    if has_vertices and not fixed and problem.file.weight_count > 0:
        warn(["the weights are assigned to single vertices, not to whole lines or polygons"])
    return problem


def _points_of(points: PointsLike, options: InstanceOptions) -> tuple[_native.File, Table | None]:
    """The table is None for the points of a file, whose coordinates the readers have settled."""
    if (instance := instance_of(points)) is None:
        table = to_table(
            points,
            "points",
            options.get("columns"),
            options.get("weight_column"),
            options.get("dimension"),
            bool(options.get("planar")),
        )
        file = _native.File(table.columns)
        file.unit = table.unit
        return file, table
    source = instance._file
    in_degrees = source.projection is not None
    if (
        options.get("columns") is not None
        or options.get("dimension") not in (None, source.dimension)
        or options.get("planar" if in_degrees else "lonlat")
    ):
        raise InputError("for a file, give columns=, dimension=, planar= and lonlat= to covrad.read")
    file = source.copy()
    if not isinstance(points, Instance):
        file.multiplies, file.default_weight, file.metric = False, _native.Number(1), "l2"
        file.set_weights([])
    return file, None


def _weights_of(
    file: _native.File, weights: WeightsLike, table: Table | None, one_each: bool, multiply: bool
) -> _native.Numbers | None:
    if weights is None:
        return None
    if isinstance(weights, str):
        stated = _native.parse_weight_list(weights.encode(errors="backslashreplace").decode())
    else:
        stated = to_numbers(weights, "weights")
    if file.weight_count > 0 and not isinstance(weights, ReadArray):
        warn(["the file's own weights are replaced by those given"])
    if one_each and table is not None and table.owners is not None and len(stated) == table.row_count():
        _refuse_weights(stated, np.flatnonzero(stated.signs() < (0 if multiply else 1)))
        stated = stated.take(table.owners)
    return stated


def _refuse_weights(weights: _native.Numbers, rows: Indices) -> None:
    if len(rows) > 0:
        raise InputError(f"weights, row {rows[0]}: {weights.take(rows[:1]).floats()[0]:g} is not positive")


def _without_zeros(
    problem: Problem, table: Table | None, weights: _native.Numbers, may_be_zero: bool
) -> _native.Numbers:
    """Leaves out the points of demand 0, and refuses any other weight that is not positive."""
    signs = weights.signs()
    if signs.min(initial=1) > 0:
        return weights
    _refuse_weights(weights, np.flatnonzero(signs < (0 if may_be_zero else 1)))
    problem.kept = kept = np.flatnonzero(signs)
    if len(kept) == 0:
        raise InputError("every weight is 0, so any center would do")
    count, first = len(signs) - len(kept), int(np.argmin(signs))
    first = table.row_of(first) if table else first
    warn([f"points of weight 0 constrain nothing, and are left out: {count} of them, the first in row {first}"])
    given = problem.given
    problem.file = file = _native.File([column.take(kept) for column in given.points()])
    file.unit, file.multiplies, file.default_weight = given.unit, given.multiplies, given.default_weight
    file.numbers = (np.array(given.numbers)[kept] if given.numbers else kept + 1).tolist()
    if labels := given.labels:
        file.labels = [labels[index] for index in kept]
    if given.projection:
        file.set_projection([column.take(kept) for column in given.lonlat()], *given.projection)
    if ball := given.ball():
        file.set_ball(ball)
    else:
        file.metric = given.metric
    return weights.take(kept)


def _project(problem: Problem, table: Table | None, options: InstanceOptions, threads: int) -> None:
    origin, planar, lonlat = options.get("origin"), bool(options.get("planar")), bool(options.get("lonlat"))
    if table is not None and (lonlat or table.in_degrees):
        table.require_longitude_first()
        reading = library_options(
            {"planar": planar, "lonlat": True, "geodesic": problem.geodesic, "origin": origin, "threads": threads}
        )
        try:
            projected = problem.file.projected(reading | {"dimension": problem.file.dimension})
        except InputError as error:
            raise InputError(_about_rows(problem, table, str(error))) from None
        warn(_about_rows(problem, table, warning) for warning in projected.warnings)
        projected.numbers = problem.file.numbers
        problem.file = projected
        if problem.kept is None:
            problem.given = projected
    elif problem.file.projection is not None:
        if origin is not None:
            problem.file.move_origin(*to_lonlat(origin, "origin"), threads)
    elif problem.geodesic or origin is not None:
        raise InputError(
            "geodesic= and origin= are for degrees; if the points are longitude, latitude, say lonlat=True"
        )
    elif table is not None and not planar and table.has_names_of_degrees():
        warn(
            [
                "the columns seem to be degrees, but are taken as they are; "
                "say lonlat=True, with the longitude first, or planar=True"
            ]
        )


def _about_rows(problem: Problem, table: Table, message: str) -> str:
    """The readers speak of the lines of a table, and number points from 1."""
    message = re.sub(r"^points(?:[:,] ?(?:line )?\d+)?: ", "points: ", message)
    points = np.arange(problem.given.size) if problem.kept is None else problem.kept
    return re.sub(r"\bpoint (\d+)", lambda found: f"row {table.row_of(points[int(found[1]) - 1])}", message)


def _set_weights(file: _native.File, weights: _native.Numbers | None, multiply: bool, default: Real | None) -> None:
    if multiply != file.multiplies:
        weights = file.weights() if weights is None else weights
        file.multiplies, file.default_weight = multiply, file.default_weight
    if weights is not None:
        file.set_weights(weights)
    if default is not None:
        if (number := to_number(default, "default_weight")).sign() <= 0:
            raise InputError("default_weight must be positive")
        file.default_weight = number


def _set_distance(file: _native.File, options: InstanceOptions) -> None:
    metric, ball = options.get("metric"), options.get("ball")
    if ball is not None:
        if metric not in (None, "polytope"):
            raise InputError("metric= and ball= exclude each other")
        file.set_ball(to_table(ball, "ball").columns)
    elif metric is not None and metric != file.metric:
        if metric == "polytope":
            raise InputError("a polytope is given by ball=")
        if file.metric == "polytope":
            warn(["the file's own ball is replaced by the metric given"])
        file.metric = ascii(metric).strip("'")
