"""A class on a real JupyterHub, by the recipe in docs/teaching.md."""

from playwright.sync_api import expect

from mmf_teach.progress import file
from tests.support import handout, harness
from tests.support.student import HAS_RUN, START, Student


def test_work_outlives_culling_and_the_next_user_gets_none(browser, hub, tmp_path):
    repository = handout.make_repository(tmp_path)
    link = handout.recipe("HUB/").replace("REPOSITORY", repository.as_uri())
    first, second = hub.student(with_course=False), hub.student(with_course=False)

    def click_the_link(name):
        lab = hub.log_in(page, name, link.removeprefix("HUB/hub/user-redirect/"))
        page.wait_for_function(HAS_RUN)
        return Student(lab, page, "course")

    with browser.new_context(viewport=harness.SCREEN) as shared_computer:
        page = harness.watched_page(browser, shared_computer)
        page.on("dialog", lambda dialog: dialog.accept())

        student = click_the_link(first)
        # The hub forbids frames, so Voilà's preview would be a broken pane.
        expect(student.panel.locator('[data-jp-item-name="voilaRender"]')).to_have_count(0)
        student.panel.get_by_role("button", name="No", exact=True).click()
        hub.cull_kernels(page, first)
        expect(student.panel).to_contain_text("The kernel is gone")
        student.answer("0.1", "6")
        expect(student.form("0.1")).to_contain_text("✓ Right")
        student.saved("solved/0.1")
        hub.log_out(page)
        hub.cull_server(page, first)

        student = click_the_link(second)
        expect(student.panel.locator(".mmf-waiting")).to_be_attached()
        expect(student.banner("start")).to_contain_text("Your answers are kept as you go")
        expect(student.banner("offer")).to_be_hidden()
        student.unveil()
        expect(student.form("0.1").get_by_role("textbox")).to_have_value("")
        assert "solved/0.1" not in file.read(student.folder)
        hub.log_out(page)
        hub.stop(second)

        handout.add_text(repository / START, "A correction")
        handout.publish(repository)
        student = click_the_link(first)
        expect(student.panel).to_contain_text("A correction")
        expect(student.panel.locator(".mmf-reply")).to_contain_text("✓ Right: No")
        expect(student.form("0.1")).to_contain_text("✓ Right")
    hub.stop(first)
