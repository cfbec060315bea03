"""plotly.js, sent once for each kernel. A FigureWidget would send 5 MB for each figure."""

import gzip
from functools import cache

import ipywidgets as widgets
from plotly.offline import get_plotlyjs


def library() -> widgets.Image:
    if _carrier().comm is None:  # as after Widget.close_all()
        _carrier.cache_clear()
    return _carrier()


@cache
def _carrier() -> widgets.Image:
    """Never displayed: Image is simply the standard widget that holds bytes."""
    return widgets.Image(value=gzip.compress(get_plotlyjs().encode(), compresslevel=4))
