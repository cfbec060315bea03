"""Set up the course and run it. Needs only Python, from 3.11 to 3.14.

python3 run.py                open the course in JupyterLab
python3 run.py test           run the tests; further arguments go to pytest
python3 run.py test --quick   run only the quickest
python3 run.py COMMAND        any mmf-teach command; try --help
"""

from __future__ import annotations  # so that an old Python gets as far as being told

import ast
import hashlib
import importlib.util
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
UV = "uv==0.13.15"
PIP = "pip==26.3.1"  # for a student's `%pip install`
# Building a solver from its source takes compilers, and fails after many minutes without them.
# The paths are relative, since uv would split one at a space.
PINNED_WHEELS = ["--only-binary=:all:", "-c", "binder/pins.txt"]
# uv does not read pip's settings. Variables, unlike options, hide a password from other users.
UV_VARIABLES = {
    "index-url": ["UV_INDEX_URL"],
    "extra-index-url": ["UV_EXTRA_INDEX_URL"],
    "trusted-host": ["UV_INSECURE_HOST"],
    "proxy": ["HTTPS_PROXY", "HTTP_PROXY"],
    "cert": ["SSL_CERT_FILE"],
    "client-cert": ["SSL_CLIENT_CERT"],
}
FIRST_IMPORTS = "import ipykernel.kernelapp, mmf_teach.explore"
FAILURES = (OSError, subprocess.CalledProcessError)
STDERR = 2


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


def install(folder: Path, extras: str) -> bool:
    """Install at the pinned versions, unless that is already done. Says whether it had to."""
    copied = sorted((ROOT / "jupyter-config").rglob("*.js*"))  # the rest of the checkout is linked
    inputs = b"".join(file.read_bytes() for file in [PINS, ROOT / "pyproject.toml", *copied])
    digest = hashlib.sha256(inputs + os.fsencode(ROOT) + sys.version.encode()).hexdigest()
    done = stamp_of(folder) if python_in(folder).exists() else []
    is_new = done[:1] != [digest]
    if not is_new and (not extras or extras in done):
        return False
    say(f"Installing into {folder.name}. This is needed only once.")
    try:
        if is_new:
            create(folder)
        try:
            install_with_uv(folder, extras)
        except FAILURES:
            say("uv did not succeed, so pip takes over. That takes a minute or two.")
            if is_new:
                create(folder)  # pip would take a half-written package for a whole one
            call([*own_pip(folder), "install", *PINNED_WHEELS, "-e", "." + extras])
    except FAILURES as error:
        sys.exit(f"The installation failed, for the reason above or here: {error}{advice()}")
    except KeyboardInterrupt:
        sys.exit("Interrupted. The next run will finish the installation.")
    finally:
        mend_link(folder)
    (folder / STAMP).write_text(f"{digest} {extras}")
    say("Installed. Starting...")
    return True


def install_with_uv(folder: Path, extras: str) -> None:
    """uv takes seconds where pip takes a minute. It gets packages from wherever pip would."""
    python = python_in(folder)
    pip = (
        [sys.executable, "-P", "-m", "pip"] if importlib.util.find_spec("pip") else own_pip(folder)
    )
    uv = shutil.which("uv", path=python.parent) or shutil.which("uv")
    if uv is None:
        say("Fetching uv, a fast installer...")
        call([*pip, "--python", str(python), "install", "--only-binary=:all:", UV])
        uv = str(python.with_stem("uv"))
    settings = settings_of(pip)
    command = [uv, "pip", "install", "--python", str(python), *uv_options(settings)]
    command += ["--no-binary=mmf-teach", "--reinstall-package=mmf-teach"]
    say("Fetching the packages...")
    call([*command, *PINNED_WHEELS, "-e", "." + extras, PIP], uv_variables(settings))


def own_pip(folder: Path) -> list[str]:
    """The command of the environment's pip, which is put there if need be."""
    python = [str(python_in(folder)), "-P", "-m"]
    call([*python, "ensurepip", "--default-pip"])
    return [*python, "pip"]


