"""What has been declared, by id.

A lecturer's id has a prefix, as in "paths/longest". The course's ids have none, so the two can
never collide.
"""

import inspect
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, Generic, TypeVar

from IPython import get_ipython

from ..errors import InputError
from ..text import listing

PREFIXED_ID = re.compile(r"[\w.-]+/[\w.-]+( [\w.-]+)*")
Declared = TypeVar("Declared")


class Catalogue(Generic[Declared]):
    """The declarations of one `kind`, such as "exercise"."""

    def __init__(self, kind: str) -> None:
        self.kind = kind
        self.entries: dict[str, Declared] = {}
        self._origins: dict[str, tuple[str | None, int]] = {}

    def __getitem__(self, id: str) -> Declared:
        if isinstance(id, str) and id in self.entries:
            return self.entries[id]
        is_prefixed = "/" in str(id)
        known = [repr(each) for each in self.entries if "/" in each]
        known += [repr(each) for each in self.entries if "/" not in each and not is_prefixed]
        advice = " Run the cell that declares it." if is_prefixed else ""
        choices = f" Choose from {listing(known, len(known))}." if known else ""
        raise InputError(f"There is no {self.kind} {id!r}.{advice}{choices}")

    @contextmanager
    def naming(self, id: object) -> Iterator[None]:
        """Say which declaration a mistake is in."""
        if not isinstance(id, str):
            example = f'@declare_{self.kind}("my-lesson/first", …)'
            raise InputError(f"Give the {self.kind} an id first, as in {example}.")
        try:
            yield
        except InputError as mistake:
            raise InputError(f"In the {self.kind} {id!r}: {mistake}") from None

    def add(self, id: str, entry: Declared, function: Callable[..., Any], arguments: int) -> None:
        """`function` is what the declaration decorates. It will be given so many `arguments`."""
        with self.naming(id):
            try:
                inspect.signature(function).bind(*range(arguments))
            except TypeError:
                wanted = ("no argument", "one argument", "two arguments")[arguments]
                raise InputError(f"It must stand above a function of {wanted}.") from None
            if not function.__module__.startswith("mmf_teach.course."):
                self._reserve(id)
        self.entries[id] = entry

    def _reserve(self, id: str) -> None:
        """A cell may be run again, but two declarations may not share an id."""
        if not PREFIXED_ID.fullmatch(id):
            raise InputError(
                'An id is your lesson\'s name, a slash and a name, as in "my-lesson/first". '
                "Use letters, digits, - and _."
            )
        shell = get_ipython()
        if not hasattr(shell, "kernel"):
            return
        cell = shell.get_parent().get("metadata", {}).get("cellId")  # JupyterLab sends one
        execution = shell.execution_count
        if id in self._origins:
            earlier_cell, earlier_execution = self._origins[id]
            if execution == earlier_execution or cell != earlier_cell:
                raise InputError(
                    f"Another {self.kind} has this id. Give each its own. "
                    "If you only moved it to this cell, restart the kernel."
                )
        self._origins[id] = cell, execution
