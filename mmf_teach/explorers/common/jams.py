"""The solver's jam as a picture and a sentence, with any circling flow that it depends on."""

from ...figures.figure import Figure, Size
from ...figures.flow import flow_figure, pointable
from ...model import route
from ...solver import Solution
from ...text import html_text


def jam_figure(jam: Solution, title: str, size: Size) -> Figure:
    if jam.circling is None:
        return flow_figure(jam.network, jam.x, title, size)
    side = jam.certificate.source_side
    return pointable(jam.network, jam.x, title, size, side=side, marked=jam.circling.walk)


def why_jammed(jam: Solution) -> str:
    if jam.circling:
        banded = route(jam.network, jam.circling.walk)
        return html_text(f"{jam.explanation} In the jam, {banded} is banded.")
    return html_text(jam.explanation or f"In that jam, {jam.certificate.reason}.")
