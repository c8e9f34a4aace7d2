"""The winch's parts in their places, and how they turn."""

from __future__ import annotations

from hoistwright.generators.bolting import BoltedJoint
from hoistwright.generators.kit import BLUE, rests_on_envelope
from hoistwright.generators.outline import Corner, rectangle
from hoistwright.generators.plate import Hole
from hoistwright.machines.shared.bought_items import (
    anchors,
    foot_joint,
    gear_motor_item,
    pillow_block,
    pillow_foot_joint,
)
from hoistwright.machines.shared.winch_items import (
    DRUM_SET_NOTES,
    drive_shaft,
    loose_drum_parts,
    pillow_shim,
)
from hoistwright.machines.shared.winding_scope import wound_rope
from hoistwright.machines.winch.layout import SHIM_MM, Layout
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.joint import Weld
from hoistwright.model.motion import Motion, Spin
from hoistwright.model.placement import Placement, X, Y, Z, across, along, at

NAME = "Winch"
FRAME, SHAFT, DRUM_SET, HUB = 1, 2, 3, 4
DRUMS = {"left": 5, "right": 6}
TURNING = Motion(name="turn", travel=360, unit="deg", moves=(Spin("shaft", 1), Spin("drum", 1)))


def _joints(layout: Layout) -> tuple[BoltedJoint, BoltedJoint]:
    """Return the bolted joints of the gear motor and of the pillow block."""
    line, gear, pillow = layout.line, layout.line.gear, layout.line.winch.pillow
    return (
        foot_joint(gear, line.gear_screw, line.grade, at(z=layout.gear_z)),
        pillow_foot_joint(
            line.kit.catalog, pillow, line.grade, at(0, line.pillow_y, layout.pillow_z)
        ),
    )


def _base_frame(layout: Layout) -> Item:
    line, frame, kit = layout.line, layout.frame, layout.line.kit.for_group(FRAME, BLUE)
    gear_joint, pillow_joint = _joints(layout)
    t, floor, half, y = frame.web_mm, frame.sole_mm, layout.web_half, line.pillow_y
    gear_at = at(z=layout.gear_z - frame.gear_seat_mm)
    pillow_at = at(0, y, layout.axis_z - layout.pillow_height)

    def web(position: int, name: str, top_length: float, seat: Placement) -> Item:
        side = ((half, floor), (half, layout.shoulder_z), (top_length / 2, seat.origin[2]))
        points = (*side, *((-x, z) for x, z in reversed(side)))
        return kit.plate(
            position, name, tuple(Corner(x, round(z - floor, 6)) for x, z in points), t
        )

    def sole(position: int, name: str, points: slice, middle: float) -> Item:
        size, places = frame.anchor, layout.anchors.points_mm[points]
        holes = [Hole(x, row - middle, size.hole_medium_mm) for x, row in places]
        length = 2 * (layout.anchor_x + layout.anchor_reach)
        width = 2 * (holes[-1].y_mm + layout.sole_margin)
        return kit.plate(position, name, rectangle(length, width), floor, holes)

    gear_seat = kit.plate(
        5,
        "Gear seat",
        rectangle(line.gear.length_mm, layout.gear_seat_width),
        frame.gear_seat_mm,
        gear_joint.tapped_holes(gear_at),
        rests_on_envelope("The holes", "gear motor"),
    )
    bearing_seat = kit.plate(
        6,
        "Bearing seat",
        rectangle(line.pillow_seat_length, 2 * line.pillow_half_width),
        frame.bearing_seat_mm,
        pillow_joint.tapped_holes(pillow_at),
    )
    (start, end), (gear_top, bearing_top) = layout.tie_ends, layout.web_tops
    gear_web, tie = (
        web(3, "Gear web", gear_top, gear_at),
        kit.member(7, "Tie", frame.tie, end - start),
    )
    bearing_web = web(4, "Bearing web", bearing_top, pillow_at)
    pieces = [
        Instance("gear-sole", sole(1, "Gear sole", slice(4), 0), at()),
        Instance("bearing-sole", sole(2, "Bearing sole", slice(4, 6), y), at(y=y)),
        Instance("outer-web", gear_web, across(0, -layout.web_y, floor, t)),
        Instance("inner-web", gear_web, across(0, layout.web_y, floor, t)),
        Instance("bearing-web", bearing_web, across(0, y, floor, t)),
        Instance("gear-seat", gear_seat, gear_at),
        Instance("bearing-seat", bearing_seat, pillow_at),
        *(
            Instance(f"tie-{n}", tie, along((i * layout.tie_x, start, layout.tie_z), Y, Z))
            for n, i in ((1, 1), (2, -1))
        ),
    ]
    outer, on_tie = -layout.web_y - t / 2, (layout.tie_x + frame.tie.b_mm / 2, end, layout.tie_z)
    others = (("bearing-web",), ("bearing-sole",))
    welds = [
        Weld(frame.web_weld, ("outer-web", "gear-sole"), (half, outer, floor), 3, others),
        Weld(
            frame.gear_seat_weld,
            ("outer-web", "gear-seat"),
            (gear_top / 2, outer, gear_at.origin[2]),
            2,
        ),
        Weld(
            frame.bearing_seat_weld,
            ("bearing-web", "bearing-seat"),
            (bearing_top / 2, y + t / 2, pillow_at.origin[2]),
        ),
        Weld(frame.tie_weld, ("tie-1", "bearing-web"), on_tie, 4, ((), ("inner-web",))),
    ]
    notes = [
        "Weld the gear webs to their seat first, inside and out, and then to their sole.",
        "After welding, the seats must be flat and parallel within 0.2 mm: skim them if not.",
    ]
    spans = [Span("Gear unit to bearing", (0, 0, 0), (0, y, 0))]
    return kit.joined("Base frame", pieces, welds=welds, spans=spans, notes=notes)


