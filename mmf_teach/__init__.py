"""The minimum maximal flow problem: how badly can a network jam?

>>> import mmf_teach as mmf
>>> mmf.descend(mmf.examples.example_4_1(), epsilon=1).value
8.0
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from . import examples as examples
    from .algorithms.descent import descend as descend
    from .algorithms.exact import max_flow as max_flow
    from .algorithms.exact import solve as solve
    from .algorithms.generator import random_network as random_network
    from .algorithms.routes import flow_along as flow_along
    from .course.exercises import check as check
    from .errors import InputError as InputError
    from .errors import PrecisionError as PrecisionError
    from .formats import read_network as read_network
    from .formats import write_network as write_network
    from .model.certificate import certify as certify
    from .model.network import Network as Network
    from .model.polygon import Polygon as Polygon
    from .programs.linear import Q as Q
    from .programs.linear import r as r
    from .programs.penalty import P as P
    from .programs.penalty import penalty_curve as penalty_curve

# Names load on first use: cvxpy takes a second to import, and `--help` should not wait for it.
_MODULES = ("examples",)
_HOMES = {
    "InputError": "errors",
    "Network": "model.network",
    "P": "programs.penalty",
    "Polygon": "model.polygon",
    "PrecisionError": "errors",
    "Q": "programs.linear",
    "certify": "model.certificate",
    "check": "course.exercises",
    "descend": "algorithms.descent",
    "flow_along": "algorithms.routes",
    "max_flow": "algorithms.exact",
    "penalty_curve": "programs.penalty",
    "r": "programs.linear",
    "random_network": "algorithms.generator",
    "read_network": "formats",
    "solve": "algorithms.exact",
    "write_network": "formats",
}
__all__ = [*_MODULES, *_HOMES]


def __getattr__(name: str) -> Any:
    if name in _MODULES:
        return import_module(f".{name}", __name__)
    if name in _HOMES:
        return getattr(import_module(f".{_HOMES[name]}", __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
