"""Networks, flows and cuts."""

from ....figures import theme
from .. import charts, toy
from ..graphs import DIAMOND, cut_of, network
from ..sketch import Picture, signed
from ..term import as_noun, term


def some_flow() -> toy.Flow:
    return toy.flow_along(sat=1, sbt=2, sabt=1)


def incidence_rows() -> list[list[str]]:
    """The toy network's matrix A, with the names of its rows and columns."""
    entries = {v: [(arc[0] == v) - (arc[1] == v) for arc in toy.CAPACITY] for v in "ab"}
    header = ["", *("→".join(arc) for arc in toy.CAPACITY)]
    return [header, *([v, *map(signed, row)] for v, row in entries.items())]


@term("network", "0", sense="", symbol="N", paper="ネットワーク")
def flow_network() -> Picture:
    """Nodes that are joined by arcs, with a capacity on each arc. One node is the source, and
    another is the sink."""
    return network().captioned(f"{len(DIAMOND)} nodes and {len(toy.CAPACITY)} arcs.")


@term("node", "0", sense="", symbol="v ∈ V", paper="点")
def node() -> Picture:
    """A point of a network at which arcs begin or end. It is drawn as a circle."""
    return network(banded=list(DIAMOND)).captioned(f"The nodes are {', '.join(DIAMOND)}.")


@term("arc", "0", sense="", symbol="e ∈ E", paper="枝")
def arc() -> Picture:
    """A one-way link from one node of a network to another. It is drawn as an arrow."""
    return network(banded=["sa"]).captioned("The arc s→a.")


@term("source", "0", sense="", symbol="s", paper="ソース")
def source() -> Picture:
    """The node at which flow enters the network."""
    return network(banded=["s"]).captioned("The source is node s.")


@term("sink", "0", sense="", symbol="t", paper="シンク")
def sink() -> Picture:
    """The node at which flow leaves the network."""
    return network(banded=["t"]).captioned("The sink is node t.")


@term("capacity", "0", forms=["capacities"], sense="", symbol="c", paper="容量")
def capacity() -> Picture:
    """The most that an arc can carry."""
    return network(banded=["sb"]).captioned(f"s→b can carry at most {toy.CAPACITY['sb']}.")


@term("path", "0", sense="", japanese="パス")
def path() -> Picture:
    """A sequence of arcs, each of which begins where the one before it ends, with no node visited
    twice. Unless we say otherwise, it leads from the source to the sink."""
    return network(banded=toy.arcs_of("sabt")).captioned("The path s→a→b→t.")


@term("flow", "1", sense="", symbol="x", paper="フロー")
def flow() -> Picture:
    """An amount on each arc, between 0 and the arc's capacity. Every node except the source and
    the sink must send out exactly what it receives."""
    return network(some_flow()).captioned("Each label reads flow/capacity.")


@term(
    "value of a flow",
    "0",
    forms=["value"],
    sense=r"(value)(?= of (?:a|the|this|that|any|every) (?:\w+ )?(?:flow|jam))",
    symbol="⟨d, x⟩, val(x)",
    paper="流量",
)
def value() -> Picture:
    """How much a flow carries from the source to the sink. It is what leaves the source, less
    anything that enters the source."""
    x = some_flow()
    sent = " + ".join(str(toy.by_arc(x)[each]) for each in toy.cut("s"))
    return network(x, banded=toy.cut("s")).captioned(f"The value is {sent} = {toy.value(x)}.")


@term("saturated arc", "0", forms=["saturated"], japanese="飽和枝")
def saturated() -> Picture:
    """An arc is saturated if it carries as much as its capacity allows."""
    return network(some_flow(), banded=["ab"]).captioned("Only a→b is saturated.")


@term("residual capacity", "0", forms=["residual capacities"], japanese="残余容量")
def residual_capacity() -> Picture:
    """How much more an arc can carry: its capacity, less the flow that is on it."""
    x = some_flow()
    left = f"{toy.CAPACITY['sb']} − {toy.by_arc(x)['sb']} = {toy.residual(x)['sb']}"
    return network(x, banded=["sb"]).captioned(f"s→b has the residual capacity {left}.")


@term("unsaturated path", "0")
def unsaturated_path() -> Picture:
    """A path from the source to the sink on which no arc is saturated, so that more can be sent
    along it. It follows every arc forwards."""
    sketch = network(some_flow(), banded=toy.arcs_of("sat"))
    return sketch.captioned("No arc of s→a→t is saturated.")


