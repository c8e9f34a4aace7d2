"""Binds plotted sheets into one PDF, with real text and a bookmark for each item."""

from __future__ import annotations

import io
from collections.abc import Iterator, Mapping, Sequence
from math import cos, radians, sin
from typing import NamedTuple

from reportlab import rl_config
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from hoistwright.model.item import Item
from hoistwright.outputs.font import CAP_HEIGHT, FONT, font_file
from hoistwright.outputs.pdf.plot import Plot, Words
from hoistwright.outputs.wording import NOT_VERIFIED


class _Bookmark(NamedTuple):
    title: str
    level: int
    number: str
    sheet: int


def bound_pdf(
    root: Item, plots: Mapping[str, Sequence[Plot]], *, project: str, verified: bool
) -> bytes:
    """`plots` holds each drawn item's sheets, by its number."""
    canvas = _blank_pdf(stream := io.BytesIO())
    status = "" if verified else f" {NOT_VERIFIED}"
    canvas.setTitle(root.label + status)
    canvas.setSubject(project)
    bookmarks = list(_bookmarks(root, plots))
    for item in root.items():
        for sheet, plot in enumerate(plots.get(item.number, ())):
            canvas.setPageSize((plot.width * mm, plot.height * mm))
            for key, bookmark in enumerate(bookmarks):
                if (bookmark.number, bookmark.sheet) == (item.number, sheet):
                    canvas.bookmarkPage(str(key))
            _draw(canvas, plot)
            canvas.showPage()
    for key, bookmark in enumerate(bookmarks):
        canvas.addOutlineEntry(bookmark.title, str(key), bookmark.level, closed=bookmark.level > 0)
    canvas.showOutline()
    canvas.save()
    return stream.getvalue()


def _blank_pdf(stream: io.BytesIO) -> Canvas:
    """With no clock and no random id in it."""
    rl_config.useA85 = 0  # which would make every stream a quarter longer
    pdfmetrics.registerFont(TTFont(FONT, font_file()))
    # Unless it starts with our font, the file also names one that it does not embed.
    canvas = Canvas(stream, invariant=1, pageCompression=1, initialFontName=FONT)  # type: ignore[arg-type]
    canvas.setAuthor("Hoistwright")
    canvas.setCreator("Hoistwright")
    canvas.setViewerPreference("PrintScaling", "None")  # or a print would not be to scale
    return canvas


def _bookmarks(
    item: Item, plots: Mapping[str, Sequence[Plot]], level: int = 0
) -> Iterator[_Bookmark]:
    """An item that several groups use has one set of sheets, and a bookmark in each group."""
    if sheets := len(plots.get(item.number, ())):
        yield _Bookmark(item.label, level, item.number, 0)
        for sheet in range(1, sheets):
            yield _Bookmark(f"Sheet {sheet + 1} of {sheets}", level + 1, item.number, sheet)
        for row in item.rows:
            yield from _bookmarks(row.item, plots, level + 1)


def _draw(canvas: Canvas, plot: Plot) -> None:
    canvas.scale(mm, mm)
    canvas.addLiteral(f"q\n{plot.artwork}\nQ")
    text = canvas.beginText()
    text.setFont(FONT, 1)
    for words in plot.texts:
        text.setTextTransform(*_matrix(words))
        text.textOut(words.content)
    canvas.drawText(text)


def _matrix(words: Words) -> tuple[float, ...]:
    """From a font of size 1 to the paper."""
    height = words.cap_height / CAP_HEIGHT
    width, angle = height * words.width_factor, radians(words.angle_deg)
    lead = words.anchor * width * pdfmetrics.stringWidth(words.content, FONT, 1)
    c, s = cos(angle), sin(angle)
    matrix = (width * c, width * s, -height * s, height * c, words.x - lead * c, words.y - lead * s)
    return tuple(round(number, 3) + 0.0 for number in matrix)
