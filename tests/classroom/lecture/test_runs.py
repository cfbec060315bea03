"""The kernels behind a lecture's slides."""

import nbformat
import psutil
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from playwright.sync_api import expect

from tests.support import harness, wall

UNTIL_LET_GO = """import os, time
while not os.path.exists("go"):
    time.sleep(0.05)
print("Session:", os.environ.get("JPY_SESSION_NAME"))"""
NOTES_ITS_KERNEL = """import os
with open("{0}.pids", "a") as file:
    print(os.getpid(), file=file)
print("{1}", os.getpid())"""


def test_slides_show_before_their_lesson_has_run_and_the_next_runs_ahead(
    tmp_path, page, monkeypatch
):
    def write(name, code):
        cells = [new_markdown_cell(f"# Lesson {name}"), new_code_cell(code)]
        nbformat.write(new_notebook(cells=cells), folder / f"{name}.ipynb")

    def kernels_of(name):
        file = folder / f"{name}.pids"
        return [int(pid) for pid in file.read_text().split()] if file.exists() else []

    def eventually(condition):
        assert any(condition() for _ in harness.attempts(page))

    (folder := tmp_path / "lessons").mkdir()
    write("a", UNTIL_LET_GO)
    for name in "bc":
        write(name, NOTES_ITS_KERNEL.format(name, "First"))
    monkeypatch.setenv("JPY_SESSION_NAME", "a-students-lesson.ipynb")
    output = page.locator(".now .output")
    with wall.lecture(tmp_path, str(folder)) as address:
        page.goto(f"{address}voila/render/a.ipynb?token={wall.TOKEN}", wait_until="commit")
        expect(page.locator(".now h1")).to_be_visible()
        expect(page.get_by_text("Computing…")).to_be_visible()
        (folder / "go").touch()
        expect(output).to_have_text("Session: None")

        eventually(lambda: kernels_of("b"))
        (ahead,) = kernels_of("b")
        assert not kernels_of("c")
        wall.arrive(page, "Lesson a")  # or leaving would break off a request of Voilà's
        page.keyboard.press("PageDown")
        expect(output).to_have_text(f"First {ahead}")

        eventually(lambda: kernels_of("c"))
        write("c", NOTES_ITS_KERNEL.format("c", "Edited"))
        wall.arrive(page, "Lesson b")
        page.keyboard.press("PageDown")
        expect(output).to_contain_text("Edited")
        write("c", NOTES_ITS_KERNEL.format("c", "Again") + "\nos._exit(1)")
        wall.arrive(page, "Lesson c")
        page.reload()
        expect(page.locator(".now .fault")).to_contain_text("Cell 2 failed. DeadKernelError")
        wall.arrive(page, "Lesson c")
        page.goto("about:blank")
        eventually(lambda: not any(map(psutil.pid_exists, [ahead, *kernels_of("c")])))

        (folder / "c.ipynb").write_text("{")
        damaged = page.request.get(f"{address}voila/render/c.ipynb")
        assert "c.ipynb is not a notebook" in damaged.text()
