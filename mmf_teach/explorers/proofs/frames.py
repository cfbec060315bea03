"""What a stepped proof is made of."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ...analysis.spelling import flow_along
from ...figures.figure import Figure
from ...model.network import Network
from ...model.region import Vector

NETWORK = (420, 300)  # beside a chart
NETWORK_ALONE = (520, 300)


class Frame(NamedTuple):
    """One step: the line of the outline that is lit, counted from 1, and what it does here."""

    line: int
    figures: Sequence[Figure]
    caption: str


class Proof(NamedTuple):
    """`frames` takes the `example`: nothing, a network, or a network and a flow.

    On another network, the flow is by default `flow_from` that network and a worst jam.
    """

    outline: Sequence[str]
    frames: Callable[..., Iterator[Frame]]
    example: tuple[Any, ...] = ()
    flow_from: Callable[[Network, Vector], Vector] = lambda _, jam: jam


def sending(net: Network, amounts: Mapping[str, float]) -> tuple[Network, Vector]:
    return net, flow_along(net, amounts)
