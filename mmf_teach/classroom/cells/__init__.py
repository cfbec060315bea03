"""What the lecture and the site share: a course's notebooks, and their cells as HTML."""

from .lessons import Lesson, exercise_number, is_hidden, lessons_in, slide_type, tags
from .markdown import Typesetter, code_html, scrollable
from .pictures import exercise_picture

__all__ = [
    "Lesson",
    "Typesetter",
    "code_html",
    "exercise_number",
    "exercise_picture",
    "is_hidden",
    "lessons_in",
    "scrollable",
    "slide_type",
    "tags",
]
