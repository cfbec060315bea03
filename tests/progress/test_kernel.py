"""What a kernel takes from the progress file, here from one of the first version."""

import pytest

import mmf_teach as mmf
from mmf_teach import examples, explore
from mmf_teach.progress import file, kernel


def overwrite(folder, key, value):
    file.merge(folder, {key: {"time": 9e12, "lesson": "", "value": value}})


@pytest.mark.parametrize("lesson", ["00-start-here", "00-start-here-new-2"])
def test_a_game_goes_on_where_it_was_left(run_cell, lesson):
    run_cell(lesson, "cell-3")
    assert mmf.check("0.2", explore.jam_game().x)


def test_no_other_explorer_gets_its_moves(run_cell, monkeypatch):
    run_cell("00-start-here", "cell-3")
    wider = mmf.Network.from_arcs([(*arc[:2], 9) for arc in examples.example_4_1().arcs])
    assert not explore.jam_game(wider).x.any()
    for lesson, cell in [("01-flows", "cell-3"), ("00-start-here", "cell-4")]:
        run_cell(lesson, cell)
        assert not explore.jam_game().x.any()
    run_cell("00-start-here", "cell-3")
    monkeypatch.delenv("JPY_SESSION_NAME")  # as in a lecture
    assert not explore.jam_game().x.any()


def test_a_drawing_is_known_by_its_exercise_and_can_be_undone(run_cell):
    run_cell("moved", "elsewhere")
    editor = mmf.exercise("9.2").explorer
    assert editor.network == mmf.random_network(2) and editor.network.name == "Random 2"
    editor.act({"action": "undo"})
    assert editor.picture["nodes"] == []
    assert mmf.exercise("9.3").explorer.picture["nodes"] == []


@pytest.mark.parametrize(
    "value",
    [
        {},
        {"labels": [], "hand": {}},
        {"labels": {"net": ["a"]}, "hand": {}},
        {"labels": {"net": "Example 9"}, "hand": {"sent": [[[0, 3], 1]]}},
        {"labels": {"net": "Example 4.1"}, "hand": {"sent": [[[77], 1]]}},
        {"labels": {"net": "Example 4.1"}, "hand": {"sent": "text"}},
        {"nodes": [["s", 1]], "arcs": [[0, 5, 1]], "ends": [], "size": None},
    ],
)
def test_what_does_not_fit_is_passed_over(run_cell, first_version, value):
    run_cell("00-start-here", "cell-3")
    for key in [key for key in file.read(first_version) if key.startswith("explorer/")]:
        overwrite(first_version, key, value)
    game = explore.jam_game()
    assert not game.x.any() and not game.scene.failure
    assert mmf.exercise("9.2").explorer.picture["nodes"] == []


def test_a_damaged_file_does_not_stop_the_lesson(run_cell, first_version):
    run_cell("00-start-here", "cell-3")
    (first_version / file.NAME).write_text("{")
    assert not explore.jam_game().x.any()


def test_a_cell_that_was_right_keeps_its_tick_but_a_new_wrong_answer_does_not(
    run_cell, monkeypatch
):
    told = []
    monkeypatch.setattr(kernel, "update_display", lambda data, **_: told.extend(data.values()))
    run_cell("00-start-here", "own", 'mmf.check("0.2", game.x)')
    feedback = mmf.check("0.2", [0] * 5)
    assert not feedback and repr(feedback).startswith("✓ This cell was right before")
    run_cell("00-start-here", "own", "a loop")
    assert all(repr(mmf.check("0.1", n)).startswith("✓") == (n == 6) for n in range(50))
    assert [(each["id"], each["right"]) for each in told] == [("0.1", False), ("0.1", True)]


def test_only_an_unfinished_practice_problem_comes_again(run_cell, first_version):
    run_cell("practice", "cell")
    begun = {"kind": "minimum cut", "seed": 10**6, "right": False}
    overwrite(first_version, "exercise/practice", begun)
    assert (mmf.practice().kind, mmf.practice().seed) == ("minimum cut", 10**6)
    assert mmf.practice("minimum cut", seed=3).seed == 3
    (first_version / file.NAME).unlink()
    overwrite(first_version, "exercise/practice", begun | {"right": True})
    assert mmf.practice().seed != 10**6
