"""What the lecture's server answers: the contents, a lesson's slides, and later their outputs."""

import asyncio
import json
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jupyter_server.base.handlers import JupyterHandler
from tornado import template, web
from voila.utils import get_page_config

from ...errors import InputError
from ..cells import Lesson
from ..contents import contents_html
from .lecture import Lecture
from .runs import Run
from .slides import as_slides

PAGE = Path(__file__).parent / "page"
SECONDS_BETWEEN_SIGNS_OF_LIFE = 10  # a proxy drops a connection that stays silent
SECONDS_TO_DRAW_A_CELL = 1  # the lesson on the wall has the processor first


def text_of(name: str) -> str:
    return (PAGE / name).read_text("utf-8")


class _Page(JupyterHandler):
    def initialize(self, lecture: Lecture) -> None:
        self.lecture = lecture
        self.set_header("Cache-Control", "no-store")

    def fill_in(self, name: str, **values: object) -> None:
        page = template.Template(text_of(name))
        shared = {"base_url": self.base_url, "xsrf": self.xsrf_token, "text_of": text_of}
        self.finish(page.generate(**shared, **values))

    def write_error(self, status_code: int, **details: Any) -> None:
        """Jupyter's own page for errors cannot be made in Voilà."""
        self.explain(status_code, f"Error {status_code}. See the lecture's terminal.")

    def explain(self, status: int, problem: str) -> None:
        self.set_status(status)
        self.set_header("Content-Type", "text/plain; charset=utf-8")
        self.finish(problem)


class Opening(_Page):
    @web.authenticated
    def get(self) -> None:
        first = self.lecture.first
        self.redirect(self.lecture.address_of(first) if first else f"{self.base_url}contents")


class Contents(_Page):
    @web.authenticated
    def get(self) -> None:
        links = contents_html(self.lecture.lessons, self._link_to)
        self.fill_in("contents.html", links=links, is_new=self.get_argument("class", "") == "new")

    @web.authenticated
    def post(self) -> None:
        """The button "New class"."""
        self.lecture.present_class.start_anew()
        self.redirect(f"{self.base_url}contents?class=new", status=303)

    def _link_to(self, lesson: Lesson) -> str:
        return f'<a href="{escape(self.lecture.address_of(lesson))}">{escape(lesson.title)}</a>'


class Slides(_Page):
    @web.authenticated
    def get(self, name: str) -> None:
        """The file is read afresh each time, so a reload shows the lecturer's latest edits."""
        names = [lesson.path.name for lesson in self.lecture.lessons]
        if not name.endswith(".ipynb"):
            self.redirect(f"{self.base_url}voila/files/{quote(name)}")
            return
        if name not in names:
            self.explain(404, f"{name} is not one of this lecture's lessons.")
            return
        place = names.index(name)
        try:
            lesson = Lesson.read(self.lecture.lessons[place].path)
        except InputError as error:
            self.explain(500, f"{error} Mend it, and reload this page.")
            return
        self._show(lesson, place)

    def _show(self, lesson: Lesson, place: int) -> None:
        lecture = self.lecture
        slides, problems = as_slides(lesson)
        for problem in problems:
            self.log.warning(problem)
        run = lecture.runs.take(lesson.path.name, slides)
        following = lecture.lessons[place + 1 : place + 2]
        lecture.runs.drop_ahead(unless=following[0].path.name if following else "")
        if following:
            run.work.add_done_callback(lambda _: self._prepare_soon(run, following[0]))
        config = get_page_config(
            self.base_url, self.settings, self.log, lecture.app.voila_configuration
        )
        around = ["", *map(lecture.address_of, lecture.lessons), ""]
        self.fill_in(
            "lesson.html",
            title=lesson.title,
            cells=[cell for cell in slides.cells if cell.metadata.lecture["kind"] != "skip"],
            previous=around[place],
            next=around[place + 2],
            class_id=lecture.present_class.id_for_a_page(),
            kernel_id=run.kernel_id,
            page_config=config | {"kernelId": run.kernel_id},
        )

    def _prepare_soon(self, run: Run, following: Lesson) -> None:
        def prepare() -> None:
            if run.kernel_id in self.lecture.runs.open:  # or else the lecturer has left
                self.lecture.prepare(following)

        asyncio.get_running_loop().call_later(SECONDS_TO_DRAW_A_CELL * len(run.outputs()), prepare)


class Outputs(_Page):
    @web.authenticated
    async def get(self, kernel_id: str) -> None:
        """A script, sent when the lesson has run. A hub's proxy would hold back a streamed page."""
        if (run := self.lecture.runs.open.get(kernel_id)) is None:
            raise web.HTTPError(404)
        self.set_header("Content-Type", "text/javascript")
        while not run.work.done():
            self.write("\n")
            self.flush()
            await asyncio.wait([run.work], timeout=SECONDS_BETWEEN_SIGNS_OF_LIFE)
        outputs = json.dumps(run.outputs())
        self.finish(f'dispatchEvent(new CustomEvent("mmf-outputs", {{ detail: {outputs} }}));')


class Leaving(_Page):
    @web.authenticated
    def post(self, kernel_id: str) -> None:
        """A closing page says this twice: once from our script, and once from Voilà's."""
        self.lecture.runs.close(kernel_id)
        self.set_status(204)
