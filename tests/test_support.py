"""The tests' own tools: nothing drops out between the depths, and no page reaches outside."""

import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import harness

SUITE = """
import pytest

@pytest.mark.sample(2)
@pytest.mark.parametrize("n", range(5))
def test_seeds(n): ...

@pytest.mark.slow
@pytest.mark.sample("b")
@pytest.mark.parametrize("name", ["a", "b1", "b2"])
def test_lessons(name): ...
"""


@pytest.mark.slow
def test_the_usual_and_the_exhaustive_run_share_out_every_case(tmp_path):
    (tmp_path / "test_it.py").write_text(SUITE)

    def cases(*options):
        command = [sys.executable, "-m", "pytest", "-p", "tests.support.selection", "--co", "-q"]
        command += [f"--rootdir={tmp_path}", tmp_path, *options]
        listed = subprocess.check_output(command, cwd=Path(__file__).parents[1], text=True)
        return {line.partition("::test_")[2] for line in listed.splitlines() if "::" in line}

    usual, rest, quick = cases("-m", "not exhaustive"), cases("-m", "exhaustive"), cases("--quick")
    assert len(usual) == 4 and len(usual | rest) == 8 and not usual & rest
    assert {"lessons[b1]", "lessons[b2]"} < usual
    assert len(quick) == 1 and quick < usual - {"lessons[b1]", "lessons[b2]"}


def test_a_request_to_another_host_is_refused_and_reported(browser, tmp_path):
    port = harness.free_port()
    command = [sys.executable, "-m", "http.server", "--bind", "127.0.0.1", str(port)]
    fetch = "url => fetch(url, { mode: 'no-cors' }).then(() => 'fetched', () => 'refused')"
    with harness.serving(command, own := f"http://127.0.0.1:{port}/server.log", tmp_path):
        page = harness.watched_page(browser)
        page.goto(own.removesuffix("server.log"))
        assert page.evaluate(fetch, own) == "fetched"
        other = own.replace("127.0.0.1", "other.localhost")  # the same server, by another name
        assert page.evaluate(fetch, other) == "refused"
        page.context.close()
    assert f"outside request: {other}" in page.problems
