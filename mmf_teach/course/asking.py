"""What a notebook calls to show an exercise, a prediction or a proof, and to check an answer."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from numpy.typing import ArrayLike

from ..authoring.exercises import EXERCISES, Feedback
from ..authoring.form import ExerciseForm
from ..authoring.predictions import question_of
from ..authoring.proofs import PROOFS, stepped_proof
from ..model import Network
from ..progress.kernel import announce_check, was_solved_by_this_cell
from ..stage import Explorer
from ..stage.library import SCRIPTS
from ..stage.question import Prediction
from . import lessons  # noqa: F401, since importing them declares the course
from .glossary.in_place import script

SCRIPTS.append(script)  # so that the first picture of a lesson brings the glossary with it


def exercise(id: str) -> ExerciseForm:
    """Show an exercise's picture, with a form in which to answer it.

    An exercise whose answer is code shows only its picture. Answer it with `check`.

    Parameters
    ----------
    id : str
        The exercise's number, such as "1b.2", or the id that a lecturer gave it.

    Returns
    -------
    ExerciseForm
        A widget. Its `feedback` is what `check` said of the last answer, or None.

    Raises
    ------
    InputError
        If there is no such exercise.

    Examples
    --------
    >>> exercise("0.1").feedback is None
    True
    """
    return ExerciseForm(EXERCISES[id])


def check(name: str, answer: Any) -> Feedback:
    """Judge the answer to an exercise. A wrong answer gives feedback, and never an exception.

    Parameters
    ----------
    name : str
        The exercise's number, such as "1b.2", or the id that a lecturer gave it.
    answer : object
        What the exercise asks for. A number may be a fraction, or text such as "5,6". A flow is a
        vector, a dict of paths, or text such as the labels "3/4 2/6 …". A cut is the nodes on the
        source's side or the arcs that leave them, as a list or as text. In a notebook, its nodes
        need no quotes: {s, a}. An explorer stands for what is built in it.

    Returns
    -------
    Feedback
        True only if the answer is right. `correct` is True, False, or None if the answer is still
        `...`, and `message` says why.

    Raises
    ------
    InputError
        If there is no such exercise.

    Examples
    --------
    >>> check("0.1", 6)
    ✓ Right. Each unit on the long path used up capacity on both short ones.
    >>> bool(check("0.1", 5))
    False
    """
    declared = EXERCISES[name]
    if answer is ... or answer is None:
        return Feedback(None, "Put your answer in place of the dots, and run this cell.")
    feedback = declared.judge(answer)
    if feedback.correct is False and was_solved_by_this_cell(name):
        return replace(feedback, was_solved=True)  # as when the game that it reads has gone on
    if feedback.correct is not None:
        announce_check(name, answer, feedback.correct, feedback.message)
    return feedback


def predict(name: str) -> Prediction:
    """Ask a question before its answer is taught. The cells below wait until it is answered.

    The answer is kept in the student's progress.

    Parameters
    ----------
    name : str
        The prediction's id, such as "balance", or the id that a lecturer gave it.

    Returns
    -------
    Prediction
        A widget. Its `question` holds the words and the answers.

    Raises
    ------
    InputError
        If there is no such prediction, or its declaration has a mistake.

    Examples
    --------
    >>> predict("balance").question.kind
    'number'
    """
    return Prediction(name, question_of(name))


def proof(
    name: str, net: Network | None = None, x: ArrayLike | Mapping[str, float] | None = None
) -> Explorer:
    """Step through a proof on an example, under its outline.

    Parameters
    ----------
    name : str
        The proof's id, such as "path lemma" or "theorem 3", or the id that a lecturer gave it.
    net : Network, optional
        Your own network in place of the example. It must meet the paper's assumptions.
    x : array_like or dict, optional
        A flow on it, by arcs or by paths. By default, a worst jam or a part of one.

    Returns
    -------
    Explorer
        With one control, which is labelled Frame. Its key in `inputs` is "step".

    Raises
    ------
    InputError
        If there is no such proof, or it cannot follow this network or flow.

    Examples
    --------
    >>> list(proof("cut lemma").inputs)
    ['step']
    >>> proof("cut lemma").scene.caption
    ['The shaded nodes are S. At first it holds only the source.']
    """
    lower_case = str(name).lower()
    return stepped_proof(lower_case if lower_case in PROOFS.entries else name, net, x)
