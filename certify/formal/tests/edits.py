"""Small changes to a certificate that know its format. Many leave it true, and many only just make it false."""

import random
import re
from collections.abc import Callable
from fractions import Fraction

Lines = list[list[str]]
Edit = Callable[[Lines, random.Random], None]

NUMBER = re.compile(r"-?\d+(/0*[1-9]\d*|(\.\d+)?(e-?\d{1,3})?)")
NODES = ("x", "y", "axis", "cut", "short")
MISSPELT = ["", "+1", "1.", ".5", "1e", "1E1", "1e+1", "1/0", "1/-2", "--1", "-", "01", "1:1", "1.5", "1/2/3", "1\r"]
MISSPELT += ["\t1", "4294967296", "1e20001", "1e-0", "-0", "along", "using"]


def find(lines: Lines, *keywords: str) -> list[int]:
    return [i for i, line in enumerate(lines) if line[0] in keywords]


def add_to_count(lines: Lines, keyword: str, change: int) -> None:
    for i in find(lines, keyword):
        if lines[i][-1].isdigit():
            lines[i][-1] = str(int(lines[i][-1]) + change)


def map_number(lines: Lines, rows: list[int], draw: random.Random, change: Callable[[Fraction], str]) -> None:
    """Changes one number, or one term of a surd, on one of these lines."""
    if rows:
        line = lines[draw.choice(rows)]
        column = draw.randrange(len(line))
        terms = line[column].split(":")
        term = draw.randrange(len(terms))
        if NUMBER.fullmatch(terms[term]):
            terms[term] = change(Fraction(terms[term]))
            line[column] = ":".join(terms)


def body(lines: Lines) -> list[int]:
    return list(range(min(5, len(lines) - 1), len(lines)))


def nudge(lines: Lines, draw: random.Random) -> None:
    step = Fraction(draw.choice([-1, 1]), 10 ** draw.choice([0, 1, 3, 15, 17, 60]))
    map_number(lines, body(lines), draw, lambda x: str(draw.choice([x + step, x * (1 + step), -x])))


def respell(lines: Lines, draw: random.Random) -> None:
    def spelt(x: Fraction) -> str:
        if (x * 1000).denominator == 1:
            return draw.choice([f"{x * 1000}e-3", f"{x * 1000}.00e-03", f"{x * 3000}/3000"])
        return f"{x.numerator * 7}/0{x.denominator * 7}"

    map_number(lines, body(lines), draw, spelt)


def move_bound(lines: Lines, draw: random.Random) -> None:
    factor = 1 + Fraction(draw.choice([-1, -1, 1]), 10 ** draw.choice([0, 1, 14, 16, 60]))
    for i in find(lines, *draw.sample(["radius", "radius-squared", "lower-bound-squared"], 2)):
        terms = lines[i][-1].split(":")
        if all(NUMBER.fullmatch(term) for term in terms):
            lines[i][-1] = ":".join(str(Fraction(term) * factor) for term in terms)


def misspell(lines: Lines, draw: random.Random) -> None:
    line = draw.choice(lines)
    column = draw.randrange(len(line))
    line[column : column + draw.randint(0, 1)] = [draw.choice(MISSPELT)]


def shuffle_lines(lines: Lines, draw: random.Random) -> None:
    """Swaps, repeats or drops a line."""
    i = draw.randrange(len(lines) - 1)
    first, second = lines[i : i + 2]
    lines[i : i + 2] = draw.choice([[second, first], [first, list(first), second], [first]])


def drop_assignment(lines: Lines, _: random.Random) -> None:
    for i in find(lines, "assignment")[:1]:
        if lines[i][-1].isdigit():
            del lines[i : i + 1 + int(lines[i][-1])]


def change_question(lines: Lines, draw: random.Random) -> None:
    for i in find(lines, "question", "metric"):
        if draw.random() < 0.5:
            words = ["solve", "center"] if lines[i][0] == "question" else ["l1", "l2", "linf", "l1.5", "l3"]
            lines[i][-1] = draw.choice(words)


def change_leaf(lines: Lines, draw: random.Random) -> None:
    if leaves := find(lines, "short"):
        leaf = lines[draw.choice(leaves)]
        leaf[1:2] = [str(draw.randint(0, 4))]
        if lines[0][-1] == "1":
            leaf[2:] = map(str, sorted(draw.sample(range(1, 6), draw.randint(0, 3))))


def add_cut(lines: Lines, draw: random.Random) -> None:
    """Splits a leaf, with a cut like one that is there, and gives both halves its reasons."""
    cuts, leaves = find(lines, "x", "y", "axis", "cut"), find(lines, "short")
    if cuts and leaves:
        i = draw.choice(leaves)
        end = next((j for j in find(lines, *NODES, "end") if j > i), i + 1)
        lines[i:i] = [list(lines[draw.choice(cuts)]), *map(list, lines[i:end])]
        map_number(lines, [i], draw, lambda x: str(x * Fraction(draw.randint(90, 110), 100)))
        add_to_count(lines, "nodes", 2)


def join_leaves(lines: Lines, draw: random.Random) -> None:
    pairs = [i for i in find(lines, "short") if 0 < i < len(lines) - 1 and lines[i + 1][0] == "short"]
    if pairs:
        i = draw.choice(pairs)
        del lines[i - 1 : i + 1]
        add_to_count(lines, "nodes", -2)


EDITS: list[Edit] = [nudge, nudge, respell, move_bound, move_bound, misspell, misspell, shuffle_lines]
EDITS += [drop_assignment, change_question, change_leaf, add_cut, add_cut, join_leaves]


def edited(text: str, draw: random.Random) -> str:
    """The text after one edit that changes it."""
    original = [line.split(" ") for line in text.replace("\r\n", "\n").split("\n")[:-1]]
    lines = [list(line) for line in original]
    while lines == original:
        draw.choice(EDITS)(lines, draw)
    return "".join(" ".join(line) + "\n" for line in lines)
