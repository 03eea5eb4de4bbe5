"""Times whole processes, and makes their input."""

import os
import signal
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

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
    seed: int = 1
    dimension: int = 2

    def dimension_options(self) -> list[str]:
        """None in the plane, so that a build without --dimension can still be measured there."""
        return [] if self.dimension == 2 else ["--dimension", str(self.dimension)]


def stop(process: subprocess.Popen[bytes]) -> None:
    if process.returncode is None:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)


@dataclass(frozen=True)
class Bench:
    # The build that is measured.
    programs: Path
    # The build that makes the instances and has CGAL's programs.
    tools: Path
    scratch: Path
    repeat: int
    timeout: float
    # A run of this many seconds is steady enough not to be repeated.
    long_run: float = 15

    @property
    def covrad(self) -> Path:
        return self.programs / "covrad"

    @property
    def output(self) -> Path:
        """What the last process wrote to its standard output."""
        return self.scratch / "output"

    def once(self, command: Command, statuses: Sequence[int] = (0,)) -> float:
        """The wall time in seconds."""
        with self.output.open("wb") as output:
            start = time.perf_counter()
            process = subprocess.Popen(
                command, stdin=subprocess.DEVNULL, stdout=output, stderr=subprocess.PIPE, start_new_session=True
            )
            # Waiting with a time-out would poll, and blur the time of a short run.
            timer = threading.Timer(self.timeout, stop, [process])
            timer.start()
            try:
                _, errors = process.communicate()
                seconds = time.perf_counter() - start
            finally:
                timer.cancel()
                stop(process)
        if seconds >= self.timeout:
            raise RunTimeoutError(f"stopped after {self.timeout:g} s")
        if process.returncode not in statuses:
            sys.stderr.write(errors.decode(errors="replace"))
            raise RunError(f"exit status {process.returncode}")
        return seconds

    def median(self, command: Command, statuses: Sequence[int] = (0,)) -> Cost:
        """The median time, and the peak memory of the first run."""
        # The peak of our own child would start from Python's size, so GNU time stands between.
        peak = self.scratch / "kibibytes"
        times = [self.once(["time", "--quiet", "--format=%M", "--output", peak, *command], statuses)]
        if times[0] < self.long_run:
            times += [self.once(command, statuses) for _ in range(self.repeat - 1)]
        return Cost(statistics.median(times), int(peak.read_text()) * 1024 / 1e6)

    @contextmanager
    def files(self, case: Case) -> Iterator[tuple[Path, Path]]:
        """The case's points and weights."""
        print(f"{case.family}, {case.dimension}-D, n = {case.n}, k = {case.k}, seed {case.seed}", file=sys.stderr)
        with tempfile.TemporaryDirectory(dir=self.scratch) as folder:
            points, weights = Path(folder, "points.csv"), Path(folder, "weights.txt")
            sizes = ["-n", str(case.n), "-k", str(case.k), "--seed", str(case.seed), *case.dimension_options()]
            outputs: Command = ["--csv", "--output", points, "--weights-file", weights]
            self.once([self.tools / "covrad", "generate", case.family, *sizes, *outputs])
            yield points, weights

    @contextmanager
    def solver(self, case: Case, *options: str | Path, command: str = "solve") -> Iterator[Command]:
        """The command that solves the case. It exits with 0 only on a verified optimum, or gap under Lp."""
        with self.files(case) as (points, weights):
            yield [self.covrad, command, points, "--weights-file", weights, *case.dimension_options(), *options]

    def solve(self, case: Case, *options: str | Path) -> Cost:
        with self.solver(case, *options) as command:
            return self.median(command)
