"""Each proof of the course, step by step on an example."""

from collections.abc import Mapping

from numpy.typing import ArrayLike

from ...analysis.results import worst_jam
from ...analysis.spelling import flow_along
from ...errors import InputError
from ...figures.pseudocode import outline_html
from ...model.network import Network
from ...stage.scene import Scene, Text
from ...stage.view import Control, View, steps
from ...stage.widget import Explorer
from ...text import html_text, listing
from ..common.controls import MOST_ARCS_FOR_P, networks
from . import corners, descent, paths, penalty, room
from .frames import Proof

PROOFS = {
    "path lemma": paths.PATH_LEMMA,
    "cut lemma": paths.CUT_LEMMA,
    "theorem 2": room.THEOREM_2,
    "price lemma": room.PRICE_LEMMA,
    "theorem 1": room.THEOREM_1,
    "concave lemma": corners.CONCAVE_LEMMA,
    "corner lemma": corners.CORNER_LEMMA,
    "theorem 3": penalty.THEOREM_3,
    "theorem 4": descent.THEOREM_4,
    "plane claim": descent.PLANE_CLAIM,
    "interval lemma": descent.INTERVAL_LEMMA,
    "theorem 5": descent.THEOREM_5,
    "sandwich claim": penalty.SANDWICH_CLAIM,
    "domino claim": paths.DOMINO_CLAIM,
}
OUTLINE_WIDTH = 820
Flow = ArrayLike | Mapping[str, float]


def proof(name: str, net: Network | None = None, x: Flow | None = None) -> Explorer:
    """Step through a proof, such as "path lemma" or "theorem 3", under its outline.

    Most can follow your own network, if it meets the paper's assumptions, and some a flow x on it:
    a vector, or amounts along paths. Without one they take a worst jam, or a part of it.
    """
    chosen = PROOFS.get(str(name).lower())
    if chosen is None:
        known = listing(map(repr, PROOFS), len(PROOFS))
        raise InputError(f"There is no proof {name!r}. Choose from {known}.")
    frames = list(chosen.frames(*_subject(chosen, net, x)))

    def scene(step: int) -> Scene:
        line, figures, caption = frames[step]
        outline = Text(outline_html(chosen.outline, line), OUTLINE_WIDTH)
        return Scene([outline, *figures], [html_text(caption)])

    return Explorer(View(scene, [Control("step", "Step", "steps", lambda _: steps(len(frames)))]))


def _subject(chosen: Proof, net: Network | None, x: Flow | None) -> tuple[object, ...]:
    """The proof's own example, or as many things of the caller's in its place."""
    if net is None and x is None:
        return chosen.example
    if net is None or 1 + (x is not None) > len(chosen.example):
        takes = ("only its own example", "a network, and no flow", "a network and a flow on it")
        raise InputError(f"This proof takes {takes[len(chosen.example)]}.")
    networks([net], most_arcs=MOST_ARCS_FOR_P)
    if broken := net.broken_assumptions():
        raise InputError(f"The proofs need the paper's assumptions, and here {broken[0]}.")
    if not net.L:
        raise InputError("No path joins the source to the sink, so there is nothing to follow.")
    if len(chosen.example) == 1:
        return (net,)
    if x is None:
        return net, chosen.flow_from(net, worst_jam(net).x)
    return net, net.check(flow_along(net, x) if isinstance(x, Mapping) else x)
