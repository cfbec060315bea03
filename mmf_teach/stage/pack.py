"""Scenes as the page receives them: many at once, with each distinct panel once, compressed."""

import gzip
import hashlib
import json
import time
from collections.abc import Callable, Iterable
from typing import Any
from weakref import WeakKeyDictionary

from ..figures.figure import Figure
from ..figures.theme import DARK
from ..figures.touch import Spot, Touch
from .scene import Panel, Scene, Text
from .view import Control, Setting, Settled, View

SMALLEST_FONT = 12  # pixels on the screen
_encoded: WeakKeyDictionary[Panel, tuple[str, str]] = WeakKeyDictionary()


def describe(view: View) -> dict[str, Any]:
    """What the page must know of a view, besides its scenes."""
    parts = "name", "label", "kind", "fleeting", "step", "classes"
    controls = [{part: getattr(control, part) for part in parts} for control in view.controls]
    row = [item.name if isinstance(item, Control) else list(item) for item in view.row]
    return {"controls": controls, "row": row, "hand": dict(view.hand), "dark": DARK}


def pack(
    view: View,
    settings: Iterable[Setting],
    scene_at: Callable[[Settled], Scene],
    seconds: float = float("inf"),
) -> bytes:
    """The scenes of as many settings, in order, as `seconds` allow, and of at least one."""
    deadline = time.monotonic() + seconds
    panels: dict[str, str] = {}
    option_lists: dict[str, Any] = {}
    scenes = []

    def include(panel: Panel) -> str:
        name, text = _encode(panel)
        if name not in panels:
            panels[name] = text
            for spot in panel.touch if isinstance(panel, Figure) else ():
                if isinstance(spot, Spot) and spot.shows:
                    include(spot.shows)
        return name

    for setting in settings:
        settled = view.settle(setting)
        scene = scene_at(settled)
        labels, hand = list(settled.setting.labels.values()), settled.setting.hand
        for i, (control, options) in enumerate(zip(view.controls, settled.options, strict=True)):
            if control.kind != "number":
                listed = {"labels": list(options), "start": control.first(list(options))}
                option_lists[_json([labels[:i], hand])] = [labels[:i], hand, listed]
        columns = [[include(panel) for panel in stack] for stack in scene.stacks]
        shown = {"columns": columns, "caption": scene.caption, "buttons": scene.buttons}
        scenes.append([labels, hand, shown | {"wrap": scene.wrap}])
        if time.monotonic() > deadline:
            break
    content = {"panels": panels, "options": list(option_lists.values()), "scenes": scenes}
    return gzip.compress(_json(content).encode(errors="replace"), compresslevel=4)


def _panel_json(panel: Panel) -> dict[str, Any]:
    if isinstance(panel, Text):
        return {"html": panel.html, "width": panel.width}
    fonts = [trace["textfont"]["size"] for trace in panel.data if "textfont" in trace]
    least_scale = SMALLEST_FONT / min(panel.layout["font"]["size"], *fonts, float("inf"))
    return {
        "data": panel.data,
        "layout": panel.layout,
        "description": panel.description,
        "touch": [_touch_json(each) for each in panel.touch],
        "width": panel.layout["width"],
        "narrowest": panel.layout["width"] * least_scale,
    }


def _touch_json(touch: Touch) -> dict[str, Any]:
    parts = {name: part for name, part in vars(touch).items() if part not in (None, False)}
    if "shows" in parts:
        parts["shows"] = _encode(parts["shows"])[0]
    return {"kind": type(touch).__name__.lower(), **parts}


def _encode(panel: Panel) -> tuple[str, str]:
    """A name that depends only on the panel's content, and that content as JSON."""
    if panel not in _encoded:
        text = _json(_panel_json(panel))
        name = hashlib.blake2b(text.encode(errors="replace"), digest_size=8).hexdigest()
        _encoded[panel] = name, text
    return _encoded[panel]


def _json(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"), ensure_ascii=False, allow_nan=False)
