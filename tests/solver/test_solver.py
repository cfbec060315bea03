import itertools
import math
import random
from contextlib import closing
from dataclasses import replace
from types import SimpleNamespace

import cvxpy as cp
import networkx as nx
import numpy as np
import pytest
from pytest import approx

from benchmarks import families
from mmf_teach import InputError, Network, certify, examples, max_flow, progress_line, solve
from mmf_teach.programs import blackboard
from mmf_teach.solver import (
    bottlenecks,
    branching,
    clauses,
    flows,
    learning,
    maximal_flow_at,
    piece_search,
    pieces,
    relaxation,
    search,
    simplex,
)
from mmf_teach.solver.graph import Graph
from mmf_teach.solver.pieces import independent_arcs, usable_capacities
from tests.support import brute
from tests.support.cases import EXAMPLES, SMALL, each

WIDE = (1e-9, 3e-9, 2e-5, 0.3, 1, 2, 7, 4e4, 999999999, 1e9)


def textbook(net):
    x = cp.Variable(len(net.arcs))
    problem = cp.Problem(cp.Minimize(net.d @ x), blackboard.maximal_flows(net.A, net.c)(x))
    return round(problem.solve(solver=cp.HIGHS))


@pytest.fixture(params=["learning", "programs", "together"])
def method(request, monkeypatch):
    """Small networks end within the first method's head start, so each gets a turn at leading."""
    if request.param != "together":
        monkeypatch.setattr(pieces, "MERGING_PASSES", 0)  # it would leave little to search
    if request.param == "learning":
        monkeypatch.setattr(piece_search, "SOON", math.inf)
        monkeypatch.setattr(clauses, "FIRST_LIMIT", 4)
        monkeypatch.setattr(bottlenecks, "MOST_REMEMBERED", 4)
        monkeypatch.setattr(learning, "CONFLICTS_BETWEEN_RESTARTS", 3)
    elif request.param == "programs":
        monkeypatch.setattr(piece_search, "MOST_LEARNING_SIZE", 0)
        monkeypatch.setattr(branching, "FIRST_DIVES", 0)
    else:
        monkeypatch.setattr(piece_search, "SOON", 0)
        monkeypatch.setattr(piece_search, "LATE", 0)
        monkeypatch.setattr(learning, "CONFLICTS_BETWEEN_RESTARTS", 2)
        monkeypatch.setattr(learning, "TICKS_PER_EFFORT", 20)
        monkeypatch.setattr(simplex, "WORTH_A_THREAD", 1)


@each(SMALL + EXAMPLES)
def test_known_answers(case, method):
    net = Network.from_arcs(case["arcs"])
    answer = solve(net)
    assert (answer.value, answer.lower_bound, answer.optimal) == (case["mmf"], case["mmf"], True)
    assert net.value(answer.x) == approx(case["mmf"], rel=1e-14)
    assert certify(net, answer.x).maximal
    assert max_flow(net).value == case["max_flow"]
    if case["name"] in ("4.1", "4.2"):
        assert answer.x.tolist() == case["published_x"]


@pytest.mark.parametrize(
    ("size", "fewest"), list(enumerate([0, 2, 3, 6, 9, 12, 17, 22, 27, 34, 41, 48], 1))
)
def test_dominoes_against_oeis_a280984(size, fewest):
    assert solve(examples.dominoes(size)).value == fewest


@pytest.mark.parametrize("seed", range(100))
def test_against_every_integer_flow(seed, method):
    net = brute.random_network(seed, acyclic=seed % 4 == 0, arcs=9)
    answer = solve(net)
    assert (answer.value, answer.optimal) == (brute.minimum_maximal(net), True)


@pytest.mark.parametrize("seed", range(120))
@pytest.mark.sample(100)
def test_against_every_order_with_capacities_from_1e_minus_9_to_1e9(seed, method):
    capacities = WIDE if seed % 2 else random.Random(seed).sample(WIDE, 3)
    net = brute.random_network(seed, seed % 3 == 0, capacities, inner=4, arcs=13)
    answer = solve(net)
    assert (answer.value, answer.optimal) == (float(brute.minimum_over_orders(net)), True)


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.sample(20)
def test_dense_cycles_with_capacities_from_1e_minus_9_to_1e9(seed, method):
    net = brute.random_network(seed, capacities=WIDE, inner=4, arcs=24)
    answer = solve(net)
    assert (answer.value, answer.optimal) == (float(brute.minimum_over_orders(net)), True)


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.sample(6)
def test_against_the_textbook_model(seed, method, monkeypatch):
    monkeypatch.setattr(search, "TURN", 1)
    if seed % 2:
        monkeypatch.setattr(piece_search, "LARGE_ARCS", 0)
        monkeypatch.setattr(relaxation, "BARRIER_ARCS", 0)
    net = families.dag(13, 40, seed, back_arcs=seed)
    answer = solve(net)
    assert (answer.value, answer.optimal) == (textbook(net), True)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("family", ["dag_60", "grid_8", "cyclic_30"])
