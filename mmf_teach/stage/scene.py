"""What an explorer shows at one setting."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..figures.figure import Figure
from ..figures.touch import Move


@dataclass(frozen=True, eq=False)
class Text:
    """A panel of HTML. Users' text must be escaped before it gets here.

    An element with `data-spot="KEY"` points at, and clicks, the spot with that key.
    """

    html: str
    width: int


Panel = Figure | Text


@dataclass(frozen=True)
class Scene:
    """Columns of panels side by side, and sentences of HTML that say what they show.

    `buttons` holds the move of each button that can be pressed now.
    """

    columns: Sequence[Panel | Sequence[Panel]]
    caption: Sequence[str] = ()
    buttons: Mapping[str, Move] = field(default_factory=dict)
    wrap: int = 0  # start a new row after this many columns
    failure: str = ""  # why there is nothing to show

    @property
    def stacks(self) -> list[Sequence[Panel]]:
        """Each column as a list of panels."""
        return [column if isinstance(column, Sequence) else [column] for column in self.columns]

    @property
    def figures(self) -> list[Figure]:
        return [panel for stack in self.stacks for panel in stack if isinstance(panel, Figure)]
