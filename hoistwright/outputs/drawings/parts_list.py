"""The parts list, which stands on the title block and is read upwards."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate

from hoistwright.model.features import figure
from hoistwright.model.item import Item, PartsRow
from hoistwright.model.recipe import is_made
from hoistwright.outputs.drawings.figures import Figure, Panel, Path, Record
from hoistwright.outputs.drawings.lettering import (
    LINE_PITCH,
    SMALL,
    TINY,
    Align,
    fitted,
    text_width,
    wrapped,
)
from hoistwright.outputs.drawings.paper import TITLE_WIDTH

COLUMNS: tuple[tuple[str, str, float, Align], ...] = (
    ("POSITION", "Pos.", 9, "right"),
    ("NAME", "Name", 41, "left"),
    ("QUANTITY", "Qty", 9, "right"),
    ("NUMBER", "Drawing or standard", 46, "left"),
    ("MATERIAL", "Material", 23, "left"),
    ("STOCK", "Raw size", 38, "left"),
    ("MASS", "kg each", 14, "right"),
)
EDGES = (0.0, *accumulate(width for _, _, width, _ in COLUMNS))
PITCH, REMARK_PITCH = LINE_PITCH * SMALL, LINE_PITCH * TINY
MIN_SQUEEZE = 0.8  # a cell that would need more is wrapped


def material_of(item: Item) -> str:
    """A weldment's is that of its pieces."""
    if item.kind == "weldment":
        return ", ".join(sorted({material_of(part.item) for part in item.parts()} - {""}))
    return item.recipe.material.name if is_made(item.recipe) else item.grade


def stock_of(item: Item) -> str:
    if is_made(item.recipe):
        return f"{item.recipe.stock.name}, {item.recipe.stock.size}"
    if item.children:
        sizes = sorted(item.bounds.sides, reverse=True)
        return " × ".join(figure(size, 0) for size in sizes)
    return ""


def mass_of(item: Item) -> str:
    mass = item.mass_kg
    return f"{mass:.{1 if mass >= 10 else 2 if mass >= 1 else 3 if mass >= 0.001 else 4}f}"


def parts_list(rows: Sequence[PartsRow], tallest: float) -> list[Panel]:
    """In as many pieces as it takes for none to be taller than `tallest`."""
    pieces: list[list[Figure]] = []
    top = tallest
    for row in rows:
        cells, remark = _cells(row), row.item.specification
        if top + _row(cells, remark, 0)[1] > tallest:
            headings, top = _row([heading for _, heading, _, _ in COLUMNS], "", 0)
            pieces.append([Path(((0, 0), (TITLE_WIDTH, 0)), "TABLES"), *headings])
        attributes = tuple((tag, cell) for (tag, *_), cell in zip(COLUMNS, cells, strict=True))
        pieces[-1].append(Record("PARTS_ROW", (1, top + 1), attributes))
        figures, top = _row(cells, remark, top)
        pieces[-1] += figures
    return [Panel(tuple(piece)) for piece in pieces]


def _cells(row: PartsRow) -> list[str]:
    item = row.item
    cells = (row.position, item.name, row.quantity, item.number)
    return [*map(str, cells), material_of(item), stock_of(item), mass_of(item)]


def _row(cells: Sequence[str], remark: str, bottom: float) -> tuple[list[Figure], float]:
    """Its figures and its top. The remark runs across the row, under the cells."""
    remarks = wrapped(remark, TINY, TITLE_WIDTH - EDGES[1] - 2)
    columns = [
        [cell]
        if tag == "NUMBER" or text_width(cell, SMALL) * MIN_SQUEEZE <= width - 2
        else wrapped(cell, SMALL, (width - 2) / MIN_SQUEEZE)
        for cell, (tag, _, width, _) in zip(cells, COLUMNS, strict=True)
    ]
    foot = bottom + (REMARK_PITCH * len(remarks) + 0.6 if remarks else 0)
    top = foot + PITCH * max(map(len, columns)) + 1.2
    figures: list[Figure] = [Path(((0, top), (TITLE_WIDTH, top)), "TABLES")]
    for x in EDGES:
        low = bottom if x in (0, EDGES[1], TITLE_WIDTH) else foot
        figures.append(Path(((x, low), (x, top)), "TABLES"))
    for lines, left, (_, _, width, align) in zip(columns, EDGES, COLUMNS, strict=False):
        x = left + (1 if align == "left" else width - 1)
        for n, line in enumerate(lines, start=1):
            figures.append(fitted(line, (x, top + 0.3 - n * PITCH), SMALL, width - 2, align))
    for n, line in enumerate(remarks, start=1):
        at = (EDGES[1] + 1, foot + 0.5 - n * REMARK_PITCH)
        figures.append(fitted(line, at, TINY, TITLE_WIDTH - EDGES[1] - 2))
    return figures, top
