#!/usr/bin/env python3
"""Tests covrad-check-formal: it accepts whatever covrad writes and covrad-check accepts, and reads it the same way."""

import argparse
import json
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[3]

# Conditions that the formal checker tests as covrad-check does. For the others it may find a proof of its own.
SHARED_CONDITIONS = {"syntax", "version", "dimension", "exponent", "ball-bounded", "point-count", "weight-count"}
SHARED_CONDITIONS |= {"weight-positive", "radius-sign", "bound-range", "assignment-weights", "assignment-distinct"}
SHARED_CONDITIONS |= {"assignment-cover"}


@dataclass
class Verdict:
    code: int
    output: str

    @property
    def status(self) -> str:
        return self.output.split(":")[0]

    @property
    def accepted(self) -> bool:
        return self.code in (0, 3)

    @property
    def condition(self) -> str:
        return self.output.split(": ")[2]

    @property
    def radii(self) -> list[Fraction]:
        return [Fraction(radius) for radius in self.output.split(" (")[0].split("radius ")[1].split(" to ")]

    def instance(self) -> tuple[list[list[Fraction]], list[Fraction]]:
        read = json.loads(self.output.split("\n")[1])
        unlisted = [read.get("default_weight")] * (len(read["points"]) - len(read["weights"]))
        return [[Fraction(x) for x in p] for p in read["points"]], [Fraction(w) for w in read["weights"] + unlisted]


class Comparison:
    def __init__(self, programs: Path, formal: Path) -> None:
        self.programs, self.formal = programs, formal
        self.tally: Counter[str] = Counter()

    def expect(self, holds: bool, what: str, text: str) -> None:
        if not holds:
            self.tally["FAILED"] += 1
            print(f"FAILED: {what}\n{text[:3000]}", flush=True)

    @staticmethod
    def run(command: list[str | Path], text: str) -> Verdict:
        done = subprocess.run(command, input=text.encode(), capture_output=True, check=False)
        return Verdict(done.returncode, (done.stdout + done.stderr).decode())

    def compare(self, kind: str, text: str, *options: str) -> tuple[Verdict, Verdict]:
        arguments = ["--print-instance", *options, "-"]
        usual = self.run([self.programs / "covrad-check", "--threads", "1", *arguments], text)
        formal = self.run([self.formal, *arguments], text)
        both = f"covrad-check says {usual.output[:200]}and covrad-check-formal {formal.output[:200]}"
        self.expect({usual.code, formal.code} <= {0, 1, 3}, both, text)
        if usual.accepted:
            same = (usual.code, usual.status) == (formal.code, formal.status) and usual.instance() == formal.instance()
            same = same and all(abs(a - b) <= a / 10**13 for a, b in zip(usual.radii, formal.radii, strict=True))
            self.expect(same, both, text)
        elif usual.code == 1 and usual.condition in SHARED_CONDITIONS:
            self.expect(not formal.accepted, both, text)
        outcome = (
            "accepted" if usual.accepted else "accepted by the formal one alone" if formal.accepted else "rejected"
        )
        self.tally[f"{kind}, {outcome}"] += 1
        return usual, formal

    def expect_accepted(self, kind: str, text: str, *options: str) -> Verdict:
        usual, formal = self.compare(kind, text, *options)
        self.expect(usual.accepted, usual.output, text)
        return formal


