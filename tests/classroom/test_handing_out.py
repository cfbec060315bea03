"""What docs/teaching.md says of an update through nbgitpuller."""

import sys

import nbformat
import pytest

from tests.support import handout

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(sys.platform != "linux", reason="the extra `hub` is for Linux"),
]
UNOPENED, RUN, EDITED = "01-flows.ipynb", "01b-cuts.ipynb", "00-start-here.ipynb"


def pull(repository, folder):
    from nbgitpuller import GitPuller

    list(GitPuller(repository.as_uri(), str(folder)).pull())


def save_as_run(lesson):
    notebook = nbformat.read(lesson, 4)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.execution_count = 1
            cell.outputs = [nbformat.v4.new_output("stream", text="an output")]
    nbformat.write(notebook, lesson)


def test_an_update_keeps_all_that_a_student_saved(tmp_path):
    repository, folder = handout.make_repository(tmp_path), tmp_path / "student"
    pull(repository, folder)
    save_as_run(folder / RUN)
    handout.add_text(folder / EDITED, "My note")
    (folder / "mmf-progress.json").write_text("the student's")
    (folder / "extra.txt").write_text("the student's")
    saved = {name: (folder / name).read_bytes() for name in (RUN, EDITED, "mmf-progress.json")}

    for name in (UNOPENED, RUN, EDITED):
        handout.add_text(repository / name, "A correction")
    (repository / "mmf-progress.json").write_text("the teacher's")
    (repository / "extra.txt").write_text("the teacher's")
    handout.publish(repository)
    pull(repository, folder)

    assert {name: (folder / name).read_bytes() for name in saved} == saved
    assert "A correction" in (folder / UNOPENED).read_text("utf-8")
    assert (folder / "extra.txt").read_text() == "the teacher's"
    assert [path.read_text() for path in folder.glob("extra_*.txt")] == ["the student's"]

    (folder / EDITED).rename(folder / "mine.ipynb")
    (folder / RUN).unlink()
    pull(repository, folder)

    for name in (RUN, EDITED):
        assert (folder / name).read_bytes() == (repository / name).read_bytes()
    assert (folder / "mine.ipynb").read_bytes() == saved[EDITED]
