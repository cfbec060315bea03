"""Saving, in such a way that a failure leaves the old file as it was."""

import os
import shutil
import uuid
from os import PathLike
from pathlib import Path

from ..errors import InputError
from ..model.network import Network, a_network
from . import dimacs, node_link, saved_csv

WRITERS = {
    ".json": node_link.write,
    ".csv": saved_csv.write,
    ".max": dimacs.write,
    ".dimacs": dimacs.write,
}


def write_network(net: Network, path: str | PathLike[str]) -> None:
    """Save as .json (keeps everything), .csv, or DIMACS (.max or .dimacs), by the extension."""
    if not isinstance(path, str | PathLike):
        raise InputError(
            f"Expected a path, not {type(path).__name__}. Use mmf.write_network(net, 'name.json')."
        )
    write_atomically(Path(path), network_text(net, Path(path).suffix))


def network_text(net: Network, suffix: str) -> str:
    if suffix.lower() not in WRITERS:
        raise InputError(f"Cannot save as {suffix!r}. End the name in {', '.join(WRITERS)}.")
    return WRITERS[suffix.lower()](a_network(net))


def write_atomically(path: Path, text: str) -> None:
    target = path.resolve()  # through a link, rather than over it
    draft = target.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        with draft.open("x", encoding="utf-8", errors="backslashreplace", newline="") as file:
            file.write(text)
            file.flush()
            os.fsync(file.fileno())
        if target.is_file():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None
    finally:
        if draft.exists():
            draft.unlink()
