"""A problem: its question, its picture, its check and its worked solution."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...authoring.answers import Answer
from ...authoring.exercises import Exercise
from ...figures.network import Diagram, diagram_figure, layout_of
from ...figures.network.plan import SIZE
from ...model import Network, Node
from ...stage import Scene
from ...text import html_text, listing, number, signed


@dataclass(frozen=True)
class Marks:
    """What is drawn on the network. An amount of None in `flow` is shown as a question mark."""

    flow: Iterable[float | None] | None = None
    side: Collection[Node] = ()  # these nodes are shaded
    arcs: Iterable[int] = ()  # and these arcs have a band
    notes: Mapping[Node, str] = field(default_factory=dict)

    def on(self, net: Network) -> dict[str, Any]:
        """As authoring/js/types.d.ts describes it."""
        flow = None if self.flow is None else [x if x is None else float(x) for x in self.flow]
        return {
            "flow": flow,
            "side": [net.nodes.index(node) for node in self.side],
            "arcs": list(map(int, self.arcs)),
            "notes": [self.notes.get(node, "") for node in net.nodes],
        }

    def scene(self, net: Network) -> Scene:
        """As a still picture. The nodes' notes are its caption."""
        marks = self.on(net)
        flow, labels = marks["flow"], []
        if flow and None in flow:
            amounts = ("?" if x is None else number(x) for x in flow)
            labels = [f"{x}/{number(c)}" for x, c in zip(amounts, net.c, strict=True)]
        figure = diagram_figure(
            Diagram.of(net),
            layout_of(net, SIZE),
            None if labels else flow,
            side=marks["side"],
            marked=marks["arcs"],
            notes=labels,
        )
        notes = [html_text(f"At {node}: {note}.") for node, note in self.notes.items()]
        return Scene([figure], notes)


@dataclass(frozen=True)
class Solution:
    """`working` is a few sentences. `answer` ends them, written as a student might type it."""

    working: Sequence[str]
    answer: str
    marks: Marks


@dataclass(frozen=True)
class Problem:
    net: Network
    question: str
    marks: Marks
    answer: Answer
    check: Callable[[Any], str]
    solution: Solution

    @property
    def exercise(self) -> Exercise:
        return Exercise("practice", self.check, self.answer, self.net, None, (), None)

    def form(self) -> dict[str, Any]:
        """As authoring/js/types.d.ts describes it."""
        working = list(map(_unbroken, self.solution.working))
        answer, marks = self.solution.answer, self.solution.marks
        form = self.exercise.form()
        return form | {
            "checks": True,
            "question": _unbroken(self.question),
            "marks": self.marks.on(self.net),
            "solution": {"working": working, "answer": answer, "marks": marks.on(self.net)},
        }


def _unbroken(text: str) -> str:
    """With no-break spaces inside each sum, pair and set, so that a line never ends within one."""
    inside = r"[({][^(){}]{1,20}[)}]| [+−×] | [=≈]"
    return re.sub(inside, lambda found: found[0].replace(" ", "\N{NO-BREAK SPACE}"), text)


def added_up(amounts: Iterable[float]) -> str:
    """As in "3 + 4 = 7", or just "7"."""
    terms = list(map(float, amounts))
    total = signed(sum(terms))
    return f"{' + '.join(map(signed, terms))} = {total}" if len(terms) > 1 else total


def arc_names(net: Network, arcs: Iterable[int]) -> str:
    return listing((net.arcs[arc] for arc in arcs), len(net.arcs))


def set_name(nodes: Iterable[Node]) -> str:
    return "{" + listing(nodes) + "}"
