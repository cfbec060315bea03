import re
from ast import literal_eval

import pytest
from playwright.sync_api import expect

from mmf_teach import examples, read_network
from tests.support.hands import centre, drag, keys


def opened(desk, net=""):
    desk.run(f"(pad := explore.editor({net}))")
    expect(desk.page.locator(".mmf-editor .status")).not_to_be_empty()
    desk.page.locator(".mmf-editor .work").scroll_into_view_if_needed()
    return desk.page.locator(".mmf-editor")


@pytest.fixture
def editor(desk):
    return opened(desk)


@pytest.fixture
def page(desk):
    return desk.page


def test_draw_example_4_1_download_it_and_load_it_again(editor, page, tmp_path):
    box, status = editor.locator("svg").bounding_box(), editor.locator(".status")
    shares = {"s": (0.1, 0.5), "t": (0.9, 0.5), "a": (0.5, 0.12), "b": (0.5, 0.88)}
    at = {
        n: (box["x"] + x * box["width"], box["y"] + y * box["height"])
        for n, (x, y) in shares.items()
    }
    for i, point in enumerate(at.values(), 1):
        page.mouse.click(*point)
        expect(editor.locator("[data-node]")).to_have_count(i)
    for i, (tail, head, capacity) in enumerate(examples.example_4_1().arcs):
        page.mouse.move(*at[tail])
        page.mouse.down()
        page.mouse.move(*at[head], steps=3)
        page.mouse.up()
        editor.locator(f'[data-arc="{i}"] rect').click()
        page.keyboard.type(f"{capacity}\n")
        drawn = re.compile(rf"{tail}→{head} \d+/{capacity}")
        expect(editor.locator(".drawing")).to_have_accessible_name(drawn)
    expect(status).to_contain_text("Maximum flow 10. Minimum maximal flow 8, proven")

    with page.expect_download() as download:
        editor.get_by_role("button", name="Download JSON").click()
    download.value.save_as(saved := tmp_path / "saved.json")
    assert read_network(saved).arcs == examples.example_4_1().arcs
    editor.get_by_role("button", name="Clear").click()
    expect(status).to_contain_text("not a network yet")
    editor.locator("input[type=file]").set_input_files(saved)
    expect(status).to_contain_text("Maximum flow 10. Minimum maximal flow 8, proven")


def test_keyboard_paste_errors_and_undo(editor, page):
    status, error = editor.locator(".status"), editor.locator(".error")
    for i in (1, 2):
        editor.get_by_label("Add node").press("Enter")
        expect(editor.locator("[data-node]")).to_have_count(i)
    editor.get_by_label("Add arc").press("Enter")
    editor.get_by_label("capacity of arc 1").fill("lots")
    page.keyboard.press("Enter")
    expect(error).to_contain_text("'lots' is not a number")
    page.keyboard.type("7\n")
    expect(status).to_contain_text("Maximum flow 7.")

    editor.locator("summary").click()
    editor.get_by_label("Pasted rows").fill("<b>x</b>\tz\t2\n=1+1\tz\t3\n")
    editor.get_by_role("button", name="Read").click()
    expect(error).to_contain_text("Candidates: <b>x</b>, =1+1")
    expect(status).to_contain_text("Maximum flow 7.")
    editor.get_by_label("source", exact=True).fill("<b>x</b>")
    editor.get_by_role("button", name="Read").click()
    expect(status).to_contain_text("leaves {<b>x</b>}")
    expect(editor.locator(".drawing")).to_contain_text("<b>x</b>")
    editor.get_by_role("button", name="Undo").click()
    expect(status).to_contain_text("Maximum flow 7.")


def test_it_says_what_it_assumed_and_one_files_options_do_not_reach_the_next(editor, tmp_path):
    status, error, note = (editor.locator(part) for part in (".status", ".error", ".note"))

    def upload(name, text):
        (tmp_path / name).write_text(text)
        editor.locator("input[type=file]").set_input_files(tmp_path / name)

    upload("town.txt", "4 1 4\n1 2 1\n2 3 1\n3 4 1\n")
    expect(error).to_contain_text("the option layout='counted'.")
    editor.get_by_label("layout").select_option("counted")
    editor.get_by_label("both_ways").check()
    editor.get_by_role("button", name="Read").click()
    expect(note).to_contain_text("took line 1 as counts (nodes 4, source 1, sink 4)")
    expect(status).to_contain_text("circles")

    upload("road.csv", "from,to,capacity\ns,a,4\na,t,3\n")
    expect(status).to_contain_text("Minimum maximal flow 3, proven")
    expect(editor.get_by_label("both_ways")).not_to_be_checked()
    expect(note).to_be_empty()
    editor.get_by_role("button", name="Undo").click()
    expect(note).to_contain_text("town.txt")


