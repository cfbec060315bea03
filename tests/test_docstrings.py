"""`mmf.solve?` is a notebook user's manual, so each public callable has a numpydoc docstring.

pytest runs the examples in them, as doctests.
"""

import doctest
import inspect
import re
from importlib import import_module

import pytest

from mmf_teach import Network, Polygon

MODULES = [
    "mmf_teach",
    "mmf_teach.authoring",
    "mmf_teach.examples",
    "mmf_teach.explore",
    "mmf_teach.methods",
]
METHODS = {
    Network: "from_arcs from_networkx from_matrix to_networkx value check is_maximal "
    "broken_assumptions",
    Polygon: "value contains check is_maximal",
}
HEADING = re.compile(r"^(\w[\w ]*)\n-{3,}$", re.MULTILINE)
ENTRY = re.compile(r"^(\S.*)\n    \S", re.MULTILINE)  # a line, with its description indented below


def public_names(module):
    """Its `__all__`, or else what it defines."""
    own = [name for name, thing in vars(module).items() if inspect.getmodule(thing) is module]
    return getattr(module, "__all__", [name for name in own if not name.startswith("_")])


def public_callables():
    owners = {module: public_names(module) for module in map(import_module, MODULES)}
    owners |= {owner: names.split() for owner, names in METHODS.items()}
    for owner, names in owners.items():
        for name in names:
            path = f"{owner.__name__}.{name}"
            if callable(thing := getattr(owner, name)):
                yield pytest.param(thing, id=path)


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
