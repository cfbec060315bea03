"""A cache for results that show a network or a polygon.

Equal networks may differ in name, in positions and in how a node is spelt (1, 1.0 or True).
`lru_cache` takes them for one, so it suits only results that are made of numbers.
"""

from collections.abc import Callable
from functools import lru_cache, update_wrapper
from typing import Any, TypeVar

Computed = TypeVar("Computed")


def cache_by_appearance(
    maxsize: int,
) -> Callable[[Callable[..., Computed]], Callable[..., Computed]]:
    """As `lru_cache`, but the first argument must look the same, besides being equal."""

    def decorate(function: Callable[..., Computed]) -> Callable[..., Computed]:
        @lru_cache(maxsize, typed=True)
        def cached(_appearance: str, *arguments: Any) -> Computed:
            return function(*arguments)

        def lookup(region: Any, *arguments: Any) -> Computed:
            return cached(region.appearance, region, *arguments)

        lookup.__dict__["cache_clear"] = cached.cache_clear
        return update_wrapper(lookup, function)

    return decorate
