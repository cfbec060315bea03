"""Set up the course and run it. Needs only Python 3.11 or newer.

python3 run.py            open the course in JupyterLab
python3 run.py test       run the tests; further arguments go to pytest
python3 run.py COMMAND    any mmf-teach command; try --help
"""

import hashlib
import os
import signal
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
PINS = ROOT / "binder" / "pins.txt"
STAMP = VENV / "installed.txt"


def install(extras: str) -> None:
    """Install at the pinned versions, unless that is already done."""
    inputs = PINS.read_bytes() + (ROOT / "pyproject.toml").read_bytes()
    digest = hashlib.sha256(inputs + (str(ROOT) + sys.version).encode()).hexdigest()
    done = STAMP.read_text().split() if STAMP.exists() and PYTHON.exists() else []
    if done[:1] == [digest] and (not extras or extras in done):
        return
    print("Installing into .venv. This takes a minute or two, once.", file=sys.stderr, flush=True)
    try:
        if done[:1] != [digest]:
            venv.create(VENV, with_pip=True, clear=True, symlinks=os.name != "nt")
        pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        subprocess.run([*pip, "-c", "binder/pins.txt", "-e", "." + extras], cwd=ROOT, check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"The installation failed, for the reason above or here: {error}")
    STAMP.write_text(f"{digest} {extras}")


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 (this is the check for older ones)
        sys.exit("mmf-teach needs Python 3.11 or newer. This is " + sys.version.split()[0] + ".")
    testing = arguments[:1] == ["test"]
    install("[test,lint]" if testing else "")
    command = ["pytest", *arguments[1:]] if testing else ["mmf_teach", *arguments]
    child = subprocess.Popen([str(PYTHON), "-m", *command], cwd=ROOT if testing else None)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the child's to answer
    return child.wait()


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
