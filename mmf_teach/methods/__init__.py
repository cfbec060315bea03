"""The methods that the course teaches, a short file each. Each returns a trace.

`descent` is the paper's own. The four that it is raced against are in `cited`.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .cited.branch_and_bound import branch_and_bound
    from .cited.every_cut import every_cut
    from .cited.local_search import local_search
    from .cited.outer_approximation import outer_approximation

__all__ = ["branch_and_bound", "every_cut", "local_search", "outer_approximation"]


# They load on first use, since `mmf-teach solve` imports this package and needs no cvxpy.
def __getattr__(name: str) -> Any:
    if name in __all__:
        return getattr(import_module(f".cited.{name}", __name__), name)
    raise AttributeError(f"mmf_teach.methods has no {name!r}. It has {', '.join(__all__)}.")


def __dir__() -> list[str]:
    return __all__
