"""The editor's kernel side. The page sends edits, and draws whatever `picture` says."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import plotly.graph_objects as go
import traitlets

from ...analysis.generator import random_network
from ...errors import InputError
from ...figures import theme
from ...formats import Reading, ReadOptions, network_text, parse_network
from ...formats.options import MAX_BYTES
from ...model import Network, a_network
from ...progress.kernel import explorer_key, recall
from ...stage.kept import digest_of
from ...stage.lifetime import Renewable
from ...stage.scene import Scene
from ...stage.scripted import Scripted
from ...stage.scripts import widget_script
from ...stage.site import SITE_TYPE, building_site, still_data
from ...stage.still import scene_bundle
from ...stage.view import failed
from ...text import html_text
from .kept import sketch_from
from .picture import picture_of
from .sketch import Sketch

EDITS = {"add_node", "move_node", "rename_node", "delete_node", "set_source", "set_sink"}
EDITS |= {"add_arc", "change_arc", "delete_arc"}
FOLDER = Path(__file__).parent
COLOURS = {
    name: getattr(theme, name.upper()) for name in ("ink", "muted", "paper", "flow", "fault")
}
# The readers name an option and then its flag, which only the command line has.
FLAG = re.compile(r"(option \w+(='\w+')?) \(--[\w -]+\)")


class Editor(Renewable, Scripted):
    """Draw, load and save a network, and watch its maximum flow and its minimum maximal flow.

    Parameters
    ----------
    net : Network, optional
        The network to start from. By default, the canvas is empty.

    Attributes
    ----------
    network : Network
        The drawing as it now stands.
    figures : list of plotly figures
        Its picture.

    Raises
    ------
    InputError
        If `net` is not a network, or `network` is read before the drawing has an arc, a source and
        a sink.

    Examples
    --------
    >>> from mmf_teach import examples, explore
    >>> pad = explore.editor(examples.example_4_1())
    >>> pad.network == examples.example_4_1()
    True
    """

    _esm = widget_script(FOLDER / "editor.js")
    _css = (FOLDER / "editor.css").read_text("utf-8")
    picture: Any = traitlets.Dict().tag(sync=True)
    progress_key = traitlets.Unicode().tag(sync=True)
    settings: Any = traitlets.Dict(
        {"max_bytes": MAX_BYTES, "colours": COLOURS, "dark": theme.DARK}
    ).tag(sync=True)

    def __init__(self, net: Network | None = None) -> None:
        self.history = [Sketch() if net is None else Sketch.of(a_network(net))]
        self.undone: list[Sketch] = []
        self._pieces = bytearray()
        self._upload: tuple[bytes | str, str] | None = None
        self._seed = 1
        key = explorer_key(digest_of(net and [*map(tuple, net.arcs)]))
        if kept := sketch_from(recall(key)):
            self.history.append(kept)  # so that Undo leads to the network that was given
        self._figure, picture = picture_of(self.history[-1])
        super().__init__(picture=picture, progress_key=key)
        self.on_msg(lambda _, message, buffers: self.act(message, buffers))

    @property
    def network(self) -> Network:
        return self.history[-1].network()

    @property
    def scene(self) -> Scene:
        return Scene([self._figure], [html_text(self.picture["headline"])])

    @property
    def figures(self) -> list["go.Figure"]:
        """What is on show, as a plotly figure of your own to change or save."""
        return [self._figure.to_plotly()]

    def act(self, message: dict[str, Any], buffers: Sequence[bytes] = ()) -> None:
        """Do what the page asks. A failure is shown there, and changes nothing."""
        details = dict(message)
        action = details.pop("action")
        ticket = details.pop("ticket", "")  # by which the page knows that it has caught up
        if action == "piece":
            self._pieces[details["start"] :] = buffers[0]
            return
        picture, error = self.picture, ""
        before = list(self.history), list(self.undone)
        try:
            self._do(action, details, ticket)
            self._figure, picture = picture_of(self.history[-1])
        except Exception as problem:
            self.history, self.undone = before
            error = FLAG.sub(r"\1", failed(problem).failure)
        self.picture = picture | {"error": error, "ticket": ticket}

    def _do(self, action: str, details: dict[str, Any], ticket: str) -> None:
        match action:
            case "undo" if len(self.history) > 1:
                self.undone.append(self.history.pop())
            case "redo" if self.undone:
                self.history.append(self.undone.pop())
            case "clear":
                self._record(Sketch())
            case "generate":
                self._seed += 1
                self._record(Sketch.of(random_network(self._seed)))
            case "read":
                net, note = self._read(details)
                self._record(replace(Sketch.of(net), note=note))
            case "download":
                text = network_text(self.network, details["suffix"])
                self.send({"name": f"network{details['suffix']}", "text": text, "ticket": ticket})
            case _ if action in EDITS:
                self._record(self.history[-1].edited(action, details))

    def _read(self, details: dict[str, Any]) -> Reading:
        """Read the upload that came in pieces before this message, or else the last one again."""
        if details["size"]:
            if len(self._pieces) != details["size"]:
                raise InputError("Only a part of the upload arrived. Try again.")
            content = self._pieces.decode() if details.get("pasted") else bytes(self._pieces)
            self._pieces.clear()
            self._upload = content, details["name"]
        if self._upload is None:
            raise InputError("Choose a file, or paste some rows, first.")
        options = {name: value for name, value in details["options"].items() if value}
        net, note = parse_network(*self._upload, ReadOptions(**options))
        given = ", ".join(f"{name}={value!r}" for name, value in options.items())
        return Reading(net, f"{note} Read with {given}.".strip() if given else note)

    def _record(self, sketch: Sketch) -> None:
        self.history.append(sketch)
        self.undone.clear()

    def _repr_mimebundle_(self, **settings: Any) -> Any:
        if building_site():
            return {SITE_TYPE: still_data(self.scene)}
        data, metadata = super()._repr_mimebundle_(**settings)
        plain = "The network editor. (To edit, run the cell again.)"
        return data | scene_bundle(plain, self.scene), metadata
