"""What an explorer is, apart from any widget: controls, and a scene for each of their settings.

The notebook, the lecture and the static site all present a `View`, so they cannot disagree.
"""

import inspect
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from ..errors import InputError
from ..figures.touch import Move
from .scene import Scene
from .snapshot import with_present_values

State = Mapping[str, Any]  # the value of each control, and of each entry of the view's `hand`
ValuesByLabel = Mapping[Any, Any]  # a control's options
STEP_BUTTONS = ("Back", "Next", "Play")  # js/player.js gives them their meaning


class Setting(NamedTuple):
    """A state as the page holds it, in plain JSON: each control has its label, not its value."""

    labels: Mapping[str, Any]
    hand: Mapping[str, Any]


@dataclass(frozen=True)
class Control:
    """A menu, a slider, a slider with Back, Next and Play ("steps"), or a box for a number.

    `options` may depend on the controls before this one and, unless it is first, on the view's
    `hand`. `start` is a label, or an index. The labels of "steps" run from "1/n" to "n/n". A
    "number" takes any number as its label, and its only option is the one that it starts with.
    """

    name: str
    label: str
    kind: Literal["menu", "slider", "steps", "number"]
    options: Callable[[State], ValuesByLabel]
    start: str | int = 0
    fleeting: bool = False  # returns to its start whenever anything else moves
    step: float = 1  # how far the arrows of a number's box move it

    @property
    def classes(self) -> list[str]:
        """Its CSS classes. The boxes "flow 1", "flow 2", … share mmf-control-flow."""
        looks_like = "slider" if self.kind == "steps" else self.kind
        return [f"mmf-control-{self.name.split()[0]}", f"mmf-{looks_like}"]

    def first(self, labels: Sequence[Any]) -> int:
        """The index of the label that it starts with."""
        if isinstance(self.start, int):
            return min(self.start, len(labels) - 1) % len(labels)
        return labels.index(self.start) if self.start in labels else len(labels) // 3

    def opening(self, state: State) -> Any:
        """The value that it starts with."""
        options = self.options(state)
        return list(options.values())[self.first(list(options))]

    def settle(self, requested: Any, labels: Sequence[Any]) -> Any:
        """The requested label, or else the nearest step or the start. js/store.js must agree."""
        if requested is None:
            return labels[self.first(labels)]
        if requested in labels or self.kind == "number":
            return requested
        if self.kind == "steps":
            step, total = map(int, requested.split("/"))
            return labels[-1 if step == total else min(step, len(labels)) - 1]
        return labels[self.first(labels)]


class Settled(NamedTuple):
    """A setting in which each label is among its control's `options`."""

    setting: Setting
    options: list[ValuesByLabel]
    state: State
    failure: Exception | None = None  # of a control that could not work out its options


@dataclass(frozen=True)
class View:
    """Controls, and a function from their values to a Scene. `Explorer(view)` shows it.

    The site holds the scene of every setting, so keep their number below a few thousand.

    Parameters
    ----------
    scene : callable
        Takes the value of each control, and each part of the hand, as a keyword. It must depend on
        nothing else that changes, because scenes are computed ahead and kept.
    controls : list, optional
        Sliders and menus.
    hint : str, optional
        What to try and notice, as HTML.
    hand : dict, optional
        What only a button or a touch can change, with its starting values as JSON. It starts afresh
        for each option of the first control.
    buttons : list of str, optional
        The labels of buttons. Each scene says what they do.
    site_hands : callable, optional
        Takes the controls' values, and lists the other hands whose scenes the site should hold.
    site_lacks : str, optional
        What the site then cannot do, for a note on its page.
    needs_kernel : bool, optional
        Whether the site should show only the opening scene.

    Raises
    ------
    InputError
        If the function does not take those keywords, or two controls have one name.

    Examples
    --------
    >>> from mmf_teach.authoring import slider
    >>> view = View(lambda k: Scene([], [f"{k}² = {k * k}"]), [slider("k", "k", range(9))])
    >>> view.scene(k=3).caption
    ['3² = 9']
    """

    scene: Callable[..., Scene]
    controls: Sequence[Control] = ()
    hint: str = ""
    hand: Mapping[str, Any] = field(default_factory=dict)
    buttons: Sequence[str] = ()
    site_hands: Callable[[State], Iterable[Move]] = lambda _: ()
    site_lacks: str = ""
    needs_kernel: bool = False

    def __post_init__(self) -> None:
        is_list = isinstance(self.controls, Sequence)
        if not is_list or not all(isinstance(each, Control) for each in self.controls):
            raise InputError("A View takes a function, and then a list of sliders and menus.")
        names = [*(control.name for control in self.controls), *self.hand]
        if len({*names}) < len(names):
            raise InputError(f"Two controls of a View have the same name: {', '.join(names)}.")
        try:
            inspect.signature(self.scene).bind(**dict.fromkeys(names))
        except TypeError as error:
            wanted = f"A View's function must take its controls by name ({', '.join(names)})"
            raise InputError(f"{wanted}, but this one does not: {error}.") from None
        object.__setattr__(self, "scene", with_present_values(self.scene))

    @property
    def row(self) -> list[Control | Sequence[str]]:
        """The controls and the groups of buttons, in the order that notebook and site show them."""
        row: list[Control | Sequence[str]] = []
        for control in self.controls:
            row.append(control)
            if control.kind == "steps" and STEP_BUTTONS not in row:
                row.append(STEP_BUTTONS)
        return [*row, self.buttons] if self.buttons else row

    def settle(self, requested: Setting) -> Settled:
        """Work out each control's options in turn, and choose its label among them."""
        labels: dict[str, Any] = {}
        option_lists = []
        state = dict(requested.hand)
        failure = None
        for control in self.controls:
            try:
                options = control.options(state)
            except Exception as error:
                options = steps(1)
                failure = failure or error
            label = control.settle(requested.labels.get(control.name), list(options))
            labels[control.name] = label
            state[control.name] = options.get(label, label)
            option_lists.append(options)
        return Settled(Setting(labels, requested.hand), option_lists, state, failure)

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
        """The scene, or one that reports the error. Jupyter would hide a callback's exception."""
        if settled.failure:
            return failed(settled.failure)
        try:
            if not isinstance(scene := self.scene(**settled.state), Scene):
                raise InputError("A View's function must return Scene([picture], [sentence]).")
            return scene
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
        """Every setting that the site can show."""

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


def steps(total: int) -> ValuesByLabel:
    """The options of a control that counts steps. Their values count from 0."""
    return {f"{i + 1}/{total}": i for i in range(total)}


def failed(error: Exception) -> Scene:
    text = str(error) if isinstance(error, InputError) else f"This failed: {error!r}"
    return Scene([], ["This setting has no picture."], failure=text)
