"""The base of our anywidgets."""

from uuid import uuid4

import anywidget
import traitlets


class Scripted(anywidget.AnyWidget):
    """Its `_esm` comes from `widget_script`, whose link.js finds the whole model by `comm_id`."""

    comm_id = traitlets.Unicode().tag(sync=True)

    def open(self) -> None:
        if self.comm is None:
            self.comm_id = self._model_id = uuid4().hex
        super().open()
