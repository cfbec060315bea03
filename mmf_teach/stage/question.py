"""A question that is asked before its answer is shown. js/question.js judges it in the page."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any, Literal

import ipywidgets as widgets
import traitlets

from ..figures.figure import Figure
from .lifetime import Renewable
from .scene import Scene
from .scripted import Scripted
from .scripts import FOLDER, widget_script
from .site import QUESTION_TYPE, building_site
from .view import View
from .widget import Explorer


@dataclass(frozen=True)
class Guess:
    """An answer that is expected. `label` is a button's text, a number, or a spot's key."""

    label: str
    right: bool
    reply: str = ""


@dataclass(frozen=True)
class Question:
    """All of it is plain text. `why` follows every answer, after the reply to that guess."""

    kind: Literal["choice", "number", "click"]
    text: str
    guesses: Sequence[Guess]
    why: str
    picture: Figure | None = None


class Form(Scripted):
    _esm = widget_script(FOLDER / "js/form.js")
    _css = (FOLDER / "question.css").read_text("utf-8")
    question: Any = traitlets.Dict().tag(sync=True)


class Prediction(Renewable, widgets.HBox):
    """A question beside its picture. The cells below it are veiled until it is answered."""

    def __init__(self, question: Question) -> None:
        self.question = question
        guesses = [asdict(guess) for guess in question.guesses]
        words = {"kind": question.kind, "text": question.text, "why": question.why}
        self.form = Form(question=words | {"guesses": guesses})
        figure = question.picture
        self.pictures = [Explorer(View(lambda: Scene([figure])))] if figure else []
        super().__init__([*self.pictures, self.form])
        self.add_class("mmf-prediction")

    def _repr_mimebundle_(self, **settings: Any) -> dict[str, Any]:
        if building_site():
            pictures = [picture.site_data() for picture in self.pictures]
            return {QUESTION_TYPE: {"question": self.form.question, "pictures": pictures}}
        for picture in self.pictures:
            picture.send_opening()
        plain = f"Predict: {self.question.text} (To answer, run the cell again.)"
        return super()._repr_mimebundle_(**settings) | {"text/plain": plain}
