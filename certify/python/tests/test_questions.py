"""The answers, by hand and against the command."""

import json
import math
import pickle
import subprocess
from fractions import Fraction
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import covrad
import covrad.testing
import numpy as np
import pytest
from hypothesis import given

LINE = [[0, 0], [4, 0], [10, 0]]
TENTH = ["0.1"]
BALL = [[2, 0], [-1, 1], [-1, -1]]
SPACES: list[tuple[int, dict[str, Any]]] = [
    *((dimension, {}) for dimension in (1, 2, 3, 4)),
    *((2, {"metric": metric}) for metric in ("l1", "linf", "l1.5")),
    (2, {"ball": BALL}),
    (2, {"multiply": True}),
    (2, {"lonlat": True}),
    (2, {"lonlat": True, "geodesic": True}),
]


def some_points(dimension: int) -> list[list[int]]:
    points: list[list[int]] = np.random.default_rng(dimension).integers(0, 9, (6, dimension)).tolist()
    return points


def test_solve() -> None:
    result = covrad.solve(LINE, TENTH)
    assert (result.status, result.verified, result.radius) == ("optimal", True, 60 / 11)
    assert result.exact == covrad.Exact(covrad.Surd(Fraction(3600, 121)), (covrad.Surd(Fraction(50, 11)), 0))  # type: ignore[arg-type]
    assert (result.weights.tolist(), result.determinators.tolist()) == ([1, 0.1, 1], [1, 2])
    assert result.assignment == {1: Fraction(1, 10)}
    assert repr(result) == "<Result optimal, verified: radius=5.454545, center=(4.545455, 0)>"
    for algorithm in ("parametric", "small-k", "enumerate"):
        assert covrad.solve(LINE, "0.1", algorithm=algorithm).exact == result.exact


@pytest.mark.parametrize("question", ["solve", "center"])
@pytest.mark.parametrize(("dimension", "options"), SPACES, ids=str)
def test_the_command_agrees(question: str, dimension: int, options: dict[str, Any], tmp_path: Path) -> None:
    points, weights = some_points(dimension), "0.5,3" if question == "solve" else "0.5,3,4x2"
    instance = {"points": points} | ({"ball": BALL} if "ball" in options else {})
    flags = [f"--{name}" if value is True else f"--{name}={value}" for name, value in options.items() if name != "ball"]
    command = ["covrad", question, "-", "--json", "--weights", weights, *flags]
    report = json.loads(subprocess.check_output(command, input=json.dumps(instance), text=True))

    result = pickle.loads(pickle.dumps(getattr(covrad, question)(points, weights, **options)))
    assert (result.status, result.verified, result.metric) == (report["status"], True, report["metric"])
    square = result.exact.radius_squared
    assert {"a": str(square.a), "b": str(square.b), "d": str(square.d)} == report["exact"]["radius_squared"]
    for key in ("radius", "lower_bound", "center", "center_lonlat", "geodesic_radius"):
        assert getattr(result, key) == (pytest.approx(report[key], rel=1e-9) if key in report else None)
    assert result.geodesic_status == report.get("geodesic_status")
    assert result.assignment == {each["point"] - 1: Fraction(each["weight"]) for each in report["assignment"]}
    assert ElementTree.fromstring(result._repr_svg_()).tag.endswith("svg")

    (proof := tmp_path / "proof.cert").write_text(result.certificate)
    subprocess.run(["covrad-check", "--gap", "1e-12", proof], check=True, capture_output=True)
    about = options | {"origin": result.origin}
    assert covrad.verify(proof, points, weights, gap="1e-12", **about).status == result.status
    claim = {"radius": result.radius, "center": result.center, "assignment": result.weights}
    assert covrad.audit(points, weights, fixed_weights=question == "center", **claim, **about).verdict == "optimal"


@given(covrad.testing.instances(dtype=Fraction, well_conditioned=False, max_points=5))
def test_floats_are_rounded_as_promised(case: covrad.testing.Case) -> None:
    result = covrad.solve(*case)
    square = result.exact.radius_squared
    assert Fraction(result.lower_bound) ** 2 <= square
    above = math.nextafter(result.lower_bound, math.inf)
    assert above == math.inf or square < Fraction(above) ** 2
    assert result.radius in (result.lower_bound, above)
    assert covrad.audit(*case, radius_squared=square, center=result.exact.center, tolerance=0)


