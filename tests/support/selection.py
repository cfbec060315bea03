"""Which tests make the quick loop, the usual run and the exhaustive rest, and in what order."""

import random
from collections import defaultdict

import pytest

MARKERS = [
    "browser: needs a real browser. Every test that uses one gets this marker",
    "slow: takes seconds, as a kernel or a server does. --quick leaves it out",
    "sample(n), sample(*ids): all but n cases, or all but those whose ids begin so, are exhaustive",
    "exhaustive: `run.py test` leaves it out, and CI runs it",
]


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="one case of each test that is not slow")


def pytest_configure(config):
    for marker in MARKERS:
        config.addinivalue_line("markers", marker)


@pytest.hookimpl(tryfirst=True)  # before `-m` selects
def pytest_collection_modifyitems(config, items):
    cases_by_test = defaultdict(list)
    for item in items:
        cases_by_test[item.nodeid.partition("[")[0]].append(item)
        if "browser" in item.fixturenames:
            item.add_marker("browser")
        if {"site", "hub"} & set(item.fixturenames):  # one takes minutes, and the other Node.js
            item.add_marker("exhaustive")
    for cases in cases_by_test.values():
        for case in outside_the_sample(cases):
            case.add_marker("exhaustive")
    if config.getoption("quick"):
        quick = [case for cases in cases_by_test.values() for case in filter_quick(cases)[:1]]
        config.hook.pytest_deselected(items=list(set(items) - set(quick)))
        items[:] = quick
    # The site is built while the others run. A worker that shares the browser tests starts one.
    items.sort(key=lambda item: ("site" in item.fixturenames, "browser" in item.fixturenames))


def filter_quick(cases):
    left_out = {"browser", "slow", "exhaustive"}
    return [case for case in cases if left_out.isdisjoint(m.name for m in case.iter_markers())]


def outside_the_sample(cases):
    marker = cases[0].get_closest_marker("sample")
    if marker is None:
        return []
    if isinstance(size := marker.args[0], int):
        sample = random.Random(0).sample(cases, min(size, len(cases)))
    else:
        sample = [case for case in cases if case.callspec.id.startswith(marker.args)]
    return [case for case in cases if case not in (sample or cases[:1])]
