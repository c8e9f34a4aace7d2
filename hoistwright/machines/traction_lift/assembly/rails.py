"""The four guide rails, with their fishplates and their fixings to the walls."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from hoistwright.checks.bolt import SCREW_CLASS
from hoistwright.generators.bolting import BoltedJoint, in_line
from hoistwright.generators.bought.guides import Fishplate, Rail
from hoistwright.generators.kit import RED, STEEL, Kit, bought
from hoistwright.generators.outline import box_outline
from hoistwright.generators.plate import rectangle
from hoistwright.machines.shared.bought_items import GROUT_MM, anchors
from hoistwright.machines.traction_lift.assembly import groups
from hoistwright.machines.traction_lift.layout.frame import BRACKET_HEIGHT_MM, Bracket
from hoistwright.machines.traction_lift.layout.shaft import Shaft
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.joint import Weld
from hoistwright.model.placement import Placement, X, Y, Z, across, at, upright


def rails(shaft: Shaft) -> Iterator[Instance]:
    for name, bracket, group, x in (
        ("Car", shaft.car_bracket, groups.CAR_FIXING, 0.0),
        ("Counterweight", shaft.weight_bracket, groups.WEIGHT_FIXING, shaft.spacing),
    ):
        size, fixing = bracket.frame.rail, _fixing(shaft.kit, bracket, name, group)
        fishplate = bought(
            f"FISHPLATE-{size.designation.replace('/', '')}",
            "Fishplate",
            Fishplate(size),
            specification=f"ISO 7465, for rail {size.designation}, with its eight bolts",
        )
        for its, side in groups.SIDES:
            role, y = f"{name.lower()}-rail-{its}", side * bracket.frame.rail_y
            for n, (low, high) in enumerate(pairwise(shaft.rail_ends_z), start=1):
                length, axes = round(high - low, 6), Placement((x, y, low), (-side, 0, 0), Z)
                rail = bought(
                    f"ISO7465-{size.designation.replace('/', '')}-{length:g}",
                    f"{name} rail",
                    Rail(size, length),
                    specification=f"Guide rail {size.designation}, {length:g} long, in steel of "
                    "370 MPa and 12 % elongation or more",
                    colour=STEEL,
                )
                yield Instance(f"{role}-{n}", rail, axes)
                if n > 1:
                    yield Instance(f"{role}-fishplate-{n - 1}", fishplate, axes)
            for n, z in enumerate(shaft.brackets_z, start=1):
                # Upside down on one side, so that one part serves both.
                yield Instance(f"{role}-fixing-{n}", fixing, Placement((x, y, z), X, (0, 0, -side)))


def _fixing(kit: Kit, bracket: Bracket, name: str, group: int) -> Item:
    """It lies in the rail's axes."""
    frame, guides = bracket.frame, bracket.frame.guides
    t, clip, grade = guides.bracket_mm, frame.clip, kit.catalog.bolt_class(SCREW_CLASS)
    spacing = frame.rail.foot_width_mm + 2 * clip.reach_mm
    seat = Placement((0, 0, 0), X, Y)
    clips = BoltedJoint(in_line(guides.clip, grade, spacing), seat.moved(z=clip.height_mm))
    wall = upright((0, -2 * t - bracket.reach, 0), Y)
    if bracket.angled:
        wall = upright((bracket.reach + t, -t - bracket.width / 2, 0), (-1, 0, 0))
    holding = BoltedJoint(in_line(guides.anchor, grade, bracket.anchor_spacing), wall)
    clip_item = bought(
        f"CLIP-{frame.rail.designation.replace('/', '')}-{guides.clip.designation}",
        "Rail clip",
        clip,
        specification=f"For rail {frame.rail.designation}; it lets the rail slide lengthwise",
    )
    children = [
        Instance(
            "bracket", _bracket(kit.for_group(group + 1, RED), bracket, name, clips, holding), at()
        ),
        Instance("clip-1", clip_item, seat.moved(x=spacing / 2)),
        Instance("clip-2", clip_item, seat.turned(180).moved(x=spacing / 2)),
        *clips.screws("clip", grip_mm=clip.height_mm, depth_mm=t),
        *(
            replace(part, at=wall @ part.at)
            for part in anchors("anchor", holding.pattern, plate_mm=t, kind="Bonded")
        ),
    ]
    ends = [wall.point((x, 0, t)) for x, _ in holding.pattern.points_mm]
    return kit.for_group(group).joined(
        f"{name} rail fixing",
        children,
        spans=(Span("Anchors", ends[0], ends[1]),),
        notes=(
            f"Drill the wall from the plumb lines. Pack the {GROUT_MM:g} mm between wall and plate "
            "with steel shims, until the rail is plumb and at its gauge.",
        ),
    )


def _bracket(
    kit: Kit, bracket: Bracket, name: str, clips: BoltedJoint, holding: BoltedJoint
) -> Item:
    guides, half, wall = bracket.frame.guides, bracket.frame.seat_half_width, holding.face
    t, seat = guides.bracket_mm, across(0, -guides.bracket_mm / 2, 0, guides.bracket_mm)
    outline = box_outline(-bracket.width / 2, bracket.width / 2, -t - bracket.reach, -t)
    at_wall = (0.0, -t - bracket.reach, t / 2)
    if bracket.angled:
        outline = box_outline(10 - half, bracket.reach, -t - bracket.width, -t)
        at_wall = (bracket.reach, -t - bracket.width / 2, t / 2)
    seat_plate = kit.plate(
        1, f"{name} rail seat", rectangle(2 * half, BRACKET_HEIGHT_MM), t, clips.tapped_holes(seat)
    )
    wall_plate = kit.plate(
        3,
        f"{name} rail wall plate",
        rectangle(bracket.plate_length, BRACKET_HEIGHT_MM),
        t,
        holding.clearance_holes(wall),
    )
    pieces = (
        Instance("seat", seat_plate, seat),
        Instance("arm", kit.plate(2, f"{name} rail arm", outline, t), at(z=-t / 2)),
        Instance("wall-plate", wall_plate, wall),
    )
    welds = (
        Weld(guides.seam, ("seat", "arm"), (0, -t, t / 2)),
        Weld(guides.seam, ("wall-plate", "arm"), at_wall),
    )
    return kit.joined(f"{name} rail bracket", pieces, welds=welds)
