import sys

import pytest
from playwright.sync_api import expect

from . import harness
from .hands import keys


@pytest.fixture
def address(tmp_path, monkeypatch):
    monkeypatch.setenv("JUPYTER_TOKEN", "for-this-test")
    port = harness.free_port()
    command = [sys.executable, "-m", "mmf_teach", "lecture", "6", "--no-browser", f"--port={port}"]
    with harness.serving(command, f"http://localhost:{port}/api", tmp_path):
        yield f"http://localhost:{port}/"


def test_a_lecture_pages_and_its_sliders_are_live(address, page):
    assert "Theorem 5" not in page.request.get(address).text()  # without the token
    page.goto(f"{address}?token=for-this-test")
    expect(page.get_by_role("heading", name="6. Theorem 5")).to_be_visible(timeout=90_000)
    expect(page.get_by_text("import mmf_teach")).to_have_count(0)

    page.keyboard.press("PageDown")
    page.get_by_role("button", name="ε = 1.5").press("Enter")
    expect(page.locator(".now .mmf-reply")).to_contain_text("what counts is where they land")
    page.keyboard.press("PageDown")
    expect(page.get_by_role("heading", name="The size of the step")).to_be_visible()
    expect(page.locator(".now math").first).to_be_visible()
    page.keyboard.press("ArrowRight")
    caption = page.locator(".now .mmf-caption")
    expect(caption).to_contain_text("ε = 1.5 gives 8.5 ", timeout=60_000)
    box = page.locator(".now .mmf-explorer").bounding_box()
    assert box["y"] + box["height"] <= harness.SCREEN["height"]

    page.locator(".now .mmf-control-epsilon .noUi-handle").press("ArrowRight")
    expect(caption).to_contain_text("ε = 1.6 gives 8.4 ", timeout=30_000)
    page.keyboard.press("PageDown")  # a clicker pages even while a slider has the focus
    expect(page.get_by_role("heading", name="Between the levels")).to_be_visible()
    expect(page.locator(".now .mmf-waiting")).to_be_visible()
    page.keyboard.press("PageDown")  # shows the answer, before it leaves the slide
    expect(page.locator(".now .mmf-reply")).to_contain_text("The answer: No")
    page.keyboard.press("PageUp")
    expect(caption).to_contain_text("ε = 1.6 gives 8.4 ")

    keys(page, "PageDown PageDown PageDown PageDown")
    expect(caption).to_contain_text("The worst jam x* fills the cut")
    page.keyboard.press("PageDown")  # steps through a proof
    expect(caption).to_contain_text("A maximum flow, scaled down")
