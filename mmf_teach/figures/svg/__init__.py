"""Figures as SVG, drawn as plotly draws them but with no browser: for print, and for saving."""

from .figure import to_svg

__all__ = ["to_svg"]
