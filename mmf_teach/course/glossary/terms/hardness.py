"""Hardness, and the other methods."""

from itertools import pairwise
from math import cos, pi

from ....figures import theme
from .. import charts, toy
from ..charts import POLYGON, Graph
from ..graphs import BRANCHES, DIAMOND, LINKS, TWO_SIDES, cut_of, network, tree
from ..sketch import Picture, Sketch
from ..term import term
from .penalty import integer_lines

# A search, made up to show the words: each branch's bound, and the one that has found a jam.
BOUNDS = {"": 4, "0": 5, "1": 9, "00": 7, "01": 5}
JAM = "00"
STOPS = [i / 50 for i in range(51)]
TRIANGLE = [50 + 8j, 254 + 8j, 50 + 136j]
INSIDE = [50 + 8j + (corner - POLYGON[0]) * 0.68 for corner in POLYGON]


def search(*banded: str) -> Sketch:
    labels = {name: f"{'jam' if name == JAM else 'bound'} {n}" for name, n in BOUNDS.items()}
    return tree(labels, JAM, banded)


def valleys() -> Graph:
    graph = Graph(lambda x: 0.65 - 0.3 * x + 0.25 * cos(4 * pi * x), axes=("", "cost"))
    graph.curve()
    return graph


def enclosed() -> Sketch:
    sketch = Sketch()
    sketch.area(TRIANGLE, "none", theme.INK)
    sketch.area(INSIDE, theme.WASH, theme.MUTED)
    sketch.text(95 + 42j, "X")
    return sketch


@term("polynomial time", "1e", forms=["polynomial-time"], paper="多項式アルゴリズム")
def polynomial_time() -> Picture:
    """An algorithm runs in polynomial time if its running time is at most a fixed power of the
    length of its input."""
    rows = [["n", "n³", "2ⁿ"], *([f"{each:,}" for each in (n, n**3, 2**n)] for n in (5, 15, 25))]
    sketch = charts.table(rows, banded=[(row, 1) for row in range(len(rows))])
    return sketch.captioned("A power of n grows far more slowly than an exponential.")


@term("NP", "8")
def np() -> Picture:
    """The class of yes-or-no questions for which the answer yes always has a certificate that can
    be checked in polynomial time."""
    x = toy.worst_jam()
    sketch = network(x, shaded=toy.saturated_side(x))
    return sketch.captioned(f"Is there a jam of value {toy.value(x)} or less? This proves a yes.")


@term("NP-hard", "8", forms=["NP-hardness"], paper="NP 困難")
def np_hard() -> Picture:
    """A problem is NP-hard if a method that always solves it in polynomial time would give such a
    method for every question in NP. No such method is known."""
    sketch = Sketch()
    goal = 212 + 70j
    for row, name in enumerate(["timetables", "colourings", "tours", "and all of NP"]):
        place = complex(55, 121 - 34 * row)
        sketch.arrow([place + 52, goal - 34 + (1.5 - row) * 8j], theme.MUTED, 1.5)
        sketch.label(place, name)
    sketch.label(goal, "NP-hard", theme.ROOM)
    return sketch.captioned("Each problem on the left can be turned into the NP-hard one.")


@term("reduction", "8", paper="帰着")
def reduction() -> Picture:
    """A quick way to turn every instance of one problem into an instance of a second problem, so
    that solving the second solves the first. The second is then at least as hard as the first."""
    places = {name: place + (15 if name in "abc" else -15) for name, place in TWO_SIDES.items()}
    places |= {end: DIAMOND[end] for end in "st"}
    added = [f"s{name}" for name in "abc"] + [f"{name}t" for name in "pqr"]
    sketch = network(labels=dict.fromkeys([*LINKS, *added], ""), banded=added, places=places)
    return sketch.captioned("A source and a sink turn a matching problem into a flow problem.")


@term("brute force", "8", japanese="総当たり")
def brute_force() -> Picture:
    """Solving a problem by trying every candidate."""
    rows = [["Source's side", "Cut's capacity"]]
    rows += [[", ".join(side), str(toy.cut_capacity(side))] for side in toy.SIDES]
    best = 1 + toy.SIDES.index(min(toy.SIDES, key=toy.cut_capacity))
    sketch = charts.table(rows, banded=[(best, 0), (best, 1)])
    return sketch.captioned(f"To find a cut of least capacity, try all {len(toy.SIDES)}.")


@term("cut model", "8")
def cut_model() -> Picture:
    """A mixed-integer program for the worst jam. A binary variable u for each node chooses its
    side of a cut, and the flow must saturate that cut."""
    x = toy.worst_jam()
    side = toy.saturated_side(x)
    sketch = cut_of(side, x)
    for name, away in (("a", 38 + 10j), ("b", 38 - 10j)):
        sketch.text(DIAMOND[name] + away, f"u = {int(name in side)}", theme.ROOM)
    return sketch.captioned("The nodes with u = 1 are on the source's side.")


@term("LP relaxation", "8", japanese="線形緩和")
def lp_relaxation() -> Picture:
    """The linear program that is left when the integer variables of a mixed-integer program may
    take fractional values. In a minimisation, its optimum is a lower bound."""
    sketch = integer_lines(charts.polygon())
    return sketch.captioned("The relaxation allows the entire polygon, not only the thick lines.")


@term("branch and bound", "8", forms=["branch-and-bound"], paper="分枝限定法")
def branch_and_bound() -> Picture:
    """An exact method that splits a problem into subproblems, again and again. It computes a
    bound for each, and drops those that cannot hold a better solution."""
    return search().captioned("Each box is a subproblem, with a lower bound or a jam's value.")


