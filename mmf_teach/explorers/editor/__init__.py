"""Draw, load and save a network, and watch its two values."""

from .widget import Editor as editor

__all__ = ["editor"]