def test_results_beyond_the_range_of_doubles() -> None:
    result = covrad.center([[0], [10**400]])
    assert (result.radius, result.center[0], math.nextafter(result.lower_bound, math.inf)) == (math.inf,) * 3
    assert pickle.loads(pickle.dumps(result)).exact.radius_squared.sqrt_decimal() == "5e+399"
    assert len(repr(covrad.center([[0], [10**3999 + 1]]).exact)) > 8000


def test_center_without_weights_gives_each_point_the_default() -> None:
    for count in (1, 3, 256, 600):
        result = covrad.center([[6 * index] for index in range(count)], default_weight="1/3", multiply=True)
        assert (result.radius, list(result.weights)) == (count - 1, [1 / 3] * count)


def test_a_ball_from_a_file() -> None:
    ball = covrad.read(b"0.1\n-0.3\n", dimension=1)
    for each in (ball, ball.points):
        assert covrad.solve([[0], [4]], ball=each).exact.radius_squared == 100


def test_surds() -> None:
    root = covrad.Surd(Fraction(0), Fraction(1), 8)
    same = covrad.Surd(Fraction(0), Fraction(2), 2)
    assert root == same and hash(root) == hash(same) and hash(covrad.Surd(Fraction(3))) == hash(3)
    assert 2 < root < Fraction(29, 10) and root != math.sqrt(8) and root < math.inf and not root >= math.nan
    assert (float(root), str(root), root.decimal(3)) == (math.sqrt(8), "2*sqrt(2)", "2.83")


def test_an_unverified_result_says_so_and_can_be_checked_later() -> None:
    results: list[Any] = [covrad.solve(LINE, verify=False), covrad.center(LINE, verify=False)]
    for result in [*results, covrad.decide(LINE, radius=4, verify=False)]:
        assert not result.verified and "not verified" in repr(result)
        assert covrad.verify(pickle.loads(pickle.dumps(result)).certificate, LINE)


def test_gaps_and_time_limits() -> None:
    points = np.random.default_rng(1).random((200, 2))
    optimum = covrad.solve(points, "20x0.1").radius
    rough = covrad.solve(points, "20x0.1", gap=1)
    stopped = covrad.solve(points, "20x0.1", time_limit=0)
    assert (rough.status, stopped.status, stopped.verified) == ("within_gap", "bounded", True)
    assert rough.lower_bound <= optimum <= rough.radius <= 2 * rough.lower_bound * (1 + 1e-15)
    assert stopped.lower_bound <= optimum <= stopped.radius
    with pytest.raises(covrad.Stopped):
        covrad.centers(points, [2, 3], time_limit=0)


def test_a_present_assignment() -> None:
    result = covrad.solve(LINE, ["0.1", 1, 1], present=True)
    assert result.moves is not None
    assert (result.present_radius, result.moves.tolist()) == (100 / 11, [0, 1])
    assert covrad.solve(covrad.read(b"x,y,w\n0,0,0.1\n4,0,1\n10,0,1\n", weight_column="w")).present_radius == 100 / 11


def test_decide() -> None:
    yes, no = covrad.decide(LINE, TENTH, "60/11"), covrad.decide(LINE, TENTH, 5.45, algorithm="sweep")
    assert (yes.feasible, yes.verified, no.feasible, no.verified, no.center) == (True, True, False, True, None)
    assert yes.solution is not None and yes.solution.weights.tolist() == [1, 0.1, 1]
    assert [covrad.verify(each.certificate).status for each in (yes, no)] == ["feasible", "infeasible"]
    unknown = covrad.decide(np.random.default_rng(1).random((200, 2)), "20x0.1", 1.5, time_limit=0)
    assert (unknown.feasible, unknown.verified) == (None, False)
    with pytest.raises(ValueError, match="unknown"):
        bool(unknown)


