"""Markdown that Jupyter shows must reach the wall and the site."""

from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_markdown_cell, new_notebook

from mmf_teach.classroom.cells import Typesetter, lessons_in


@pytest.mark.parametrize(
    ("source", "wanted"),
    [
        (r"$\newcommand{\R}{\mathbb{Q}}$ and $\R$", "ℚ"),
        (r"$\newcommand\f[1]{g#1} \newcommand{\f}[1]{h#1} \f y$", "<mi>h</mi><mi>y</mi>"),
        (r"$\DeclareMathOperator{\val}{value}$ $\val x$", "<mi>value</mi>"),
        (r"$$a = b \tag{3}$$", "(3)"),
        (r"\begin{equation}a \label{k}\end{equation} by $\eqref{k}$", '"#k">(1)'),
        (r"\begin{eqnarray}a &=& b\end{eqnarray}", "<mtable"),
        ('<div class="note">If $x < 1$, <code>$y$</code></div>', "</span>, <code>$y$</code>"),
        ("| a | b |\n|---|---|\n| $|x|$ | 7 |", "<td>7</td>"),
    ],
)
def test_what_jupyter_forgives(source, wanted):
    typesetter = Typesetter(Path("mine.ipynb"), str)
    assert wanted in typesetter.cell_html(new_markdown_cell(source), 1)
    assert typesetter.problems == []


def test_lessons_come_in_the_order_of_their_numbers(tmp_path):
    for name in ("Week 10", "week 2b", "Week 2"):
        cells = [new_markdown_cell(f"# *{name}*: $x^*$")]
        nbformat.write(new_notebook(cells=cells), tmp_path / f"{name}.ipynb")
    titles = [lesson.title for lesson in lessons_in(tmp_path)]
    assert titles == ["Week 2: x*", "week 2b: x*", "Week 10: x*"]
