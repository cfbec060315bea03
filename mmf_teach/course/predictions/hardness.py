"""Predictions on dominoes and on other networks: lessons 8 and 9."""

from ...analysis.boards import laid_by, places
from ...analysis.generator import random_network
from ...analysis.results import worst_jam
from ...examples import dominoes, two_way_street
from ...figures.board import board_figure
from ...model.network import Network
from ...solver import max_flow
from ...stage.question import Question
from ...text import short
from .asking import a_number, an_arc, choice, plain, prediction

FASTER = 1000


@prediction("dominoes")
def _dominoes() -> Question:
    net = dominoes(4)
    most, fewest = max_flow(net), worst_jam(net).value
    return a_number(
        f"{short(most.value)} dominoes cover this board. Imagine it empty. How few dominoes "
        "can be laid so that no other fits?",
        fewest,
        {
            most.value: "A square may stay empty, if no neighbour of it does.",
            most.value / 2: "Then half of the squares are empty, and some two are neighbours.",
            fewest - 1: "Close, but two of the empty squares are then always neighbours.",
        },
        f"That leaves {short(2 * (most.value - fewest))} empty squares, each on its own. "
        "Where they go is for you to find.",
        board_figure(net, laid_by(net, most.x), "A 4 × 4 board", sheet=250),
    )


@prediction("a faster computer")
def _a_faster_computer() -> Question:
    now, then = (len(places(dominoes(size))) for size in (4, 5))
    factor = 2 ** (then - now)
    return choice(
        f"Suppose that a computer can just try all sets of spots on the 4 × 4 board in a minute. "
        f"Another is {FASTER:,} times faster. How many sizes further does it get in that minute?",
        {
            "Not even one": "",
            "A few": "That would be so if each size only multiplied the work by ten.",
            "Dozens": "That would be so if the work grew like the number of squares.",
        },
        "Not even one" if factor > FASTER else "A few",
        f"The spots go from {now} to {then}, and each doubles the sets: {factor:,} times the work.",
    )


@prediction("close a road")
def _close_a_road() -> Question:
    net = random_network(seed=7)
    before = worst_jam(net).value
    verdicts = {}
    for i in range(len(net.arcs)):
        after = worst_jam(Network.from_arcs([*net.arcs[:i], *net.arcs[i + 1 :]])).value
        verdicts[i] = after > before, f"Without it, the worst jam is {short(after)}."
    return an_arc(
        f"This network can carry {short(max_flow(net).value)}, but can jam at {short(before)}. "
        "Click the label of the arc that you would close, to make the worst jam carry more.",
        net,
        None,
        verdicts,
        "That arc lets flow cross from one route to another, and take room on both.",
    )


@prediction("two-way street")
def _two_way_street() -> Question:
    net = two_way_street()
    most = max_flow(net).value
    return a_number(
        "The street between a and b runs both ways. Keep to the definition: a flow is maximal "
        "if no other is as large on every arc. What is the least value of a maximal flow?",
        worst_jam(net).value,
        {most: "Drivers from s to t would get that. But a flow need not be drivers."},
        "A unit that circles a→b→a balances at both nodes, fills a→b, and delivers nothing.",
        plain(net),
    )
