"""Widgets that close when their cell is run again, and reopen when they are displayed."""

import os
from collections.abc import Iterator
from typing import Any, NamedTuple
from uuid import uuid4

import ipywidgets as widgets
from IPython import get_ipython


class Run(NamedTuple):
    cell: str
    execution: str


# For each open widget: the runs that made or displayed it.
_owners: dict["Renewable", set[Run]] = {}


class Renewable(widgets.Widget):
    """Closes and reopens with its children. ipywidgets would keep them until the kernel ends."""

    def __init__(self, *arguments: Any, **traits: Any) -> None:
        super().__init__(*arguments, **traits)
        _claim(self)

    def close(self) -> None:
        _owners.pop(self, None)
        for part in _parts(self):
            widgets.Widget.close(part)
            _keep_displayable(part)

    def _repr_mimebundle_(self, **settings: Any) -> Any:
        for part in _parts(self):
            if part.comm is None:
                _keep_displayable(part)
                choose_id(part)  # the page has forgotten the old one
                part.open()
        _claim(self)
        return super()._repr_mimebundle_(**settings)


def choose_id(widget: widgets.Widget) -> str:
    """Give a closed widget the id that it will open with. ipywidgets has no public way to."""
    widget._model_id = uuid4().hex
    return widget._model_id


def _keep_displayable(widget: widgets.Widget) -> None:
    """ipywidgets hides a closed widget's display method behind an attribute that is None."""
    vars(widget).pop("_repr_mimebundle_", None)


def _parts(widget: widgets.Widget) -> Iterator[widgets.Widget]:
    """The widget and all that it contains, each before its container."""
    held = [getattr(widget, name, None) for name in ("layout", "style")]
    for part in filter(None, [*held, *getattr(widget, "children", ())]):
        yield from _parts(part)
    yield widget


def _claim(widget: Renewable) -> None:
    """Give the widget to the running cell, and close what only its earlier runs used."""
    if (now := _current_run()) is None:
        return
    _owners.setdefault(widget, set()).add(now)
    for owned, runs in list(_owners.items()):
        runs -= {run for run in runs if run.cell == now.cell and run != now}
        if not runs:
            owned.close()


def _current_run() -> Run | None:
    request = getattr(get_ipython(), "parent_header", None) or {}
    # Voilà runs each cell once and does not name it, so equal cells would close each other.
    in_voila = os.environ.get("SERVER_SOFTWARE", "").startswith("voila")
    if in_voila or "code" not in request.get("content", {}):
        return None
    cell = request.get("metadata", {}).get("cellId") or request["content"]["code"]
    return Run(cell, request["header"]["msg_id"])
