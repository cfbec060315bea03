"""Set up the course and run it. Needs only Python, from 3.11 to 3.14.

python3 run.py                open the course in JupyterLab
python3 run.py test           run the tests; further arguments go to pytest
python3 run.py test --quick   run only the quickest
python3 run.py COMMAND        any mmf-teach command; try --help
"""

from __future__ import annotations  # so that an old Python gets as far as being told

import hashlib
import os
import re
import runpy
import shutil
import signal
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
PINS = ROOT / "binder" / "pins.txt"
STAMP = "installed.txt"  # in an environment, it shows that we made it, and from what
UNFINISHED = "0" * 64
PYTEST = ["pytest", "-n", "logical", "--maxprocesses", "4", "-m", "not exhaustive"]
OLDEST, NEWEST = (3, 11), (3, 14)  # .ci/wheels checks that each has every package ready built


def environment() -> Path:
    """.venv, unless somebody else made that."""
    for name in (".venv", ".venv-mmf-teach"):
        folder = ROOT / name
        is_free = not folder.exists() or (folder.is_dir() and not any(folder.iterdir()))
        if is_free or stamp_of(folder):
            return folder
    sys.exit(f"Neither .venv nor {name} was made by run.py. Move one of them away.")


def stamp_of(folder: Path) -> list[str]:
    """A digest of what was installed, and then any extras."""
    stamp = folder / STAMP
    text = stamp.read_text("ascii", "replace") if stamp.is_file() else ""
    return text.split() if re.fullmatch(r"[0-9a-f]{64}( \S*)?", text) else []


def python_in(folder: Path) -> Path:
    return folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(folder: Path, extras: str) -> None:
    """Install at the pinned versions, unless that is already done."""
    inputs = PINS.read_bytes() + (ROOT / "pyproject.toml").read_bytes()
    digest = hashlib.sha256(inputs + os.fsencode(ROOT) + sys.version.encode()).hexdigest()
    done = stamp_of(folder) if python_in(folder).exists() else []
    if done[:1] == [digest] and (not extras or extras in done):
        return
    print(f"Installing into {folder.name}. This takes a minute or two, once.", file=sys.stderr)
    pip = [str(python_in(folder)), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    # Building a solver from its source takes compilers, and fails after many minutes without them.
    pip += ["--only-binary=:all:", "-c", "binder/pins.txt", "-e", "." + extras]
    try:
        if done[:1] != [digest]:
            empty(folder)
            venv.create(folder, with_pip=True, symlinks=os.name != "nt")
        subprocess.run(pip, cwd=ROOT, check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"The installation failed, for the reason above or here: {error}{advice()}")
    except KeyboardInterrupt:
        sys.exit("Interrupted. The next run will finish the installation.")
    finally:
        mend_link(folder)
    (folder / STAMP).write_text(f"{digest} {extras}")


def empty(folder: Path) -> None:
    """The stamp stays throughout, so that a half-made environment is still known as ours."""
    folder.mkdir(exist_ok=True)
    (folder / STAMP).write_text(UNFINISHED)
    for path in folder.iterdir():
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        elif path.name != STAMP:
            path.unlink()


def mend_link(folder: Path) -> None:
    """pip links to this checkout by its full path, in UTF-8.

    Python before 3.13 reads that link in the local code page. A relative path is plain ASCII.
    """
    paths = {"base": str(folder), "platbase": str(folder)}
    for link in Path(sysconfig.get_path("purelib", "venv", paths)).glob("*mmf_teach*.pth"):
        link.write_text(os.path.relpath(ROOT, link.parent), "ascii")


def advice() -> str:
    """What to do where some package is known not to come ready built."""
    if sys.version_info[:2] > NEWEST:
        return "\nThis Python is newer than the packages. Use Python {}.{}.".format(*NEWEST)
    if sysconfig.get_platform() in ("win-arm64", "win32"):
        return "\ncvxpy is not built for this kind of Python. Install Python for x86-64 Windows."
    return "\ndocs/commands.md lists the systems for which every package comes ready built."


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST:
        sys.exit("mmf-teach needs Python 3.11 or newer. This is " + sys.version.split()[0] + ".")
    if arguments == ["--version"]:
        full_version = runpy.run_path(str(ROOT / "mmf_teach" / "version.py"))["full_version"]
        print("mmf-teach", full_version())
        return 0
    if not sys.flags.utf8_mode and re.search("[\udc80-\udcff]", str(ROOT)):
        # The locale cannot spell this folder's name, and neither venv nor NumPy copes with that.
        os.environ["PYTHONUTF8"] = "1"
        os.execv(sys.executable, [sys.executable, __file__, *arguments])
    testing = arguments[:1] == ["test"]
    folder = environment()
    install(folder, "[test,lint]" if testing else "")
    command = [*PYTEST, *arguments[1:]] if testing else ["mmf_teach", *arguments]
    # Without -P, a student's random.py in the current folder would replace Python's own.
    python = [str(python_in(folder)), "-P", "-m"]
    child = subprocess.Popen([*python, *command], cwd=ROOT if testing else None)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the child's to answer
    return child.wait()


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
