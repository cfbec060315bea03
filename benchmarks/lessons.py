"""Run each lesson in real JupyterLab: the time of Run All, memory, and bytes sent."""

import tempfile
import time
from pathlib import Path

import psutil

from tests.support import harness

from .machine import describe, header, row

QUIET_MILLISECONDS = 1500


def lesson(lab, browser, path):
    page = harness.watched_page(browser)
    received = []
    page.on("websocket", lambda s: s.on("framereceived", lambda data: received.append(len(data))))
    lab.open(page, path.name)
    started = time.perf_counter()
    lab.command(page, "notebook:run-all-cells")
    seconds = time.perf_counter() - started
    sent_by_running = sum(received)
    for _ in harness.explorers(page):  # each then fetches scenes ahead, until it has enough
        messages = None
        while messages != len(received):
            messages = len(received)
            page.wait_for_timeout(QUIET_MILLISECONDS)
    memory = max(kernel.memory_info().rss for kernel in psutil.Process(lab.server.pid).children())
    lab.close(page)
    megabytes = (f"{amount / 1e6:.1f}" for amount in (sent_by_running, sum(received)))
    row([path.stem, f"{seconds:.1f}", f"{memory / 1e6:.0f}", *megabytes])


def main():
    describe("jupyterlab", "plotly")
    with (
        tempfile.TemporaryDirectory() as home,
        harness.chromium() as browser,
        harness.jupyterlab(Path(home)) as lab,
    ):
        header("lesson", "Run All (s)", "kernel (MB)", "sent (MB)", "with scenes ahead (MB)")
        for path in sorted(lab.folder.glob("0*.ipynb")):
            lesson(lab, browser, path)
        server = psutil.Process(lab.server.pid).memory_info().rss
    print(f"\nThe Jupyter server: {server / 1e6:.0f} MB")


if __name__ == "__main__":
    main()
