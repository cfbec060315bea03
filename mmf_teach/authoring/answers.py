"""The kinds of answer that need no code.

Each says what its form looks like, and what a check is given. A form holds a list of numbers, in
which a box that is ticked counts as 1.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import compress, product
from numbers import Real
from typing import Any

import numpy as np

from ..analysis.routes import open_routes
from ..errors import InputError, finite_number
from ..model import Network, a_network
from ..text import listing, number
from .demands import about, demand, demand_flow
from .spellings import (
    DECIMAL_POINT,
    bare,
    by_label,
    flow_in,
    has_decimal_comma,
    number_in,
    numbers_in,
    side_in,
)

USUAL_GRID = range(-20, 201)
TWO_FLOWS = ("the first flow", "the second flow")


class Answer:
    """A form has a box of the kind `input` for each of `labels`.

    Where the site cannot trace the check, it holds the verdicts on `candidates`.
    """

    input = "text"
    labels: Sequence[str]
    grid: Sequence[float] = ()
    net: Network | None = None

    def form(self) -> dict[str, Any]:
        """As js/types.d.ts describes it."""
        return {"input": self.input, "labels": list(self.labels)}

    def from_form(self, numbers: Sequence[Any]) -> Any:
        """The answer that a form holds, in the shape that `read` gives."""
        return tuple(numbers)

    def read(self, answer: Any) -> Any:
        """What the check is given, however the answer is spelt."""
        raise NotImplementedError

    def demand_valid(self, answer: Any) -> None:
        """What is demanded of every answer of this kind, before its check."""

    def candidates(self) -> Iterable[Sequence[float]]:
        return product(self.grid, repeat=len(self.labels))


class NumberAnswer(Answer):
    """One number. The check gets it as an int if it is an integer, and otherwise as a float.

    Parameters
    ----------
    grid : sequence of float, optional
        The answers that the site judges if it cannot follow the check for every number. By default
        they are the integers from −20 to 200.

    Raises
    ------
    InputError
        If the grid does not hold numbers.

    Examples
    --------
    >>> NumberAnswer().read("7/2")
    3.5
    """

    labels = ("",)

    def __init__(self, grid: Sequence[float] = USUAL_GRID) -> None:
        self.grid = _grid(grid)

    def from_form(self, numbers: Sequence[Any]) -> Any:
        return numbers[0]

    def read(self, answer: Any) -> float:
        return _int_if_integral(number_in(answer))


class NumbersAnswer(Answer):
    """Several numbers, such as a point. The check gets them as a tuple.

    Parameters
    ----------
    labels : sequence of str
        The label of each number's box.
    grid : sequence of float, optional
        The values of each number that the site judges if it cannot follow the check for all.

    Raises
    ------
    InputError
        If the labels are no list of texts, or the grid does not hold numbers.

    Examples
    --------
    >>> NumbersAnswer(["x", "y"]).read("(1, 1/2)")
    (1, 0.5)
    """

    def __init__(self, labels: Sequence[str], grid: Sequence[float] = ()) -> None:
        if not isinstance(labels, list | tuple) or not labels:
            raise InputError(f'NumbersAnswer takes a list of labels, as in ["x", "y"]: {labels!r}.')
        self.labels = list(map(str, labels))
        self.grid = _grid(grid)

    def read(self, answer: Any) -> tuple[float, ...]:
        is_one_number = isinstance(answer, Real)
        entries = [answer] if is_one_number else by_label(answer, self.labels)
        numbers = numbers_in(entries, len(self.labels))
        wanted = f"give {len(self.labels)} numbers: {listing(self.labels)}."
        hint = DECIMAL_POINT * has_decimal_comma(answer, len(self.labels))
        demand(len(numbers) == len(self.labels), wanted + hint)
        return tuple(map(_int_if_integral, numbers))


class ChoiceAnswer(Answer):
    """One of a few options. The check gets its id.

    Parameters
    ----------
    options : dict or sequence
        Each option's id, and its label. In a list, such as one of nodes, each id is its own label.

    Raises
    ------
    InputError
        If there are fewer than two options.

    Examples
    --------
    >>> choice = ChoiceAnswer({"up": "It rises", "down": "It falls"})
    >>> choice.read("up"), choice.read("Up"), choice.read("it falls")
    ('up', 'up', 'down')
    """

    input = "radio"

    def __init__(self, options: Mapping[Any, str] | Sequence[Any]) -> None:
        if not isinstance(options, Mapping | list | tuple | range) or len(options) < 2:
            raise InputError(f"ChoiceAnswer takes a dict or a list of two or more: {options!r}.")
        self.ids = list(options)
        self.labels = list(map(str, options.values() if isinstance(options, Mapping) else options))

    def from_form(self, numbers: Sequence[Any]) -> Any:
        return list(compress(self.ids, numbers))

    def read(self, answer: Any) -> Any:
        named = list(map(str, answer)) if isinstance(answer, list | tuple | set) else []
        for id in self.ids:
            if [str(id)] in ([str(answer)], named, re.findall(r"\w+", str(answer))):
                return id
        words = re.sub(r" *-*> *", "→", str(answer)).strip().casefold()
        spelt_otherwise = [
            id
            for id, label in zip(self.ids, self.labels, strict=True)
            if words in (str(id).casefold(), label.casefold(), f"node {id}".casefold())
        ]
        spelt_otherwise = spelt_otherwise or [
            id
            for id, label in zip(self.ids, self.labels, strict=True)
            if bare(answer) in (bare(id), bare(label))
        ]
        if len(spelt_otherwise) == 1:
            return spelt_otherwise[0]
        raise InputError(f"name exactly one of {listing(self.ids, len(self.ids))}.")

    def candidates(self) -> Iterable[Sequence[float]]:
        return np.eye(len(self.ids)).tolist()


class CutAnswer(Answer):
    """A cut, clicked or typed. The check gets the list of nodes on the source's side.

    It may be typed as the nodes of one side, or as the arcs that leave the source's side.

    Parameters
    ----------
    net : Network
        The network, which is also the exercise's picture.

    Raises
    ------
    InputError
        If it is no network.

    Examples
    --------
    >>> from mmf_teach.examples import example_4_1
    >>> CutAnswer(example_4_1()).read("{s, a}")
    ['s', 'a']
    >>> CutAnswer(example_4_1()).read("s→a, b→t")
    ['s', 'b']
    """

    input = "checkbox"
    grid = (0, 1)
    net: Network

    def __init__(self, net: Network) -> None:
        self.net = a_network(net)
        self.labels = [f"{node} with {net.source}" for node in net.inner_nodes]

    def from_form(self, numbers: Sequence[Any]) -> Any:
        return list(compress(self.net.inner_nodes, numbers))

    def read(self, answer: Any) -> Any:
        return side_in(self.net, answer)


class FlowAnswer(Answer):
    """A flow, sent along paths or typed arc by arc. The check gets a vector that is a flow.

    Parameters
    ----------
    net : Network
        The network, which is also the exercise's picture.
    start : array_like or dict, optional
        What is in the boxes at first. By default, no flow.
    pair : bool, optional
        Ask for two flows. The check then gets a tuple of two vectors.

    Raises
    ------
    InputError
        If `net` is no network.

    Examples
    --------
    >>> from mmf_teach.examples import example_4_1
    >>> FlowAnswer(example_4_1()).read({"s a t": 2})
    array([2., 0., 0., 2., 0.])
    """

    net: Network

    def __init__(self, net: Network, start: Any = None, pair: bool = False) -> None:
        self.net = a_network(net)
        self.start = 0 * net.c if start is None else start
        self.pair = pair
        self.labels = list(map(str, net.arcs)) * (2 if pair else 1)

    def form(self) -> dict[str, Any]:
        routes = open_routes(self.net, 0 * self.net.c)
        return super().form() | {"routes": routes, "start": flow_in(self.net, self.start).tolist()}

    def from_form(self, numbers: Sequence[Any]) -> Any:
        x = np.array(numbers)
        return tuple(np.split(x, 2)) if self.pair else x

    def read(self, answer: Any) -> Any:
        if not self.pair:
            return flow_in(self.net, answer)
        is_pair = isinstance(answer, tuple | list | np.ndarray) and len(answer) == 2
        demand(is_pair, "give two flows.")
        flows = []
        for name, flow in zip(TWO_FLOWS, answer, strict=True):
            with about(name):
                flows.append(flow_in(self.net, flow))
        return tuple(flows)

    def demand_valid(self, answer: Any) -> None:
        if not self.pair:
            demand_flow(self.net, answer)
            return
        for name, flow in zip(TWO_FLOWS, answer, strict=True):
            with about(name):
                demand_flow(self.net, flow)


def grid_in_words(grid: Sequence[float]) -> str:
    shown = list(map(number, grid))
    return ", ".join(shown if len(shown) < 6 else [*shown[:3], "…", shown[-1]])


def _grid(values: Any) -> list[float]:
    if not isinstance(values, Iterable):
        raise InputError(f"A grid is a list of numbers, such as range(10), and not {values!r}.")
    return [finite_number(value, "Each value of a grid") for value in values]


def _int_if_integral(amount: float) -> float:
    """So that a reply says 8, and not 8.0."""
    return int(amount) if amount.is_integer() and abs(amount) < 1e15 else amount
