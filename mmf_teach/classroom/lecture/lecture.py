"""What the pages of one lecture share: its lessons, their kernels and the class in the room."""

from collections.abc import Sequence
from contextlib import suppress
from urllib.parse import quote

from voila.app import Voila

from ...errors import InputError
from ..cells import Lesson
from .classes import PresentClass
from .runs import Runs
from .slides import as_slides


class Lecture:
    def __init__(self, app: Voila, lessons: Sequence[Lesson], first: Lesson | None) -> None:
        """`first` is the lesson to open on, in place of the contents."""
        self.app = app
        self.lessons = lessons
        self.first = first
        self.runs = Runs(app)
        self.present_class = PresentClass()

    def address_of(self, lesson: Lesson) -> str:
        return f"{self.app.base_url}voila/render/{quote(lesson.path.name)}"

    def prepare(self, lesson: Lesson) -> None:
        with suppress(InputError):  # its page will say what is wrong with the file
            self.runs.prepare(lesson.path.name, as_slides(Lesson.read(lesson.path))[0])
