"""The editor's kernel side. The page sends edits, and draws whatever `picture` says."""

import os
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import anywidget
import traitlets

from ...analysis.generator import random_network
from ...errors import InputError
from ...figures import theme
from ...figures.routing import MOST_LABELLED_ARCS
from ...formats import Options, network_text, parse_network
from ...formats.draft import MAX_BYTES
from ...model.certificate import saturated
from ...model.network import Network
from ...solver import Solution, max_flow, solve
from ...text import number
from ..flows import comparison
from ..widget import SITE_TYPE, SITE_VARIABLE, asset
from .sketch import HEIGHT, WIDTH, Sketch

EDITS = (
    "add_node",
    "move_node",
    "rename_node",
    "delete_node",
    "set_source",
    "set_sink",
    "add_arc",
    "change_arc",
    "delete_arc",
)
MOST_DRAWN = 150  # nodes, or arcs
SECONDS_TO_SOLVE = 2
COLOURS = {
    name.lower(): (getattr(theme, name), theme.DARK[getattr(theme, name)])
    for name in ("INK", "MUTED", "PAPER", "FLOW", "FULL", "FAULT")
}


class Editor(anywidget.AnyWidget):
    """Starts from `net`, or from an empty canvas. `network` is the drawing as it now stands."""

    _esm = "".join(asset(f"editor/{name}.js") for name in ("canvas", "tables", "editor"))
    _css = asset("editor/editor.css")
    picture: Any = traitlets.Dict().tag(sync=True)
    settings: Any = traitlets.Dict(
        {"width": WIDTH, "height": HEIGHT, "max_bytes": MAX_BYTES, "colours": COLOURS}
    ).tag(sync=True)

    def __init__(self, net: Network | None = None) -> None:
        if net is not None and not isinstance(net, Network):
            raise InputError(f"The editor takes a Network, not {type(net).__name__}.")
        super().__init__()
        self.history, self.undone = [Sketch.of(net) if net else Sketch()], list[Sketch]()
        self._upload: tuple[bytes | str, str] | None = None
        self._seed = self._acts = 0
        self.on_msg(lambda _, message, buffers: self.act(message, buffers))
        self.picture = _picture(self.history[-1])

    @property
    def network(self) -> Network:
        return self.history[-1].network()

    def act(self, message: dict[str, Any], buffers: Sequence[bytes] = ()) -> None:
        """Do what the page asks. A failure is shown there, and changes nothing."""
        error = ""
        try:
            self._do(dict(message), buffers)
        except Exception as problem:
            error = str(problem) if isinstance(problem, InputError) else f"This failed: {problem!r}"
        self._acts += 1  # so that the page redraws even after the same mistake twice
        self.picture = _picture(self.history[-1]) | {"error": error, "acts": self._acts}

    def _do(self, message: dict[str, Any], buffers: Sequence[bytes]) -> None:
        match action := message.pop("action"):
            case "undo" if len(self.history) > 1:
                self.undone.append(self.history.pop())
            case "redo" if self.undone:
                self.history.append(self.undone.pop())
            case "clear":
                self._record(Sketch())
            case "generate":
                self._seed += 1
                self._record(Sketch.of(random_network(self._seed + 1)))
            case "read":
                if buffers or message.get("text"):
                    self._upload = message.get("text") or bytes(buffers[0]), message["name"]
                if self._upload is None:
                    raise InputError("Choose a file, or paste some rows, first.")
                options = Options(**{name: v for name, v in message["options"].items() if v})
                self._record(Sketch.of(parse_network(*self._upload, options)))
            case "download":
                text = network_text(self.network, message["suffix"])
                self.send({"name": f"network{message['suffix']}", "text": text})
            case _ if action in EDITS:
                self._record(getattr(self.history[-1], action)(**message))

    def _record(self, sketch: Sketch) -> None:
        self.history.append(sketch)
        self.undone.clear()

    def _repr_mimebundle_(self, **settings: Any) -> Any:
        if not os.environ.get(SITE_VARIABLE):
            return super()._repr_mimebundle_(**settings)
        scene = comparison(self.network, _answers(self.network)[1]).to_json()
        return {SITE_TYPE: {"hint": "", "controls": [], "states": scene, "needs_kernel": True}}


@lru_cache(maxsize=32)  # positions take no part in equality, so dragging solves nothing
def _answers(net: Network) -> tuple[float, Solution]:
    return max_flow(net).value, solve(net, SECONDS_TO_SOLVE, progress=False)


def _picture(sketch: Sketch) -> dict[str, Any]:
    labels = [number(capacity, 3) for *_, capacity in sketch.arcs]
    styles, side = ["empty"] * len(labels), set[Any]()
    try:
        net = sketch.network()
    except InputError as lack:
        headline, details = str(lack), []
    else:
        most, jam = _answers(net)
        headline = f"Maximum flow {number(most)}. {jam!r}"
        details = [repr(jam.certificate), net.assumptions_note()]
        labels = [f"{number(flow, 3)}/{label}" for flow, label in zip(jam.x, labels, strict=True)]
        full, side = saturated(net, jam.x), set(jam.certificate.source_side)
        styles = [
            "full" if f else "flow" if x else "empty" for f, x in zip(full, jam.x, strict=True)
        ]
    picture = {"headline": headline, "details": details, "nodes": [], "arcs": []}
    if max(len(sketch.nodes), len(sketch.arcs)) > MOST_DRAWN:
        size = f"{len(sketch.nodes):,} nodes and {len(sketch.arcs):,} arcs"
        return picture | {"summary": f"{size}: too many to draw or edit here."}
    place = {node: i for i, node in enumerate(sketch.nodes)}
    ends = {sketch.source: "source", sketch.sink: "sink"}
    return picture | {
        "labelled": len(sketch.arcs) <= MOST_LABELLED_ARCS,
        "nodes": [
            {
                "name": str(node),
                "x": x,
                "y": HEIGHT - y,
                "role": ends.get(node),
                "side": node in side,
            }
            for node, (x, y) in sketch.nodes.items()
        ],
        "arcs": [
            {
                "tail": place[u],
                "head": place[v],
                "capacity": number(c),
                "label": label,
                "style": style,
            }
            for (u, v, c), label, style in zip(sketch.arcs, labels, styles, strict=True)
        ],
    }