def _drum_set(layout: Layout, rope_mm: float) -> Item:
    line, hand, kit = layout.line, layout.hand, layout.line.kit
    drum_kit, set_kit = kit.for_group(DRUMS[hand]), kit.for_group(DRUM_SET)
    drum = line.drum.weldment(drum_kit, hand, line.drum.shared_pieces(drum_kit, hand))
    rope = wound_rope(layout.rope, line.drum.spool(hand), line.winch.dead_turns, rope_mm)
    parts = [
        Instance("drum", drum, at()),
        *loose_drum_parts(line, set_kit, kit.for_group(HUB))(hand),
        Instance("rope", rope, at()),
    ]
    return set_kit.joined("Drum set", parts, notes=DRUM_SET_NOTES[:1])


def winch(layout: Layout, *, group: str, rope_mm: float, notes: list[str]) -> Item:
    line, frame, kit, z = layout.line, layout.frame, layout.line.kit, layout.axis_z
    pillow, foot = line.winch.pillow, at(0, line.pillow_y, layout.pillow_z)
    gear_joint, pillow_joint = _joints(layout)
    motor = gear_motor_item(
        "Gear motor", line.winch.drive, line.gear, group=group, bears="the rope's pull"
    )
    shim = pillow_shim(kit, 1, line, SHIM_MM)
    shaft = drive_shaft(kit.for_group(SHAFT), line, drums=1)
    parts = [
        Instance("frame", _base_frame(layout), at()),
        Instance("gear-motor", motor, at(z=layout.gear_z)),
        Instance("shaft", shaft, Placement((0, 0, z), X, Y)),
        Instance("drum", _drum_set(layout, rope_mm), Placement((0, line.hub_y, z), X, Y)),
        Instance("pillow-block", pillow_block(pillow, "the rope may pull it any way"), foot),
        Instance("pillow-shim", shim, foot.moved(z=-SHIM_MM)),
        *gear_joint.screws("gear", grip_mm=line.gear.foot_mm, depth_mm=frame.gear_seat_mm),
        *pillow_joint.screws(
            "pillow", grip_mm=pillow.foot_height_mm + SHIM_MM, depth_mm=frame.bearing_seat_mm
        ),
        *anchors("anchor", layout.anchors, plate_mm=frame.sole_mm, kind="Bonded anchor"),
    ]
    spans = [
        Span("Axis height", (0, line.pillow_y, 0), (0, line.pillow_y, z)),
        Span("Gear unit to bearing", (0, 0, z), (0, line.pillow_y, z)),
    ]
    over, under = ("-X", "+X") if layout.hand == "right" else ("+X", "-X")
    fitting = [
        f"The rope leaves the drum's top towards {over}, or its bottom towards {under}, or in any "
        "direction between that clears the frame.",
        "Fit the hub and its end screw first, then bolt the drum on.",
        "Anchor and grout the frame. Then shim the pillow block into line with the gear unit "
        "within 0.05 mm, and lock it on its journal: it holds the drum along its axis.",
    ]
    return kit.joined(NAME, parts, spans=spans, notes=[*notes, *fitting])
