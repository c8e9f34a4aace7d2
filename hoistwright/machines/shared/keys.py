"""Keys of design files that mean the same for every machine."""

from __future__ import annotations

from collections.abc import Mapping

from hoistwright.checks.drive import USUAL_DRUM, USUAL_GEAR, USUAL_OVERLOAD
from hoistwright.checks.reeving import USUAL_SHEAVE
from hoistwright.inputs.schema import Key


def size(name: str, meaning: str, least: float, most: float, unit: str = "mm") -> Key:
    return Key(name=name, meaning=meaning, unit=unit, limits=(least, most))


def count(name: str, meaning: str, least: int, most: int) -> Key:
    return Key(name=name, meaning=meaning, unit="", limits=(least, most), whole=True)


def named(name: str, meaning: str) -> Key:
    return Key(name=name, meaning=meaning, unit=None)


def factor(
    name: str, meaning: str, default: float, limits: tuple[float, float], unit: str = ""
) -> Key:
    return Key(name=name, meaning=meaning, unit=unit, default=default, limits=limits)


def throats(joints: Mapping[str, str]) -> list[Key]:
    return [size(f"{id}.throat", f"Fillet weld: {joint}", 3, 25) for id, joint in joints.items()]


_DRUM_WELDS = {
    "barrel_weld": "drum barrel to end plates",
    "journal_weld": "journal to end plate",
    "hub_weld": "hub to its disc",
}

MOTOR_POWER = size("motor.power", "Motor power", 0.06, 30, "kW")
HOIST_PINS = (
    size("rope.diameter", "Rope diameter", 3, 40),
    named("rope.construction", "Rope construction, such as 6x36WS-IWRC"),
    size("rope.grade", "Wire grade", 1570, 2160, "MPa"),
    size(
        "rope.breaking_force", "Certified least breaking force; pin the diameter too", 1, 2000, "kN"
    ),
    size("drum.diameter", "Drum diameter on the rope's centre line", 60, 1200),
    size("drum.wall", "Drum wall beneath the groove", 1, 60),
    size("drum.tube_diameter", "Outside of the tube that the drum is turned from", 60, 1300),
    size("drum.tube_wall", "Wall of that tube", 3, 60),
    size("drum.length", "Length of the barrel between its end plates", 50, 2000),
    size("drum.lead_in", "Plain barrel before the groove, for one layer", 10, 500),
    count("drum.dead_turns", "Turns that stay on the drum at the lowest position", 1, 10),
    count("drum.turns", "Turns of groove on each drum", 4, 120),
    named("clamp.thread", "Screw of each rope clamp, such as M10"),
    count("clamp.count", "Rope clamps on each drum", 2, 8),
    size("clamp.thickness", "Bar of each rope clamp", 2, 60),
    size("end_plate.thickness", "End plates of the drum, and the hub's disc", 3, 100),
    named("drum_bolt.thread", "Bolts between hub and drum"),
    count("drum_bolt.count", "Bolts between hub and drum", 3, 16),
    size("drive_shaft.diameter", "Drive shaft at the hub", 20, 160),
    size("drive_shaft.key_length", "Keys of the drive shaft", 20, 360),
    named("drum_bearing.designation", "Pillow block, whose bore is the journal, such as UCP208"),
    size("hub_boss.diameter", "Outside of the drum's hub", 25, 380),
    size("journal_collar.diameter", "Journal, where it is welded in", 25, 500),
    MOTOR_POWER,
    size("motor.speed", "Rated speed of the motor", 500, 3600, "rpm"),
    size("gearbox.ratio", "Gear ratio", 2, 4000, ""),
    size("gearbox.torque", "Rated output torque of the gear unit", 10, 50_000, "N*m"),
    size("gearbox.bore", "Hollow shaft of the gear unit, which sets the drive shaft", 30, 170),
    named("gear_motor.designation", "Gear motor, from your own table of them"),
    size("brake.torque", "Brake on the motor", 0.5, 2000, "N*m"),
    named("gear_screw.thread", "Foot screws of the gear motor"),
    named("sheave_bearing.designation", "Sheave bearing, whose bore is the axle, such as 3206"),
    size("sheave.diameter", "Sheave diameter on the rope's centre line", 60, 1600),
    size("sheave.web_thickness", "Web of the sheaves", 2, 60),
    *throats(_DRUM_WELDS),
)

