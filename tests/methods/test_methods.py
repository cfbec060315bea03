"""The methods that the paper cites, against brute force."""

import os
import random
import signal
import subprocess
import sys
from itertools import combinations, count, pairwise

import highspy
import numpy as np
import pytest
from pytest import approx

import mmf_teach as mmf
from mmf_teach import InputError, Network, Polygon, PrecisionError, examples, methods
from mmf_teach.methods.cited.enclosure import enclose
from tests.support import brute

EXACT = [methods.every_cut, methods.branch_and_bound, methods.outer_approximation]
ALL = [*EXACT, methods.local_search]
AWKWARD = {
    "one arc": Network.from_arcs([("s", "t", 3)]),
    "no inner node": Network.from_arcs([("s", "t", 3), ("s", "t", 1), ("s", "t", 3)]),
    "no path": examples.no_way_through(),
    "lone sink": Network.from_arcs([("s", "a", 1)], nodes="sat"),
    "dead ends": Network.from_arcs(
        [("s", "a", 2), ("a", "t", 1), ("a", "b", 2), ("c", "a", 1)], nodes="sabcdt"
    ),
    "an island": Network.from_arcs([("s", "t", 2), ("a", "b", 1), ("a", "b", 2)]),
    "degenerate": examples.tie_in_step_0(),
    "detour": examples.long_detour(),
    "board": examples.dominoes(2),
}


def small(seed, capacities=(1, 1, 2, 3)):
    return brute.random_network(seed, True, capacities, inner=2 + seed % 3, arcs=8)


def assert_all_agree(net, optimum):
    for method in EXACT:
        result = method(net)
        assert (result.value, result.optimal) == (optimum, True), method
        assert net.value(result.x) == optimum and net.is_maximal(result.x)
    local = methods.local_search(net)
    assert local.value >= optimum and net.is_maximal(local.x) and not local.optimal


@pytest.mark.parametrize("seed", range(40))
@pytest.mark.sample(12)
def test_against_brute_force(seed):
    assert_all_agree(net := small(seed), brute.minimum_maximal(net))


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_networks(name):
    assert_all_agree(AWKWARD[name], brute.minimum_maximal(AWKWARD[name]))


@pytest.mark.parametrize("net", examples.worked_examples(), ids=repr)
def test_the_published_values(net):
    assert_all_agree(net, examples.PUBLISHED[net.name][1])


@pytest.mark.parametrize("seed", range(12))
def test_a_difference_of_1_among_large_capacities(seed):
    near = (10**9, 10**9 - 1, 10**9 - 2)
    net = small(seed, near if seed % 2 else (1, 2, *near))
    assert_all_agree(net, brute.minimum_over_orders(net))


@pytest.mark.parametrize("seed", range(10))
def test_each_step_tells_the_truth(seed):
    net = small(seed)
    flows, values, rooms = brute.table(net)
    optimum = brute.minimum_maximal(net)

    cuts = methods.every_cut(net)
    assert cuts.work == len({cut.side for cut in cuts.steps}) == 2 ** len(net.inner_nodes)
    for cut in cuts.steps:
        leaves = [tail in cut.side and head not in cut.side for tail, head, _ in net.arcs]
        assert cut.value == min(values[(flows == net.c)[:, leaves].all(axis=1)], default=np.inf)

    tree = methods.branch_and_bound(net)
    assert tree.work == len(tree.steps)
    for branch in tree.steps:
        sides = branch.fixed.items()
        within = (c for c in cuts.steps if all((v in c.side) == bool(u) for v, u in sides))
        assert branch.bound <= min(cut.value for cut in within)

    place = random.Random(seed).randrange(len(flows))
    visits = methods.local_search(net, flows[place]).steps
    assert visits[0].x.tolist() == flows[place].tolist()
    for visit in visits:
        assert visit.r == rooms[(flows == visit.x).all(axis=1)].item()
    assert all(a.cost > b.cost for a, b in pairwise(visits)) and visits[-1].r == 0

    outer = methods.outer_approximation(net)
    bounds = [step.bound for step in outer.steps]
    assert bounds == approx(sorted(bounds)) and bounds[-1] == optimum
    made = {tuple(corner) for step in outer.steps for corner in step.corners.round(9)}
    assert outer.work == len(made)


@pytest.mark.parametrize("net", [*map(small, range(12)), *AWKWARD.values()])
def test_cutting_by_every_wall_leaves_exactly_the_corners_of_x(net):
    X = enclose(net)
    shape = X.simplex
    for wall in random.Random(0).sample(range(len(X.h)), len(X.h)):
        shape = shape.cut(X.G[wall], X.h[wall])
    flows = brute.table(net)[0]
    # A flow is no corner exactly when it is the midpoint of two whole ones.
    sums = {tuple(x + y) for x, y in combinations(flows, 2)}
    corners = sorted(x for x in flows.tolist() if tuple(2 * np.array(x)) not in sums)
    assert sorted(shape.corners.round(9).tolist()) == corners


