"""The progress file of a folder. docs/progress.md describes it, and js/format.js must agree."""

import json
import math
from pathlib import Path
from typing import Any, TypedDict

from ..atomic import write_atomically
from ..errors import InputError

NAME = "mmf-progress.json"
FORMAT = "mmf-teach progress"
VERSION = 1
MOST_BYTES = 4_000_000


class Entry(TypedDict):
    time: float
    lesson: str
    value: dict[str, Any] | None  # None stands for work that the student has cleared


def read(folder: Path) -> dict[str, Entry]:
    """Every entry, by its key. A folder with no such file has none."""
    try:
        with (folder / NAME).open("rb") as file:
            return parse(file.read(MOST_BYTES + 1))
    except FileNotFoundError:
        return {}
    except OSError as error:
        raise InputError(f"Cannot read {NAME}: {error.strerror}.") from None


def parse(content: bytes) -> dict[str, Entry]:
    _demand_small(content)
    try:
        document = json.loads(content, parse_float=_finite, parse_constant=_finite)
    except (ValueError, RecursionError):
        raise InputError(f"{NAME} is damaged: it is not complete JSON.") from None
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise InputError(f"{NAME} is not a progress file of this course.")
    if document.get("version") != VERSION:
        raise InputError(f"{NAME} has a version that is unknown here. Upgrade the course.")
    entries = document.get("entries")
    if not isinstance(entries, dict) or not all(map(_is_entry, entries.values())):
        raise InputError(f"{NAME} is damaged: an entry lacks its time, lesson or value.")
    return entries


def merge(folder: Path, arrived: dict[str, Entry]) -> None:
    """Keep the newer entry of each key. A file that cannot be read is left as it is."""
    entries = read(folder)
    newer = {
        key: entry
        for key, entry in arrived.items()
        if key not in entries or entry["time"] > entries[key]["time"]
    }
    if not newer:
        return
    document = {"format": FORMAT, "version": VERSION, "entries": entries | newer}
    text = json.dumps(document, separators=(",", ":"))
    _demand_small(text.encode())
    write_atomically(folder / NAME, text)


def _demand_small(content: bytes) -> None:
    if len(content) > MOST_BYTES:
        raise InputError(f"{NAME} is too large: the limit is {MOST_BYTES // 10**6} MB.")


def _finite(text: str) -> float:
    """A browser cannot read NaN or Infinity."""
    if not math.isfinite(number := float(text)):
        raise ValueError(text)
    return number


def _is_entry(entry: object) -> bool:
    match entry:
        case {"time": int() | float(), "lesson": str(), "value": dict() | None}:
            return True
    return False
