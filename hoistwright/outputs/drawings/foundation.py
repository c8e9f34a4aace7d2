"""The builder's sheet: the pit, the anchors, and what they put into the concrete."""

from __future__ import annotations

from collections.abc import Iterator
from math import ceil, dist, hypot

from hoistwright.generators.features.holes import thread_radius_mm
from hoistwright.model.features import (
    FRONT,
    Compass,
    Features,
    HoleName,
    Mark,
    Note,
    Ring,
    Sight,
    Size,
    Sketch,
    Table,
    View,
    figure,
    from_datum,
)
from hoistwright.model.model import Foundation, Well
from hoistwright.model.placement import Box
from hoistwright.outputs.drawings.rect import Rect, rect_around

SHOWN_CONCRETE_MM = 150.0
ANCHOR_MARK_MM = 15.0
COMPASS = Compass((("X", (1, 0)), ("Y", (0, 1))))
NOT_DESIGNED = (
    "The concrete is not designed here. Its designer must show that it and the anchors take the "
    "forces in the tables."
)


def foundation_features(foundation: Foundation) -> Features:
    if foundation.well:
        return _well(foundation, foundation.well)
    if foundation.plate_mm:
        return _round_base(foundation, foundation.plate_mm)
    return _floor(foundation)


def _round_base(foundation: Foundation, plate_mm: float) -> Features:
    """Its anchors are alike, and evenly spaced on one circle."""
    first, count, r = foundation.anchors[0], len(foundation.anchors), plate_mm / 2
    anchors = [(anchor.x_mm, anchor.y_mm) for anchor in foundation.anchors]
    circle, rod = hypot(*anchors[0]), thread_radius_mm(first.thread)
    marks: tuple[Mark, ...] = (
        Ring((0, 0), r),
        Ring((0, 0), circle, "pitch"),
        *(Ring(at, rod) for at in anchors),
        COMPASS,
        Size((-circle, 0), (circle, 0), "below", "Anchors on Ø"),
        Size((-r, 0), (r, 0), "below", "Base plate Ø"),
        Note(tuple(anchors), (f"{count}× {first.thread}", "equally spaced, one on +X"), rod),
    )
    sketch = Sketch(circles=(((0, 0), r), *((at, rod) for at in anchors)))
    loads = (
        (
            each.case,
            *map(_kilo, (each.vertical_n, each.horizontal_n, each.moment_nm, each.torque_nm)),
        )
        for each in foundation.base_loads
    )
    pattern = (
        ("Anchors", "Circle", "Spacing", "Tension, kN", "Shear, kN"),
        (
            f"{count}× {first.thread}",
            f"Ø{figure(2 * circle, 1)}",
            figure(dist(*anchors[:2]), 1),
            *map(_kilo, (first.tension_n, first.shear_n)),
        ),
    )
    headings = ("Load case", "Down, kN", "Level, kN", "Moment, kNm", "Torque, kNm")
    return Features(
        views=(View(sight=Sight(), place="main", marks=marks, sketch=sketch),),
        finest_mm=rod,
        notes=(NOT_DESIGNED, *foundation.notes),
        tables=(
            Table("Loads on the foundation", (headings, *loads)),
            Table("Anchors and the design forces on each", pattern),
        ),
    )


def _floor(foundation: Foundation) -> Features:
    pit, opening = foundation.pit, foundation.opening
    in_order = sorted(foundation.anchors, key=lambda anchor: (anchor.x_mm, anchor.y_mm))
    anchors = [(anchor.x_mm, anchor.y_mm) for anchor in in_order]
    floor = _plan(pit) if pit else rect_around(anchors).grown(SHOWN_CONCRETE_MM)
    corner, lines = (floor.left, floor.bottom), [floor.outline]
    marks: list[Mark] = [
        *(Ring(at, ANCHOR_MARK_MM) for at in anchors),
        *(HoleName(at, ANCHOR_MARK_MM, f"A{n}") for n, at in enumerate(anchors, start=1)),
        COMPASS,
        Size(corner, (floor.right, floor.bottom), "below", "Pit " if pit else ""),
        Size(corner, (floor.left, floor.top), "left", "Pit " if pit else ""),
    ]
    if opening and (mouth := _plan(opening)) != floor:
        lines.append(mouth.outline)
        marks += [
            Size((mouth.left, mouth.top), (mouth.right, mouth.top), "above", "Opening "),
            Size((mouth.right, mouth.bottom), (mouth.right, mouth.top), "right", "Opening "),
            *from_datum((floor.left, floor.top), [(mouth.left, mouth.top)], "above"),
            *from_datum((floor.right, floor.bottom), [(mouth.right, mouth.bottom)], "right"),
        ]
    sketch = Sketch(lines=tuple(lines), circles=tuple((at, ANCHOR_MARK_MM) for at in anchors))
    plan = View(sight=Sight(), place="above" if pit else "main", marks=tuple(marks), sketch=sketch)
    rows = [
        (
            f"A{n}",
            anchor.thread,
            figure(anchor.x_mm - floor.left, 0),
            figure(anchor.y_mm - floor.bottom, 0),
            *map(_kilo, (anchor.tension_n, anchor.shear_n)),
        )
        for n, anchor in enumerate(in_order, start=1)
    ]
    pressing = ((label, _kilo(force)) for label, force in foundation.loads_n)
    headings = ("Anchor", "Thread", "X", "Y", "Tension, kN", "Shear, kN")
    return Features(
        views=(_section(pit, opening), plan) if pit else (plan,),
        finest_mm=2 * ANCHOR_MARK_MM,
        notes=(
            "Sizes are between finished faces. X and Y count from the plan's lower left corner.",
            f"{NOT_DESIGNED} Its thickness is not to scale.",
            "Drill for the anchors through the machine's feet, once it is levelled.",
            *foundation.notes,
        ),
        tables=(
            Table("Anchors and their design forces", (headings, *rows)),
            Table("Forces on the floor", (("Downwards", "kN"), *pressing)),
        ),
    )


