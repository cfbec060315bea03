"""Voilà, with a contents page, and with each lesson turned into slides as it is asked for."""

from collections.abc import Sequence
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jupyter_server.base.handlers import JupyterHandler
from nbformat import NotebookNode
from tornado import web
from voila.app import Voila

from ..cells import Lesson
from ..contents import contents_html
from .slides import as_slides

HERE = Path(__file__).parent
SETTINGS = [
    "--template=lecture",
    "--token",
    "--show_tracebacks=True",
    "--VoilaExecutor.allow_errors=True",  # or one failing cell would drop the slides after it
    # If Notebook 7 or a hub's proxy is installed, Voilà would load its extension, and fail.
    "--VoilaConfiguration.extension_denylist=@jupyter-notebook/lab-extension",
    "--VoilaConfiguration.extension_denylist=@jupyterhub/jupyter-server-proxy",
]


class LectureServer(Voila):
    def __init__(self, lessons: Sequence[Lesson], first: Lesson | None) -> None:
        super().__init__()
        self.lessons = lessons
        self.first = first

    def serve(self, options: list[str]) -> None:
        """Until Ctrl-C."""
        folder = self.lessons[0].path.parent.resolve()
        self.initialize([str(folder), *SETTINGS, *options])
        self.voila_configuration.prelaunch_hook = self._prepare
        self.start()

    def init_handlers(self) -> list[Any]:
        opening = self.address_of(self.first) if self.first else f"{self.base_url}contents"
        ours = [
            (f"{self.server_url}(?:voila/tree.*)?", _Opening, {"address": opening}),
            (f"{self.server_url}contents", _Contents, {"server": self}),
        ]
        anything_else = (f"{self.server_url}.*", _Opening, {"address": opening})
        return [*ours, *super().init_handlers(), anything_else]

    def address_of(self, lesson: Lesson) -> str:
        return f"{self.base_url}voila/render/{quote(lesson.path.name)}"

    def _prepare(
        self, request: web.RequestHandler, notebook: NotebookNode, cwd: str
    ) -> NotebookNode:
        """The file is read afresh each time, so a reload shows the lecturer's latest edits."""
        _ = request.xsrf_token  # sets the cookie that lets a closing page stop its kernel
        names = [lesson.path.name for lesson in self.lessons]
        if (name := request.path_args[0]) not in names:
            raise web.HTTPError(404)
        place = names.index(name)
        lesson = Lesson(self.lessons[place].path, notebook)
        slides, problems = as_slides(lesson)
        for problem in problems:
            self.log.warning(problem)
        around = ["", *map(self.address_of, self.lessons), ""]
        slides.metadata["lecture"] = {
            "title": lesson.title,
            "previous": around[place],
            "next": around[place + 2],
            "style": (HERE.parent / "cells/cells.css").read_text("utf-8"),
        }
        return slides


class _Opening(JupyterHandler):
    def initialize(self, address: str) -> None:
        self.address = address

    @web.authenticated
    def get(self) -> None:
        self.redirect(self.address)


class _Contents(JupyterHandler):
    def initialize(self, server: LectureServer) -> None:
        self.server = server

    @web.authenticated
    def get(self) -> None:
        links = contents_html(self.server.lessons, self._link_to)
        self.finish((HERE / "contents.html").read_text("utf-8").replace("<!-- lessons -->", links))

    def _link_to(self, lesson: Lesson) -> str:
        return f'<a href="{escape(self.server.address_of(lesson))}">{escape(lesson.title)}</a>'
