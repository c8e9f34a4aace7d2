"""The winch, and its bed on the jib: two bearers, a seat, an upright and the switches."""

from __future__ import annotations

from collections.abc import Iterator

from hoistwright.generators.bolting import BoltedJoint
from hoistwright.generators.bought.fittings import SWITCH_BODY_MM, Switch
from hoistwright.generators.kit import RED, bought, rests_on_envelope
from hoistwright.generators.outline import Corner, box_outline, rectangle
from hoistwright.machines.jib_crane.assembly import groups
from hoistwright.machines.jib_crane.assembly.jib_frame import Fittings, frame_kit
from hoistwright.machines.jib_crane.layout.rope_runway import SHIM_MM, RopeRunway
from hoistwright.machines.jib_crane.parts import upright_lap_mm
from hoistwright.machines.shared.bought_items import (
    foot_joint,
    gear_motor_item,
    pillow_block,
    pillow_foot_joint,
    switch_joint,
)
from hoistwright.machines.shared.winch_items import (
    DRUM_SET_NOTES,
    drive_shaft,
    loose_drum_parts,
    pillow_shim,
)
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.joint import Weld
from hoistwright.model.placement import Placement, Y, Z, across, along, at, upright

BRACKET_MM = 10.0


def _gear_foot(run: RopeRunway) -> Placement:
    return at(run.drum[0], -run.line.rope_y, run.bearer_top + run.seat_mm)


def _pillow_foot(run: RopeRunway) -> Placement:
    return at(run.drum[0], run.pillow_y, run.drum[1] - run.gear.winch.pillow.centre_height_mm)


def _joints(run: RopeRunway) -> tuple[BoltedJoint, BoltedJoint]:
    """Return the joint of the gear motor, and that of the pillow block."""
    line, grade, pillow = run.line, run.parts.grade, run.gear.winch.pillow
    return (
        foot_joint(line.gear, line.gear_screw, grade, _gear_foot(run)),
        pillow_foot_joint(run.kit.catalog, pillow, grade, _pillow_foot(run)),
    )


def _switch_seats(run: RopeRunway) -> dict[str, Placement]:
    """The switches sit on the plate that closes the rear bearer's left end."""
    x, y = run.drum[0] - run.bearer_x, run.bearer_ends[1] + BRACKET_MM
    heights = {"limit": 30, "overload": 75}
    return {name: upright((x, y, run.bearer_top + z), Y) for name, z in heights.items()}


def bed_fittings(run: RopeRunway) -> Fittings:
    kit, line, bed, (x, _) = frame_kit(run), run.line, run.gear.bed, run.drum
    (near, far), b, z = run.bearer_ends, bed.bearer.b_mm, run.bearer_top
    gear_joint, pillow_joint = _joints(run)
    bearer = kit.member(15, "Bearer", bed.bearer, far - near)
    half = run.bearer_x - b / 2 + upright_lap_mm(bed.bearer)
    seat_at = at(x, -line.rope_y, z)
    outline = rectangle(max(2 * half, line.gear.length_mm), line.gear.width_mm)
    seat = kit.plate(
        16,
        "Gear seat",
        outline,
        run.seat_mm,
        gear_joint.tapped_holes(seat_at),
        rests_on_envelope("The holes", "gear motor"),
    )
    height, top = run.axis_height - run.pillow_stack, min(line.pillow_seat_length / 2, half)
    corners = ((-half, 0), (half, 0), (half, 15), (top, height), (-top, height), (-half, 15))
    wall = kit.plate(
        17, "Bearing upright", tuple(Corner(u, round(v, 6)) for u, v in corners), bed.upright_mm
    )
    pillow_at = at(x, run.pillow_y, z + height)
    outline = rectangle(line.pillow_seat_length, 2 * line.pillow_half_width)
    pillow_seat = kit.plate(
        18,
        "Bearing seat",
        outline,
        kit.catalog.tapped_plate(line.pillow_screw),
        pillow_joint.tapped_holes(pillow_at),
    )
    cap_at = upright((x - run.bearer_x, far, run.head.top), Y)
    holes = [
        hole
        for place in _switch_seats(run).values()
        for hole in switch_joint(kit.catalog, run.parts.grade, place).tapped_holes(cap_at)
    ]
    side = max(b / 2, 40)
    cap = kit.plate(
        19,
        "Switch bracket",
        box_outline(-side, side, 0, b + 100),
        BRACKET_MM,
        holes,
        rests_on_envelope("The holes", "switch"),
    )
    pieces = [
        *(
            Instance(f"bearer-{end}", bearer, along((x + i * run.bearer_x, near, z - b / 2), Y, Z))
            for end, i in groups.ENDS
        ),
        Instance("gear-seat", seat, seat_at),
        Instance("bearing-upright", wall, across(x, run.pillow_y, z, bed.upright_mm)),
        Instance("bearing-seat", pillow_seat, pillow_at),
        Instance("switch-bracket", cap, cap_at),
    ]
    outer = x + run.bearer_x
    welds = [
        Weld(
            bed.bearer_weld,
            ("bearer-outer", "beam-right"),
            (outer + b / 2, -run.head.beam_y, run.head.top),
            4,
        ),
        Weld(
            bed.weld,
            ("gear-seat", "bearer-outer"),
            (outer, -line.rope_y - line.gear.width_mm / 2, z),
            5,
            (("bearing-upright",), ("bearing-seat",)),
        ),
    ]
    return Fittings(pieces, welds, notes=["Beside a rounded corner, fill the groove first."])


