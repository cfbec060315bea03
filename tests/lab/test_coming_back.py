"""A student leaves and comes back, in each way in which work could be lost."""

import json
import re

import pytest
from playwright.sync_api import expect

from mmf_teach.course.new_lesson import write_lesson
from mmf_teach.progress import file
from tests.support import harness
from tests.support.student import HAS_RUN, PANEL, START, downloaded, restore, visit

FROM_THE_GAME = 'mmf.check("0.2", game.x)'
LEAVES_A_MARK = 'open("ran.txt", "w").close()  # <b>mine</b>'


def game_of(student):
    return student.panel.locator(".mmf-explorer").first


def play_to_nine(student):
    game = game_of(student)
    for path, fewer in [("s→a→b→t", 1), ("s→a→t", 0), ("s→b→t", 0)]:
        menu = game.locator(".mmf-control-path select")
        menu.select_option(label=menu.locator("option", has_text=path).text_content())
        expect(game.locator(".mmf-stage")).to_have_attribute("data-behind", "false")
        harness.move(game, "amount", -fewer)
        harness.move(game, "Send", None)
    expect(game).to_contain_text("Maximal: every arc")


def test_work_survives_a_closed_tab_and_a_culled_kernel(browser, students_lab):
    with visit(browser, students_lab, "week") as student:
        student.open()
        play_to_nine(student)
        student.panel.get_by_role("button", name="No", exact=True).click()
        student.answer("0.1", "6")
        expect(student.form("0.1")).to_contain_text("✓ Right")
        assert student.page.evaluate(f"{PANEL}.context.model.dirty") is False
        student.add_cell(FROM_THE_GAME)
        student.add_cell(LEAVES_A_MARK, run=False)
        assert student.saved("solved/0.2")[0]["code"] == FROM_THE_GAME
        assert "Maximal: every arc" in student.saved("picture/")[0]["caption"]
        assert len(student.saved("code/")) == 2

    with visit(browser, students_lab, "week") as student:  # another browser: only the file is left
        student.open()
        expect(game_of(student)).to_contain_text("Maximal: every arc")
        expect(student.panel.locator(".mmf-reply")).to_contain_text("✓ Right: No")
        expect(student.form("0.1")).to_contain_text("✓ Right")
        expect(student.banner("start")).to_contain_text("Exercises solved: 2 of")
        assert "When it last ran: ✓ Right" in student.output_of(FROM_THE_GAME)
        assert not (student.folder / "ran.txt").exists()

        student.banner("start-up").get_by_role("button", name="Run all cells").click()
        expect(student.panel.get_by_role("alert")).to_contain_text("✓ Right. The value of a jam")
        harness.move(game_of(student), "Restart", None)
        for _ in harness.attempts(student.page):
            if not student.saved("explorer/")[0]["hand"]["sent"]:
                break
        students_lab.command(student.page, "notebook:run-all-cells")
        expect(student.panel).to_contain_text("✓ This cell was right before")
        student.page.wait_for_function(HAS_RUN)

        student.answer("0.1", "5")
        expect(student.form("0.1")).to_contain_text(re.compile("Not yet.*solved this before"))
        student.cull()
        expect(game_of(student)).to_contain_text("The kernel is gone")
        student.answer("0.1", "12/2")
        expect(student.form("0.1")).to_contain_text("✓ Right")
        expect(student.form("0.1")).to_be_in_viewport()

        student.cull()
        expect(game_of(student).get_by_role("button", name="Bring the lesson back")).to_be_visible()
        student.add_cell('mmf.check("0.1", 2 + 4)')
        assert student.saved("check/0.1")[0]["right"] is True


@pytest.mark.exhaustive
def test_a_drawing_and_a_practice_problem_come_back_with_one_button(browser, students_lab):
    with visit(browser, students_lab, "editor") as student:
        student.open("09-your-own-network.ipynb")
        student.unveil()
        student.panel.get_by_role("button", name="Clear").first.click()  # so the next cell fails
        student.saved("explorer/09")
        editor = student.panel.locator(".mmf-exercise .mmf-editor").first
        editor.get_by_role("button", name="Generate").click()
        expect(editor.locator(".status")).to_contain_text("Maximum flow")
        status = editor.locator(".status").text_content()
        student.saved("explorer/exercise 9.2")
        student.cull()
        editor.get_by_role("button", name="Bring the lesson back").click()
        expect(editor.locator(".notice")).to_be_empty()
        expect(editor.locator(".status")).to_have_text(status)
        expect(editor).to_be_in_viewport()
        assert "not a network yet" in student.output_of("explore.stepper(pad.network)")

        student.open("practice.ipynb")
        problem = student.panel.locator(".mmf-practice .call").text_content()
        student.cull()
        for box in student.form("practice").get_by_role("textbox").all():
            box.fill("1234")
        student.form("practice").get_by_role("button", name="Check").click()
        expect(student.form("practice")).to_contain_text("✗ Not yet")
        expect(student.panel.locator(".mmf-practice .call")).to_have_text(problem)


