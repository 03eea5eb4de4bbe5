"""Runs the examples of a Markdown page, in a scratch folder that has a copy of docs/examples/.

examples.py console PAGE BIN     run the `console` blocks, with the programs of the folder BIN on the PATH
examples.py extract PAGE FOLDER  write each `cpp` block to a file, and print the names as a CMake list
examples.py program FILE         run the program built from such a file

A `console` block is one bash session, and a page's blocks share their folder. A command starts with `$ ` and goes on
after a backslash or a pipe and through a here-document. The lines under it are its output, both streams together, in
which `...` stands for any lines when alone, and for any text within a line.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SECONDS = 300
# From this exit status on, covrad reports an internal error, and bash a missing command or a signal.
FIRST_FAULT_STATUS = 4


@dataclass
class Block:
    first_line: int
    text: str


@dataclass
class Step:
    line: int
    command: str
    expected: list[str]


def blocks(page: str, language: str) -> Iterator[Block]:
    for fence in re.finditer(r"^ *(`{3,})(\w*)[^\n`]*\n(.*?)^ *\1 *$", page, re.MULTILINE | re.DOTALL):
        if fence[2] == language:
            yield Block(page.count("\n", 0, fence.start(3)) + 1, textwrap.dedent(fence[3]))


def is_unfinished(command: str) -> bool:
    document = re.search(r"(?<!<)<<-? *['\"]?(\w+)", command)
    return command.endswith(("\\", "|")) or (document is not None and document[1] not in command.split("\n"))


def steps(block: Block) -> list[Step]:
    found: list[Step] = []
    for number, line in enumerate(block.text.splitlines(), block.first_line):
        if found and is_unfinished(found[-1].command):
            found[-1].command += "\n" + line.removeprefix("> ")
        elif line.startswith("$ "):
            found.append(Step(number, line[2:], []))
        elif found:
            found[-1].expected.append(line)
        else:
            sys.exit(f"line {number}: a console block must start with '$ '")
    return found


def trimmed(text: str) -> list[str]:
    return [line.rstrip() for line in text.rstrip().splitlines()]


def matches(expected: list[str], output: str) -> bool:
    pattern = "".join(
        r"(?:.*\n)*" if line.strip() == "..." else ".*".join(map(re.escape, line.split("..."))) + r"\n"
        for line in trimmed("\n".join(expected))
    )
    return re.fullmatch(pattern, "".join(line + "\n" for line in trimmed(output))) is not None


def run_session(session: list[Step], folder: Path) -> list[tuple[str, int]]:
    """The output and exit status of each step that bash reached."""
    # The mark that ends each output leaves $? as it was, for a following `echo $?`.
    script = 'mark() { local status=$?; printf "\\0%s\\0" $status; return $status; }\n'
    script += "".join(f"{step.command}\nmark\n" for step in session)
    output = subprocess.run(
        ["bash", "-c", script],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        timeout=SECONDS,
    ).stdout
    parts = output.decode(errors="replace").split("\0")
    return [(text, int(status)) for text, status in zip(parts[::2], parts[1::2], strict=False)]


def faults(session: list[Step], folder: Path) -> Iterator[str]:
    results = run_session(session, folder)
    for index, (step, (output, status)) in enumerate(zip(session, results, strict=False)):
        shows_status = any("$?" in later.command for later in session[index + 1 : index + 2])
        shows_output = any(line.strip() not in ("", "...") for line in step.expected)
        status_is_explained = status == 0 or shows_status or (shows_output and status < FIRST_FAULT_STATUS)
        if not status_is_explained or not matches(step.expected, output):
            expected = "\n".join(step.expected)
            yield f"{step.line}: $ {step.command}\n--- expected\n{expected}\n--- got, with status {status}\n{output}"
    if len(results) < len(session):
        yield f"{session[len(results)].line}: the shell ended here"


def check_console(page: Path, programs: Path, folder: Path) -> int:
    # A page may call the programs as they are called in a checkout.
    (folder / "run").symlink_to(programs / "covrad")
    (folder / "build").mkdir()
    (folder / "build/bin").symlink_to(programs)
    os.environ["PATH"] = f"{programs}{os.pathsep}{os.environ['PATH']}"
    found = [fault for block in blocks(page.read_text("utf-8"), "console") for fault in faults(steps(block), folder)]
    for fault in found:
        print(f"{page}:{fault}")
    return 1 if found else 0


def extract(page: Path, folder: Path) -> list[str]:
    names = []
    for number, block in enumerate(blocks(page.read_text("utf-8"), "cpp"), 1):
        names.append(f"docs-{page.stem}-{number}")
        source = folder / f"{names[-1]}.cpp"
        # An unchanged example is not compiled again.
        if not source.exists() or source.read_text("utf-8") != block.text:
            source.write_text(block.text, "utf-8")
    return names


def main(job: str, paths: list[Path]) -> int:
    if job == "extract":
        print(";".join(extract(paths[0], paths[1])), end="")
        return 0
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        shutil.copytree(ROOT / "docs/examples", folder / "docs/examples")
        if job == "console":
            return check_console(paths[0], paths[1], folder)
        return subprocess.run(paths, cwd=folder, stdin=subprocess.DEVNULL, timeout=SECONDS).returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], [Path(argument).resolve() for argument in sys.argv[2:]]))
