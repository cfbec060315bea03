import json

import pytest

from mmf_teach import Network, examples, explore, read_network, write_network
from mmf_teach.stage.site import SITE_TYPE, SITE_VARIABLE
from tests.support.cases import DATA

DRAWINGS = json.loads((DATA / "drawing.json").read_text("utf-8"))


def id_of(pad, thing, place):
    return pad.picture[f"{thing}s"][place]["id"]


def test_edits_can_be_undone_and_mistakes_lose_nothing():
    pad = explore.editor(net := examples.example_4_1())
    pad.act({"action": "rename_node", "node": id_of(pad, "node", 1), "name": "b"})
    assert "Another node" in pad.picture["error"] and pad.network == net
    pad.act({"action": "delete_arc", "arc": id_of(pad, "arc", 2)})
    assert "Minimum maximal flow 10" in pad.picture["headline"]
    pad.act({"action": "move_node", "node": id_of(pad, "node", 1), "at": [100, 9999]})
    assert pad.network.positions["a"] == (100, 340)
    pad.act({"action": "set_source", "node": id_of(pad, "node", 3)})
    assert "Choose a sink" in pad.picture["headline"]
    for _ in range(5):
        pad.act({"action": "undo"})
    assert pad.network == net


def test_edits_made_on_an_old_picture_hit_what_was_meant():
    pad = explore.editor(examples.example_4_1())
    arcs = [arc["id"] for arc in pad.picture["arcs"]]
    for arc in (0, 2, 2):
        pad.act({"action": "delete_arc", "arc": arcs[arc]})
    assert list(map(str, pad.network.arcs)) == ["s→b", "a→t", "b→t"]
    assert "just been deleted" in pad.picture["error"]


def test_an_arc_to_a_node_that_has_gone_is_refused_and_a_renamed_node_keeps_its_arcs():
    pad = explore.editor(examples.example_4_1())
    s, a, b, _ = (node["id"] for node in pad.picture["nodes"])
    pad.act({"action": "delete_node", "node": b})
    pad.act({"action": "add_arc", "tail": s, "head": b})
    assert pad.picture["error"] == "That node has just been deleted."
    pad.act({"action": "rename_node", "node": a, "name": "pump"})
    pad.act({"action": "add_arc"})
    pad.act({"action": "change_arc", "arc": id_of(pad, "arc", 0), "tail": a})
    assert list(map(str, pad.network.arcs)) == ["pump→pump", "pump→t", "s→pump"]


def test_large_networks_are_summarised():
    large = Network.from_arcs([("s", "t", 1)] * 2000)
    assert "too many to draw" in explore.editor(large).picture["summary"]


def test_messages_name_options_and_not_flags():
    pad = explore.editor()
    pad.act({"action": "piece", "start": 0}, [b"a z 1\nb z 2"])
    pad.act({"action": "read", "name": "Pasted", "pasted": True, "size": 11, "options": {}})
    assert "option source." in pad.picture["error"] and "--" not in pad.picture["error"]


def test_a_capacity_with_two_meanings_is_queried_without_naming_an_option():
    pad = explore.editor(examples.example_4_1())
    pad.act({"action": "change_arc", "arc": id_of(pad, "arc", 0), "capacity": "1,500"})
    assert pad.picture["error"] == "Arc s→a: for '1,500', type 1.5 or 1500."
    pad.act({"action": "change_arc", "arc": id_of(pad, "arc", 0), "capacity": "1,5"})
    assert pad.network.c[0] == 1.5


def test_an_upload_with_a_piece_missing_is_refused():
    pad = explore.editor()
    pad.act({"action": "piece", "start": 0}, [b"s t 1"])
    pad.act({"action": "read", "name": "cut.txt", "size": 6, "options": {}})
    assert "Only a part" in pad.picture["error"]


@pytest.mark.parametrize("case", DRAWINGS, ids=lambda case: case["name"])
def test_an_arrangement_survives_saving(case, tmp_path):
    pad = explore.editor(Network.from_arcs(case["arcs"], case["source"], case["sink"]))
    pad.act({"action": "move_node", "node": id_of(pad, "node", 1), "at": [3, 5]})
    write_network(pad.network, tmp_path / "saved.json")
    assert explore.editor(read_network(tmp_path / "saved.json")).network.positions == (
        pad.network.positions
    )
    assert pad.figures[0].data


def test_an_empty_editor_is_a_picture_on_the_site(monkeypatch):
    monkeypatch.setenv(SITE_VARIABLE, "1")
    assert explore.editor()._repr_mimebundle_()[SITE_TYPE]["needs_kernel"]
