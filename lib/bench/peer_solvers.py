"""The problem, put to other solvers. Each is imported only when asked for, and timed only while it solves.

peer_solvers.py scip|z3|scipy FILE.tsp WEIGHTS RADIUS SEED SECONDS prints an Outcome as JSON. Only Z3 sees RADIUS.
"""

import json
import math
import sys
import time
from collections import Counter
from dataclasses import asdict, dataclass
from fractions import Fraction
from pathlib import Path


@dataclass(frozen=True)
class Outcome:
    solver: str
    answer: str
    radius: float | None
    seconds: float
    finished: bool


@dataclass(frozen=True)
class Problem:
    points: list[tuple[Fraction, Fraction]]
    weights: list[Fraction]  # One for each point, in increasing order.

    def box(self) -> list[tuple[float, float]]:
        return [(float(min(axis)), float(max(axis))) for axis in zip(*self.points, strict=True)]


def read_problem(path: Path, weight_list: str) -> Problem:
    rows = [line.split() for line in path.read_text().split("NODE_COORD_SECTION")[1].splitlines()]
    points = [(Fraction(row[1]), Fraction(row[2])) for row in rows if len(row) == 3]
    weights = [Fraction(weight) for weight in weight_list.split(",")]
    return Problem(points, sorted(weights + [Fraction(1)] * (len(points) - len(weights))))


def by_scip(problem: Problem, seconds: float) -> Outcome:
    """A cone for each point's distance, and a big-M row for each point and distinct weight."""
    import pyscipopt

    model = pyscipopt.Model()
    model.hideOutput()
    model.setParam("limits/time", seconds)
    box = problem.box()
    x, y = (model.addVar(lb=low, ub=high) for low, high in box)
    radius = model.addVar()
    counts = Counter(map(float, problem.weights))
    takes = [{weight: model.addVar(vtype="B") for weight in counts} for _ in problem.points]
    for point, choice in zip(problem.points, takes, strict=True):
        px, py = map(float, point)
        big = max(math.hypot(px - corner_x, py - corner_y) for corner_x in box[0] for corner_y in box[1])
        distance, dx, dy = model.addVar(ub=big), model.addVar(lb=None), model.addVar(lb=None)
        model.addCons(dx == x - px)
        model.addCons(dy == y - py)
        model.addCons(dx * dx + dy * dy <= distance * distance)
        model.addCons(pyscipopt.quicksum(choice.values()) == 1)
        for weight, taken in choice.items():
            model.addCons(distance <= weight * radius + big * (1 - taken))
    for weight, count in counts.items():
        model.addCons(pyscipopt.quicksum(choice[weight] for choice in takes) == count)
    model.setObjective(radius)

    start = time.perf_counter()
    model.optimize()
    elapsed = time.perf_counter() - start
    finished = model.getStatus() == "optimal"
    best = model.getObjVal() if model.getNSols() else math.inf
    answer = f"{best:.10g}" if finished else f"between {max(model.getDualbound(), 0):.4g} and {best:.7g}"
    return Outcome(f"SCIP {model.version()}", answer, best, elapsed, finished)


def by_z3(problem: Problem, radius: Fraction, seconds: float) -> Outcome:
    """Whether the radius can be reached: each distinct weight needs enough points within its reach."""
    import z3

    solver = z3.Solver()
    solver.set("timeout", round(1000 * seconds))
    x, y = z3.Reals("x y")
    offsets = [(x - z3.RealVal(px), y - z3.RealVal(py)) for px, py in problem.points]
    needs = {weight: index + 1 for index, weight in enumerate(problem.weights)}
    for weight, count in needs.items():
        reach = z3.RealVal((weight * radius) ** 2)
        solver.add(z3.AtLeast(*(dx * dx + dy * dy <= reach for dx, dy in offsets), count))

    start = time.perf_counter()
    verdict = str(solver.check())
    elapsed = time.perf_counter() - start
    answer = {"unsat": f"refutes {float(radius):.10g}", "sat": f"**reaches {float(radius):.10g}**"}.get(verdict, "none")
    return Outcome(f"Z3 {z3.get_version_string()}", answer, None, elapsed, verdict != "unknown")


def by_scipy(problem: Problem, seed: int) -> Outcome:
    """differential_evolution at its default settings, on the cost of a center under its best assignment."""
    import numpy as np
    import scipy.optimize

    points, weights = np.array(problem.points, dtype=float), np.array(problem.weights, dtype=float)

    def cost(center: list[float]) -> float:
        return float(np.max(np.sort(np.linalg.norm(points - center, axis=1)) / weights))

    start = time.perf_counter()
    best = float(scipy.optimize.differential_evolution(cost, problem.box(), seed=seed).fun)
    return Outcome(f"SciPy {scipy.__version__}", f"{best:.10g}", best, time.perf_counter() - start, True)


def main(peer: str, path: str, weights: str, radius: str, seed: str, seconds: str) -> Outcome:
    problem = read_problem(Path(path), weights)
    if peer == "scip":
        return by_scip(problem, float(seconds))
    if peer == "z3":
        return by_z3(problem, Fraction(radius), float(seconds))
    return by_scipy(problem, int(seed))


if __name__ == "__main__":
    print(json.dumps(asdict(main(*sys.argv[1:]))))