STATIC_SAFETY = factor(
    "bearing.static_safety", "Static safety of bearings in service", 1.5, (1.5, 4)
)
ACCIDENT_SAFETY = factor("bearing.accident_safety", "Static safety at the design load", 1, (1, 4))
KEY_PEAK_FACTOR = factor(
    "key.peak_factor", "Flank pressure allowed at rare peaks, over steady", 1.3, (1, 1.3)
)
LOAD_FACTORS = (
    factor("load.hoisting_factor", "Dynamic factor of ordinary starts and stops", 1.15, (1.15, 3)),
    factor("load.partial_factor", "Partial factor on loads in service", 1.5, (1.5, 3)),
    factor("load.accident_factor", "Partial factor on test and accident loads", 1.1, (1.1, 2)),
)
COMMON_FACTORS = (
    factor("load.test_factor", "Test load over rated load", 1.25, (1.25, 2)),
    factor("axle.safety", "Safety of axles on fatigue, notches included", 3, (3, 6)),
    factor("axle.pressure_allowed", "Pressure of an axle in its plates", 80, (20, 80), "MPa"),
    STATIC_SAFETY,
    factor("steel.fatigue_factor", "Partial factor on fatigue strength", 1.35, (1.15, 2)),
)

BRAKE_SAFETY, BRAKE_DELAY_S = 2.5, 0.1
HOIST_FACTORS = (
    factor("sheave.efficiency", "Efficiency of one sheave", float(USUAL_SHEAVE), (0.9, 0.99)),
    factor("sheave.side_share", "Side pull on a rim, over the sheave's load", 0.05, (0.035, 0.2)),
    factor("drum.efficiency", "Efficiency of the drum", float(USUAL_DRUM), (0.9, 0.99)),
    factor("gearbox.efficiency", "Efficiency of the gear unit", float(USUAL_GEAR), (0.7, 0.98)),
    factor("gearbox.service_factor", "Rated over steady torque", 1.5, (1.25, 4)),
    factor("gearbox.peak_factor", "Rare peak that a gear unit bears, over its rating", 1.6, (1, 2)),
    factor("shaft.safety", "Safety of shafts on fatigue, notches included", 4.5, (4.5, 8)),
    KEY_PEAK_FACTOR,
    factor("journal.stress_allowed", "Bending stress in a drum journal", 75, (30, 75), "MPa"),
    factor("drum.wall_tolerance", "Share by which a tube's wall may be thin", 0.125, (0.1, 0.3)),
    factor("drum.hoop_stress_allowed", "Hoop stress at the run-on", 100, (30, 100), "MPa"),
    factor("drum.local_stress_allowed", "Local bending at the run-on", 50, (20, 50), "MPa"),
    factor("end_plate.axial_share", "Axial force on a drum over rope force", 0.1, (0.1, 0.3)),
    factor("end_plate.safety", "Safety of end plates on yield", 2, (2, 4)),
    factor("bolt.safety", "Yield strength over preload stress", 1.5, (1.4, 4)),
    factor("drum_bolt.friction", "Friction between hub disc and drum", 0.2, (0.08, 0.2)),
    factor("clamp.friction", "Friction of the rope on drum and clamp", 0.1, (0.06, 0.1)),
    factor("motor.overload", "Starting torque over rated torque", float(USUAL_OVERLOAD), (1, 2)),
    factor("motor.starting_time", "Time to reach full speed", 1, (0.5, 3), "s"),
    factor("brake.safety", "Motor brake's torque over the load's", BRAKE_SAFETY, (2, 4)),
    factor("brake.delay", "Time until the motor brake bites", BRAKE_DELAY_S, (0.05, 0.3), "s"),
)
