"""Declaring a prediction, and the kinds of question that it can ask."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ..errors import InputError, finite_number
from ..figures import theme
from ..figures.figure import Figure
from ..figures.flow import label_spots, with_touch
from ..figures.touch import Spot
from ..model import Network, Node
from ..stage.question import Guess, Question
from ..text import listing, number, short, vector
from .catalogue import Catalogue
from .pictures import SIZE, Picture, arc_index, as_figure, network_picture
from .spellings import flow_in

Asker = Callable[[], Question]
PREDICTIONS: Catalogue[Asker] = Catalogue("prediction")


def declare_prediction(id: str) -> Callable[[Asker], Asker]:
    """Declare a prediction, above a function that returns its question. `mmf.predict(id)` asks it.

    Parameters
    ----------
    id : str
        Your lesson's name, a slash and a name, as in "paths/first". Keep it when you reword.

    Returns
    -------
    callable
        A decorator for a function of no arguments, which returns what `ask_choice`,
        `ask_yes_or_no`, `ask_number`, `ask_arc` or `ask_point` gives.

    Raises
    ------
    InputError
        If the id has no prefix or is taken, or the function takes arguments.

    Examples
    --------
    >>> import mmf_teach as mmf
    >>> @declare_prediction("primes/two")
    ... def two():
    ...     return ask_yes_or_no("Is 2 prime?", True, "It has two divisors.", "They are 1 and 2.")
    >>> mmf.predict("primes/two").question.text
    'Is 2 prime?'
    """

    def declare(ask: Asker) -> Asker:
        PREDICTIONS.add(id, ask, ask, 0)
        return ask

    with PREDICTIONS.naming(id):
        return declare


def question_of(id: str) -> Question:
    ask = PREDICTIONS[id]
    with PREDICTIONS.naming(id):
        if not isinstance(question := ask(), Question):
            raise InputError(f"It must return ask_choice(…) or the like, and not {question!r}.")
    return question


def ask_choice(
    text: str,
    options: Mapping[str, tuple[str, str]],
    right: str,
    why: str,
    picture: Picture | None = None,
) -> Question:
    """A question with a button for each option. All its words are plain text.

    Parameters
    ----------
    text : str
        The question.
    options : dict
        For each option's id, a pair: its label, and the reply to it. A reply may be empty.
    right : str
        The id of the right option.
    why : str
        The reason, which is shown after every answer.
    picture : Network or figure, optional
        What is shown beside the question.

    Returns
    -------
    Question
        For a declared prediction to return.

    Raises
    ------
    InputError
        If an option is no such pair, or `right` is not among the ids.

    Examples
    --------
    >>> options = {"up": ("It rises", ""), "down": ("It falls", "No flow is lost.")}
    >>> ask_choice("Widen an arc. And the maximum?", options, "up", "More fits.").guesses[0].right
    True
    """
    example = '{"up": ("It rises", "a reply"), …}'
    if not isinstance(options, Mapping) or len(options) < 2:
        raise InputError(f"Give two or more options, as in {example}.")
    if not any(right == id for id in options):
        raise InputError(f"The right option, {right!r}, is none of {listing(map(repr, options))}.")
    guesses = []
    for id, option in options.items():
        if not isinstance(option, tuple | list) or len(option) != 2:
            raise InputError(f"Give the option {id!r} a label and a reply, as in {example}.")
        guesses.append(Guess(str(id), str(option[0]), id == right, option[1]))
    return _question("choice", text, guesses, why, picture)


def ask_yes_or_no(
    text: str, truth: object, if_wrong: str, why: str, picture: Picture | None = None
) -> Question:
    """A question with the buttons Yes and No. All its words are plain text.

    Parameters
    ----------
    text : str
        The question.
    truth : bool
        Whether the answer is Yes.
    if_wrong : str
        The reply to the wrong answer.
    why : str
        The reason, which is shown after every answer.
    picture : Network or figure, optional
        What is shown beside the question.

    Returns
    -------
    Question
        For a declared prediction to return.

    Raises
    ------
    InputError
        If `truth` is text, or the words are not.

    Examples
    --------
    >>> ask_yes_or_no("Is 9 prime?", False, "Try 3.", "9 = 3 × 3.").guesses[0].reply
    'Try 3.'
    """
    if isinstance(truth, str | None) or callable(truth):  # "No" would count as true
        raise InputError(f"Give True or False after the question, and not {truth!r}.")
    options = {"yes": ("Yes", "" if truth else if_wrong), "no": ("No", if_wrong if truth else "")}
    return ask_choice(text, options, "yes" if truth else "no", why, picture)


def ask_number(
    text: str, right: float, typical: Mapping[float, str], why: str, picture: Picture | None = None
) -> Question:
    """A question with a box for a number. All its words are plain text.

    Parameters
    ----------
    text : str
        The question.
    right : float
        The right number. A guess counts if it is within 0.005 of it, and within 5%.
    typical : dict
        The usual wrong numbers, each with the reply to it. It may be empty.
    why : str
        The reason, which is shown after every answer.
    picture : Network or figure, optional
        What is shown beside the question.

    Returns
    -------
    Question
        For a declared prediction to return.

    Raises
    ------
    InputError
        If a number is none, or `typical` is no dict.

    Examples
    --------
    >>> ask_number("2³?", 8, {6: "That is 2 × 3."}, "It is 2 × 2 × 2.").guesses[0].label
    '8'
    """
    if not isinstance(typical, Mapping):
        raise InputError('After the right number, give a dict such as {6: "a reply"}, or {}.')
    right = finite_number(right, "The right answer")
    guesses = [Guess(number(right), short(right), True)]
    for value, reply in typical.items():
        wrong = finite_number(value, "A typical wrong answer")
        guesses.append(Guess(number(wrong), short(wrong), False, reply))
    return _question("number", text, guesses, why, picture)


def ask_arc(
    text: str,
    net: Network,
    verdicts: Mapping[Any, tuple[bool, str]],
    why: str,
    *,
    x: Any = None,
    nodes: Iterable[Node] = (),
    size: tuple[int, int] = SIZE,
) -> Question:
    """A question that is answered by a click on an arc's label. All its words are plain text.

    Parameters
    ----------
    text : str
        The question.
    net : Network
        The network, which is the picture.
    verdicts : dict
        For each arc that can be clicked, as (tail, head): whether it is right, and the reply.
    why : str
        The reason, which is shown after every answer.
    x, nodes, size : optional
        A flow, the nodes to shade, and the size, as for `network_picture`.

    Returns
    -------
    Question
        For a declared prediction to return.

    Raises
    ------
    InputError
        If an arc is not in the network, or none is right.

    Examples
    --------
    >>> from mmf_teach.examples import example_4_1
    >>> verdicts = {("a", "b"): (True, ""), ("s", "b"): (False, "That is the widest.")}
    >>> ask_arc("Which is narrowest?", example_4_1(), verdicts, "It takes only 2.").kind
    'click'
    """
    picture = network_picture(net, x, nodes=nodes, size=size)
    spots = label_spots(net, None if x is None else flow_in(net, x), size)
    targets = []
    for ends, verdict in verdicts.items():
        i = arc_index(net, ends)
        targets.append((str(net.arcs[i]), verdict, spots[i]))
    # Tab stops at the first, so the order must say nothing of the answer.
    targets.sort(key=lambda target: tuple(target[2].points[0]))
    return _click(text, targets, why, picture)


def ask_point(
    text: str, picture: Figure, verdicts: Mapping[tuple[float, float], tuple[bool, str]], why: str
) -> Question:
    """A question that is answered by a click on a point of a chart. All its words are plain text.

    Parameters
    ----------
    text : str
        The question.
    picture : Figure
        A `chart`. The points are drawn on it.
    verdicts : dict
        For each point that can be clicked, as (x, y): whether it is right, and the reply.
    why : str
        The reason, which is shown after every answer.

    Returns
    -------
    Question
        For a declared prediction to return.

    Raises
    ------
    InputError
        If the picture is no chart, or no point is right.

    Examples
    --------
    >>> from mmf_teach.authoring import chart
    >>> plane = chart((300, 240), "Two points", "", ("x", (0, 4)), ("y", (0, 4)))
    >>> verdicts = {(1, 1): (True, ""), (3, 2): (False, "That is farther.")}
    >>> ask_point("Which is nearer to 0?", plane, verdicts, "By Pythagoras.").guesses[0].id
    '(1, 1)'
    """
    if not isinstance(picture, Figure):
        raise InputError(f"The picture must be a chart, and not {picture!r}.")
    for point in verdicts:
        ranges = (sorted(picture.layout[axis]["range"]) for axis in ("xaxis", "yaxis"))
        if not all(low <= at <= high for at, (low, high) in zip(point, ranges, strict=True)):
            raise InputError(f"The point {point} is outside the chart's axes.")
    picture = replace(picture, data=list(picture.data))
    picture.dots(list(verdicts), theme.INK, 7)
    targets = [
        (vector(at), verdict, Spot("", vector(at), [at])) for at, verdict in verdicts.items()
    ]
    return _click(text, targets, why, picture)


def _click(
    text: str, targets: Sequence[tuple[str, Any, Spot]], why: str, picture: Figure
) -> Question:
    guesses, spots = [], []
    for name, verdict, spot in targets:
        if not isinstance(verdict, tuple | list) or len(verdict) != 2:
            raise InputError(f'Give {name} a verdict and a reply, as in (False, "a reply").')
        guesses.append(Guess(name, name, bool(verdict[0]), verdict[1]))
        spots.append(replace(spot, key=name, move={}, invites=True))
    return _question("click", text, guesses, why, with_touch(picture, *spots))


def _question(
    kind: Any, text: str, guesses: list[Guess], why: str, picture: Picture | None
) -> Question:
    for words in (text, why, *(guess.reply for guess in guesses)):
        if not isinstance(words, str):
            raise InputError(f"The question, its reason and its replies are text, not {words!r}.")
    if not any(guess.right for guess in guesses):
        raise InputError("None of its answers is right.")
    return Question(kind, text, guesses, why, None if picture is None else as_figure(picture))
