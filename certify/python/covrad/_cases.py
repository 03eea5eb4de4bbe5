"""Hard instances in a form that Hypothesis can shrink.

The generator's choices say little about an instance's size and digits, so shrinking them gets nowhere. Instead a seed
picks the instance, and a string of bytes has one for each way to simplify it. A small byte picks an edit, and any other
leaves the instance alone. So random bytes seldom edit, and lowering them, as Hypothesis does, simplifies.
"""

from __future__ import annotations

import random
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from . import _native

_GRIDS = (1, 2, 4, 10, 100, 1000)


def edit_count(restrictions: Mapping[str, Any]) -> int:
    """A byte to drop each point and each weight, one for the grid, and one for each number."""
    points: int = restrictions["max_points"]
    weights = points if restrictions["fixed_weights"] else min(points, restrictions["max_weights"])
    return int(points + weights + 1 + points * restrictions["dimension"] + weights)


class Draft:
    def __init__(self, seed: int, restrictions: Mapping[str, Any]) -> None:
        self._restrictions = restrictions
        self._dimension: int = restrictions["dimension"]
        coordinates, weights = _native.draw_instance(random.Random(seed).randint, restrictions)
        values, step = coordinates.fractions(), self._dimension
        # The keys outlast any drop, so that each byte keeps its meaning.
        self.points = dict(enumerate(values[first : first + step] for first in range(0, len(values), step)))
        self.weights = dict(enumerate(weights.fractions()))

    def simplify(self, edits: bytes) -> None:
        """Hypothesis lowers the first bytes first, so those drop. They act late, lest a drop change what others do."""
        choices = iter(edits)
        dropped_weights = [key for key in self.weights if next(choices) == 0]
        dropped_points = [key for key in self.points if next(choices) == 0]
        grids = _GRIDS[next(choices) :]
        for key in self.weights:
            self._simplify_weight(key, next(choices))
        for key in self.points:
            for axis in range(self._dimension):
                self._simplify_coordinate(key, axis, next(choices))
        for key in dropped_weights:
            self._try(self.points, _without(self.weights, key))
        for key in dropped_points:
            weights = _without(self.weights, key) if self._restrictions["fixed_weights"] else self.weights
            self._try(_without(self.points, key), weights)
        any(self._snap(steps) for steps in grids)

    def _simplify_weight(self, key: int, choice: int) -> None:
        for simpler in (Fraction(1), Fraction(2), Fraction(1, 2), self._rounded(self.weights[key], 1))[choice:]:
            if self._try(self.points, self.weights | {key: simpler}):
                return

    def _simplify_coordinate(self, key: int, axis: int, choice: int) -> None:
        point = self.points[key]
        value = point[axis]
        sign = Fraction((value > 0) - (value < 0))
        for simpler in (Fraction(0), sign, self._rounded(value, 0), self._rounded(value, 1))[choice:]:
            if self._try(self.points | {key: [*point[:axis], simpler, *point[axis + 1 :]]}, self.weights):
                return

    def _rounded(self, value: Fraction, places: int) -> Fraction:
        rounded = round(value, places)
        return Fraction(float(rounded)) if self._restrictions["dtype"] == "float" else rounded

    def _snap(self, steps: int) -> bool:
        """Moves, scales and rounds all the points together, to integers from 0 to `steps`."""
        corner = [min(column) for column in zip(*self.points.values(), strict=True)]
        moved = {key: [a - b for a, b in zip(point, corner, strict=True)] for key, point in self.points.items()}
        extent = max(map(max, moved.values())) or 1
        return self._try(
            {key: [round(a * steps / extent, 0) for a in point] for key, point in moved.items()}, self.weights
        )

    def _try(self, points: dict[int, list[Fraction]], weights: dict[int, Fraction]) -> bool:
        """Makes the edit if the result keeps to the restrictions."""
        if not points:
            return False
        file = _native.File([list(column) for column in zip(*points.values(), strict=True)])
        file.set_weights(list(weights.values()))
        if fits := _native.fits(file, self._restrictions):
            self.points, self.weights = points, weights
        return fits


def _without(items: dict[int, Any], dropped: int) -> dict[int, Any]:
    return {key: value for key, value in items.items() if key != dropped}
