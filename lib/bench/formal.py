"""The section on the formal checker: its time on the certificates that covrad writes, beside covrad-check's."""

from dataclasses import dataclass
from pathlib import Path

from measure import Case, Command
from report import figure
from sections import MILLION
from spaces import Problem, Spaces

TSPLIB_NAME, TSPLIB_SIZE, TSPLIB_LIMIT = "usa13509", 13_509, 1
# So slow that the tightest cluster of six towns decides, as in `crawl`.
TSPLIB_WEIGHTS = ["0.00505", "0.00473", "0.00278", "0.00468", "0.00279", "0.00495"]
# Each problem, with its limit in T.
FORMAL_ROWS = {
    Problem(Case("fleet", 100_000, 100)): 5,
    Problem(Case("ring", 1_000, 10)): 1,
    Problem(Case("fleet", MILLION, 100)): None,
    Problem(Case("ring", 10_000, 10)): None,
    Problem(Case("fleet", 100_000, 100), "l1"): None,
    Problem(Case("fleet", 100_000, 100, dimension=3)): None,
    Problem(Case("fleet", 100_000, 100), "heptagon"): None,
    Problem(Case("fleet", 10_000, 100), "360-gon"): None,
    Problem(Case("fleet", 100_000, 100), "l1.5"): None,
    Problem(Case("fleet", 100_000, 100_000)): None,
    Problem(Case("warehouse", 2_025, 2_025)): None,
    Problem(Case("crawl", 100_000, 10)): None,
    Problem(Case("plateau", 10_000, 5_000)): None,
    Problem(Case("grid", 10_000, 2)): None,
    Problem(Case("rim", 3_600, 3)): None,
}
# Under Lp the solver stops at a gap, and a checker settles the question only if it is told of one.
GAP = ["--gap", "1e-12"]


@dataclass
class Formal:
    spaces: Spaces
    tsplib: Path | None

    def table(self) -> None:
        sections = self.spaces.sections
        yardstick = sections.yardstick
        columns = ["Points", "n", "k", "Space", "File, MB", "Check, s", "In T", "Memory, MB", "`covrad-check`, s"]
        sections.report.table("The formal checker", columns)
        towns = self.tsplib / f"{TSPLIB_NAME}.tsp" if self.tsplib else None
        has_towns = towns is not None and towns.is_file()
        if towns and has_towns and sections.selected(TSPLIB_NAME):
            with sections.report.row(TSPLIB_NAME, TSPLIB_SIZE, len(TSPLIB_WEIGHTS), "2-D, l2") as cells:
                solver: Command = [sections.bench.covrad, "solve", towns, "--weights", ",".join(TSPLIB_WEIGHTS)]
                cells += self.figures(solver, yardstick, TSPLIB_LIMIT)
        for full, limit in FORMAL_ROWS.items():
            if sections.selected(full.case.family):
                problem = self.spaces.sized(full)
                with (
                    sections.report.row(*problem.labels()) as cells,
                    sections.bench.solver(problem.case, *self.spaces.options(problem)) as solver,
                ):
                    cells += self.figures(solver, yardstick, limit)
        if not has_towns and sections.selected(TSPLIB_NAME):
            print(f"\nLeft out, for want of a --tsplib folder that has it: {TSPLIB_NAME}.tsp.")

    def figures(self, solver: Command, yardstick: float, limit: float | None) -> list[str]:
        bench, report = self.spaces.sections.bench, self.spaces.sections.report
        certificate = bench.scratch / "proof.cert"
        bench.once([*solver, "--certificate", certificate])
        formal = bench.median([bench.programs / "covrad-check-formal", *GAP, certificate])
        usual = bench.median([bench.programs / "covrad-check", *GAP, certificate])
        return [
            figure(certificate.stat().st_size / 1e6),
            figure(formal.seconds),
            report.at_most(formal.seconds / yardstick, limit),
            figure(formal.megabytes),
            figure(usual.seconds),
        ]
