"""Asking a prediction, and the three kinds that there are."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from numpy.typing import ArrayLike

from ...errors import InputError
from ...figures.figure import Figure
from ...figures.flow import label_spots, pointable, with_touch
from ...figures.touch import Spot
from ...model.network import Network
from ...stage.question import Guess, Prediction, Question
from ...text import listing, short

Maker = Callable[[], Question]
QUESTIONS: dict[str, Maker] = {}
SIZE = (400, 240)
LARGER = (460, 270)  # for Example 4.3


def predict(name: str) -> Prediction:
    """Ask one of the lessons' questions. The cells below wait until it is answered.

    The browser keeps the answer until its tab is closed.
    """
    if name not in QUESTIONS:
        known = listing(map(repr, QUESTIONS), len(QUESTIONS))
        raise InputError(f"There is no prediction {name!r}. Choose from {known}.")
    return Prediction(QUESTIONS[name]())


def prediction(name: str) -> Callable[[Maker], Maker]:
    return lambda maker: QUESTIONS.setdefault(name, maker)


def choice(
    text: str, options: Mapping[str, str], right: str, why: str, picture: Figure | None = None
) -> Question:
    """`options` holds each button's label, and the reply to it."""
    guesses = [Guess(label, label == right, reply) for label, reply in options.items()]
    return Question("choice", text, guesses, why, picture)


def yes_or_no(
    text: str, truth: object, if_wrong: str, why: str, picture: Figure | None = None
) -> Question:
    right = "Yes" if truth else "No"
    options = {label: "" if label == right else if_wrong for label in ("Yes", "No")}
    return choice(text, options, right, why, picture)


def a_number(
    text: str, right: float, typical: Mapping[float, str], why: str, picture: Figure | None = None
) -> Question:
    """`typical` holds the usual wrong numbers, and the reply to each."""
    wrong = [Guess(short(value), False, reply) for value, reply in typical.items()]
    return Question("number", text, [Guess(short(right), True), *wrong], why, picture)


def a_click(text: str, targets: Mapping[Guess, Spot], why: str, picture: Figure) -> Question:
    """Only the spots in `targets` can be clicked."""
    spots = [
        replace(spot, key=guess.label, move={}, invites=True) for guess, spot in targets.items()
    ]
    return Question("click", text, list(targets), why, with_touch(picture, *spots))


def an_arc(
    text: str,
    net: Network,
    x: ArrayLike | None,
    verdicts: Mapping[int, tuple[bool, str]],
    why: str,
    size: tuple[int, int] = SIZE,
    **marks: object,
) -> Question:
    """A click on an arc's label. `verdicts` says of some arcs whether they are right, and why."""
    spots = label_spots(net, x, size)
    # Tab stops at the first, so the order must say nothing of the answer.
    from_the_left = sorted(verdicts, key=lambda arc: tuple(spots[arc].points[0]))
    targets = {Guess(str(net.arcs[i]), *verdicts[i]): spots[i] for i in from_the_left}
    return a_click(text, targets, why, pointable(net, x, net.name, size, **marks))


def plain(net: Network, x: ArrayLike | None = None, size: tuple[int, int] = SIZE) -> Figure:
    """A flow with no mark of whether it is maximal."""
    return pointable(net, x, net.name, size)
