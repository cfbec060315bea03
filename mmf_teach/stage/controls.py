"""The ipywidgets of a view's controls.

The page reads and moves them, so that no move waits for the kernel, and then reports the whole
setting at once. If each widget reported too, an index could meet the options of another setting.
So in the kernel they only mirror the setting, and can be set from Python.
"""

from typing import Any

import ipywidgets as widgets

from .view import Control

OWNED_BY_THE_PAGE = {"index", "_options_labels", "value"}  # as js/ipywidgets.js sets them


class _Mirror(widgets.Widget):
    def set_state(self, sync_data: Any) -> None:
        """Ignore the page."""

    def send_state(self, key: Any = None) -> None:
        """Send a change, unless the page owns it. With no key, a new page is asking for all."""
        if key is not None:
            key = ({key} if isinstance(key, str) else set(key)) - OWNED_BY_THE_PAGE
        super().send_state(key)


class Menu(_Mirror, widgets.Dropdown):
    pass


class Slider(_Mirror, widgets.SelectionSlider):
    pass


class NumberBox(_Mirror, widgets.FloatText):
    pass


def widget_for(control: Control, options: list[Any], index: int) -> Any:
    """A control's widget. A number's only option is its value."""
    if control.kind == "number":
        box = NumberBox(options[0], description=control.label, step=control.step)
    else:
        kind = Menu if control.kind == "menu" else Slider
        box = kind(options=options, index=index, description=control.label)
    for name in control.classes:
        box.add_class(name)
    return box
