"""A `View` as live widgets."""

import gzip
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from html import escape
from importlib.resources import files
from typing import Any

import anywidget
import ipywidgets as widgets
import traitlets

from ..errors import InputError
from ..figures.theme import DARK
from .scene import Control, Scene, View

# While the site is built, explorers display as data of this type instead of as widgets.
SITE_VARIABLE, SITE_TYPE = "MMF_TEACH_SITE", "application/vnd.mmf-teach+json"


def asset(name: str) -> str:
    return (files("mmf_teach.explorers") / name).read_text("utf-8")


def plotly_script() -> bytes:
    return (files("plotly") / "package_data/plotly.min.js").read_bytes()


class _Library(anywidget.AnyWidget):
    """plotly.js, sent once for each kernel. A FigureWidget would send 5 MB for each figure."""

    _esm = "export default {};"
    script = traitlets.Bytes().tag(sync=True)


@cache
def _library() -> _Library:
    return _Library(script=gzip.compress(plotly_script(), compresslevel=4))


class Stage(anywidget.AnyWidget):
    _esm = asset("stage.js") + asset("widget.js")
    _css = asset("stage.css")
    library = traitlets.Unicode().tag(sync=True)
    dark_colours: Any = traitlets.Dict(DARK).tag(sync=True)
    scene: Any = traitlets.Dict({"columns": [], "caption": []}).tag(sync=True)
    playing = traitlets.Bool(False).tag(sync=True)


class Frame(widgets.VBox):
    """A hint, controls, a place for errors, and the stage."""

    def __init__(self, controls: Sequence[widgets.Widget], hint: str) -> None:
        self.hint = hint
        self.stage = Stage(library=_library().model_id)
        self.message = widgets.HTML(layout={"display": "none"})
        above = [widgets.HTML(f'<p class="mmf-hint">{hint}</p>')] if hint else []
        above += [widgets.HBox(controls).add_class("mmf-controls")] if controls else []
        super().__init__([*above, self.message, self.stage])
        self.add_class("mmf-explorer")

    def show(self, scene: Scene) -> None:
        self.stage.scene = scene.to_json()

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Show a failure here. Otherwise an exception in a callback appears nowhere."""
        try:
            yield
        except Exception as error:
            text = str(error) if isinstance(error, InputError) else f"This failed: {error!r}"
            self.message.value = f'<div class="mmf-error" role="alert">{escape(text)}</div>'
            self.message.layout.display = None
            self.stage.playing = False
        else:
            self.message.value, self.message.layout.display = "", "none"

    def guarded(self, action: Callable[[], object]) -> Callable[..., None]:
        def callback(*_: object) -> None:
            with self.reporting():
                action()

        return callback

    def button(self, label: str, action: Callable[[], object]) -> widgets.Button:
        button = widgets.Button(description=label)
        button.on_click(self.guarded(action))
        return button

    def for_site(self) -> dict[str, Any]:
        return {"hint": self.hint, "controls": [], "states": self.stage.scene, "needs_kernel": True}

    def _repr_mimebundle_(self, **settings: Any) -> dict[str, Any]:
        if os.environ.get(SITE_VARIABLE):
            return {SITE_TYPE: self.for_site()}
        text = "An interactive figure. If you see this line instead, run the cell again."
        return super()._repr_mimebundle_(**settings) | {"text/plain": text}


class Explorer(Frame):
    def __init__(self, view: View) -> None:
        self.view, self.inputs, self._busy = view, {}, False
        parts: list[widgets.Widget] = []
        for control in view.controls:
            self.inputs[control.name] = box = labelled(control.name, control.label, control.kind)
            box.observe(self.guarded(self._update), "index")
            parts += [box, *(self._step_buttons(box) if control.kind == "steps" else [])]
        super().__init__(parts, view.hint)
        self.stage.on_msg(self.guarded(self._play_next))
        self.stage.observe(self._label_play_button, "playing")
        self._update()

    def for_site(self) -> dict[str, Any]:
        controls = [{"name": c.name, "label": c.label, "kind": c.kind} for c in self.view.controls]
        return {"hint": self.hint, "controls": controls, "states": self.view.states()}

    def _update(self) -> None:
        if self._busy:  # new options move a slider, which calls back
            return
        self._busy, state = True, dict[str, Any]()
        try:
            for control in self.view.controls:
                options = control.options(state)
                state[control.name] = options[self._offer(control, tuple(options))]
        finally:
            self._busy = False
        self.show(self.view.scene(**state))

    def _offer(self, control: Control, labels: tuple[str, ...]) -> str:
        """Give a control its options, keeping its setting if that still makes sense."""
        box = self.inputs[control.name]
        if box.options != labels:
            if control.kind == "steps" and len(box.options) > 1:
                index = len(labels) - 1 if box.index == len(box.options) - 1 else 0
            else:
                index = labels.index(box.value) if box.value in labels else control.first(labels)
            with box.hold_sync():
                box.options = labels
                box.index = index
            box.layout.display = "none" if control.kind == "menu" and len(labels) == 1 else None
        return box.value

    def _step_buttons(self, slider: widgets.SelectionSlider) -> list[widgets.Widget]:
        def move(by: int) -> None:
            self.stage.playing = False
            slider.index = min(max(slider.index + by, 0), len(slider.options) - 1)

        def play() -> None:
            if not self.stage.playing and slider.index == len(slider.options) - 1:
                slider.index = 0
            self.stage.playing = not self.stage.playing

        self._steps, self._play = slider, self.button("Play", play)
        # Not guarded: the slider's own guard reports a failure, and a second would wipe it.
        back, ahead = widgets.Button(description="Back"), widgets.Button(description="Next")
        back.on_click(lambda _: move(-1))
        ahead.on_click(lambda _: move(1))
        return [widgets.HBox([back, ahead, self._play])]

    def _play_next(self) -> None:
        last = len(self._steps.options) - 1
        if self.stage.playing:
            self.stage.playing = self._steps.index + 1 < last
            self._steps.index = min(self._steps.index + 1, last)

    def _label_play_button(self, _: object) -> None:
        self._play.description = "Pause" if self.stage.playing else "Play"


def labelled(name: str, label: str, kind: str) -> Any:
    """A menu or a slider, still without its options."""
    if kind == "menu":
        box = widgets.Dropdown(description=label, layout={"width": "auto"})
    else:
        layout = {"width": "auto", "flex": "1 1 13em", "max_width": "30em"}
        box = widgets.SelectionSlider(options=[""], description=label, layout=layout)
    return box.add_class(f"mmf-control-{name}")
