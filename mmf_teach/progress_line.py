"""One line that shows how a long computation is going, in a notebook or a terminal."""

import sys
import time
from collections.abc import Iterable, Iterator
from contextvars import ContextVar
from typing import Any, Self, TypeVar

from .clock import patience

QUIET_SECONDS = patience(1)
SECONDS_BETWEEN_UPDATES = 0.2
SECONDS_BETWEEN_LOG_LINES = 5.0

Item = TypeVar("Item")
_open_lines: ContextVar[tuple["ProgressLine", ...]] = ContextVar("open lines", default=())


class ProgressLine:
    """Silent for the first second, then rewritten in place, and wiped at the end.

    Lines nest. The outermost decides whether anything shows, and a slow inner one adds its text.
    """

    def __init__(self, text: str = "", enabled: bool = True) -> None:
        self._text = text
        self._started = time.monotonic()
        self._due = self._started + QUIET_SECONDS if enabled else float("inf")
        self._notebook_line: Any = None
        self._width = 0

    def __enter__(self) -> Self:
        self._token = _open_lines.set((*_open_lines.get(), self))
        return self

    def update(self, text: str) -> None:
        self._text = text
        refresh()

    def _show(self, lines: Iterable["ProgressLine"]) -> None:
        now = time.monotonic()
        if now < self._due:
            return
        self._due = now + SECONDS_BETWEEN_UPDATES
        slow = (line._text for line in lines if now - line._started >= QUIET_SECONDS)
        text = f"{now - self._started:.0f} s: {'; '.join(filter(None, slow))}"
        if self._notebook_line is not None:
            self._notebook_line.update({"text/plain": text}, raw=True)
        elif _in_kernel():
            from IPython.display import display

            self._notebook_line = display({"text/plain": text}, raw=True, display_id=True)
        elif sys.stderr.isatty():
            print("\r" + text.ljust(self._width), end="", file=sys.stderr, flush=True)
            self._width = len(text)
        else:
            print(text, file=sys.stderr, flush=True)
            self._due = now + SECONDS_BETWEEN_LOG_LINES

    def __exit__(self, *_: object) -> None:
        _open_lines.reset(self._token)
        if self._notebook_line is not None:
            self._notebook_line.update({"text/plain": ""}, raw=True)
        elif self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)


def refresh() -> None:
    """Show that time is passing, if some caller has a line open."""
    if lines := _open_lines.get():
        lines[0]._show(lines)


def tick(items: Iterable[Item], every: int = 5000) -> Iterator[Item]:
    """The same items, with a `refresh` now and then."""
    for i, item in enumerate(items):
        if i % every == 0:
            refresh()
        yield item


def say(line: str) -> None:
    """A remark that is no part of a program's output. A notebook would paint standard error red."""
    print(line, file=sys.stdout if _in_kernel() else sys.stderr)


def _in_kernel() -> bool:
    ipython = sys.modules.get("IPython")
    return ipython is not None and hasattr(ipython.get_ipython(), "kernel")