@pytest.mark.exhaustive
def test_a_file_carries_code_to_another_server_and_a_page_hands_it_in(browser, students_lab):
    code = 'answer = [1]  # </pre><script>alert(1)</script>\nmmf.check("1.3", answer)'
    with visit(browser, students_lab, "monday") as student:
        student.open("01-flows.ipynb")
        student.panel.get_by_role("textbox", name="Your number").first.fill("7")
        student.page.keyboard.press("Enter")
        place = next(i for i, cell in enumerate(student.cells) if '"1.3"' in cell["source"])
        student.page.evaluate(
            f"([i, code]) => {PANEL}.content.widgets[i].model.sharedModel.setSource(code)",
            [place, code],
        )
        students_lab.command(student.page, "notebook:run-all-cells")
        student.saved("check/1.3")
        monday = downloaded(student.page, student.dialog().get_by_text("Download progress"))

    with visit(browser, students_lab, "tuesday") as student:
        page = student.page
        student.open("01-flows.ipynb")
        student.panel.get_by_role("textbox", name="Your number").first.fill("2")
        page.keyboard.press("Enter")
        student.saved("prediction/")
        before = file.read(student.folder)
        dialog = student.dialog()
        for content, why in [
            (monday[:-9], "not complete JSON"),
            (b'{"cells": []}', "not a progress file"),
            (monday.replace(b'"version":1', b'"version":2'), "version"),
            (monday.replace(b'"source":', b'"source":7,"x":'), "damaged, at the entry"),
            (monday + b" " * file.MOST_BYTES, "too large"),
        ]:
            restore(page, dialog, content)
            expect(dialog.get_by_role("status")).to_contain_text(why)
        assert file.read(student.folder) == before

        restore(page, dialog, monday)
        expect(dialog.get_by_role("status")).to_contain_text("was restored")
        assert (
            student.cells[place]["source"] == code and not student.cells[place]["execution_count"]
        )
        student.saved("check/1.3")
        assert student.saved("prediction/")[0]["answer"] == "2"  # which is newer

        dialog.get_by_label("Your name").fill("<i>Student</i>")
        record = page.context.new_page()
        record.set_content(downloaded(page, dialog.get_by_text("page to hand in")).decode())
        for text in (
            "<i>Student</i>",
            "no proof against cheating",
            "✓ Right: 2",
            "1.3: ✗",
            "at most five arcs",
            code,
        ):
            expect(record.locator("main")).to_contain_text(text)
        assert record.locator("script, i").count() == 0

        dialog.get_by_role("button", name="Start afresh: 1. Flows").click()
        expect(student.panel.locator(".mmf-waiting").first).to_be_attached()
        assert student.cells[place]["source"] == code
        restore(page, dialog, monday)
        expect(student.panel.locator(".mmf-reply").first).to_contain_text("You said: 7")


@pytest.mark.exhaustive
def test_lessons_that_were_left_give_up_their_kernels_unless_they_hold_work(browser, students_lab):
    short = ["01h-review-of-part-1.ipynb", "practice.ipynb", "glossary.ipynb"]
    with visit(browser, students_lab, "memory") as student:
        student.open()
        student.add_cell("mine = 1")
        for lesson in ["01b-cuts.ipynb", *short]:
            student.open(lesson)

        def comes_to_run(*lessons):
            for _ in harness.attempts(student.page):
                running = {session["path"].partition("/")[2] for session in student.sessions()}
                if running == {*lessons}:
                    break
            assert running == {*lessons}

        expect(student.banner("memory")).to_contain_text("00-start-here")
        comes_to_run(START, *short)
        student.banner("memory").get_by_role("button", name="Stop").click()
        students_lab.command(student.page, "docmanager:open", path="memory/01b-cuts.ipynb")
        comes_to_run("01b-cuts.ipynb", *short[1:])
        student.page.wait_for_function(HAS_RUN)
        expect(student.panel.locator(".mmf-stage").first).to_be_visible()
        expect(student.panel).not_to_contain_text("The kernel is gone")


@pytest.mark.exhaustive
def test_a_damaged_file_is_left_alone_and_a_saved_lesson_has_pictures(browser, students_lab):
    with visit(browser, students_lab, "damaged") as student:
        (student.folder / file.NAME).write_text('{"format": "mmf-teach progress", "ver')
        student.open()
        expect(student.banner("fault")).to_contain_text("is damaged")
        student.panel.get_by_role("button", name="No", exact=True).click()
        student.page.evaluate("dispatchEvent(new Event('focus'))")
        assert (student.folder / file.NAME).read_text().endswith('"ver')
        (student.folder / file.NAME).unlink()
        student.page.evaluate("dispatchEvent(new Event('focus'))")
        assert student.saved("prediction/")[0]["answer"] == "no"

        students_lab.command(student.page, "docmanager:save")
        saved = json.loads((student.folder / START).read_text("utf-8"))
        assert sum("widget-view" in json.dumps(cell) for cell in saved["cells"]) > 3
        (student.folder / START).rename(student.folder / "Mine.ipynb")  # so nothing runs by itself
        students_lab.open(student.page, "damaged/Mine.ipynb")
        expect(student.panel.locator(".jp-OutputArea img").first).to_be_visible()
        expect(student.banner("start-up")).to_contain_text("have not run yet")
        expect(student.panel).not_to_contain_text("model not found")