def settings_of(pip: list[str]) -> dict[str, str]:
    """What `pip install` would take from pip's configuration files and variables."""
    listing = subprocess.run(
        [*pip, "config", "list"],
        env=os.environ | {"PYTHONIOENCODING": "utf-8"},
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=True,
    ).stdout
    return {
        name: ast.literal_eval(value)
        for section in ("global", "install", ":env:")  # each overrides those before it
        for name, value in re.findall(rf"""(?m)^{section}\.([\w-]+)=(['"].*)$""", listing)
    }


def uv_options(settings: dict[str, str]) -> list[str]:
    options = ["--index-strategy=unsafe-best-match"]  # as pip does: a version from any index
    for name in ("find-links", "constraint"):
        options += [f"--{name}={place}" for place in settings.get(name, "").split()]
    if settings.get("no-index", "").lower() in ("1", "y", "yes", "t", "true", "on"):
        options.append("--no-index")
    # Compiling every module takes longer than all the rest, so Python is left to compile those
    # that it imports. But that must not happen anew at each start.
    if os.environ.get("PYTHONDONTWRITEBYTECODE"):
        options.append("--compile-bytecode")
    return options


def uv_variables(settings: dict[str, str]) -> dict[str, str]:
    variables = {"UV_SYSTEM_CERTS": "1"}  # a campus may sign its proxy's certificates itself
    if os.name == "nt":
        variables["UV_LINK_MODE"] = "copy"  # a folder in OneDrive takes no hard links
    for name, targets in UV_VARIABLES.items():
        if value := settings.get(name, "").strip():
            variables |= dict.fromkeys(targets, value.replace("\n", " "))
    own_choices = {name: value for name, value in os.environ.items() if name.startswith("UV_")}
    return variables | own_choices


def call(command: list[str], variables: dict[str, str] | None = None) -> None:
    """An installer shows its own progress, on standard error: the output may be a command's."""
    env = os.environ | {"PIP_DISABLE_PIP_VERSION_CHECK": "1"} | (variables or {})
    subprocess.run(command, cwd=ROOT, env=env, stdout=STDERR, check=True)


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def create(folder: Path) -> None:
    """An empty environment. The stamp stays, so that a half-made one is still known as ours."""
    folder.mkdir(exist_ok=True)
    (folder / STAMP).write_text(UNFINISHED)
    for path in folder.iterdir():
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        elif path.name != STAMP:
            path.unlink()
    venv.create(folder, symlinks=os.name != "nt")


def mend_link(folder: Path) -> None:
    """An installer links to this checkout by its full path, in UTF-8.

    Python before 3.13 reads that link in the local code page. A relative path is plain ASCII.
    """
    paths = {"base": str(folder), "platbase": str(folder)}
    for link in Path(sysconfig.get_path("purelib", "venv", paths)).glob("*mmf_teach*.pth"):
        link.unlink()  # it may be a hard link into uv's cache
        link.write_text(os.path.relpath(ROOT, link.parent), "ascii")


def advice() -> str:
    """What to do where Python lacks a part, or some package does not come ready built."""
    if not importlib.util.find_spec("ensurepip"):
        return "\nThis Python lacks ensurepip. On Debian or Ubuntu, install python3-venv."
    if sys.version_info[:2] > NEWEST:
        return "\nThis Python is newer than the packages. Use Python {}.{}.".format(*NEWEST)
    if sysconfig.get_platform() in ("win-arm64", "win32"):
        return "\ncvxpy is not built for this kind of Python. Install Python for x86-64 Windows."
    return "\ndocs/commands.md lists the systems for which every package comes ready built."


def starts_a_kernel(arguments: list[str]) -> bool:
    command = arguments[0] if arguments else "open"
    return command in ("open", "lecture") or (command.startswith("--") and command != "--help")


def compile_ahead(folder: Path) -> None:
    """Compile what the first kernel will import, while the server and the browser start."""
    command = [str(python_in(folder)), "-P", "-c", FIRST_IMPORTS]
    subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)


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
    is_first_run = install(folder, "[test,lint]" if testing else "")
    if is_first_run and starts_a_kernel(arguments):
        compile_ahead(folder)
    command = [*PYTEST, *arguments[1:]] if testing else ["mmf_teach", *arguments]
    # Without -P, a student's random.py in the current folder would replace Python's own.
    python = [str(python_in(folder)), "-P", "-m"]
    child = subprocess.Popen([*python, *command], cwd=ROOT if testing else None)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the child's to answer
    return child.wait()


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
