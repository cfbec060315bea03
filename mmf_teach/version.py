"""The version. run.py and the wheel's builder read this file, so it imports nothing of ours."""

import hashlib
from pathlib import Path

RELEASE = "0.2.0"


def full_version() -> str:
    """The release's number and a digest of its code and lessons, such as 0.2.0+3fa9c01e.

    Two releases differ in the digest even if nobody raised the number. The same files give the
    same digest in a checkout, a wheel or a downloaded archive, and on every system.
    """
    package = Path(__file__).parent
    in_wheel = package / "course" / "notebooks"
    notebooks = in_wheel if in_wheel.is_dir() else package.parent / "notebooks"
    digest = hashlib.sha256()
    for folder in (package, notebooks):
        for name, path in sorted(_shipped_files(folder).items()):
            if not name.startswith("course/notebooks/"):
                content = path.read_bytes().replace(b"\r\n", b"\n")  # as Git gives it on Windows
                digest.update(name.encode(errors="replace") + b"\0" + content + b"\0")
    return f"{RELEASE}+{digest.hexdigest()[:8]}"


def _shipped_files(folder: Path) -> dict[str, Path]:
    """The files under a folder, by their relative names, without caches and hidden files."""
    return {
        name.as_posix(): folder / name
        for name in (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
        if not any(part.startswith((".", "__pycache__")) for part in name.parts)
    }
