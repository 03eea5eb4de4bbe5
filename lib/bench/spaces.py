"""The section on other dimensions and distances: the targets, their neighbours, and CGAL's smallest sphere."""

import json
from dataclasses import dataclass, replace
from typing import Any

from crossed import EXIT_UNSETTLED
from crossings import decimal, polar
from measure import Case, Command, Cost, RunError
from report import figure
from sections import MILLION, Sections, resized

# The points whose hull is each unit ball.
BALLS: dict[str, list[tuple[float, ...]]] = {
    "heptagon": [(1.5, 0), (1, 0.9), (0.1, 1.1), (-0.6, 0.5), (-0.7, -0.3), (0, -0.9), (1.1, -0.7)],
    "360-gon": [polar(1, i / 360) for i in range(360)],
    # A drone that climbs more slowly than it sinks, in a wind along x.
    "bipyramid": [
        (1.4, 0, 0),
        (0.5, 1, 0),
        (-0.6, 0.6, 0),
        (-0.6, -0.6, 0),
        (0.5, -1, 0),
        (0.2, 0, 0.4),
        (0.2, 0, -0.7),
    ],
}


@dataclass(frozen=True)
class Problem:
    case: Case
    # A metric, or one of BALLS.
    distance: str = "l2"
    gap: str | None = None
    command: str = "solve"

    def labels(self) -> tuple[str, int, int, str]:
        family = self.case.family + ("" if self.command == "solve" else f" (`{self.command}`)")
        space = f"{self.case.dimension}-D, {self.distance}" + (f", gap {self.gap}" if self.gap else "")
        return family, self.case.n, self.case.k, space


# Each problem, with its limits in T and in MB.
SPACE_TARGETS = {
    Problem(Case("slow", MILLION, 100, dimension=3)): (2, 400),
    Problem(Case("fleet", MILLION, 100, dimension=3)): (2, 400),
    Problem(Case("fleet", MILLION, 100, dimension=3), "l1"): (3, None),
    Problem(Case("crawl", 10_000, 10, dimension=3)): (2, None),
    Problem(Case("fleet", 10_000, 100, dimension=4)): (5, None),
    Problem(Case("fleet", MILLION, 100), "heptagon"): (2, None),
    Problem(Case("fleet", MILLION, 100), "l1.5"): (3, None),
}
FAMILIES_IN_SPACE = [
    ("fast", 100_000, 100),
    ("crawl", 10_000, 10),
    ("grid", 1_000, 2),
    ("ring", 1_000, 10),
    ("rim", 1_000, 3),
    ("mixed", 200, 200),
    ("warehouse", 64, 64),
]
NEIGHBOURS = [
    *(Problem(Case(*family, dimension=3), metric) for family in FAMILIES_IN_SPACE for metric in ("l2", "l1", "l1.5")),
    Problem(Case("fleet", 10_000, 100, dimension=4), "l1"),
    Problem(Case("fleet", 100_000, 100, dimension=3), "bipyramid"),
    Problem(Case("fleet", 100_000, 100), "360-gon"),
    Problem(Case("fleet", 10_000, 10_000, dimension=20), command="center"),
    *(Problem(Case("fleet", 1_000, 100), "l1.5", f"1e-{digits}") for digits in (12, 24, 48, 96)),
]
# A neighbour is run again only if it takes less than this share of the time limit.
REPEATED_SHARE = 0.1
FINISHED = ("optimal", "within_gap")
PEER_CASE = Case("slow", MILLION, 0, dimension=3)
# CGAL is given the nearest doubles, and covrad the decimals themselves.
RADIUS_TOLERANCE = 1e-12


def usual_limit(scale: float) -> float:
    """Seconds for a neighbour. Some are slow however few their points, so a quick trial also stops them sooner."""
    return max(2 * scale, 0.2)