def test_keys_after_a_click_on_the_canvas_are_not_notebook_commands(editor, page):
    cells = "jupyterapp.shell.currentWidget.content.widgets.length"
    before = page.evaluate(cells)
    editor.locator("svg").click()
    expect(editor.locator("[data-node]")).to_have_count(1)
    page.keyboard.press("b")  # JupyterLab's "insert a cell below"
    editor.get_by_role("button", name="Undo").click()
    expect(editor.locator("[data-node]")).to_have_count(0)
    assert page.evaluate(cells) == before


def test_a_node_moves_by_keyboard_and_ctrl_z_undoes(desk, page):
    editor = opened(desk, "examples.example_4_1()")
    x, y = literal_eval(desk.value("pad.network.positions['a']"))
    editor.get_by_label("Node a.").focus()
    keys(page, "ArrowRight ArrowRight ArrowDown")
    for presses, at in [
        ("", (x + 20, y - 10)),
        ("Control+z Control+z", (x + 10, y)),
        ("Control+Shift+z", (x + 20, y)),
        ("Control+y", (x + 20, y - 10)),
    ]:
        keys(page, presses)
        desk.comes_to("pad.network.positions['a']", repr(at))
    source = "jupyterapp.shell.currentWidget.content.widgets[0].model.sharedModel.source"
    assert "example_4_1" in page.evaluate(source)  # the notebook undid nothing of its own


def test_a_wide_node_is_hit_at_its_end_and_a_click_at_the_edge_stays_there(desk, page):
    editor = opened(
        desk, "mmf.Network.from_arcs([('s', 'Saskatchewan', 1), ('Saskatchewan', 't', 2)])"
    )
    canvas = editor.locator("svg").bounding_box()
    page.touchscreen.tap(canvas["x"] + 4, canvas["y"] + canvas["height"] - 6)
    desk.comes_to("pad.network.positions.get('a')", "(4.0, 6.0)")
    name = editor.locator(".drawing text", has_text="Saskatchewan").bounding_box()
    drag(editor.get_by_label("Node a."), (name["x"] + name["width"], name["y"] + 8))
    desk.comes_to("str(pad.network.arcs[-1])", "'a→Saskatchewan'")


def test_a_click_on_the_cross_straight_after_typing_is_not_lost(desk, page):
    editor = opened(desk, "examples.example_4_1()")
    editor.get_by_label("capacity of arc 1").fill("3")
    page.mouse.move(*centre(editor.get_by_label("delete arc 3")))
    page.mouse.down()
    expect(editor.locator(".status")).to_contain_text("Maximum flow 9.")  # redrawn in mid-click
    page.mouse.up()
    desk.comes_to("pad.network.c.tolist()", "[3.0, 6.0, 4.0, 6.0]")


def test_edits_wait_for_a_busy_kernel_and_say_so(desk):
    editor = opened(desk, "examples.example_4_1()")
    with desk.frozen_kernel():
        for arc in (1, 3):
            editor.get_by_label(f"delete arc {arc}").click()
        expect(editor.locator(".notice")).to_contain_text("The kernel is busy")
    expect(editor.locator(".notice")).to_be_empty()
    assert desk.value("pad.network.c.tolist()") == "[6.0, 4.0, 6.0]"


def test_an_upload_of_12_mb_loads_and_one_of_21_is_refused(editor, tmp_path):
    def upload(rows):
        lines = (f"s,t,2,{'x' * 9993}\n" for _ in range(rows))
        (path := tmp_path / f"{rows}.csv").write_text("from,to,capacity,note\n" + "".join(lines))
        editor.locator("input[type=file]").set_input_files(path)

    upload(1200)
    expect(editor.locator(".status")).to_contain_text("Maximum flow 2400.")
    upload(2100)
    expect(editor.locator(".error")).to_contain_text("larger than the limit of 20 MB")


@pytest.mark.parametrize(
    ("button", "start"),
    [("CSV", b""), ("DIMACS", b""), ("as SVG", b"<svg"), ("as PNG", b"\x89PNG")],
)
def test_downloads(desk, page, button, start, tmp_path):
    editor = opened(desk, "examples.example_4_1()")
    with page.expect_download() as download:
        editor.get_by_role("button", name=button).click()
    download.value.save_as(saved := tmp_path / download.value.suggested_filename)
    assert saved.read_bytes().startswith(start)
    assert start or read_network(saved).c.tolist() == [4, 6, 2, 4, 6]
