"""Works out the cells with which a row would fit its STEP file. Each guess is probed first."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import product
from math import ceil, dist, floor
from typing import TYPE_CHECKING, NamedTuple

from hoistwright.calc import Misfit
from hoistwright.catalog.directions import AXES, BOX_SIDES
from hoistwright.generators.bought.drive import TerminalBox
from hoistwright.generators.bought.supplied_file import FilePose, box_of
from hoistwright.model.placement import Box, Placement, Vector, Y, Z, box_around, dot, scaled

if TYPE_CHECKING:
    import cadquery as cq

    from hoistwright.generators.bought.supplied_drive import SuppliedGearMotor

SCALES = (1.0, 25.4, 0.03937008, 10.0, 0.1, 1000.0, 0.001)  # for a unit that is declared wrongly
NEAR_MM = 0.05
MAX_GROWTH = 1.3  # of an overall size; more would be the motor, and not a cover or a lug
NO_CURE = (
    "No other cells were found to fit: check that it is this unit's file, that the shaft and the "
    "feet lie along its axes, and that the row's sizes and its step_ cells are as your viewer shows"
)


class _Rim(NamedTuple):
    """A circular edge."""

    centre: Vector
    normal: Vector
    diameter_mm: float


def cure(unit: SuppliedGearMotor, as_filed: list[cq.Solid]) -> str:
    """Of the rows that fit, that with the fewest cells changed."""
    rims, stated, cures = _rims(as_filed), _cells(unit), []
    for pose in dict.fromkeys((unit.pose, *_poses(unit, rims))):
        with suppress(Misfit):  # sizes that no gear motor can have
            for fitting in _fitted(replace(unit, pose=pose), pose.placed(as_filed), rims):
                cells = _cells(fitting).items()
                cures.append({name: cell for name, cell in cells if cell != stated.get(name)})
    if not cures:
        return NO_CURE
    changed = min(cures, key=len)
    told = ", ".join(
        f"{name} = {cell if isinstance(cell, str) else f'{cell:.10g}'}"
        for name, cell in changed.items()
    )
    is_resized = any(not name.startswith("step_") for name in changed)
    doubt = ", if the maker's sheet agrees" if is_resized else ""
    return f"It fits with these cells in its row{doubt}: {told}"


def _cells(unit: SuppliedGearMotor) -> dict[str, float | str]:
    same = ("bore", "centre_height", "length", "width", "foot", "hole", "motor_length")
    cells = {f"step_{name}": cell for name, cell in vars(unit.pose).items()}
    cells |= {f"{name}_mm": getattr(unit, f"{name}_mm") for name in same}
    cells |= {"holes_across_mm": 2 * unit.hole_x_mm, "holes_along_mm": 2 * unit.hole_y_mm}
    cells["motor_position"] = unit.position
    for name, cell in vars(unit.terminal_box).items() if unit.terminal_box else ():
        cells["terminal_box" if name == "side" else f"terminal_box_{name}"] = cell
    return cells


def _rims(solids: list[cq.Solid]) -> list[_Rim]:
    circles = (edge for solid in solids for edge in solid.Edges() if edge.geomType() == "CIRCLE")
    return [
        _Rim(it.arcCenter().toTuple(), it.normal().toTuple(), 2 * it.radius()) for it in circles
    ]


def _about(axis: Vector, rims: Sequence[_Rim], axes: Placement, scale: float) -> list[_Rim]:
    """Those about that axis of the unit, in its axes."""
    way, into_unit = axes.direction(axis), axes.inverse()
    return [
        _Rim(into_unit.point(scaled(rim.centre, scale)), axis, scale * rim.diameter_mm)
        for rim in rims
        if abs(dot(rim.normal, way)) > 1 - 1e-8
    ]


def _poses(unit: SuppliedGearMotor, rims: Sequence[_Rim]) -> Iterator[FilePose]:
    """Those that put a rim of the bore's size above the middle of four of the holes' size."""
    across, along = unit.hole_x_mm, unit.hole_y_mm
    for scale, up, shaft in product(dict.fromkeys((unit.pose.scale, *SCALES)), AXES, AXES):
        if up[0] == shaft[0]:
            continue
        axes = FilePose(up=up, shaft=shaft).axes
        bores, holes = (
            [it.centre for it in _about(axis, rims, axes, scale) if _near(it.diameter_mm, size_mm)]
            for axis, size_mm in ((Y, unit.bore_mm), (Z, unit.hole_mm))
        )
        for (x, _, z), (_, y, _) in product(bores, holes):
            corners = product((x - across, x + across), (y, y + 2 * along))
            if all(any(dist(hole[:2], it) < 2 * NEAR_MM for hole in holes) for it in corners):
                foot = axes.point((x, y + along, z - unit.centre_height_mm))
                a, b, c = (round(mm, 2) + 0.0 for mm in foot)
                yield FilePose(
                    up=up, shaft=shaft, foot_x_mm=a, foot_y_mm=b, foot_z_mm=c, scale=scale
                )


def _fitted(
    unit: SuppliedGearMotor, solids: list[cq.Solid], rims: Sequence[_Rim]
) -> Iterator[SuppliedGearMotor]:
    """In the unit's pose, which the solids have."""
    if unit.mating_fault(solids):
        unit = _measured(unit, rims)
        if unit.mating_fault(solids):
            return
    whole = box_around(end for solid in solids for end in box_of(solid))
    for turned in (unit, replace(unit, lying=not unit.lying)):
        end_mm = whole.placed(turned.motor_axes("back").inverse()).high[2]
        longer = replace(turned, motor_length_mm=_at_least(unit.motor_length_mm, end_mm))
        if fitting := next((it for it in _roomier(longer, solids) if not it.outside(solids)), None):
            yield fitting
            return


