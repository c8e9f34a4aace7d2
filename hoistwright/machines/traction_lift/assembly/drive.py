"""The machine: both sheaves on their shafts, and worm unit, brake, motor and flywheel."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from hoistwright.calc import Value
from hoistwright.catalog.series import round_up
from hoistwright.generators import kit as standard
from hoistwright.generators.kit import GREEN, RED, STEEL, YELLOW, Kit, bought, rests_on_envelope
from hoistwright.generators.turned import CirclipGroove, Keyway, Step, Turned
from hoistwright.machines.shared.bought_items import anchors, pillow_block
from hoistwright.machines.traction_lift.assembly import groups
from hoistwright.machines.traction_lift.assembly.bed import anchor_pattern, bed, seats
from hoistwright.machines.traction_lift.duty import TWO_SPEED_UP_TO_M_S
from hoistwright.machines.traction_lift.layout.room import Room
from hoistwright.machines.traction_lift.parts import (
    COLLAR_MM,
    MOTOR_SHAFT_STEEL,
    flywheel_key_mm,
    journal_reach_mm,
)
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.placement import Placement, X, Y, Z, at
from hoistwright.model.rating import rating

WHY_STEEL = "the ropes also pull it sideways"


def drive(kit: Kit, room: Room, values: Mapping[str, Value]) -> Item:
    """`values` are those of the calculation, for the specifications."""
    kit, parts, fixed = kit.for_group(groups.DRIVE, YELLOW), room.parts, seats(room)
    sheave, deflector = (room.sheave_x, 0, room.sheave_z), (room.deflector_x, 0, room.deflector_z)
    children = [
        Instance("bed", bed(kit, room), at()),
        Instance("sheave-set", _spindle(kit, room, driven=True), Placement(sheave, X, Y)),
        Instance("deflector-set", _spindle(kit, room, driven=False), Placement(deflector, X, Y)),
        Instance("gear", _worm_unit(room, values), fixed["gear"].top),
        *_motor_line(kit, room, values),
        Instance("bearing", pillow_block(parts.sheave.pillow, WHY_STEEL), fixed["bearing"].top),
        *anchors("anchor", anchor_pattern(room), plate_mm=room.pad, kind="Bonded"),
    ]
    for name, side in groups.SIDES:
        top = fixed[f"deflector-{name}"].top.turned(180 if side > 0 else 0)
        children.append(
            Instance(f"deflector-{name}", pillow_block(parts.deflector.pillow, WHY_STEEL), top)
        )
    for role, seat in fixed.items():
        depth_mm = room.motor_pad if role == "motor" else room.pad
        children += seat.joint.screws(role, grip_mm=seat.foot_mm, depth_mm=depth_mm)
    x, spacing = room.deflector_x, room.spacing
    spans = (
        Span("Between the falls", (0, 0, room.deflector_z), (spacing, 0, room.deflector_z)),
        Span("Deflector", (x, 0, 0), (x, 0, room.deflector_z)),
        Span("Sheave", (room.sheave_x, 0, 0), (room.sheave_x, 0, room.sheave_z)),
    )
    notes = (
        f"The ropes wrap {values['sheave.wrap'].shown:.0f}° of the traction sheave. Set the "
        "deflector's grooves in line with the sheave's, within 0.5 mm.",
        "Shim the pillow block until the shaft runs freely in the worm unit, and the motor until "
        "the coupling runs true. Then lock the bearings on their shafts.",
        f"Set the brake to {parts.drive.brake_nm:g} Nm, half in each set: a weaker one may not "
        "stop the car, and a stronger one may make the ropes slip.",
        "Rotor and coupling are ordered with the inertias that are verified. If the makers' "
        "figures lie outside those, state them and check again.",
    )
    return kit.joined("Machine", children, spans=spans, notes=notes)


def _worm_unit(room: Room, values: Mapping[str, Value]) -> Item:
    drive, gear = room.parts.drive, room.gear
    return bought(
        f"WORM-UNIT-i{drive.ratio:g}-{drive.torque_nm:g}Nm",
        "Worm gear unit",
        gear,
        specification=f"For lifts, foot-mounted, not self-locking: ratio {drive.ratio:g}, "
        f"{drive.torque_nm:g} Nm or more, ${{peak_torque}} Nm at a "
        f"peak, efficiency {values['gearbox.efficiency'].text}; hollow shaft {gear.bore_mm:g} H7 "
        "that bears ${load} kN, and ${peak_load} kN at a peak",
        ratings={
            "peak_torque": rating(round_up(values["sheave.held_torque"], 100)),
            "load": rating(round_up(values["sheave.load"] / 1000)),
            "peak_load": rating(round_up(values["sheave_bearing.design_load"] / 1000)),
        },
        colour=GREEN,
    )


def _inertia(values: Mapping[str, Value], id: str) -> str:
    bounds = (f"{values[f'{id}.{bound}_inertia'].shown:.3g}" for bound in ("least", "most"))
    return f"{' to '.join(dict.fromkeys(bounds))} kgm²"


def _motor_line(kit: Kit, room: Room, values: Mapping[str, Value]) -> Iterator[Instance]:
    drive, envelope, y, z = room.parts.drive, room.motor, room.half_span, room.worm_z
    motor, frame, wheel = drive.motor, envelope.frame, drive.flywheel
    brake = bought(
        f"DRUM-BRAKE-2x{drive.brake_nm / 2:g}Nm",
        "Brake",
        room.brake,
        specification=f"Spring-applied, for lifts: two independent sets of "
        f"{drive.brake_nm / 2:g} Nm each, with release by hand, that bite within "
        f"{values['brake.delay'].text}. Its drum is the worm's half of a coupling that bears "
        f"${{peak_torque}} Nm at a peak; in all it has {_inertia(values, 'coupling')}",
        ratings={"peak_torque": rating(round_up(values["flywheel.design_torque"], 10))},
        colour=RED,
    )
    yield Instance("brake", brake, at(room.motor_x, y, z))
    key, shaft_mm, length = (
        room.catalog.key(frame.shaft_d_mm),
        frame.shaft_d_mm,
        frame.shaft_length_mm,
    )
    creep, torque = values["motor.speed_ratio"].text, values["motor.start_torque"].shown
    two_speed = values["lift_speed"] <= TWO_SPEED_UP_TO_M_S
    motor_item = bought(
        f"LIFT-MOTOR-{motor.power_kw:g}kW-{motor.poles:g}P",
        "Motor",
        envelope,
        specification=f"Frame {frame.frame}, {motor.power_kw:g} kW at "
        f"{motor.typical_speed_rpm:g} rpm, force-cooled; "
        f"{'a second winding' if two_speed else 'an inverter'} for 1/{creep} of that speed; "
        f"{torque:.0f} Nm to start and to slow; a rotor of {_inertia(values, 'motor')}. Shaft of "
        f"{MOTOR_SHAFT_STEEL} or stronger; second end Ø{shaft_mm:g} × {length:g} "
        f"that bears {round_up(values['flywheel.mass'] + 5, 5):g} kg, with a key "
        f"{flywheel_key_mm(frame):g} long and an end washer",
        colour=GREEN,
    )
    yield Instance("motor", motor_item, at(room.motor_x, y, z - frame.h_mm))
    # A flywheel that is wider than the shaft's end is recessed for the washer.
    hub, beyond = (
        Step(round_up(2 * shaft_mm, 5), wheel.hub_length_mm(frame)),
        max(wheel.width_mm + 5 - length, 0),
    )
    recipe = Turned(
        outside=(hub, Step(wheel.diameter_mm, wheel.width_mm, roughness_um=3.2)),
        bore=(Step(shaft_mm, length, "H7", 1.6), *([Step(2 * shaft_mm, beyond)] if beyond else [])),
        hub_key=key,
        material=kit.structural,
    )
    notes = (
        f"Balance it to G6.3 at {motor.typical_speed_rpm:g} rpm. It is also the handwheel: leave "
        "it smooth, round its edges R3, paint it yellow, and mark which way is up.",
        rests_on_envelope("Bore and keyway", "motor"),
    )
    shoulder = (room.motor_x - envelope.length_mm, y, z)
    yield Instance(
        "flywheel", kit.made(1, "Flywheel", recipe, *notes), Placement(shoulder, Z, (-1, 0, 0))
    )


def _spindle(kit: Kit, room: Room, *, driven: bool) -> Item:
    """It lies on the Z axis, with the sheave's middle at the origin and the worm unit's side up."""
    name, group, casting, parts = (
        ("Sheave", groups.SHEAVE_SET, room.sheave, room.parts.sheave)
        if driven
        else ("Deflector", groups.DEFLECTOR_SET, room.deflector, room.parts.deflector)
    )
    kit, unit, d, hub = (
        kit.for_group(group, STEEL),
        parts.pillow,
        parts.seat_mm,
        casting.length_mm / 2,
    )
    ring = kit.catalog.circlip("shaft", d)
    assert ring
    span, key = room.half_span, casting.key
    shoulder = span - journal_reach_mm(unit)
    start = round_up(span + unit.ring_face_to_centre_mm + 5)
    journal = Step(unit.bore_mm, start - shoulder, "h7", 1.6)
    if driven:
        width = room.gear.width_mm
        far = [Step(d + COLLAR_MM, span - width / 2 - hub), Step(d, width, "h6", 0.8)]
    else:
        far = [Step(d + COLLAR_MM, COLLAR_MM), Step(d, shoulder - hub - COLLAR_MM), journal]
    keys_z = (0, span) if driven else (0,)
    shaft = Turned(
        outside=(journal, Step(d, shoulder + hub, "k6", 0.8), *far),
        grooves=(CirclipGroove(round(start - hub - ring.groove_width_mm, 6), ring),),
        keyways=tuple(Keyway(start + z, parts.key_mm, key) for z in keys_z),
        chamfer_mm=1,
        material=kit.machined(d + COLLAR_MM),
    )
    hardened = casting.groove.form == "vee"
    note = "Harden the grooves' flanks to 50 HRC or more, or they wear and lose their grip."
    sheave = kit.for_group(group, YELLOW).made(
        1, "Traction sheave" if driven else name, casting, *[note] * hardened
    )
    children = (
        Instance("sheave", sheave, at()),
        Instance("shaft", kit.made(2, f"{name} shaft", shaft), at(z=-start)),
        Instance("circlip", standard.circlip(ring), at(z=-hub - ring.s_mm)),
        *(
            Instance(f"key-{n}", standard.key(key, parts.key_mm), at(d / 2 - key.t1_shaft_mm, 0, z))
            for n, z in enumerate(keys_z, start=1)
        ),
    )
    return kit.joined(
        f"{name} set", children, notes=("Press the hub up to the collar, and fit the circlip.",)
    )