def _well(foundation: Foundation, well: Well) -> Features:
    """Two plans: of the floor at its bottom, and of the one above it."""
    floor, first = _plan(well.inside), foundation.anchors[0]
    corner, machine = (floor.left, floor.bottom), _plan(well.machine)

    def loaded(*, overhead: bool) -> Iterator[Mark]:
        points = {
            n: load.at_mm for n, load in enumerate(well.loads, 1) if load.overhead == overhead
        }
        for n, at in points.items():
            yield from (Ring(at, 2 * ANCHOR_MARK_MM), HoleName(at, 3 * ANCHOR_MARK_MM, f"P{n}"))
        yield from from_datum(corner, list(points.values()), "below")
        yield from from_datum(corner, list(points.values()), "left")

    def sized(name: str, box: Rect) -> Note:
        sizes = f"{figure(box.width, 0)} × {figure(box.height, 0)}"
        return Note(((box.centre[0], box.top), (box.centre[0], box.bottom)), (name, sizes))

    riders, holes = [(name, _plan(box)) for name, box in well.riders], list(map(_plan, well.holes))
    anchors = [(anchor.x_mm, anchor.y_mm) for anchor in foundation.anchors]
    below = (
        *loaded(overhead=False),
        *(sized(name, box) for name, box in riders),
        Size((floor.left, floor.top), (floor.right, floor.top), "above", "Shaft "),
        Size((floor.right, floor.bottom), (floor.right, floor.top), "right", "Shaft "),
        COMPASS,
    )
    above = (
        *loaded(overhead=True),
        *(sized("Hole", hole) for hole in holes),
        sized("Machine", machine),
        *from_datum((floor.left, floor.top), [hole.centre for hole in holes], "above"),
        *from_datum((floor.right, floor.bottom), [hole.centre for hole in holes], "right"),
    )
    walls = floor.grown(SHOWN_CONCRETE_MM)
    jambs = (-well.door_mm / 2, well.door_mm / 2)
    inner, outer = (
        ((box.left, jambs[0]), *box.outline[:4], (box.left, jambs[1])) for box in (floor, walls)
    )
    in_section = Sketch(
        faces=((*inner, *outer[::-1]),),
        thin_lines=tuple(box.outline for _, box in riders),
    )
    from_above = Sketch(
        lines=tuple(hole.outline for hole in holes),
        circles=tuple((at, ANCHOR_MARK_MM) for at in anchors),
        thin_lines=(floor.outline, machine.outline),
    )
    loads = (
        (
            f"P{n}",
            load.name,
            _kilo(load.down_n),
            *(_kilo(F) if F else "" for F in load.horizontal_n),
        )
        for n, load in enumerate(well.loads, start=1)
    )
    levels = ", ".join(figure(z, 0) for z in well.fixings_mm)
    return Features(
        views=(
            View(
                sight=Sight(), place="main", marks=below, sketch=in_section, title="Shaft and pit"
            ),
            View(sight=Sight(), place="apart", marks=above, sketch=from_above, title="Floor above"),
        ),
        finest_mm=2 * ANCHOR_MARK_MM,
        notes=(
            f"Sizes count from the shaft's finished faces. {NOT_DESIGNED}",
            f"The rails are fixed to the walls at these heights above the pit's floor: {levels}.",
            f"The floor above takes {len(anchors)} anchors {first.thread}, drilled through the "
            f"machine's feet, with design forces of {_kilo(first.tension_n)} kN in tension and "
            f"{_kilo(first.shear_n)} kN in shear.",
            *foundation.notes,
        ),
        tables=(
            Table("Loads on the building, kN", (("Point", "From", "Down", "±X", "±Y"), *loads)),
            Table("Heights", (("Of", "mm"), *((name, figure(z, 0)) for name, z in well.heights))),
        ),
    )


def _kilo(value: float) -> str:
    return f"{ceil(value / 100) / 10:.1f}"


def _plan(box: Box) -> Rect:
    return Rect(*box.low[:2], *box.high[:2])


def _section(pit: Box, opening: Box | None) -> View:
    (left, _, bottom), (right, _, ceiling) = pit
    (near, _, lip), (far, _, top) = opening or pit
    top, lip, wall = max(top, ceiling), min(lip, ceiling), SHOWN_CONCRETE_MM
    inside = ((left, top), (left, bottom), (right, bottom), (right, top))
    outside = Rect(left - wall, bottom - wall, right + wall, top).outline
    marks: list[Mark] = [
        Size((left, bottom), (left - wall, top), "left", "Depth "),
        Note(((left - wall / 2, top),), ("Finished floor",)),
    ]
    covers = [Rect(left, lip, near, top), Rect(far, lip, right, top)] if opening else []
    if covers := [cover for cover in covers if cover.width > 0 and cover.height > 0]:
        lower_faces = tuple((cover.centre[0], lip) for cover in covers)
        marks.append(Size((right, bottom), (right, lip), "right", "Clear "))
        marks.append(Note(lower_faces, ("Room for a cover", "fitted once the machine is in")))
    concrete = (*inside, outside[2], outside[1], outside[0], outside[3])
    sketch = Sketch((concrete,), thin_lines=tuple(cover.outline for cover in covers))
    return View(sight=FRONT, place="main", marks=tuple(marks), sketch=sketch)
