"""Menus and sliders, and the keywords that say where they open."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence, Sized
from dataclasses import replace
from typing import Any

from ...analysis.results import descent, epsilons
from ...errors import InputError, finite_number
from ...examples import polygons as example_polygons
from ...examples import worked_examples
from ...model import Network, Polygon, a_network
from ...model.mistakes import wrong_kind
from ...progress_line import ProgressLine
from ...stage import Control, State, ValuesByLabel, steps
from ...text import listing, number, short

MOST_ARCS = 60
MOST_ARCS_FOR_P = 30
Choice = str | Network | Polygon | None  # what a menu opens on: a name, or the thing itself


def networks(
    given: Sequence[Any], opening: Choice = None, most_arcs: float = MOST_ARCS
) -> list[Network]:
    """The networks to explore: those given, or else the three worked examples."""
    chosen = _including(list(given), opening, worked_examples())
    for net in chosen:
        if len(a_network(net).arcs) > most_arcs:
            raise InputError(
                f"This explorer takes up to {most_arcs} arcs, and the network has "
                f"{len(net.arcs):,}. solve() and explore.compare() take any size."
            )
    return chosen


def polygons(given: Sequence[Any], opening: Choice = None) -> list[Polygon]:
    """The polygons to explore: those given, or else the examples."""
    chosen = _including(list(given), opening, example_polygons())
    if not all(isinstance(shape, Polygon) for shape in chosen):
        raise InputError("This explorer takes polygons. For a network, use explore.stepper().")
    return chosen


def _including(given: list[Any], opening: Choice, usual: list[Any]) -> list[Any]:
    if not isinstance(opening, str | Network | Polygon | None):
        raise wrong_kind("a Network or its name", opening)
    if opening is None or isinstance(opening, str) or _look(opening) in map(_look, given or usual):
        return given or usual
    return [*given, opening]


def _look(region: Any) -> tuple[Any, str]:
    """Equal networks may still be named or drawn differently."""
    return region, getattr(region, "appearance", "")


def picker(regions: Sequence[Any], opening: Choice = None, start: int = 0) -> Control:
    """The menu of networks or polygons. It opens on `opening`, which is one of them or a name."""
    label = type(regions[0]).__name__
    options: dict[str, Any] = {}
    for place, region in enumerate(regions, 1):
        name = region.name or f"{label} {place}"
        options[f"{name} ({place})" if name in options else name] = region
    if opening is not None and not isinstance(opening, str):
        place = list(map(_look, regions)).index(_look(opening))
        return Control("net", label, "menu", lambda _: options, place)
    return replace(menu("net", label, options, opening), start=opening or start)


def menu(
    name: str,
    label: str,
    options: ValuesByLabel | Sequence[Any] | Callable[[State], ValuesByLabel],
    opening: str | None = None,
    labels: Iterable[str] = (),
) -> Control:
    """A menu, for a View.

    Parameters
    ----------
    name : str
        The keyword by which the view's function gets the chosen value.
    label : str
        What the reader sees beside the menu.
    options : dict, list or callable
        Each option's label, and its value. In a list, each value is its own label. A function is
        given the values of the controls before this one, by name, and returns a dict.
    opening : str, optional
        The label that is chosen at first. By default, the first.
    labels : iterable of str, optional
        If `options` is a function, the labels that `opening` may be.

    Returns
    -------
    Control
        For the list of a View's controls.

    Raises
    ------
    InputError
        If there are no options, or `opening` is not among them.

    Examples
    --------
    >>> menu("way", "Direction", {"Up": 1, "Down": -1}, "Down").opening({})
    -1
    """
    if not callable(options):
        pairs = (
            options.items() if isinstance(options, Mapping) else zip(options, options, strict=True)
        )
        if not (fixed := {str(text): value for text, value in pairs}):
            raise InputError(f"The menu {name!r} has no options.")
        return menu(name, label, lambda _: fixed, opening, fixed)
    if opening is not None and str(opening) not in labels:
        raise InputError(f"There is no {opening!r} here. Choose from {listing(map(repr, labels))}.")
    return Control(name, label, "menu", options, 0 if opening is None else str(opening))


def slider(
    name: str,
    label: str,
    values: Iterable[float] | Callable[[State], Iterable[float]],
    opening: float | None = None,
    *,
    usual: str | int = 0,
    between: tuple[float, float] = (-math.inf, math.inf),
) -> Control:
    """A slider over numbers, for a View.

    Parameters
    ----------
    name : str
        The keyword by which the view's function gets the number.
    label : str
        What the reader sees beside the slider.
    values : iterable of float, or callable
        The numbers at which it stops. A function is given the values of the controls before this
        one, by name, and returns them.
    opening : float, optional
        The number that it starts at. This becomes a stop, if it is not one.
    usual : str or int, optional
        Where it starts without an `opening`: a stop as text, or its index. By default, the first.
    between : pair of float, optional
        The least and the greatest `opening` that is allowed.

    Returns
    -------
    Control
        For the list of a View's controls.

    Raises
    ------
    InputError
        If there are no values, one is no number, or `opening` is out of range.

    Examples
    --------
    >>> slider("k", "Rounds", range(5), 2).opening({})
    2
    """
    if not callable(values) and not isinstance(values, Iterable):
        raise InputError(f"Give the slider {name!r} a list of its stops, such as range(6).")
    stops = [] if callable(values) else list(values)
    if not callable(values) and not [finite_number(each, f"A stop of {name!r}") for each in stops]:
        raise InputError(f"The slider {name!r} has no values.")
    if opening is not None:
        stops.insert(0, in_range(opening, name, *between))
        usual = number(stops[0])

    def options(state: State) -> ValuesByLabel:
        more = values(state) if callable(values) else ()
        return _labelled([*stops, *more], usual)

    return Control(name, label, "slider", options, usual)


def _labelled(stops: Iterable[float], opening: str | int) -> ValuesByLabel:
    """Round each label as a caption does, unless two stops would then look the same.

    The `opening` stop is found by its label, so that one is never rounded.
    """
    in_full = {number(value): value for value in sorted(stops)}
    uses = Counter(map(short, in_full.values()))
    return {
        short(value) if uses[short(value)] == 1 and full != opening else full: value
        for full, value in in_full.items()
    }


def step_slider(name: str, label: str, items: Callable[[State], Sized], start: int = 0) -> Control:
    """A slider with Back, Next and Play. Its value is an index into `items`."""
    return Control(name, label, "steps", lambda state: steps(len(items(state))), start)


def epsilon_slider(ready: Sequence[Network], opening: float | None) -> Control:
    """The slider for ε. The descents on the `ready` networks are run now, so it will not wait."""
    control = slider("epsilon", "ε", lambda state: epsilons(state["net"]), opening, usual="1")
    with ProgressLine("running the descent for each ε"):
        for net in ready:
            for epsilon in control.options({"net": net}).values():
                descent(net, epsilon)
    return control


def in_range(value: object, name: str, least: float, most: float = math.inf) -> float:
    """The argument called `name`, as a number from `least` to `most`."""
    amount = finite_number(value, name)
    if not least <= amount <= most:
        upper = "or more" if most == math.inf else f"to {number(most)}"
        raise InputError(f"{name} must be {number(least)} {upper}; got {number(amount)}.")
    return amount


def whole(value: object, name: str, least: int, most: float = math.inf) -> int:
    amount = in_range(value, name, least, most)
    if not amount.is_integer():
        raise InputError(f"{name} must be an integer; got {number(amount)}.")
    return int(amount)
