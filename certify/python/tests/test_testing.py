"""covrad.testing, on a right solver and on wrong ones."""

import math
from fractions import Fraction
from typing import Any

import covrad
import numpy as np
import pytest
from covrad.testing import Case, assert_optimal, instances
from hypothesis import find, given, settings, strategies


@given(instances())
def test_a_right_solver_passes(case: Case) -> None:
    result = covrad.solve(case.points, case.weights, verify=False)
    assert assert_optimal(case, radius=result.radius, center=result.center, assignment=result.weights).verified


@given(strategies.data(), strategies.sampled_from([float, int, Fraction]))
def test_restrictions_hold(data: strategies.DataObject, dtype: Any) -> None:
    case = data.draw(instances(min_points=3, max_points=5, dimension=3, distinct=True, fixed_weights=True, dtype=dtype))
    assert 3 <= len(case.points) == len(set(map(tuple, case.points))) == len(case.weights) <= 5
    assert case.points.shape[1] == 3 and case.points.dtype == case.weights.dtype == np.dtype(dtype)
    assert eval(repr(case)).points.tolist() == case.points.tolist()


def test_a_failure_shrinks() -> None:
    def box_center_fails(case: Case) -> bool:
        return not covrad.audit(*case, center=(case.points.min(axis=0) + case.points.max(axis=0)) / 2, verify=False)

    case = find(instances(max_weights=0, min_points=2, distinct=True), box_center_fails, settings=settings())
    assert len(case.points) == 3 and set(case.points.flat) <= set(range(1001))


def test_a_failure_is_explained() -> None:
    with pytest.raises(AssertionError, match=r"(?s)^suboptimal.*twice.*optimal center: +\[1.0, 0.0\]"):
        assert_optimal([[0, 0], [2, 0]], radius=2)
    with pytest.raises(AssertionError, match="center is not finite"):
        assert_optimal([[0, 0], [2, 0]], center=(math.nan, 0))


def test_the_last_digit_is_excused_unless_exactness_is_asked_for() -> None:
    assert_optimal([["0.1", 0]], center=[0.1, 0])
    with pytest.raises(AssertionError):
        assert_optimal([["0.1", 0]], center=[0.1, 0], tolerance=0)
