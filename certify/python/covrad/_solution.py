"""An assignment with its center."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from . import _native
from ._numbers import Floats, Indices, to_floats
from ._problem import Problem
from ._surd import Surd, from_native, nearest, nearest_root

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True)
class Exact:
    """Under Lp the radius is an upper bound, which the center reaches."""

    radius_squared: Surd
    center: tuple[Surd, ...]


class Solution:
    """An assignment of the weights, its center and its radius. Floats are the nearest to the values in `exact`."""

    def __init__(self, problem: Problem, solution: _native.Solution) -> None:
        self._problem = problem
        self._file = problem.file
        self._solution = solution

    @cached_property
    def radius(self) -> float:
        """The largest distance / weight, or distance · weight under `multiply`."""
        return nearest_root(self._solution.radius_squared())

    @cached_property
    def center(self) -> Floats:
        """For points in degrees this is in the projection's metres; see `center_lonlat`."""
        return np.array([nearest(coordinate) for coordinate in self._solution.position()])

    @cached_property
    def exact(self) -> Exact:
        solution = self._solution
        return Exact(from_native(solution.radius_squared()), tuple(map(from_native, solution.position())))

    @cached_property
    def points(self) -> Floats:
        """The points that indices refer to: the rows given, or the geometries' vertices. Degrees stay degrees."""
        given = self._problem.given
        return to_floats(given.lonlat() + given.points()[2:] if given.projection else given.points())

    @cached_property
    def weights(self) -> Floats:
        """Each point's weight."""
        indices, weights = self._solution.assignment()
        default = self._file.default_weight.to_float() if self._problem.kept is None else 0.0
        each = np.full(self._problem.given.size, default)
        each[self._problem.given_indices(indices)] = self._file.stated(weights).floats()
        return each

    @cached_property
    def assignment(self) -> dict[int, Fraction]:
        """The index of the point that each of the k weights is on, and that weight, exactly."""
        indices, weights = self._solution.assignment()
        return dict(
            zip(self._problem.given_indices(indices).tolist(), self._file.stated(weights).fractions(), strict=True)
        )

    @cached_property
    def determinators(self) -> Indices:
        """The indices of up to d + 1 points at the radius, which no other center brings all nearer."""
        return self._problem.given_indices(self._solution.determinators()[0])

    @cached_property
    def segment(self) -> Floats | None:
        """The ends of the segment of optimal centers, if this assignment has several, in the plane under L1 or L∞."""
        ends = self._solution.segment()
        return np.reshape([nearest(coordinate) for coordinate in ends], (2, 2)) if ends else None

    @property
    def metric(self) -> str:
        return self._file.metric

    @property
    def origin(self) -> tuple[float, float] | None:
        """For points in degrees: the longitude and latitude about which they were projected."""
        projection = self._file.projection
        return None if projection is None else projection[:2]

    @cached_property
    def center_lonlat(self) -> Floats | None:
        """For points in degrees: the center's longitude and latitude."""
        return np.array(self._file.to_lonlat(*self.center[:2].tolist())) if self._file.projection else None

    @cached_property
    def geodesic_radius(self) -> float | None:
        """For points in degrees: what the center and the assignment reach on WGS 84, in metres."""
        return _native.geodesic_radius(self._file, self._solution) if self._file.projection else None

    def to_svg(self) -> str:
        """The command's picture, which numbers points from 1."""
        return _native.written(self._file, self._solution, "svg", self._note())

    def to_geojson(self) -> str:
        """The command's GeoJSON, which numbers points from 1."""
        return _native.written(self._file, self._solution, "geojson", "")

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the points, the determinators' reach and the center with Matplotlib, on the first two axes."""
        from ._plot import plot

        return plot(self, ax)

    def _note(self) -> str:
        return ""

    def _repr_svg_(self) -> str:
        return self.to_svg()

    def _summary(self) -> str:
        name, place = ("center", self.center) if self.center_lonlat is None else ("center_lonlat", self.center_lonlat)
        shown = [f"{coordinate:.7g}" for coordinate in place[:4]] + ["..."] * (len(place) > 4)
        return f"radius={self.radius:.7g}, {name}=({', '.join(shown)})"

    def __repr__(self) -> str:
        return f"<Solution {self._summary()}>"
