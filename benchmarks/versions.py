"""Fresh clones of this repository, so that an older commit can be timed beside the present one."""

import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).parents[1]


def clone(commit: str, folder: Path) -> Path:
    subprocess.run(["git", "clone", "--quiet", "--no-checkout", ROOT, folder], check=True)
    subprocess.run(["git", "-C", folder, "checkout", "--quiet", short_name(commit)], check=True)
    return folder


def short_name(commit: str) -> str:
    command = ["git", "-C", str(ROOT), "rev-parse", "--short", commit]
    return subprocess.check_output(command, text=True).strip()


def load() -> str:
    """The mean number of runnable processes over the last minute, our own included."""
    return f"{os.getloadavg()[0]:.1f}" if hasattr(os, "getloadavg") else "unknown"
