"""The minimum maximal flow problem: how badly can a network jam?

>>> import mmf_teach as mmf
>>> mmf.descend(mmf.examples.example_4_1(), epsilon=1).value
8.0
"""

import ast
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from . import authoring as authoring
    from . import examples as examples
    from . import methods as methods
    from .analysis.generator import random_network as random_network
    from .analysis.spelling import flow_along as flow_along
    from .course.asking import check as check
    from .course.asking import exercise as exercise
    from .course.asking import predict as predict
    from .errors import InputError as InputError
    from .errors import PrecisionError as PrecisionError
    from .errors import UnprovenError as UnprovenError
    from .formats import read_network as read_network
    from .formats import write_network as write_network
    from .methods.descent import descend as descend
    from .model.certificate import certify as certify
    from .model.network import Network as Network
    from .model.polygon import Polygon as Polygon
    from .programs.linear import Q as Q
    from .programs.linear import r as r
    from .programs.penalty import P as P
    from .programs.penalty import penalty_curve as penalty_curve
    from .solver import max_flow as max_flow
    from .solver import optimum as optimum
    from .solver import solve as solve

# Names load on first use: cvxpy takes a second to import, and `--help` should not wait for it.
# The imports above never run, but they are read here for the module that holds each name.
_HOMES = {
    name.name: line.module
    for line in ast.walk(ast.parse(Path(__file__).read_text("utf-8")))
    if isinstance(line, ast.ImportFrom) and line.level
    for name in line.names
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name == "__version__":
        return import_module(".version", __name__).full_version()
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    module = import_module(f".{_HOMES[name] or name}", __name__)
    return getattr(module, name) if _HOMES[name] else module


def __dir__() -> list[str]:
    return __all__
