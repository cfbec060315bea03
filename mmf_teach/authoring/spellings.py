"""What an answer means, however it is spelt. Nothing here judges it."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import pairwise
from numbers import Real
from typing import Any

import cvxpy as cp
import numpy as np

from ..analysis.spelling import moves_along
from ..errors import InputError
from ..model import Network, Node, Vector, frozen
from ..text import listing
from ..typed_numbers import leeway, ordinary, read_number
from . import typed

MOST_LEEWAYS = 1.99  # by which an entry may be off, since people also cut digits off
NOISE = 1e-6  # in the last digits of what a solver returns
DECIMAL_POINT = " If you mean a decimal, write it with a point: Python reads 0,5 as two numbers."
A_CUT = 'the nodes on the source\'s side, as in "{s, a}", or the arcs of the cut, as in "s→b, a→t"'


def number_in(answer: Any, what: str = "The answer") -> float:
    """A number, or the value of a result such as `r` returns."""
    answer = getattr(answer, "value", answer)
    _refuse_explorer(answer, "a number")
    if isinstance(answer, str):
        with _reading(answer):
            answer = typed.amount(answer).exact
    if isinstance(answer, tuple | list) and len(answer) == 2 and has_decimal_comma(answer, 1):
        units, decimals = answer
        raise InputError(
            f"Python reads {units},{decimals} as two numbers, and one is wanted. "
            f"If you mean a decimal, write it with a point: {units}.{decimals}."
        )
    return read_number(answer, what)


def has_decimal_comma(answer: Any, wanted: int) -> bool:
    """Whether a list may be too long because Python took a comma, as in 0,5, for a separator."""
    if not isinstance(answer, tuple | list):
        return False
    pairs = sum(type(a) is type(b) is int and b > 0 for a, b in pairwise(answer))
    return 0 < len(answer) - wanted <= min(pairs, wanted)


def numbers_in(answer: Any, wanted: int | None = None) -> list[float]:
    """A list, tuple or array of numbers, or text such as "(1, 1/2)"."""
    _refuse_explorer(answer, "a list of numbers")
    if isinstance(answer, cp.Expression):
        answer = answer.value
    if isinstance(answer, str):
        with _reading(answer):
            return typed.amounts(answer, wanted)
    if isinstance(answer, np.ndarray):
        answer = answer.ravel().tolist()
    if not isinstance(answer, Sequence):
        raise InputError(f"give a list of numbers, not {answer!r}.")
    return [read_number(entry, f"Entry {i}") for i, entry in enumerate(answer, 1)]


def by_label(answer: Any, labels: Sequence[str]) -> Any:
    """A list in the order of the labels, from {"a": 1, "b": 2} or "π(a) = 1, π(b) = 2".

    A name is a label, one of its words, or the node of a potential. Other answers pass.
    """
    if isinstance(answer, str) and answer.count("=") == len(labels) > 1:
        parts = [part.partition("=") for part in re.split(r"(?:[,;]|\band\b)(?=[^,;]*=)", answer)]
        if len(parts) == len(labels):
            answer = {name: written for name, _, written in parts}
    if not isinstance(answer, Mapping):
        return answer
    given = {bare(name): entry for name, entry in answer.items()}
    names = [{*map(bare, [label, *label.split(), label.removeprefix("π")])} for label in labels]
    keys = [[key for key in given if key in each] for each in names]
    if sorted(keys) != [[key] for key in sorted(given)]:
        raise InputError(f"give one number for each of these: {listing(labels)}.")
    return [given[key] for (key,) in keys]


def bare(name: object) -> str:
    """One spelling for π(a), π_a and pi a, or for s→a, s->a and ("s", "a")."""
    plain = ordinary(str(name))
    for spelt, sign in {"pi": "π", "mu": "μ", ">=": "≥", "<=": "≤"}.items():
        plain = plain.replace(spelt, sign)
    return re.sub(r"""[\s_,'"()\[\]{}→]|-+>""", "", plain)


def flow_in(net: Network, answer: Any) -> Vector:
    """A vector; paths or arcs with their amounts; or a game or a result, which has an `x`."""
    answer = getattr(answer, "x", answer)
    _refuse_explorer(answer, 'the amount along each path, written like {"s a … t": 2}')
    if isinstance(answer, str):
        with _reading(answer):
            return frozen(typed.flow(net, answer))
    if isinstance(answer, Mapping):
        return frozen(typed.summed(net, moves_along(net, _flattened(answer))))
    if isinstance(answer, list | tuple) and answer and all(map(_is_move, answer)):
        return frozen(typed.summed(net, moves_along(net, answer)))
    if isinstance(answer, Real):
        raise InputError("give the flow itself, not its value: say how much goes along each path.")
    entries = numbers_in(answer)
    if len(entries) != len(net.arcs):
        message = f"{net.name or 'the network'} has {len(net.arcs)} arcs, "
        message += f"and this flow has {len(entries)} entries."
        if net.name and isinstance(answer, np.ndarray):
            message += f" If it is from an explorer, choose {net.name} in its menu."
        raise InputError(message + DECIMAL_POINT * has_decimal_comma(answer, len(net.arcs)))
    if isinstance(answer, list | tuple):  # whose entries may be labels, such as "3/4"
        return frozen(typed.summed(net, [([arc], entry) for arc, entry in enumerate(answer)]))
    return net.as_vector(entries)


def side_in(net: Network, answer: Any) -> list[Node]:
    """The source's side of a cut: from its nodes or arcs, as text or not, or the explorer `cut`."""
    if hasattr(answer, "state"):
        if answer.state.get("net") != net or "side" not in answer.state:
            raise InputError(f"give the explorer that shows the cuts of {net.name}.")
        answer = [net.nodes[i] for i in answer.state["side"]]
    if isinstance(answer, str):
        with _reading(answer):
            return typed.side(net, answer)
    if not isinstance(answer, Iterable) or (isinstance(answer, np.ndarray) and answer.ndim != 1):
        raise InputError(f"give {A_CUT}.")
    entries = list(answer)
    if _are_both_sides(net, entries):
        entries = list(entries[0])
    with _reading(listing(entries)):
        if all(entry in net.nodes for entry in entries):
            return typed.side_of(net, entries)
        if all(isinstance(entry, str) for entry in entries):
            return typed.side(net, ", ".join(entries))
        if all(isinstance(entry, tuple | list) and len(entry) in (2, 3) for entry in entries):
            return typed.side_behind(net, [(tail, head) for tail, head, *_ in entries])
    raise InputError(f"give {A_CUT}.")


def unrounded(net: Network, x: Vector, value: float | None = None) -> Vector:
    """The flow of which x is a rounding, with this value if there is one. Otherwise x."""
    x = np.where(np.abs(x - x.round(4)) < NOISE, x.round(4), x) + 0.0
    leeways = np.array([leeway(entry) for entry in x])
    rounded = leeways > 0
    if not rounded.any():
        return x
    allowed = max(MOST_LEEWAYS * leeways.max(), NOISE)
    balance = np.zeros(len(net.A))
    aims = [] if value is None else [(np.vstack([net.A, net.d]), np.append(balance, value))]
    for rows, aim in (*aims, (net.A, balance)):
        mended = x.copy()
        mended[rounded] += np.linalg.lstsq(rows[:, rounded], aim - rows @ x)[0]
        if np.abs(mended - x).max() <= allowed and np.allclose(rows @ mended, aim, 0, 1e-12):
            return np.where(np.abs(mended - mended.round(4)) < 1e-12, mended.round(4), mended)
    return x


@contextmanager
def _reading(text: str) -> Iterator[None]:
    """Make a sentence of the clause with which `typed` refuses a text."""
    try:
        yield
    except typed.NotACutError as fault:
        raise InputError(f"this is not a cut: {fault}.") from None
    except InputError as fault:
        shown = text if len(text) <= 60 else text[:59] + "…"
        raise InputError(f"{shown!r} cannot be read, since {fault}.") from None


def _refuse_explorer(answer: Any, wanted: str) -> None:
    """Any other message would quote it, and a widget's repr fills the screen."""
    if hasattr(answer, "state"):
        raise InputError(f"in place of this explorer, give {wanted}.")


def _are_both_sides(net: Network, entries: list[Any]) -> bool:
    """Two sets, as networkx gives them, or two lists that share out the nodes and are not arcs."""
    if len(entries) != 2 or not all(isinstance(each, set | list | tuple) for each in entries):
        return False
    if all(isinstance(each, set) for each in entries):
        return True
    named, arcs = [*entries[0], *entries[1]], [arc[:2] for arc in net.arcs]
    is_each_node = len(named) == len(net.nodes) and all(node in named for node in net.nodes)
    return is_each_node and not all(tuple(each) in arcs for each in entries)


def _flattened(amounts: Mapping[Any, Any]) -> list[tuple[Any, Any]]:
    """networkx gives a flow as {tail: {head: amount}}."""
    moves: list[tuple[Any, Any]] = []
    for key, entry in amounts.items():
        if isinstance(entry, Mapping):
            moves += [((key, head), amount) for head, amount in entry.items()]
        else:
            moves.append((key, entry))
    return moves


def _is_move(entry: Any) -> bool:
    return isinstance(entry, list | tuple) and len(entry) == 2
