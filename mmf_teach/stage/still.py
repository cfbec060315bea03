"""What stands in for a widget where there is no kernel: in a saved notebook, or in its export.

nbconvert prefers HTML to an image, and when it sanitises, as JupyterLab's export does unless told
not to, it prints <img>, <p> and most other tags as text. So a picture with its words is one SVG
with no HTML beside it, and what HTML there is keeps to <div>, <span> and <b>.
"""

from base64 import b64encode
from collections.abc import Callable, Sequence
from typing import Any

from ..figures.figure import Figure
from ..figures.svg.blocks import Block, beside, figure_block, image, stacked
from ..figures.svg.prose import prose_block, rows_of
from ..text import html_text
from .scene import Panel, Scene, Text

Bundle = dict[str, Any]  # an output, by MIME type
STILL_TYPE = "application/vnd.mmf-teach.still+json"  # lab/js/still.js then shows the SVG
WIDEST = 1100  # pixels, of a row of pictures
NARROWEST = 560  # of the words under them


def scene_svg(scene: Scene) -> str:
    """A scene's figures as one SVG file, without its caption and its panels of text."""
    stacks = [[each for each in stack if isinstance(each, Figure)] for stack in scene.stacks]
    pictures = _arranged([stack for stack in stacks if stack], scene.wrap)
    return image(pictures, " ".join(figure.description for figure in scene.figures))


def scene_bundle(plain: str, scene: Scene, above: str = "", below: str = "") -> Bundle:
    """A scene and its caption as an image, and in words. `above` and `below` are HTML."""

    def draw() -> Bundle:
        caption = f"<p>{' '.join(scene.caption)}</p><p>{html_text(scene.failure)}</p>{below}"
        panels = "".join(_in_words(panel) for stack in scene.stacks for panel in stack)
        words = [row.text for row in rows_of(above + panels + caption)]
        text = {"text/plain": "\n".join([plain, *words])}
        if not scene.figures:
            return text | {"text/html": "".join(f"<div>{html_text(w)}</div>" for w in words)}
        pictures = _arranged(scene.stacks, scene.wrap)
        width = max(pictures.width, NARROWEST)
        whole = stacked([prose_block(above, width), pictures, prose_block(caption, width)])
        return text | {"image/svg+xml": image(whole, " ".join(words)), STILL_TYPE: {}}

    return _or_plain(plain, draw)


def text_bundle(plain: str, html: str, picture: Figure | None) -> Bundle:
    """HTML that stays text. Its picture is a background, which a sanitiser drops without a trace.

    The picture's description lies over it unseen, and so shows once the styles are gone.
    """

    def draw() -> Bundle:
        if picture is None:
            return {"text/html": html}
        address = b64encode(scene_svg(Scene([picture])).encode()).decode()
        style = (
            f"background-image: url(data:image/svg+xml;base64,{address}); "
            "background-size: contain; background-repeat: no-repeat; print-color-adjust: exact; "
            f"max-width: {picture.layout['width']}px; height: {picture.layout['height']}px"
        )
        words = f'<span style="opacity: 0">Picture: {html_text(picture.description)}</span>'
        return {"text/html": f'{html}<div style="{style}">{words}</div>'}

    return _or_plain(plain, draw)


def _or_plain(plain: str, draw: Callable[[], Bundle]) -> Bundle:
    """An author may put anything in a figure. The live widget must show whatever happens here."""
    try:
        return {"text/plain": plain} | draw()
    except Exception as error:
        return {"text/plain": f"{plain}\nIts still picture could not be drawn: {error!r}"}


def _in_words(panel: Panel) -> str:
    return panel.html if isinstance(panel, Text) else f"<p>{html_text(panel.description)}</p>"


def _arranged(stacks: Sequence[Sequence[Panel]], wrap: int) -> Block:
    """The columns in rows, much as the stage sets them on a wide screen."""
    rows: list[list[Block]] = []
    for stack in stacks:
        column = stacked(map(_block, stack))
        row = [*rows[-1], column] if rows else []
        if row and len(row) <= (wrap or len(row)) and sum(each.width for each in row) <= WIDEST:
            rows[-1] = row
        else:
            rows.append([column])
    return stacked(map(beside, rows))


def _block(panel: Panel) -> Block:
    return prose_block(panel.html, panel.width) if isinstance(panel, Text) else figure_block(panel)
