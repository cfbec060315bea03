"""Writing a file in such a way that a failure leaves the old one as it was."""

import os
import shutil
import uuid
from pathlib import Path

from .errors import InputError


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
