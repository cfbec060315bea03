"""Pages that stand alone in one file: a solved network, and the sheets of `homework`."""

from html import escape

from ..figures.network import network_figure
from ..figures.svg import to_svg
from ..methods.trace import COLUMNS, Trace
from ..model.certificate import certify
from ..model.network import Network
from ..solver import Solution, max_flow
from ..text import html_table, number

STYLE = """
body { font: 11pt/1.4 Arial, sans-serif; max-width: 52em; margin: 1.5em auto; padding: 0 1em; }
svg { display: block; max-width: 100%; height: auto; margin: auto; }
table { border-collapse: collapse; }
th, td { padding: 2px 10px; text-align: left; border-bottom: 1px solid #ccc; }
h1 { font-size: 16pt; }
section { break-inside: avoid; }
.space li { margin-bottom: 5em; }
@media print { body { margin: 0 auto; } }
"""


def page(title: str, body: str) -> str:
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(title)}</title><style>{STYLE}</style></head>\n"
        f"<body><main><h1>{escape(title)}</h1>\n{body}\n</main></body></html>\n"
    )


def report_html(net: Network, result: Solution | Trace) -> str:
    """The answer drawn with its cut, then the flow arc by arc, or the descent step by step."""
    certificate = certify(net, result.x)
    title = f"A maximal flow of value {number(result.value)}"
    figure = network_figure(
        net, result.x, title=title, size=(800, 440), side=certificate.source_side
    )
    facts = [repr(net), f"Maximum flow {number(max_flow(net).value)}.", repr(certificate)]
    facts.append(net.assumptions_note())
    header = COLUMNS if isinstance(result, Trace) else ("arc", "flow", "capacity", "state")
    rows = result.rows()
    table = html_table(repr(result), header, rows, most=len(rows))
    body = "".join(f"<p>{escape(fact)}</p>" for fact in facts) + to_svg(figure) + table
    return page(net.name or "Minimum maximal flow", body)
