"""The travel drive with its chain and return wheel, and the slewing drive on the jib's tail."""

from __future__ import annotations

from collections.abc import Iterator
from math import ceil

from hoistwright.calc import Misfit
from hoistwright.catalog import Catalog
from hoistwright.catalog.series import round_up
from hoistwright.checks.gear import FACE_MODULES, PINION_TEETH
from hoistwright.generators.body import against_y, along_x
from hoistwright.generators.bought.drive import GearMotor
from hoistwright.generators.bought.transmission import Teeth, ToothedWheel
from hoistwright.generators.kit import DARK, STEEL, Kit, bought, circlip, rests_on_envelope
from hoistwright.generators.outline import Corner, box_outline
from hoistwright.generators.plate import Hole
from hoistwright.generators.turned import CirclipGroove, Keyway, Step, Turned
from hoistwright.machines.jib_crane.assembly import groups
from hoistwright.machines.jib_crane.assembly.column import spur_teeth
from hoistwright.machines.jib_crane.assembly.jib_frame import Fittings, frame_kit
from hoistwright.machines.jib_crane.layout.head import Head, Slewing
from hoistwright.machines.jib_crane.layout.rope_runway import RopeRunway
from hoistwright.machines.jib_crane.parts import IDLER_CHEEK_MM, SHAFT_STEEL, SideDrive, SlewDrive
from hoistwright.machines.shared.bought_items import foot_joint, gear_motor_item
from hoistwright.machines.shared.winch_items import keyed
from hoistwright.model.item import Instance, Item
from hoistwright.model.joint import Weld
from hoistwright.model.placement import Placement, X, Y, across, at

IDLER_SIDE_GAP_MM = 3.0
# All that a drive turns is sized for this limit.
TORQUE_LIMIT = "; its inverter limits the torque to twice the motor's rated one"


def _travel_foot(run: RopeRunway) -> Placement:
    return at(
        run.sprocket_x, run.travel_face_y + run.travel_unit.width_mm / 2, run.head.top + run.pad_mm
    )


def _slew_foot(head: Head, slewing: Slewing) -> Placement:
    """Its shaft is vertical, and its motor points to the left."""
    origin = (-slewing.tail - slewing.plate_mm, 0, head.underside + slewing.unit.width_mm / 2)
    return Placement(origin, Y, (-1, 0, 0))


def _idler_gap(run: RopeRunway) -> float:
    return round_up(run.gear.travel.chain.pin_length_mm + 2 * IDLER_SIDE_GAP_MM)


def drive_fittings(run: RopeRunway) -> Fittings:
    kit, head, travel, unit, grade = (
        frame_kit(run),
        run.head,
        run.gear.travel,
        run.travel_unit,
        run.parts.grade,
    )
    slewing, generic = head.slewing, rests_on_envelope("The holes", "gear motor")
    assert slewing
    pad_at = at(run.sprocket_x, 0, head.top)
    outline = box_outline(
        -unit.length_mm / 2,
        unit.length_mm / 2,
        head.gap / 2 + 10,
        run.travel_face_y + unit.width_mm,
    )
    holes = foot_joint(unit, travel.gear.screw, grade, _travel_foot(run)).tapped_holes(pad_at)
    pad = kit.plate(20, "Travel pad", outline, run.pad_mm, holes, generic)

    tail_at = along_x(-slewing.tail - slewing.plate_mm, 0, head.underside)
    # It stands out beyond the beams' ends, for the weld round them.
    ledge = round_up(max(10, 1.5 * run.gear.slew.weld.throat_mm), 5)
    half, height = (
        round_up(max(head.outer_y + ledge, slewing.unit.length_mm / 2 + 5), 5),
        max(run.parts.section.h_mm + ledge, slewing.unit.width_mm),
    )
    holes = foot_joint(
        slewing.unit, run.gear.slew.gear.screw, grade, _slew_foot(head, slewing)
    ).tapped_holes(tail_at)
    tail = kit.plate(
        21, "Tail plate", box_outline(-half, half, -ledge, height), slewing.plate_mm, holes, generic
    )

    h, d = run.idler_height, travel.idler_bearing.bore_mm
    corners = (
        Corner(-h, 0),
        Corner(h, 0),
        Corner(h, 10),
        Corner(d + 5, h + d + 5, d / 2),
        Corner(-d - 5, h + d + 5, d / 2),
        Corner(-h, 10),
    )
    cheek = kit.plate(
        22, "Idler cheek", corners, IDLER_CHEEK_MM, [Hole(0, h, d, fit="H8", after_welding=True)]
    )
    offset = (_idler_gap(run) + IDLER_CHEEK_MM) / 2
    pieces = [
        Instance("travel-pad", pad, pad_at),
        Instance("tail-plate", tail, tail_at),
        *(
            Instance(
                f"idler-cheek-{side}",
                cheek,
                across(run.idler_x, head.beam_y + j * offset, head.top, IDLER_CHEEK_MM),
            )
            for side, j in groups.SIDES
        ),
    ]
    welds = [
        Weld(
            run.gear.slew.weld,
            ("tail-plate", "beam-right"),
            (-slewing.tail, -head.beam_y, head.top),
            2,
        ),
        Weld(
            travel.pad_weld,
            ("travel-pad", "beam-left"),
            (run.sprocket_x + unit.length_mm / 2, head.beam_y, head.top),
        ),
        Weld(
            travel.idler_weld,
            ("idler-cheek-right", "beam-left"),
            (run.idler_x, head.beam_y - offset - IDLER_CHEEK_MM / 2, head.top),
            2,
        ),
    ]
    return Fittings(pieces, welds)


