"""A notebook's cells as HTML: mathematics as MathML, and explorers as their precomputed states."""

import json
import re
from html import escape
from typing import Any

from latex2mathml.converter import convert
from mistune import HTMLRenderer
from nbconvert.filters.markdown_mistune import MarkdownWithMath
from nbformat import NotebookNode
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from ...stage.site import QUESTION_TYPE, SITE_TYPE

LIVE = (
    "To get it live, run <code>python3 run.py</code> in the course's folder, and open this lesson."
)


def page_name(notebook_stem: str) -> str:
    return "index.html" if notebook_stem.startswith("00") else f"{notebook_stem}.html"


def cell_html(cell: NotebookNode) -> str:
    if "exercise" in cell.metadata.get("tags", []):
        note = '<p class="note">The live notebook checks your answer. Here, use the solution.</p>'
        return code_html(cell.source) + note
    if cell.metadata.get("slideshow", {}).get("slide_type") == "skip":  # how to use JupyterLab
        return ""
    if cell.cell_type == "markdown":
        return markdown_html(cell.source)
    folded = cell.metadata.get("jupyter", {}).get("source_hidden")
    shown = "show-code" in cell.metadata.get("tags", []) or not (cell.outputs or folded)
    code = code_html(cell.source) if shown else ""
    return code + "".join(map(_output, cell.outputs))


def markdown_html(source: str) -> str:
    return _scrollable(MarkdownWithMath(_Renderer(escape=False)).render(source))


class _Renderer(HTMLRenderer):
    def inline_math(self, body: str) -> str:
        return convert(body)

    def block_math(self, body: str) -> str:
        return f'<span class="wide" tabindex="0">{convert(body, display="block")}</span>'

    def block_code(self, code: str, info: str | None = None) -> str:
        return code_html(code)

    def link(self, text: str, url: str, title: str | None = None) -> str:
        return super().link(text, re.sub(r"(.*)\.ipynb$", lambda m: page_name(m[1]), url), title)


def code_html(source: str) -> str:
    return str(highlight(source, PythonLexer(), HtmlFormatter(cssclass="code")))


def _scrollable(html: str) -> str:
    opened = html.replace("<table>", '<div class="wide" tabindex="0"><table>')
    return opened.replace("</table>", "</table></div>")


def _output(output: NotebookNode) -> str:
    data = output.get("data", {"text/plain": output.get("text", "")})
    if SITE_TYPE in data:
        return _explorer(data[SITE_TYPE])
    if QUESTION_TYPE in data:
        return _prediction(**data[QUESTION_TYPE])
    if "text/latex" in data:  # IPython's Code, whose own HTML brings colours of its own
        return code_html(data["text/plain"])
    if "text/html" in data:
        return _scrollable(data["text/html"])
    text = data["text/plain"].rstrip()
    return f'<pre class="output">{escape(text)}</pre>' if text else ""


def _json_script(data: dict[str, Any]) -> str:
    text = json.dumps(data).replace("<", "\\u003c")
    return f'<script type="application/json">{text}</script>'


def _prediction(question: dict[str, Any], pictures: list[dict[str, Any]]) -> str:
    """It waits from the start, or the answer would show while the scripts load."""
    return (
        f'<div class="mmf-prediction">{"".join(map(_explorer, pictures))}'
        f'<div class="mmf-question mmf-waiting">{_json_script(question)}'
        f"<noscript><b>Predict:</b> {escape(question['text'])}</noscript></div></div>"
    )


def _explorer(view: dict[str, Any]) -> str:
    if view.get("needs_kernel"):
        above = f'<p class="note">This is a picture of an explorer that needs Python. {LIVE}</p>'
    else:
        above = f'<p class="mmf-hint">{view["hint"]}</p>' if view["hint"] else ""
    if view["lacks"]:
        above += f'<p class="note">{view["lacks"]} needs Python. {LIVE}</p>'
    return (
        f'<div class="mmf-explorer">{above}{_json_script(view)}'
        "<noscript>This figure needs JavaScript.</noscript></div>"
    )
