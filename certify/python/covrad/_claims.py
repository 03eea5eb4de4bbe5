"""Somebody else's answer, as the library takes it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._errors import InputError, warn
from ._numbers import Real, coordinates_of, is_list_like, to_floats, to_number, to_numbers
from ._problem import Problem
from ._surd import Surd, to_native

CenterLike: TypeAlias = ArrayLike | Iterable[Any]
AssignmentLike: TypeAlias = Mapping[int, Real] | ArrayLike | Iterable[Any]


def to_claim(
    problem: Problem,
    radius: Real | None,
    radius_squared: Real | Surd | None,
    center: CenterLike | None,
    assignment: AssignmentLike | None,
) -> dict[str, object]:
    kept = [] if problem.kept is None else (problem.kept + 1).tolist()
    claim: dict[str, object] = {"kept": kept, "left_out": problem.given.size - problem.file.size}
    if radius is not None:
        claim["radius"] = to_number(radius, "radius")
    if radius_squared is not None:
        claim["radius_squared"] = _to_surd(radius_squared, "radius_squared")
    if center is not None:
        claim |= _center(center)
        if problem.file.projection and isinstance(place := claim.get("center"), _native.Numbers):
            _warn_of_degrees(problem.file, place)
    if assignment is not None:
        claim |= _assignment(assignment)
    return claim


def _to_surd(value: object, name: str) -> _native.Surd:
    return to_native(value if isinstance(value, Surd) else Surd(to_numbers([value], name).fractions()[0]))


def _center(center: Any) -> dict[str, object]:
    center = coordinates_of(center)
    if is_list_like(center):
        center = list(center)
        if any(isinstance(coordinate, Surd) for coordinate in center):
            return {"exact_center": [_to_surd(coordinate, "center") for coordinate in center]}
    return {"center": to_numbers(center, "center")}


def _warn_of_degrees(file: _native.File, center: _native.Numbers) -> None:
    place, degrees = center.floats()[:2], to_floats(file.lonlat())
    # A center in metres is often at the projection's origin.
    if len(place) == 2 and abs(place).max() > 1 and np.all((degrees.min(0) <= place) & (place <= degrees.max(0))):
        warn(["the center seems to be in degrees, but is taken in the metres of the projection about optimum.origin"])


def _assignment(assignment: Any) -> dict[str, object]:
    if isinstance(assignment, Mapping):
        assignment = list(assignment.items())
    elif is_list_like(assignment) and getattr(assignment, "ndim", 0) != 1:
        assignment = list(assignment)
    if not isinstance(assignment, list) or (assignment and not is_list_like(assignment[0])):
        return {"weights": to_numbers(assignment, "assignment")}
    pairs = [list(pair) if is_list_like(pair) else [] for pair in assignment]
    for row, pair in enumerate(pairs):
        if len(pair) != 2:
            raise InputError(f"assignment, row {row}: this is not a pair of an index and a weight")
    indices = to_numbers([index for index, _ in pairs], "assignment").fractions()
    return {
        "numbers": to_numbers([index + 1 for index in indices], "assignment"),
        "weights": to_numbers([weight for _, weight in pairs], "assignment"),
    }
