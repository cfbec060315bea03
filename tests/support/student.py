"""A student at a JupyterLab that starts lessons and keeps progress, as the real one does."""

import json
import shutil
import urllib.request
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.error import HTTPError

from playwright.sync_api import expect

from mmf_teach.course.copies import notebooks_folder
from mmf_teach.progress import file

from . import harness

START = "00-start-here.ipynb"
PANEL = "jupyterapp.shell.currentWidget"
HAS_RUN = """() => {
  const all = window.jupyterapp?.shell.currentWidget?.content?.widgets;
  const cells = all?.filter((cell) => cell.model.type === "code") ?? [];
  const isRunning = (cell) => cell.model.executionState === "running";
  return cells[0]?.model.executionCount && !cells.some(isRunning);
}"""
# What JupyterLab logs by itself, when a kernel or a server goes away.
LOST_KERNEL = ("/static/lab/", "/api/", "@jupyter-widgets")


class Student:
    """Has a folder of their own on the server."""

    def __init__(self, lab, page, folder):
        self.lab, self.page, self.name = lab, page, folder
        self.folder = lab.folder / folder
        if not self.folder.exists():
            shutil.copytree(notebooks_folder(), self.folder)

    def open(self, lesson=START):
        self.lab.open(self.page, f"{self.name}/{lesson}")
        self.page.wait_for_function(HAS_RUN)

    @property
    def panel(self):
        return self.page.locator("id=" + self.page.evaluate(f"{PANEL}.id"))

    def banner(self, topic):
        return self.panel.locator(f'.mmf-banner [data-topic="{topic}"]')

    def form(self, id):
        return self.panel.locator(f'.mmf-form[data-exercise="{id}"]')

    def answer(self, id, text):
        self.form(id).get_by_role("textbox").fill(text)
        self.form(id).get_by_role("button", name="Check").click()

    def unveil(self):
        self.panel.get_by_role("button", name="Show the entire lesson").first.click()

    def add_cell(self, source, run=True):
        """Before the last cell."""
        self.page.evaluate(
            f"""(source) => {{
              const {{ content }} = {PANEL};
              const place = content.widgets.length - 1;
              content.model.sharedModel.insertCell(place, {{ cell_type: "code", source }});
              content.activeCellIndex = place;
            }}""",
            source,
        )
        if run:
            self.lab.command(self.page, "notebook:run-cell")

    @property
    def cells(self):
        return self.page.evaluate(f"{PANEL}.content.model.toJSON().cells")

    def output_of(self, source):
        (cell,) = [cell for cell in self.cells if cell["source"] == source]
        return json.dumps(cell["outputs"], ensure_ascii=False)

    def saved(self, prefix):
        """The values in the folder's file under such keys, once there is one."""
        for _ in harness.attempts(self.page):
            entries = file.read(self.folder).items()
            if found := [e["value"] for key, e in entries if key.startswith(prefix) and e["value"]]:
                return found
        raise AssertionError(f"Nothing was kept under {prefix!r}.")

    def sessions(self):
        url = f"{self.lab.address}/api/sessions?token={self.lab.token}"
        with harness.DIRECT.open(url) as reply:
            return [each for each in json.load(reply) if each["path"].startswith(f"{self.name}/")]

    def cull(self):
        """End the kernels as the server does when they are idle: without a word to the page."""
        for session in self.sessions():
            url = f"{self.lab.address}/api/kernels/{session['kernel']['id']}?token={self.lab.token}"
            with suppress(HTTPError):  # the page has just ended it
                harness.DIRECT.open(urllib.request.Request(url, method="DELETE")).close()

    def dialog(self):
        self.panel.locator('[data-jp-item-name="mmf-progress"] jp-button').click()
        dialog = self.page.get_by_role("dialog", name="Your progress")
        expect(dialog).to_be_visible()
        return dialog


def downloaded(page, button):
    with page.expect_download() as download:
        button.click()
    return Path(download.value.path()).read_bytes()


def restore(page, place, content, name="mmf-progress.json"):
    with page.expect_file_chooser() as chooser:
        place.get_by_role("button", name="Restore progress").click()
    chooser.value.set_files({"name": name, "mimeType": "application/json", "buffer": content})


@contextmanager
def visit(browser, lab, folder, context=None):
    """A tab that is closed afterwards, with nothing saved. Without `context`, a new browser."""
    page = harness.watched_page(browser, context)
    page.on("dialog", lambda dialog: dialog.accept())
    student = Student(lab, page, folder)
    yield student
    (page if context else page.context).close()
    student.cull()
    assert [each for each in page.problems if not any(map(each.__contains__, LOST_KERNEL))] == []
