"""All that a sheet prints beyond its item. It is part of the sheet's cache key."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from hoistwright.calc import Diagram, Value
from hoistwright.inputs.schema import Projection, as_stated
from hoistwright.model.item import Item
from hoistwright.model.model import Foundation, Solution
from hoistwright.model.motion import Motion, Slide
from hoistwright.model.placement import Vector, scaled
from hoistwright.outputs.drawings.revisions import Issue
from hoistwright.outputs.wording import heading_of, life_in_lifts, telling_cells

CELLS_IN_A_ROW = 3


@dataclass(frozen=True)
class Travel:
    """How far all that slides is shifted at a motion's far end, by path. No parent is turned."""

    name: str
    shifts: tuple[tuple[str, Vector], ...]


@dataclass(frozen=True, kw_only=True)
class SheetContext:
    """The fields from `duty` on are filled for the root item only.

    There is an `issue` once the design has been released. Its dates then replace `date`.
    """

    project: str = ""
    date: str = ""
    verified: bool = True
    projection: Projection = "first-angle"
    issue: Issue | None = None
    duty: tuple[tuple[str, str], ...] = ()
    basis: tuple[str, ...] = ()
    travels: tuple[Travel, ...] = ()
    foundation: Foundation | None = None
    not_supplied: tuple[str, ...] = ()
    diagrams: tuple[Diagram, ...] = ()


def sheet_context(solution: Solution, item: Item, issue: Issue | None = None) -> SheetContext:
    design, title, model = solution.design, solution.design.title, solution.model
    every_sheet = SheetContext(
        project=title.project,
        date=title.date.isoformat() if title.date and not issue else "",
        issue=issue,
        verified=solution.sizing.verified,
        projection=title.projection,
    )
    if item.number != model.root.number:
        return every_sheet
    stated = {heading_of(key): v for key, v in design.duty.items()}
    if life := life_in_lifts(design, solution.sizing):
        stated["Verified for" if solution.sizing.verified else "Checked for"] = life
    stated |= {label: solution.sizing.values[id] for label, id in model.rating_plate}
    basis = solution.sizing.basis
    if factors := [f"{key} = {design.factors[key].printed}" for key in design.overridden]:
        basis += (f"Factors overridden: {'; '.join(factors)}.",)
    return replace(
        every_sheet,
        duty=tuple(row for label, value in stated.items() for row in _duty_rows(label, value)),
        basis=basis,
        travels=tuple(_travel(motion) for motion in model.motions),
        foundation=model.foundation,
        not_supplied=model.not_supplied,
        diagrams=solution.sizing.diagrams,
    )


def _duty_rows(label: str, value: Value | str) -> Iterator[tuple[str, str]]:
    """Each table of a list has rows of its own."""
    tables = telling_cells(value)
    if not tables:
        yield label, value.printed if isinstance(value, Value) else value
    for n, cells in enumerate(tables, start=1):
        for start in range(0, len(cells), CELLS_IN_A_ROW):
            row = as_stated(dict(cells[start : start + CELLS_IN_A_ROW])).replace("_", " ")
            yield "" if start else f"{label}, {n}", row


def _travel(motion: Motion) -> Travel:
    stroke = -motion.home if 2 * motion.home > motion.travel else motion.travel - motion.home
    shifts = tuple(
        (move.path, scaled(move.per_unit_mm, stroke))
        for move in motion.moves
        if isinstance(move, Slide)
    )
    return Travel(motion.name, shifts)
