"""A count on standard error, for work that keeps the teacher waiting."""

import sys
import time
from collections.abc import Iterator, Sequence

_PAUSE = 1.0  # s; before the first report, and between the lines of a log
_REDRAW = 0.1  # s; on a terminal, where the line is written over


def progress[T](items: Sequence[T], doing: str) -> Iterator[T]:
    """``items``, one by one. Quick work reports nothing."""
    terminal = sys.stderr.isatty()
    due, reported = time.monotonic() + _PAUSE, False
    for done, item in enumerate(items, start=1):
        yield item
        last = done == len(items)
        if time.monotonic() >= due or (last and reported):
            end = "\r" if terminal and not last else "\n"
            print(f"{doing}: {done:,} of {len(items):,}", end=end, file=sys.stderr, flush=True)
            due, reported = time.monotonic() + (_REDRAW if terminal else _PAUSE), True
