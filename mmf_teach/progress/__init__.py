"""A student's progress. The page records it (js/), and the course folder keeps it (`file`)."""

import os
import re
from pathlib import Path


def lesson_name(notebook: Path) -> str:
    """An upgrade puts 01-flows-new beside an edited 01-flows, and they are one lesson."""
    return re.sub(r"-new(-\d+)?$", "", notebook.stem)


def is_switched_on(variable: str) -> bool:
    """Whether an environment variable is anything but "off"."""
    return os.environ.get(variable, "").lower() != "off"


def keeps_progress() -> bool:
    return is_switched_on("MMF_TEACH_PROGRESS")