def stored() -> Iterator[str]:
    for path in sorted((ROOT / "proptests/cases/samples").rglob("*.cert")):
        yield path.read_bytes().decode()
    for page in sorted((ROOT / "docs").glob("*.md")):
        yield from re.findall(r"^```certificate\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)


def cases_in(*folders: Path) -> Iterator[dict[str, Any]]:
    """Each case once, though several folders may have it."""
    paths = [path for folder in folders for path in sorted(folder.glob("*.jsonl"))]
    return map(json.loads, dict.fromkeys(line for path in paths for line in path.read_text().splitlines()))


def small_cases(extra: Path | None) -> Iterator[dict[str, Any]]:
    for case in cases_in(ROOT / "proptests/cases/reference", *([extra / "cases"] if extra else [])):
        if "points" in case:
            instance = {"points": case["points"], "weights": case["weights"]}
            for metric in [case["metric"]] if "metric" in case else ["l2", "l1", "linf"]:
                yield instance | {"metric": metric}
            if "ball" in case:
                yield instance | {"ball": case["ball"]}


def written(test: Comparison, instance: dict[str, Any] | str, *command: str) -> str:
    """The certificate for an instance, or for the points in the file of that name."""
    with tempfile.TemporaryDirectory() as folder:
        path, source = Path(folder, "out.cert"), instance if isinstance(instance, str) else "-"
        options: list[str | Path] = [source, "--threads", "1", "--no-verify", "--certificate", path]
        done = test.run([test.programs / "covrad", *command, *options], json.dumps(instance))
        test.expect(path.exists(), done.output, json.dumps(instance))
        return path.read_text() if path.exists() else ""


def test_small_cases(test: Comparison, instances: list[dict[str, Any]], draw: random.Random) -> list[str]:
    """Solves each, and asks one of the other questions of every third."""
    texts = []
    for i, instance in enumerate(instances):
        texts.append(written(test, instance, "solve"))
        verdict = test.expect_accepted("small cases", texts[-1], "--gap", "1e-9")
        if i % 3 or not verdict.accepted:
            continue
        if i % 2:
            factor = 1 + Fraction(draw.choice([-1, 1]), 10 ** draw.choice([1, 9]))
            texts.append(written(test, instance, "decide", "--radius", str(verdict.radii[-1] * factor)))
        else:
            weights = instance["weights"] + ["1"] * (len(instance["points"]) - len(instance["weights"]))
            texts.append(written(test, instance | {"weights": weights}, "center"))
        test.expect_accepted("small cases", texts[-1])
    return texts


def test_point_files(test: Comparison, extra: Path) -> None:
    for case in cases_in(extra / "cases"):
        if "file" in case:
            weights = ["--weights", case["weights"]] if case["weights"] else []
            text = written(test, str(extra / "data" / case["file"]), "solve", *weights)
            test.expect_accepted("cases on point files", text)


def test_forgeries(test: Comparison, folder: Path) -> None:
    verdicts = {
        test.compare("fuzzer's files", path.read_bytes().decode())[0].accepted for path in folder.glob("*.cert")
    }
    test.expect(verdicts == {True, False}, f"{folder} must have both true and false certificates", "")


def test_false_claims(test: Comparison, texts: list[str]) -> None:
    """An optimum that is moved either way by a relative 1e-60 is false, whatever the evidence."""
    for text in texts:
        claims = re.findall(r"^(?:radius|lower-bound)-squared (\S+)", text, re.MULTILINE)
        if len(set(claims)) == 1 and claims[0] != "0" and (len(claims) == 2 or "question center" in text):
            for factor in (1 + Fraction(1, 10**60), 1 - Fraction(1, 10**60)):
                moved = ":".join(str(Fraction(term) * factor) for term in claims[0].split(":"))
                forged = text.replace(f"-squared {claims[0]}", f"-squared {moved}")
                test.expect(test.run([test.formal, "-"], forged).code == 1, "a false optimum is not rejected", forged)
                test.tally["false optima"] += 1


def decision(metric: str, points: list[str], answer: str) -> str:
    """A certificate of format 2 for `decide`, with weights of 1."""
    lines = ["covrad-certificate 2", "question decide", f"metric {metric}", f"dimension {len(points[0].split(' '))}"]
    return "\n".join(
        [*lines, "field 0", f"points {len(points)}", *points, "weights 0", "default-weight 1", answer, "end\n"]
    )


def test_spellings(test: Comparison, draw: random.Random) -> None:
    """Nothing is proved of the parser, so each kind of token is tried in right and wrong forms."""
    tokens = ["", "+1", "1.", ".5", "1e", "1E1", "1e+1", "1/0", "1/-2", "--1", "-", "01", "1:1", "1.5", "1/2/3", "1\r"]
    tokens += ["\t1", "4294967296", "1e-0", "-0", "along", "1", "02/02", "0.10e01", "-15e-1", "1.5/2", "0x1", "\u0661"]
    proof = "radius 1\nlower-bound-squared 2\nbox 0 0 9 1\nnodes 3\naxis 1 4\nshort 1 1\n2 along -1 0\nshort 1 0"
    text = decision("l2", ["0 0", "9 0"], proof)
    for place in ("radius {}", "squared {}", "box 0 0 9 {}", "nodes 3\naxis {}", "short {}", "along -1 {}", "field {}"):
        for token in tokens:
            test.compare("spellings", re.sub(place.format(r"\S+"), place.format(token), text, count=1))
    for length in (99, 100, 101, 200, 201, 300, 301, 4567):
        a, b, c = ("".join(draw.choices("0123456789", k=length)) for _ in range(3))
        test.expect_accepted("spellings", decision("l2", [f"-{a}.{b}e-{length} {c}/1{a}"], "radius 2\ncenter 0 0"))


def test_precision(test: Comparison) -> None:
    """The first point is inside the rim by the margin."""
    for margin in ("1e-20", "1e-100", "1e-1000", "1e-2500"):
        answer = f"radius {6 + Fraction(margin)}\ncenter 0 0 0"
        test.expect_accepted("thin margins", decision("l3", ["3 4 5", "1 2 3"], answer))


def test_hostile(test: Comparison) -> None:
    """Small files that invite a checker to work for hours."""
    near, far, most = "radius 1\ncenter 0 0", ["3 4"], 2**32 - 1
    crowd = [f"1 2 1.{i}" for i in range(3000)]
    tree = "radius 1\nlower-bound-squared 2\nbox 0 0 9 9\nnodes "
    for condition, text in (
        ("limit", decision("l2", ["1e999999999999 0"], near)),
        ("limit", decision("l1e999999999999", far, near)),
        ("limit", decision("l1e900", far, near)),
        ("limit", decision(f"l1.{'0' * 900}1", far, near)),
        ("limit", decision("l2", ["0" + " 0" * 100], near)),
        ("syntax", decision("l2", far, near).replace("points 1", f"points {most}")),
        ("syntax", decision("l2", far, f"{tree}{most}\nshort 1 {most}")),
        ("cover", decision("l2", [f"{'7' * 10**6} 0"], near)),
        ("cover", decision(f"l1.5{'0' * 3000}", far, near)),
        ("cover", decision(f"l{most}", crowd, "radius 1.9\ncenter 0 0 0")),
        # Every point is outside the rim, by too little to tell.
        ("limit", decision(f"l{most}", crowd, "radius 2\ncenter 0 0 0")),
        # The first point is exactly on the rim, which no precision shows.
        ("cover", decision("l3", ["3 4 5", *crowd], "radius 6\ncenter 0 0 0")),
        ("tree-shape", decision("l2", far, f"{tree}50000" + "\naxis 1 1" * 50_000)),
        ("short", decision("l2", far, f"{tree}3\ncut 0 0 -1\nshort 1 0\nshort 1 0")),
        ("box", decision("l2", far, f"{tree}1\nshort 1 0").replace("box 0 0 9 9", "box 9 9 0 0")),
    ):
        verdict = test.run([test.formal, "-"], text)
        test.expect(verdict.code == 1 and verdict.condition == condition, f"not {condition}: {verdict.output}", text)
        test.tally["hostile files"] += 1


def long_certificates(n: int) -> Iterator[str]:
    """Long lists of every kind, and a tree as deep as it is large. The radius is n, and the proof is of 1."""
    points = f"points {n + 1}\n" + "".join(f"{2 * i} 0\n" for i in range(n + 1))
    weights = f"weights {n}\n" + "".join(f"1.{i * 7919 % n}\n" for i in range(n)) + "default-weight 1\n"
    solution = f"radius-squared {n * n}\ncenter {n} 0\n"
    start = "covrad-certificate {}\nquestion {}\nmetric {}\ndimension 2\nfield 0\n"
    yield start.format(2, "solve", "l2") + points + weights + solution + "end\n"
    assignment = f"assignment {n}\n" + "".join(f"{i + 1} 1.{i * 7919 % n}\n" for i in range(n))
    yield start.format(2, "solve", "l1") + points + weights + solution + assignment + "end\n"

    proof = f"default-weight 1\nradius 1/2\nlower-bound-squared 1\nbox 0 0 {2 * n} {n + 1}\n"
    chain = "".join(f"y {n - i}\n" for i in range(n)) + "short 1\n" * (n + 1)
    pair = f"points 2\n0 0\n{2 * n} 0\nweights 0\n"
    yield start.format(1, "decide", "l2") + pair + proof + f"nodes {2 * n + 3}\nx {n}\n{chain}short 1\nend\n"
    slanted = "".join(f"cut 1 {4 * n} {4 * n * (n - i)}\n" for i in range(n)) + "short 1\n" * (n + 1)
    yield start.format(1, "decide", "l2") + pair + proof + f"nodes {2 * n + 3}\nx {n}\n{slanted}short 1\nend\n"
    facets = f"facets {n + 3}\n-1 0\n0 1\n0 -1\n" + "".join(f"1/{i + 1} 0\n" for i in range(n))
    yield start.format(2, "decide", "polytope") + facets + pair + f"default-weight 1\nradius {n}\ncenter {n} 0\nend\n"

    repeats = f"points {n + 1}\n" + f"0 -{'0' * n}\n" + "0 0\n" * (n - 1) + f"{2 * n} 0\nweights {n}\n" + "2\n" * n
    everyone = " ".join(str(i + 1) for i in range(n))
    leaves = f"nodes 3\nx {n}\nshort 2 {n + 1}\nshort 2 {everyone}\nend\n"
    yield start.format(1, "decide", "linf") + repeats + proof + leaves


def test_stack(test: Comparison) -> None:
    """256 kB hold fewer than 17,000 calls."""
    for text in long_certificates(30_000):
        verdict = test.run(["bash", "-c", 'ulimit -s 256 && exec "$0" -', test.formal], text)
        test.expect(verdict.accepted, f"with a small stack: {verdict.output}", text[:200])
        test.tally["long files on a small stack"] += 1


def test_usage(test: Comparison) -> None:
    bounded = (ROOT / "proptests/cases/samples/certificates-1/solve-bounded-l1.cert").read_text()
    # Its bounds are 2255/512 and 16/3.
    for gap, code in (("1427/6765", 0), ("1426/6765", 3), ("0", 3)):
        test.expect(test.compare("gaps", bounded, f"--gap={gap}")[1].code == code, f"--gap {gap}", bounded)
    for arguments in ([], ["-", "-"], ["--gap"], ["--gap", "-1", "-"], ["--fast", "-"], ["missing.cert"], [str(ROOT)]):
        test.expect(test.run([test.formal, *arguments], bounded).code == 2, f"{arguments} must exit with 2", "")
    full = test.run(["bash", "-c", '"$0" - >/dev/full', test.formal], bounded)
    test.expect(full.code == 2, "a verdict that cannot be written must exit with 2", full.output)
    for text in ("", bounded[:-1], bounded + "\n", bounded + "end\n"):
        test.expect(test.compare("cut or padded files", text)[1].code == 1, "must be rejected", text)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("extra", nargs="?", type=Path, help="a folder with cases/ and data/, as extra input")
    parser.add_argument("--forgeries", type=Path, help="a folder that the soundness fuzzer has filled")
    parser.add_argument(
        "--programs", type=Path, default=ROOT / "build/bin", help="the folder of covrad and covrad-check"
    )
    parser.add_argument("--formal", type=Path, default=ROOT / "build/bin/covrad-check-formal")
    parser.add_argument("--step", type=int, default=1, help="take only every STEP-th small case")
    options = parser.parse_args()
    if options.extra and not (options.extra / "cases").is_dir():
        parser.error(f"{options.extra} is not a folder with cases/ in it")
    sys.set_int_max_str_digits(0)
    test, draw = Comparison(options.programs, options.formal), random.Random(1)

    samples = list(stored())
    for text in samples:
        test.expect_accepted("stored samples", text)
    texts = test_small_cases(test, list(small_cases(options.extra))[:: options.step], draw)
    if options.extra:
        test_point_files(test, options.extra.resolve())
    if options.forgeries:
        test_forgeries(test, options.forgeries)
    test_false_claims(test, samples + texts[::7])
    test_spellings(test, draw)
    test_precision(test)
    test_hostile(test)
    test_stack(test)
    test_usage(test)
    for what, count in sorted(test.tally.items()):
        print(f"{count:6} {what}")
    return 1 if test.tally["FAILED"] else 0


if __name__ == "__main__":
    sys.exit(main())
