"""What a reader's hand does to an explorer, and how a test reads the result."""

from playwright.sync_api import expect

# Where plotly itself has drawn a point of a figure, on the screen.
ON_SCREEN = """(plot, [x, y]) => {
  const { xaxis, yaxis, width } = plot._fullLayout;
  const box = plot.getBoundingClientRect();
  const scale = box.width / width;
  const along = (axis, value) => scale * (axis._offset + axis.d2p(value));
  return [box.x + along(xaxis, x), box.y + along(yaxis, y)];
}"""
ALONG = """(path, share) => {
  const at = path.getPointAtLength(share * path.getTotalLength());
  const { x, y } = new DOMPoint(at.x, at.y).matrixTransform(path.getScreenCTM());
  return [x, y];
}"""


def says(explorer, text):
    expect(explorer.locator(".mmf-caption")).to_contain_text(text)
    settled(explorer)


def settled(explorer):
    expect(explorer.locator(".mmf-stage")).to_have_attribute("data-behind", "false")


def reads(explorer, control, text):
    expect(explorer.locator(f".mmf-control-{control} :is(.widget-readout, .readout)")).to_have_text(
        text
    )


def spot(explorer, key):
    return explorer.locator(f'.mmf-touch [data-spot="{key}"]').first


def handle(explorer, sets):
    return explorer.locator(f'[data-handle="{sets}"]').first


def centre(element):
    box = element.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def along(line, share=0.5):
    return line.evaluate(ALONG, share)


def chart_point(explorer, x, y, panel=0):
    return explorer.locator(".mmf-row .js-plotly-plot").nth(panel).evaluate(ON_SCREEN, [x, y])


def drag(element, to):
    mouse = element.page.mouse
    mouse.move(*centre(element))
    mouse.down()
    mouse.move(*to, steps=6)
    mouse.up()


def swipe(page, start, end):
    """A finger, through Chromium's own touch input."""
    device = page.context.new_cdp_session(page)
    for step in range(9):
        x, y = (a + (b - a) * step / 8 for a, b in zip(start, end, strict=True))
        kind = "touchMove" if step else "touchStart"
        device.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]})
    device.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def keys(page, presses):
    for key in presses.split():
        page.keyboard.press(key)


def tab_to(page, target, key="Tab"):
    for _ in range(20):
        page.keyboard.press(key)
        if target.evaluate("element => element.contains(document.activeElement)"):
            return
    raise AssertionError(f"{key} does not reach {target}")


def checked(exercise, reply):
    exercise.get_by_role("button", name="Check").click()
    expect(exercise.locator(".reply")).to_contain_text(reply)
