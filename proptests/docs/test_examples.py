"""The runner of the docs' examples must notice a stale one."""

import tempfile
import unittest
from pathlib import Path

from examples import Block, blocks, faults, steps


def faulty_lines(session: str) -> list[int]:
    with tempfile.TemporaryDirectory() as folder:
        return [int(fault.split(":")[0]) for fault in faults(steps(Block(1, session)), Path(folder))]


class Runner(unittest.TestCase):
    def test_blocks_are_found_by_language(self) -> None:
        page = "```text\na\n```\n- item\n  ```console\n  $ true\n  ```\n```cpp\nb\n```\n"
        self.assertEqual(list(blocks(page, "console")), [Block(6, "$ true\n")])

    def test_true_sessions_pass(self) -> None:
        self.assertEqual(faulty_lines("$ seq 5\n1\n...\n5\n\n$ echo took 3 s >&2\ntook ... s\n"), [])
        self.assertEqual(faulty_lines("$ cat >f <<'END'\n$ a\nEND\n$ wc -c \\\n  f\n4 f\n"), [])
        self.assertEqual(faulty_lines("$ (exit 7)\n$ echo $?\n7\n$ echo no; false\nno\n"), [])

    def test_other_output_fails(self) -> None:
        self.assertEqual(faulty_lines("$ seq 2\n1\n$ seq 1\n1\n2\n$ echo 105\n1.5\n$ echo noise\n"), [1, 3, 6, 8])

    def test_unexplained_status_fails(self) -> None:
        self.assertEqual(faulty_lines("$ false\n...\n$ echo a; (exit 4)\na\n$ exit\n$ true\n"), [1, 3, 5])
