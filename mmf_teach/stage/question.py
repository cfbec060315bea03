"""A question that is asked before its answer is shown. js/question.js judges it in the page."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any, Literal

import ipywidgets as widgets
import traitlets

from ..figures.figure import Figure
from ..text import html_text
from .lifetime import Renewable
from .scene import Scene
from .scripted import Scripted
from .scripts import FOLDER, widget_script
from .site import QUESTION_TYPE, building_site
from .still import text_bundle
from .view import View
from .widget import Explorer


@dataclass(frozen=True)
class Guess:
    """An answer that is expected. Its `id` is an option's, a number, or a spot's key."""

    id: str
    label: str
    right: bool
    reply: str = ""


@dataclass(frozen=True)
class Question:
    """What a prediction asks. `ask_choice` and the functions like it make one.

    Parameters
    ----------
    kind : {"choice", "number", "click"}
        How it is answered.
    text : str
        The question, as plain text.
    guesses : list
        The answers that are expected. Each has `id`, `label`, `right` and `reply`.
    why : str
        The reason, which follows every answer.
    picture : Figure, optional
        What is shown beside it.

    Raises
    ------
    InputError
        From the function that makes it, if that is given a mistake.

    Examples
    --------
    >>> from mmf_teach.authoring import ask_number
    >>> ask_number("2 + 2?", 4, {}, "Count.").kind
    'number'
    """

    kind: Literal["choice", "number", "click"]
    text: str
    guesses: Sequence[Guess]
    why: str
    picture: Figure | None = None


def still(figure: Figure) -> Explorer:
    """Show a picture without controls.

    Parameters
    ----------
    figure : Figure
        From `network_picture` or `chart`.

    Returns
    -------
    Explorer
        A widget to display.

    Raises
    ------
    InputError
        If it is no picture.

    Examples
    --------
    >>> from mmf_teach import authoring, examples
    >>> len(still(authoring.network_picture(examples.example_4_1())).figures)
    1
    """
    scene = Scene([figure])
    return Explorer(View(lambda: scene))


class QuestionForm(Scripted):
    _esm = widget_script(FOLDER / "js/form.js")
    _css = (FOLDER / "question.css").read_text("utf-8")
    question: Any = traitlets.Dict().tag(sync=True)


class Prediction(Renewable, widgets.HBox):
    """A question beside its picture. The cells below it are veiled until it is answered."""

    def __init__(self, id: str, question: Question) -> None:
        self.question = question
        guesses = [asdict(guess) for guess in question.guesses]
        words = {"id": id, "kind": question.kind, "text": question.text, "why": question.why}
        self.form = QuestionForm(question=words | {"guesses": guesses})
        self.pictures = [still(question.picture)] if question.picture else []
        super().__init__([*self.pictures, self.form])
        self.add_class("mmf-prediction")

    def _repr_mimebundle_(self, **settings: Any) -> dict[str, Any]:
        if building_site():
            pictures = [picture.site_data() for picture in self.pictures]
            return {QUESTION_TYPE: {"question": self.form.question, "pictures": pictures}}
        for picture in self.pictures:
            picture.send_opening()
        plain = f"Predict: {self.question.text} (To answer, run the cell again.)"
        still = text_bundle(plain, _unanswered(self.question), self.question.picture)
        return super()._repr_mimebundle_(**settings) | still


def _unanswered(question: Question) -> str:
    """The question as HTML. Only a choice lists its guesses: a number's would give it away."""
    options = question.guesses if question.kind == "choice" else ()
    items = "".join(f"<li>{html_text(guess.label)}</li>" for guess in options)
    return f"<div><b>Predict:</b> {html_text(question.text)}</div>{items and f'<ul>{items}</ul>'}"