def test_centers() -> None:
    assert [each.center[0] for each in covrad.centers(LINE, TENTH)] == [50 / 11, 10 / 11, 100 / 11]
    assert [each.assignment.keys() for each in covrad.centers(LINE, TENTH, closest_to=(9, 1))] == [{2}]
    for options in ({"metric": "l1"}, {"closest_to": [1]}):
        with pytest.raises(covrad.InputError):
            covrad.centers(LINE, TENTH, **options)
    with pytest.raises(covrad.InputError):
        covrad.centers(some_points(3), TENTH)


@pytest.mark.parametrize(
    ("claim", "verdict"),
    [
        ({"radius": 5.4545455}, "optimal"),
        ({"radius": 5.4545455, "tolerance": 0}, "suboptimal"),
        ({"radius": -1}, "infeasible"),
        ({"center": [50 / 11, 0]}, "optimal"),
        ({"assignment": [1, 0.1, 1]}, "optimal"),
        ({"assignment": {1: 0.1}}, "optimal"),
        ({"assignment": np.array([[1, 0.1]])}, "optimal"),
        ({"assignment": [(0, 0.1)]}, "suboptimal"),
        ({"assignment": {3: 0.1}}, "invalid"),
        ({"assignment": {-1: 0.1}}, "invalid"),
        ({"assignment": []}, "invalid"),
    ],
    ids=str,
)
def test_audit(claim: dict[str, Any], verdict: str) -> None:
    report = pickle.loads(pickle.dumps(covrad.audit(LINE, TENTH, **claim)))
    assert (report.verdict, report.optimal_radius, report.verified) == (verdict, 60 / 11, True)
    assert str(report).startswith(verdict) and "numbered" not in str(report)


def test_findings_name_indices() -> None:
    report = covrad.audit(LINE, TENTH, radius=5.5, center=[4, 0])
    assert (report.claimed_radius, report.findings[0].kind, report.findings[0].points) == (5.5, "point_uncovered", (2,))
    assert "points[2]" in report.findings[0].message
    with pytest.raises(covrad.NoVerdict):
        covrad.audit(LINE, TENTH, radius=6, metric="l3", tolerance=0)
    with pytest.raises(covrad.InputError):
        covrad.audit(LINE, TENTH)


def test_verify_rejects() -> None:
    proof = covrad.solve(LINE, TENTH).certificate
    for text in ("", "\ud800", b"\xff\0", proof[:-20], proof.replace("3600", "3599")):
        checked = covrad.verify(text)
        assert (checked.status, bool(checked), bool(checked.reason)) == ("rejected", False, True)
    assert "another instance" in repr(covrad.verify(proof, LINE, [0.1]))
    assert covrad.verify(proof, exact=True).radius == 60 / 11


@pytest.mark.parametrize(("dimension", "options"), SPACES, ids=str)
def test_the_plotted_reaches_meet_the_center(dimension: int, options: dict[str, Any]) -> None:
    figure = pytest.importorskip("matplotlib.figure").Figure()
    ax = figure.subplots()
    result = covrad.solve(some_points(dimension), [0.5, 3], **options)
    assert result.plot(ax) is ax and len(ax.lines) == len(result.determinators)
    center = ax.collections[-1].get_offsets()[0]
    for line in ax.lines if dimension == 2 else []:
        edges = np.linspace(line.get_xydata()[:-1], line.get_xydata()[1:], 200)
        assert np.linalg.norm(edges - center, axis=2).min() < 0.1


@pytest.mark.parametrize("verify", [True, False])
@pytest.mark.parametrize("dimension", [2, 3, 6])
def test_a_center_without_weights_is_that_of_equal_ones(verify: bool, dimension: int) -> None:
    points = np.random.default_rng(1).random((100, dimension))
    result = covrad.center(points, default_weight=2, verify=verify)
    assert result.exact.radius_squared == covrad.center(points, [2] * 100).exact.radius_squared
    assert (result.assignment, set(result.weights), result.verified) == ({}, {2}, verify)
    assert covrad.verify(result.certificate, points, default_weight=2).status == "optimal"
