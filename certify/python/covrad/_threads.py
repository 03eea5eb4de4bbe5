"""How many threads a call may use."""

import os

from ._numbers import to_count

_MOST = 4096
_has_used_threads = False
_has_lost_threads = False


def usable_threads(threads: int) -> int:
    global _has_used_threads
    count = 1 if _has_lost_threads else to_count(threads, "threads", 0, _MOST)
    _has_used_threads |= count != 1
    return count


def _note_fork() -> None:
    """A child inherits oneTBB's pool without its threads, whose locks may stay held. With one thread it is not used."""
    global _has_lost_threads
    _has_lost_threads = _has_used_threads


os.register_at_fork(after_in_child=_note_fork)
