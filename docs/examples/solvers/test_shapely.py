"""Shapely's bounding radius, which passes."""

import shapely
from covrad.testing import Case, assert_optimal, instances
from hypothesis import given


@given(instances(max_weights=0))
def test_minimum_bounding_radius(case: Case) -> None:
    assert_optimal(case, radius=shapely.minimum_bounding_radius(shapely.MultiPoint(case.points)))
