"""What a screen reader is told of a picture follows the picture."""

import random

import pytest

from mmf_teach import examples, explore
from tests.support.declared import PROOFS

MOVES = 15
# These have no moves, or slow ones.
OTHERS = {"compare", "draw", "edit_flow", "editor", "figure_1", "growth", "proof", "race"}
MAKERS = {name: getattr(explore, name) for name in explore.__all__ if name not in OTHERS}
MAKERS |= {f"proof {id}": lambda id=id: explore.proof(id) for id in PROOFS}


def moves_of(explorer, rng):
    """Every click and drag, and each stop of each control but the menu of networks."""
    yield from explorer.scene.buttons.values()
    for touch in (touch for figure in explorer.scene.figures for touch in figure.touch):
        if getattr(touch, "move", None):
            yield touch.move
        for _, value in getattr(touch, "stops", None) or ():
            yield {touch.sets: value}
        if getattr(touch, "grid", None):
            yield {touch.sets: [rng.randrange(4), rng.randrange(4)]}
    for control in explorer.view.controls:
        if control.name != "net":
            yield from ({control.name: label} for label in control.options(explorer.state))


@pytest.mark.parametrize("name", MAKERS)
@pytest.mark.sample("stepper", "jam_game", "cut", "dominoes", "proof cut lemma")
def test_the_words_change_whenever_the_picture_does(name):
    explorer, rng = MAKERS[name](), random.Random(name)
    drawn = {}
    for _ in range(MOVES):
        scene = explorer.scene
        for figure in scene.figures:
            words = figure.description, *scene.caption
            assert drawn.setdefault(words, figure.data) == figure.data, words
        explorer.make(rng.choice(list(moves_of(explorer, rng))))
    assert len(drawn) > 1


def test_the_stepper_names_its_shaded_nodes():
    stepper = explore.stepper(examples.example_4_1())
    assert stepper.scene.figures[0].description.endswith("Shaded nodes: s.")
    *_, frame = stepper.inputs.values()
    frame.index = len(frame.options) - 1
    assert "Shaded nodes: s, b." in stepper.scene.figures[-1].description


def test_the_game_gives_its_total_and_the_chosen_path():
    game = explore.jam_game(examples.example_4_1())
    game.buttons["Send"].click()
    description = game.scene.figures[0].description
    assert description.startswith("Sent so far: 4.")
    assert description.endswith("Highlighted arcs: s→b, b→t.")
