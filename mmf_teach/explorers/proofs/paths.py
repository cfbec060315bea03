"""Proofs about paths: the path lemma, the cut lemma, and dominoes as a flow."""

from collections.abc import Collection, Iterator

from ...analysis.boards import flow_of, places
from ...analysis.routes import Walk, open_routes
from ...analysis.walks import peels, reaching_arcs
from ...examples import dominoes, example_4_2
from ...figures.board import board_figure, board_network_figure
from ...figures.cut import add_band
from ...figures.figure import Figure
from ...figures.flow import pointable
from ...model.certificate import certify, route
from ...model.network import Network, Node
from ...model.region import Vector
from ...text import count, listing, short
from ..common.phrases import name_of
from .frames import NETWORK_ALONE, Frame, Proof, sending

MOST_PATHS_SHOWN = 3


def _peel_off_paths(net: Network, z: Vector) -> Iterator[Frame]:
    def picture(rest: Vector, marked: Collection[int] = ()) -> list[Figure]:
        title = f"{name_of(net)}: what is left of z"
        return [pointable(net, rest, title, NETWORK_ALONE, marked=marked)]

    parts = []
    for arc, path, amount, rest in peels(net, z):
        yield Frame(1, picture(z, [arc]), f"{net.arcs[arc]} carries {short(z[arc])}.")
        walked = f"Arcs that carry something extend it to {route(net, path)}."
        yield Frame(2, picture(z, path), f"{walked} The least on that path is {short(amount)}.")
        emptied = listing(net.arcs[i] for i in path if rest[i] == 0)
        taken = f"Taking {short(amount)} off the path empties {emptied}."
        yield Frame(3, picture(rest, path), f"{taken} Every inner node still balances.")
        parts.append(f"{short(amount)} along {route(net, path)}")
        z = rest
    yield Frame(4, picture(z), f"Nothing is left. So z was {listing(parts, 30) or 'empty'}.")


def _grow_the_side(net: Network, x: Vector) -> Iterator[Frame]:
    side: list[Node] = [net.source]

    def picture(marked: Collection[int] = (), cut: Collection[int] = ()) -> list[Figure]:
        title = f"{name_of(net)}: S = {{{listing(side)}}}"
        figure = pointable(net, x, title, NETWORK_ALONE, side=side, marked=marked)
        add_band(figure, net, cut, NETWORK_ALONE)
        return [figure]

    yield Frame(1, picture(), "The shaded nodes are S. At first it holds only the source.")
    for arc in reaching_arcs(net, x):
        side.append(net.arcs[arc].head)
        room = short(net.c[arc] - x[arc])
        yield Frame(
            2, picture([arc]), f"{net.arcs[arc]} has room for {room}, so {side[-1]} joins S."
        )
    certificate = certify(net, x)
    if not certificate:
        failed = f"S has reached the sink, so this flow is not maximal: {certificate.reason}."
        yield Frame(2, picture(certificate.walk), failed)
        return
    cut = listing(net.arcs[arc] for arc in certificate.cut)
    stuck = (
        f"S can grow no more, and the sink is not in it. The arcs that leave it are full: {cut}."
    )
    yield Frame(3, picture(cut=certificate.cut), stuck)
    crossing: dict[int, Walk] = {}  # a path for each arc by which a path first leaves S
    for path in open_routes(net, 0 * x):
        crossing.setdefault(next(arc for arc in path if arc in certificate.cut), path)
    for arc, path in list(crossing.items())[:MOST_PATHS_SHOWN]:
        blocked = f"{route(net, path)} leaves S by {net.arcs[arc]}, which is full."
        yield Frame(4, picture(path), f"Every path must leave S somewhere. {blocked}")


def _lay_dominoes() -> Iterator[Frame]:
    net = dominoes(3)
    laid: list[int] = []

    def pictures(marked: Collection[int] = ()) -> list[Figure]:
        board = board_figure(net, laid, f"{net.name}: {count(len(laid), 'domino', 'dominoes')}")
        return [board, board_network_figure(net, laid, marked)]

    while path := certify(net, flow_of(net, laid)).walk:
        dark, light = places(net)[path[1]]
        free = f"The banded path has room, for its squares {dark} and {light} are both empty."
        yield Frame(1, pictures(path), free)
        laid.append(path[1])
        sent = f"A unit along it is a domino. The value is now {len(laid)}."
        yield Frame(2, pictures(), f"{sent} No other unit can pass these two squares.")
    yield Frame(3, pictures(), "No two empty squares are neighbours, so no path has room.")


PATH_LEMMA = Proof(
    [
        "Take an arc that carries something.",
        "Walk on to t, and back to s.",
        "Subtract the path's least amount.",
        "Repeat until nothing is left.",
    ],
    _peel_off_paths,
    sending(example_4_2(), {"s a b t": 1, "s a c d t": 3, "s c b t": 2}),
)
CUT_LEMMA = Proof(
    [
        "Start with S = {s}.",
        "Follow each arc that has room.",
        "The arcs that leave S are full.",
        "A full cut blocks every path.",
    ],
    _grow_the_side,
    sending(example_4_2(), {"sabdt": 2, "sabt": 1, "scbt": 2, "sadt": 3, "sacdt": 3}),
)
DOMINO_CLAIM = Proof(
    ["A free place is a path.", "A domino is a unit on it.", "Jammed is maximal."], _lay_dominoes
)
