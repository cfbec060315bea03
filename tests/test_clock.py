"""What a slow machine changes, and the switch that keeps it from doing so."""

import os
import subprocess
import sys

import nbformat
import pytest

from tests.support.harness import execute

A_MINUTE_OF_WORK = """
from types import SimpleNamespace
from mmf_teach import progress_line
progress_line.time = SimpleNamespace(monotonic=iter([0, 60]).__next__)
with progress_line.ProgressLine() as line:
    line.update("working")
"""


@pytest.mark.parametrize(("patient", "shown"), [("", "60 s: working\n"), ("1", "")])
def test_slow_work_shows_its_progress_unless_told_to_be_patient(patient, shown):
    env = os.environ | {"MMF_TEACH_PATIENT": patient}
    command = [sys.executable, "-c", A_MINUTE_OF_WORK]
    assert subprocess.run(command, env=env, capture_output=True, text=True).stderr == shown


@pytest.mark.slow
@pytest.mark.parametrize(("patient", "left"), [("", [{"text/plain": ""}]), ("1", [])])
def test_in_a_kernel_the_line_is_a_display_that_is_wiped(patient, left, monkeypatch):
    monkeypatch.setenv("MMF_TEACH_PATIENT", patient)
    cell = nbformat.v4.new_code_cell(A_MINUTE_OF_WORK)
    execute(notebook := nbformat.v4.new_notebook(cells=[cell]))
    assert [output.get("data") for output in notebook.cells[0].outputs] == left
