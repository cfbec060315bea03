"""Checks for the exercises. Each judges an answer by its mathematics, so any right one passes."""

from . import algorithm, corners, cuts, flows, prices, programs, roads, theorems
from .judging import Feedback, check

__all__ = [
    "Feedback",
    "algorithm",
    "check",
    "corners",
    "cuts",
    "flows",
    "prices",
    "programs",
    "roads",
    "theorems",
]