def _measured(unit: SuppliedGearMotor, rims: Sequence[_Rim]) -> SuppliedGearMotor:
    """With the bore and the hole that are most like the row's."""
    about_y, about_z = (_about(axis, rims, unit.pose.axes, unit.pose.scale) for axis in (Y, Z))
    bores = [(it.diameter_mm, it.centre[2]) for it in about_y if _near(it.centre[0], 0)]
    holes = [(it.diameter_mm, *it.centre) for it in about_z if it.centre[2] > NEAR_MM]
    bore = (unit.bore_mm, unit.centre_height_mm)
    hole = (unit.hole_mm, unit.hole_x_mm, unit.hole_y_mm, unit.foot_mm)

    def nearest(found: Sequence[Sequence[float]], stated: Sequence[float]) -> Iterator[float]:
        best = min(found, key=lambda sizes: dist(sizes, stated), default=stated)
        return (b if _near(a, b) else round(a, 2) for a, b in zip(best, stated, strict=True))

    bore_mm, centre_mm = nearest(bores, bore)
    hole_mm, x, y, foot_mm = nearest(holes, hole)
    unit = replace(unit, hole_mm=hole_mm, hole_x_mm=x, hole_y_mm=y, foot_mm=foot_mm)
    relief_mm = unit.relief_mm + bore_mm - unit.bore_mm
    return replace(unit, bore_mm=bore_mm, centre_height_mm=centre_mm, relief_mm=relief_mm)


def _roomier(unit: SuppliedGearMotor, solids: list[cq.Solid]) -> Iterator[SuppliedGearMotor]:
    """As it is; with a terminal box round all that sticks out; and larger overall."""
    yield unit
    if not (boxes := replace(unit, terminal_box=None).outside(solids)):
        return
    out = box_around(end for box in boxes for end in box)
    for side in BOX_SIDES[unit.position]:
        if box := _terminal_box(side, out.placed(unit.motor_axes(side).inverse())):
            yield replace(unit, terminal_box=box)
    ends = [end for box in unit.outside(solids) for end in box]
    x, y = (max(abs(end[axis]) for end in ends) for axis in (0, 1))
    if 2 * y > MAX_GROWTH * unit.width_mm:
        return
    wider = replace(unit, width_mm=_at_least(unit.width_mm, 2 * y))
    yield wider
    if 2 * x <= MAX_GROWTH * unit.length_mm:
        yield replace(wider, length_mm=_at_least(unit.length_mm, 2 * x))


def _terminal_box(side: str, out: Box) -> TerminalBox | None:
    """`out` is in the motor's axes. It must lie to that side, and beyond the housing."""
    (near, left, start), (reach, right, end) = out
    width = 2 * max(-left, right)
    if near <= 0 or start < -NEAR_MM:
        return None
    start = floor(start + NEAR_MM)
    return TerminalBox(
        side, _at_least(1, reach), _at_least(1, width), start, _at_least(1, end - start)
    )


def _at_least(stated_mm: float, needed_mm: float) -> float:
    return stated_mm if needed_mm <= stated_mm + NEAR_MM else ceil(needed_mm - NEAR_MM)


def _near(a_mm: float, b_mm: float) -> bool:
    return abs(a_mm - b_mm) <= NEAR_MM
