"""What a kernel does with progress. It reads the folder's file, and leaves the writing to the page.

Only a notebook's own kernel takes part. A lecture, the site and a script start with nothing.
"""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from numbers import Real
from pathlib import Path
from textwrap import shorten
from typing import Any

import numpy as np
from IPython import get_ipython
from IPython.display import update_display

from ..errors import InputError
from . import file, keeps_progress, lesson_name

CHECK_TYPE = "application/vnd.mmf-teach.check+json"  # lab/js/lesson.js listens for it
_exercise: ContextVar[str] = ContextVar("exercise", default="")
_announced: set[tuple[str, str, bool]] = set()


def recall(key: str) -> dict[str, Any]:
    """What is kept under this key, or else nothing. The page reports a file that is damaged."""
    if (notebook := _notebook()) is None:
        return {}
    try:
        entry = file.read(notebook.parent).get(key)
    except InputError:
        return {}
    return (entry["value"] or {}) if entry else {}


@contextmanager
def within_exercise(id: str) -> Iterator[None]:
    """An explorer that is made meanwhile is known by the exercise's id."""
    outer = _exercise.set(id)
    try:
        yield
    finally:
        _exercise.reset(outer)


def explorer_key(subject: str) -> str:
    """An explorer outside an exercise is known by its lesson, its cell's id and what it shows."""
    if id := _exercise.get():
        return f"explorer/exercise {id}"
    if (notebook := _notebook()) is None:
        return f"explorer/{subject}"
    cell = _request().get("metadata", {}).get("cellId", "")
    return f"explorer/{lesson_name(notebook)}/{cell}/{subject}"


def was_solved_by_this_cell(id: str) -> bool:
    code = _request().get("content", {}).get("code")
    return bool(code) and recall(f"solved/{id}").get("code") == code


def announce_check(id: str, answer: Any, is_right: bool, message: str) -> None:
    """Tell the page of a verdict, which the cell may never display."""
    request = _request()
    if _notebook() is None or "code" not in request.get("content", {}):
        return
    occasion = request["header"]["msg_id"], id, is_right
    if occasion in _announced:  # or a loop over many answers would flood the page
        return
    _announced.add(occasion)
    verdict = {"id": id, "right": is_right, "message": message, "said": _in_words(answer)}
    verdict["code"] = request["content"]["code"]
    # No output has this id, so nothing is shown.
    update_display({CHECK_TYPE: verdict}, raw=True, display_id=CHECK_TYPE)


def _in_words(answer: Any) -> str:
    """An answer that is plain data. The cell's code tells more of any other."""
    plain = answer.tolist() if isinstance(answer, np.ndarray | np.generic) else answer
    is_data = isinstance(plain, Real | str | list | tuple | set | dict)
    return shorten(str(plain), 300) if is_data else ""


def _notebook() -> Path | None:
    """Jupyter Server names the notebook for which it starts a kernel."""
    name = os.environ.get("JPY_SESSION_NAME")
    return Path(name) if name and keeps_progress() and hasattr(get_ipython(), "kernel") else None


def _request() -> dict[str, Any]:
    return getattr(get_ipython(), "parent_header", None) or {}
