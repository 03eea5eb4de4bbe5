"""The questions. docs/python.md is their manual."""

from __future__ import annotations

import math
import os
import re
from pathlib import Path
from typing import Literal, Unpack

from numpy.typing import ArrayLike

from . import _native
from ._claims import AssignmentLike, CenterLike, to_claim
from ._errors import InputError
from ._instance import to_lonlat
from ._numbers import Real, coordinates_of, to_number, to_numbers
from ._points import check_pairing
from ._problem import InstanceOptions, PointsLike, WeightsLike, prepare
from ._progress import ProgressLike, watched
from ._results import Audit, Decision, Result, Verification
from ._solution import Solution
from ._surd import Surd
from ._threads import usable_threads


def _not_negative(value: Real, name: str) -> _native.Number:
    if (number := to_number(value, name)).sign() < 0:
        raise InputError(f"{name} must not be negative")
    return number


def _settings(
    threads: int,
    time_limit: float | None = None,
    gap: Real | None = None,
    verify: bool = True,
    algorithm: str = "cells",
    from_present: bool = False,
) -> _native.Settings:
    seconds = None if time_limit in (None, math.inf) else _not_negative(time_limit or 0, "time_limit").to_float()
    gap_number = _not_negative(0.0 if gap is None else gap, "gap")
    name = str(algorithm).replace("_", "-")
    return _native.Settings(usable_threads(threads), seconds, gap_number, bool(verify), name, from_present)


def solve(
    points: PointsLike,
    weights: WeightsLike = None,
    *,
    present: bool = False,
    algorithm: Literal["cells", "parametric", "small-k", "enumerate"] = "cells",
    gap: Real | None = None,
    time_limit: float | None = None,
    verify: bool = True,
    threads: int = 0,
    progress: ProgressLike = False,
    **options: Unpack[InstanceOptions],
) -> Result:
    """Put each weight on a point of its own, and place a center, so that the largest distance / weight is least.

    Parameters
    ----------
    points
        An (n, d) array-like, a data frame, Shapely geometries, a GeoPandas object, or an Instance from `read`.
    weights
        Up to n positive numbers, or a list such as "0.5,10x1.5". The other points get the default weight.
    present
        Weight i is on point i today, and as few weights as possible are to move.
    algorithm
        The cell search, or one of the algorithms of Oh and Ahn, which are far slower.
    gap
        Stop once radius ≤ lower bound · (1 + gap) is proved. The default is 0, and 1e-12 under Lp.
    time_limit
        End the search after this many seconds, with the best solution so far and the status "bounded".
    verify
        Have the independent checker verify the proof before returning.
    threads
        The most threads to use; 0 means one for each core.
    progress
        True shows a bar on standard error. A function is called with a Progress instead.
    metric
        "l2" (the default), "l1", "linf", or Lp as in "l1.5".
    ball
        The unit ball is the convex hull of these points.
    default_weight
        The weight of the points that get none of `weights`; 1 by default.
    multiply
        Weights multiply distance, as demands do, instead of dividing it, as speeds do.
    columns, weight_column
        A data frame's columns of coordinates, and that of the present weights.
    dimension
        With 3, the z of geometries is used.
    lonlat, planar
        The points are longitude and latitude, to be projected to metres; or are not, whatever their CRS says.
    geodesic, origin
        Measure on WGS 84; or project about this longitude and latitude.

    Raises
    ------
    InputError
        The input is malformed, exceeds a limit, or does not suit the options.
    """
    problem = prepare(points, weights, options, usable_threads(threads), present=bool(present))
    settings = _settings(threads, time_limit, gap, verify, algorithm, problem.is_present)
    report = watched(
        lambda listener: _native.solve(problem.file, False, problem.geodesic, settings, listener), progress
    )
    return Result(problem, report)


def center(
    points: PointsLike,
    weights: WeightsLike = None,
    *,
    gap: Real | None = None,
    time_limit: float | None = None,
    verify: bool = True,
    threads: int = 0,
    progress: ProgressLike = False,
    **options: Unpack[InstanceOptions],
) -> Result:
    """Find the best center when weight i stays on point i. Without weights it is that of the smallest enclosing ball.

    Geometries may have one weight each. The keywords are those of `solve`, but the time limit raises Stopped.
    """
    problem = prepare(points, weights, options, usable_threads(threads), fixed=True)
    settings = _settings(threads, time_limit, gap, verify)
    report = watched(lambda listener: _native.solve(problem.file, True, problem.geodesic, settings, listener), progress)
    return Result(problem, report)


