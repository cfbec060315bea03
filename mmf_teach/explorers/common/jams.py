"""The solver's jam as a picture and a sentence, with any circling flow that it depends on."""

from ...figures.figure import Figure
from ...figures.flow import Size, flow_figure, pointable
from ...solver import Solution
from ...text import html_text


def jam_figure(jam: Solution, title: str, size: Size) -> Figure:
    if jam.circling is None:
        return flow_figure(jam.network, jam.x, title, size)
    side = jam.certificate.source_side
    return pointable(jam.network, jam.x, title, size, side=side, marked=jam.circling.walk)


def why_jammed(jam: Solution) -> str:
    if jam.circling:
        return f"{html_text(jam.explanation)} That route is banded in the jam."
    return html_text(jam.explanation or f"In that jam, {jam.certificate.reason}.")
