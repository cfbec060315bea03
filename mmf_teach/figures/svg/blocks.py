"""Drawings as boxes, which are put beside and under each other to make one image."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..figure import Figure
from .figure import INHERITED, drawing
from .markup import px, xml_text

GAP = 8


class Block(NamedTuple):
    width: float
    height: float
    svg: str

    def at(self, x: float, y: float) -> str:
        return f'<g transform="translate({px(x)} {px(y)})">{self.svg}</g>' if x or y else self.svg


def figure_block(figure: Figure) -> Block:
    return Block(figure.layout["width"], figure.layout["height"], drawing(figure))


def beside(blocks: Sequence[Block]) -> Block:
    height = max(block.height for block in blocks)
    x, svg = 0.0, ""
    for block in blocks:
        svg += block.at(x, (height - block.height) / 2)
        x += block.width + GAP
    return Block(x - GAP, height, svg)


def stacked(blocks: Iterable[Block], centred: bool = True) -> Block:
    blocks = list(blocks)
    width = max((block.width for block in blocks), default=0)
    y, svg = 0.0, ""
    for block in blocks:
        svg += block.at((width - block.width) / 2 if centred else 0, y)
        y += block.height
    return Block(width, y, svg)


def image(block: Block, description: str) -> str:
    """An SVG file. It has its own white paper, since it cannot know the page's colours."""
    width, height = px(block.width + 2 * GAP), px(block.height + 2 * GAP)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" role="img" {INHERITED}>'
        f'<title>{xml_text(description)}</title><path d="M0 0H{width}V{height}H0" fill="#fff"/>'
        f"{block.at(GAP, GAP)}</svg>"
    )
