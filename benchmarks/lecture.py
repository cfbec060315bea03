"""How long a lecturer waits, at an older commit and at the present one. Give the older commit."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from unittest import mock

import psutil

from tests.support import harness, wall

from .machine import describe, header, row
from .versions import clone, load, short_name

ROUNDS = 3
SECONDS_OF_TALK = 30  # before the lecturer turns to the next lesson
STEPS = [
    "the command to the server's first answer (s)",
    "then to the first slide of lesson 3 (s)",
    "and to its first picture (s)",
    "turning to lesson 3b: its first slide (s)",
    "and its first picture (s)",
    "a reload: the slide (s)",
    "and its picture (s)",
    "server and kernels, PSS (MB)",
]


def wait_for_lesson(page, title, started):
    """Seconds to its first slide, and to the picture on its second, to which it turns at once."""
    page.locator("#foot", has_text=title).wait_for()
    page.locator(".now").first.wait_for()
    slide = time.perf_counter() - started
    page.evaluate("location.hash = 2")
    page.locator(".now [data-drawn]").first.wait_for()
    return slide, time.perf_counter() - started


def memory_of_lecture():
    processes = psutil.Process().children(recursive=True)
    server = next(each for each in processes if "lecture" in each.cmdline())
    return sum(each.memory_full_info().pss for each in [server, *server.children()]) / 1e6


def lecture(checkout, home, browser):
    page = harness.watched_page(browser)
    started = time.perf_counter()
    with mock.patch.dict(os.environ, PYTHONPATH=str(checkout)), wall.lecture(home, "3") as address:
        figures = [time.perf_counter() - started]
        started = time.perf_counter()
        page.goto(f"{address}?token={wall.TOKEN}", wait_until="commit")
        figures += wait_for_lesson(page, "3. ", started)
        page.wait_for_timeout(SECONDS_OF_TALK * 1000)
        memory = memory_of_lecture()
        started = time.perf_counter()
        page.get_by_role("link", name="Next lesson").click(no_wait_after=True)
        figures += wait_for_lesson(page, "3b. ", started)
        started = time.perf_counter()
        page.reload(wait_until="commit")
        figures += wait_for_lesson(page, "3b. ", started)
        page.context.close()
    return [*figures, memory]


def main(older):
    describe("voila")
    commits = [short_name(older), short_name("HEAD")]
    results = {commit: [] for commit in commits}
    with tempfile.TemporaryDirectory() as scratch, harness.chromium() as browser:
        for commit in commits:
            checkout = clone(commit, Path(scratch) / commit)
            subprocess.run([sys.executable, "-m", "compileall", "-q", checkout], check=True)
        for _ in range(ROUNDS):
            for commit in commits:
                home = Path(tempfile.mkdtemp(dir=scratch))
                results[commit].append(lecture(Path(scratch) / commit, home, browser))
                print(f"{commit}: load {load()}", flush=True)
    header(f"median of {ROUNDS}", *commits)
    for i, step in enumerate(STEPS):
        medians = (statistics.median(run[i] for run in results[commit]) for commit in commits)
        row([step, *(f"{median:.1f}" for median in medians)])


if __name__ == "__main__":
    main(*sys.argv[1:])