@pytest.mark.parametrize("d", [(1, 2), (3, 1), (0, 1), (-1, 2)])
@pytest.mark.parametrize("shape", examples.polygons(), ids=lambda shape: shape.name)
def test_outer_approximation_in_the_plane(shape, d):
    polygon = Polygon(shape.corners, d)
    assert methods.outer_approximation(polygon).value == approx(polygon.optimum)


@pytest.mark.parametrize("net", [*map(small, range(6)), *AWKWARD.values()])
def test_local_search_ends_at_a_jam_with_any_weight_above_the_bound(net):
    for share in (1.01, 2, 1000):
        t = share / max(net.L, 1)
        visits = methods.local_search(net, t=t).steps
        assert visits[-1].r == 0
        assert all(visit.cost == approx(visit.value + t * visit.r) for visit in visits)


@pytest.mark.parametrize("t", [1 / 3, 0, -1, 1e25, np.inf, np.nan, "2", None, True])
def test_local_search_refuses_any_other_weight(t):
    with pytest.raises(InputError, match=r"^t (must|is)"):
        methods.local_search(examples.example_4_3(), t=t)


def test_local_search_keeps_a_fractional_jam_or_improves_on_it():
    net = examples.example_4_1()
    assert methods.local_search(net, [4, 5.5, 0.5, 3.5, 6]).value <= 9.5
    with pytest.raises(InputError, match="The start is not a flow: arc s→a"):
        methods.local_search(net, [5, 0, 1, 4, 1])


@pytest.mark.parametrize("method", ALL)
@pytest.mark.parametrize(
    ("net", "why"),
    [
        (examples.two_way_street(), "there is a cycle"),
        (Network.from_arcs([("s", "t", 0.5)]), "not a positive integer"),
        (Network.from_arcs([("s", "t", 0)]), "not a positive integer"),
        (Network.from_arcs([("s", "t", 1), ("a", "s", 1)]), "enters the source"),
        (Network.from_arcs([("s", "t", 1), ("t", "a", 1)]), "leaves the sink"),
        (Network.from_arcs([("s", "t", 1)] * 5001), "could run for minutes"),
        (Network.from_arcs([("s", "t", 10**13)]), "rounding could hide"),
        ([("s", "t", 1)], "from_arcs"),
    ],
)
def test_a_refusal_gives_its_reason(method, net, why):
    with pytest.raises(InputError, match=why) as refusal:
        method(net)
    assert isinstance(refusal.value, PrecisionError) == ("rounding" in why)


def test_too_much_work_is_refused():
    with pytest.raises(InputError, match=r"16 inner nodes make 2\^16 cuts"):
        methods.every_cut(examples.dominoes(4))
    with pytest.raises(InputError, match="up to 20 dimensions"):
        methods.outer_approximation(examples.dominoes(4))
    net = examples.example_4_2()
    for method in EXACT:
        work = method(net).work
        assert method(net, max_programs=work).work == work
        with pytest.raises(InputError, match=f"more than {work - 1} linear programs"):
            method(net, max_programs=work - 1)
        for limit in (0, "many", None):
            with pytest.raises(InputError, match="max_programs"):
                method(net, max_programs=limit)


@pytest.mark.parametrize("method", ALL)
def test_it_prints_as_text_and_as_a_table(method):
    name = "<b>x</b>"
    result = method(Network.from_arcs([("s", name, 2), (name, "t", 1), (name, "t", 3)]))
    assert str(result).endswith(repr(result)) and "value 2," in repr(result)
    assert ("not proven" in repr(result)) == (method is methods.local_search)
    html = result._repr_html_()
    assert name not in html and html.count("<tr>") == len(result.steps) + 1


def test_a_long_table_is_cut_short():
    assert "… and 4 more rows." in str(methods.every_cut(examples.example_4_3()))


@pytest.mark.skipif(os.name == "nt", reason="Windows has no SIGINT to send")
@pytest.mark.parametrize(("method", "lanes"), list(zip(EXACT, (12, None, 9), strict=True)))
def test_ctrl_c_stops_it_and_the_next_call_works(method, lanes, monkeypatch):
    hard = examples.zigzag(lanes) if lanes else examples.dominoes(8)
    run, calls = highspy.Highs.run, count()

    def run_and_press_ctrl_c(highs):
        if next(calls) == 5:
            signal.raise_signal(signal.SIGINT)
        return run(highs)

    monkeypatch.setattr(highspy.Highs, "run", run_and_press_ctrl_c)
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            method(hard, max_programs=10**8)
    finally:
        signal.signal(signal.SIGINT, before)
    assert method(examples.example_4_1()).value == 8


@pytest.mark.slow
def test_they_load_on_first_use_and_without_plots():
    code = (
        "import sys, mmf_teach as m; m.methods; print('cvxpy' in sys.modules);"
        "m.methods.every_cut(m.examples.example_4_1()); print(*sys.modules)"
    )
    early, *loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert early == "False" and not {"plotly", "ipywidgets", "anywidget"} & set(loaded)
    assert all(callable(getattr(mmf.methods, name)) for name in dir(mmf.methods))