@dataclass
class Spaces:
    sections: Sections
    time_limit: float

    def tables(self) -> None:
        self.targets()
        self.neighbours()
        self.peer()

    def sized(self, problem: Problem) -> Problem:
        return replace(problem, case=resized(problem.case, self.sections.scale))

    def options(self, problem: Problem) -> Command:
        gap = ["--gap", problem.gap] if problem.gap else []
        if problem.distance not in BALLS:
            return ["--metric", problem.distance, *gap, "--json"]
        ball = self.sections.bench.scratch / "ball.csv"
        ball.write_text("".join(",".join(decimal(x, 6) for x in point) + "\n" for point in BALLS[problem.distance]))
        return ["--ball", ball, *gap, "--json"]

    def last_answer(self) -> dict[str, Any]:
        answer: dict[str, Any] = json.loads(self.sections.bench.output.read_text())
        if answer["status"] in FINISHED and not answer["verified"]:
            raise RunError("the answer was not verified")
        return answer

    def last_result(self) -> str:
        if self.sections.bench.output.stat().st_size == 0:
            return "**stopped, without an answer**"
        answer = self.last_answer()
        if answer["status"] in FINISHED:
            return str(answer["status"])
        return f"**stopped, with a gap of {1 - answer['lower_bound'] / answer['radius']:.2g}**"

    def targets(self) -> None:
        bench, report, yardstick = self.sections.bench, self.sections.report, self.sections.yardstick
        columns = ["Family", "n", "k", "Space", "Solve, s", "In T", "Memory, MB", "Result"]
        report.table("Other dimensions and distances", columns)
        for full, (time_limit, memory_limit) in SPACE_TARGETS.items():
            if not self.sections.selected(full.case.family):
                continue
            problem = self.sized(full)
            with report.row(*problem.labels()) as cells:
                cost = bench.solve(problem.case, *self.options(problem))
                status = self.last_answer()["status"]
                cells += [figure(cost.seconds), report.at_most(cost.seconds / yardstick, time_limit)]
                cells += [report.at_most(cost.megabytes, memory_limit), status]

    def neighbours(self) -> None:
        report, yardstick = self.sections.report, self.sections.yardstick
        problems = [self.sized(problem) for problem in NEIGHBOURS if self.sections.selected(problem.case.family)]
        columns = ["Family", "n", "k", "Space", "Time, s", "In T", "Memory, MB", "Result"]
        report.table("Their neighbours, without targets", columns)
        stopped = 0
        for problem in problems:
            with report.row(*problem.labels()) as cells:
                cost, result = self.within_limit(problem), self.last_result()
                cells += [figure(cost.seconds), figure(cost.seconds / yardstick), figure(cost.megabytes), result]
                stopped += result not in FINISHED
        print(f"\n{stopped} of {len(problems)} runs were stopped at the limit of {self.time_limit:g} s.")

    def within_limit(self, problem: Problem) -> Cost:
        bench = replace(self.sections.bench, long_run=REPEATED_SHARE * self.time_limit)
        options = [*self.options(problem), "--time-limit", str(self.time_limit)]
        with bench.solver(problem.case, *options, command=problem.command) as command:
            return bench.median(command, statuses=(0, EXIT_UNSETTLED))

    def peer(self) -> None:
        bench, report = self.sections.bench, self.sections.report
        columns = ["Program", "n", "Time, s", "Times covrad's", "Memory, MB", "Radius", "Relative difference"]
        report.table("The smallest sphere, without weights", columns)
        if not self.sections.selected(PEER_CASE.family):
            return
        case = resized(PEER_CASE, self.sections.scale)
        with bench.files(case) as (points, _):
            radius = None
            with report.row("covrad, verified", case.n) as cells:
                ours = bench.median([bench.covrad, "solve", points, "--dimension", "3", "--json"])
                radius = self.last_answer()["radius"]
                cells += [figure(ours.seconds), "1", figure(ours.megabytes), f"{radius:.15g}", "0"]
            if radius is None:
                return
            for numbers, repeat in (("rationals", 1), ("doubles", bench.repeat)):
                with report.row(f"CGAL's `Min_sphere_of_spheres_d`, on {numbers}", case.n) as cells:
                    cost = replace(bench, repeat=repeat).median([bench.tools / "bench-sphere", points, numbers])
                    theirs = float(bench.output.read_text())
                    cells += [figure(cost.seconds), figure(cost.seconds / ours.seconds), figure(cost.megabytes)]
                    cells.append(f"{theirs:.15g}")
                    difference = abs(theirs - radius) / radius
                    if numbers == "rationals" and not difference <= RADIUS_TOLERANCE:
                        raise RunError(f"two exact radii differ by {difference:.2g}")
                    cells.append(f"{difference:.2g}")
