"""The exercises that ask for prices, in the explorer `prices`."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from ... import Network, flow_along, r
from ...analysis.prices import Prices
from ...authoring import NumbersAnswer, declare_exercise, demand, same
from ...explorers.prices import PriceSetter
from ...model import Vector
from ...text import listing


def declare_price_exercise(
    id: str, net: Network, flow: Any, show: str | None = None
) -> Callable[[Callable[[Prices], str]], object]:
    """The answer is a price for each inner node. The check gets them, with the flow, as Prices."""
    nodes = net.inner_nodes

    def x() -> Vector:
        return flow_along(net, flow) if isinstance(flow, Mapping) else net.check(flow)

    def read(answer: Any) -> Any:
        """A dict by node is an answer too, and so is the explorer."""
        if not isinstance(answer, Mapping):
            return getattr(answer, "pi", answer)
        named = answer.keys() - {net.source, net.sink}
        demand(named == {*nodes}, f"give a price for each of {listing(nodes)}.")
        return [answer[node] for node in nodes]

    declare = declare_exercise(
        id,
        NumbersAnswer([f"price at {node}" for node in nodes]),
        picture=net,
        explorer=lambda: PriceSetter(net, x(), show=show),
        follows=[f"price {i}" for i in range(len(nodes))],
        read=read,
    )
    return lambda check: declare(lambda pi: check(Prices(net, x(), np.array(pi))))


def demand_best_prices(prices: Prices) -> str:
    room = r(prices.net, prices.x).value
    proven = f"these prices prove r(x) ≤ {prices.bound:.4g}"
    demand(same(prices.bound, room), f"{proven}, but r(x) is {room:g}.")
    return f"The bound is {room:g}, which is r(x) itself."
