"""The one reader of answers that are typed as text, for `check` and for `mark`.

It never guesses. Its InputError holds a clause that can follow "This cannot be read, since".
js/typed.js reads cuts and labels in a form, and tests hold both to one table of cases.
"""

import re
import sys
from collections.abc import Collection, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from ..errors import InputError
from ..model import Network, Node, Vector
from ..text import count, listing, number
from ..typed_numbers import RAISED_AFTER_DIGIT, TypedNumber, ordinary, parse_number, read_number

Ends = tuple[Node, Node]
Amounts = Sequence[tuple[Sequence[int], Any]]  # the arcs of each path, and its amount as written

LONGEST_TEXT = 20_000
NUMBER = r"-?(?:\d+(?:\.\d*)?|\.\d+)(?:/\d+(?:\.\d+)?)?"
ARROW = r"(?:-+>|=>|[→⟶⇒>–—-]|\bto\b)"
ENTRY = re.compile(r"[^\s,;|()\[\]{}<>⟨⟩]+")
NAMING = re.compile(r"^[a-zα-ω_*'() ]{1,12}[=≈:] *(?=[-(\[{\d.])")  # as in "x* = ("
MOVE = re.compile(rf"([^\W\d_][^\d=:]{{0,200}}?)[\s=:]*({NUMBER})")  # "s→a: 4" or "s a t 2"
AMOUNT_FIRST = re.compile(rf"({NUMBER}) *(?:along|on|via|[x×*·])? *([a-z][^\d+,;]*)")  # "5 s a t"
AFTERTHOUGHT = re.compile(
    rf"[ ,;(]*(?:of|with|has)? *(?:value|total|room|(?:residual )?capacity|bottleneck)"
    rf"[ =:]*{NUMBER}[). ]*$"
)
# Any other word may change the meaning, as does the month where a spreadsheet saw a date.
FILLER = re.compile(
    r"\b(about|approx|approximately|around|at|answer|costs?|is|it|iterations?|r|returns|roughly"
    r"|rounds?|steps?|t|takes|the|units?|value)\b\.?|~|\.$"
)


class NotACutError(InputError):
    """The answer can be read, and it is wrong: its nodes or arcs are those of no cut."""


def amount(text: str) -> TypedNumber:
    """One number, perhaps with a name or some working before it, as in "t = 2/9 ≈ 0,22"."""
    last = re.split(r"[=≈≤]|(?<!\d):", _plain(text))[-1]
    if typed := _number(FILLER.sub("", last)):
        return typed
    raise InputError("it is not one number")


def amounts(text: str, wanted: int | None = None) -> list[float]:
    """A list of numbers, such as "(1, 1/2)" or "0,5; 2". `wanted` is how many were asked for."""
    entries = _entries(NAMING.sub("", _plain(text)), wanted)
    if entries is None:
        raise InputError("it is not a list of numbers")
    return [read_number(entry, "An entry") for entry in entries]


def flow(net: Network, text: str) -> Vector:
    """An amount for each arc in order, or amounts on named arcs or paths."""
    plain = AFTERTHOUGHT.sub("", _plain(text))
    is_named = plain.startswith(("x", "y", "z", "flow", "f =", "f="))
    entries = _entries(NAMING.sub("", plain) if is_named else plain, len(net.arcs))
    if entries is None:
        return summed(net, _moves(net, _with_points(plain)))
    if len(entries) != len(net.arcs):
        raise InputError(f"it has {count(len(entries), 'number')} for {len(net.arcs)} arcs")
    return summed(net, [([arc], entry) for arc, entry in enumerate(entries)])


def summed(net: Network, moves: Amounts) -> Vector:
    """The vector of these amounts. If most look like the labels flow/capacity, they are labels."""
    labels = {
        place
        for place, (arcs, written) in enumerate(moves)
        if isinstance(written, str)
        and len(arcs) == 1
        and written.replace(" ", "").endswith(f"/{number(net.c[arcs[0]])}")
    }
    are_labels = len(labels) > max(1, len(moves) / 2)
    x = np.zeros(len(net.arcs))
    for place, (arcs, written) in enumerate(moves):
        if are_labels and place in labels:
            written = written.rpartition("/")[0]
        elif are_labels and isinstance(written, str) and "/" in written:
            raise InputError(f"{written} is not a label flow/capacity, as the other entries are")
        np.add.at(x, list(arcs), read_number(written, f"The amount on {net.arcs[arcs[0]]}"))
    return x


def path(net: Network, text: str) -> list[Node]:
    nodes = _nodes(net, AFTERTHOUGHT.sub("", _plain(text)))
    if len(nodes) < 2:
        raise InputError("it is not a path, such as s→a→t")
    # "s→a, a→t" names each inner node twice.
    return [node for i, node in enumerate(nodes) if nodes[i - 1 : i] != [node]]


