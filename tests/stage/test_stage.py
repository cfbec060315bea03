import gzip
import json
from dataclasses import replace

import ipywidgets
import nbformat
import pytest

from mmf_teach import Polygon, explore
from mmf_teach.stage.pack import pack
from mmf_teach.stage.scene import Scene, Text
from mmf_teach.stage.view import Control, Setting, View, steps
from mmf_teach.stage.widget import Explorer
from tests.support.harness import execute

SAME = Text("always", 100)
COUNTING = View(
    lambda total, step, mark: Scene([SAME], [f"{total} {step} {mark}"]),
    [
        Control("total", "Total", "menu", lambda _: {"two": 2, "five": 5, "nine": 9}, "five"),
        Control("step", "Step", "steps", lambda state: steps(state["total"])),
    ],
    hand={"mark": 0},
    site_hands=lambda state: [{"mark": state["total"]}],
)


def test_a_failure_in_a_callback_is_shown():
    control = Control("n", "n", "slider", lambda _: {"1": 1, "0": 0})
    explorer = Explorer(View(lambda n: Scene([], [str(1 / n)]), [control]))
    explorer.inputs["n"].index = 1
    assert "ZeroDivisionError" in explorer.message.value
    explorer.inputs["n"].index = 0
    assert explorer.message.value == ""


@pytest.mark.slow
def test_a_control_that_fails_is_shown_too_and_the_others_still_move():
    explorer = explore.polygon(Polygon([(0, 0), (9000, 0), (0, 9000)], (1, 1.5)), epsilon=5)
    explorer.inputs["epsilon"].value = "0.3"
    assert "too small" in explorer.message.value
    explorer.inputs["epsilon"].value = "5"
    assert explorer.message.value == ""


def test_steps_keep_their_place_or_the_end_and_the_hand_belongs_to_the_first_control():
    explorer = Explorer(COUNTING)
    for move, state in [
        ({"step": "4/5", "mark": 1}, (5, 3, 1)),
        ({"total": "nine"}, (9, 3, 0)),
        ({"total": "two"}, (2, 1, 0)),
        ({"total": "nine"}, (9, 8, 0)),
    ]:
        explorer.make(move)
        assert explorer.scene.caption == ["{} {} {}".format(*state)]


def test_the_widgets_follow_the_page_and_tell_their_observers():
    explorer, seen = Explorer(COUNTING), []
    explorer.inputs["step"].observe(lambda change: seen.append(change.new), "value")
    explorer.inputs["step"].set_state({"index": 8})  # arrives before the options that it is for
    explorer.stage.set_state({"setting": {"labels": {"total": "nine", "step": "9/9"}, "hand": {}}})
    assert explorer.inputs["total"].value == "nine" and seen[-1] == "9/9"


def test_the_notebook_and_the_site_get_the_same_row_of_controls():
    explorer = Explorer(replace(COUNTING, buttons=["Undo", "Restart"]))
    names = {box: name for name, box in explorer.inputs.items()}
    (row,) = (part for part in explorer.children if isinstance(part, ipywidgets.HBox))
    shown = [
        names.get(part) or [each.description for each in part.children] for part in row.children
    ]
    assert shown == ["total", "step", ["Back", "Next", "Play"], ["Undo", "Restart"]]
    assert explorer.site_data()["view"]["row"] == shown


def test_the_site_shows_a_picture_of_an_explorer_that_takes_any_number():
    box = Control("n", "n", "number", lambda _: {3: 3})
    assert Explorer(View(lambda n: Scene([], [str(n)]), [box])).site_data()["needs_kernel"]


def test_a_pack_holds_each_panel_once_and_stops_when_time_is_up():
    everything = list(COUNTING.every_setting())
    whole = json.loads(gzip.decompress(pack(COUNTING, everything, COUNTING.scene_at)))
    assert len(whole["scenes"]) == 2 * (2 + 5 + 9) and len(whole["panels"]) == 1
    hurried = json.loads(gzip.decompress(pack(COUNTING, everything, COUNTING.scene_at, -1)))
    assert hurried["scenes"] == whole["scenes"][:1]


def test_the_nearest_settings_go_ahead_first():
    now = COUNTING.settle(Setting({"step": "2/5"}, {"mark": 0}))
    assert [each.labels["step"] for each in COUNTING.one_move_from(now)][-2:] == ["4/5", "5/5"]


@pytest.mark.slow
def test_reruns_pile_up_no_widgets_and_close_all_breaks_nothing():
    count = "print(len(ipywidgets.widgets.widget._instances))"
    show = "display(explore.stepper(), explore.editor(), explore.jam_game())"
    sources = [
        "import ipywidgets\nfrom mmf_teach import explore\ngame = explore.jam_game()",
        "game",
        *[show, count] * 3,
        "print(game.comm is not None)",
        "game.send_button.click()\nipywidgets.Widget.close_all()",
        "game",
        "print(game.stage.library.comm is not None, game.x.sum())",
    ]
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, sources)))
    execute(notebook)
    outputs = [output for cell in notebook.cells for output in cell.outputs]
    first, second, third, kept, reopened = (each.text for each in outputs if "text" in each)
    assert first == second == third and kept == "True\n" and reopened == "True 8.0\n"
    assert "application/vnd.jupyter.widget-view+json" in notebook.cells[-2].outputs[0].data
