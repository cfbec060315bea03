import shutil
from types import SimpleNamespace

import pytest

from mmf_teach.progress import file, kernel
from tests.support.files import DATA


@pytest.fixture
def first_version(tmp_path):
    """A folder with a progress file of version 1. That file must never change."""
    shutil.copy(DATA / "progress_1.json", tmp_path / file.NAME)
    return tmp_path


@pytest.fixture
def run_cell(first_version, monkeypatch):
    """Makes this process pass for the kernel of a lesson in that folder, as it runs a cell."""

    def run(lesson, cell, code=""):
        request = {"metadata": {"cellId": cell}, "content": {"code": code}}
        shell = SimpleNamespace(kernel=None, parent_header=request | {"header": {"msg_id": code}})
        monkeypatch.setattr(kernel, "get_ipython", lambda: shell)
        monkeypatch.setenv("JPY_SESSION_NAME", str(first_version / f"{lesson}.ipynb"))

    return run
