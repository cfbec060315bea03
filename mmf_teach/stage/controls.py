"""The ipywidgets of a view's controls.

In the page, the stage reads and moves them, so that no move waits for the kernel. It then reports
the whole setting at once. Were each widget to report as well, an index could meet the options of
another setting. So in the kernel they only mirror the setting, and can be set from Python.
"""

from typing import Any

import ipywidgets as widgets

from .view import Control

MIRRORED = ("index", "_options_labels", "value")


class _Mirror(widgets.Widget):
    def set_state(self, sync_data: Any) -> None:
        """Ignore the page."""

    def _should_send_property(self, key: str, value: Any) -> bool:
        return key not in MIRRORED and bool(super()._should_send_property(key, value))


class Menu(_Mirror, widgets.Dropdown):
    pass


class Slider(_Mirror, widgets.SelectionSlider):
    pass


class NumberBox(_Mirror, widgets.FloatText):
    pass


class Button(widgets.Button):
    def __init__(self, label: str) -> None:
        super().__init__(description=label)
        self.add_class("mmf-button")

    def _handle_button_msg(self, *_: object) -> None:
        """Ignore the page."""


def widget_for(control: Control, options: list[Any], index: int) -> Any:
    """A number's only option is its value."""
    if control.kind == "number":
        box = NumberBox(options[0], description=control.label, step=control.step)
    else:
        kind = Menu if control.kind == "menu" else Slider
        box = kind(options=options, index=index, description=control.label)
    # The boxes "flow 1", "flow 2", … share the class mmf-control-flow.
    return box.add_class(f"mmf-control-{control.name.split()[0]}")