def side(net: Network, text: str) -> list[Node]:
    """The source's side of a cut, which is given by the nodes of one side or by its arcs."""
    keeps_case = len({ordinary(str(node)) for node in net.nodes}) < len(net.nodes)
    plain = _plain(text, keeps_case)
    plain = re.sub(r"(?i)^(s|cut|side)\s*[=:]\s*|[\"']", "", plain)
    by_name = _by_name(net, keeps_case)
    name = f"({_any_of(by_name)})"
    # A hyphen within a node's own name is no arrow.
    is_a_name = plain.strip("{}[]() ") in by_name
    pairs = re.findall(rf"(?<!\w){name} ?{ARROW} ?(?={name}(?!\w))", plain) * (not is_a_name)
    bracketed = rf"\( ?{name}, ?{name} ?\)"
    joined = rf"(?<!\w){name}{name}(?!\w)"
    are_names = {*re.findall(r"\w+", plain)} <= by_name.keys()
    for pattern in [bracketed] if are_names else [bracketed, joined]:
        found = re.findall(pattern, plain)
        if not pairs and len(found) > 1 and not re.search(r"\w", re.sub(pattern, "", plain)):
            pairs = found
    if pairs:
        return side_behind(net, [(by_name[tail], by_name[head]) for tail, head in pairs])
    first, *_ = re.split(r"[|/}]|\b(?:vs|and t =|t =)", AFTERTHOUGHT.sub("", plain))
    if not (nodes := _nodes(net, first, keeps_case)):
        raise InputError("it names no node")
    return side_of(net, nodes)


def side_of(net: Network, nodes: Collection[Node]) -> list[Node]:
    """The source's side, from the nodes of either side. The source may be left out."""
    if net.sink not in nodes:
        return [node for node in net.nodes if node in nodes or node == net.source]
    if net.source in nodes:
        raise NotACutError(f"the sink {net.sink} cannot be on the source's side")
    return [node for node in net.nodes if node not in nodes]


def side_behind(net: Network, cut: Collection[Ends]) -> list[Node]:
    """The smallest source's side that exactly these arcs leave."""
    arcs = [arc[:2] for arc in net.arcs]
    for tail, head in cut:
        if (tail, head) not in arcs:
            raise NotACutError(f"there is no arc {tail}→{head}")
    others = [arc for arc in arcs if arc not in cut]

    def reached(start: set[Node]) -> set[Node]:
        more = {head for tail, head in others if tail in start} - start
        return reached(start | more) if more else start

    if net.sink in reached({net.source}):
        raise NotACutError(f"some path from {net.source} to {net.sink} uses none of these arcs")
    inside = reached({net.source, *(tail for tail, _ in cut)})
    if net.sink in inside or any(head in inside for _, head in cut):
        raise NotACutError("these arcs block every path, but no set is left by exactly these arcs")
    return [node for node in net.nodes if node in inside]


def _plain(text: str, keeps_case: bool = False) -> str:
    if len(text) > LONGEST_TEXT:
        raise InputError("it is too long")
    if raised := RAISED_AFTER_DIGIT.search(text):
        raise InputError(f"{raised[0]} must be written as a decimal or a fraction, like 4.5 or 9/2")
    spaced = " ".join(ordinary(text, keeps_case).replace("、", ",").lstrip("'").split())
    return re.sub(r"(?<=\d) ?/ ?(?=\d)", "/", spaced)


def _with_points(plain: str) -> str:
    return re.sub(r"(?<=\d),(?=\d)", ".", plain)


def _number(text: str) -> TypedNumber | None:
    typed = parse_number(text)
    return typed if typed and abs(typed.exact) <= sys.float_info.max else None


def _entries(plain: str, wanted: int | None) -> list[str] | None:
    """The numbers of a list, as they are written. None if it holds anything else.

    A comma between digits is a decimal mark if semicolons or spaces separate the numbers, or if
    only that gives as many numbers as are wanted.
    """
    bare = re.sub(r"(?<=[)\]])\s*(\^?t|⊤|')?\.?$", "", plain)
    is_spaced = not re.search(r",\s|,.*,\d+,", bare) and re.search(r"\d\s+\d", bare)
    decimals = ENTRY.findall(_with_points(bare))
    is_decimal = ";" in bare or is_spaced or len(decimals) == wanted
    entries = decimals if is_decimal else ENTRY.findall(bare)
    return entries if entries and all(map(_number, entries)) else None


def _by_name(net: Network, keeps_case: bool = False) -> dict[str, Node]:
    return {ordinary(str(node), keeps_case): node for node in net.nodes}


def _any_of(names: Collection[str]) -> str:
    return "|".join(map(re.escape, sorted(names, key=len, reverse=True)))


def _nodes(net: Network, text: str, keeps_case: bool = False) -> list[Node]:
    """The nodes that are named, in order. Names may be run together, as in "sab"."""
    by_name = _by_name(net, keeps_case)
    name = _any_of(by_name)
    nodes = []
    for word in re.findall(rf"(?<!\w)(?:{name})(?!\w)|[^\W_]+", text):
        if word in by_name:
            nodes.append(by_name[word])
        elif word not in ("and", "to"):
            if stranger := re.sub(name, "", word):
                raise InputError(f"there is no node {stranger!r}, only {listing(net.nodes, 12)}")
            nodes += [by_name[each] for each in re.findall(name, word)]
    return nodes


def _moves(net: Network, text: str) -> Amounts:
    if text[:1].isdecimal():
        text = AMOUNT_FIRST.sub(r"\2 \1 ", text)
    if not MOVE.search(text) or re.search(r"[^\W_]", MOVE.sub("", text)):
        raise InputError("it is neither a number for each arc, nor paths with their amounts")
    place = {arc[:2]: i for i, arc in enumerate(net.arcs)}
    moves = []
    for name, written in MOVE.findall(text):
        bare = name if "x" in net.nodes else name.removeprefix("x")  # as in "x_sa = 4"
        steps = list(pairwise(_nodes(net, bare)))
        if not steps or any(step not in place for step in steps):
            raise InputError(f"{name.strip()!r} is no arc or path")
        if not _number(written):
            raise InputError(f"{written[:20]} is not a number")
        moves.append(([place[step] for step in steps], written))
    return moves
