"""The best so far never passes for the optimum, and every long call can be stopped."""

import ast
import os
import re
import signal
import subprocess
import sys
import threading
from pathlib import Path

import highspy
import pytest

import mmf_teach as mmf
from mmf_teach import background, examples, explore, progress_line
from mmf_teach.analysis import results
from mmf_teach.classroom.homework import folder as homework
from mmf_teach.solver import relaxation
from tests.support.harness import PATIENCE

needs_signals = pytest.mark.skipif(os.name == "nt", reason="Windows has no SIGINT to send")
HARD = "mmf.examples.dominoes(24)"  # no call on it ends within minutes


def interrupted(arguments, sign_of_work):
    """Send Ctrl-C once the progress line has shown. Gives the exit status and all the output."""
    child = subprocess.Popen(
        [sys.executable, *arguments],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        env=os.environ | {"MMF_TEACH_PATIENT": ""},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    (guard := threading.Timer(PATIENCE, child.kill)).start()
    try:
        line = child.stdout.readline()
        assert sign_of_work in line
        child.send_signal(signal.SIGINT)
        output = child.stdout.read()
        return child.wait(), output
    finally:
        guard.cancel()
        child.kill()


@needs_signals
@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
@pytest.mark.sample(1)
def test_ctrl_c_stops_homework_and_leaves_nothing(tmp_path, seed):
    command = ["homework", str(tmp_path / "out"), "--students", "1000", "--seed", str(seed)]
    status, output = interrupted(["-m", "mmf_teach", *command], "of 1000")
    assert status == 130 and "Traceback" not in output
    assert list(tmp_path.iterdir()) == []


@needs_signals
@pytest.mark.slow
@pytest.mark.parametrize(
    "call",
    [f"P({HARD}, 0.5)", f"penalty_curve({HARD})", f"optimum({HARD})", f"descend({HARD}, 20)"],
)
def test_ctrl_c_stops_a_long_call_and_the_next_one_works(call):
    program = f"""
import mmf_teach as mmf
try:
    print("returned", mmf.{call})
except KeyboardInterrupt:
    print("stopped, then", mmf.P(mmf.examples.example_4_1(), 0.4))
"""
    status, output = interrupted(["-c", program], " s: ")
    assert status == 0 and output.endswith("stopped, then value 6.8 at (2, 0, 2, 0, 2)\n")


@needs_signals
@pytest.mark.slow
def test_ctrl_c_gives_the_commands_best_so_far(tmp_path):
    mmf.write_network(examples.dominoes(24), path := tmp_path / "board.json")
    status, output = interrupted(["-m", "mmf_teach", "solve", str(path)], "bound")
    assert status == 0 and "not proven optimal: the search was interrupted" in output


WATCHES_FOR_IT = "course/own_descent.py"  # to refuse a student's descent that only calls solve


def test_only_the_command_calls_solve():
    """Whoever else imports it could take an interrupted search for a finished one."""
    root = Path(mmf.__file__).parent
    importers = {
        path.relative_to(root).as_posix()
        for path in root.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.ImportFrom) and any(name.name == "solve" for name in node.names)
    }
    assert importers == {"__init__.py", "solver/__init__.py", "cli/solve.py", WATCHES_FOR_IT}
    assert not re.search(r"\bsolve\(", (root / WATCHES_FOR_IT).read_text("utf-8"))


def test_an_interrupted_explorer_remembers_nothing(monkeypatch):
    def interrupt(self):
        raise KeyboardInterrupt

    net = examples.dominoes(7)
    results.best_jam.cache_clear()
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(relaxation.Relaxation, "advance", interrupt)
        explore.compare(net)
    assert results.best_jam(net).optimal


def test_an_interrupt_while_writing_leaves_no_sheets(tmp_path, monkeypatch):
    write = homework.write_atomically

    def interrupt_at_the_key(path, text):
        if path.name == homework.KEY:
            raise KeyboardInterrupt
        write(path, text)

    monkeypatch.setattr(homework, "write_atomically", interrupt_at_the_key)
    with pytest.raises(KeyboardInterrupt):
        homework.write_homework(tmp_path, ["A", "B"], 0)
    assert list(tmp_path.iterdir()) == []


def test_optimum_gives_a_proof_or_nothing():
    with pytest.raises(mmf.UnprovenError, match="time limit"):
        mmf.optimum(examples.dominoes(12), time_limit=0)


@pytest.mark.parametrize("seconds", [0, 0.5])
def test_p_at_its_time_limit_says_so_and_brackets_the_truth(seconds):
    net = examples.dominoes(12)
    found = mmf.P(net, 1, time_limit=seconds)
    assert not found.optimal and "Not proven" in repr(found)
    assert found.lower_bound <= 48 <= found.value  # above 1/L, P is the published minimum
    assert found.value == pytest.approx(net.value(found.x) + mmf.r(net, found.x).value)
    assert mmf.P(examples.example_4_1(), 0.4, time_limit=PATIENCE).optimal


def test_a_thread_resets_the_scheduler_that_it_started(monkeypatch):
    threads = []
    reset = highspy.Highs.resetThreadScheduler

    def spy(blocking):
        threads.append(threading.current_thread())
        reset(blocking)

    monkeypatch.setattr(highspy.Highs, "resetThreadScheduler", spy)
    with background.BackgroundSolve(highspy.Highs()) as solving:
        assert solving.is_done(PATIENCE)
    assert len(threads) == 1 and threads[0] is not threading.current_thread()


@pytest.mark.slow
def test_python_waits_at_its_exit_for_a_thread_that_is_slow_to_stop():
    program = """
import threading, time, highspy
from mmf_teach.background import BackgroundSolve
highs = highspy.Highs()
highs.run = lambda: (threading.main_thread().join(), time.sleep(0.5), print("stopped"))
with BackgroundSolve(highs):
    pass
print("left")
"""
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "left\nstopped\n"


def test_an_outer_line_speaks_for_inner_ones(monkeypatch, capsys):
    monkeypatch.setattr(progress_line, "QUIET_SECONDS", 0)
    with progress_line.ProgressLine("round 2"), progress_line.ProgressLine(enabled=False) as inner:
        inner.update("best 5")
    assert capsys.readouterr().err == "0 s: round 2; best 5\n"
    mmf.descend(examples.dominoes(3), progress=False)
    assert capsys.readouterr().err == ""
