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


@pytest.fixture
def bootstrap(tmp_path, monkeypatch):
    """run.py in a checkout whose name is not ASCII, on a machine without uv.

    An installer only makes its link, or raises what `faults` holds for it. `calls` lists them.
    """
    checkout = tmp_path / "講義 é"
    (checkout / "binder").mkdir(parents=True)
    for name in ("run.py", "pyproject.toml", "binder/pins.txt"):
        shutil.copy(ROOT / name, checkout / name)
    spec = importlib.util.spec_from_file_location("run", checkout / "run.py")
    spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
    module.calls, module.faults, module.real_settings_of = [], {}, module.settings_of

    def call(command, variables=None):
        if "-e" not in command:
            return
        installer = "uv" if Path(command[0]).stem == "uv" else "pip"
        module.calls.append((installer, command))
        base = {"base": str(module.environment())}
        packages = Path(sysconfig.get_path("purelib", "venv", base))
        if installer in module.faults:
            (packages / "half_written").touch()
            raise module.faults[installer]
        (packages / "_editable_impl_mmf_teach.pth").write_text(str(checkout), "utf-8")

    monkeypatch.setenv("PATH", "")
    monkeypatch.setattr(module, "call", call)
    monkeypatch.setattr(module, "settings_of", lambda pip: {})
    return module


def test_the_checkout_is_found_under_any_code_page(bootstrap):
    bootstrap.install(folder := bootstrap.environment(), "")
    ascii_only = os.environ | {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    command = [bootstrap.python_in(folder), "-P", "-c", "import run; print(run.STAMP)"]
    assert subprocess.check_output(command, env=ascii_only).strip() == b"installed.txt"


def test_only_its_own_environment_is_ever_wiped(bootstrap):
    (theirs := bootstrap.ROOT / ".venv").mkdir()
    (theirs / "installed.txt").write_text("numpy==2.0.0")
    bootstrap.install(ours := bootstrap.environment(), "")
    (ours / "stale").touch()
    bootstrap.PINS.write_text("other pins")
    bootstrap.install(bootstrap.environment(), "")
    assert ours.name == ".venv-mmf-teach" and not (ours / "stale").exists()
    assert [path.read_text() for path in theirs.iterdir()] == ["numpy==2.0.0"]


def test_a_failed_installation_is_taken_up_again(bootstrap):
    bootstrap.faults = dict.fromkeys(["uv", "pip"], subprocess.CalledProcessError(1, "install"))
    for _ in range(2):
        with pytest.raises(SystemExit, match="installation failed"):
            bootstrap.install(bootstrap.environment(), "")
    assert bootstrap.environment().name == ".venv"


@pytest.mark.parametrize("fault", [subprocess.CalledProcessError(2, "uv"), PermissionError()])
def test_pip_takes_over_from_uv_with_the_same_pins(bootstrap, fault):
    bootstrap.faults = {"uv": fault}
    assert bootstrap.install(folder := bootstrap.environment(), "[test,lint]")
    assert not bootstrap.install(folder, "")
    assert [installer for installer, _ in bootstrap.calls] == ["uv", "pip"]
    for _, command in bootstrap.calls:
        assert "--only-binary=:all: -c binder/pins.txt -e .[test,lint]" in " ".join(command)
    assert not list(folder.rglob("half_written"))


def test_ctrl_c_does_not_start_pip(bootstrap):
    bootstrap.faults = {"uv": KeyboardInterrupt()}
    with pytest.raises(SystemExit, match="Interrupted"):
        bootstrap.install(bootstrap.environment(), "")
    bootstrap.faults = {}
    assert bootstrap.install(bootstrap.environment(), "")
    assert [installer for installer, _ in bootstrap.calls] == ["uv", "uv"]


def test_uv_is_given_the_mirror_that_pip_has(bootstrap, tmp_path, monkeypatch):
    pytest.importorskip("pip")
    (file := tmp_path / "pip.conf").write_text(
        "[global]\nindex-url = https://old.invalid\nproxy = http://old.invalid\n"
        "[install]\nindex-url = https://me:secret@mirror.invalid/simple\nno-index = yes\n"
        "extra-index-url =\n  https://a.invalid\n  https://b.invalid\n"
        "[download]\nindex-url = https://other.invalid\n"
    )
    for name in [name for name in os.environ if name.startswith(("PIP_", "UV_"))]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("PIP_CONFIG_FILE", str(file))
    monkeypatch.setenv("PIP_PROXY", "http://proxy.invalid:3128")
    monkeypatch.setenv("PIP_CERT", certificate := r"C:\Zoë's files\campus.pem")
    monkeypatch.setenv("PIP_FIND_LINKS", "wheels more")
    settings = bootstrap.real_settings_of([sys.executable, "-m", "pip"])
    variables = bootstrap.uv_variables(settings)
    assert variables["UV_INDEX_URL"] == "https://me:secret@mirror.invalid/simple"
    assert variables["UV_EXTRA_INDEX_URL"] == "https://a.invalid https://b.invalid"
    assert variables["HTTPS_PROXY"] == "http://proxy.invalid:3128"
    assert variables["SSL_CERT_FILE"] == certificate
    options = bootstrap.uv_options(settings)
    assert {"--find-links=wheels", "--find-links=more", "--no-index"} <= set(options)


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
