"""Tests of other solvers: hard instances for Hypothesis, and an assertion that audits an answer.

@given(covrad.testing.instances())
def test_my_solver(case):
    radius, center = my_solver(case.points, case.weights)
    covrad.testing.assert_optimal(case, radius=radius, center=center)
"""

from __future__ import annotations

from fractions import Fraction
from typing import TYPE_CHECKING, Any, NamedTuple, Unpack

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._cases import Draft, edit_count
from ._claims import AssignmentLike, CenterLike
from ._errors import InputError
from ._numbers import Real, to_count
from ._problem import InstanceOptions, PointsLike, WeightsLike
from ._questions import audit
from ._results import Audit

if TYPE_CHECKING:
    from hypothesis.strategies import SearchStrategy

__all__ = ["Case", "assert_optimal", "instances"]

_MOST_POINTS = 200
_MOST_SHOWN = 30


class Case(NamedTuple):
    """An array of points of the shape (n, d), and one of k weights."""

    points: NDArray[Any]
    weights: NDArray[Any]

    def __repr__(self) -> str:
        # NumPy would print too few digits for a failure to be repeated.
        return f"Case(points=np.array({self.points.tolist()}), weights=np.array({self.weights.tolist()}))"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))


def instances(
    *,
    min_points: int = 1,
    max_points: int = 8,
    max_weights: int = 4,
    fixed_weights: bool = False,
    dimension: int = 2,
    distinct: bool = False,
    dtype: type[float] | type[int] | type[Fraction] = float,
    well_conditioned: bool = True,
) -> SearchStrategy[Case]:
    """A Hypothesis strategy of the instances of `covrad stress`: ties, near ties, repeats, and local optima.

    Parameters
    ----------
    min_points, max_points
        Up to 200.
    max_weights
        With 0, the problem is the smallest enclosing ball.
    fixed_weights
        One weight for each point. Tell `assert_optimal` too.
    distinct
        No point is repeated.
    dtype
        The arrays hold float64, int64, or Fractions.
    well_conditioned
        A careful solver in doubles can be right to 1e-7. Otherwise scales are extreme, and ties differ in the last bit.
    """
    try:
        from hypothesis import strategies
    except ImportError as error:
        raise ImportError("covrad.testing.instances needs Hypothesis: pip install hypothesis") from error
    if dtype not in (float, int, Fraction):
        raise InputError("dtype must be float, int or Fraction")
    dimension = to_count(dimension, "dimension", 1, _native.MAX_DIMENSION)
    restrictions = {
        "max_points": to_count(max_points, "max_points", 1, _MOST_POINTS),
        "min_points": to_count(min_points, "min_points", 1, max_points),
        "max_weights": to_count(max_weights, "max_weights", 0, _native.MAX_POINTS),
        "fixed_weights": bool(fixed_weights),
        "dimension": dimension,
        "distinct": bool(distinct),
        "dtype": dtype.__name__,
        "well_conditioned": bool(well_conditioned),
    }

    def to_case(seed: int, edits: bytes) -> Case:
        draft = Draft(seed, restrictions)
        draft.simplify(edits)
        return Case(np.array(list(draft.points.values()), dtype), np.array(list(draft.weights.values()), dtype))

    size = edit_count(restrictions)
    return strategies.builds(
        to_case, strategies.integers(0, 2**64 - 1), strategies.binary(min_size=size, max_size=size)
    )


def assert_optimal(
    points: Case | PointsLike,
    weights: WeightsLike = None,
    *,
    radius: Real | None = None,
    center: CenterLike | None = None,
    assignment: AssignmentLike | None = None,
    tolerance: Real = "1e-6",
    fixed_weights: bool = False,
    **options: Unpack[InstanceOptions],
) -> Audit:
    """Raise AssertionError, with what is wrong and the right answer, unless `covrad.audit` finds the answer optimal.

    As in `covrad stress`, an answer that is the optimum to double precision passes unless the tolerance is 0.
    """
    __tracebackhide__ = True
    if isinstance(points, Case):
        weights = points.weights if weights is None else weights
        points = points.points
    for name, part in (("radius", radius), ("center", center), ("assignment", assignment)):
        if isinstance(part, float | np.floating | np.ndarray | list | tuple) and _has_nan(part):
            raise AssertionError(f"the answer's {name} is not finite: {part}")
    report = audit(
        points,
        weights,
        radius=radius,
        center=center,
        assignment=assignment,
        tolerance=tolerance,
        fixed_weights=fixed_weights,
        **options,
    )
    is_excused = any(each.kind == "only_rounding" for each in report.findings) and Fraction(str(tolerance)) > 0
    if report.verdict != "optimal" and not is_excused:
        raise AssertionError(_explanation(report))
    return report


def _has_nan(part: Any) -> bool:
    if isinstance(part, np.ndarray | list | tuple):
        return any(map(_has_nan, np.ravel(part) if isinstance(part, np.ndarray) else part))
    return isinstance(part, float | np.floating) and not np.isfinite(part)


def _explanation(report: Audit) -> str:
    best = report.optimum
    lines = [str(report), f"optimal center:  {best.center.tolist()}"]
    if len(best.weights) <= _MOST_SHOWN:
        lines += [f"optimal weights: {best.weights.tolist()}", f"for the points:  {best.points.tolist()}"]
    return "\n".join(lines)
