"""A `View` as live widgets. The page keeps the scenes, and asks for those it may need next."""

import json
import threading
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import ipywidgets as widgets
import plotly.graph_objects as go
import traitlets

from ..errors import InputError
from ..figures.touch import Move
from ..progress.kernel import explorer_key, recall
from ..text import html_text, short
from .controls import widget_for
from .kept import kept_setting, subject_of
from .library import library
from .lifetime import Renewable, is_unattended
from .pack import describe, pack
from .scene import Scene
from .scripted import Scripted
from .scripts import FOLDER, widget_script
from .site import SITE_TYPE, building_site, site_data, still_data
from .still import scene_bundle
from .view import Control, Setting, Settled, ValuesByLabel, View

SECONDS_FOR_OPENING = 0.3
SECONDS_FOR_REPLY = 0.06  # the longest that work done ahead should hold up the reader's own move
SCENES_KEPT = 128
WITHOUT_WIDGETS = "An interactive figure. If you see this line instead, run the cell again."


class Stage(Scripted):
    _esm = widget_script(FOLDER / "js/widget.js")
    _css = (FOLDER / "stage.css").read_text("utf-8")
    view: Any = traitlets.Dict().tag(sync=True)
    setting: Any = traitlets.Dict().tag(sync=True)
    progress_key = traitlets.Unicode().tag(sync=True)
    opening = traitlets.Bytes().tag(sync=True)
    library: Any = traitlets.Any().tag(sync=True, **widgets.widget_serialization)
    inputs: Any = traitlets.List().tag(sync=True, **widgets.widget_serialization)