@term("branching", "8b")
def branching() -> Picture:
    """Splitting a problem in two, by fixing one binary variable at 0 in one half and at 1 in the
    other."""
    sketch = search("0", "1")
    for half, away in (("0", -28), ("1", 28)):
        sketch.text((BRANCHES[""] + BRANCHES[half]) / 2 + away + 3j, f"u = {half}")
    return sketch.captioned("Every solution lies in one of the two halves.")


@term("subproblem", "8b", japanese="部分問題")
def subproblem() -> Picture:
    """In branch and bound, the problem with some of its variables fixed. It holds all the
    solutions that agree with those choices."""
    return search("01").captioned("Two variables are fixed on the way to this subproblem.")


@term("incumbent", "8b", japanese="暫定解")
def incumbent() -> Picture:
    """The best solution that a search has found so far."""
    return search(JAM).captioned(f"The incumbent is a jam of value {BOUNDS[JAM]}.")


@term("prune", "8b", forms=["pruned", "pruning"], japanese="枝刈り")
def prune() -> Picture:
    """To decide never to split a subproblem, because it cannot hold a solution that is better than
    the incumbent."""
    worst = max(BOUNDS, key=BOUNDS.__getitem__)
    reason = f"The bound {BOUNDS[worst]} cannot beat a jam of value {BOUNDS[JAM]}."
    return search(worst).captioned(reason)


@term("optimality gap", "8b")
def optimality_gap() -> Picture:
    """The difference between the value of the incumbent and the best lower bound that has been
    proved. When it is 0, the incumbent is optimal."""
    leaves = [name for name in BOUNDS if f"{name}0" not in BOUNDS]
    low, high = min(BOUNDS[name] for name in leaves), BOUNDS[JAM]
    line = charts.NumberLine(
        low - 0.5, high + 0.5, {low: f"bound {low}", high: f"incumbent {high}"}
    )
    line.span(low, high, "optimality gap")
    line.marker(line.at(high), is_jam=True)
    return line.captioned(f"The optimum lies somewhere from {low} to {high}.")


@term("local search", "8b", paper="局所探索法")
def local_search() -> Picture:
    """A method that moves again and again from its present solution to a better one nearby, until
    it finds no such move."""
    graph = Graph(lambda x: 0.15 + 0.75 * (1 - x) ** 2, axes=("", "cost"))
    graph.curve()
    points = [graph.at(x) for x in (0.08, 0.3, 0.55, 0.85)]
    for start, end in pairwise(points):
        graph.arrow([start + 6 + 10j, end + 12j], width=1.5)
    for point in points:
        graph.marker(point)
    return graph.captioned("Each move lowers the cost.")


@term("local minimum", "3b", forms=["local minima"], japanese="局所最適解")
def local_minimum() -> Picture:
    """A solution from which no small move, or no move of the search in use, leads to a lower
    cost."""
    graph = valleys()
    graph.tick(min(STOPS[: len(STOPS) // 2], key=graph.function), "local minimum")
    return graph.captioned("It is lower than all points near it, but it is not the lowest.")


@term("global minimum", "3b", japanese="大域的最適解")
def global_minimum() -> Picture:
    """A solution whose cost is the least of all feasible solutions."""
    graph = valleys()
    graph.tick(min(STOPS, key=graph.function), "global minimum")
    return graph.captioned("No point anywhere is lower.")


@term("heuristic", "8b", japanese="発見的解法")
def heuristic() -> Picture:
    """A method that finds a solution quickly, but proves nothing about how good it is."""
    line = charts.NumberLine(0, 1.2, {1: "its answer"})
    line.span(0, 1, "the minimum is somewhere here")
    line.marker(line.at(1), is_jam=True)
    return line.captioned("A heuristic gives an upper bound on a minimum, and no lower bound.")


@term("outer approximation", "8c", paper="外部近似法")
def outer_approximation() -> Picture:
    """A method that optimises over a simple shape that contains the feasible set. While the best
    point is not feasible, it cuts that point off the shape and tries again."""
    return enclosed().captioned("The triangle is a first outer approximation of X.")


@term("simplex", "8c", sense="(simplex)(?! method)", japanese="単体")
def simplex() -> Picture:
    """A polytope with one more extreme point than it has dimensions, such as a triangle or a
    tetrahedron."""
    triangle = [15 + 25j, 115 + 25j, 65 + 115j]
    tetrahedron = [145 + 40j, 205 + 18j, 248 + 55j, 195 + 120j]
    sketch = Sketch()
    for shape in (triangle, tetrahedron):
        sketch.area(shape, edge=theme.INK)
    sketch.line(tetrahedron[1::2], width=1)
    sketch.line(tetrahedron[::2], width=1, dash=3)
    return sketch.captioned("A simplex in two dimensions, and one in three.")


@term("cutting plane", "8c", japanese="切除平面")
def cutting_plane() -> Picture:
    """A linear inequality that every feasible point obeys, but the present best point does not.
    Adding it cuts that point off."""
    limit = max(corner.real for corner in INSIDE)
    sketch = enclosed()
    sketch.area(charts.clipped(TRIANGLE, 1, limit), theme.FAINT, theme.INK)
    line = [complex(limit, 2), complex(limit, 110)]
    sketch.line(line, theme.ROOM, 3)
    sketch.text(line[1] + 48 - 8j, "cutting plane", theme.ROOM)
    sketch.marker(TRIANGLE[1])
    return sketch.captioned("The plane cuts off the marked point, and no point of X.")
