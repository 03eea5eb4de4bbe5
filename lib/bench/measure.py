"""Times whole processes, and makes their input."""

import os
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

# A run this long is steady enough not to be repeated.
LONG_RUN_SECONDS = 15

Command = Sequence[str | Path]


class RunError(Exception):
    """A process did not end as expected."""


class RunTimeoutError(RunError):
    """A process was stopped at the time limit."""


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


@dataclass(frozen=True)
class Case:
    family: str
    n: int
    k: int


@dataclass(frozen=True)
class Bench:
    programs: Path
    scratch: Path
    repeat: int
    timeout: float

    @property
    def covrad(self) -> Path:
        return self.programs / "covrad"

    @property
    def output(self) -> Path:
        """What the last process wrote to its standard output."""
        return self.scratch / "output"

    def once(self, command: Command, statuses: Sequence[int] = (0,)) -> Cost:
        with self.output.open("wb") as output, tempfile.TemporaryFile() as errors:
            start = time.perf_counter()
            process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=errors)
            timer = threading.Timer(self.timeout, process.kill)
            timer.start()
            try:
                _, status, usage = os.wait4(process.pid, 0)
                seconds = time.perf_counter() - start
                process.returncode = os.waitstatus_to_exitcode(status)
            finally:
                timer.cancel()
                process.kill()
            if seconds >= self.timeout:
                raise RunTimeoutError(f"stopped after {self.timeout:g} s")
            if process.returncode not in statuses:
                errors.seek(0)
                sys.stderr.write(errors.read().decode(errors="replace"))
                raise RunError(f"{Path(command[0]).name} exited with {process.returncode}")
        return Cost(seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6)

    def median(self, command: Command, statuses: Sequence[int] = (0,)) -> Cost:
        """The median time and the greatest memory."""
        costs = [self.once(command, statuses)]
        if costs[0].seconds < LONG_RUN_SECONDS:
            costs += [self.once(command, statuses) for _ in range(self.repeat - 1)]
        return Cost(statistics.median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))

    @contextmanager
    def files(self, case: Case) -> Iterator[tuple[Path, Path]]:
        """The case's points and weights."""
        print(f"{case.family}, n = {case.n}, k = {case.k}", file=sys.stderr)
        with tempfile.TemporaryDirectory(dir=self.scratch) as folder:
            points, weights = Path(folder, "points.csv"), Path(folder, "weights.txt")
            self.once([self.programs / "bench-instance", case.family, str(case.n), str(case.k), points, weights])
            yield points, weights

    @contextmanager
    def solver(self, case: Case, *options: str) -> Iterator[Command]:
        """The command that solves the case. It exits with 0 only on a verified optimum."""
        with self.files(case) as (points, weights):
            yield [self.covrad, "solve", points, "--weights-file", weights, *options]

    def solve(self, case: Case, *options: str) -> Cost:
        with self.solver(case, *options) as command:
            return self.median(command)
