"""Browsers, servers and the built site. Each is slow to start, so the tests share them."""

import os
import subprocess
import sys
import threading
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest
from playwright.sync_api import Error, expect

from . import harness

expect.set_options(timeout=harness.PATIENCE * 1000)


def pytest_addoption(parser):
    parser.addoption("--site", type=Path, help="test this build of the site, and make no new one")


@pytest.fixture(scope="session")
def browser():
    if harness.find_browser() is None:
        message = "No Chromium, Chrome or Edge was found. Install one, or set MMF_BROWSER."
        (pytest.fail if os.environ.get("CI") else pytest.skip)(message)
    with harness.chromium() as browser:
        yield browser


@pytest.fixture(scope="session")
def lab(browser, tmp_path_factory):
    with harness.jupyterlab(tmp_path_factory.mktemp("lab")) as lab:
        yield lab


@pytest.fixture
def fresh_page(browser):
    """A page that shares nothing with any other test."""
    page = harness.watched_page(browser)
    yield page
    page.context.close()
    assert page.problems == []


@pytest.fixture(scope="session")
def window(browser):
    """A tab opens sooner than a window, and finds the last tab's scripts in the cache."""
    with browser.new_context(viewport=harness.SCREEN) as context:
        context.new_page()  # which keeps the window open
        yield context


@pytest.fixture
def page(request, browser):
    """A new tab. If the test asks for `lab` too, one that may have JupyterLab loaded already."""
    if "lab" in request.fixturenames:
        with request.getfixturevalue("lab_page")() as page:
            yield page
        return
    window = request.getfixturevalue("window")
    with harness.watched_page(browser, window) as page:
        yield page
        with suppress(Error):  # a blank or closed page has no storage
            page.evaluate("localStorage.clear()")
    window.clear_cookies()
    assert page.problems == []


@pytest.fixture(scope="module")
def desk(lab, lab_page):
    """One notebook for a whole file of tests, on a screen that takes fingers too."""
    with lab_page(has_touch=True) as page:
        yield harness.Desk(lab, page)


@pytest.fixture(scope="session")
def lab_page(browser, lab):
    """Lends pages, and takes them back, since loading JupyterLab costs more than most tests."""
    idle = {False: [], True: []}

    @contextmanager
    def lend(has_touch=False):
        pages = idle[has_touch]
        page = pages.pop() if pages else harness.watched_page(browser, has_touch=has_touch)
        page.is_lent = True
        yield page
        problems = list(page.problems)
        if lab.is_loaded_in(page):
            lab.close_notebooks(page)
            page.set_viewport_size(harness.SCREEN)
            page.emulate_media(media="null", color_scheme="null", reduced_motion="null")
            page.problems.clear()
            pages.append(page)
        else:
            page.context.close()
        assert problems == []

    return lend


@pytest.fixture(scope="session", autouse=True)
def site_build(request, tmp_path_factory):
    """The folder in which one worker builds the site for all, starting as the first test does."""
    shared = tmp_path_factory.getbasetemp()
    folder = (shared.parent if "PYTEST_XDIST_WORKER" in os.environ else shared) / "site-build"
    is_wanted = any("site" in item.fixturenames for item in request.session.items)
    build = None
    if is_wanted and harness.find_browser() and not request.config.getoption("site"):
        with suppress(FileExistsError):  # another worker came first
            folder.mkdir()
            build = start_site_build(folder)
    yield folder
    if build:
        if not (request.session.shouldstop or request.session.shouldfail):
            build.wait()  # another worker may need it yet
        harness.kill(build)


def start_site_build(folder):
    def note_the_end():
        (folder / "status").write_text(str(build.wait()))
        (folder / "ended").touch()

    with (folder / "log").open("w") as log:
        command = [sys.executable, "-m", "mmf_teach", "site", str(folder / "site")]
        build = subprocess.Popen(command, stdout=log, stderr=log)
    threading.Thread(target=note_the_end).start()
    return build


@pytest.fixture(scope="session")
def site(request, browser, site_build):
    if given := request.config.getoption("site"):
        return given.resolve()
    while not (site_build / "ended").exists():
        time.sleep(0.2)
    assert (site_build / "status").read_text() == "0", (site_build / "log").read_text()
    return site_build / "site"


@pytest.fixture(scope="session")
def students_lab(browser, tmp_path_factory):
    """Unlike `lab`, it starts lessons and keeps progress."""
    with harness.jupyterlab(tmp_path_factory.mktemp("students"), variables={}) as lab:
        yield lab
