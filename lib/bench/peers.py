"""The section that compares covrad with the solvers of peer_solvers.py."""

import json
import statistics
from dataclasses import dataclass, replace
from pathlib import Path

from measure import RunTimeoutError
from peer_solvers import Outcome
from report import figure
from sections import Sections

INSTANCES = ("berlin52", "a280")
WEIGHTS = "0.1,0.15,0.2,0.25,0.3,1.2,1.5,2,2.5,3"
SPEEDUP = 1000
HEURISTIC_SEEDS = 20
TOLERANCE = 1e-6
# Time to import a solver and build its model, beyond the time that it may spend solving.
STARTUP_SECONDS = 30


@dataclass
class Peers:
    sections: Sections
    python: Path
    tsplib: Path

    def compare(self) -> None:
        bench, report = self.sections.bench, self.sections.report
        report.table("Other solvers", ["Instance", "Solver", "Answer", "Time, s", "Times covrad's"])
        for name in INSTANCES:
            points = self.tsplib / f"{name}.tsp"
            seconds = bench.median([bench.covrad, "solve", points, "--weights", WEIGHTS, "--json"]).seconds
            radius = json.loads(bench.output.read_text())["radius"]
            with report.row(name, "covrad") as cells:
                cells += [f"{radius:.10g}, proved", figure(seconds), "1"]
            for peer in filter(self.sections.selected, ("scip", "z3", "scipy")):
                with report.row(name) as cells:
                    if peer == "scipy":
                        cells += self.heuristic_cells(points, radius, seconds)
                    else:
                        cells += self.complete_cells(peer, points, radius, seconds)

    def ask(self, peer: str, points: Path, radius: float, seed: int = 0) -> Outcome:
        bench = self.sections.bench
        script = Path(__file__).with_name("peer_solvers.py")
        arguments = [str(value) for value in (WEIGHTS, radius * (1 - TOLERANCE), seed, bench.timeout)]
        try:
            replace(bench, timeout=bench.timeout + STARTUP_SECONDS).once(
                [self.python, script, peer, points, *arguments]
            )
        except RunTimeoutError:
            return Outcome(peer, "none", None, bench.timeout, finished=False)
        return Outcome(**json.loads(bench.output.read_text().splitlines()[-1]))

    def complete_cells(self, peer: str, points: Path, radius: float, covrad_seconds: float) -> list[str]:
        outcome = self.ask(peer, points, radius)
        ratio = outcome.seconds / covrad_seconds
        # A solver that was stopped early shows only a lower bound, which can meet the target but not miss it.
        is_judged = outcome.finished or ratio >= SPEEDUP
        judged = self.sections.report.at_least(ratio, SPEEDUP) if is_judged else figure(ratio)
        bound = "" if outcome.finished else "over "
        return [outcome.solver, outcome.answer, bound + figure(outcome.seconds), bound + judged]

    def heuristic_cells(self, points: Path, radius: float, covrad_seconds: float) -> list[str]:
        outcomes = [self.ask("scipy", points, radius, seed) for seed in range(HEURISTIC_SEEDS)]
        gaps = [float("inf") if outcome.radius is None else outcome.radius / radius - 1 for outcome in outcomes]
        misses = sum(gap > TOLERANCE for gap in gaps)
        answer = f"misses in {misses} of {len(gaps)} runs" + (f", by up to {100 * max(gaps):.2g}%" if misses else "")
        seconds = statistics.median(outcome.seconds for outcome in outcomes)
        return [outcomes[0].solver, answer, figure(seconds), figure(seconds / covrad_seconds)]
