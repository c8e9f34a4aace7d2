"""Ruled tables and numbered notes."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from math import ceil

from hoistwright.model.features import Table
from hoistwright.outputs.drawings.figures import Figure, Panel, Path
from hoistwright.outputs.drawings.lettering import (
    LINE_PITCH,
    NORMAL,
    SMALL,
    Text,
    fitted,
    text_width,
    wrapped,
)

ROW_HEIGHT, PADDING = 5.0, 1.2
MAX_ROWS, WIDEST_COLUMN = 40, 90.0


def table_panels(table: Table) -> list[Panel]:
    """A long table comes in equal pieces, each with the headings."""
    headings, *rows = table.rows
    widths = [
        min(WIDEST_COLUMN, max(text_width(cell, SMALL) for cell in column)) + 2 * PADDING
        for column in zip(*table.rows, strict=True)
    ]
    pieces = ceil(len(rows) / MAX_ROWS)
    panels = []
    for piece in range(pieces):
        title = f"{table.title} ({piece + 1} of {pieces})" if pieces > 1 else table.title
        its_rows = rows[piece * len(rows) // pieces : (piece + 1) * len(rows) // pieces]
        panels.append(_ruled(title, [headings, *its_rows], widths))
    return panels


def _ruled(title: str, rows: Sequence[Sequence[str]], widths: Sequence[float]) -> Panel:
    edges, bottom = [0.0, *accumulate(widths)], -ROW_HEIGHT * len(rows)
    figures: list[Figure] = [Text(title, (0, 2), NORMAL)]
    figures += [Path(((x, 0), (x, bottom)), "TABLES") for x in edges]
    for n in range(len(rows) + 1):
        figures.append(Path(((0, -n * ROW_HEIGHT), (edges[-1], -n * ROW_HEIGHT)), "TABLES"))
    for n, row in enumerate(rows, start=1):
        for cell, left, width in zip(row, edges, widths, strict=False):
            at = (left + PADDING, 1.4 - n * ROW_HEIGHT)
            figures.append(fitted(cell, at, SMALL, width - 2 * PADDING))
    return Panel(tuple(figures))


def notes_panels(title: str, notes: Sequence[str], width: float = 170) -> list[Panel]:
    if not notes:
        return []
    figures: list[Figure] = [Text(title, (0, 0), NORMAL)]
    y = -1.0
    for number, note in enumerate(notes, start=1):
        y -= 0.8
        figures.append(Text(f"{number}.", (6, y - LINE_PITCH * SMALL), align="right"))
        for line in wrapped(note, SMALL, width - 7):
            y -= LINE_PITCH * SMALL
            figures.append(fitted(line, (7, y), SMALL, width - 7))
    return [Panel(tuple(figures))]
