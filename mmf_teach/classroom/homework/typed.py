"""Answers as people type them. Each reader raises InputError rather than guess."""

import re
import sys
from itertools import pairwise

import numpy as np

from ...authoring.spellings import unrounded
from ...errors import InputError
from ...methods.cited.every_cut import source_sides
from ...model import Network, Node, Vector
from ...text import count
from ...typed_numbers import TypedNumber, ordinary, parse_number

NUMBER = r"-?(?:\d+(?:\.\d*)?|\.\d+)(?:/\d+(?:\.\d+)?)?"
ARROW = r"(?:-+>|=>|[→⟶⇒>–—-]|\bto\b)"
NAMING = re.compile(r"^[a-zα-ω_*'() ]{1,12}[=≈:] *(?=[-(\[{\d.])")  # as in "x* = ("
MOVE = re.compile(rf"([a-z][^\d=:]*?)[\s=:]*({NUMBER})")  # as in "s→a: 4" or "s a t 2"
AMOUNT_FIRST = re.compile(rf"({NUMBER}) *(?:along|on|via|[x×*·])? *([a-z][^\d+,;]*)")  # "5 s a t"
AFTERTHOUGHT = re.compile(rf"[ ,;(]*(?:of|with|has)? *(?:value|total|room)[ =:]*{NUMBER}[). ]*$")
# Any other word may change the meaning, as does the month where a spreadsheet saw a date.
FILLER = re.compile(
    r"\b(about|approx|approximately|around|at|answer|costs?|is|it|iterations?|r|returns|roughly"
    r"|rounds?|steps?|t|takes|the|units?|value)\b\.?|~|\.$"
)
DAY_NUMBERS = range(30_000, 70_000)  # a spreadsheet's dates
LEEWAY = {0: 0, 1: 0, 2: 0.005 - 1e-6}  # by the number of decimals
LEEWAY_OF_MORE_DECIMALS = 0.001


def amount(text: str) -> tuple[float, float]:
    """A number, and how far rounding may have moved it."""
    last = re.split(r"[=≈]|(?<!\d):", _plain(text))[-1]
    written = FILLER.sub("", re.sub(r"(?<=\d),(?=\d)", ".", last)).strip()
    if not re.fullmatch(NUMBER, written):
        raise InputError("it is not one number")
    if written.isdecimal() and int(written) in DAY_NUMBERS:
        raise InputError("a spreadsheet may have taken the answer for a date")
    exact, decimals = _number(written)
    return float(exact), LEEWAY.get(decimals, LEEWAY_OF_MORE_DECIMALS)


def flow(net: Network, text: str) -> Vector:
    """An amount for each arc in order, or amounts on named arcs or paths."""
    plain = AFTERTHOUGHT.sub("", _plain(text))
    if ";" in plain or (not re.search(r",\s|,.*,\d+,", plain) and re.search(r"\d\s+\d", plain)):
        plain = re.sub(r"(?<=\d),(?=\d)", ".", plain)  # then commas are decimal marks
    entries = NAMING.sub("", plain) if plain.startswith(("x", "flow", "f =", "f=")) else plain
    entries = re.sub(r"(?<=[)\]])\s*(\^?t|⊤|')?\.?$", "", entries)
    if re.fullmatch(rf"(?:{NUMBER}(?![\d.])|[\s,;|()\[\]{{}}<>⟨⟩])+", entries):
        written = re.findall(NUMBER, entries)
        if len(written) != len(net.arcs):
            raise InputError(f"it has {count(len(written), 'number')} for {len(net.arcs)} arcs")
        moves = [([i], entry) for i, entry in enumerate(written)]
    else:
        moves = _moves(net, plain)
    # The course labels an arc flow/capacity, which is no fraction.
    labels = sum(entry.endswith(f"/{net.c[arcs[0]]:g}") for arcs, entry in moves)
    are_labels = labels > max(1, len(moves) / 2)
    x = np.zeros(len(net.arcs))
    for arcs, entry in moves:
        x[arcs] += float(_number(entry.partition("/")[0] if are_labels else entry).exact)
    return unrounded(net, x)


def path(net: Network, text: str) -> list[str]:
    nodes = _nodes(net, AFTERTHOUGHT.sub("", _plain(text)))
    if len(nodes) < 2:
        raise InputError("it is not a path, such as s→a→t")
    # "s→a, a→t" names each inner node twice.
    return [node for i, node in enumerate(nodes) if nodes[i - 1 : i] != [node]]


def sides(net: Network, text: str) -> list[set[Node]]:
    """The source's side, given as nodes or by the arcs that leave it. Empty if it is no cut."""
    plain = re.sub(r"^(s|cut|side)\s*[=:]\s*", "", _plain(text))
    pairs = re.findall(rf"\b([a-z])\s*{ARROW}\s*([a-z])\b", plain)
    if not pairs and re.fullmatch(r"(\W*\(\w,\s*\w\)){2,}\W*|\W*(\w\w[\s,;]+)+\w\w\W*", plain):
        pairs = [(u, v) for u, v in re.findall(r"(\w),?\s*(\w)", plain)]
    if pairs:
        return [side for side in map(set, source_sides(net)) if _leaving(net, side) == set(pairs)]
    first, *_ = re.split(r"[|/}]|\b(?:vs|and t =|t =)", plain)
    side = set(_nodes(net, first))
    if not side:
        raise InputError("it names no node")
    if net.sink in side:  # they gave the sink's side
        return [] if net.source in side else [set(net.nodes) - side]
    return [{net.source, *side}]


def _plain(text: str) -> str:
    return " ".join(ordinary(text).replace("、", ",").lstrip("'").split())[:2000]


def _number(text: str) -> TypedNumber:
    typed = parse_number(text)
    if typed is None or abs(typed.exact) > sys.float_info.max:
        raise InputError(f"{text[:20]} is not a number")
    return typed


def _nodes(net: Network, text: str) -> list[str]:
    """Every node of a homework's network is one letter."""
    letters = re.findall(r"[^\W_]", re.sub(rf"{ARROW}|\band\b", " ", text))
    if strangers := [letter for letter in letters if letter not in net.nodes]:
        raise InputError(f"there is no node {strangers[0]!r}")
    return letters


def _moves(net: Network, text: str) -> list[tuple[list[int], str]]:
    """The arcs of each path that is named, and its amount as written."""
    if text[:1].isdecimal():
        text = AMOUNT_FIRST.sub(r"\2 \1 ", text)
    if not MOVE.search(text) or re.search(r"[^\W_]", MOVE.sub("", text)):
        raise InputError("it is neither a number for each arc, nor paths with their amounts")
    place = {arc[:2]: i for i, arc in enumerate(net.arcs)}
    moves = []
    for name, written in MOVE.findall(text):
        steps = list(pairwise(_nodes(net, re.sub(r"^x", "", name))))
        if not steps or any(step not in place for step in steps):
            raise InputError(f"{name.strip()!r} is no arc or path")
        moves.append(([place[step] for step in steps], written))
    return moves


def _leaving(net: Network, side: set[Node]) -> set[tuple[Node, Node]]:
    return {(tail, head) for tail, head, _ in net.arcs if tail in side and head not in side}