def winch_parts(run: RopeRunway, group: str) -> Iterator[Instance]:
    kit, line, pillow = run.kit.for_group(groups.JIB), run.line, run.gear.winch.pillow
    gear_joint, pillow_joint = _joints(run)
    yield Instance("winch", _winch(run, group), at())
    yield from gear_joint.screws("gear", grip_mm=line.gear.foot_mm, depth_mm=run.seat_mm)
    shim = pillow_shim(kit, 7, line, SHIM_MM)
    yield Instance("pillow-shim", shim, _pillow_foot(run).moved(z=-SHIM_MM))
    yield from pillow_joint.screws(
        "pillow",
        grip_mm=pillow.foot_height_mm + SHIM_MM,
        depth_mm=kit.catalog.tapped_plate(line.pillow_screw),
    )
    specifications = {
        "limit": "Geared, driven from the drum's journal; stops the hook at both ends of its "
        "stroke, and cuts the power 30 mm on",
        "overload": "Reads the load pin in the rope's socket; stops lifting at 110 % of the rated "
        "load",
    }
    for name, seat in _switch_seats(run).items():
        switch = bought(
            f"HOIST-{name.upper()}-SWITCH",
            f"{name.capitalize()} switch",
            Switch(None),
            specification=specifications[name],
            colour=RED,
        )
        yield Instance(f"{name}-switch", switch, seat)
        yield from switch_joint(kit.catalog, run.parts.grade, seat).screws(
            f"switch-{name}", grip_mm=SWITCH_BODY_MM[2], depth_mm=BRACKET_MM
        )


def _winch(run: RopeRunway, group: str) -> Item:
    kit, line, sized = run.kit.for_group(groups.WINCH), run.line, run.gear.winch
    drum_kit, set_kit = kit.for_group(groups.DRUM), kit.for_group(groups.DRUM_SET)
    drum = line.drum.weldment(drum_kit, "left", line.drum.shared_pieces(drum_kit))
    loose = loose_drum_parts(line, set_kit, kit.for_group(groups.HUB))("left")
    drum_set = set_kit.joined(
        "Drum set", [Instance("drum", drum, at()), *loose], notes=DRUM_SET_NOTES
    )
    motor = gear_motor_item(
        "Gear motor", sized.drive, line.gear, group=group, bears="the rope's pull"
    )
    parts = [
        Instance("gear-motor", motor, _gear_foot(run)),
        Instance(
            "shaft", drive_shaft(kit.for_group(groups.SHAFT), line, drums=1), run.drum_axes(0)
        ),
        Instance("drum", drum_set, run.drum_axes(line.hub_y)),
        Instance(
            "pillow-block",
            pillow_block(sized.pillow, "the rope pulls it sideways"),
            _pillow_foot(run),
        ),
    ]
    x, z = run.drum
    spans = [Span("Gear unit to bearing", (x, -line.rope_y, z), (x, run.pillow_y, z))]
    notes = [
        "Fit the hub and its end screw first, then bolt the drum on.",
        "Shim the pillow block into line with the gear unit within 0.05 mm, and lock it on its "
        "journal: it holds the drum along its axis.",
        "The gear motor is a generic envelope: confirm every hole with the supplier.",
    ]
    return kit.joined("Winch", parts, spans=spans, notes=notes)
