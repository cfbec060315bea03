"""What the lecture and the site share: a course's notebooks, and their cells as HTML."""

from .lessons import Lesson, exercise_in, is_answer, is_hidden, lessons_in, slide_type, tags
from .markdown import Typesetter, code_html, scrollable

__all__ = [
    "Lesson",
    "Typesetter",
    "code_html",
    "exercise_in",
    "is_answer",
    "is_hidden",
    "lessons_in",
    "scrollable",
    "slide_type",
    "tags",
]
