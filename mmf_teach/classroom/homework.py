"""A printable worksheet for each student, on a network of their own, and one answer key."""

import random
import re
import shutil
from collections import Counter
from collections.abc import Iterator
from html import escape
from pathlib import Path

from ..analysis.generator import random_network
from ..analysis.routes import filling
from ..errors import InputError
from ..figures.network import network_figure
from ..figures.svg import to_svg
from ..formats import write_atomically
from ..methods.descent import descend
from ..model.certificate import certify
from ..model.network import Network
from ..programs.linear import first_maximal, r
from ..programs.penalty import penalty_curve
from ..progress import ProgressLine
from ..solver import max_flow, optimum
from ..text import count, listing, number, vector
from .report import page

SHEETS, KEY = "worksheets", "answer-key.html"
MOST_STUDENTS = 1000
GAPS = (2, 3)  # between the maximum flow and the worst jam, so that sheets are alike in difficulty
EPSILON = 0.8


def write_homework(out: Path, students: list[str], seed: int) -> Path:
    """Write out/worksheets/ and out/answer-key.html, and return the key.

    A student's network depends on the seed and the name, so a late addition to the list leaves
    the other sheets as they were.
    """
    if not 1 <= len(students) <= MOST_STUDENTS:
        raise InputError(f"Give from 1 to {MOST_STUDENTS} students, not {len(students)}.")
    if twice := [name for name, times in Counter(students).items() if times > 1]:
        raise InputError(f"The name {twice[0]!r} appears twice. Make the two differ.")
    if out.exists() and (not out.is_dir() or any(out.iterdir())):
        raise InputError(f"{out} already holds something. Choose a new or empty folder.")
    with ProgressLine() as line:
        pages = dict(_pages(students, seed, line))
    _write_all(out, pages)
    return out / KEY


def _pages(students: list[str], seed: int, line: ProgressLine) -> Iterator[tuple[str, str]]:
    """Each file's name and content."""
    taken: set[Network] = set()
    keys = []
    for place, student in enumerate(students, 1):
        line.update(f"sheet {place} of {len(students)}")
        rng = random.Random(f"{seed}/{student}")
        taken.add(net := _network(rng, taken))
        questions, answers = zip(*_questions(net, rng), strict=True)
        stem = re.sub(r"\W+", "-", student).strip("-")[:40]
        sheet = page(f"Minimum maximal flow: {student}", _sheet(net, questions))
        yield f"{SHEETS}/{place:03}-{stem}.html", sheet
        keys.append(_key(net, student, answers))
    yield KEY, page(f"Answer key, seed {seed}", "".join(keys))


def _write_all(out: Path, pages: dict[str, str]) -> None:
    """All of them or none, so that no sheet is handed out without its key."""
    try:
        (out / SHEETS).mkdir(parents=True)
    except OSError as error:
        raise InputError(f"Cannot make {out}: {error.strerror}.") from None
    try:
        for name, content in pages.items():
            write_atomically(out / name, content)
    except BaseException:
        shutil.rmtree(out / SHEETS)
        (out / KEY).unlink(missing_ok=True)
        raise


def _network(rng: random.Random, taken: set[Network]) -> Network:
    while True:
        net = random_network(rng.getrandbits(48))
        most = max_flow(net).value
        alike = most - optimum(net).value in GAPS and net.value(first_maximal(net)) == most
        if alike and net not in taken:
            return net


def _questions(net: Network, rng: random.Random) -> list[tuple[str, str]]:
    most, jam, trace = max_flow(net), optimum(net), descend(net, EPSILON)
    x = list(filling(net, rng))[1]
    room, curve = r(net, x), penalty_curve(net)
    return [
        (
            "Find a maximum flow. Prove it by a cut whose capacity equals its value.",
            f"Value {number(most.value)}, as at {vector(most.x)}.",
        ),
        (
            f"Is x = {vector(x)} maximal? Give the reason, and find r(x).",
            f"{certify(net, x)!r} r(x) = {number(room.value)}, with y = {vector(room.x)}.",
        ),
        (
            "Find a maximal flow of the least value. Show the cut that makes it maximal.",
            f"Value {number(jam.value)}, as drawn: {jam.certificate.reason}. Others may tie.",
        ),
        (
            "Step 0 gives a maximum flow here. What value does the algorithm return with "
            f"ε = {EPSILON}, and after how many rounds, counting the last?",
            f"{number(trace.value)}, after {count(trace.rounds, 'round')}.",
        ),
        (
            "Above which t does Theorem 3 promise that every minimiser of P(t) is maximal? "
            "Use the flow of question 2 to give an upper bound on P(0.1).",
            f"Above {curve.bound} (in fact t* = {curve.threshold}). P(0.1) ≤ "
            f"{number(net.value(x) + 0.1 * room.value)} (in fact {number(curve(0.1))}).",
        ),
    ]


def _items(texts: tuple[str, ...]) -> str:
    return "".join(f"<li>{escape(text)}</li>" for text in texts)


def _order(net: Network) -> str:
    return f"<p>Flows list the arcs in this order: {listing(net.arcs, len(net.arcs))}.</p>"


def _sheet(net: Network, questions: tuple[str, ...]) -> str:
    drawing = to_svg(network_figure(net, size=(560, 250)))
    about = "<p>The source is s, the sink is t, and each arc shows its capacity.</p>"
    return f'{about}{drawing}{_order(net)}<ol class="space">{_items(questions)}</ol>'


def _key(net: Network, student: str, answers: tuple[str, ...]) -> str:
    jam = optimum(net)
    drawing = to_svg(network_figure(net, jam.x, size=(560, 230), side=jam.certificate.source_side))
    heading = f"<h2>{escape(student)}</h2>"
    return f"<section>{heading}{drawing}{_order(net)}<ol>{_items(answers)}</ol></section>\n"
