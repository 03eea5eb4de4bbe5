"""Exceptions and warnings, and the library's messages in Python's terms."""

import re
import sys
import warnings
from collections.abc import Iterable
from types import FrameType


class Error(Exception):
    """The base of covrad's exceptions."""


class InputError(Error, ValueError):
    """The input is malformed, exceeds a limit, or does not suit the call."""


class NoVerdict(InputError):  # noqa: N818
    """Under Lp, no enclosure proves a verdict: the tolerance is 0, or the claim is at its very edge."""


class Stopped(Error, TimeoutError):  # noqa: N818
    """The time limit ended a call that has no partial result."""


class InternalError(Error, RuntimeError):
    """covrad has contradicted itself. This is a bug, and never the caller's fault."""


class InputWarning(UserWarning):
    """The input was read, but perhaps not as it was meant."""


_FLAG = re.compile(r"(?<!\S)--(planar|lonlat|multiply|geodesic|skip-empty)\b")
_OPTION = re.compile(
    r"(?<!\S)--((?:x|y|label|weight|weights-file)-column|columns|(?:weights-)?decimal|delimiter|encoding|skip-lines"
    r"|dimension|layer|sheet|origin|weights-file)\b(?: (comma|point|\d+)\b)?"
)


def _as_keyword(option: re.Match[str]) -> str:
    value = option[2] or ""
    return f"{option[1].replace('-', '_')}={repr(value) if value.isalpha() else value}"


def with_keywords(message: str) -> str:
    """The readers suggest options of the command, which are keywords here."""
    return _OPTION.sub(_as_keyword, _FLAG.sub(lambda flag: f"{flag[1].replace('-', '_')}=True", message))


def from_library(kind: str, message: bytes) -> Error:
    """The extension module calls this for each exception of the library."""
    kinds = {error.__name__: error for error in (InputError, NoVerdict, Stopped, InternalError)}
    return kinds[kind](with_keywords(message.decode(errors="backslashreplace")))


def warn(messages: Iterable[str]) -> None:
    """Warn at the line that called covrad."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for message in messages:
        warnings.warn(with_keywords(message), InputWarning, stacklevel=level)


def refuse_unknown(options: Iterable[str], known: frozenset[str]) -> None:
    for name in options:
        if name not in known:
            raise TypeError(f"got an unexpected keyword argument {name!r}")
