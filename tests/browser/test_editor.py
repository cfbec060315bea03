import nbformat
import pytest
from playwright.sync_api import expect

from mmf_teach import examples, read_network

expect.set_options(timeout=30_000)


@pytest.fixture
def editor(lab, page):
    cell = nbformat.v4.new_code_cell("from mmf_teach import explore\nexplore.editor()")
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    nbformat.write(
        nbformat.v4.new_notebook(cells=[cell], metadata=kernel), lab.folder / "pad.ipynb"
    )
    lab.run(page, "pad.ipynb")
    expect(page.locator(".mmf-editor .status")).to_contain_text("not a network yet")
    page.locator(".mmf-editor .work").scroll_into_view_if_needed()
    yield page.locator(".mmf-editor")
    lab.close(page)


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
        editor.locator(f'[data-arc="{i}"] text').click()
        page.keyboard.type(f"{capacity}\n")
        expect(editor.locator(f'[data-arc="{i}"] text')).to_contain_text(f"/{capacity}")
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
    expect(editor.locator("[data-node] text").first).to_have_text("<b>x</b>")
    editor.get_by_role("button", name="Undo").click()
    expect(status).to_contain_text("Maximum flow 7.")


def test_keys_after_a_click_on_the_canvas_are_not_notebook_commands(editor, page):
    cells = "jupyterapp.shell.currentWidget.content.widgets.length"
    before = page.evaluate(cells)
    editor.locator("svg").click()
    expect(editor.locator("[data-node]")).to_have_count(1)
    page.keyboard.press("b")  # JupyterLab's "insert a cell below"
    editor.get_by_role("button", name="Undo").click()
    expect(editor.locator("[data-node]")).to_have_count(0)
    assert page.evaluate(cells) == before
