"""The rope trolley: a welded frame with its arm, and two axles with sheaves and wheels."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import sqrt

from hoistwright.catalog.series import round_up
from hoistwright.checks.bolt import SCREW_CLASS
from hoistwright.generators.bearing_seat import SPACER_NOTE
from hoistwright.generators.kit import RED, Kit, bought, circlip, nut
from hoistwright.generators.outline import Corner, box_outline, rectangle
from hoistwright.generators.plate import Hole
from hoistwright.generators.turned import CirclipGroove, Step, Turned
from hoistwright.machines.jib_crane.assembly import groups
from hoistwright.machines.jib_crane.layout.rope_runway import EAR_GAP_MM, RopeRunway
from hoistwright.machines.jib_crane.parts import EAR_MM, WHEEL_FLANGE_MM
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.joint import LIGHT_FILLET, Seam, Weld
from hoistwright.model.placement import Placement, X, Y, Z, across, along, at, upright

PLATE_PLAY_MM = 0.5  # beside each side plate, for the tolerances of plate and welding


def trolley(run: RopeRunway) -> Item:
    """The hook's line is its Z axis, and its axles lie on z = 0."""
    kit, sized = run.kit.for_group(groups.TROLLEY), run.gear.trolley
    seat, wheel_seat, ring = sized.sheave.seat, sized.wheel_seat, sized.sheave.seat.shaft_ring
    axle, clip_y = _axle(kit, run), sized.arm.b_mm / 2 + sized.side_plate_mm + PLATE_PLAY_MM
    spacer = kit.made(2, "Sheave spacer", seat.spacer(sized.arm.b_mm, kit.structural), SPACER_NOTE)
    sheave, wheel = sized.sheave.item(kit.for_group(groups.SHEAVE)), _wheel(run)
    wheel_y = run.tread_y + wheel_seat.length_mm / 2
    parts = [Instance("frame", _frame(run), at())]
    for end, i in groups.ENDS:
        middle = Placement((i * run.wheelbase / 2, 0, 0), X, Y)
        parts += [
            Instance(f"axle-{end}", axle, middle.moved(z=-axle.bounds.high[2] / 2)),
            Instance(f"sheave-{end}", sheave, middle),
            *seat.spacers(f"spacer-{end}", spacer, middle),
        ]
        for side, outwards in (("left", middle), ("right", middle.flipped())):
            parts += [
                Instance(f"plate-circlip-{end}-{side}", circlip(ring), outwards.moved(z=clip_y)),
                Instance(f"wheel-{end}-{side}", wheel, outwards.moved(z=wheel_y)),
                Instance(
                    f"wheel-circlip-{end}-{side}",
                    circlip(wheel_seat.shaft_ring),
                    outwards.moved(z=wheel_y + wheel_seat.bearing.width_mm / 2),
                ),
            ]
    parts += _tension_screws(run)
    x = run.wheelbase / 2
    spans = [
        Span("Wheelbase", (-x, 0, 0), (x, 0, 0)),
        Span("Over flanges", (x, -run.tread_y, 0), (x, run.tread_y, 0)),
    ]
    notes = [
        "Fit the wheels last, with the frame hanging between the beams and the sheaves in place."
    ]
    return kit.joined("Trolley", parts, spans=spans, notes=notes)


def _axle(kit: Kit, run: RopeRunway) -> Item:
    sized = run.gear.trolley
    seat, wheel, d = sized.sheave.seat, sized.wheel_seat, sized.sheave.seat.bearing.bore_mm
    ring, outer = seat.shaft_ring, wheel.shaft_ring
    body = run.tread_y - WHEEL_FLANGE_MM - 1
    shoulder = run.tread_y + wheel.lip_mm
    clip = shoulder + wheel.bearing.width_mm
    half = round_up(clip + outer.groove_width_mm + outer.edge_margin_mm, 0.5)
    end = (wheel.axle_step(half - shoulder), Step(wheel.abutment_mm, round(shoulder - body, 6)))
    places = ((sized.arm.b_mm / 2 + sized.side_plate_mm + PLATE_PLAY_MM, ring), (clip, outer))
    recipe = Turned(
        outside=(*end, seat.axle_step(2 * body), *reversed(end)),
        grooves=tuple(
            CirclipGroove(round(z, 6), size)
            for y, size in places
            for z in (half - y - size.groove_width_mm, half + y)
        ),
        chamfer_mm=0.5,
        material=kit.machined(d),
    )
    return kit.made(1, "Trolley axle", recipe)


def _wheel(run: RopeRunway) -> Item:
    """Its tread is centred on the origin, and its flange lies towards -Z."""
    kit, sized = run.kit.for_group(groups.WHEEL), run.gear.trolley
    seat, (shoulder, bore) = sized.wheel_seat, sized.wheel_seat.bore
    recipe = Turned(
        outside=(
            Step(sized.wheel_mm + 2 * WHEEL_FLANGE_MM, WHEEL_FLANGE_MM),
            Step(sized.wheel_mm, seat.length_mm, "h9", 1.6),
        ),
        bore=(replace(shoulder, length_mm=shoulder.length_mm + WHEEL_FLANGE_MM), bore),
        grooves=(replace(seat.groove, z_mm=round(seat.groove.z_mm + WHEEL_FLANGE_MM, 6)),),
        chamfer_mm=1,
        material=kit.machined(sized.wheel_mm),
    )
    body = Instance(
        "wheel", kit.made(1, "Wheel", recipe), at(z=-seat.length_mm / 2 - WHEEL_FLANGE_MM)
    )
    return kit.joined("Wheel unit", [body, *seat.fitted(at())])


