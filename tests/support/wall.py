"""A real `mmf-teach lecture`, and a walk through its slides."""

import os
import sys
from contextlib import contextmanager
from typing import NamedTuple
from unittest import mock

from playwright.sync_api import expect

from . import harness

TOKEN = "for-this-test"
SCREENS = [{"width": 1280, "height": 720}, {"width": 1024, "height": 768}]
# After two frames, by when the slide has been fitted.
MEASURE = """async () => {
  for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
  const wall = document.getElementById("rendered_cells");
  const inner = [...wall.querySelectorAll(".now :is(.wide, .mmf-text, .jp-RenderedHTMLCommon)")];
  const across = Math.max(...[wall, ...inner].map((each) => each.scrollWidth - each.clientWidth));
  const fonts = [...wall.querySelectorAll(".now td")].map((td) => getComputedStyle(td).fontSize);
  return {
    overflow: Math.max(wall.scrollHeight - wall.clientHeight, across),
    size: Number(wall.style.getPropertyValue("--size")),
    table_font: Math.min(99, ...fonts.map(parseFloat)),
    text: [...wall.querySelectorAll(".now")].map((cell) => cell.innerText).join("\\n"),
  };
}"""
ALL_DRAWN = """() => [...document.querySelectorAll(".now .mmf-explorer")].every(
  (each) => each.querySelector("[data-drawn][data-behind=false]")
) && !document.querySelector(".now script[type*=cell-output]:only-child")"""


class Look(NamedTuple):
    overflow: float  # in pixels
    size: float  # of the type, as a share of the usual
    table_font: float
    text: str


@contextmanager
def lecture(home, *arguments):
    """Gives its address."""
    port = harness.free_port()
    command = [sys.executable, "-m", "mmf_teach", "lecture", *arguments]
    command += ["--no-browser", "--port", str(port)]
    address = f"http://localhost:{port}/"
    with (
        mock.patch.dict(os.environ, JUPYTER_TOKEN=TOKEN),
        harness.serving(command, f"{address}api", home),
    ):
        yield address


def arrive(page, title):
    """Wait until the lesson has run, and Voilà has started."""
    expect(page.locator("#foot")).to_contain_text(title)
    page.wait_for_function("window.jupyterapp !== undefined")
    expect(page.locator(".now").first).to_be_visible()


def look(page):
    page.wait_for_function(ALL_DRAWN)
    return Look(**page.evaluate(MEASURE))


def moments(page):
    """Yields the slide's number at every moment of a lesson: each answer, step and solution."""
    counter = page.locator("#counter")
    expect(counter).to_contain_text("/")
    total = int(counter.inner_text().partition("/")[2])
    for slide in range(1, total + 1):
        page.evaluate(f"location.hash = {slide}")
        expect(counter).to_have_text(f"{slide} / {total}")
        for asking in page.locator(".now[data-asks]").all():
            asking.locator(".mmf-guesses").wait_for(state="attached")
        yield slide
        while page.locator(".now .mmf-waiting").count():
            page.locator(".now .mmf-waiting .mmf-show").first.click()
            yield slide
        onward = page.locator(".now .mmf-explorer:has(.mmf-outline) .mmf-button", has_text="Next")
        while onward.count() and onward.get_attribute("aria-disabled") == "false":
            onward.click()
            yield slide
        for fold in page.locator(".now summary:visible").all():
            fold.click()
            yield slide
            fold.click()
