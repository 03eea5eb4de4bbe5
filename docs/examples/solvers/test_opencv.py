"""OpenCV's smallest enclosing circle, which fails. `pytest --runxfail` shows how."""

import cv2
import numpy as np
import pytest
from covrad.testing import Case, assert_optimal, instances
from hypothesis import given


@pytest.mark.xfail(raises=AssertionError, reason="OpenCV pads the radius")
@given(instances(max_weights=0, min_points=2, distinct=True))
def test_min_enclosing_circle(case: Case) -> None:
    points = case.points.astype(np.float32)
    center, radius = cv2.minEnclosingCircle(points)
    assert_optimal(points, radius=radius, center=center)
