"""Declaring an exercise, and judging an answer to it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

from ..errors import InputError
from ..figures.figure import Figure
from ..figures.network.plan import plan_of
from ..model.network import Network
from ..stage.snapshot import with_present_values
from ..text import html_text, number
from .answers import Answer, grid_in_words
from .catalogue import Catalogue
from .pictures import Picture, demand_picture
from .tracing import Untraceable, asks_for_types, decision_tree

Check = Callable[[Any], str]
MOST_CANDIDATES = 2000


@dataclass(frozen=True, repr=False)
class Feedback:
    """True if the answer is right. `correct` is None if no answer was judged."""

    correct: bool | None
    message: str
    was_solved: bool = False  # by the same cell, when what it reads had other values

    def __bool__(self) -> bool:
        return bool(self.correct)

    def __repr__(self) -> str:
        if self.was_solved:
            return f"✓ This cell was right before, and that is kept. But now {self.message}"
        verdict = {True: "✓ Right. ", False: "✗ Not yet: ", None: ""}[self.correct]
        return verdict + self.message

    def _repr_html_(self) -> str:
        colour = {True: "#009e73", False: "#d55e00", None: "#8a929b"}[self.correct]
        style = f"border-left: 4px solid {colour}; padding: 0 8px"
        # Screen readers speak an alert that arrives with its text, but not such a status.
        role = "status" if self.correct is None else "alert"
        return f'<div role="{role}" style="{style}">{html_text(self)}</div>'


@dataclass(frozen=True)
class Exercise:
    """`declare_exercise` describes the fields."""

    id: str
    check: Check
    answer: Answer | None
    picture: Picture | None
    explorer: Callable[[], Any] | None
    follows: Sequence[str]
    read: Callable[[Any], Any] | None

    @property
    def needs_code(self) -> bool:
        return not (self.answer or self.explorer)

    def judge(self, given: Any) -> Feedback:
        """A wrong answer gives feedback, and never an exception."""
        try:
            given = self.read(given) if self.read else given
            return self._assess(self.answer.read(given) if self.answer else given)
        except InputError as fault:
            return Feedback(False, str(fault))
        except Exception as error:  # the answer may be the student's own code
            return Feedback(False, f"trying your answer raised {type(error).__name__}: {error}")

    def form(self) -> dict[str, Any]:
        """As js/types.d.ts describes it."""
        boxes = self.answer.form() if self.answer else {"input": "text", "labels": []}
        plan = plan_of(self.picture) if isinstance(self.picture, Network) else None
        return boxes | {"id": self.id, "plan": plan, "follows": list(self.follows)}

    def for_the_site(self) -> dict[str, Any] | None:
        """The check as data for js/judge.js: a decision tree, or else a table of verdicts."""
        if (answer := self.answer) is None:
            return None

        def verdict_on(numbers: list[Any]) -> list[Any]:
            feedback = self._assess(answer.from_form(numbers))
            if feedback.correct is None:
                raise Untraceable
            return [feedback.correct, feedback.message]

        try:
            if answer.input == "text" and not asks_for_types(self.check):
                return decision_tree(verdict_on, len(answer.labels))
        except (Untraceable, ZeroDivisionError):
            pass
        candidates = list(islice(answer.candidates(), MOST_CANDIDATES + 1))
        if not 0 < len(candidates) <= MOST_CANDIDATES:
            return None
        table = {}
        for numbers in candidates:
            feedback = self.judge(answer.from_form(numbers))
            table[" ".join(map(number, numbers))] = [feedback.correct, feedback.message]
        if all(right is False for right, _ in table.values()):  # such a form could never be solved
            return None
        return {"table": table, "grid": grid_in_words(answer.grid)}

    def _assess(self, given: Any) -> Feedback:
        """Run the check, on an answer that has been read."""
        try:
            if self.answer:
                self.answer.demand_valid(given)
            remark = self.check(given)
        except InputError as fault:
            return Feedback(False, str(fault))
        except Exception as error:
            if self.needs_code or isinstance(error, ZeroDivisionError):
                raise
            return self._broken(f"raised {type(error).__name__}: {error}")
        if not isinstance(remark, str):  # to call that right would pass `return answer == 7`
            advice = "It must refuse a wrong answer with demand(), and return a remark as text"
            return self._broken(f"returned {remark!r}. {advice}")
        return Feedback(True, remark)

    def _broken(self, how: str) -> Feedback:
        return Feedback(None, f"The lesson has a mistake. The check of {self.id!r} {how}.")


EXERCISES: Catalogue[Exercise] = Catalogue("exercise")


def declare_exercise(
    id: str,
    answer: Answer | None = None,
    *,
    picture: Network | Figure | None = None,
    explorer: Callable[[], Any] | None = None,
    follows: Sequence[str] = (),
    read: Callable[[Any], Any] | None = None,
) -> Callable[[Check], Check]:
    """Declare an exercise, above its check. `mmf.exercise(id)` then shows it.

    The check takes the answer. It refuses a wrong one with `demand`, and ends by returning the
    remark on a right one, as plain text. It keeps the values that the notebook's variables have
    when it is declared.

    Parameters
    ----------
    id : str
        Your lesson's name, a slash and a name, as in "paths/longest". Keep it when you reword.
    answer : NumberAnswer, NumbersAnswer, ChoiceAnswer, CutAnswer or FlowAnswer, optional
        The kind of answer, which decides the form. Without it, the check gets the `explorer` as the
        student left it. Without either, the answer is code, for `mmf.check(id, answer)`.
    picture : Network or figure, optional
        What is shown beside the form.
    explorer : callable, optional
        A function that makes an explorer or an editor, to show in place of the picture.
    follows : sequence of str, optional
        Names in the explorer's state. Their numbers are copied into the form as they change.
    read : callable, optional
        A function that is given each answer first, to accept more ways of writing it in code.

    Returns
    -------
    callable
        A decorator for the check.

    Raises
    ------
    InputError
        If the id has no prefix or is taken, or an argument or the check is of the wrong kind.

    Examples
    --------
    >>> import mmf_teach as mmf
    >>> from mmf_teach.authoring import NumberAnswer, demand
    >>> @declare_exercise("primes/even", NumberAnswer())
    ... def even_prime(answer):
    ...     demand(answer == 2, f"{answer} is not an even prime.")
    ...     return "It is the only one."
    >>> mmf.check("primes/even", 4)
    ✗ Not yet: 4 is not an even prime.
    """
    with EXERCISES.naming(id):
        if not isinstance(answer, Answer | None):
            raise InputError(f"Give a kind of answer, such as NumberAnswer(), not {answer!r}.")
        demand_picture(picture)
        if answer and answer.net and picture not in (None, answer.net):
            raise InputError("This kind of answer is drawn on its own network. Give no picture.")
        if not all(each is None or callable(each) for each in (explorer, read)):
            raise InputError("explorer and read are functions, as in explorer=lambda: Explorer(…).")
        if isinstance(follows, str) or (follows and not explorer):
            raise InputError('follows is a list of names in an explorer\'s state, as in ["k"].')
    shown = answer.net if answer and answer.net else picture

    def declare(check: Check) -> Check:
        fixed = with_present_values(check)
        EXERCISES.add(id, Exercise(id, fixed, answer, shown, explorer, follows, read), check, 1)
        return check

    return declare
