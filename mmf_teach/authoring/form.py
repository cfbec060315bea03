"""An exercise's form beside its picture. The kernel judges it, or on the site the page does."""

from pathlib import Path
from typing import Any

import ipywidgets as widgets
import traitlets

from ..errors import InputError
from ..explorers.editor.widget import Editor
from ..figures.figure import Figure
from ..figures.network import network_figure
from ..figures.network.plan import SIZE
from ..model import Network
from ..progress.kernel import within_exercise
from ..stage.lifetime import Renewable
from ..stage.question import still
from ..stage.scene import Scene
from ..stage.scripted import Scripted
from ..stage.scripts import widget_script
from ..stage.site import SITE_TYPE, building_site
from ..stage.still import scene_bundle
from ..stage.widget import Explorer
from ..text import html_text
from .answers import Answer
from .exercises import EXERCISES, Exercise, Feedback

HERE = Path(__file__).parent
STYLE = HERE / "form.css"


class Boxes(Scripted):
    """`attempt` is what the student last had checked, and `verdict` the reply to it."""

    _esm = widget_script(HERE / "js/widget.js")
    _css = STYLE.read_text("utf-8")
    form: Any = traitlets.Dict().tag(sync=True)
    attempt: Any = traitlets.Dict().tag(sync=True)
    verdict: Any = traitlets.Dict().tag(sync=True)


def reply_to(attempt: dict[str, Any], feedback: Feedback) -> dict[str, Any]:
    return {"count": attempt["count"], "reply": [feedback.correct, feedback.message]}


class ExerciseForm(Renewable, widgets.HBox):
    """`explorer` is the exercise's own, if it has one. `feedback` is on the last answer checked."""

    def __init__(self, exercise: Exercise, with_explorer: bool = True) -> None:
        self.exercise = exercise
        self.feedback: Feedback | None = None
        with EXERCISES.naming(exercise.id), within_exercise(exercise.id):
            self.explorer = _explorer_of(exercise) if with_explorer else None
            form = exercise.form() | {"checks": not exercise.needs_code}
        self.pictures: list[Explorer] = []
        if self.explorer:
            self.pictures = [self.explorer] if isinstance(self.explorer, Explorer) else []
            form["opening"] = [self.explorer.state[name] for name in exercise.follows]
            form["plan"] = form["plan"] if exercise.answer and exercise.answer.net else None
        elif isinstance(exercise.picture, Figure):
            self.pictures = [still(exercise.picture)]
        self.boxes = Boxes(form=form)
        self.boxes.observe(self._judge, "attempt")
        super().__init__([*([self.explorer] if self.explorer else self.pictures), self.boxes])
        self.add_class("mmf-exercise")

    def site_data(self) -> dict[str, Any]:
        form = self.boxes.form | {"judge": self.exercise.for_the_site()}
        return {"exercise": form, "pictures": [picture.site_data() for picture in self.pictures]}

    def _judge(self, _: object) -> None:
        attempt, kind = self.boxes.attempt, self.exercise.answer
        given = kind.from_form(attempt["numbers"]) if kind else self.explorer
        self.feedback = self.exercise.judge(given)
        self.boxes.verdict = reply_to(attempt, self.feedback)

    def _repr_mimebundle_(self, **settings: Any) -> dict[str, Any]:
        if building_site():
            return {SITE_TYPE: self.site_data()}
        for picture in self.pictures:
            picture.send_opening()
        plain = f"The form of Exercise {self.exercise.id}. (To answer, run the cell again.)"
        still = scene_bundle(plain, self._opening_scene(), below=blanks(self.exercise.answer))
        return super()._repr_mimebundle_(**settings) | still

    def _opening_scene(self) -> Scene:
        if self.explorer:
            return self.explorer.scene
        picture = self.exercise.picture
        if isinstance(picture, Network):  # which the page draws itself
            start = self.boxes.form.get("start", ())
            flow = start if any(start) else None
            picture = network_figure(picture, flow, title=picture.name, size=SIZE)
        return Scene([picture] if picture else [])


def blanks(answer: Answer | None) -> str:
    """The empty boxes of a form, as HTML."""
    if answer is None:
        return ""
    pattern = {"text": "{}\N{NO-BREAK SPACE}____", "radio": "○ {}", "checkbox": "□ {}"}
    boxes = (pattern[answer.input].format(html_text(label)) for label in answer.labels)
    between = "<br>" if answer.input == "radio" else " \N{EM SPACE}"
    return f"<b>Your answer:</b> {between}{between.join(boxes)}"


def _explorer_of(exercise: Exercise) -> Explorer | Editor | None:
    if exercise.explorer is None:
        return None
    explorer = exercise.explorer()
    if not isinstance(explorer, Explorer | Editor):
        raise InputError(f"Its explorer function must return an Explorer, not {explorer!r}.")
    for name in exercise.follows:
        if name not in (names := list(getattr(explorer, "state", ()))):
            raise InputError(f"It follows {name!r}, but its explorer has {names}.")
    return explorer
