"""The sheets of an assembly or a weldment."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import sqrt

from hoistwright.generators.features.reeving import reeving_view
from hoistwright.generators.grading import governing_thickness_mm
from hoistwright.model.features import Size, Table
from hoistwright.model.item import Item, Span
from hoistwright.model.placement import Placement, way_between
from hoistwright.model.recipe import is_made, is_round
from hoistwright.outputs.cache import Keep
from hoistwright.outputs.drawings.context import SheetContext, Travel
from hoistwright.outputs.drawings.figures import Panel
from hoistwright.outputs.drawings.fits import fits_table
from hoistwright.outputs.drawings.group_views import AXES, Draft, aligned_views, isometric_views
from hoistwright.outputs.drawings.layout import lay_out
from hoistwright.outputs.drawings.locating import extreme, locate
from hoistwright.outputs.drawings.paper import Page
from hoistwright.outputs.drawings.pieces import Piece, box_of, pieces_of, size_of
from hoistwright.outputs.drawings.pointing import enlarge_crowds, point_at_rows, point_at_welds
from hoistwright.outputs.drawings.projection import placed, project
from hoistwright.outputs.drawings.shortening import kept_pieces, shortened
from hoistwright.outputs.drawings.tables import notes_panels, table_panels
from hoistwright.outputs.drawings.views import Picture, sketched

SPECK, LARGEST_SPECK_MM = 1 / 25, 95.0  # of the group's size
# The least size of the group on paper: so much, and more for each root of its count of parts.
MIN_VIEW, ROOM_FOR_PARTS, ENOUGH_VIEW, MIN_SECTION = 40.0, 15.0, 170.0, 110.0
WELDMENT_SCALE, ENOUGH_WELDMENT = 1 / 10, 250.0
THICK_MM = 25.0  # thicker steel chills a small weld until it cracks


def group_pages(group: Item, context: SheetContext, keep: Keep) -> list[Page]:
    every_piece, welded = pieces_of(group, keep), group.kind == "weldment"
    size = size_of(box_of(every_piece))
    if left_out := group.left_out_mm:
        every_piece, size = (
            list(kept_pieces(every_piece, left_out)),
            size - left_out[1] + left_out[0],
        )
    pieces = _without_specks(every_piece, min(SPECK * size, LARGEST_SPECK_MM))
    aligned = aligned_views(pieces, with_plan=welded or bool(context.duty))
    drafts = [*aligned, *([] if left_out else isometric_views(pieces, aligned))]
    for span in group.spans:
        _state(span, aligned)
    locations = locate(pieces, aligned, group.spans) if welded else []
    _overall_sizes(pieces, aligned)
    for travel in context.travels:
        _other_end(travel, pieces, aligned[0])
    details = point_at_rows(pieces, drafts, size)
    point_at_welds(group, drafts)
    details += enlarge_crowds(pieces, drafts, size)
    pictures = [*(draft.picture() for draft in drafts), *details]
    if left_out:
        pictures = [shortened(picture, left_out) for picture in pictures]
    elif context.duty and (reeving := reeving_view(group)) and reeving.sketch:
        pictures.append(Picture(reeving, sketched(reeving.sketch)))
    fits = fits_table(picture.view for picture in pictures)
    tables = [*_written(group, context, located=bool(locations)), *table_panels(fits)]
    tables += (panel for table in locations for panel in table_panels(table))
    least_view = min(MIN_VIEW + ROOM_FOR_PARTS * sqrt(len(every_piece)), ENOUGH_VIEW)
    if aligned[0].scene.cut_mm is not None:
        least_view = max(least_view, MIN_SECTION)
    if welded:
        least_view = max(least_view, min(WELDMENT_SCALE * size, ENOUGH_WELDMENT))
    return lay_out(
        pictures,
        tables,
        least_scale=least_view / size,
        projection=context.projection,
        rows=group.rows,
    )


def _without_specks(pieces: Sequence[Piece], speck_mm: float) -> list[Piece]:
    """Tiny parts inside a sub-assembly are left to its own sheet."""
    largest = {piece.position: piece for piece in sorted(pieces, key=lambda piece: piece.size_mm)}
    return [
        piece
        for piece in pieces
        if piece.size_mm > speck_mm or not piece.nested or piece is largest[piece.position]
    ]


def _state(span: Span, drafts: Sequence[Draft]) -> None:
    if span.start == span.end:
        return
    direction = way_between(span.start, span.end)
    options = [(draft, side) for draft in drafts if (side := draft.side_for(direction))]
    if not options:
        raise ValueError(f"{span} does not run along one axis")
    draft, side = min(
        options, key=lambda o: sum(c > 1 for c in o[0].cover_mm([span.start, span.end]))
    )
    ends = draft.sight.flat(span.start), draft.sight.flat(span.end)
    draft.marks.append(Size(*ends, side, f"{span.label} ".lstrip(), suffix=span.tolerance))


def _overall_sizes(pieces: Sequence[Piece], drafts: Sequence[Draft]) -> None:
    """Each once, and as a diameter where a round piece of a section sets it."""
    diameters = {
        round(2 * piece.recipe.bounds.high[0], 1)
        for piece in pieces
        if is_round(piece.recipe) and drafts[0].scene.cut_mm is not None
    }
    stated_diameter = 0.0
    for direction in sorted(AXES, key=lambda axis: not drafts[0].side_for(axis)):
        views = [(draft, side) for draft in drafts if (side := draft.side_for(direction))]
        draft, side = views[0]
        size = Size(extreme(draft, direction, -1), extreme(draft, direction, 1), side)
        stated = [
            mark.value_mm
            for view, its_side in views
            for mark in view.marks
            if isinstance(mark, Size) and mark.side == its_side
        ]
        if (draft.place, side) != ("main", "below") and round(size.value_mm, 1) in diameters:
            stated.append(stated_diameter)
            size, stated_diameter = replace(size, prefix="Ø"), size.value_mm
        if all(abs(value - size.value_mm) > 0.1 for value in stated):
            draft.marks.append(size)


def _other_end(travel: Travel, pieces: Sequence[Piece], view: Draft) -> None:
    """The large parts of all that slides with the heaviest, in phantom lines at the other end."""
    sliding = [
        (piece, shift)
        for path, shift in travel.shifts
        for piece in pieces
        if f"{piece.path}/".startswith(f"{path}/")
    ]
    if not sliding:
        return
    heaviest, shift = max(sliding, key=lambda slide: slide[0].item.mass_kg)
    moved = [p for p, its in sliding if (p.position, its) == (heaviest.position, shift)]
    if box_of(moved).low[2] + shift[2] < box_of(pieces).low[2]:
        return  # a hook far below the floor would shrink the whole view
    largest = max(piece.size_mm for piece in moved)
    shapes = [placed(p.shape, Placement(shift)) for p in moved if p.size_mm > 0.45 * largest]
    lines = project(shapes, view.sight)
    view.more_lines += [replace(line, layer="PHANTOM") for line in lines]
    if side := view.side_for(way_between((0, 0, 0), shift)):
        du, dv = view.sight.flat(shift)
        points = (point for line in lines for point in line.points)
        u, v = max(points, key=lambda p: (round(p[0] * du + p[1] * dv), -p[0] - p[1]))
        label = "Travel " if travel.name == "travel" else f"{travel.name.capitalize()} travel "
        view.marks.append(Size((u - du, v - dv), (u, v), side, label))


def _written(group: Item, context: SheetContext, *, located: bool) -> Iterator[Panel]:
    notes = list(group.notes)
    if group.welds:
        notes.append(
            "Welds to ISO 2553; a is the throat. A symbol's tail names the pieces on each "
            "side of the joint, and how many such joints there are."
        )
        if any(_is_thick(child.item) for child in group.children):
            notes.append(f"Preheat pieces over {THICK_MM:g} mm thick, by EN 1011-2.")
    if located:
        notes.append(
            "X, Y and Z count from the weldment's outermost faces, along the arrows beside the "
            "views. A slanted piece (*) is given by the ends of its middle line."
        )
    if context.not_supplied:
        notes.append(f"Not in the parts list: {'; '.join(context.not_supplied)}.")
    yield from notes_panels("Notes", notes)
    yield from table_panels(_torques(group))
    yield from table_panels(Table("Duty", (("Quantity", "Value"), *context.duty)))
    yield from notes_panels("Design basis", context.basis)


def _is_thick(piece: Item) -> bool:
    return is_made(piece.recipe) and governing_thickness_mm(piece.recipe) > THICK_MM


def _torques(group: Item) -> Table:
    """A screw that serves in several joints has a line for each, named by the start of its role."""
    lines: dict[tuple[str, ...], None] = {}
    for row in group.rows:
        for screw in (screw for screw in row.instances if screw.torque_nm):
            joint, thread = screw.role.partition("-")[0].capitalize(), f"M{row.item.thread_mm:g}"
            lines[str(row.position), joint, thread, f"{screw.torque_nm:g}"] = None
    return Table("Tightening torques, lightly oiled", (("Pos.", "Joint", "Thread", "Nm"), *lines))