def _shaft_set(
    kit: Kit, name: str, gear: SideDrive, unit: GearMotor, wheel: Item, gap_mm: float
) -> Item:
    """The gear unit's middle is at the origin, and its wheel lies `gap_mm` beyond it towards +Z."""
    d, half, key_size = gear.shaft_mm, unit.width_mm / 2, kit.catalog.key(gear.shaft_mm)
    if not (ring := kit.catalog.circlip("shaft", d)):
        raise Misfit(f"No circlip suits a shaft of Ø{d:g}")
    end, hub_mm = round_up(ring.groove_width_mm + ring.edge_margin_mm + 1), wheel.bounds.high[2]
    foot, held = -half - end, round(half + gap_mm + hub_mm, 6)
    ways = {
        "gear-key": Keyway(-foot, gear.key_mm, key_size),
        "wheel-key": Keyway(round(held - hub_mm / 2 - foot, 6), gear.key_mm, key_size),
    }
    shaft = Turned(
        outside=(Step(d, round(held + end - foot, 6), "h6", 0.8),),
        grooves=tuple(
            CirclipGroove(round(z, 6), ring) for z in (end - ring.groove_width_mm, held - foot)
        ),
        keyways=tuple(ways.values()),
        chamfer_mm=0.5,
        material=kit.machined(d),
    )
    spacer = Turned(
        outside=(Step(d + 12, round(gap_mm, 6)),),
        bore=(Step(d, round(gap_mm, 6), "D10"),),
        material=kit.structural,
    )
    parts = [
        Instance("shaft", kit.made(1, f"{name} shaft", shaft), at(z=foot)),
        Instance(
            "spacer",
            kit.made(
                2,
                f"{name} spacer",
                spacer,
                rests_on_envelope("Its length, and the shaft's,", "gear motor"),
            ),
            at(z=half),
        ),
        Instance("wheel", wheel, at(z=half + gap_mm)),
        Instance("gear-circlip", circlip(ring), at(z=-half - ring.s_mm)),
        Instance("wheel-circlip", circlip(ring), at(z=held)),
        *(keyed(role, way, d, foot) for role, way in ways.items()),
    ]
    notes = ["The gear unit goes between the spacer and the circlip at the far end."]
    return kit.joined(f"{name} shaft set", parts, notes=notes)


def _keyed_wheel(
    catalog: Catalog, gear: SideDrive, rim: Teeth | float, width_mm: float
) -> tuple[ToothedWheel, str]:
    """Return the wheel, and the words that order its hub."""
    length_mm = round_up(max(width_mm, gear.key_mm + 8))
    recipe = ToothedWheel(
        rim=rim,
        width_mm=width_mm,
        bore_mm=gear.shaft_mm,
        length_mm=length_mm,
        hub_mm=gear.hub_mm,
        key=catalog.key(gear.shaft_mm),
    )
    return (
        recipe,
        f"hub Ø{gear.hub_mm:g} on one side, {length_mm:g} overall, bore {gear.shaft_mm:g} H7 with "
        "keyway",
    )


