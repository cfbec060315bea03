"""Telling the formats apart, by content first, since extensions are often wrong."""

import re
from os import PathLike
from pathlib import Path

from ..errors import InputError
from ..model.network import Network, Node
from . import dimacs, graphs, node_link, tables
from .decoding import decode
from .draft import MAX_BYTES, Draft, Options


def read_network(
    path: str | PathLike[str],
    source: Node = None,
    sink: Node = None,
    *,
    capacity: str | int | None = None,
    both_ways: bool = False,
    encoding: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
) -> Network:
    """Read an edge list (CSV, TSV, whitespace, xlsx), DIMACS, GraphML, GML or node-link JSON.

    The options are needed only where the file is ambiguous, and then an InputError names the one
    to give: `capacity` (a column's name or number, or an attribute), `both_ways` (each edge
    becomes two opposite arcs), `encoding`, `decimal` ("." or ",") and `sheet`.
    """
    try:
        with Path(path).open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    options = Options(source, sink, capacity, both_ways, encoding, decimal, sheet)
    return parse_network(data, Path(path).name, options)


def parse_network(content: bytes | str, file_name: str, options: Options) -> Network:
    """The same for what was uploaded or pasted."""
    try:
        if len(content) > MAX_BYTES:
            raise InputError(f"It is larger than the limit of {MAX_BYTES / 1e6:g} MB.")
        return _draft(content, Path(file_name).suffix, options).finish(
            options, Path(file_name).stem
        )
    except InputError as error:
        raise InputError(f"{file_name}: {error}") from None


def _draft(content: bytes | str, suffix: str, options: Options) -> Draft:
    if isinstance(content, bytes):
        if content.startswith(b"PK\x03\x04"):
            return tables.read_workbook(content, options)
        if content.startswith(b"\xd0\xcf\x11\xe0"):
            raise InputError("It is an old or encrypted Excel workbook. Save it as xlsx or CSV.")
        content = decode(content, options.encoding)
    if re.match(r"\s*<(\?xml|graphml|!--|!DOCTYPE)", content):
        return graphs.read_graphml(content, options)
    if re.match(r'\s*(\{\s*["}]|\[\s*[\[{])', content) or suffix.lower() == ".json":
        return node_link.read(content, options)
    if graphs.GML_OPENING.search(content[:100_000]):
        return graphs.read_gml(content, options)
    if dimacs.recognises(content) or suffix.lower() in (".max", ".dimacs"):
        return dimacs.read(content, options)
    return tables.read_text(content, options)
