"""The answers to the questions."""

from __future__ import annotations

import re
import textwrap
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from . import _native
from ._numbers import Floats, Indices
from ._problem import Problem
from ._solution import Solution
from ._surd import from_native, nearest, nearest_root, root_below


class _Certified:
    _certificate: _native.Certificate | str

    @property
    def certificate(self) -> str:
        """The proof, for `covrad.verify` or `covrad-check`."""
        self._certificate = str(self._certificate)
        return self._certificate


class Result(Solution, _Certified):
    """The answer of `solve` or `center`: a Solution, and the proof of how good it is."""

    def __init__(self, problem: Problem, report: _native.Report) -> None:
        super().__init__(problem, report["solution"])
        #: `within_gap` if the gap is proved but not optimality, and `bounded` if the time limit came first.
        self.status: Literal["optimal", "within_gap", "bounded"] = report["status"]
        #: Whether the independent checker has accepted the certificate.
        self.verified: bool = report["verified"]
        #: With `geodesic=True`: `optimal` on the whole Earth, a `local` optimum, or `unsettled` if stopped.
        self.geodesic_status: Literal["optimal", "local", "unsettled"] | None = report.get("geodesic_status")
        #: With a present assignment: that one, at its best center.
        self.present: Solution | None = Solution(problem, report["present"]) if report["present"] else None
        #: What that reaches: with `geodesic=True` on the Earth, and otherwise `present.radius`.
        self.present_radius: float | None = report.get("present_radius", self.present.radius if self.present else None)
        self._bound_squared = report["lower_bound_squared"]
        self._certificate = report["certificate"]

    @cached_property
    def lower_bound(self) -> float:
        """No radius below this is possible. It is rounded down."""
        return root_below(self._bound_squared)

    @cached_property
    def moves(self) -> Indices | None:
        """With a present assignment: the indices of the points that get a new weight."""
        if self.present is None:
            return None
        before = self.present.assignment
        return np.array([index for index, weight in self.assignment.items() if weight != before[index]], np.int64)

    def _note(self) -> str:
        if self.geodesic_status in ("local", "unsettled"):
            return f"{self.geodesic_status} on the Earth"
        return self.status.replace("_", " ")

    def __repr__(self) -> str:
        bound = "" if self.status == "optimal" else f"lower_bound={self.lower_bound:.7g}, "
        earth = f" in the plane, {self.geodesic_status} on the Earth" if self.geodesic_status else ""
        return f"<Result {self.status}{earth}, {'' if self.verified else 'not '}verified: {bound}{self._summary()}>"


class Decision(_Certified):
    """The answer of `decide`. It is true if the radius is enough."""

    def __init__(self, problem: Problem, report: _native.DecisionReport) -> None:
        #: None if the time limit came first, or if under Lp the radius all but equals the optimum.
        self.feasible: bool | None = report["feasible"]
        self.verified: bool = report["verified"]
        #: If feasible: one within the radius.
        self.solution: Solution | None = Solution(problem, report["solution"]) if report["solution"] else None
        #: No radius below this is possible. It is rounded down, and is 0 if feasible.
        self.lower_bound: float = 0.0 if self.feasible else root_below(report["lower_bound_squared"])
        self._certificate = report["certificate"]

    @property
    def center(self) -> Floats | None:
        return self.solution.center if self.solution else None

    @property
    def weights(self) -> Floats | None:
        return self.solution.weights if self.solution else None

    def _repr_svg_(self) -> str | None:
        return self.solution.to_svg() if self.solution else None

    def __bool__(self) -> bool:
        if self.feasible is None:
            raise ValueError("the answer is unknown, so it is neither true nor false; look at .feasible")
        return self.feasible

    def __repr__(self) -> str:
        return f"<Decision feasible={self.feasible}, {'' if self.verified else 'not '}verified>"


