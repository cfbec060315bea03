"""JupyterLab's export of a lesson as HTML, with no raw tags in it.

The export is sanitised by default, and nbconvert's sanitiser prints even <p> and <h1> as text.
"""

import re
import secrets
from typing import Any

from jinja2 import pass_context
from nbconvert.filters.strings import clean_html as sanitise

PLAIN_TAGS = "p|h[1-6]|br|hr|sub|sup|details|summary|thead|tbody|th"
PLAIN_TAG = re.compile(rf"<(/?(?:{PLAIN_TAGS}))(?:[\s/][^<>]*)?>")


@pass_context
def clean_html(context: Any, html: object) -> str:
    """nbconvert's filter of this name. In a lesson, plain tags pass it without their attributes."""
    cells = getattr(context.get("nb"), "cells", ())
    if not isinstance(html, str) or not any("mmf_teach" in cell.source for cell in cells):
        return sanitise(html)
    mark = secrets.token_hex(8)  # so that no text of the notebook can become a tag
    cleaned = sanitise(PLAIN_TAG.sub(rf"<span>{mark}\1;</span>", html))
    return re.sub(rf"<span>{mark}(/?\w+);</span>", r"<\1>", cleaned)
