"""What a caller can say about a file, and the limits on every file."""

from dataclasses import dataclass

from ..errors import InputError
from ..model import Node

MAX_BYTES = 20_000_000
MAX_ARCS = 200_000
LAYOUTS = ("arcs", "counted", "headed", "matrix")


@dataclass(frozen=True)
class ReadOptions:
    """The arguments of `read_network`."""

    source: Node = None
    sink: Node = None
    capacity: str | int | None = None
    both_ways: bool = False
    encoding: str | None = None
    decimal: str | None = None
    sheet: str | None = None
    tail: str | int | None = None
    head: str | int | None = None
    layout: str | None = None

    def __post_init__(self) -> None:
        if self.layout not in (None, *LAYOUTS):
            known = ", ".join(LAYOUTS)
            raise InputError(f"The option layout is one of {known}, not {self.layout!r}.")
        if isinstance(self.both_ways, str):
            raise InputError(f"The option both_ways is True or False, not {self.both_ways!r}.")
        if self.decimal not in (None, ".", ","):
            raise InputError(f"The option decimal must be '.' or ',', not {self.decimal!r}.")

    @property
    def names_columns(self) -> bool:
        return (self.tail, self.head, self.capacity) != (None, None, None)


def option(name: str, value: str = "") -> str:
    """An option as Python and the command spell it, for a message."""
    flag = name.replace("_", "-")
    if value:
        return f"the option {name}={value!r} (--{flag} {value})"
    return f"the option {name} (--{flag})"


def check_length(content: bytes | str) -> None:
    if len(content) > MAX_BYTES:
        raise InputError(f"It is larger than the limit of {MAX_BYTES / 1e6:g} MB.")


def check_size(amount: int, things: str) -> None:
    if amount > MAX_ARCS:
        raise InputError(f"It has {amount:,} {things}, and the limit is {MAX_ARCS:,}.")
