"""The extension's part in the server."""

import json
import shutil
import subprocess
import sys
import urllib.error
import urllib.request

import pytest

from mmf_teach.course.asking import EXERCISES
from mmf_teach.lab.shipped import shipped_cells
from mmf_teach.progress import file
from tests.support.harness import DIRECT


def ask(lab, what, body=None, with_token=True):
    headers = {"Authorization": f"token {lab.token}"} if with_token else {}
    request = urllib.request.Request(f"{lab.address}/mmf-teach/{what}", body, headers)
    try:
        with DIRECT.open(request) as reply:
            return json.load(reply)
    except urllib.error.HTTPError as refusal:
        return refusal.code


def test_it_lists_every_exercise_once_and_passes_over_what_is_no_notebook(students_lab):
    (students_lab.folder / "broken.ipynb").write_text('{"mmf_teach": ')
    shutil.copy(
        students_lab.folder / "01-flows.ipynb", students_lab.folder / "01-flows-Copy1.ipynb"
    )
    lessons = ask(students_lab, "course?folder=")["lessons"]
    listed = [id for lesson in lessons for id in lesson["exercises"]]
    assert sorted(listed) == sorted(id for id in EXERCISES.entries if "/" not in id)
    tasks = {id: task for lesson in lessons for id, task in lesson["tasks"].items()}
    assert all(tasks[id] for id in listed) and tasks["0.3"] == "Find the worst jam of Example 4.2."
    assert lessons[0]["title"] == "0. Start here: the jam game"


def test_it_serves_only_its_owner_and_only_inside_its_root(students_lab):
    body = json.dumps({"format": file.FORMAT, "version": 1, "entries": {}}).encode()
    for what in ("course", "progress"):
        assert ask(students_lab, f"{what}?folder=", with_token=False) == 403
        for folder in ("..", "/", "a/../..", "missing"):
            assert ask(students_lab, f"{what}?folder={folder}") == 404
    assert ask(students_lab, "progress?folder=", body, with_token=False) == 403
    assert "not a progress file" in ask(students_lab, "progress?folder=", b"{}")["fault"]
    assert ask(students_lab, "static/version.py") == 404


def test_a_cell_needs_the_variables_that_it_takes_from_earlier_cells():
    cells = shipped_cells()["09-your-own-network"]
    assert cells["explore.stepper(pad.network)"]["needs"] == ["explore", "pad"]
    answer = shipped_cells()["01-flows"]['answer = ...\nmmf.check("1.4", answer)']
    assert (answer["defines"], answer["needs"]) == (["answer"], ["mmf"])


@pytest.mark.slow
def test_the_server_and_the_launcher_load_nothing_slow():
    code = "import sys, mmf_teach.lab.server, mmf_teach.course.launcher; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"numpy", "IPython", "plotly"} & set(loaded)