def test_learning_and_programs_prove_the_same(family, seed, monkeypatch):
    """They share no reasoning, and these networks take each of them many steps."""
    net = families.MEDIUM[family](seed)
    monkeypatch.setattr(piece_search, "SOON", math.inf)
    by_learning = solve(net)
    monkeypatch.undo()
    monkeypatch.setattr(piece_search, "MOST_LEARNING_SIZE", 0)
    by_programs = solve(net)
    assert by_learning.optimal and by_programs.optimal
    assert by_learning.value == by_programs.value


@pytest.mark.parametrize("seed", range(60))
def test_matchings_against_every_set_of_links(seed, monkeypatch):
    monkeypatch.setattr(piece_search, "SOON", 0)  # neighbourhoods from the start
    rng = random.Random(seed)
    links = [(f"a{rng.randrange(6)}", f"b{rng.randrange(6)}") for _ in range(rng.randint(6, 18))]
    tails, heads = (sorted(set(ends)) for ends in zip(*links, strict=True))
    pairs = [*(("s", tail) for tail in tails), *links, *((head, "t") for head in heads)]
    net = Network.from_arcs([(*pair, 7) for pair in rng.sample(pairs, len(pairs))], "s", "t")
    graph = nx.Graph(links)
    sets = (itertools.combinations(graph.edges, size) for size in range(7))
    fewest = next(s for s in itertools.chain(*sets) if nx.is_maximal_matching(graph, set(s)))
    answer = solve(net)
    assert (answer.value, answer.optimal) == (7 * len(fewest), True)


@pytest.mark.parametrize("extra", [("s", "t"), ("s", "a"), ("s", "b"), ("b", "a"), ("b", "s")])
def test_one_more_arc_can_spoil_a_matching(extra):
    pairs = [("s", "a"), ("a", "b"), ("b", "t")]
    assert Graph.of(Network.from_arcs([(*pair, 1) for pair in pairs])).is_matching
    assert not Graph.of(Network.from_arcs([(*pair, 1) for pair in [*pairs, extra]])).is_matching


@pytest.mark.parametrize("seed", range(60))
def test_splitting_arcs_in_series_and_in_parallel_changes_nothing(seed):
    rng, net = random.Random(seed), brute.random_network(seed, acyclic=seed % 3 == 0)
    arcs = [*net.arcs, ("p", "q", 2), ("q", "p", 1)]
    for bend in range(rng.randrange(30)):
        tail, head, c = arcs.pop(rng.randrange(len(arcs)))
        in_series = [(tail, bend, c + rng.randrange(2)), (bend, head, c)]
        arcs += rng.choice([in_series, [(tail, head, c / 4), (tail, head, 3 * c / 4)]])
    answer = solve(Network.from_arcs(arcs, "s", "t"))
    assert (answer.value, answer.optimal) == (brute.minimum_maximal(net), True)


def test_a_board_with_split_arcs_is_still_a_matching():
    (tail, head, _), *arcs = examples.dominoes(4).arcs
    arcs += [(tail, "bend", 1), ("bend", head, 0.5), ("bend", head, 0.5)]
    graph = Graph.of(Network.from_arcs(arcs, "s", "t"))
    assert pieces.piece(graph, graph.c, np.arange(len(arcs))).graph.is_matching


def test_a_large_board_has_a_fair_bound_before_any_program():
    running = search.Search(Graph.of(examples.dominoes(30)))
    with closing(running.run()) as steps:
        next(steps)
    assert 200 < running.lower_bound() <= 300  # a third of the squares


def test_a_solve_in_threads_repeats_itself(method):
    net = families.layered(4, 6, 0)
    assert solve(net).x.tolist() == solve(net).x.tolist()


@pytest.mark.parametrize("seed", range(60))
def test_reductions_keep_every_flow_and_split_only_what_is_independent(seed):
    net = brute.random_network(seed, inner=4)
    all_flows, graph = brute.table(net)[0], Graph.of(net)
    c = usable_capacities(graph)
    assert (all_flows <= c).all()
    assert (c <= net.c).all()
    for arcs in independent_arcs(graph, c):
        for x in all_flows:
            net.check(x * np.isin(range(len(x)), arcs))


