"""A solution on Matplotlib's axes."""

from __future__ import annotations

import math
from fractions import Fraction
from typing import TYPE_CHECKING, Any

import numpy as np
from matplotlib import pyplot
from matplotlib.axes import Axes

from . import _native
from ._numbers import Floats, to_floats

if TYPE_CHECKING:
    from ._solution import Solution

_DIRECTIONS = 720
# Beyond this many points, a vector file holds them as an image.
_MOST_VECTOR_POINTS = 10_000


def _flat(points: Floats) -> Floats:
    """The first two coordinates, with y = 0 on a line."""
    return np.column_stack([points, np.zeros(len(points))])[:, :2]


def _unit_outline(file: _native.File) -> Floats:
    """The unit ball's shadow on the first two axes."""
    angles = np.linspace(0, 2 * math.pi, _DIRECTIONS + 1)
    directions = np.column_stack([np.cos(angles), np.sin(angles)])
    if ball := file.ball():
        corners = _flat(to_floats(ball))
        return np.asarray(corners[np.argmax(directions @ corners.T, axis=1)])
    if file.dimension == 1:
        return np.array([[-1.0, 0.0], [1.0, 0.0]])
    exponent = math.inf if file.metric == "linf" else float(Fraction(file.metric[1:]))
    return np.asarray(directions / np.linalg.norm(directions, exponent, axis=1, keepdims=True))


def plot(solution: Solution, given: Axes | None) -> Axes:
    ax = given or pyplot.gca()
    file, points = solution._file, _flat(solution.points)

    def scatter(places: Floats, label: str, **style: Any) -> None:
        if len(places) > 0:
            ax.scatter(places[:, 0], places[:, 1], label=label, **style)

    size = np.clip(20_000 / len(points), 1, 25)
    dots = {"s": size, "linewidths": 0, "rasterized": len(points) > _MOST_VECTOR_POINTS, "zorder": 2}
    is_usual = solution.weights == file.default_weight.to_float()
    scatter(points[is_usual], "points", color="0.55", **dots)
    scatter(points[~is_usual], "weighted points", c=solution.weights[~is_usual], **dots)

    indices, weights = solution._solution.determinators()
    places = _flat(to_floats([column.take(indices) for column in file.points()]))
    outline = _unit_outline(file)
    for number, (place, weight) in enumerate(zip(places, weights.floats(), strict=True)):
        reach = place + solution.radius * weight * outline
        if file.projection:
            reach = np.array([file.to_lonlat(x, y) for x, y in reach.tolist()])
            # NaN lifts the pen at the antimeridian.
            reach = np.insert(reach, np.flatnonzero(abs(np.diff(reach[:, 0])) > 180) + 1, np.nan, axis=0)
        ax.plot(*reach.T, color="C1", linewidth=1, label="reach" if number == 0 else None)
    scatter(points[solution.determinators], "determinators", s=80, facecolors="none", edgecolors="C1")

    center = solution.center if solution.center_lonlat is None else solution.center_lonlat
    scatter(_flat(center[np.newaxis]), "center", s=120, marker="*", color="C3", zorder=3)
    if file.dimension == 1:
        return ax
    # On a map, a degree of longitude is shorter than one of latitude.
    ax.set_aspect(1 / max(math.cos(math.radians(center[1])), 0.1) if file.projection else 1)
    return ax
