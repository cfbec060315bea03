import os

import pytest

from . import harness


@pytest.fixture(scope="package")
def browser():
    if harness.find_browser() is None:
        message = "No Chromium, Chrome or Edge was found. Install one, or set MMF_BROWSER."
        (pytest.fail if os.environ.get("CI") else pytest.skip)(message)
    with harness.chromium() as browser:
        yield browser


@pytest.fixture(scope="package")
def lab(browser, tmp_path_factory):
    with harness.jupyterlab(tmp_path_factory.mktemp("lab")) as lab:
        yield lab


@pytest.fixture
def page(browser):
    page = harness.watched_page(browser)
    yield page
    page.context.close()
    assert page.problems == []
