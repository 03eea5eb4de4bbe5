"""Reports from a running call."""

from __future__ import annotations

import math
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeAlias, TypeVar

from . import _native
from ._surd import nearest_root, root_below

if TYPE_CHECKING:
    from ._native import OnProgress

Answer = TypeVar("Answer")
_BAR_WIDTH = 20


@dataclass(frozen=True)
class Progress:
    """The optimal radius is between the bounds. The upper one is infinite until a solution is known."""

    lower_bound: float
    upper_bound: float
    cells: int
    seconds: float


ProgressLike: TypeAlias = bool | Callable[[Progress], object] | None


class _Bar:
    """One line of standard error, which fills as the lower bound nears the upper one."""

    def __init__(self) -> None:
        self.width = 0

    def draw(self, share: float, text: str, end: str = "") -> None:
        line = f"covrad [{'#' * int(_BAR_WIDTH * share):{_BAR_WIDTH}}] {text}"
        if sys.stderr is not None:
            print(f"\r{line:{self.width}}", end=end, file=sys.stderr, flush=True)
        self.width = len(line)

    def show(self, progress: Progress) -> None:
        lower, upper = progress.lower_bound, progress.upper_bound
        self.draw(lower / upper if upper > 0 else 0, f"{lower:.7g} <= radius <= {upper:.7g}, {progress.seconds:.1f} s")


def watched(call: Callable[[OnProgress], Answer], progress: ProgressLike) -> Answer:
    if not (progress or callable(progress)):
        return call(None)
    start = time.monotonic()
    bar = _Bar()
    listener = progress if callable(progress) else bar.show

    def report(lower: _native.Surd, upper: _native.Surd | None, cells: int) -> None:
        upper_bound = math.inf if upper is None else nearest_root(upper)
        listener(Progress(root_below(lower), upper_bound, cells, time.monotonic() - start))

    if callable(progress):
        return call(report)
    bar.draw(0, "starting")
    share, outcome = 0, "stopped"
    try:
        answer = call(report)
        share, outcome = 1, "ended"
        return answer
    finally:
        bar.draw(share, f"{outcome} after {time.monotonic() - start:.1f} s", end="\n")
