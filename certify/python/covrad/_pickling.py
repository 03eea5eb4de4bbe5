"""Makes the extension's objects picklable, and with them whatever holds one."""

import copyreg
from typing import Any

import numpy as np

from . import _native


def _reduce_numbers(numbers: _native.Numbers) -> tuple[Any, ...]:
    scalars = numbers.scalars()
    are_floats = all(type(scalar) is float for scalar in scalars)
    return _native.Numbers, (np.array(scalars, dtype=np.float64) if are_floats else scalars, "a pickle")


def _reduce_file(file: _native.File) -> tuple[Any, ...]:
    # The order matters: `multiplies` says what the default weight means.
    attributes = {name: getattr(file, name) for name in ("multiplies", "default_weight", "numbers", "unit", "labels")}
    if not file.ball():
        attributes["metric"] = file.metric
    return restore_file, (file.points(), attributes, file.weights(), file.ball(), file.lonlat(), file.projection)


def restore_file(
    points: list[_native.Numbers],
    attributes: dict[str, object],
    weights: _native.Numbers,
    ball: list[_native.Numbers],
    lonlat: list[_native.Numbers],
    projection: tuple[float, float, _native.Number, float] | None,
) -> _native.File:
    file = _native.File(points)
    for name, value in attributes.items():
        setattr(file, name, value)
    file.set_weights(weights)
    if ball:
        file.set_ball(ball)
    if projection:
        file.set_projection(lonlat, *projection)
    return file


def _reduce_solution(solution: _native.Solution) -> tuple[Any, ...]:
    placements = solution.determinators(), solution.assignment()
    return _native.Solution, (solution.radius_squared(), solution.position(), *placements, solution.segment())


def register() -> None:
    copyreg.pickle(_native.Number, lambda number: (_native.Number, (number.scalar(),)))
    copyreg.pickle(_native.Numbers, _reduce_numbers)
    copyreg.pickle(_native.Surd, lambda surd: (_native.Surd, surd.parts()))
    copyreg.pickle(_native.File, _reduce_file)
    copyreg.pickle(_native.Solution, _reduce_solution)
    # Its holders only ever call `str` on it.
    copyreg.pickle(_native.Certificate, lambda certificate: (str, (str(certificate),)))  # type: ignore[arg-type,return-value]
