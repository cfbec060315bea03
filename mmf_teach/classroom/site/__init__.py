"""The course as static HTML, which needs no kernel and makes no outside request."""

from .build import build_site

__all__ = ["build_site"]
