"""Measures covrad, whole process, against CGAL's unweighted circle in the same run, and prints Markdown.

Exits with 1 if a run fails or times out. A missed target is printed in bold, and is not an error.
"""

import argparse
import math
import os
import platform
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from crossed import Crossed
from crossings import PATTERNS, SHAPES
from earth import CONTINENT, EARTH_RADII, Earth
from formal import TSPLIB_NAME, Formal
from measure import Bench, RunError
from peers import INSTANCES, Peers
from python import Python
from report import Report
from sections import PAPER_ROWS, TARGETS, Sections
from spaces import NEIGHBOURS, SPACE_TARGETS, Spaces, usual_limit
from speeds import SPEED_TARGETS, TSPLIB_SIZES, Speeds

ROOT = Path(__file__).resolve().parents[2]
USUAL_SECTIONS = [
    *("targets", "metrics", "spaces", "speeds", "proofs", "outputs"),
    *("crossed", "growth", "paper", "batch", "earth", "python"),
]
ROWS = [
    *sorted(
        {case.family for case in (*TARGETS, *SPEED_TARGETS, *(each.case for each in (*SPACE_TARGETS, *NEIGHBOURS)))}
    ),
    *TSPLIB_SIZES,
    *EARTH_RADII,
    CONTINENT,
    TSPLIB_NAME,
    *SHAPES,
    *PATTERNS,
    *(row.algorithm for row in PAPER_ROWS),
    *("scip", "z3", "scipy"),
]


def positive(text: str) -> float:
    if not 0 < float(text) < math.inf:
        raise ValueError(text)
    return float(text)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./run bench", description=__doc__)
    add = parser.add_argument
    add("sections", nargs="*", metavar="SECTION", help=f"{', '.join(USUAL_SECTIONS)} (the default), formal or peers")
    add(
        "--row",
        action="append",
        default=[],
        choices=ROWS,
        metavar="NAME",
        help="only this row; may be repeated: %(choices)s",
    )
    add("--repeat", type=int, default=5, metavar="N", help="runs to take the median of (default 5)")
    add("--timeout", type=positive, default=300, metavar="SECONDS", help="for each run (default 300)")
    add("--crossed-limit", type=positive, default=10, metavar="SECONDS", help="for each run of crossed (default 10)")
    add("--spaces-limit", type=positive, metavar="SECONDS", help="for the neighbours in spaces (default 2, scaled)")
    add("--scale", type=positive, default=1, metavar="FACTOR", help="multiplies every n, for a quick trial")
    add("--tsplib", type=Path, metavar="FOLDER", help="has TSPLIB's files, for proofs, earth, formal and peers")
    add(
        "--programs",
        type=Path,
        default=ROOT / "build/bin",
        metavar="FOLDER",
        help="has the programs to measure, which may be another build's",
    )
    add(
        "--tools", type=Path, default=ROOT / "build/bin", metavar="FOLDER", help="has the generator and CGAL's programs"
    )
    arguments = parser.parse_intermixed_args()
    for section in set(arguments.sections) - {*USUAL_SECTIONS, "formal", "peers"}:
        parser.error(f"there is no section '{section}'")
    if arguments.repeat < 1:
        parser.error("--repeat must be at least 1")
    formal = ["covrad-check-formal"] if "formal" in arguments.sections else []
    for folder, names in (
        (arguments.programs, ("covrad", "covrad-check", *formal)),
        (arguments.tools, ("covrad", "bench-yardstick", "bench-sphere")),
    ):
        if not all((folder / name).is_file() for name in names):
            parser.error(f"{folder} must have {', '.join(names)}")
    has_files = arguments.tsplib and all((arguments.tsplib / f"{name}.tsp").is_file() for name in INSTANCES)
    if "peers" in arguments.sections and not has_files:
        parser.error("peers needs --tsplib, a folder with TSPLIB's berlin52.tsp and a280.tsp")
    return arguments


def search_file(path: Path, pattern: str, otherwise: str) -> str:
    found = re.search(pattern, path.read_text(), re.MULTILINE) if path.exists() else None
    return found[1] if found else otherwise


def describe_machine(programs: Path) -> str:
    processor = search_file(Path("/proc/cpuinfo"), r"^model name\s*: (.*)", platform.machine())
    system = search_file(Path("/etc/os-release"), r'^PRETTY_NAME="(.*)"', platform.system())
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    cache = programs.parent / "CMakeCache.txt"
    build_type = search_file(cache, r"^CMAKE_BUILD_TYPE:\w+=(.*)", "unknown")
    compiler = search_file(cache, r"^CMAKE_CXX_COMPILER:\w+=(.*)", "c++")
    version = subprocess.check_output([compiler, "--version"], text=True).splitlines()[0]
    return f"{processor}, {cores} cores, {memory:.0f} GiB; {system}; {version}, {build_type} build."


def main() -> int:
    arguments = parse_arguments()
    programs = arguments.programs.resolve()
    print(describe_machine(programs))
    if arguments.scale != 1:
        print(f"\nEvery n is scaled by {arguments.scale:g}. The targets are set for the full sizes.")
    report = Report()
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(programs, arguments.tools.resolve(), Path(scratch), arguments.repeat, arguments.timeout)
        sections = Sections(bench, report, arguments.scale, arguments.row)
        speeds = Speeds(sections, arguments.tsplib)
        spaces = Spaces(sections, arguments.spaces_limit or usual_limit(arguments.scale))
        elsewhere = {
            "spaces": spaces.tables,
            "formal": Formal(spaces, arguments.tsplib).table,
            "speeds": speeds.times,
            "proofs": speeds.proofs,
            "crossed": Crossed(sections, arguments.crossed_limit).rank,
            "python": Python(sections, ROOT / "build/python-env/bin/python", programs.parent / "python").table,
            "earth": Earth(sections, arguments.tsplib).tables,
            "peers": Peers(sections, ROOT / "build/peers/bin/python", arguments.tsplib).compare,
        }
        for section in arguments.sections or USUAL_SECTIONS:
            (elsewhere.get(section) or getattr(sections, section))()
    print(f"\n{report.met} targets met, {report.missed} missed; {report.failed} rows did not finish.")
    return 1 if report.failed else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except RunError as error:
        sys.exit(f"bench: {error}")
    except KeyboardInterrupt:
        sys.exit(130)
