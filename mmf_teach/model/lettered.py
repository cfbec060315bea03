"""A short way to write a small network whose nodes are letters."""

from .network import Network


def lettered(name: str, arcs: str, picture: list[str]) -> Network:
    """A network from words like "sa4" (s→a, capacity 4) and a picture of where nodes stand."""
    positions = {
        letter: (column, -row)
        for row, line in enumerate(picture)
        for column, letter in enumerate(line)
        if letter != " "
    }
    triples = [(word[0], word[1], int(word[2:])) for word in arcs.split()]
    nodes = ["s", *sorted(positions.keys() - {"s", "t"}), "t"]
    return Network.from_arcs(triples, nodes=nodes, positions=positions, name=name)
