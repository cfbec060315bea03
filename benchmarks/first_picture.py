"""From a fresh clone to the first picture, at an older commit and at the present one.

Give the older commit. Each installs from the package index, with empty caches.
"""

import os
import secrets
import shutil
import sys
import tempfile
import time
from pathlib import Path
from unittest import mock

from tests.support import harness

from .machine import describe, header, row
from .versions import clone, load, short_name

LESSON = "00-start-here.ipynb"
RUNS_LESSONS_ITSELF = "mmf_teach/lab"  # a version with this folder needs no Run All
SECONDS_TO_INSTALL = 900


def cold_environment(home):
    """Nothing downloaded before, and no uv on the PATH."""
    places = os.environ["PATH"].split(os.pathsep)
    path = os.pathsep.join(place for place in places if not shutil.which("uv", path=place))
    caches = {name: str(home / name.lower()) for name in ("PIP_CACHE_DIR", "UV_CACHE_DIR")}
    return {"PATH": path, "PYTHONDONTWRITEBYTECODE": "", **caches}


def first_picture(commit, home, browser):
    checkout = clone(commit, home / "clone")
    port, token = harness.free_port(), secrets.token_hex(16)
    python = getattr(sys, "_base_executable", sys.executable)  # not this environment's
    command = [python, checkout / "run.py", "--no-browser", f"--port={port}"]
    command += [f"--IdentityProvider.token={token}", "--LabApp.expose_app_in_browser=True"]
    address = f"http://127.0.0.1:{port}"
    page = harness.watched_page(browser)
    started = time.perf_counter()
    with (
        mock.patch.dict(os.environ, cold_environment(home)),
        mock.patch.object(harness, "PATIENCE", SECONDS_TO_INSTALL),
        harness.serving(command, f"{address}/api", home),
    ):
        answered = time.perf_counter()
        page.goto(f"{address}/?token={token}")
        if not (checkout / RUNS_LESSONS_ITSELF).exists():
            page.wait_for_function(harness.KERNEL_IS_IDLE, arg=LESSON)
            page.evaluate("void jupyterapp.commands.execute('notebook:run-all-cells')")
        page.locator(".mmf-explorer [data-drawn]").first.wait_for()
        drawn = time.perf_counter()
        installed = (checkout / ".venv/installed.txt").stat().st_mtime - time.time() + drawn
        page.context.close()
    seconds = (installed - started, answered - installed, drawn - answered, drawn - started)
    row([commit, *(f"{each:.1f}" for each in seconds), load()])


def main(older):
    describe("jupyterlab")
    header("commit", "installing (s)", "server (s)", "page and kernel (s)", "in all (s)", "load")
    commits = [short_name(older), short_name("HEAD")]
    with harness.chromium() as browser:
        for commit in commits + commits[::-1]:  # so that a drift in the machine's speed cancels
            with tempfile.TemporaryDirectory() as home:
                first_picture(commit, Path(home), browser)


if __name__ == "__main__":
    main(*sys.argv[1:])
