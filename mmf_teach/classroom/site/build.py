"""Run the notebooks, and write a page for each."""

import os
import tempfile
from html import escape
from pathlib import Path

import nbformat
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbformat import NotebookNode

from ...course.copies import notebooks_folder
from ...errors import InputError
from ...formats import write_atomically
from ...progress import ProgressLine
from ...stage.library import plotly_script
from ...stage.scripts import FOLDER, page_script
from ...stage.site import SITE_VARIABLE
from .cells import cell_html, page_name

MARKER = ".mmf-teach-site"
PAGE = """<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title} · Minimum maximal flow</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="site.css">
{scripts}
</head>
<body>
<nav aria-label="Lessons"><details><summary>Minimum maximal flow: all lessons</summary>
<ul>{contents}</ul></details></nav>
<main>
{body}
</main>
<nav aria-label="Previous and next" class="turn">{turn}</nav>
</body>
</html>
"""
SCRIPTS = '<script defer src="plotly.min.js"></script><script defer src="site.js"></script>'


def build_site(out: Path) -> Path:
    """Build into a new or empty folder, or over an earlier build. Nothing is ever deleted."""
    if out.exists() and not (out / MARKER).exists() and (not out.is_dir() or any(out.iterdir())):
        raise InputError(f"{out} holds something that is not this site. Choose another folder.")
    try:
        out.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"Cannot make {out}: {error.strerror}.") from None
    write_atomically(out / MARKER, "mmf-teach site may write to this folder again.\n")

    paths = sorted(notebooks_folder().glob("*.ipynb"))
    notebooks = {page_name(path.stem): nbformat.read(path, 4) for path in paths}
    titles = {
        name: nb.cells[0].source.splitlines()[0].lstrip("# ") for name, nb in notebooks.items()
    }
    with ProgressLine() as line:
        for name, notebook in notebooks.items():
            line.update(f"Building {titles[name]}")
            write_atomically(out / name, _page(name, _executed(notebook), titles))
    own = Path(__file__).parent
    styles = FOLDER / "stage.css", FOLDER / "question.css", own / "site.css"
    for name, text in {
        "plotly.min.js": plotly_script().decode(),
        "site.js": page_script(own / "site.js"),
        "site.css": "".join(path.read_text("utf-8") for path in styles),
    }.items():
        write_atomically(out / name, text)
    return out / "index.html"


def _executed(notebook: NotebookNode) -> NotebookNode:
    if any(cell.cell_type == "code" for cell in notebook.cells):
        # With no kernel folders, "python3" is this interpreter and not one the user registered.
        manager = AsyncKernelManager(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
        with tempfile.TemporaryDirectory() as folder:
            client = NotebookClient(
                notebook, manager, iopub_timeout=120, raise_on_iopub_timeout=True
            )
            client.execute(cwd=folder, env=os.environ | {SITE_VARIABLE: "1"}, cleanup_kc=True)
    return notebook


def _page(name: str, notebook: NotebookNode, titles: dict[str, str]) -> str:
    def link(target: str, before: str = "", after: str = "") -> str:
        current = ' aria-current="page"' * (target == name)
        return f'<a href="{target}"{current}>{before}{escape(titles[target])}{after}</a>'

    names = list(titles)
    here = names.index(name)
    turn = [link(target, before="← ") for target in names[:here][-1:]]
    turn += [link(target, after=" →") for target in names[here + 1 :][:1]]
    body = "\n".join(map(cell_html, notebook.cells))
    return PAGE.format(
        title=escape(titles[name]),
        scripts=SCRIPTS * ("mmf-explorer" in body),
        contents="".join(f"<li>{link(target)}</li>" for target in names),
        body=body,
        turn="".join(turn),
    )
