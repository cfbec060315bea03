import os

import pytest
from playwright.sync_api import expect

from mmf_teach.classroom.site import build_site
from tests.support import harness

expect.set_options(timeout=30_000)


@pytest.hookimpl(tryfirst=True)  # before `-m` selects
def pytest_collection_modifyitems(items):
    for item in items:
        if "browser" in item.fixturenames:
            item.add_marker("browser")
    items.sort(key=lambda item: "browser" in item.fixturenames)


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


@pytest.fixture(scope="session")
def site(browser, tmp_path_factory):
    return build_site(tmp_path_factory.mktemp("site")).parent


@pytest.fixture
def page(browser):
    page = harness.watched_page(browser)
    yield page
    page.context.close()
    assert page.problems == []


@pytest.fixture(scope="module")
def desk(browser, lab):
    """One notebook for a whole file of tests, on a screen that takes fingers too."""
    page = harness.watched_page(browser, has_touch=True)
    yield harness.Desk(lab, page)
    lab.close(page)
    assert page.problems == []
