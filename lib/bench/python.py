"""The section on the Python package, which python_calls.py times from inside an interpreter."""

import json
from dataclasses import dataclass
from pathlib import Path

from measure import Case
from report import figure
from sections import BATCH_RATE, MILLION, Sections, resized

SOLVE_LIMIT = 0.6
SMALL_SOLVES = 2000


@dataclass
class Python:
    sections: Sections
    interpreter: Path
    # The folder from which the package is imported.
    package: Path

    def seconds(self, call: str, *arguments: str | Path) -> float:
        bench = self.sections.bench
        script = Path(__file__).with_name("python_calls.py")
        environment = ["env", f"PYTHONPATH={self.package}"]
        bench.once([*environment, self.interpreter, "-B", script, call, str(bench.repeat), *arguments])
        return float(json.loads(bench.output.read_text()))

    def table(self) -> None:
        sections = self.sections
        bench, report, yardstick = sections.bench, sections.report, sections.yardstick
        report.table("From Python", ["Call", "n", "k", "Time, s", "Measure", "Value"])
        for family in filter(sections.selected, ("slow", "fast", "fleet")):
            case = resized(Case(family, MILLION, 100), sections.scale)
            with bench.files(case) as files:
                if family == "slow":
                    with report.row("`center`, not verified", case.n, 0) as cells:
                        ours, theirs = self.seconds("center", *files), self.seconds("shapely", *files)
                        cells += [figure(ours), f"Times Shapely's {figure(theirs)} s", report.at_most(ours / theirs, 1)]
                with report.row(f"`solve`, {family}", case.n, case.k) as cells:
                    seconds = self.seconds("solve", *files)
                    cells += [figure(seconds), "In T", report.at_most(seconds / yardstick, SOLVE_LIMIT)]
        count = max(round(SMALL_SOLVES * sections.scale), 10)
        for k, kind in ((0, "random"), (2, "short"), (5, "short"), (5, "random")):
            with report.row(f"`solve`, {count:,} times" + (f", {kind} weights" if k else ""), 20, k) as cells:
                seconds = self.seconds("loop", str(count), str(k), kind)
                cells += [figure(seconds), "Calls a second", report.at_least(count / seconds, BATCH_RATE)]
