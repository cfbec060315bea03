"""A problem's form, under a menu of kinds. The site has one fixed problem of each kind instead."""

import random
from numbers import Integral
from pathlib import Path
from typing import Any

import traitlets
from IPython.display import display

from ...authoring.exercises import Feedback
from ...authoring.form import Boxes, blanks, reply_to
from ...errors import InputError
from ...model import Network
from ...progress.kernel import recall
from ...stage.lifetime import Renewable
from ...stage.scripts import widget_script
from ...stage.site import SITE_TYPE, building_site
from ...stage.still import scene_bundle
from ...text import html_text, listing
from .kinds import KINDS, MIXED, problem_of

SEEDS = 100_000
MENU = {name: f"{kind.title} (lesson {kind.lesson})" for name, kind in KINDS.items()}
MENU[MIXED] = "All kinds, mixed"
NO_PYTHON = (
    "This page has no Python, so its problems are fixed. For endless new ones, open this page as "
    "a notebook."
)


class Practice(Renewable, Boxes):
    """`request` is the kind that the student last asked for, with a count of the requests."""

    _esm = widget_script(Path(__file__).parent / "widget.js")
    menu: Any = traitlets.Dict(MENU).tag(sync=True)
    request: Any = traitlets.Dict().tag(sync=True)

    def __init__(self, kind: str | None, seed: int | None) -> None:
        if kind is not None and not (isinstance(kind, str) and kind in MENU):
            kinds = listing(map(repr, MENU), len(MENU))
            given = repr(kind) if isinstance(kind, str) else f"a {type(kind).__name__}"
            raise InputError(f"Practice makes its own problems. Give one of {kinds}, not {given}.")
        if isinstance(seed, bool) or not isinstance(seed, Integral | None):
            raise InputError(f"Give an integer as the seed, not {seed!r}.")
        super().__init__()
        self._site_kinds = list(KINDS) if kind in (None, MIXED) else [str(kind)]
        if seed is None:
            kind, seed = _unfinished(kind) or (kind, None)
        if seed is None:
            seed = 0 if building_site() else random.SystemRandom().randrange(SEEDS)
        self._pose(kind or next(iter(KINDS)), int(seed))

    @property
    def network(self) -> Network:
        return self._problem.net

    @property
    def question(self) -> str:
        return self._problem.question

    def check(self, answer: Any) -> Feedback:
        """Judge an answer to the problem on show, in any spelling that `mmf.check` reads."""
        return self._problem.exercise.judge(answer)

    def _pose(self, kind: str, seed: int) -> None:
        self.kind, self.seed = kind, seed
        self._problem = problem_of(kind, seed)
        self.feedback: Feedback | None = None
        call = f'mmf.practice("{kind}", seed={seed})'
        about = {"kind": kind, "seed": seed, "call": call, "count": self.request.get("count", 0)}
        with self.hold_sync():
            self.attempt, self.verdict = {}, {}
            self.form = self._problem.form() | about

    @traitlets.observe("request")
    def _pose_next(self, _: object) -> None:
        self._pose(self.request["kind"], self.seed + 1)

    @traitlets.observe("attempt")
    def _judge(self, _: object) -> None:
        if self.attempt:
            self.feedback = self.check(self._problem.answer.from_form(self.attempt["numbers"]))
            self.verdict = reply_to(self.attempt, self.feedback)

    def _repr_mimebundle_(self, **settings: Any) -> Any:
        if not building_site():
            data, metadata = super()._repr_mimebundle_(**settings)
            plain = "A practice problem. (To answer, run the cell again.)"
            scene = self._problem.marks.scene(self.network)
            still = scene_bundle(
                plain, scene, html_text(self.question), blanks(self._problem.answer)
            )
            return data | still, metadata
        outputs: list[dict[str, Any]] = [{"text/html": f'<p class="note">{NO_PYTHON}</p>'}]
        for kind in self._site_kinds:
            problem = problem_of(kind, self.seed)
            form = problem.form() | {"judge": problem.exercise.for_the_site()}
            outputs.append({"text/html": f"<h2>{html_text(MENU[kind])}</h2>"})
            outputs.append({SITE_TYPE: {"exercise": form, "pictures": []}})
        display(*outputs[:-1], raw=True)
        return outputs[-1]


def _unfinished(wanted: str | None) -> tuple[str, int] | None:
    """The kind and the seed of a problem that the student has begun, and not yet solved."""
    match recall("exercise/practice"):
        case {"right": True}:
            return None
        case {"kind": str(kind), "seed": int(seed)} if kind in MENU and wanted in (None, kind):
            return kind, seed
    return None
