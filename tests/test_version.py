"""The version tells any two releases apart, and is the same however one was installed."""

import re
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import mmf_teach
from mmf_teach.course.copies import notebooks_folder


@pytest.fixture
def checkout(tmp_path):
    skipped = shutil.ignore_patterns("notebooks", "__pycache__")
    shutil.copytree(Path(mmf_teach.__file__).parent, tmp_path / "mmf_teach", ignore=skipped)
    shutil.copytree(notebooks_folder(), tmp_path / "notebooks")
    return tmp_path


def version_of(checkout):
    return runpy.run_path(str(checkout / "mmf_teach/version.py"))["full_version"]()


@pytest.mark.parametrize("words", [["--version"], ["lecture", "--version"]])
def test_the_version_is_ours_and_creates_nothing(tmp_path, words):
    command = [sys.executable, "-P", "-m", "mmf_teach", *words]
    printed = subprocess.check_output(command, cwd=tmp_path, text=True)
    assert printed == f"mmf-teach {mmf_teach.__version__}\n"
    assert re.fullmatch(r"\d+\.\d+\.\d+\+[0-9a-f]{8}", mmf_teach.__version__)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("kind", ["mmf_teach/**/*.py", "mmf_teach/**/*.js", "notebooks/*.ipynb"])
def test_any_change_of_code_or_lesson_changes_it(checkout, kind):
    with min(checkout.glob(kind)).open("a") as file:
        file.write("\n")
    assert version_of(checkout) != mmf_teach.__version__


def test_caches_line_ends_and_the_layout_of_a_wheel_do_not(checkout):
    assert version_of(checkout) == mmf_teach.__version__
    for name in ("mmf_teach/__pycache__/a.pyc", "notebooks/.ipynb_checkpoints/a.ipynb"):
        (checkout / name).parent.mkdir(exist_ok=True)
        (checkout / name).write_text("litter")
    module = checkout / "mmf_teach/__init__.py"
    module.write_text(module.read_text("utf-8"), "utf-8", newline="\r\n")
    (checkout / "notebooks").rename(checkout / "mmf_teach/course/notebooks")
    assert version_of(checkout) == mmf_teach.__version__
