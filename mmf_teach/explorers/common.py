"""Controls, results and phrases that several explorers share."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any

from ..errors import InputError
from ..examples import worked_examples
from ..figures.figure import Figure
from ..figures.network import network_figure
from ..methods.descent import descend
from ..methods.trace import Trace
from ..model.certificate import certify
from ..model.network import Network
from ..model.region import Region
from ..programs.linear import first_maximal
from ..solver import Solution, solve
from ..text import html_text, number
from .scene import Control, Options, State

MOST_ARCS = 60
SECONDS_TO_SOLVE = 5


def networks(given: Sequence[Any], most_arcs: int = MOST_ARCS) -> list[Network]:
    """The networks to explore: those given, or else the three worked examples."""
    for net in given:
        if not isinstance(net, Network):
            raise InputError(f"An explorer takes a Network, not {type(net).__name__}.")
        if len(net.arcs) > most_arcs:
            raise InputError(
                f"This explorer takes up to {most_arcs} arcs, and the network has "
                f"{len(net.arcs):,}. solve() and explore.compare() take any size."
            )
    return list(given) or worked_examples()


def picker(regions: Sequence[Any], start: int = 0, label: str = "Network") -> Control:
    options: dict[str, Any] = {}
    for place, region in enumerate(regions, 1):
        name = region.name or f"{label} {place}"
        options[f"{name} ({place})" if name in options else name] = region
    return Control("net", label, "menu", lambda _: options, start)


def slider(
    name: str, label: str, values: Callable[[State], Iterable[float]], start: str | int = 0
) -> Control:
    def options(state: State) -> Options:
        return {number(value): value for value in values(state)}

    return Control(name, label, "slider", options, start)


def grid(low: float, high: float, step: float) -> list[float]:
    """Multiples of `step` that cover the range, as the decimals they are meant to be."""
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return [float(f"{k * step:.14g}") for k in range(first, last + 1)]


def round_step(span: float, most: int) -> float:
    """The smallest of …, 0.1, 0.2, 0.5, 1, 2, … that covers `span` in at most `most` steps."""
    span = span or 1
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(n * power for n in (1, 2, 5, 10) if span / (n * power) <= most * (1 + 1e-9))


@lru_cache(maxsize=64)
def best(net: Network) -> Solution:
    return solve(net, SECONDS_TO_SOLVE)


@lru_cache(maxsize=1024)
def run(region: Region, epsilon: float) -> Trace:
    return descend(region, epsilon, progress=False)


@lru_cache(maxsize=64)
def epsilons(net: Network) -> list[float]:
    """0.1 to 3, or those times a power of ten that suits the network.

    Every run is made now, so that no slider waits for step 5.
    """
    gap = net.value(first_maximal(net)) - best(net).value or abs(best(net).value) or 1
    scale = 10.0 ** math.floor(math.log10(gap) + 1e-9)
    values = grid(scale / 10, 3 * scale, scale / 10)
    for epsilon in values:
        run(net, epsilon)
    return values


def epsilon_slider(nets: Sequence[Network]) -> Control:
    for net in nets:
        epsilons(net)
    return slider("epsilon", "ε", lambda state: epsilons(state["net"]), "1")


def short(value: float) -> str:
    return number(value, 6)


def reason(net: Network, x: Any) -> str:
    certificate = certify(net, x)
    verdict = "Maximal" if certificate else "Not maximal"
    return f"<b>{verdict}:</b> {html_text(certificate.reason)}."


def hint(to_try: str, to_notice: str) -> str:
    return f"<b>Try:</b> {to_try} <b>Notice:</b> {to_notice}"


def proven_figure(net: Network, x: Any, title: str, size: tuple[int, int], **marks: Any) -> Figure:
    """A flow with its certificate: the source's side of a full cut, or a route with room."""
    certificate = certify(net, x)
    marks = marks or {"marked": certificate.walk}
    return network_figure(net, x, title=title, size=size, side=certificate.source_side, **marks)
