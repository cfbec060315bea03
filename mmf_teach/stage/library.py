"""plotly.js and the other scripts of a page, sent once for each kernel.

A FigureWidget would send 5 MB for each figure.
"""

import gzip
from collections.abc import Callable
from functools import cache

import ipywidgets as widgets
from plotly.offline import get_plotlyjs

from .lifetime import is_unattended

# Each gives the text of a script. The course adds its glossary's, of which the stage knows nothing.
SCRIPTS: list[Callable[[], str]] = [get_plotlyjs]


def library() -> widgets.Image:
    is_empty = is_unattended()
    if _carrier(is_empty).comm is None:  # as after Widget.close_all()
        _carrier.cache_clear()
    return _carrier(is_empty)


@cache
def _carrier(is_empty: bool) -> widgets.Image:
    """Never displayed: Image is simply the standard widget that holds bytes."""
    text = "" if is_empty else "\n;".join(script() for script in SCRIPTS)
    return widgets.Image(value=gzip.compress(text.encode(), compresslevel=4))
