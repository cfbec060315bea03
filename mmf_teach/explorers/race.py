"""The paper's descent, raced against the methods that it cites."""

from collections.abc import Sequence
from dataclasses import replace

from ..analysis.race import DESCENT, LOCAL_SEARCH, Heat, families, heat, winners
from ..figures.race import heat_html, race_figure
from ..methods.cited.scope import LARGEST_IF_FRACTIONAL, check_scope
from ..model import Network
from ..progress_line import ProgressLine
from ..stage import Explorer, Scene, Text, View, steps
from ..text import count, html_text, short
from .common.controls import menu, networks, picker, step_slider
from .common.phrases import hint

MOST_ARCS = 100
TABLE_WIDTH = 300
OPENING_SIZE = 1  # the larger networks take seconds, and are run while the reader looks


def race(*nets: Network, family: str | None = None) -> Explorer:
    """Race the descent against four other methods, by the linear programs that each solves.

    Parameters
    ----------
    *nets : Network
        Your own networks, of up to 100 arcs each, which are all run at once. By default, three
        families of growing networks.
    family : str, optional
        The family to open on, by its name in the menu.

    Returns
    -------
    Explorer
        A widget to display.

    Raises
    ------
    InputError
        If a network is too large or breaks the paper's assumptions, or `family` is not in the menu.

    Examples
    --------
    >>> from mmf_teach import examples, explore
    >>> explore.race(examples.example_4_1()).inputs["family"].value
    'Your networks'
    """
    if nets:
        yours = _entrants(nets)
        with ProgressLine("racing"):
            for net in yours:
                heat(net)
        offered = {"Your networks": tuple(yours)}
    else:
        offered = families()
    controls = [
        menu("family", "Networks", offered, family),
        step_slider("size", "Size", lambda state: state["family"], -1 if nets else OPENING_SIZE),
    ]
    advice = hint(
        "drag the ring to larger networks, in each family.",
        "which methods give up, and which curve is lowest.",
    )
    return Explorer(View(_scene, controls, advice))


def _entrants(nets: Sequence[Network]) -> list[Network]:
    """In order of size, each under the name that a menu would give it."""
    named = picker(networks(nets, most_arcs=MOST_ARCS)).options({})
    for net in named.values():
        check_scope(net, "The race", LARGEST_IF_FRACTIONAL)
    renamed = (replace(net, name=name) for name, net in named.items())
    return sorted(renamed, key=lambda net: len(net.arcs))


def _scene(family: Sequence[Network], size: int) -> Scene:
    heats = [heat(net) for net in family[: size + 1]]
    chart = race_figure(dict(zip(steps(len(family)), family, strict=True)), heats)
    table = Text(heat_html(heats[-1]), TABLE_WIDTH)
    return Scene([chart, table], _caption(family[size], heats[-1]))


def _caption(net: Network, finishes: Heat) -> list[str]:
    name = html_text(net.name)
    if not (first := winners(finishes)):
        return [f"<b>{name}: every method that gives a proof gave up.</b>"]
    caption = [f"<b>{name}: the proof with the least work is by {', tied with '.join(first)}.</b>"]
    if descent := finishes[DESCENT]:
        caption.append(
            f"Step 5 takes {descent.in_step_5:,} of the descent's {count(descent.work, 'program')}."
        )
    proven, guess = finishes[first[0]], finishes[LOCAL_SEARCH]
    if proven and guess and guess.value > proven.value:
        excess = short(guess.value - proven.value)
        caption.append(f"Local search ends {excess} above the optimum.")
    elif guess:
        caption.append("Local search finds the optimum here, but cannot prove it.")
    return caption
