"""A notebook's function, held to the values that its variables have now.

A check or a scene runs long after its cell did. If a later cell used one of its variables again,
the notebook would judge and draw by the new value, and the site by the old one.
"""

from types import FunctionType
from typing import Any


class _Snapshot(dict[str, Any]):
    def __init__(self, notebook: dict[str, Any]) -> None:
        self._notebook = notebook
        super().__init__(notebook)
        self.update({name: self.adopt(value) for name, value in notebook.items()})

    def __missing__(self, name: str) -> Any:
        """A name that a later cell defines for the first time."""
        return self._notebook[name]

    def adopt(self, thing: Any) -> Any:
        """A function of the notebook, reading its variables from here. Other things pass."""
        if type(thing) is not FunctionType or thing.__globals__ is not self._notebook:
            return thing
        copy = FunctionType(thing.__code__, self, None, thing.__defaults__, thing.__closure__)
        copy.__kwdefaults__ = thing.__kwdefaults__
        return copy


def with_present_values(function: Any) -> Any:
    if type(function) is not FunctionType or function.__module__ != "__main__":
        return function
    if isinstance(function.__globals__, _Snapshot):
        return function
    return _Snapshot(function.__globals__).adopt(function)
