#!/usr/bin/env python3
"""Breaks the checker in many small ways, and reports each mutant that its tests do not notice.

All mutants go into one build, each behind a switch that the environment variable MUTANT turns on.
So a mutant costs one run of the tests, which stops at the first failure, and no compilation.
"""

import argparse
import os
import re
import resource
import shutil
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

CHECKER = Path(__file__).resolve().parent.parent
PROJECT = CHECKER.parent.parent
EQUIVALENT = CHECKER / "tests" / "equivalent-mutants.txt"
# The quickest first. The suite `hostile` is slow, and meets no code that these do not.
SUITES = ["conditions", "format_2", "hull", "estimates", "program", "limits", "ties", "format_2_ties"]
CPU_SECONDS = 8

# `a < b` becomes `a < Flip{id} < b`, which keeps the precedence and needs no parser.
SWITCHES = """
#include <cstdlib>
inline bool on(int id) {
  static const int chosen = std::getenv("MUTANT") ? std::atoi(std::getenv("MUTANT")) : -1;
  return id == chosen;
}
struct Flip { int id; };
template <class T> struct Left { const T& value; bool flipped; };
#define FLIP(op, other) \\
  template <class T> Left<T> operator op(const T& a, Flip f) { return {a, on(f.id)}; } \\
  template <class T, class U> auto operator op(Left<T> a, const U& b) { \\
    return a.flipped ? a.value other b : a.value op b; \\
  }
FLIP(<, <=) FLIP(<=, <) FLIP(>, >=) FLIP(>=, >)
"""

# A pattern, what becomes of the match in the mutant, and its replacement, in which @ is the mutant's number.
RULES = [
    (r"(?<= )<(?=\s)", "<=", "< Flip{@} <"),
    (r"(?<= )<=(?=\s)", "<", "<= Flip{@} <="),
    (r"(?<= )>(?=\s)", ">=", "> Flip{@} >"),
    (r"(?<= )>=(?=\s)", ">", ">= Flip{@} >="),
    (r"(?<= )[-+] 1\b", "0", r"\g<0> * !on(@)"),
    (r"(?<= )&&(?=\s)", "no left", "| on(@) &&"),
    (r"(?<= )&&(?=\s)", "no right", "&& on(@) |"),
    (r"(?<= )\|\|(?=\s)", "no left", "&& !on(@) ||"),
    (r"(?<= )\|\|(?=\s)", "no right", "|| !on(@) &&"),
    (r"(?<=[ .])require\((?!bool|holds)", "dropped", "require(!on(@) <= bool("),
    (r"(?<=  )require_decided\(", "dropped", r"if (!on(@)) \g<0>"),
    (r"(?<!{ )\brefuse(?:_undecided)?\((?=[a-z]+[.,_)])", "dropped", r"if (!on(@)) \g<0>"),
    (r"(?<![.\w])is_up(?= \?|\})", "negated", r"(is_up != on(@))"),
    (r"(?<= )reject\((?=line, \"|listing|leaf|reader|line_|line, condition, \")", "dropped", "if (!on(@)) reject("),
    (r"(?<=  )(?:\+\+|--)(?=[a-z][^ ]*;)", "dropped", r"if (!on(@)) \g<0>"),
    (r"(?<=  )(?:reader_?\.expect_end|check_\w+|require_fraction)\(", "dropped", r"if (!on(@)) \g<0>"),
    (r"(?<!double )\b(?:margin_?|epsilon)\b(?!\()", "0", r"(on(@) ? 0 : \g<0>)"),
    (r"(?<!Box )\b(?:grown|shrunk)\(", "dropped", r"(on(@) ? +[](const Box& b) { return b; } : &\g<0>)("),
]


@dataclass(frozen=True)
class Mutant:
    number: int
    name: str


def code_only(source: str) -> str:
    """Blanks the comments, and the inside of strings and constants, keeping every position."""
    pattern = r'//.*|^#.*|^ *(?:inline )?constexpr (?!.*R"\().*|R"\((?s:.*?)\)"|(?<=")[^"\n]*[ ][-+<>][^"\n]*(?=")'
    return re.sub(pattern, lambda match: re.sub(r".", " ", match[0]), source, flags=re.MULTILINE)


def end_of_argument(code: str, start: int) -> int:
    depth = 0
    for position in range(start, len(code)):
        if code[position] == "," and depth == 0:
            return position
        depth += (code[position] in "([{") - (code[position] in ")]}")
    raise ValueError("a call has only one argument")


def name_of(path: Path, source: str, start: int, end: int, change: str) -> str:
    before = source[source.rfind("\n", 0, start) + 1 : start].lstrip()
    after = source[end : source.find("\n", end)]
    return f"{path.name}: {before[-30:].lstrip()}[{source[start:end]} -> {change}]{after[:30]}".rstrip()


