"""What the jib slews on: the top bearing in its housing, both rollers, and the striker."""

from __future__ import annotations

from collections.abc import Iterator

from hoistwright.generators.bearing_seat import SPACER_NOTE
from hoistwright.generators.kit import RED, Kit
from hoistwright.generators.kit import bearing as bearing_item
from hoistwright.generators.outline import Corner
from hoistwright.generators.plate import Disc, Hole
from hoistwright.generators.turned import Step, Turned
from hoistwright.machines.jib_crane.assembly import groups
from hoistwright.machines.jib_crane.assembly.jib_frame import (
    holder_face,
    housing_joint,
    striker_half_width,
    striker_joint,
)
from hoistwright.machines.jib_crane.layout.head import NOSE_MM, Head
from hoistwright.model.item import Instance
from hoistwright.model.placement import at


def slewing_parts(head: Head) -> Iterator[Instance]:
    kit = head.kit.for_group(groups.JIB)
    yield from _top_bearing(kit, head)
    yield from _rollers(kit, head)
    (nose, body), joint, back = striker_half_width(head), striker_joint(head), head.heel - 12
    left = ((back, body), (head.shelf_x, body), (head.shelf_x, nose), (head.nose_x, NOSE_MM))
    outline = tuple(Corner(x, y) for x, y in (*left, *((x, -y) for x, y in reversed(left))))
    striker = kit.for_group(groups.JIB, RED).plate(
        6, "Striker", outline, head.striker_mm, joint.tapped_holes(at())
    )
    yield Instance("striker", striker, at(z=head.shelf_top))
    yield from joint.screws("striker", grip_mm=head.stops.shelf_mm, depth_mm=head.striker_mm)


def _top_bearing(kit: Kit, head: Head) -> Iterator[Instance]:
    size, joint = head.parts.pivot.bearing, housing_joint(head)
    holes = [Hole(0, 0, size.outer_d_mm, fit="K7"), *joint.clearance_holes(at())]
    housing = kit.plate(
        1, "Bearing housing", Disc(2 * head.housing.radius_mm), head.housing.thickness_mm, holes
    )
    height = round(head.housing.thickness_mm - size.width_mm, 6)
    spacer = Turned(
        outside=(Step(size.outer_d_mm, height, "d10"),),
        bore=(Step(size.outer_d_mm - 2 * max(3, round(0.045 * size.outer_d_mm)), height),),
        material=kit.structural,
    )
    seat = at(z=head.housing_bottom)
    yield Instance("housing", housing, seat)
    yield Instance("top-bearing", bearing_item(size), seat)
    yield Instance(
        "bearing-spacer", kit.made(2, "Bearing spacer", spacer), seat.moved(z=size.width_mm)
    )
    yield from joint.screws(
        "housing", grip_mm=head.housing.thickness_mm, depth_mm=head.parts.pivot.head_plate_mm
    )


def _rollers(kit: Kit, head: Head) -> Iterator[Instance]:
    rollers, holder, t = head.parts.rollers, head.roller_holder, head.parts.bracket.yoke_mm
    seat, own = rollers.seat, kit.for_group(groups.ROLLER)
    body = Turned(
        outside=(Step(rollers.diameter_mm, seat.length_mm, "h9", 1.6),),
        bore=seat.bore,
        grooves=(seat.groove,),
        chamfer_mm=1,
        material=kit.machined(rollers.diameter_mm),
    )
    unit = own.joined(
        "Roller unit",
        [
            Instance("roller", own.made(1, "Roller", body), at(z=-seat.length_mm / 2)),
            *seat.fitted(at()),
        ],
    )
    through = head.yoke_gap + 2 * t
    pin, keeper = (
        holder.axle(kit, 3, "Roller pin", seat, through),
        holder.item(kit, 5, "Roller pin holder"),
    )
    spacer = kit.made(4, "Roller spacer", seat.spacer(head.yoke_gap, kit.structural), SPACER_NOTE)
    for side, j in groups.SIDES:
        face = holder_face(head, j)
        middle = face.moved(z=-through / 2)
        yield Instance(f"roller-{side}", unit, middle)
        yield Instance(f"roller-pin-{side}", pin, face.moved(z=-through))
        yield from seat.spacers(f"roller-spacer-{side}", spacer, middle)
        yield from holder.fitted(f"holder-{side}", keeper, face, t)
