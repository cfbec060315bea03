"""What an explorer is, apart from any widget: controls, and a scene for each of their settings.

The notebook and the static site both present a `View`, so they cannot disagree.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from ..figures.figure import Figure

State = Mapping[str, Any]
Options = Mapping[str, Any]  # each option's label, and its value


@dataclass(frozen=True)
class Text:
    """A panel of HTML. Users' text must be escaped before it gets here."""

    html: str
    width: int


Panel = Figure | Text


@dataclass(frozen=True)
class Scene:
    """Columns of panels side by side, and sentences of HTML that say what they show."""

    columns: Sequence[Panel | Sequence[Panel]]
    caption: Sequence[str] = ()
    wrap: int = 0  # start a new row after this many columns

    def to_json(self) -> dict[str, Any]:
        columns = [c if isinstance(c, Sequence) else [c] for c in self.columns]
        return {
            "columns": [[vars(panel) for panel in column] for column in columns],
            "caption": list(self.caption),
            "wrap": self.wrap,
        }


@dataclass(frozen=True)
class Control:
    """`options` may depend on the controls before this one. `start` is a label, or an index."""

    name: str
    label: str
    kind: Literal["menu", "slider", "steps"]
    options: Callable[[State], Options]
    start: str | int = 0

    def first(self, labels: Sequence[str]) -> int:
        if isinstance(self.start, int):
            return self.start % len(labels)
        return labels.index(self.start) if self.start in labels else len(labels) // 3


@dataclass(frozen=True)
class View:
    """`scene` takes each control's value by its name. `hint` says what to try and notice."""

    scene: Callable[..., Scene]
    controls: Sequence[Control] = field(default_factory=tuple)
    hint: str = ""

    def states(self, state: State | None = None) -> dict[str, Any]:
        """Every setting, as a tree with a level for each control and a scene at each leaf."""
        state = state or {}
        if len(state) == len(self.controls):
            return self.scene(**state).to_json()
        control = self.controls[len(state)]
        options = control.options(state)
        return {
            "labels": list(options),
            "start": control.first(list(options)),
            "next": [self.states({**state, control.name: value}) for value in options.values()],
        }