@term(
    "maximal flow",
    "0",
    also=["jam"],
    forms=["maximal"],
    sense=r"(?<!network )(?<!can )(?<!to )(jams?)(?! (?:the|an?|it|this|game)\b)",
    symbol="x ∈ X<sub>E</sub>",
    paper="極大フロー",
)
def maximal_flow() -> Picture:
    """A flow in which no arc can be given more unless some other arc is given less. This course
    also calls it a jam."""
    sketch = network(toy.worst_jam(), banded=["sa", "bt"])
    return sketch.captioned("Every path from s to t uses one of these two saturated arcs.")


@term("maximum flow", "0", forms=["maximum"], sense="", paper="最大フロー, 最大流")
def maximum_flow() -> Picture:
    """A flow whose value is as large as that of any other flow. The name is also used for that
    value."""
    x = toy.maximum_flow()
    return network(x).captioned(f"No flow here has a value above {toy.value(x)}.")


@term(
    "minimum maximal flow",
    "0",
    also=["worst jam"],
    forms=["MMF"],
    symbol="x*, MMF",
    paper="最小極大フロー",
)
def minimum_maximal_flow() -> Picture:
    """A maximal flow whose value is as small as that of any other maximal flow. We write MMF for
    that value."""
    x = toy.worst_jam()
    return network(x).captioned(f"No jam here has a value below {toy.value(x)}.")


@term("integer", "0", also=["integral"], sense="(integral)", paper="整数")
def integer() -> Picture:
    """An integer is a number with no fractional part, such as 0, 3 or −2. A flow or another vector
    is integral if all its entries are integers."""
    line = charts.NumberLine(-2, 3, {n: signed(n) for n in range(-2, 4)})
    for n in range(-2, 4):
        line.line([line.at(n) - 7j, line.at(n) + 7j], theme.ROOM, 4)
    line.arrow([line.at(1.5) + 35j, line.at(1.5) + 3j], width=1)
    line.text(line.at(1.2) + 46j, "1.5 is not an integer")
    return line.captioned("The integers from −2 to 3.")


@term("tail and head", "1", forms=["tail", "head"], sense="(?:its|arc's|the) (tail|head)")
def tail_and_head() -> Picture:
    """An arc runs from its tail to its head. The head is the node at the point of the arrow."""
    sketch = network(banded=["at"])
    sketch.text(DIAMOND["a"] - 30 + 10j, "tail")
    sketch.text(DIAMOND["t"] + 28j, "head")
    return sketch.captioned("The arc a→t has its tail at node a and its head at the sink.")


@term("inner node", "1", forms=["inner"], sense="")
def inner_node() -> Picture:
    """Any node except the source and the sink."""
    return network(banded=["a", "b"]).captioned("The inner nodes are a and b.")


@term("flow conservation", "1", forms=["conservation"], symbol="Ax = 0", paper="流量保存則")
def flow_conservation() -> Picture:
    """The rule that each inner node sends out exactly as much as it receives."""
    x = toy.by_arc(some_flow())
    sketch = network(some_flow(), banded=["b", "sb", "ab", "bt"])
    return sketch.captioned(f"Node b receives {x['sb']} + {x['ab']}, and sends {x['bt']}.")


@term("incidence matrix", "1", symbol="A", japanese="接続行列")
def incidence_matrix() -> Picture:
    """A matrix with a column for each arc and, in this course, a row for each inner node. An entry
    is 1 if the arc leaves the node, −1 if it enters the node, and otherwise 0."""
    sketch = charts.table(incidence_rows(), banded=[(row, 3) for row in range(3)])
    return sketch.captioned("The arc a→b leaves node a and enters node b.")


@term("inner product", "1", symbol="⟨·, ·⟩", paper="内積")
def inner_product() -> Picture:
    """The number that two vectors give if we multiply their entries in pairs and add the
    results."""
    d, x = [int(each in toy.cut("s")) for each in toy.CAPACITY], some_flow()
    products = [a * b for a, b in zip(d, x, strict=True)]
    rows = [[name, *map(str, row)] for name, row in (("d", d), ("x", x), ("d × x", products))]
    sketch = charts.table(rows, banded=[(2, column) for column in range(len(rows[0]))])
    return sketch.captioned(f"The last row adds up to ⟨d, x⟩ = {sum(products)}.")