class Explorer(Renewable, widgets.VBox):
    """A View as a widget, for the notebook, the lecture and the site.

    Parameters
    ----------
    view : View
        Its controls and scenes.
    opening : dict, optional
        Parts of the view's hand that start at other values.

    Attributes
    ----------
    inputs : dict
        The ipywidgets control of each name.
    state : dict
        The value of each control, and of each part of the hand.
    figures : list
        What is on show, as plotly figures.

    Raises
    ------
    InputError
        If `view` is no View. A scene that fails shows its error in the explorer.

    Examples
    --------
    >>> from mmf_teach.authoring import slider
    >>> Explorer(View(lambda k: Scene([]), [slider("k", "k", range(9), 4)])).state
    {'k': 4}
    """

    def __init__(self, view: View, opening: Move | None = None) -> None:
        if not isinstance(view, View):
            raise InputError("An Explorer takes a View, as in Explorer(View(function, [slider])).")
        self.view = view
        self.hint = view.hint
        self._lock = threading.RLock()  # JupyterLab answers the page while a cell runs
        self._mirroring = False
        self._scene_by_key = lru_cache(SCENES_KEPT)(self._compute_scene)
        first = view.settle(Setting({}, {**view.hand, **(opening or {})}))
        progress_key = explorer_key(subject_of(view, first))
        self._now = self._left_at(progress_key) or first
        self.inputs = {
            control.name: self._input(control, options)
            for control, options in zip(view.controls, self._now.options, strict=True)
        }
        self.buttons = {label: self._button(label) for label in view.buttons}
        self.message = widgets.HTML(layout={"display": "none"})
        self.stage = Stage(
            view=describe(view),
            progress_key=progress_key,
            setting=self._now.setting._asdict(),
            library=library(),
            inputs=list(self.inputs.values()),
        )
        self.stage.observe(lambda change: self._adopt(Setting(**change.new)), "setting")
        self.stage.on_msg(self._reply)
        self._report_failure()
        super().__init__([*self._heading(), self.message, self.stage])
        self.add_class("mmf-explorer")

    @property
    def state(self) -> dict[str, Any]:
        """The value of each control, and of each entry of the view's `hand`."""
        return dict(self._now.state)

    @property
    def scene(self) -> Scene:
        return self._scene_at(self._now)

    @property
    def figures(self) -> list["go.Figure"]:
        """What is on show, as plotly figures of your own to change or save."""
        return [figure.to_plotly() for figure in self.scene.figures]

    def make(self, move: Move) -> None:
        """Make a move from Python, as a click would."""
        requested = self.view.after(self._now.setting, move)
        self.stage.setting = self.view.settle(requested).setting._asdict()

    def send_opening(self) -> None:
        """Give the page what it needs to draw, just before this is displayed."""
        self.stage.library = library()
        if is_unattended():
            return
        settings = [self._now.setting, *self.view.one_move_from(self._now)]
        self.stage.opening = pack(self.view, settings, self._scene_at, SECONDS_FOR_OPENING)

    def setting_html(self) -> str:
        """What the controls read, for a still picture that has none."""
        readings = []
        for control in self.view.controls:
            label = self._now.setting.labels[control.name]
            shown = short(label) if control.kind == "number" else label
            readings.append(f"{html_text(control.label)}: <b>{html_text(shown)}</b>")
        return " · ".join(readings)

    def site_data(self) -> dict[str, Any]:
        if self.view.needs_kernel or any(each.kind == "number" for each in self.view.controls):
            return still_data(self.scene)
        return site_data(self.view, self._now.setting) | {"progress_key": self.stage.progress_key}

    def _left_at(self, progress_key: str) -> Settled | None:
        """Where the student left this explorer, if that still has a picture."""
        can_move = self.view.controls or self.view.hand
        kept = kept_setting(self.view, recall(progress_key)) if can_move else None
        return kept if kept and not self._scene_at(kept).failure else None

    def _entries(self, control: Control, options: ValuesByLabel) -> list[Any]:
        """What a control's widget is given as its options."""
        return list(options)

    def _input(self, control: Control, options: ValuesByLabel) -> Any:
        def moved(_: object) -> None:
            with self._lock:
                if not self._mirroring:
                    self.make({control.name: box.value if control.kind == "number" else box.label})

        label = self._now.setting.labels[control.name]
        offered = {label: label} if control.kind == "number" else options
        box = widget_for(control, self._entries(control, offered), list(offered).index(label))
        box.observe(moved, "value")
        return box

    def _button(self, label: str) -> widgets.Button:
        """Only a click from Python reaches its handler. The page acts on its own clicks."""

        def press(_: object) -> None:
            if label in self.scene.buttons:
                self.make(self.scene.buttons[label])

        button = widgets.Button(description=label).add_class("mmf-button")
        button.add_class("notranslate")  # the page knows a button by its words
        button.on_click(press)
        return button

    def _heading(self) -> list[widgets.Widget]:
        row = [
            self.inputs[item.name]
            if isinstance(item, Control)
            else widgets.HBox([self.buttons.get(label) or self._button(label) for label in item])
            for item in self.view.row
        ]
        heading = [widgets.HTML(f'<p class="mmf-hint">{self.hint}</p>')] if self.hint else []
        if row:
            heading.append(widgets.HBox(row).add_class("mmf-controls"))
        return heading

    def _adopt(self, requested: Setting) -> None:
        with self._lock:
            self._now = self.view.settle(requested)
            self._mirroring = True
            try:
                for control, options in zip(self.view.controls, self._now.options, strict=True):
                    self._mirror(control, options)
            finally:
                self._mirroring = False
        self._report_failure()

    def _mirror(self, control: Control, options: ValuesByLabel) -> None:
        box, label = self.inputs[control.name], self._now.setting.labels[control.name]
        if control.kind == "number":
            box.value = label
            return
        if box.options != (entries := tuple(self._entries(control, options))):
            box.options = entries
        box.index = list(options).index(label)

    def _report_failure(self) -> None:
        failure = self.scene.failure
        alert = f'<div class="mmf-error" role="alert">{html_text(failure)}</div>'
        self.message.value = alert if failure else ""
        self.message.layout.display = None if failure else "none"

    def _scene_at(self, settled: Settled) -> Scene:
        return self._scene_by_key(json.dumps(settled.setting, sort_keys=True))

    def _compute_scene(self, key: str) -> Scene:
        return self.view.scene_at(self.view.settle(Setting(*json.loads(key))))

    def _reply(self, _: object, request: dict[str, Any], __: Sequence[bytes]) -> None:
        settings = [Setting(**each) for each in request["settings"]]
        scenes = pack(self.view, settings, self._scene_at, SECONDS_FOR_REPLY)
        self.stage.send({"reply": request["request"]}, [scenes])

    def _repr_mimebundle_(self, **settings: Any) -> dict[str, Any]:
        if building_site():
            return {SITE_TYPE: self.site_data()}
        self.send_opening()
        still = scene_bundle(WITHOUT_WIDGETS, self.scene, self.setting_html())
        return super()._repr_mimebundle_(**settings) | still