def instrument(path: Path, mutants: list[Mutant]) -> str:
    source = path.read_text()
    code = code_only(source)
    edits: dict[tuple[int, int], str] = {}
    for pattern, change, template in RULES:
        for match in re.finditer(pattern, code):
            text = match.expand(template).replace("@", str(len(mutants))).replace("()(", ")(")
            mutants.append(Mutant(len(mutants), name_of(path, source, *match.span(), change)))
            # Both mutants of one && or || share its place.
            edits[match.span()] = edits.get(match.span(), "").removesuffix(match[0]) + text
            if match[0] == "require(":
                comma = end_of_argument(code, match.end())
                edits[comma, comma] = ")"
    for (start, end), text in sorted(edits.items(), reverse=True):
        source = source[:start] + text + source[end:]
    return source


def unity(folder: Path, name: str, sources: Iterator[Path]) -> str:
    path = folder / f"{name}.cpp"
    path.write_text("".join(f'#include "{source}"\n' for source in sorted(sources)))
    return str(path)


def build(folder: Path) -> list[Mutant]:
    copy = folder / "checker"
    shutil.copytree(CHECKER, copy, dirs_exist_ok=True)
    mutants: list[Mutant] = []
    for path in [*sorted(copy.glob("src/*")), copy / "main.cpp"]:
        path.write_text(instrument(path, mutants))
    (folder / "switches.hpp").write_text(SWITCHES)

    def compile_to(output: str, *arguments: str) -> None:
        compiler = os.environ.get("CXX", "g++").split()
        # The assertions turn an index that is off by one into a sure failure.
        flags = ["-std=c++20", "-w", "-D_GLIBCXX_ASSERTIONS", f"-I{copy}/include", "-include", "switches.hpp"]
        subprocess.run([*compiler, *flags, "-o", output, *arguments], cwd=folder, check=True)

    defines = [
        "-DBOOST_TEST_DYN_LINK",
        "-DCOVRAD_CAPS_MEMORY=1",
        f'-DCOVRAD_CHECK_PROGRAM="{folder}/covrad-check"',
        f'-DCOVRAD_SPECIFICATION="{PROJECT}/docs/certificate.md"',
    ]
    compile_to("library.o", "-O1", "-c", unity(folder, "library", copy.glob("src/*.cpp")))
    compile_to("program.o", "-c", str(copy / "main.cpp"))
    compile_to("tests.o", *defines, "-c", unity(folder, "tests", copy.glob("tests/*.cpp")))
    compile_to("main.o", *defines, "-c", str(PROJECT / "proptests/support/main.cpp"))
    compile_to("covrad-check", "program.o", "library.o", "-lgmp")
    compile_to("tests", "main.o", "tests.o", "library.o", "-lboost_unit_test_framework", "-lgmpxx", "-lgmp")
    return mutants


def cap_resources() -> None:
    resource.setrlimit(resource.RLIMIT_CPU, (CPU_SECONDS, CPU_SECONDS))
    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


def passes(folder: Path, mutant: int, suites: list[str]) -> bool:
    for suite in suites:
        command = [str(folder / "tests"), f"--run_test={suite}", "--report_level=no", "--catch_system_errors=no"]
        environment = {**os.environ, "MUTANT": str(mutant), "TMPDIR": str(folder)}
        with subprocess.Popen(
            command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, preexec_fn=cap_resources
        ) as tests:
            if any(b"error" in line for line in tests.stdout or []):
                tests.kill()
            if tests.wait() != 0:
                return False
    return True


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--folder", type=Path, default=PROJECT / "build" / "mutants", help="where to build")
    parser.add_argument("--only", default="", metavar="REGEX", help="try only the mutants whose names match")
    parser.add_argument("--files", nargs="+", metavar="NAME", help="try only those in these files, such as gauge.cpp")
    parser.add_argument("--suites", nargs="+", default=SUITES, choices=SUITES, help="run only these tests, in order")
    parser.add_argument("--equivalent", action="store_true", help="also confirm that the listed mutants survive")
    options = parser.parse_args()
    folder = options.folder.resolve()
    mutants = build(folder)
    if not passes(folder, -1, options.suites):
        sys.exit("the tests fail without any mutant")

    listed = {line.strip() for line in EQUIVALENT.read_text().splitlines() if line.startswith("  ")}
    problems = [f"listed, but there is no such mutant: {name}" for name in listed - {m.name for m in mutants}]
    print(*problems, sep="\n", end="\n" if problems else "")
    chosen = [m for m in mutants if re.search(options.only, m.name)]
    chosen = [m for m in chosen if not options.files or m.name.partition(":")[0] in options.files]
    for mutant in chosen:
        is_listed = mutant.name in listed
        if (options.equivalent or not is_listed) and passes(folder, mutant.number, options.suites) != is_listed:
            problems.append(f"{'listed, but caught' if is_listed else 'survived'}: {mutant.name}")
            print(problems[-1], flush=True)
    equivalent = sum(m.name in listed for m in chosen)
    print(f"{len(chosen)} mutants, {equivalent} listed as equivalent, {len(problems)} problems")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
