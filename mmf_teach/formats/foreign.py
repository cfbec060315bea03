"""Formats that we do not read, so that each is named and none is mistaken for a table."""

import io
import re
import zipfile
from contextlib import suppress

from ..errors import InputError

ADVICE = "Save its arcs as CSV, under the header from,to,capacity, or as GraphML."
FIRST_BYTES = {
    b"\xd0\xcf\x11\xe0": "an old or encrypted Excel workbook; Save it as xlsx.",
    b"%PDF": "a PDF document",
    b"{\\rtf": "a rich-text (RTF) document",
    b"\x89PNG": "a PNG picture",
    b"\xff\xd8\xff": "a JPEG picture",
    b"\x1f\x8b": "compressed with gzip; Unpack it.",
    b"\xfd7zXZ": "compressed with xz; Unpack it.",
    b"BZh91AY": "compressed with bzip2; Unpack it.",
    b"\x93NUMPY": "a NumPy array; Give it to Network.from_matrix.",
    b"\x80\x03": "a Python pickle",
    b"\x80\x04": "a Python pickle",
    b"\x80\x05": "a Python pickle",
    b"MATLAB 5": "a MATLAB data file",
    b"PAR1\x15": "a Parquet table",
    b"SQLite format": "an SQLite database",
}
ZIP_MEMBERS = {
    "content.xml": "an OpenDocument file; Save it as xlsx.",
    "word/document.xml": "a Word document",
    "xl/workbook.bin": "a binary Excel workbook; Save it as xlsx.",
    "Index/Document.iwa": "an Apple Numbers document; Export it as xlsx.",
}
XML_ROOTS = {
    "gexf": "Gephi's GEXF format",
    "graph": "Cytoscape's XGMML format",
    "osm": "an OpenStreetMap file",
    "html": "a web page (HTML)",
    "table": "an HTML table",
    "svg": "an SVG picture",
    "mxfile": "a draw.io diagram",
    "workbook": "an Excel 2003 XML workbook; Save it as xlsx.",
}
JSON_KEYS = {
    "nbformat": "a Jupyter notebook",
    "features": "GeoJSON",
    "elements": "Cytoscape's JSON",
    "adjacency": "networkx's adjacency JSON; Write it with node_link_data.",
}
# Each must begin a line, after any indent.
LINES = {
    r"%%MatrixMarket": "a Matrix Market file",
    r"(strict +)?(di)?graph\b[^\n{\[]{0,80}\s{0,9}\{(?!['\"}])": "a Graphviz DOT file",
    r"(graph|flowchart) +(LR|RL|TD|TB|BT);? *$": "a Mermaid diagram",
    r"\*(vertices|arcs|edges)\b": "a Pajek file",
    r"\*node data": "a NetDraw VNA file",
    r"p\s+min\s+\d+\s+\d": "a DIMACS minimum-cost problem ('p min'), not a maximum flow ('p max')",
    r"p\s+(sp|edge|col|asn|cnf)\s+\d+\s+\d": "a DIMACS problem other than maximum flow ('p max')",
    r"(set|param)\b[^\n]{0,200}:=|(data|model) *; *$": "an AMPL or MathProg file",
    r"(subject to|such that) *$": "a linear program in LP format",
    r"ROWS *\n *N ": "a linear program in MPS format",
    r"@(nodes|arcs|edges) *$": "LEMON's LGF format",
    r"LEDA\.GRAPH": "a LEDA graph",
    r"(NODE_COORD|EDGE_WEIGHT)_SECTION": "a TSPLIB file",
    r"33D32945": "a SteinLib STP file",
    r"\?SNDlib": "SNDlib's native format",
    r"dl\s+n *= *\d": "a UCINET DL file",
    r"nodedef> *name": "a GDF file",
    r'\A\{"[^\n]*\}\n\{"': "JSON Lines",
    r"\(tlp ": "a Tulip file",
    r">>(graph6|sparse6|digraph6)<<": "the graph6 format",
    r"<TOTAL OD FLOW>": "a TNTP table of trips; The roads are in the _net file.",
    r"# GMT \w{3} \w{3} ": "a networkx adjacency list; Use write_edgelist.",
    r"\A1( .{0,80})?\n(\d+( .{0,80})?\n)+#\n\d+ \d": "a Trivial Graph Format (TGF) file",
    r"(edges|arcs|links): *\n *- ": "a YAML file",
    r"(import|from \w+ import) (networkx|numpy|mmf_teach)|\w+\.add_edge\(": "a Python program",
    r"version https://git-lfs": "a Git LFS pointer, which stands in for the real file",
}


def refusal(what: str) -> InputError:
    """The error for a format. What follows a semicolon in `what` replaces the usual advice."""
    name, _, advice = what.partition("; ")
    return InputError(f"It is {name}, which mmf-teach does not read. {advice or ADVICE}")


def refuse_bytes(data: bytes) -> None:
    for start, what in FIRST_BYTES.items():
        if data.startswith(start):
            raise refusal(what)
    if data.startswith(b"PK\x03\x04"):
        with suppress(zipfile.BadZipFile):  # the workbook's reader reports that
            members = zipfile.ZipFile(io.BytesIO(data)).namelist()
            if "xl/workbook.xml" not in members:
                kinds = (what for member, what in ZIP_MEMBERS.items() if member in members)
                raise refusal(next(kinds, "a zip archive; Unpack it."))


def refuse_text(opening: str) -> None:
    for pattern, what in LINES.items():
        if re.search(rf"(?im)^(?:{pattern})", opening):
            raise refusal(what)
