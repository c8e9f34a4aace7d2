"""The welded bed, and the joints by which all else is fixed to it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from hoistwright.catalog.series import round_up
from hoistwright.checks.bolt import SCREW_CLASS
from hoistwright.generators.bolting import BoltedJoint, at_corners, in_line
from hoistwright.generators.bought.drive import foot_mm
from hoistwright.generators.kit import BLUE, Kit, rests_on_envelope
from hoistwright.generators.plate import Hole, rectangle
from hoistwright.machines.traction_lift.assembly import groups
from hoistwright.machines.traction_lift.layout.room import Room
from hoistwright.machines.traction_lift.parts import Spindle
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.joint import BoltPattern, Weld
from hoistwright.model.placement import Placement, X, Y, Z, along, at

ENDS = ("front", "rear")


class Seat(NamedTuple):
    """The top of a pad, and the screws of the feet that stand on it."""

    top: Placement
    pattern: BoltPattern
    foot_mm: float

    @property
    def joint(self) -> BoltedJoint:
        return BoltedJoint(self.pattern, self.top.moved(z=self.foot_mm))


def seats(room: Room) -> dict[str, Seat]:
    parts, catalog, y = room.parts, room.catalog, room.half_span
    grade, gear, motor = catalog.bolt_class(SCREW_CLASS), room.gear, room.motor

    def bearing(spindle: Spindle, x: float, y: float, z: float) -> Seat:
        unit = spindle.pillow
        pattern = in_line(catalog.fastener(unit.bolt), grade, unit.bolt_spacing_mm)
        return Seat(at(x, y, round(z - unit.centre_height_mm, 6)), pattern, unit.foot_height_mm)

    return {
        "gear": Seat(
            at(room.sheave_x, y, room.upper_z + room.pad),
            at_corners(gear.screw, grade, *gear.holes_mm),
            foot_mm(gear.screw),
        ),
        "motor": Seat(
            at(room.motor_x + motor.foot_x_mm, y, room.worm_z - motor.frame.h_mm),
            at_corners(motor.screw, grade, motor.frame.b_mm / 2, motor.frame.a_mm / 2),
            foot_mm(motor.screw),
        ),
        "bearing": bearing(parts.sheave, room.sheave_x, -y, room.sheave_z),
        **{
            f"deflector-{name}": bearing(
                parts.deflector, room.deflector_x, side * y, room.deflector_z
            )
            for name, side in groups.SIDES
        },
    }


def anchor_pattern(room: Room) -> BoltPattern:
    """Each foot has two anchors, before and behind its post."""
    points = tuple(
        (x + end * _anchor_reach(room), side * room.half_span)
        for x in room.posts_x
        for _, side in groups.SIDES
        for end in (-1, 1)
    )
    grade = room.catalog.bolt_class(SCREW_CLASS)
    return BoltPattern(size=room.parts.bed.anchor, grade=grade, points_mm=points)


def bed(kit: Kit, room: Room) -> Item:
    kit, parts = kit.for_group(groups.BED, BLUE), room.parts.bed
    s, y, (front, rear), upper, lower = (
        room.side,
        room.half_span,
        room.posts_x,
        room.upper_z,
        room.lower_z,
    )
    x_s, x_d, fixed = room.sheave_x, room.deflector_x, seats(room)
    near = -y - s / 2
    bearing_z = fixed["bearing"].top.origin[2] - room.pad
    welds = (
        Weld(parts.seam, ("post-front-right", "beam-right"), (front, near, upper - s), 4),
        Weld(parts.seam, ("post-rear-right", "foot-rear-right"), (rear, near, room.pad), 4),
        Weld(
            parts.seam,
            ("deflector-beam-right", "post-rear-right"),
            (rear - s / 2, near, lower - s / 2),
            4,
        ),
        Weld(
            parts.seam,
            ("tie-front-upper", "beam-right"),
            (front - s / 2, s / 2 - y, upper - s / 2),
            8,
            ((), ("post-front-right",)),
        ),
        Weld(
            parts.seam,
            ("bearing-pedestal", "beam-right"),
            (x_s, near, upper),
            2,
            (("motor-pedestal",), ()),
        ),
        Weld(
            parts.seam,
            ("bearing-pedestal", "bearing-pad"),
            (x_s, near, bearing_z),
            2,
            (("motor-pedestal",), ("motor-pad",)),
        ),
        Weld(
            parts.pad_seam,
            ("deflector-right-pad", "deflector-beam-right"),
            (x_d, near, lower),
            3,
            (("gear-pad",), ("beam-left",)),
        ),
    )
    return kit.joined(
        "Bed",
        [*_members(kit, room), *_seats(kit, room, fixed)],
        welds=welds,
        spans=(
            Span("Posts", (front, -y, 0), (rear, -y, 0)),
            Span("Side frames", (front, -y, 0), (front, y, 0)),
        ),
        notes=(
            "Face the pads after welding. Drill and tap them from the units that stand on them.",
        ),
    )


def _anchor_reach(room: Room) -> float:
    return round_up(room.side / 2 + room.parts.bed.anchor.washer_outer_d_mm / 2 + 18, 5)


def _members(kit: Kit, room: Room) -> Iterator[Instance]:
    section, s, y, t = room.parts.bed.section, room.side, room.half_span, room.pad
    (front, rear), upper, lower = room.posts_x, room.upper_z - s / 2, room.lower_z - s / 2
    beam = kit.member(1, "Bed beam", section, rear - front + s)
    post = kit.member(2, "Bed post", section, room.upper_z - s - t)
    bearer = kit.member(3, "Deflector beam", section, rear - front - s)
    tie = kit.member(4, "Bed tie", section, 2 * y - s)
    reach, hole_mm = _anchor_reach(room), room.parts.bed.anchor.hole_medium_mm
    outline = rectangle(2 * reach + round_up(3 * hole_mm, 10), s + 40)
    foot = kit.plate(5, "Bed foot", outline, t, (Hole(end * reach, 0, hole_mm) for end in (-1, 1)))
    for name, side in groups.SIDES:
        yield Instance(f"beam-{name}", beam, along((front - s / 2, side * y, upper), X, Z))
        yield Instance(
            f"deflector-beam-{name}", bearer, along((front + s / 2, side * y, lower), X, Z)
        )
        for end, x in zip(ENDS, room.posts_x, strict=True):
            yield Instance(f"post-{end}-{name}", post, at(x, side * y, t))
            yield Instance(f"foot-{end}-{name}", foot, at(x, side * y))
    for end, x in zip(ENDS, room.posts_x, strict=True):
        for level, z in (("upper", upper), ("lower", lower)):
            yield Instance(f"tie-{end}-{level}", tie, along((x, s / 2 - y, z), Y, Z))


def _seats(kit: Kit, room: Room, fixed: dict[str, Seat]) -> Iterator[Instance]:
    parts, gear = room.parts, room.gear
    sheave, deflector = parts.sheave.pillow, parts.deflector.pillow
    pads = {
        "gear": (6, "worm gear unit", (gear.length_mm, gear.width_mm - 30), room.pad),
        "motor": (
            7,
            "motor",
            (room.motor.foot_mm[0] - 30, room.motor.foot_mm[1] - 30),
            room.motor_pad,
        ),
        "bearing": (8, "", (sheave.length_mm, sheave.base_width_mm), room.pad),
        "deflector": (9, "", (deflector.length_mm, deflector.base_width_mm), room.pad),
    }
    for role, seat in fixed.items():
        name = role.partition("-")[0]
        position, envelope, (length, width), t = pads[name]
        place = seat.top.moved(z=-t)
        holes = (replace(hole, after_welding=True) for hole in seat.joint.tapped_holes(place))
        notes = [rests_on_envelope("Its size and holes", envelope)] if envelope else []
        outline = rectangle(room.pad_length(length), room.pad_length(width))
        pad = kit.plate(
            position, f"{name.capitalize()} pad", outline, t, holes, *notes, faced="top"
        )
        yield Instance(f"{role}-pad", pad, place)
        if name in ("motor", "bearing"):
            x, y, z = place.origin
            pedestal = kit.member(
                position + 3, f"{name.capitalize()} pedestal", parts.bed.section, z - room.upper_z
            )
            yield Instance(f"{name}-pedestal", pedestal, at(x, y, room.upper_z))
