"""`run.py`, and what pyproject.toml declares."""

import ast
import importlib.util
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest

import mmf_teach

ROOT = Path(__file__).parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
RUN = subprocess.run


@pytest.fixture
def bootstrap(tmp_path, monkeypatch):
    """run.py in a checkout whose name is not ASCII. In place of pip, only its link is made."""
    checkout = tmp_path / "講義 é"
    (checkout / "binder").mkdir(parents=True)
    for name in ("run.py", "pyproject.toml", "binder/pins.txt"):
        shutil.copy(ROOT / name, checkout / name)
    spec = importlib.util.spec_from_file_location("run", checkout / "run.py")
    spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
    create = module.venv.create

    def pip(command, **_):
        base = {"base": str(Path(command[0]).parents[1])}
        link = Path(sysconfig.get_path("purelib", "venv", base)) / "_editable_impl_mmf_teach.pth"
        link.write_text(str(checkout), "utf-8")

    monkeypatch.setattr(subprocess, "run", pip)
    monkeypatch.setattr(module.venv, "create", lambda *a, with_pip=0, **k: create(*a, **k))
    return module


def test_the_checkout_is_found_under_any_code_page(bootstrap):
    bootstrap.install(folder := bootstrap.environment(), "")
    ascii_only = os.environ | {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    command = [bootstrap.python_in(folder), "-P", "-c", "import run; print(run.STAMP)"]
    assert RUN(command, env=ascii_only, capture_output=True).stdout.strip() == b"installed.txt"


def test_only_its_own_environment_is_ever_wiped(bootstrap):
    (theirs := bootstrap.ROOT / ".venv").mkdir()
    (theirs / "installed.txt").write_text("numpy==2.0.0")
    bootstrap.install(ours := bootstrap.environment(), "")
    (ours / "stale").touch()
    bootstrap.PINS.write_text("other pins")
    bootstrap.install(bootstrap.environment(), "")
    assert ours.name == ".venv-mmf-teach" and not (ours / "stale").exists()
    assert [path.read_text() for path in theirs.iterdir()] == ["numpy==2.0.0"]


def test_a_failed_installation_is_taken_up_again(bootstrap, monkeypatch):
    def no_network(command, **_):
        raise subprocess.CalledProcessError(1, command)

    monkeypatch.setattr(subprocess, "run", no_network)
    for _ in range(2):
        with pytest.raises(SystemExit, match="installation failed"):
            bootstrap.install(bootstrap.environment(), "")
    assert bootstrap.environment().name == ".venv"


def test_its_version_installs_nothing(bootstrap, capsys):
    for folder in ("mmf_teach", "notebooks"):
        shutil.copytree(ROOT / folder, bootstrap.ROOT / folder)
    assert bootstrap.main(["--version"]) == 0
    assert capsys.readouterr().out == f"mmf-teach {mmf_teach.__version__}\n"
    assert not (bootstrap.ROOT / ".venv").exists()


def test_everything_imported_is_declared():
    imported = set()
    for path in (ROOT / "mmf_teach").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name.partition(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                imported.add(node.module.partition(".")[0])
    homes = packages_distributions()
    needed = {
        homes[name][0].lower().replace("_", "-") for name in imported - sys.stdlib_module_names
    }
    assert needed <= {re.match(r"[\w-]+", line)[0] for line in PROJECT["dependencies"]}
