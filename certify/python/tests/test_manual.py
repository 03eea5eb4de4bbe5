"""The examples of the documentation."""

import doctest
import re
from pathlib import Path

import covrad
import pytest

ROOT = Path(__file__).resolve().parents[3]
PAGES = [page for page in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))) if "```py" in page.read_text("utf-8")]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_page(page: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    """A page's `pycon` blocks are one session. Each `python` block is a program, whose tests are run too."""
    monkeypatch.chdir(ROOT)
    text = page.read_text("utf-8")
    session = "\n".join(re.findall(r"^```pycon\n(.*?)^```", text, re.MULTILINE | re.DOTALL))
    examples = doctest.DocTestParser().get_doctest(session, {}, page.name, str(page), 0)
    assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples).failed == 0
    for program in re.findall(r"^```python\n(.*?)^```", text, re.MULTILINE | re.DOTALL):
        names: dict[str, object] = {"__name__": "example"}
        exec(program, names)
        for name, value in names.items():
            if name.startswith("test_") and callable(value):
                value()


def test_the_package_docstring() -> None:
    assert doctest.testmod(covrad) == (0, 3)
