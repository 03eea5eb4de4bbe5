"""SciPy's differential evolution over the center, which fails. `pytest --runxfail` shows how."""

import numpy as np
import pytest
from covrad.testing import Case, assert_optimal, instances
from hypothesis import example, given
from numpy.typing import NDArray
from scipy.optimize import differential_evolution


@pytest.mark.xfail(raises=AssertionError, reason="the heuristic can end in a local optimum")
@given(instances(min_points=2, distinct=True))
@example(Case(np.array([[-0.78, 1.04], [-16, 63], [33, -56], [65, 0], [-39, 52]]), np.array([0.02])))
def test_differential_evolution(case: Case) -> None:
    points = case.points
    weights = np.sort(np.append(case.weights, np.ones(len(points) - len(case.weights))))

    def cost(center: NDArray[np.float64]) -> float:
        """The radius when the i-th nearest point takes the i-th smallest weight."""
        return float(np.max(np.sort(np.hypot(*(points - center).T)) / weights))

    bounds = list(zip(points.min(axis=0), points.max(axis=0), strict=True))
    best = differential_evolution(cost, bounds, tol=1e-10, seed=1)
    assert_optimal(case, radius=best.fun, center=best.x)
