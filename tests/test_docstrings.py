"""`mmf.solve?` is a notebook user's manual, so each public callable has a numpydoc docstring.

pytest runs the examples in them, as doctests.
"""

import doctest
import inspect
import re
from importlib import import_module

import pytest

MODULES = [
    "mmf_teach.methods",
]
HEADING = re.compile(r"^(\w[\w ]*)\n-{3,}$", re.MULTILINE)
ENTRY = re.compile(r"^(\S.*)\n    \S", re.MULTILINE)  # a line, with its description indented below


def public_callables():
    for module in map(import_module, MODULES):
        for name in module.__all__:
            if callable(thing := getattr(module, name)):
                yield pytest.param(thing, id=f"{module.__name__}.{name}")


def sections(thing):
    """The text under each heading. The summary is under the empty heading."""
    parts = ["", *HEADING.split(inspect.cleandoc(thing.__doc__ or ""))]
    return dict(zip(parts[::2], parts[1::2], strict=True))


def described(section):
    """The names in entries such as `source, sink : node` and `*nets : Network`."""
    entries = (entry.partition(" : ")[0] for entry in ENTRY.findall(section))
    return [name.lstrip("*") for entry in entries for name in entry.split(", ")]


def parameters(thing):
    if inspect.isclass(thing) and issubclass(thing, Exception):
        return []
    names = inspect.signature(thing).parameters
    return [name for name in names if name != "self" and not name.startswith("_")]


@pytest.mark.parametrize("thing", list(public_callables()))
def test_the_docstring_is_complete(thing):
    found = sections(thing)
    assert found[""].strip(), "no summary"
    assert sorted(described(found.get("Parameters", ""))) == sorted(parameters(thing))
    if not inspect.isclass(thing) and inspect.signature(thing).return_annotation is not None:
        assert described(found.get("Returns", "")), "no Returns"
    if parameters(thing):
        assert described(found.get("Raises", "")), "no Raises"
    assert doctest.DocTestParser().get_examples(found.get("Examples", "")), "no Examples"
