"""`mmf-teach new`: a lesson for a lecturer to start from."""

import re
from pathlib import Path

from ..errors import InputError

TEMPLATE = Path(__file__).with_name("new_lesson.ipynb")
PREFIX = "my-lesson/"  # of the template's ids


def write_lesson(path: Path) -> None:
    """Its ids take the file's name as their prefix, so that two lessons do not share any."""
    if path.suffix != ".ipynb":
        raise InputError(f"A lesson is a notebook: give a name that ends in .ipynb, not {path}.")
    name = "-".join(re.findall(r"\w+", path.stem)) or "lesson"
    lesson = TEMPLATE.read_text("utf-8").replace(PREFIX, f"{name}/")
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(lesson)
    except FileExistsError:
        raise InputError(
            f"{path} exists already, and is left as it is. Choose another name."
        ) from None
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None
