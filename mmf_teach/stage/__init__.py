"""The mechanism behind every explorer. Here are the names that an explorer is written with."""

from .scene import Scene, Text
from .view import Control, State, ValuesByLabel, View, steps
from .widget import Explorer

__all__ = ["Control", "Explorer", "Scene", "State", "Text", "ValuesByLabel", "View", "steps"]