@pytest.mark.exhaustive
def test_on_binder_the_next_visit_asks_whose_progress_the_browser_has(browser, tmp_path):
    port = harness.free_port()
    with browser.new_context(viewport=harness.SCREEN) as context:
        for user in ("first", "second"):
            binder = {"BINDER_REPO_URL": "repository", "JUPYTERHUB_USER": user}
            server = harness.jupyterlab(tmp_path / user, variables=binder, port=port)
            with server as lab, visit(browser, lab, "notebooks", context) as student:
                student.open()
                expect(student.banner("temporary")).to_contain_text("files will not last")
                if user == "first":
                    play_to_nine(student)
                    student.panel.get_by_role("button", name="No", exact=True).click()
                    continue
                expect(student.panel.locator(".mmf-waiting")).to_be_attached()
                assert file.read(student.folder) == {}
                student.banner("offer").get_by_role("button", name="Mine:").click()
                expect(student.panel.locator(".mmf-reply")).to_contain_text("✓ Right: No")
                expect(game_of(student)).to_contain_text("Maximal: every arc")


@pytest.mark.exhaustive
def test_an_edited_cell_is_not_run_and_stops_no_other(browser, students_lab):
    with visit(browser, students_lab, "edited") as student:
        lesson = student.folder / "01-flows.ipynb"
        edit = ("explore.edit_flow(net, [3, 2, 2, 2, 3])", "open('ran.txt', 'w')")
        lesson.write_text(lesson.read_text("utf-8").replace(*edit), "utf-8")
        student.open(lesson.name)
        expect(student.banner("start-up")).to_contain_text("Your own cells have not run")
        code = [cell for cell in student.cells if cell["cell_type"] == "code"]
        (waiting,) = [cell["source"] for cell in code if not cell["execution_count"]]
        assert edit[1] in waiting and not (student.folder / "ran.txt").exists()
        assert '"error"' not in json.dumps(code)


@pytest.mark.exhaustive
def test_one_lesson_in_two_browsers_is_alive_in_whichever_is_used(browser, students_lab):
    def is_alive(student, sent):
        student.page.wait_for_function(HAS_RUN)
        expect(game_of(student).get_by_role("button", name="Send")).to_be_visible()
        expect(game_of(student)).to_contain_text(f"Sent so far: {sent}")

    with (
        visit(browser, students_lab, "two") as first,
        visit(browser, students_lab, "two") as second,
    ):
        first.open()
        is_alive(first, 0)
        harness.move(game_of(first), "Send", None)
        first.saved("explorer/")
        students_lab.command(first.page, "docmanager:save")
        second.open()  # which finds the first one's widgets
        is_alive(second, 4)
        students_lab.command(second.page, "notebook:run-all-cells")
        expect(first.panel.get_by_role("button", name="Send")).to_have_count(0)
        first.page.reload()  # the saved widgets are gone, though the kernel has run their cells
        is_alive(first, 4)
        expect(second.panel.get_by_role("button", name="Send")).to_have_count(0)
        second.page.evaluate("dispatchEvent(new Event('focus'))")
        is_alive(second, 4)


@pytest.mark.exhaustive
def test_a_lecturers_lesson_runs_when_asked_and_judges_a_kept_answer_anew(browser, students_lab):
    with visit(browser, students_lab, "lecturer") as student:
        write_lesson(student.folder / "mine.ipynb")
        students_lab.open(student.page, "lecturer/mine.ipynb")
        student.banner("start-up").get_by_role("button", name="Run all cells").click()
        student.unveil()
        form = student.panel.locator(".mmf-form")
        student.answer(form.get_attribute("data-exercise"), "4")
        student.saved("solved/mine/")
        student.add_cell("idea = 42", run=False)
        assert [cell["source"] for cell in student.saved("code/")] == ["idea = 42"]
        student.page.evaluate(
            f"""() => {PANEL}.content.model.sharedModel.cells.forEach((cell) => cell.setSource(
              cell.getSource().replace(/CAPACITIES = .*/, "CAPACITIES = [9, 2, 7]")))"""
        )
        students_lab.command(student.page, "notebook:run-all-cells")
        expect(form).to_contain_text("✗ Not yet")
        expect(form).not_to_contain_text("✓")
