"""Gives the student a working copy of the course, and opens JupyterLab there."""

import hashlib
import json
import signal
import subprocess
import sys
from pathlib import Path

from ..errors import InputError
from ..formats import write_atomically

# Digests of the notebooks as they were copied, which tell an untouched one from a student's work.
RECORD = ".mmf-teach.json"


def notebooks_folder() -> Path:
    """Inside the package when installed from a wheel, and beside it in a checkout."""
    here = Path(__file__).parent
    return here / "notebooks" if (here / "notebooks").is_dir() else here.parents[1] / "notebooks"


def copy_course(folder: Path) -> list[str]:
    """Add what is missing, and refresh what is untouched. Returns the notebooks kept as changed."""
    try:
        copied = dict(json.loads((folder / RECORD).read_text("utf-8")))
    except (OSError, ValueError, TypeError):
        copied = {}  # then every notebook that differs counts as changed
    kept = []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for original in sorted(notebooks_folder().glob("*.ipynb")):
            target, new = folder / original.name, _digest(original)
            if not target.exists() or _digest(target) == copied.get(target.name) != new:
                write_atomically(target, original.read_bytes().decode())
            if _digest(target) == new:
                copied[target.name] = new
            else:
                kept.append(target.name)
    except OSError as error:
        raise InputError(f"Cannot copy the course to {folder}: {error.strerror}.") from None
    write_atomically(folder / RECORD, json.dumps(copied, indent=1))
    return kept


def open_course(folder: Path, for_jupyter: list[str]) -> int:
    kept = copy_course(folder)
    print(f"Your copy of the course is in {folder.resolve()}", flush=True)
    if kept:
        print(f"Kept as you left them (delete one to get it afresh): {', '.join(kept)}", flush=True)
    start = "--LabApp.default_url=/lab/tree/00-start-here.ipynb"
    return serve(["-m", "jupyterlab", start, *for_jupyter], folder)


def serve(arguments: list[str], folder: Path) -> int:
    """Run a server under this Python until it ends. Ctrl-C is the server's to answer."""
    server = subprocess.Popen([sys.executable, *arguments], cwd=folder)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, lambda *_: server.terminate())
    return server.wait()


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()
