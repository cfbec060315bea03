"""The site's games and exercises, by finger on a phone, and its lessons on paper."""

import random
import re

import nbformat
import numpy as np
import pytest
from playwright.sync_api import expect

from mmf_teach import InputError, certify, examples, flow_along
from mmf_teach.classroom.site import build_site
from mmf_teach.course.copies import copy_course, notebooks_folder
from tests.support import harness

A4 = {"width": 673, "height": 1001}  # within the margins, in pixels


@pytest.fixture
def phone(browser):
    screen = {"viewport": {"width": 375, "height": 667}, "has_touch": True, "is_mobile": True}
    page = harness.watched_page(browser, **screen)
    yield page
    page.context.close()
    assert page.problems == []


def unveiled(page, site, lesson):
    page.goto(next(site.glob("index.html" if lesson == "0" else f"0{lesson}-*.html")).as_uri())
    page.get_by_role("button", name="Show the entire lesson").first.click()


def test_the_site_opens_on_a_game_that_a_finger_can_win(site, phone):
    phone.goto((site / "index.html").as_uri())
    game = phone.locator("[data-toy=game]")
    send, caption = game.get_by_role("button", name="Send"), game.locator(".caption")
    expect(game.locator("svg")).to_be_in_viewport(ratio=1)

    def trace(path):
        for node in path:
            game.locator(".node", has_text=node).tap()

    trace("t")
    expect(caption).to_contain_text("No unsaturated arc leads there")
    trace("abt")
    expect(caption).to_contain_text("s→a→b→t can take 2 more")
    for _ in range(3):
        send.tap()
    expect(game).to_contain_text("Your jam: 8")
    expect(caption).to_contain_text("No jam is smaller")
    game.get_by_label("Network").select_option("Example 4.3")
    game.get_by_role("button", name="Worst jam").tap()
    expect(game).to_contain_text("The worst jam: 10")
    game.get_by_label("Network").select_option("Example 4.1")
    game.get_by_role("button", name="Undo").tap()
    expect(game).to_contain_text("Sent so far: 4")

    game.get_by_role("button", name="Restart").tap()
    trace("abt")
    game.get_by_label("Amount").fill("1")
    for _ in range(3):
        send.tap()
    expect(caption).to_contain_text("A smaller jam exists")
    phone.get_by_role("button", name="Just show me").tap()
    exercise = phone.locator('[data-exercise="0.2"]')
    exercise.get_by_role("button", name="Copy from game").tap()
    exercise.get_by_role("button", name="Check").tap()
    expect(exercise).to_contain_text("✓ Right")
    assert phone.evaluate("document.documentElement.scrollWidth") == 375


@pytest.mark.parametrize("net", examples.worked_examples(), ids=lambda net: net.name)
def test_the_pages_game_jams_exactly_when_pythons_does(site, page, net):
    page.goto((site / "index.html").as_uri())
    game, rng = page.locator("[data-toy=game]"), random.Random(1)
    game.get_by_label("Network").select_option(net.name)
    x = np.zeros(len(net.arcs))
    while not certify(net, x):
        path = rng.choice(game.get_by_label("Path").locator("option").all_inner_texts())
        game.get_by_label("Path").select_option(path)
        x = x + flow_along(net, {path: int(game.get_by_label("Amount").input_value())})
        game.get_by_role("button", name="Send").click()
    expect(game).to_contain_text(f"Your jam: {net.value(x):g}")


def test_dominoes_by_finger(site, phone):
    unveiled(phone, site, "8")
    board = phone.locator("[data-toy=dominoes]").first

    def tap(squares):
        for square in squares.split():
            board.get_by_label(f"({square[0]}, {square[1]})").tap()

    tap("01 02 31 32 10 20 13 23 11 12")
    expect(board).to_contain_text("another domino fits")
    tap("21 22")
    expect(board).to_contain_text("Jammed by 6 dominoes: a flow of value 6. No fewer can jam it.")
    tap("22")
    expect(board).to_contain_text("5 dominoes")
    board.get_by_label("Size").select_option("8 × 8")
    board.get_by_role("button", name="Fewest").tap()
    expect(board).to_contain_text("Jammed by 22 dominoes")


def test_a_question_about_one_node_takes_one_bare_name(site, phone):
    unveiled(phone, site, "8b")
    exercise = phone.locator('[data-exercise="8b.2"]')
    expect(exercise.locator("label")).to_have_text(list("abcdef"))
    exercise.get_by_role("button", name="Check").tap()
    expect(exercise).to_contain_text("Choose one")
    for node, verdict in (("a", "can be saturated"), ("e", "✓ Right")):
        exercise.get_by_role("radio", name=node).tap()
        exercise.get_by_role("button", name="Check").tap()
        expect(exercise).to_contain_text(verdict)


@pytest.mark.parametrize("lesson", sorted(p.stem for p in notebooks_folder().glob("0*.ipynb"))[1:])
def test_every_figure_prints_whole(site, page, lesson):
    """Scripts are stopped first, since none runs while a page is being printed."""
    page.goto((site / f"{lesson}.html").as_uri())
    expect(page.locator("[data-drawn]")).to_have_count(page.locator(".mmf-explorer").count())
    page.evaluate("document.body.replaceWith(document.body.cloneNode(true))")
    page.emulate_media(media="print")
    page.set_viewport_size(A4)
    boxes = page.locator(".mmf-explorer, .mmf-prediction, .mmf-toy").evaluate_all(
        "all => all.map(e => [e.offsetHeight, getComputedStyle(e).breakInside])"
    )
    assert all(0 < tall <= A4["height"] and rule == "avoid" for tall, rule in boxes)
    cropped = page.locator(".mmf-sheet").evaluate_all(
        "all => all.map(e => e.getBoundingClientRect().width - e.parentElement.clientWidth)"
    )
    assert max(map(abs, cropped)) <= 1
    assert page.evaluate("document.documentElement.scrollWidth") <= A4["width"]


def test_it_builds_from_an_edited_folder(browser, tmp_path, capsys):
    copy_course(folder := tmp_path / "mine", no_solutions=True)
    for path in sorted(folder.glob("*.ipynb"))[1:]:
        path.unlink()
    notebook = nbformat.read(lesson := folder / "00-start-here.ipynb", 4)
    notebook.cells.append(nbformat.v4.new_markdown_cell("My own words, and $\\oops$"))
    nbformat.write(notebook, lesson)
    page = build_site(tmp_path / "site", folder).read_text("utf-8")
    assert "My own words" in page and "Solution" not in page and 'data-toy="game"' in page
    assert re.search(r"00-start-here.ipynb, cell \d+: the formula", capsys.readouterr().err)
    notebook.cells.insert(0, nbformat.v4.new_code_cell("1 / 0"))
    nbformat.write(notebook, lesson)
    with pytest.raises(InputError, match=r"cell 1 failed\. ZeroDivisionError"):
        build_site(tmp_path / "site", folder)


def test_a_host_that_forbids_blobs_is_named_as_the_cause(site, browser):
    def serve(route):
        policy = {"Content-Security-Policy": "script-src 'self'"}
        route.fulfill(path=site / route.request.url.rpartition("/")[2], headers=policy)

    with browser.new_context() as context:
        context.route("**/*", serve)
        page = context.new_page()
        page.goto("http://localhost/index.html")
        expect(page.get_by_role("alert")).to_contain_text("must allow blob:")
