"""The welded frame, with its ways, the motor's seat, the guard's walls and the discs' peg."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.catalog.series import round_up
from hoistwright.generators.bolting import BoltedJoint, at_corners
from hoistwright.generators.bought.fittings import SWITCH_BODY_MM
from hoistwright.generators.kit import BLUE, Kit, rests_on_envelope
from hoistwright.generators.outline import Corner, box_outline, rectangle
from hoistwright.generators.plate import Hole
from hoistwright.generators.turned import Step, Turned
from hoistwright.machines.critical_speed_rig.assembly import groups
from hoistwright.machines.critical_speed_rig.layout import (
    WALL_MM,
    WALL_PLAY_MM,
    WELD_LEDGE_MM,
    Layout,
)
from hoistwright.machines.critical_speed_rig.parts import (
    CLAMP_BAR_MM,
    HOOD_SCREW,
    PEG_PLAY_MM,
    RAIL_GAP_MM,
)
from hoistwright.machines.shared.bought_items import switch_joint
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.joint import Seam, Weld
from hoistwright.model.placement import Placement, X, Y, Z, along, at, upright

SEALING = Seam(throat_mm=3, sides="one")
PEG_STUB_MM = 15.0  # beneath the shelf, for its weld


class Pieces(NamedTuple):
    instances: list[Instance]
    welds: list[Weld]


def motor_joint(lay: Layout) -> BoltedJoint:
    frame, parts = lay.parts.drive.frame, lay.parts
    pattern = at_corners(parts.stands.motor_screw, parts.grade, frame.b_mm / 2, frame.a_mm / 2)
    return BoltedJoint(pattern, at(lay.motor_middle, 0, lay.axis - frame.h_mm + lay.motor.foot_mm))


def switch_seat(lay: Layout) -> Placement:
    """It sits outside the far wall, just beneath the hood's roof."""
    z = lay.tray_top + lay.hood.height_mm - WALL_PLAY_MM - SWITCH_BODY_MM[1] / 2 - 4
    return upright((lay.far_wall + WALL_MM, 0, z), X)


def frame(lay: Layout) -> Item:
    kit = lay.kit.for_group(groups.FRAME, BLUE)
    sets = [make(kit, lay) for make in (_ladder, _ways, _motor_stand, _enclosure, _store)]
    seat_top = lay.axis - lay.parts.drive.frame.h_mm
    spans = [
        Span(
            "Slot", (lay.span, -lay.slot / 2, lay.ways_top), (lay.span, lay.slot / 2, lay.ways_top)
        ),
        Span(
            "Seat over ways", (lay.motor_middle, 0, lay.ways_top), (lay.motor_middle, 0, seat_top)
        ),
    ]
    notes = [
        "Weld in short runs from the middle outwards, and relieve the stresses. Then machine the "
        "ways and the motor's seat in one setting, flat and parallel within 0.1 mm. Leave them "
        "unpainted.",
        "Weld the peg from beneath before the shelf goes on.",
        "Weld each way to its rail first. Beneath the ways, dress the welds until a bar "
        f"{CLAMP_BAR_MM:g} wide slides between the rails.",
    ]
    return kit.joined(
        "Frame",
        (piece for each in sets for piece in each.instances),
        welds=(weld for each in sets for weld in each.welds),
        spans=spans,
        notes=notes,
    )


def _ladder(kit: Kit, lay: Layout) -> Pieces:
    bed, b, edge = lay.parts.bed, lay.side, lay.tray_edge
    rail = kit.member(1, "Rail", bed.section, lay.end - lay.start)
    cross = kit.member(2, "Cross member", bed.section, 2 * edge)
    outline = box_outline(-b / 2 - WELD_LEDGE_MM, b / 2 + WELD_LEDGE_MM, -b, lay.foot_reach)
    hole = Hole(0, lay.foot_reach / 2, bed.bolt.hole_medium_mm)
    foot = kit.plate(3, "Foot", outline, bed.foot_mm, [hole])
    pieces = [
        Instance(
            f"rail-{side}",
            rail,
            along((lay.start, j * (RAIL_GAP_MM + b) / 2, lay.rails_top - b / 2), X, Z),
        )
        for side, j in groups.SIDES
    ]
    for n, x in enumerate(lay.cross_members, start=1):
        pieces.append(Instance(f"cross-{n}", cross, along((x, -edge, bed.foot_mm + b / 2), Y, Z)))
        pieces += [
            Instance(f"foot-{side}-{n}", foot, at(x, j * edge).turned(90 - 90 * j))
            for side, j in groups.SIDES
        ]
    x, count = lay.cross_members[0], len(lay.cross_members)
    welds = [
        Weld(
            bed.welds.frame,
            ("rail-front", "cross-1"),
            (x, -lay.rails_edge, lay.rails_bottom),
            2 * count,
        ),
        Weld(
            bed.welds.frame,
            ("cross-1", "foot-front-1"),
            (x - b / 2, b / 2 - edge, bed.foot_mm),
            2 * count,
        ),
    ]
    return Pieces(pieces, welds)


def _ways(kit: Kit, lay: Layout) -> Pieces:
    clamping, start = lay.parts.clamping, lay.near_wall + WALL_MM
    width = lay.ways_edge - lay.slot / 2
    way = kit.plate(4, "Way", rectangle(lay.far_wall - start, width), clamping.way_mm, faced="top")
    middle = (start + lay.far_wall) / 2
    pieces = [
        Instance(f"way-{side}", way, at(middle, j * (lay.slot + width) / 2, lay.rails_top))
        for side, j in groups.SIDES
    ]
    point = (middle, -lay.ways_edge, lay.rails_top)
    return Pieces(pieces, [Weld(lay.parts.bed.welds.way, ("way-front", "rail-front"), point, 2)])


