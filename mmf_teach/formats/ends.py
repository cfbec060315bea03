"""Which node is the source, and which is the sink."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from ..errors import InputError
from ..model import Node
from ..text import listing
from .numerals import whole_value
from .options import ReadOptions, option
from .remarks import Remark
from .words import tidy

USUAL_NAMES = {
    "source": ("s", "S", "source", "Source", "SOURCE"),
    "sink": ("t", "T", "sink", "Sink", "SINK"),
}
SURELY_A_NAME = re.compile(r"(?i)[^\Wst]|\d{1,3}")  # s and t may be said of any network
ONE_SIDED = {"source": "no arc enters", "sink": "no arc leaves"}


@dataclass
class Ends:
    """What a file says of its source and sink. `stated` and `numbered` are keyed by role."""

    stated: dict[str, Node] = field(default_factory=dict)
    numbered: dict[str, Node] = field(default_factory=dict)  # the first node and the last
    aliases: dict[str, Node] = field(default_factory=dict)  # other names that the file has
    used_lines: set[int] = field(default_factory=set)  # the lines of remarks that named an end

    def settle(
        self,
        options: ReadOptions,
        nodes: Sequence[Node],
        arcs: Sequence[Sequence[Any]],
        remarks: Sequence[Remark],
    ) -> tuple[Node, Node, list[str]]:
        """Source, sink and reasons: the caller's choice, else the file's, a remark's or a guess."""
        self._known = {str(node): node for node in reversed(nodes)}
        # Of two numberings, such as ids from 0 and labels from 1, only one can be in force.
        is_numbered = any(map(str.isdecimal, self._known))
        for alias, node in self.aliases.items():
            if not (is_numbered and alias.isdecimal()):
                self._known.setdefault(alias, node)
        self._nodes = dict(zip(nodes, nodes, strict=True))
        tails, heads = ({arc[i] for arc in arcs if arc[0] != arc[1]} for i in (0, 1))
        one_sided = {"source": tails - heads, "sink": heads - tails}
        chosen, reasons = [], []
        for role, asked in (("source", options.source), ("sink", options.sink)):
            wanted = self.stated.get(role) if asked is None else asked
            if wanted is not None:
                node = self._find(wanted)
                chosen.append(wanted if node is None else node)
                continue
            candidates = [node for node in nodes if node in one_sided[role]]
            node, reason = self._remarked(role, remarks) or self._guessed(role, candidates)
            chosen.append(node)
            if reason:
                reasons.append(f"took {node} as the {role}, {reason}")
        return chosen[0], chosen[1], reasons

    def _find(self, wanted: Any) -> Node:
        """A node as it was typed: "4" finds 4, and 4.0 too."""
        if isinstance(wanted, str | int | float | tuple) and wanted in self._nodes:
            return self._nodes[wanted]
        if tidy(wanted) in self._known:
            return self._known[tidy(wanted)]
        value = whole_value(tidy(wanted))
        if value is None:
            return None
        equal = [node for text, node in self._known.items() if whole_value(text) == value]
        return equal[0] if len(equal) == 1 else None

    def _remarked(self, role: str, remarks: Sequence[Remark]) -> tuple[Node, str] | None:
        lines: dict[Node, int] = {}
        unknown: dict[str, int] = {}
        for remark in remarks:
            stated = {claimed: (name, self._named(name)) for claimed, name in remark.stated_ends()}
            name, node = stated.get(role, ("", None))
            # "Source: the town's survey" is a credit, but "Source: B" names a node or is a typo.
            is_meant = any(other is not None for _, other in stated.values())
            if node is not None:
                lines[node] = remark.line
            elif name and (is_meant or SURELY_A_NAME.fullmatch(name)):
                unknown[name] = remark.line
        if len(lines) == 1:
            node, line = lines.popitem()
            self.used_lines.add(line)
            return node, f"as line {line} says"
        if lines or unknown:
            claims = listing(
                f"line {line} says {name!r}" for name, line in (lines or unknown).items()
            )
            problem = "They differ." if lines else "There is no such node."
            raise InputError(f"Of the {role}, {claims}. {problem} Name it with {option(role)}.")
        return None

    def _named(self, name: str) -> Node:
        return self._known.get(name, self._known.get(re.sub(r"(?i)^(node|vertex) |\.$", "", name)))

    def _guessed(self, role: str, one_sided: list[Node]) -> tuple[Node, str]:
        for name in USUAL_NAMES[role]:
            if name in self._known:
                node = self._known[name]
                return node, "" if one_sided == [node] else "by its name"
        numbered = self.numbered.get(role)
        if numbered is not None and (numbered in one_sided or not one_sided):
            return numbered, "since it is numbered " + ("first" if role == "source" else "last")
        if len(one_sided) == 1 and numbered is None:
            return one_sided[0], f"since {ONE_SIDED[role]} it"
        candidates = [*one_sided, numbered] if numbered is not None else one_sided or self._nodes
        raise InputError(
            f"Cannot tell which node is the {role}. Name it with {option(role)}. "
            f"Candidates: {listing(candidates, 12)}."
        )