@dataclass(frozen=True)
class Finding:
    """One thing that is wrong with a claim, or a likely reason for it."""

    kind: str
    message: str
    #: The indices of the points that the message names.
    points: tuple[int, ...]


def _to_finding(problem: Problem, kind: str, message: str, points: list[int]) -> Finding:
    """The library's messages number the points from 1."""
    if kind == "no_such_point":
        message = f"The assignment has an index that is not one of 0 to {problem.given.size - 1}."
    else:
        message = re.sub(r"\b[Pp]oint (\d+)", lambda found: f"points[{int(found[1]) - 1}]", message)
    return Finding(kind, message, tuple(problem.given_indices(np.array(points, np.int64)).tolist()))


class Audit:
    """The answer of `audit`. It is true if the claim is optimal, and `str` explains it."""

    def __init__(self, problem: Problem, report: _native.AuditReport) -> None:
        self.verdict: Literal["optimal", "suboptimal", "infeasible", "invalid"] = report["verdict"]
        #: The faults, and then remarks.
        self.findings: list[Finding] = [
            _to_finding(problem, *finding) for finding in report["findings"] if finding[0] != "numbered_from_zero"
        ]
        #: The solution by which the claim is judged, with its certificate.
        self.optimum: Result = Result(problem, report["optimum"])
        #: The claimed radius / the optimal radius − 1. None if the optimum is 0, or the claim has no radius to it.
        self.gap: float | None = None if report["gap"] is None else float(report["gap"])
        #: The stated radius if that is not reached, and otherwise the larger of the stated and the reached one.
        self.claimed_radius: float | None = None
        if (square := report["claimed_radius_squared"]) is not None:
            a, b, d = square.parts()
            is_negative = from_native(square) < 0
            self.claimed_radius = -nearest_root(_native.Surd(-a, -b, d)) if is_negative else nearest_root(square)

    @property
    def optimal_radius(self) -> float:
        return self.optimum.radius

    @property
    def verified(self) -> bool:
        return self.optimum.verified

    @property
    def certificate(self) -> str:
        """That of the optimum."""
        return self.optimum.certificate

    def __bool__(self) -> bool:
        return self.verdict == "optimal"

    def __str__(self) -> str:
        claimed = "" if self.claimed_radius is None else f"the claim's radius is {self.claimed_radius:.10g}, and "
        lines = [f"{self.verdict}: {claimed}the optimum is {self.optimal_radius:.10g}"]
        lines += [
            textwrap.fill(each.message, 100, initial_indent="- ", subsequent_indent="  ") for each in self.findings
        ]
        return "\n".join(lines)

    def __repr__(self) -> str:
        gap = "" if self.gap is None else f", gap={self.gap:.3g}"
        return f"<Audit {self.verdict}: optimal_radius={self.optimal_radius:.7g}{gap}>"


class Verification:
    """The checker's verdict on a certificate. It is true if the certificate settles its question."""

    def __init__(self, report: _native.VerificationReport) -> None:
        square, bound = report["radius_squared"], report["lower_bound_squared"]
        self.status: Literal["optimal", "within_gap", "bounded", "feasible", "infeasible", "rejected"] = report[
            "status"
        ]
        self.settled: bool = report["settled"]
        #: `solve`, `center` or `decide`. Like the metric, it is None if the text is rejected before it tells.
        self.question: str | None = report["question"] or None
        self.metric: str | None = report["metric"] or None
        #: Why it is rejected.
        self.reason: str | None = report["reason"] or None
        #: The radius that is reached, or for `decide` the one that is asked about.
        self.radius: float | None = None if square is None else nearest_root(square)
        self.lower_bound: float | None = None if bound is None else root_below(bound)
        self.center: Floats | None = np.array(list(map(nearest, report["position"]))) if report["position"] else None

    def __bool__(self) -> bool:
        return self.settled

    def __repr__(self) -> str:
        return f"<Verification {self.status}: {self.reason or f'radius={self.radius:.7g}'}>"
