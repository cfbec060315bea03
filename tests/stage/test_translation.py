"""A browser's translator needs the internet, so these tests imitate what it does to a page."""

from playwright.sync_api import expect

from tests.support.hands import says

# It replaces each text with an element, unless that text is marked to be left alone.
TRANSLATE = """(root) => {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    if (text.parentElement.closest("[translate=no], .notranslate, script, style")) continue;
    if (!text.data.trim()) continue;
    const font = document.createElement("font");
    font.textContent = `«${text.data}»`;
    text.replaceWith(font);
  }
}"""


def test_a_translated_explorer_keeps_its_labels_and_its_buttons_work(desk):
    game = desk.show("jam_game()")
    says(game, "s→a→t can take 4 more")
    game.evaluate(TRANSLATE)
    expect(game.locator(".mmf-caption")).to_contain_text("«")
    assert game.locator("svg text").count() and not game.locator("svg font").count()
    game.get_by_role("button", name="Send").click()
    expect(game.locator(".mmf-row .mmf-title")).to_have_text("Sent so far: 4")


def test_a_translated_page_of_the_site_keeps_its_formulas_and_code(site, page):
    page.goto((site / "01c-room-and-prices.html").as_uri())
    page.get_by_role("button", name="Show the entire lesson").first.click()
    page.locator("[data-drawn]").first.wait_for()
    page.locator("main").evaluate(TRANSLATE)
    expect(page.locator("h1")).to_contain_text("«")
    for kind in ("math", "code", ".code pre", "svg text"):
        assert page.locator(kind).count(), kind
        assert not page.locator(f"{kind} font").count(), kind
