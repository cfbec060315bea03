"""What every reader gives back, and the last steps that they share."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..errors import InputError
from ..model import Network, Node
from ..text import count, listing
from .ends import Ends
from .options import ReadOptions, check_size, option
from .remarks import Remark
from .words import quoted

Triple = tuple[Node, Node, Any]
MOST_LINES_NAMED = 5


class Reading(NamedTuple):
    network: Network
    note: str  # one line on what was assumed. Empty if the file said everything.


@dataclass
class Draft:
    """A file's content, before source, sink and directions are settled."""

    arcs: list[Triple] = field(default_factory=list)
    nodes: list[Node] = field(default_factory=list)
    lone: list[Node] = field(default_factory=list)  # nodes without arcs, which are listed last
    ends: Ends = field(default_factory=Ends)
    positions: dict[Node, Any] = field(default_factory=dict)
    name: str | None = None
    two_way: dict[int, str] = field(default_factory=dict)  # arcs marked undirected, and where
    is_symmetric: bool = False  # a matrix that has both directions already
    assumed: list[str] = field(default_factory=list)
    skipped: list[Remark] = field(default_factory=list)
    aside: list[Remark] = field(default_factory=list)  # what stands beside the arcs

    def finish(self, options: ReadOptions, name: str) -> Reading:
        check_size(len(self.arcs), "arcs")
        if not self.arcs:
            raise InputError("It holds no arcs.")
        arcs = self._directed(options.both_ways)
        joined = (end for arc in arcs for end in arc[:2])
        nodes = list(dict.fromkeys([*self.nodes, *joined, *self.lone]))
        source, sink, reasons = self.ends.settle(options, nodes, arcs, self.skipped + self.aside)
        name = name if self.name is None else self.name
        net = Network.from_arcs(
            arcs, source, sink, nodes=nodes, positions=self.positions, name=name
        )
        unused = [remark for remark in self.skipped if remark.line not in self.ends.used_lines]
        parts = [*self.assumed, *_case_note(net), *reasons, *lines_skipped(unused)]
        return Reading(net, "; ".join(parts))

    def _directed(self, both_ways: bool) -> list[Triple]:
        """The arcs. An undirected edge becomes two opposite arcs, only if the caller says so."""
        marked = self.two_way
        claim = next(filter(Remark.says_undirected, self.skipped + self.aside), None)
        if claim and not marked:
            place = f"Line {claim.line}" if claim.line else "The sheet's name"
            marked = dict.fromkeys(range(len(self.arcs)), f"{place} ({claim.says_undirected()})")
        if both_ways and not self.is_symmetric:
            return self._doubled(marked)
        pairs = {arc[:2] for arc in self.arcs}
        for i, mark in marked.items():
            tail, head, _ = self.arcs[i]
            if (head, tail) not in pairs:
                raise InputError(
                    f"{mark} makes {tail}–{head} undirected. To take such an edge as two opposite "
                    f"arcs, use {option('both_ways')}. If it is one-way, change that in the file."
                )
        if marked:
            self.assumed.append("took each two-way edge as already listed in both directions")
        return self.arcs

    def _doubled(self, marked: dict[int, str]) -> list[Triple]:
        arcs = []
        for i, (tail, head, capacity) in enumerate(self.arcs):
            arcs.append((tail, head, capacity))
            if tail != head and (i in marked or not marked):
                arcs.append((head, tail, capacity))
        some = 0 < len(marked) < len(self.arcs)
        edges = f"the {count(len(marked), 'edge')} so marked" if some else "every edge"
        had_both = len({arc[:2] for arc in arcs}) == len({arc[:2] for arc in self.arcs})
        though = ", though both directions were listed already" if had_both else ""
        self.assumed.append(f"took {edges} both ways{though}")
        return arcs


def lines_skipped(skipped: list[Remark]) -> list[str]:
    if not skipped:
        return []
    if len(skipped) == 1:
        return [f"skipped line {skipped[0].line} ({quoted(skipped[0].phrase.strip(' ,;'))})"]
    lines = sorted({remark.line for remark in skipped})
    return [f"skipped lines {listing(lines, MOST_LINES_NAMED)}, which hold no data"]


def _case_note(net: Network) -> list[str]:
    """A note on two names that differ only in case, and so may be one node mistyped."""
    alike = defaultdict(list)
    for node in net.nodes:
        alike[str(node).casefold()].append(node)
    passed = {arc.tail for arc in net.arcs} & {arc.head for arc in net.arcs}
    for first, *others in alike.values():
        if others and not {first, others[0]} <= passed:
            return [f"took {first!r} and {others[0]!r} as different nodes"]
    return []
