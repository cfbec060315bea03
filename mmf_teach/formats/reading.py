"""Telling the formats apart, by content first, since extensions are often wrong."""

import re
from itertools import islice
from os import PathLike
from pathlib import Path
from typing import IO, Any

from ..errors import InputError
from ..model import Network, Node
from ..model.mistakes import is_frame, wrong_kind
from ..progress_line import ProgressLine, say
from ..text import printable
from . import dimacs, foreign, gml, graphml, node_link, tables, tntp
from .decoding import decode
from .draft import Draft, Reading
from .options import MAX_BYTES, ReadOptions, check_length

OPENING_LINES = 3000
LINE_START = re.compile(r"(?:\A|(?<=[\r\n]))[ \t]*(\S[^\r\n]{0,400})")
PRINTED_ARRAY = re.compile(r"\[\[ *[\d.]+ +\d")  # by NumPy, with no commas
XML_ROOT = re.compile(
    r"(?s)\s*(?:<\?.*?\?>\s*|<!--.*?-->\s*|<![^>]*>\s*)*+<(?:\w+:)?([\w-]+)[\s>/]"
)


def read_network(
    path: str | PathLike[str] | IO[Any],
    source: Node = None,
    sink: Node = None,
    *,
    capacity: str | int | None = None,
    tail: str | int | None = None,
    head: str | int | None = None,
    layout: str | None = None,
    both_ways: bool = False,
    encoding: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    quiet: bool = False,
) -> Network:
    """Read a list of arcs or a matrix (as text or xlsx), DIMACS, TNTP, GraphML, GML or JSON.

    The options are needed only where the file is ambiguous. An error then names the one to give.

    Parameters
    ----------
    path : str, path, open file or pandas.DataFrame
        What to read. The format is recognised by the content.
    source, sink : node, optional
        By default, those that the file names or implies.
    capacity, tail, head : str or int, optional
        The column that holds each, by its name or its number from 1. In a graph format, `capacity`
        names an attribute.
    layout : {"arcs", "counted", "headed", "matrix"}, optional
        What the first line of a table is: an arc, counts, a header, or a row of a matrix.
    both_ways : bool, default False
        Whether each undirected edge becomes two opposite arcs. In a file that marks none as
        undirected, every edge does.
    encoding : str, optional
        The encoding of a text file, such as "cp1252".
    decimal : {".", ","}, optional
        The decimal mark.
    sheet : str, optional
        The sheet of a workbook.
    quiet : bool, default False
        Whether to leave out the progress, and the line that says what had to be assumed.

    Returns
    -------
    Network
        Its arcs are in the file's order.

    Raises
    ------
    InputError
        If the file cannot be read, is ambiguous, or has over 20 MB or 200,000 arcs.

    Examples
    --------
    >>> import io
    >>> read_network(io.StringIO("from,to,capacity\\ns,a,4\\na,t,3"))
    Network: 3 nodes, 2 arcs, from s to t
    """
    options = ReadOptions(
        source, sink, capacity, both_ways, encoding, decimal, sheet, tail, head, layout
    )
    content, file_name = content_of(path)
    with ProgressLine(f"reading {printable(file_name)}", enabled=not quiet):
        net, note = parse_network(content, file_name, options)
    for line in (note, net.unreachable_note()):
        if line and not quiet:
            say(printable(line))
    return net


def content_of(path: Any) -> tuple[bytes | str, str]:
    """What a path, an open file or a data frame holds, and what to call it."""
    if is_frame(path):
        # An index that is no plain count holds the tails of a matrix, or of the arcs.
        is_square = list(path.index) == list(path.columns)
        counts = list(path.index) == list(range(len(path)))
        return path.to_csv(index=is_square or not counts), "Data frame"
    if hasattr(path, "read"):
        name = getattr(path, "name", None)
        try:
            return path.read(MAX_BYTES + 1), Path(name).name if isinstance(name, str) else "Network"
        except (OSError, ValueError) as error:
            raise InputError(f"Cannot read the open file ({error}). Give its path.") from None
    if not isinstance(path, str | PathLike):
        raise wrong_kind("a path, an open file or a data frame", path)
    if "\n" in str(path):
        raise InputError("That is a file's content. Use mmf.read_network(io.StringIO(text)).")
    try:
        with Path(path).expanduser().open("rb") as file:
            return file.read(MAX_BYTES + 1), Path(path).name
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None


def parse_network(content: bytes | str, file_name: str, options: ReadOptions) -> Reading:
    """Read a network from a file's content, such as an upload. Nothing is printed."""
    try:
        check_length(content)
        draft = _draft(content, Path(file_name).suffix.lower(), options)
        net, note = draft.finish(options, Path(file_name).stem)
    except InputError as error:
        raise InputError(f"{file_name}: {error}") from None
    return Reading(net, note and f"{file_name}: {note}.")


def _draft(content: bytes | str, suffix: str, options: ReadOptions) -> Draft:
    if isinstance(content, str):
        return _text_draft(content.lstrip("\ufeff"), suffix, options)
    foreign.refuse_bytes(content)
    if tables.is_workbook(content):
        return tables.read_workbook(content, options)
    text, assumed = decode(content, options.encoding)
    draft = _text_draft(text, suffix, options)
    draft.assumed[:0] = assumed
    return draft


def _text_draft(text: str, suffix: str, options: ReadOptions) -> Draft:
    if tables.SAVED_HEADER.match(text):  # whatever its names look like
        return tables.read_text(text, options)
    opening = "\n".join(line[1] for line in islice(LINE_START.finditer(text), OPENING_LINES))
    if root := _xml_root(text):
        if root != "graphml":
            raise foreign.refusal(foreign.XML_ROOTS.get(root, f"XML with the root <{root}>"))
        return graphml.read(text, options)
    if dimacs.recognises(opening):
        return dimacs.read(text, options)
    foreign.refuse_text(opening)
    if PRINTED_ARRAY.match(opening):
        return tables.read_text(re.sub(r"[\[\]]", "", text), options)
    if re.match(r'\{\s*["}]|\[\s*[\[{]', opening) or suffix == ".json":
        return node_link.read(text, options)
    if tntp.OPENING.search(opening):
        return tntp.read(text, options)
    if gml.OPENING.search(opening):
        return gml.read(text, options)
    if suffix in (".max", ".dimacs"):
        return dimacs.read(text, options)
    return tables.read_text(text, options)


def _xml_root(text: str) -> str | None:
    """The root element, if it is XML. An unknown root needs a declaration: <b> may be a name."""
    found = XML_ROOT.match(text)
    root = found[1].lower() if found else "graphml"
    declared = re.match(r"\s*<[?!]", text)
    return root if declared or (found and root in ("graphml", *foreign.XML_ROOTS)) else None