def _tension_screws(run: RopeRunway) -> Iterator[Instance]:
    sized, recipe = run.gear.trolley, run.tension_screw
    size, chain = sized.tension_screw, run.gear.travel.chain.designation
    screw = bought(
        f"TENSION-SCREW-{size.designation}x{recipe.rod_mm:g}-{chain}",
        "Tension screw",
        recipe,
        specification=f"Anchor bolt for chain {chain}, with its connecting link",
        grade=SCREW_CLASS,
        thread_mm=size.d_mm,
    )
    for end, i in groups.ENDS:
        axes = Placement((0, run.head.beam_y, run.arm_z - run.axle_z), Y, (i, 0, 0))
        yield Instance(f"tension-screw-{end}", screw, axes.moved(z=10))
        for name, z in (("nut", -size.nut_height_mm), ("lock-nut", sized.ear_mm)):
            yield Instance(f"tension-{name}-{end}", nut(size), axes.moved(z=EAR_GAP_MM / 2 + z))


def _frame(run: RopeRunway) -> Item:
    kit, sized = run.kit.for_group(groups.TROLLEY_FRAME, RED), run.gear.trolley
    unit, b, t, ear_t = sized.sheave, sized.arm.b_mm, sized.side_plate_mm, sized.ear_mm
    x, half, depth = run.wheelbase / 2, run.half_length, sized.side_half_depth_mm
    # Each guard pin stands over the middle of its sheave's wrap.
    rise = round(unit.guard_circle_mm / sqrt(2), 1)
    top, shoulder = (
        round_up(max(rise + unit.guard_pin_mm + 5, depth)),
        round_up(x - rise + 2 * unit.guard_pin_mm),
    )
    right = (
        Corner(half, -depth),
        Corner(half, depth),
        Corner(max(x, shoulder + 10), depth),
        Corner(shoulder, top),
    )
    outline = (*right, *(replace(c, x_mm=-c.x_mm) for c in reversed(right)))
    bores = [
        Hole(i * x, 0, unit.seat.bearing.bore_mm, fit="H8", after_welding=True)
        for _, i in groups.ENDS
    ]
    side = kit.plate(1, "Side plate", outline, t, bores)
    end = kit.plate(
        2,
        "End plate",
        box_outline(-b / 2, b / 2, -depth, sized.end_plate_top_mm),
        sized.end_plate_mm,
    )
    pin = unit.guard_pin(kit, 7, "Guard pin", b)
    arm_z, chain_y = run.arm_z - run.axle_z, run.head.beam_y
    plate_y, ear_x = chain_y - EAR_MM / 2 - ear_t, EAR_GAP_MM / 2
    ear = kit.plate(
        6, "Ear", rectangle(EAR_MM, EAR_MM), ear_t, [Hole(0, 0, sized.tension_screw.hole_medium_mm)]
    )
    ear_plate = kit.plate(
        5, "Ear plate", rectangle(2 * (ear_x + ear_t + 8), max(b + 12, EAR_MM + 12)), ear_t
    )
    pieces = [
        *(
            Instance(f"side-plate-{name}", side, across(0, j * (b + t) / 2, 0, t))
            for name, j in groups.SIDES
        ),
        Instance("post", kit.member(3, "Post", sized.arm, arm_z - b / 2 + depth), at(z=-depth)),
        Instance(
            "arm",
            kit.member(4, "Arm", sized.arm, plate_y + b / 2 + 8),
            along((0, -b / 2 - 8, arm_z), Y, Z),
        ),
        Instance("ear-plate", ear_plate, across(0, plate_y + ear_t / 2, arm_z, ear_t)),
    ]
    for name, i in groups.ENDS:
        pieces += [
            Instance(
                f"end-plate-{name}",
                end,
                upright((i * (half - sized.end_plate_mm), 0, 0), (i, 0, 0)),
            ),
            Instance(f"ear-{name}", ear, upright((i * ear_x, chain_y, arm_z), (i, 0, 0))),
            Instance(f"guard-pin-{name}", pin, across(i * (x - rise), 0, rise, b)),
        ]
    welds = [
        Weld(sized.arm_weld, ("post", "side-plate-right"), (0, -b / 2, top), 2),
        Weld(sized.arm_weld, ("post", "arm"), (b / 2, 0, arm_z - b / 2), 2, (("ear-plate",), ())),
        Weld(
            Seam(throat_mm=ear_t, sides="one", form="butt"),
            ("ear-outer", "ear-plate"),
            (ear_x + ear_t, chain_y - EAR_MM / 2, arm_z),
            2,
        ),
        Weld(
            sized.end_weld,
            ("end-plate-outer", "side-plate-right"),
            (half - sized.end_plate_mm, -b / 2, 0),
            4,
        ),
        Weld(
            LIGHT_FILLET,
            ("guard-pin-inner", "side-plate-right"),
            (rise - x, -b / 2, rise + unit.guard_pin_mm / 2),
            4,
        ),
    ]
    notes = [
        "Weld with a mandrel through each pair of bores. Beside a rounded corner, fill the groove "
        "first."
    ]
    return kit.joined("Trolley frame", pieces, welds=welds, notes=notes)
