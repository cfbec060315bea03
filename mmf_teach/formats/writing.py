"""Saving a network."""

from os import PathLike
from pathlib import Path

from ..atomic import write_atomically
from ..errors import InputError
from ..model import Network, a_network
from . import dimacs, node_link, saved_csv

WRITERS = {
    ".json": node_link.write,
    ".csv": saved_csv.write,
    ".max": dimacs.write,
    ".dimacs": dimacs.write,
}


def write_network(net: Network, path: str | PathLike[str]) -> None:
    """Save a network in a file. An old file is replaced only once the new one is complete.

    Parameters
    ----------
    net : Network
        Any network.
    path : str or path
        Its extension chooses the format: .json (which keeps everything), .csv, or .max or .dimacs
        for DIMACS.

    Raises
    ------
    InputError
        If the extension is unknown, the format cannot hold this network, or the file cannot be
        written.

    Examples
    --------
    >>> import tempfile
    >>> import mmf_teach as mmf
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     mmf.write_network(mmf.examples.example_4_1(), f"{folder}/net.json")
    ...     mmf.read_network(f"{folder}/net.json")
    Example 4.1: 4 nodes, 5 arcs, from s to t
    """
    if not isinstance(path, str | PathLike):
        raise InputError(
            f"Expected a path, not {type(path).__name__}. Use mmf.write_network(net, 'name.json')."
        )
    write_atomically(Path(path), network_text(net, Path(path).suffix))


def network_text(net: Network, suffix: str) -> str:
    if suffix.lower() not in WRITERS:
        raise InputError(f"Cannot save as {suffix!r}. End the name in {', '.join(WRITERS)}.")
    return WRITERS[suffix.lower()](a_network(net))
