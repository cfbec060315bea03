"""What can be pointed at, clicked or dragged. Points are on the axes, and sizes in pixels."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

Point = Sequence[float]
# New labels for controls, and new values for the state that clicks and drags set, each by name.
Move = Mapping[str, Any]
SMALL_SPOT = (7, 7)


@dataclass(frozen=True)
class Spot:
    """Something to point at, which then says `tip`, and to click if it has a `move`.

    Spots with one `key` light up together, in every panel. A "line" runs through `points`; an
    "oval" or a "box" is centred on the first, and `size` is half its width and height.
    """

    key: str
    tip: str
    points: Sequence[Point]
    shape: Literal["oval", "box", "line"] = "oval"
    size: Point = (11, 11)
    move: Move | None = None
    invites: bool = False  # drawn with a ring, as a good thing to click next
    shows: Any = None  # a Figure to show while it is pointed at
    crowded: bool = False  # its tip takes the place of the title, where it hides no other spot


@dataclass(frozen=True)
class Handle:
    """Something to drag. It snaps to the nearest stop, and sets `sets` to that stop's value.

    Give one of three. `along`: a slider's number v stops at origin + v·direction. `stops`: pairs
    of a point and its value. `grid`: the step, width and height of a lattice of points.
    """

    sets: str
    name: str
    at: Point
    along: tuple[Point, Point] | None = None
    stops: Sequence[tuple[Point, Any]] | None = None
    grid: tuple[float, float, float] | None = None
    anywhere: bool = False  # a click anywhere on the chart brings the handle there


@dataclass(frozen=True)
class Journey:
    """Lines along which something is seen to travel when one of `buttons` is pressed."""

    legs: Sequence[Sequence[Point]]
    buttons: Sequence[str]


Touch = Spot | Handle | Journey


def across(control: str, name: str, at: Point) -> Handle:
    """The handle of a slider whose number is on the chart's horizontal axis."""
    return Handle(control, name, at, along=((0, at[1]), (1, 0)), anywhere=True)
