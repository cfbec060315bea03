"""The site keeps a student's progress in the browser."""

import json

from playwright.sync_api import expect

from tests.support import harness
from tests.support.files import DATA
from tests.support.student import downloaded, restore


def test_it_remembers_across_a_closed_tab_and_takes_a_notebooks_file(site, page):
    page.goto((site / "index.html").as_uri())
    game = page.locator("[data-toy=game]")
    game.get_by_role("button", name="Send").click()
    page.get_by_role("button", name="Yes", exact=True).click()
    form = page.locator('[data-exercise="0.1"]')
    form.get_by_role("textbox").fill("5")
    form.get_by_role("button", name="Check").click()
    page.goto((site / "01b-cuts.html").as_uri())
    page.get_by_role("button", name="Show the entire lesson").first.click()
    cut = page.locator("main > .mmf-explorer").first
    cut.locator('[data-invites="true"]').first.click()
    page.wait_for_function("Object.keys(localStorage).some((name) => name.includes('picture/01b'))")
    caption = cut.locator(".mmf-caption").text_content()

    with harness.watched_page(page.context.browser, page.context) as later:
        later.on("dialog", lambda dialog: dialog.accept())
        later.goto((site / "index.html").as_uri())
        expect(later.locator("[data-toy=game]")).to_contain_text("Sent so far: 4")
        expect(later.locator(".mmf-reply")).to_contain_text("You said: Yes")
        expect(later.locator('[data-exercise="0.1"]')).to_contain_text("✗ Not yet")
        later.get_by_role("link", name="Go on with 1b. Cuts").click()
        expect(later.locator("main > .mmf-explorer .mmf-caption").first).to_have_text(caption)

        later.get_by_role("button", name="Your progress").click()
        dialog = later.get_by_role("dialog")
        restore(later, dialog, (DATA / "progress_1.json").read_bytes())
        expect(dialog).to_contain_text("Exercises solved: 2 of")
        assert b"data:image/svg+xml" in downloaded(later, dialog.get_by_text("page to hand in"))
        entries = json.loads(downloaded(later, dialog.get_by_text("Download progress")))["entries"]
        assert entries["check/1.3"]["value"]["code"].startswith("answer = [1]")
        dialog.get_by_role("button", name="Start afresh: 0.").click()
        later.goto((site / "index.html").as_uri())
        expect(later.locator("[data-toy=game]")).to_contain_text("Sent so far: 0")
        expect(later.locator(".mmf-waiting")).to_be_visible()
        assert later.problems == []
