"""The memory that one student takes on a JupyterHub, following the Next links to the end.

It needs Linux, and `npm install`.
"""

import tempfile
import threading
from contextlib import suppress
from pathlib import Path

import psutil

from tests.support import harness
from tests.support.hub import jupyterhub
from tests.support.student import HAS_RUN, PANEL, START, Student

from .machine import describe, header, row

SAMPLE_SECONDS = 0.25
LAST_CELL = f"{PANEL}.content.scrollToItem({PANEL}.content.widgets.length - 1)"


def megabytes(processes, kind="pss"):
    total = 0
    for process in processes:
        with suppress(psutil.Error):  # a kernel that has just ended
            total += getattr(process.memory_full_info(), kind)
    return round(total / 1e6)


def family(process):
    return [process, *process.children(recursive=True)]


class Peak(threading.Thread):
    """The most that a server and its kernels have taken."""

    def __init__(self, server):
        super().__init__()
        self.server, self.ended = server, threading.Event()
        self.most = {"pss": 0, "rss": 0}

    def run(self):
        while not self.ended.wait(SAMPLE_SECONDS):
            for kind, most in self.most.items():
                self.most[kind] = max(most, megabytes(family(self.server), kind))


def lessons_in_turn(student):
    """The name of each lesson, once all of its explorers have been in view."""
    page = student.page
    while True:
        page.wait_for_function(HAS_RUN)
        for _ in harness.explorers(page):
            pass
        yield (path := page.evaluate(f"{PANEL}.context.path"))
        if not student.cells[-1]["source"].startswith("Next:"):
            return
        page.evaluate(LAST_CELL)
        student.panel.locator(".jp-Cell").last.locator("p a").first.click()
        page.wait_for_function(f"path => {PANEL}.context.path !== path", arg=path)


def main():
    describe("jupyterhub", "jupyterlab")
    with (
        tempfile.TemporaryDirectory() as home,
        harness.chromium() as browser,
        jupyterhub(Path(home)) as hub,
    ):
        page = harness.watched_page(browser)
        lab = hub.log_in(page, hub.student(), f"lab/tree/course/{START}")
        hub_process = psutil.Process(hub.server.pid)
        (server,) = [p for p in hub_process.children() if "jupyterhub.singleuser" in p.cmdline()]
        (peak := Peak(server)).start()
        header("after lesson", "kernels", "server and kernels (MB)")
        try:
            for path in lessons_in_turn(Student(lab, page, "course")):
                row([Path(path).stem, len(server.children()), megabytes(family(server))])
        finally:
            peak.ended.set()
        the_rest = set(family(hub_process)) - set(family(server))
        print(f"\nAt the peak: {peak.most['pss']} MB, or {peak.most['rss']} MB with nothing shared")
        print(f"The hub, its proxy and its culler: {megabytes(the_rest)} MB")


if __name__ == "__main__":
    main()
