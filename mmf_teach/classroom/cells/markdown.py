"""Jupyter's Markdown as HTML that needs nothing from outside: MathML, and pictures within."""

import mimetypes
import re
from base64 import b64encode
from collections.abc import Callable
from html import escape, unescape
from pathlib import Path
from textwrap import shorten
from urllib.parse import unquote, urlparse

from math_core import LatexError, LatexToMathML
from mistune import HTMLRenderer
from nbconvert.filters.markdown_mistune import MarkdownWithMath
from nbformat import NotebookNode
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

from ...formats.words import quoted
from .latex import as_jupyter_reads, without_bars_in_tables

# In most fonts these marks are raised already, and would float as superscripts.
RAISED = re.compile(r"<mo>([′″‴]+)</mo></(msup|msubsup)>")
IN_NOTEBOOK = re.compile(r' ?<span class="in-notebook">.*?</span>', re.DOTALL)
MATH_IN_HTML = re.compile(  # what it matches first is passed over
    r"(?s)<(code|pre|script|style)\b.*?</\1>|<[a-z!][^>]*>"
    r"|\$\$(?P<block>.+?)\$\$|\$(?P<inline>[^$]+)\$"
)
IMAGE = re.compile(r"""(<img\b[^>]*?\bsrc=)(["'])(.*?)\2""")


class Typesetter(HTMLRenderer):
    """For one notebook, whose cells share their macros. `problems` names each cell at fault."""

    def __init__(self, path: Path, address_of: Callable[[str], str]) -> None:
        """`address_of` turns a link to a notebook into the address of its page."""
        super().__init__(escape=False, allow_harmful_protocols=True)
        self.problems: list[str] = []
        self._path = path
        self._address_of = address_of
        self._place = 0
        self._mathml = LatexToMathML(
            global_group=True, fancy_error=False, allow_unreliable_rendering=True
        )

    def cell_html(self, cell: NotebookNode, place: int) -> str:
        """`place` counts from 1."""
        self._place = place
        source = without_bars_in_tables(IN_NOTEBOOK.sub("", cell.source))
        html = MarkdownWithMath(self).render(source)
        within = IMAGE.sub(lambda img: f'{img[1]}"{self._source(img[3], cell)}"', html)
        return f"<!--text-->{scrollable(within)}<!--/text-->"  # where the glossary looks for terms

    def inline_math(self, body: str) -> str:
        # A browser's translator would take the letters for words.
        return f'<span translate="no">{self._formula(body, is_block=False)}</span>'

    def block_math(self, body: str) -> str:
        formula = self._formula(body, is_block=True)
        return f'<span class="wide" tabindex="0" translate="no">{formula}</span>'

    def codespan(self, text: str) -> str:
        return super().codespan(text).replace("<code", '<code translate="no"', 1)

    def latex_environment(self, name: str, body: str) -> str:
        return self.block_math(rf"\begin{{{name}}}{body}\end{{{name}}}")

    def block_html(self, html: str) -> str:
        def typeset(found: re.Match[str]) -> str:
            if found["block"]:
                return self.block_math(unescape(found["block"]))
            return self.inline_math(unescape(found["inline"])) if found["inline"] else found[0]

        return MATH_IN_HTML.sub(typeset, html) + "\n"

    def block_code(self, code: str, info: str | None = None) -> str:
        return code_html(code)

    def link(self, text: str, url: str, title: str | None = None) -> str:
        if (found := re.fullmatch(r"([^:]*\.ipynb)(#.*)?", url)) is not None:
            anchor = found[2] or ""  # Jupyter's anchors for headings are not ours
            url = self._address_of(unquote(found[1])) + (anchor if "#term-" in anchor else "")
        return super().link(text, url, title)

    def _formula(self, latex: str, is_block: bool) -> str:
        try:
            mathml = self._mathml.convert_with_global_state(
                as_jupyter_reads(latex), displaystyle=is_block
            )
        except LatexError as error:
            short = shorten(latex, 60, placeholder="…")
            self._report(f"the formula ${short}$ cannot be set: {error}")
            return f'<code class="fault">{escape(latex)}</code>'
        return RAISED.sub(r'<mo class="prime">\1</mo></\2>', mathml)

    def _source(self, written: str, cell: NotebookNode) -> str:
        name = unquote(unescape(written))
        if name.startswith("attachment:"):
            for kind, data in cell.get("attachments", {}).get(name.partition(":")[2], {}).items():
                content = "".join(data)
                is_markup = content.lstrip().startswith("<")
                return (
                    data_address(kind, content.encode())
                    if is_markup
                    else f"data:{escape(kind)};base64,{escape(content)}"
                )
        elif urlparse(name).scheme:
            return written
        elif (file := self._path.parent / name).is_file():
            return data_address(mimetypes.guess_type(name)[0] or "image/png", file.read_bytes())
        self._report(f"the picture {quoted(name)} is missing.")
        return "data:,"

    def _report(self, problem: str) -> None:
        self.problems.append(f"{self._path.name}, cell {self._place}: {problem}")


def data_address(kind: str, content: bytes) -> str:
    return f"data:{escape(kind)};base64,{b64encode(content).decode()}"


def code_html(source: str) -> str:
    html = str(highlight(source, PythonLexer(), HtmlFormatter(cssclass="code")))
    return html.replace("<pre", '<pre translate="no"', 1)


def scrollable(html: str) -> str:
    opened = re.sub(r"<table\b", r'<div class="wide" tabindex="0">\g<0>', html)
    return opened.replace("</table>", "</table></div>")
