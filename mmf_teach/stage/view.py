"""What an explorer is, apart from any widget: controls, and a scene for each of their settings.

The notebook, the lecture and the static site all present a `View`, so they cannot disagree.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from ..errors import InputError
from ..figures.touch import Move
from .scene import Scene

State = Mapping[str, Any]  # the value of each control, and of each thing that the hand changes
Options = Mapping[Any, Any]  # each option's label, and its value
STEP_BUTTONS = ("Back", "Next", "Play")  # js/player.js gives them their meaning


class Setting(NamedTuple):
    """A state in plain JSON, as the page holds it."""

    labels: Mapping[str, Any]
    hand: Mapping[str, Any]


@dataclass(frozen=True)
class Control:
    """`options` may depend on the controls before this one and, unless it is first, on the hand.

    `start` is a label, or an index. The labels of "steps" run from "1/n" to "n/n". A "number"
    takes any number as its label, and offers only the one that it starts with.
    """

    name: str
    label: str
    kind: Literal["menu", "slider", "steps", "number"]
    options: Callable[[State], Options]
    start: str | int = 0
    fleeting: bool = False  # goes back to its start at every other move
    step: float = 1  # of a number's arrows

    @property
    def classes(self) -> list[str]:
        """Its CSS classes. The boxes "flow 1", "flow 2", … share mmf-control-flow."""
        looks_like = "slider" if self.kind == "steps" else self.kind
        return [f"mmf-control-{self.name.split()[0]}", f"mmf-{looks_like}"]

    def first(self, labels: Sequence[Any]) -> int:
        if isinstance(self.start, int):
            return min(self.start, len(labels) - 1) % len(labels)
        return labels.index(self.start) if self.start in labels else len(labels) // 3

    def opening(self, state: State) -> Any:
        """The value that it starts with."""
        options = self.options(state)
        return list(options.values())[self.first(list(options))]

    def settle(self, wish: Any, labels: Sequence[Any]) -> Any:
        """The label that stands in for a wish. `settle` in js/store.js must agree."""
        if wish is None:
            return labels[self.first(labels)]
        if wish in labels or self.kind == "number":
            return wish
        if self.kind == "steps":
            step, total = map(int, wish.split("/"))
            return labels[-1 if step == total else min(step, len(labels)) - 1]
        return labels[self.first(labels)]


class Settled(NamedTuple):
    """A setting in which each label is among its control's `options`."""

    setting: Setting
    options: list[Options]
    state: State
    failure: Exception | None = None  # of a control that could not work out its options


@dataclass(frozen=True)
class View:
    """`scene` takes a state as keywords. `hint` says what to try and notice.

    `hand` names what only touch can change, with its starting values. Each option of the first
    control has a hand of its own. `site_hands` lists those that the site, which has no kernel,
    should hold besides, and `site_lacks` says what it then cannot do. If the view `needs_kernel`,
    the site shows only the opening scene.
    """

    scene: Callable[..., Scene]
    controls: Sequence[Control] = ()
    hint: str = ""
    hand: Mapping[str, Any] = field(default_factory=dict)
    buttons: Sequence[str] = ()
    site_hands: Callable[[State], Iterable[Move]] = lambda _: ()
    site_lacks: str = ""
    needs_kernel: bool = False

    @property
    def row(self) -> list[Control | Sequence[str]]:
        """The controls and the groups of buttons, in the order that notebook and site show them."""
        row: list[Control | Sequence[str]] = []
        for control in self.controls:
            row.append(control)
            if control.kind == "steps" and STEP_BUTTONS not in row:
                row.append(STEP_BUTTONS)
        return [*row, self.buttons] if self.buttons else row

    def settle(self, wish: Setting) -> Settled:
        labels: dict[str, Any] = {}
        offered = []
        state = dict(wish.hand)
        failure = None
        for control in self.controls:
            try:
                options = control.options(state)
            except Exception as error:
                options = steps(1)
                failure = failure or error
            label = control.settle(wish.labels.get(control.name), list(options))
            labels[control.name] = label
            state[control.name] = options.get(label, label)
            offered.append(options)
        return Settled(Setting(labels, wish.hand), offered, state, failure)

    def after(self, setting: Setting, move: Move) -> Setting:
        """Where a move leads. `after` in js/player.js must agree."""
        names = [control.name for control in self.controls]
        kept = [control.name for control in self.controls if not control.fleeting]
        labels = {name: setting.labels[name] for name in kept}
        labels |= {name: label for name, label in move.items() if name in names}
        elsewhere = names and labels[names[0]] != setting.labels[names[0]]
        hand = dict(self.hand if elsewhere else setting.hand)
        hand |= {name: value for name, value in move.items() if name not in names}
        return Setting(labels, hand)

    def scene_at(self, settled: Settled) -> Scene:
        """The scene, or one that holds the failure: a callback's exception appears nowhere."""
        if settled.failure:
            return failed(settled.failure)
        try:
            return self.scene(**settled.state)
        except Exception as error:
            return failed(error)

    def one_move_from(self, now: Settled) -> list[Setting]:
        """The settings that one control leads to, nearest first.

        A menu in first place is left out, since another network may take seconds to prepare.
        """
        moves = []
        for control, options in zip(self.controls, now.options, strict=True):
            labels, label = list(options), now.setting.labels[control.name]
            is_first_menu = control is self.controls[0] and control.kind == "menu"
            if control.kind != "number" and not is_first_menu:
                here = labels.index(label)
                moves += [(abs(i - here), {control.name: to}) for i, to in enumerate(labels)]
        moves.sort(key=lambda entry: entry[0])
        return [self.after(now.setting, move) for distance, move in moves if distance]

    def every_setting(self) -> Iterator[Setting]:
        """All that the site can show."""

        def below(labels: dict[str, Any], hand: Move) -> Iterator[Setting]:
            if len(labels) == len(self.controls):
                yield Setting(labels, hand)
                return
            name = self.controls[len(labels)].name
            for label in self.settle(Setting(labels, hand)).options[len(labels)]:
                yield from below(labels | {name: label}, hand)

        tops = [{c.name: label} for c in self.controls[:1] for label in c.options({})]
        for top in tops or [{}]:
            state = self.settle(Setting(top, self.hand)).state
            for move in ({}, *self.site_hands(state)):
                yield from below(top, {**self.hand, **move})


def steps(total: int) -> Options:
    """The options of a control that counts steps. Their values count from 0."""
    return {f"{i + 1}/{total}": i for i in range(total)}


def failed(error: Exception) -> Scene:
    text = str(error) if isinstance(error, InputError) else f"This failed: {error!r}"
    return Scene([], ["This setting has no picture."], failure=text)
