"""The base of our anywidgets."""

import anywidget
import traitlets

from .lifetime import choose_id, is_unattended


class Scripted(anywidget.AnyWidget):
    """Its `_esm` comes from `widget_script`. js/anywidget.js finds its model by `comm_id`."""

    comm_id = traitlets.Unicode().tag(sync=True)

    def open(self) -> None:
        if self.comm is None:
            self.comm_id = choose_id(self)
        if is_unattended():
            self._esm = self._css = ""
        super().open()
