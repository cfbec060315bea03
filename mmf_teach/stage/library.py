"""plotly.js, sent once for each kernel. A FigureWidget would send 5 MB for each figure."""

import gzip
from functools import cache
from importlib.resources import files

import ipywidgets as widgets


def plotly_script() -> bytes:
    return (files("plotly") / "package_data/plotly.min.js").read_bytes()


def library() -> widgets.Image:
    if _carrier().comm is None:  # as after Widget.close_all()
        _carrier.cache_clear()
    return _carrier()


@cache
def _carrier() -> widgets.Image:
    """Never displayed: it is simply the core widget that holds bytes."""
    return widgets.Image(value=gzip.compress(plotly_script(), compresslevel=4))