@pytest.mark.parametrize("seed", range(40))
def test_step_5_finds_exactly_the_levels_that_exist(seed, method):
    net = brute.random_network(seed, seed % 2, (1, 2, 3), arcs=9)
    _, values, rooms = brute.table(net)
    least, most = values[rooms == 0].min(), values[rooms == 0].max()
    for level in np.arange(least - 1, most + 1, 0.25):
        x = maximal_flow_at(net, level)
        assert (x is not None) == (least <= level <= most)
        assert x is None or (certify(net, x).maximal and net.value(x) == level)


@pytest.mark.parametrize("seed", range(10))
def test_maximum_flow_is_exact_with_long_capacities(seed):
    graph = Graph.of(net := families.dag(30, 120, seed, back_arcs=30))
    rng = random.Random(seed)
    graph = replace(graph, c=np.array([rng.getrandbits(90) for _ in net.arcs], dtype=object))
    reference = nx.DiGraph()
    reference.add_weighted_edges_from(
        zip(graph.tails, graph.heads, graph.c, strict=True), "capacity"
    )
    assert graph.value(flows.greatest(graph)) == nx.maximum_flow_value(reference, 0, 1)


def test_filling_that_runs_out_of_patience_is_still_maximal():
    graph = Graph.of(net := families.dag(30, 120, 0, back_arcs=30))
    assert certify(net, flows.fill(graph, 0 * graph.c, most_walking=10)).maximal


def test_independent_copies_add_up():
    arcs = [
        (tail if tail == "s" else (tail, i), head if head == "t" else (head, i), capacity)
        for i in range(40)
        for tail, head, capacity in examples.example_4_3().arcs
    ]
    assert solve(Network.from_arcs(arcs)).value == 400
    assert maximal_flow_at(Network.from_arcs(arcs), 399) is None


@pytest.mark.parametrize("seed", range(6))
def test_the_flow_and_the_bound_are_valid_at_every_moment(seed, method):
    net = families.dag(14, 44, seed, back_arcs=2 * seed)
    optimum, running = textbook(net), search.Search(Graph.of(net))
    for _ in itertools.chain([None], running.run()):
        assert running.lower_bound() <= optimum <= running.value()
        assert certify(net, running.flow()).maximal


def test_a_time_limit_gives_a_true_flow_and_an_honest_bound(monkeypatch):
    clock = SimpleNamespace(monotonic=itertools.count(step=0.02).__next__)
    monkeypatch.setattr("mmf_teach.solver.solver.time", clock)
    answer = solve(net := examples.dominoes(19), time_limit=0.2)
    assert (answer.status, answer.optimal) == ("time limit", False)
    assert answer.lower_bound <= 122 <= answer.value == net.value(answer.x)
    assert certify(net, answer.x).maximal


def test_an_interrupt_keeps_the_best_flow(monkeypatch):
    advance, calls = relaxation.Relaxation.advance, itertools.count()

    def interrupted(self):
        if next(calls) == 8:
            raise KeyboardInterrupt
        return advance(self)

    monkeypatch.setattr(relaxation.Relaxation, "advance", interrupted)
    answer = solve(examples.dominoes(14))
    assert answer.status == "interrupted"
    assert 60 <= answer.lower_bound <= 66 <= answer.value < 98


def test_it_says_when_precision_stops_a_proof(monkeypatch):
    monkeypatch.setattr(branching, "MOST_CLOSE_CALLS", 0)
    monkeypatch.setattr(piece_search, "MOST_LEARNING_SIZE", 0)
    arcs = families.grid(4, 1).arcs
    net = Network.from_arcs([(*arc[:2], arc.capacity + 1 / (3 + i)) for i, arc in enumerate(arcs)])
    answer = solve(net)
    monkeypatch.undo()
    assert (answer.status, answer.optimal) == ("precision", False)
    assert answer.lower_bound <= solve(net).value <= answer.value
    assert "not proven" in repr(answer)


def test_progress_shows_the_value_and_the_bound(monkeypatch, capsys):
    monkeypatch.setattr(progress_line, "QUIET_SECONDS", 0)
    solve(examples.example_4_3())
    assert "best" in (line := capsys.readouterr().err) and "bound" in line


def test_bad_arguments_are_named():
    with pytest.raises(InputError, match="time_limit"):
        solve(examples.example_4_1(), time_limit=-1)
    with pytest.raises(InputError, match="Expected a Network"):
        solve(examples.figure_1())
