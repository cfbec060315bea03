"""Arcs, and as much of a network as a certificate reads."""

from collections.abc import Hashable
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .region import Vector

Node = Hashable


class Arc(NamedTuple):
    tail: Node
    head: Node
    capacity: float

    def __str__(self) -> str:
        return f"{self.tail}→{self.head}"


class Digraph(Protocol):
    """`Network` meets this. It calls on certificates, so they cannot import it in turn."""

    @property
    def arcs(self) -> tuple[Arc, ...]: ...
    @property
    def nodes(self) -> tuple[Node, ...]: ...
    @property
    def inner_nodes(self) -> tuple[Node, ...]: ...
    @property
    def source(self) -> Node: ...
    @property
    def sink(self) -> Node: ...
    @property
    def ends(self) -> NDArray[np.intp]: ...
    @property
    def c(self) -> Vector: ...
    def as_vector(self, x: ArrayLike) -> Vector: ...
    def check(self, x: ArrayLike) -> Vector: ...
