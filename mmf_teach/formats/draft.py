"""What every reader is given and gives back, and the last steps that they share."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..errors import InputError
from ..model.network import Network, Node
from ..text import listing

MAX_BYTES = 20_000_000
MAX_ARCS = 200_000
CAPACITY_NAMES = ("capacity", "capacities", "容量", "cap", "weight")  # the likeliest first
_NARROW = {0x3000: " ", 0x200B: "", 0xFEFF: ""} | {c + 0xFEE0: chr(c) for c in range(0x21, 0x7F)}


@dataclass(frozen=True)
class Options:
    """The arguments of `read_network`."""

    source: Node = None
    sink: Node = None
    capacity: str | int | None = None
    both_ways: bool = False
    encoding: str | None = None
    decimal: str | None = None
    sheet: str | None = None


@dataclass
class Draft:
    """A file's content, before source and sink are settled."""

    arcs: list[tuple[Node, Node, Any]]
    nodes: list[Node] = field(default_factory=list)
    source: Node = None
    sink: Node = None
    positions: dict[Node, Any] = field(default_factory=dict)
    name: str | None = None

    def finish(self, options: Options, name: str) -> Network:
        arcs = self.arcs
        check_size(len(arcs), "arcs")
        if not arcs:
            raise InputError("It holds no arcs.")
        if options.both_ways:
            arcs = [both for u, v, c in arcs for both in [(u, v, c), (v, u, c)][: 1 + (u != v)]]
        nodes = list(dict.fromkeys([*self.nodes, *(end for arc in arcs for end in arc[:2])]))
        tails, heads = ({arc[i] for arc in arcs if arc[0] != arc[1]} for i in (0, 1))
        return Network.from_arcs(
            arcs,
            _end("source", "s", options.source, self.source, nodes, tails - heads),
            _end("sink", "t", options.sink, self.sink, nodes, heads - tails),
            nodes=nodes,
            positions=self.positions,
            name=name if self.name is None else self.name,
        )


def tidy(text: str) -> str:
    """Without stray spaces, with full-width letters and digits made ordinary."""
    return unicodedata.normalize("NFC", text).translate(_NARROW).strip()


def plain(heading: object) -> str:
    """A heading reduced to its word: "Capacity (cars/h)" and "CAPACITY" are the same."""
    return re.sub(r"\(.*\)|\[.*\]|[\W_]", "", tidy(str(heading))).casefold()


def check_size(amount: int, things: str) -> None:
    if amount > MAX_ARCS:
        raise InputError(f"It has {amount:,} {things}, and the limit is {MAX_ARCS:,}.")


def capacity_name(names: Iterable[str], wanted: str | int | None, kind: str) -> str:
    """Which column or attribute holds the capacities."""
    names = list(dict.fromkeys(names))
    if wanted in names:
        return str(wanted)
    for word in CAPACITY_NAMES if wanted is None else [plain(wanted)]:
        matches = [name for name in names if plain(name) == word]
        if len(matches) == 1:
            return matches[0]
        if matches:
            break
    problem = "Cannot tell which" if wanted is None else f"There is no {wanted!r}. Say which"
    raise InputError(
        f"{problem} {kind} holds the capacity, with the option capacity (--capacity). "
        f"There are: {listing(map(repr, names), 20) or 'none'}."
    )


def _end(
    role: str, letter: str, asked: Node, in_file: Node, nodes: Sequence[Node], loose: set[Node]
) -> Node:
    """The caller's choice, else the file's, else the usual name, else the only loose end."""
    if (wanted := in_file if asked is None else asked) is not None:
        same_text = (node for node in nodes if str(node) == tidy(str(wanted)))
        return wanted if wanted in nodes else next(same_text, wanted)
    for name in (letter, letter.upper()):
        if name in nodes:
            return name
    if len(loose) == 1:
        return next(iter(loose))
    candidates = [node for node in nodes if node in loose] or nodes
    raise InputError(
        f"Cannot tell which node is the {role}. Name it with the option {role} (--{role}). "
        f"Candidates: {listing(candidates, 12)}."
    )
