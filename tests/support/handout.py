"""The class's git repository, made by the recipe in docs/teaching.md."""

import os
import re
import subprocess
import sys
from pathlib import Path

import nbformat

ROOT = Path(__file__).parents[2]
PATH = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
TEACHER = {
    f"GIT_{role}_{part}": "teacher"
    for role in ("AUTHOR", "COMMITTER")
    for part in ("NAME", "EMAIL")
}


def recipe(start):
    """The block of code in docs/teaching.md that starts so."""
    text = (ROOT / "docs/teaching.md").read_text("utf-8")
    return re.search(rf"```\w+\n({re.escape(start)}.*?)\n```", text, re.DOTALL)[1]


def shell(commands, folder):
    env = os.environ | TEACHER | {"PATH": PATH}
    subprocess.run(["sh", "-ec", commands], cwd=folder, env=env, check=True)


def make_repository(parent):
    shell(recipe("mmf-teach copy course"), parent)
    return parent / "course"


def publish(repository):
    shell("git add --all; git commit --message Update", repository)


def add_text(lesson, text):
    notebook = nbformat.read(lesson, 4)
    notebook.cells[0].source += f"\n\n{text}"
    nbformat.write(notebook, lesson)
