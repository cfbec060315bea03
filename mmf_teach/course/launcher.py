"""Opens JupyterLab on the student's copy of the course."""

import os
import re
import signal
import subprocess
import sys
import urllib.request
import webbrowser
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from ..clock import patience
from .copies import RECORD, copy_course

START = "lab/tree/00-start-here.ipynb"
# The user's own configuration may set any of these, and each would lead away from the course.
FOLDER_SETTINGS = [
    f"{owner}.{name}"
    for owner in ("ServerApp", "FileContentsManager", "LargeFileManager", "AsyncLargeFileManager")
    for name in ("root_dir", "preferred_dir")
]
SECONDS_TO_ANSWER = patience(3)


def open_course(folder: Path | None, for_jupyter: list[str], no_solutions: bool = False) -> int:
    if folder is None:  # a student who is in their copy already needs no second one inside it
        folder = Path() if Path(RECORD).is_file() else Path("mmf-course")
    changes = copy_course(folder, no_solutions)
    folder = folder.resolve()
    print(f"Your copy of the course is in {folder}", *changes.lines(), sep="\n", flush=True)
    settings = [f"--LabApp.default_url=/{START}"]
    if not any(re.match(r"--.*(root|notebook|preferred)[_-]dir", word) for word in for_jupyter):
        if server := _server_in(folder):
            return _reuse(server, for_jupyter)
        settings += [f"--{name}={folder}" for name in FOLDER_SETTINGS]
    if hasattr(os, "geteuid") and os.geteuid() == 0:  # as in a container
        settings.append("--allow-root")
    given = {word.partition("=")[0] for word in for_jupyter}
    ours = [setting for setting in settings if setting.partition("=")[0] not in given]
    return _serve([*ours, *for_jupyter], folder)


def _serve(arguments: list[str], folder: Path) -> int:
    """Run JupyterLab under this Python until it ends. Ctrl-C is the server's to answer."""
    # Without -P, a student's random.py in the folder would replace Python's own.
    server = subprocess.Popen([sys.executable, "-P", "-m", "jupyterlab", *arguments], cwd=folder)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, lambda *_: server.terminate())
    return server.wait()


def _server_in(folder: Path) -> dict[str, Any] | None:
    """Two servers on one folder would save over each other."""
    from jupyter_server.serverapp import list_running_servers

    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    for server in list_running_servers():
        if Path(server.get("root_dir", "")).resolve() == folder:
            try:
                direct.open(_address(server, "lab"), timeout=SECONDS_TO_ANSWER).close()
            except (OSError, ValueError):  # it crashed and left its record, or is no JupyterLab
                continue
            return server
    return None


def _reuse(server: dict[str, Any], for_jupyter: list[str]) -> int:
    address = _address(server, START)
    print(f"JupyterLab is already running there: {address}")
    if unused := [word for word in for_jupyter if word != "--no-browser"]:
        print(f"To start it with {' '.join(unused)}, first choose File ▸ Shut Down in it.")
    if "--no-browser" not in for_jupyter:
        webbrowser.open(address)
    return 0


def _address(server: dict[str, Any], page: str) -> str:
    query = "?" + urlencode({"token": server["token"]}) if server.get("token") else ""
    return f"{server['url']}{page}{query}"