def _motor_stand(kit: Kit, lay: Layout) -> Pieces:
    stands, frame, x = lay.parts.stands, lay.parts.drive.frame, lay.motor_middle
    t, width = stands.riser_mm, lay.motor_seat_width
    underside = lay.axis - frame.h_mm - stands.motor_seat_mm
    axes = at(x, 0, underside)
    seat = kit.plate(
        5,
        "Motor seat",
        rectangle(lay.motor_seat_length, width),
        stands.motor_seat_mm,
        motor_joint(lay).tapped_holes(axes),
        rests_on_envelope("The holes", f"motor of frame size {frame.frame}"),
        faced="top",
    )
    low, high, h = lay.rails_edge, width / 2, underside - lay.rails_top
    outline = tuple(Corner(u, v) for u, v in ((-low, 0), (low, 0), (high, h), (-high, h)))
    riser = kit.plate(6, "Motor riser", outline, t)
    pieces, apart = [Instance("motor-seat", seat, axes)], frame.b_mm / 2 + lay.riser_offset
    for name, i in (("outer", -1), ("inner", 1)):
        origin = (x + i * apart - t / 2, 0, lay.rails_top)
        pieces.append(Instance(f"riser-{name}", riser, upright(origin, X)))
    face, y = x - apart - t / 2, -lay.ways_edge
    welds = [
        Weld(lay.parts.bed.welds.riser, ("riser-outer", "rail-front"), (face, y, lay.rails_top), 4),
        Weld(lay.parts.bed.welds.riser, ("riser-outer", "motor-seat"), (face, y, underside), 2),
    ]
    return Pieces(pieces, welds)


def _enclosure(kit: Kit, lay: Layout) -> Pieces:
    """A wall at each end, a tray on each side and the hood close the rotor in."""
    hood, notch, step = lay.hood, lay.rails_edge, lay.rails_top - lay.tray_top
    side, top = hood.width_mm / 2 - WALL_PLAY_MM, hood.height_mm - WALL_PLAY_MM
    half = ((notch, step, 0), (notch, 0, 0), (side, 0, 0), (side, top, hood.radius_mm))
    outline = tuple(Corner(*c) for c in (*half, *((-u, v, r) for u, v, r in reversed(half))))
    near, far = (upright((x, 0, lay.tray_top), X) for x in (lay.near_wall, lay.far_wall))
    passage = Hole(0, lay.axis - lay.tray_top, lay.parts.drive.frame.shaft_d_mm + 8)
    tapped = switch_joint(kit.catalog, lay.parts.grade, switch_seat(lay)).tapped_holes(far)
    generic = rests_on_envelope("The holes", "interlock")

    screw, length = kit.catalog.fastener(HOOD_SCREW), hood.length_mm
    holes = [
        Hole(z - length / 2, hood.hole_x_mm, screw.tap_drill_mm, HOOD_SCREW) for z in hood.holes_mm
    ]
    tray = kit.plate(
        9, "Tray", box_outline(-length / 2, length / 2, notch, lay.tray_edge), WALL_MM, holes
    )
    middle = at(lay.near_wall + length / 2, 0, lay.rails_bottom)
    pieces = [
        Instance("near-wall", kit.plate(7, "Motor wall", outline, WALL_MM, [passage]), near),
        Instance("far-wall", kit.plate(8, "End wall", outline, WALL_MM, tapped, generic), far),
        *(Instance(f"tray-{name}", tray, middle.turned(90 - 90 * j)) for name, j in groups.SIDES),
    ]
    on_tray = (lay.far_wall + WALL_MM, -(side + notch) / 2, lay.tray_top)
    welds = [
        Weld(SEALING, ("tray-front", "rail-front"), (lay.span / 4, -notch, lay.tray_top), 2),
        Weld(
            SEALING,
            ("tray-front", "cross-3"),
            (lay.span + lay.side / 2, -side, lay.rails_bottom),
            4,
        ),
        Weld(SEALING, ("far-wall", "tray-front"), on_tray, 4, (("near-wall",), ())),
    ]
    return Pieces(pieces, welds)


def _store(kit: Kit, lay: Layout) -> Pieces:
    bed, d = lay.parts.bed, lay.parts.shaft.diameter_mm - PEG_PLAY_MM
    length, width = 2 * (lay.end - lay.peg) - 2 * WELD_LEDGE_MM, 2 * lay.ways_edge
    shelf = kit.plate(10, "Shelf", rectangle(length, width), bed.shelf_mm, [Hole(0, 0, d + 0.5)])
    height = round_up(PEG_STUB_MM + bed.shelf_mm + lay.stack_height + 10, 10)
    peg = Turned(outside=(Step(d, height),), chamfer_mm=2, material=kit.structural)
    pieces = [
        Instance("shelf", shelf, at(lay.peg, 0, lay.rails_top)),
        Instance("peg", kit.made(11, "Peg", peg), at(lay.peg, 0, lay.rails_top - PEG_STUB_MM)),
    ]
    welds = [
        Weld(SEALING, ("shelf", "rail-front"), (lay.peg, -width / 2, lay.rails_top), 2),
        Weld(bed.peg_weld, ("peg", "shelf"), (lay.peg + d / 2, 0, lay.rails_top)),
    ]
    return Pieces(pieces, welds)
