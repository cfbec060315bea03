"""What an explorer shows at one setting."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..errors import InputError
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
    """What an explorer shows at one setting of its controls.

    Parameters
    ----------
    columns : list
        The pictures, side by side. A list among them is a column of pictures.
    caption : list of str, optional
        Sentences that say what they show. They are HTML, so write "&lt;" for "<".
    buttons : dict, optional
        For each of the view's buttons that can be pressed now, the new values that it sets.
    wrap : int, optional
        Start a new row after this many columns.
    failure : str, optional
        Why there is nothing to show.

    Raises
    ------
    InputError
        If a picture is none, or the caption is not a list.

    Examples
    --------
    >>> from mmf_teach import authoring, examples
    >>> len(Scene([authoring.network_picture(examples.example_4_1())], ["Five arcs."]).figures)
    1
    """

    columns: Sequence[Panel | Sequence[Panel]]
    caption: Sequence[str] = ()
    buttons: Mapping[str, Move] = field(default_factory=dict)
    wrap: int = 0
    failure: str = ""

    def __post_init__(self) -> None:
        is_list = isinstance(self.columns, Sequence)
        if not is_list or not all(isinstance(p, Panel) for stack in self.stacks for p in stack):
            raise InputError(
                "A Scene takes a list of pictures, each from network_picture or chart."
            )
        if isinstance(self.caption, str):
            raise InputError('A Scene\'s caption is a list of sentences, as in ["One sentence."].')

    @property
    def stacks(self) -> list[Sequence[Panel]]:
        """Each column as a list of panels."""
        return [column if isinstance(column, Sequence) else [column] for column in self.columns]

    @property
    def figures(self) -> list[Figure]:
        return [panel for stack in self.stacks for panel in stack if isinstance(panel, Figure)]