@term("acyclic", "1", forms=["cycle"], sense="(acyclic)", paper="サイクルが存在しない")
def acyclic() -> Picture:
    """A cycle is a sequence of arcs, followed forwards, that returns to the node where it began.
    A network is acyclic if it has no cycle."""
    sketch = network(
        labels=dict.fromkeys(["sa", "ab", "bs", "at", "bt"], ""), banded=["sa", "ab", "bs"]
    )
    return sketch.captioned("s→a→b→s is a cycle, so this network is not acyclic.")


@term("cut", "1b", sense=as_noun("cut", "model|lemma|off"), symbol="C(U, V − U)", paper="カット")
def cut() -> Picture:
    """Choose a set of nodes that holds the source but not the sink. The arcs that leave the set
    form a cut."""
    return cut_of("sa").captioned("The banded arcs leave the shaded nodes.")


@term(
    "capacity of a cut",
    "1b",
    forms=["capacity of the cut", "cut's capacity", "capacity"],
    sense="",
    symbol="cap(U)",
    paper="カットの容量",
)
def cut_capacity() -> Picture:
    """The sum of the capacities of the arcs in a cut. Arcs that come back to the source's side do
    not count."""
    parts = " + ".join(str(toy.CAPACITY[each]) for each in toy.cut("sab"))
    return cut_of("sab").captioned(f"Its capacity is {parts} = {toy.cut_capacity('sab')}.")


@term("saturated cut", "1b", forms=["saturates", "saturate"], sense="(saturates?)(?= \\w+ cut)")
def saturated_cut() -> Picture:
    """A flow saturates a cut if it saturates every arc of the cut."""
    x = toy.worst_jam()
    return cut_of(toy.saturated_side(x), x).captioned("Both arcs of the cut are saturated.")


@term("flow decomposition", "1b", forms=["flow decomposition theorem"], japanese="フロー分解")
def flow_decomposition() -> Picture:
    """Writing a flow as a sum of amounts that are sent along paths from the source to the sink.
    This can be done for every flow, if amounts may also go round the cycles of the network."""
    amounts = {"sat": 1, "sbt": 2, "sabt": 1}
    parts = {each: [n for way, n in amounts.items() if each in way] for each in toy.CAPACITY}
    labels = {each: "+".join(map(str, carried)) for each, carried in parts.items()}
    sketch = network(labels=labels, banded=toy.arcs_of("sabt"))
    sent = ", ".join(f"{n} along {'→'.join(way)}" for way, n in amounts.items())
    return sketch.captioned(f"{sent}.")


@term("cut lemma", "1b")
def cut_lemma() -> Picture:
    """Under the paper's assumptions, a flow is maximal exactly when it saturates some cut."""
    x = toy.worst_jam()
    sketch = network(x, banded=toy.arcs_of("sbt"), shaded=toy.saturated_side(x))
    return sketch.captioned(
        "Every path, like this one, leaves the shaded nodes by a saturated arc."
    )


@term("certificate", "1b")
def certificate() -> Picture:
    """Evidence for an answer that anyone can check quickly, without solving the problem again."""
    sketch = network(some_flow(), banded=toy.arcs_of("sbt"))
    return sketch.captioned("This unsaturated path certifies that the flow is not maximal.")


@term("blocking flow", "1b", japanese="ブロッキングフロー")
def blocking_flow() -> Picture:
    """A flow that saturates at least one arc on every path from the source to the sink. Under the
    paper's assumptions, it is the same thing as a maximal flow."""
    x = toy.worst_jam()
    blockers = [each for each, left in toy.residual(x).items() if not left]
    return network(x, banded=blockers).captioned("No path from s to t avoids the banded arcs.")


@term("circulation", "1b", japanese="循環流")
def circulation() -> Picture:
    """Flow that only goes round cycles. It obeys flow conservation and uses up capacity, but adds
    nothing to the value."""
    cycle = toy.arcs_of("abca")
    places = DIAMOND | {"a": 95 + 70j, "b": 165 + 122j, "c": 165 + 18j}
    labels = {each: int(each in cycle) for each in ["sa", *cycle, "bt", "ct"]}
    sketch = network(labels=labels, banded=cycle, places=places)
    return sketch.captioned("One unit goes round a→b→c→a, and nothing reaches the sink.")