def travel_parts(run: RopeRunway, group: str) -> Iterator[Instance]:
    kit, head, travel, unit = (
        run.kit.for_group(groups.JIB),
        run.head,
        run.gear.travel,
        run.travel_unit,
    )
    size, foot = travel.chain, _travel_foot(run)
    if travel.radius_mm + size.plate_depth_mm / 2 > unit.centre_height_mm - 2:
        raise Misfit(f"A sprocket of {travel.teeth} teeth reaches the plate beneath its gear motor")
    also = "; with a geared limit switch for both ends of travel"
    yield Instance(
        "travel-gear",
        gear_motor_item(
            "Travel gear motor",
            travel.gear.drive,
            unit,
            group=group,
            bears="the chain's pull",
            also=also + TORQUE_LIMIT,
        ),
        foot,
    )
    yield from foot_joint(unit, travel.gear.screw, run.parts.grade, foot).screws(
        "travel", grip_mm=unit.foot_mm, depth_mm=run.pad_mm
    )
    rim, teeth = (
        2 * travel.radius_mm - size.plate_depth_mm,
        f"For chain {size.designation}, {travel.teeth} teeth",
    )
    recipe, hub = _keyed_wheel(kit.catalog, travel.gear, rim, run.tooth_mm)
    sprocket = bought(
        f"SPROCKET-{size.designation}-z{travel.teeth}",
        "Sprocket",
        recipe,
        specification=f"{teeth}; {hub}",
        colour=STEEL,
    )
    gap = run.travel_face_y - head.beam_y - run.tooth_mm / 2
    shaft = _shaft_set(
        kit.for_group(groups.SPROCKET_SET), "Travel", travel.gear, unit, sprocket, gap
    )
    yield Instance("travel-shaft", shaft, against_y(run.sprocket_x, foot.origin[1], run.chain_z))

    loop = run.chain(run.stroke)
    links = ceil(loop.length_mm / size.pitch_mm) // 2 * 2 + 1
    specification = (
        f"ISO 606, {links} links, open; breaking force {size.breaking_force_kn:g} kN or more"
    )
    chain = bought(
        f"CHAIN-{size.designation}-{links}",
        "Roller chain",
        loop,
        specification=specification,
        colour=DARK,
    )
    yield Instance("chain", chain, at(run.sprocket_x, head.beam_y, run.chain_z))

    row = travel.idler_bearing
    wheel = bought(
        f"IDLER-{size.designation}-z{travel.teeth}-{row.designation}",
        "Return wheel",
        ToothedWheel(rim=rim, width_mm=run.tooth_mm, bore_mm=row.bore_mm),
        specification=f"{teeth}, on a sealed ball bearing of bore {row.bore_mm:g}; C {row.c_kn:g} "
        f"kN and C0 {row.c0_kn:g} kN or more",
        colour=STEEL,
    )
    yield from _idler(kit, run, wheel)


def _idler(kit: Kit, run: RopeRunway, wheel: Item) -> Iterator[Instance]:
    d, gap, width = run.gear.travel.idler_bearing.bore_mm, _idler_gap(run), wheel.bounds.high[2]
    ring, middle = (
        kit.catalog.circlip("shaft", d),
        against_y(run.idler_x, run.head.beam_y, run.chain_z),
    )
    assert ring
    clip, length = gap / 2 + IDLER_CHEEK_MM + 0.5, round((gap - width) / 2, 6)
    half = round_up(clip + ring.groove_width_mm + ring.edge_margin_mm + 0.5, 0.5)
    pin = Turned(
        outside=(Step(d, 2 * half, "g6", 0.8),),
        grooves=tuple(
            CirclipGroove(round(z, 6), ring)
            for z in (half - clip - ring.groove_width_mm, half + clip)
        ),
        chamfer_mm=0.5,
        material=kit.machined(d),
    )
    recipe = Turned(
        outside=(Step(d + 6, length),), bore=(Step(d, length, "D10"),), material=kit.structural
    )
    spacer = kit.made(
        9,
        "Idler spacer",
        recipe,
        "Face to suit the return wheel as delivered, with 0.1 to 0.5 of play.",
    )
    yield Instance("return-wheel", wheel, middle.moved(z=-width / 2))
    yield Instance("idler-pin", kit.made(8, "Idler pin", pin), middle.moved(z=-half))
    for side, outwards in (("right", middle), ("left", middle.flipped())):
        yield Instance(f"idler-spacer-{side}", spacer, outwards.moved(z=width / 2))
        yield Instance(f"idler-circlip-{side}", circlip(ring), outwards.moved(z=clip))


def slew_parts(head: Head, slew: SlewDrive, group: str) -> Iterator[Instance]:
    kit, slewing = head.kit.for_group(groups.PINION_SET), head.slewing
    assert slewing
    foot, teeth = _slew_foot(head, slewing), Teeth(PINION_TEETH, slew.module_mm)
    also = "; shaft upright" + (
        ", with a geared limit switch for both stops" if head.parts.stops else ""
    )
    yield Instance(
        "slew-gear",
        gear_motor_item(
            "Slewing gear motor",
            slew.gear.drive,
            slewing.unit,
            group=group,
            bears="an overhung pinion",
            also=also + TORQUE_LIMIT,
        ),
        foot,
    )
    yield from foot_joint(slewing.unit, slew.gear.screw, head.parts.grade, foot).screws(
        "slew", grip_mm=slewing.unit.foot_mm, depth_mm=slewing.plate_mm
    )
    width = FACE_MODULES * slew.module_mm
    recipe, hub = _keyed_wheel(kit.catalog, slew.gear, teeth, width)
    pinion = bought(
        f"PINION-m{slew.module_mm:g}-z{PINION_TEETH}",
        "Pinion",
        recipe,
        specification=f"{spur_teeth(teeth)}; {hub}",
        grade=f"{SHAFT_STEEL}+QT",
        colour=STEEL,
    )
    shaft = _shaft_set(
        kit, "Slew", slew.gear, slewing.unit, pinion, head.underside - head.cap_top - width
    )
    # A tooth of the ring points straight at the pinion, so a gap must point back.
    axes = Placement((-slewing.centres, 0, foot.origin[2]), X, (0, 0, -1)).turned(
        180 / PINION_TEETH
    )
    yield Instance("slew-shaft", shaft, axes)
