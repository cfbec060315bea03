"""Pages that stand alone in one file: a solved network, and the sheets of `homework`."""

from html import escape

from ..figures.network import network_figure
from ..figures.svg import to_svg
from ..methods.trace import COLUMNS, Trace
from ..model import Network, certify
from ..solver import FLOW_COLUMNS, Solution, circling_in
from ..text import html_table, number

SIZE = (800, 440)
STYLE = """
body { font: 11pt/1.4 Arial, sans-serif; max-width: 52em; margin: 1.5em auto; padding: 0 1em; }
svg { display: block; max-width: 100%; height: auto; margin: auto; }
table { border-collapse: collapse; }
th, td { padding: 2px 10px; text-align: left; border-bottom: 1px solid #ccc; }
h1 { margin-top: 0; font-size: 16pt; }
section { break-inside: avoid; }
li + li { margin-top: 0.7em; }
li p { margin: 0.3em 0; }
.marks { color: #555; white-space: nowrap; }
.blank { display: flex; align-items: end; height: 2.9em;
  border-bottom: 1px dotted #555; color: #555; font-size: 9pt; }
.sheet + .sheet { break-before: page; }
@page { size: A4; margin: 14mm; }
@media print { body { margin: 0 auto; padding: 0; } }
"""


def page(title: str, body: str, headed: bool = True) -> str:
    heading = f"<h1>{escape(title)}</h1>" if headed else ""
    return (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(title)}</title><style>{STYLE}</style></head>\n"
        f"<body><main>{heading}\n{body}\n</main></body></html>\n"
    )


def report_html(net: Network, result: Solution | Trace, most: float, note: str) -> str:
    """The answer drawn with its cut, then the flow arc by arc, or the descent step by step."""
    certificate = certify(net, result.x)
    title = f"A maximal flow of value {number(result.value)}"
    circling = circling_in(net, result.x)
    figure = network_figure(
        net,
        result.x,
        title=title,
        size=SIZE,
        side=certificate.source_side,
        marked=circling.walk if circling else (),
    )
    facts = [repr(net), note, f"Maximum flow {number(most)}.", repr(certificate)]
    facts.append(net.assumptions_note(result.value))
    if circling and isinstance(result, Trace):  # a solution says this itself
        facts.append(circling.reason)
    header = COLUMNS if isinstance(result, Trace) else FLOW_COLUMNS
    rows = result.rows()
    table = html_table(repr(result), header, rows, most=len(rows))
    body = "".join(f"<p>{escape(fact)}</p>" for fact in facts if fact) + to_svg(figure) + table
    return page(net.name or "Minimum maximal flow", body)
