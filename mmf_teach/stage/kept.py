"""An explorer in a student's progress: what it is known by, and the setting that was kept."""

import hashlib
from numbers import Real
from typing import Any

from .view import Setting, Settled, View


def digest_of(facts: object) -> str:
    return hashlib.blake2b(repr(facts).encode(errors="replace"), digest_size=4).hexdigest()


def subject_of(view: View, opening: Settled) -> str:
    """It changes with the network or the opening numbers, and never with any wording.

    So a cell that the student has edited does not get the moves that were made on another network.
    """

    def essence(value: Any) -> object:
        if isinstance(value, Real):
            return round(float(value), 6)
        return [tuple(arc) for arc in getattr(value, "arcs", ())]

    controls = [(each.name, essence(opening.state[each.name])) for each in view.controls]
    return digest_of([controls, sorted(opening.setting.hand.items())])


def kept_setting(view: View, kept: dict[str, Any]) -> Settled | None:
    """None unless it fits this view. An upgrade may have changed the view, or anyone the file."""
    labels, hand = kept.get("labels"), kept.get("hand")
    if not isinstance(labels, dict) or not isinstance(hand, dict):
        return None
    for control in view.controls:
        kind = Real if control.kind == "number" else str
        if control.name in labels and not isinstance(labels[control.name], kind):
            return None
    try:
        settled = view.settle(Setting(labels, {n: hand.get(n, v) for n, v in view.hand.items()}))
    except (ValueError, IndexError):  # a step that is not "3/25"
        return None
    # The hand belongs to one option of the first control.
    first = [control.name for control in view.controls[:1]]
    is_elsewhere = any(settled.setting.labels[name] != labels.get(name) for name in first)
    return None if is_elsewhere else settled
