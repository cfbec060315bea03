"""One line that shows how a long computation is going, in a notebook or a terminal."""

import sys
import time
from typing import Any, Self

QUIET_SECONDS = 1.0
SECONDS_BETWEEN_UPDATES = 0.2
SECONDS_BETWEEN_LOG_LINES = 5.0


class ProgressLine:
    """Silent for the first second, then rewritten in place, and wiped at the end."""

    def __init__(self, enabled: bool = True) -> None:
        self._due = time.monotonic() + QUIET_SECONDS if enabled else float("inf")
        self._notebook_line: Any = None
        self._width = 0

    def __enter__(self) -> Self:
        return self

    def update(self, text: str) -> None:
        now = time.monotonic()
        if now < self._due:
            return
        self._due = now + SECONDS_BETWEEN_UPDATES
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
        if self._notebook_line is not None:
            self._notebook_line.update({"text/plain": ""}, raw=True)
        elif self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)


def _in_kernel() -> bool:
    ipython = sys.modules.get("IPython")
    return ipython is not None and hasattr(ipython.get_ipython(), "kernel")
