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
        bundle = super()._repr_mimebundle_(**settings)
        if is_unattended():
            data = bundle[0] if isinstance(bundle, tuple) else bundle  # anywidget adds metadata
            del data["application/vnd.jupyter.widget-view+json"]
        return bundle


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


def is_unattended() -> bool:
    """Whether the cell is run by a program with no page, as by `jupyter nbconvert --execute`.

    That saves the state of every widget, 3 MB of scripts, and its export then shows no still form.
    """
    request = _request()
    is_from_notebook = "cellId" in request.get("metadata", {})
    takes_input = request.get("content", {}).get("allow_stdin", True)
    return not (takes_input or is_from_notebook or _in_voila())


def _request() -> dict[str, Any]:
    return getattr(get_ipython(), "parent_header", None) or {}


def _in_voila() -> bool:
    return os.environ.get("SERVER_SOFTWARE", "").startswith("voila")


def _current_run() -> Run | None:
    request = _request()
    # Voilà runs each cell once and does not name it, so equal cells would close each other.
    if _in_voila() or "code" not in request.get("content", {}):
        return None
    cell = request.get("metadata", {}).get("cellId") or request["content"]["code"]
    return Run(cell, request["header"]["msg_id"])
