"""What every benchmark prints: the machine it ran on, and tables in Markdown."""

import os
import platform
from collections.abc import Sequence
from importlib.metadata import version


def describe(*packages: str) -> None:
    versions = ", ".join(f"{package} {version(package)}" for package in packages)
    print(
        f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, "
        f"Python {platform.python_version()}, {versions}"
    )


def header(*cells: str) -> None:
    print()
    row(cells)
    row(["---"] * len(cells))


def row(cells: Sequence[object]) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
