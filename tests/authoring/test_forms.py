"""An exercise's form in JupyterLab, where the kernel judges it."""

from playwright.sync_api import expect

from tests.support import harness
from tests.support.hands import chart_point, checked, drag, handle, says, spot


def shown(desk, id):
    desk.run(f'(shown := mmf.exercise("{id}"))')
    exercise = desk.page.locator(f'.mmf-exercise:has([data-exercise="{id}"])')
    expect(exercise.get_by_role("button", name="Check")).to_be_visible()
    return exercise


def test_a_number_is_typed_and_its_reply_goes_when_it_is_changed(desk):
    exercise = shown(desk, "3.1")
    expect(exercise.get_by_role("img")).to_have_accessible_name(
        "Example 4.1. Arcs: s→a 4, s→b 6, a→b 2, a→t 4, b→t 6."
    )
    box, reply = exercise.get_by_role("textbox"), exercise.get_by_role("status")
    for typed, said in [("", "Type a number"), ("7", "7 is too high"), ("5,6", "✓ Right")]:
        box.fill(typed)
        box.press("Enter")
        expect(reply).to_contain_text(said)
    assert desk.value("bool(shown.feedback)") == "True"
    box.press("b")  # which would add a cell, if the notebook heard it
    expect(reply).to_have_text("")
    expect(desk.page.locator(".jp-CodeCell")).to_have_count(1)


def test_a_flow_is_sent_by_clicks_and_mended_in_its_boxes(desk):
    exercise = shown(desk, "0.2")
    send, amount = exercise.get_by_role("button", name="Send"), exercise.get_by_label("Amount")
    for node in "ab":
        exercise.locator(".node", has_text=node).click()
    expect(amount).to_have_value("2")
    amount.fill("3")
    amount.press("Enter")
    expect(exercise).to_contain_text("at most 2")
    amount.fill("1")
    amount.press("Enter")
    send.click()
    checked(exercise, "s→b→t is still unsaturated")
    send.click()
    checked(exercise, "✓ Right")
    exercise.get_by_role("textbox", name="a→b").fill("0")
    checked(exercise, "node a receives 4 but sends 3")
    exercise.get_by_role("button", name="Undo").click()
    expect(exercise).to_contain_text("value 4")


def test_two_flows_share_one_place(desk):
    exercise = shown(desk, "4.2")
    flows = {"First": [3, 3, 4, 2, 2, 3, 10, 3, 1, 8], "Second": [4, 3, 2, 0, 0, 4, 9, 3, 2, 8]}
    for name, x in flows.items():
        checked(exercise, f"look at the {name.lower()} flow")
        exercise.get_by_role("button", name=f"{name} flow").click()
        for box, flow in zip(exercise.locator(".arcs input:visible").all(), x, strict=True):
            box.fill(str(flow))
    checked(exercise, "✓ Right")


def test_a_cut_is_clicked(desk):
    exercise = shown(desk, "1b.2")
    checked(exercise, "{s} can be saturated")
    exercise.locator(".node", has_text="a").click()
    expect(exercise.locator(".shaded")).to_have_text(["s", "a"])
    checked(exercise, "✓ Right")


def test_a_cut_is_typed_as_its_arcs(desk):
    exercise = shown(desk, "1b.2")
    typed = exercise.get_by_role("textbox")
    typed.fill("s→a")
    checked(exercise, "this is not a cut: some path")
    typed.fill("s->a, c->b, c->d")
    expect(exercise.locator(".shaded")).to_have_text(["s", "c"])
    checked(exercise, "✓ Right")
    exercise.locator(".node", has_text="a").click()
    expect(typed).to_have_value("")
    expect(typed).to_have_attribute("placeholder", "{s, a, c}")


def test_the_boxes_follow_an_explorer(desk):
    exercise = shown(desk, "2b.2")
    drag(handle(exercise, "point"), chart_point(exercise, 3, 0))
    checked(exercise, "✓ Right. At (3, 0)")
    exercise = shown(desk, "1c.2")
    exercise.locator("[data-drawn]").wait_for()
    harness.move(exercise, "price", 2)
    says(exercise, "r(x) ≤ 22")
    exercise.get_by_role("textbox", name="π(b)", exact=True).fill("1")
    checked(exercise, "✓ Right")


def test_what_is_laid_on_the_board_is_checked(desk):
    exercise = shown(desk, "8.2")
    checked(exercise, "no domino is laid")
    for square in ("0 1", "0 2"):
        spot(exercise, f"square {square}").click()
    checked(exercise, "a domino still fits")


def test_a_form_comes_back_after_a_reload_and_says_when_its_kernel_is_gone(lab, page):
    desk = harness.Desk(lab, page)
    exercise = shown(desk, "0.1")
    exercise.get_by_role("textbox").fill("6")
    checked(exercise, "✓ Right")
    lab.command(page, "docmanager:save")
    page.reload()
    expect(exercise).to_contain_text("✓ Right")
    expect(exercise.get_by_role("textbox")).to_have_value("6")
    page.evaluate("jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
    checked(exercise, "The kernel is gone")
    lab.close(page)
    page.problems[:] = [
        each for each in page.problems if "/static/lab/" not in each
    ]  # its debugger
