"""Somebody else's answer, as the library takes it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._errors import InputError
from ._numbers import Real, is_list_like, to_number, to_numbers
from ._problem import Problem
from ._surd import Surd, to_native

CenterLike: TypeAlias = ArrayLike | Iterable[Real | Surd]
AssignmentLike: TypeAlias = Mapping[int, Real] | Iterable[tuple[int, Real]] | ArrayLike | Iterable[Real]


def to_claim(
    problem: Problem,
    radius: Real | None,
    radius_squared: Real | Surd | None,
    center: CenterLike | None,
    assignment: AssignmentLike | None,
) -> dict[str, object]:
    claim: dict[str, object] = {}
    if radius is not None:
        claim["radius"] = to_number(radius, "radius")
    if radius_squared is not None:
        claim["radius_squared"] = _to_surd(radius_squared, "radius_squared")
    if center is not None:
        claim |= _center(center)
    if assignment is not None:
        claim |= _assignment(problem, assignment)
    return claim


def _to_surd(value: object, name: str) -> _native.Surd:
    return to_native(value if isinstance(value, Surd) else Surd(to_numbers([value], name).fractions()[0]))


def _center(center: Any) -> dict[str, object]:
    if hasattr(center, "geom_type") and center.geom_type == "Point" and not center.is_empty:
        center = center.coords[0]
    if is_list_like(center):
        center = list(center)
        if any(isinstance(coordinate, Surd) for coordinate in center):
            return {"exact_center": [_to_surd(coordinate, "center") for coordinate in center]}
    return {"center": to_numbers(center, "center")}


def _assignment(problem: Problem, assignment: Any) -> dict[str, object]:
    if isinstance(assignment, Mapping):
        assignment = assignment.items()
    elif getattr(assignment, "ndim", 0) == 1 or not is_list_like(assignment):
        return _weight_for_each(problem, assignment)
    elif (assignment := list(assignment)) and not is_list_like(assignment[0]):
        return _weight_for_each(problem, assignment)

    pairs = [list(pair) if is_list_like(pair) else [] for pair in assignment]
    for row, pair in enumerate(pairs):
        if len(pair) != 2:
            raise InputError(f"assignment, row {row}: this is not a pair of an index and a weight")
    indices = to_numbers([pair[0] for pair in pairs], "assignment").fractions()
    weights = to_numbers([pair[1] for pair in pairs], "assignment")
    numbers = [index + 1 for index in indices]
    if problem.kept is not None:
        # What is assigned to a point that was left out is not judged. No point has the number 0.
        number_of: dict[object, int] = {index: number for number, index in enumerate(problem.kept.tolist(), 1)}
        size = problem.given.size
        rows = [row for row, i in enumerate(indices) if i in number_of or not (i.denominator == 1 and 0 <= i < size)]
        weights = weights.take(np.array(rows, np.int64))
        numbers = [number_of.get(indices[row], 0) for row in rows]  # type: ignore[misc]
    return {"numbers": to_numbers(numbers, "assignment"), "weights": problem.file.stated(weights)}


def _weight_for_each(problem: Problem, assignment: object) -> dict[str, object]:
    weights = to_numbers(assignment, "assignment")
    if problem.kept is not None and len(weights) == problem.given.size:
        weights = weights.take(problem.kept)
    return {"weights": problem.file.stated(weights)}
