"""Homework: a network and five questions for each student, their key, and the marking."""

from .folder import write_homework
from .gradebook import mark_answers

__all__ = ["mark_answers", "write_homework"]