def decide(
    points: PointsLike,
    weights: WeightsLike = None,
    radius: Real | None = None,
    *,
    algorithm: Literal["cells", "sweep"] = "cells",
    gap: Real | None = None,
    time_limit: float | None = None,
    verify: bool = True,
    threads: int = 0,
    progress: ProgressLike = False,
    **options: Unpack[InstanceOptions],
) -> Decision:
    """Tell whether some assignment and center reach the radius. The keywords are those of `solve`."""
    if radius is None:
        raise TypeError("decide() needs a radius")
    asked = _not_negative(radius, "radius")
    problem = prepare(points, weights, options, usable_threads(threads))
    problem.require_one_projection("decide")
    settings = _settings(threads, time_limit, gap, verify, algorithm)
    return Decision(
        problem, watched(lambda listener: _native.decide(problem.file, asked, settings, listener), progress)
    )


def centers(
    points: PointsLike,
    weights: WeightsLike = None,
    *,
    closest_to: ArrayLike | None = None,
    time_limit: float | None = None,
    threads: int = 0,
    progress: ProgressLike = False,
    **options: Unpack[InstanceOptions],
) -> list[Solution]:
    """List the distinct centers and radii of all assignments, by radius, or only the one closest to a place.

    This is for small instances in the plane under L2: there can be about k³n³. They have no certificates.
    The keywords are those of `solve`, but the time limit raises Stopped.
    """
    problem = prepare(points, weights, options, usable_threads(threads))
    problem.require_one_projection("centers")
    file, settings = problem.file, _settings(threads, time_limit)
    target = to_numbers([] if closest_to is None else coordinates_of(closest_to), "closest_to")
    if closest_to is not None and len(target) != 2:
        raise InputError("closest_to must have two coordinates")
    if closest_to is not None and file.projection:
        target = file.to_plane(*to_lonlat(target.floats(), "closest_to"))
    found = watched(lambda listener: _native.centers(file, target, settings, listener), progress)
    return [Solution(problem, solution) for solution in found]


def audit(
    points: PointsLike,
    weights: WeightsLike = None,
    *,
    radius: Real | None = None,
    center: CenterLike | None = None,
    assignment: AssignmentLike | None = None,
    radius_squared: Real | Surd | None = None,
    tolerance: Real = "1e-6",
    fixed_weights: bool = False,
    gap: Real | None = None,
    time_limit: float | None = None,
    verify: bool = True,
    threads: int = 0,
    progress: ProgressLike = False,
    **options: Unpack[InstanceOptions],
) -> Audit:
    """Judge somebody else's answer against the verified optimum. What the claim leaves out is completed in its favour.

    Parameters
    ----------
    radius, center
        As claimed. For an exact claim, give `radius_squared`; it and the center's coordinates may be Surds.
    assignment
        Each point's weight; or the k weights, as a dict from index to weight or as such pairs.
    tolerance
        Relative; 0 means exact.
    fixed_weights
        The question is that of `center`.

    The other keywords are those of `solve`, but the time limit raises Stopped.
    """
    fixed = bool(fixed_weights)
    problem = prepare(points, weights, options, usable_threads(threads), fixed=fixed)
    if fixed and problem.file.weight_count == 0:
        problem.file.fix_default_weights()
    problem.require_one_projection("audit")
    if hasattr(assignment, "index"):
        check_pairing(points, assignment, "assignment")
    claim = to_claim(problem, radius, radius_squared, center, assignment)
    slack, settings = _not_negative(tolerance, "tolerance"), _settings(threads, time_limit, gap, verify)
    report = watched(lambda listener: _native.audit(problem.file, claim, slack, fixed, settings, listener), progress)
    return Audit(problem, report)


def verify(
    certificate: str | bytes | os.PathLike[str],
    points: PointsLike | None = None,
    weights: WeightsLike = None,
    *,
    gap: Real | None = None,
    exact: bool = False,
    effort: float = 1,
    threads: int = 0,
    **options: Unpack[InstanceOptions],
) -> Verification:
    """Check a certificate's text, or the file at a Path. Any text gets a verdict.

    With points, also check that it is about that instance, whose keywords are those of `solve`.

    Parameters
    ----------
    gap
        Bounds with radius ≤ lower bound · (1 + gap) get the status "within_gap".
    exact
        Use no floating point and no spatial index, which is slow.
    effort
        Multiplies the checker's limits on work and memory; `math.inf` lifts them.
    """
    if not effort > 0:
        raise InputError("effort must be positive")
    if isinstance(certificate, os.PathLike):
        certificate = Path(certificate).read_bytes()
    text = certificate.encode(errors="replace") if isinstance(certificate, str) else bytes(memoryview(certificate))
    settings = _settings(threads, gap=gap)
    if points is None and (weights is not None or options):
        raise InputError("weights and the keywords of an instance need its points")
    file = None
    if points is not None:
        # As for `center`, no weights then mean equal ones, and a geometry's weight is that of its vertices.
        is_center = re.match(rb"[^\n]*\n\s*question\s+center\b", text) is not None
        problem = prepare(points, weights, options, usable_threads(threads), fixed=is_center)
        problem.require_one_projection("verify")
        file = problem.file
        if is_center and file.weight_count == 0:
            file.fix_default_weights()
        file.validate()
    return Verification(_native.verify(text, file, bool(exact), float(effort), settings))
