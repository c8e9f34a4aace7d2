"""The keys of a critical-speed rig's design file."""

from __future__ import annotations

from hoistwright.inputs.schema import Derived, Key, Schema
from hoistwright.machines.shared.keys import (
    MOTOR_POWER,
    STATIC_SAFETY,
    count,
    factor,
    named,
    size,
    throats,
)

MAX_DISCS = 6

DUTY = (
    Key(
        name="shaft_length",
        meaning="Longest span between the bearings",
        unit="mm",
        default=1100,
        usual=(800, 1500),
        limits=(400, 2000),
    ),
    Key(
        name="disc_masses",
        meaning="Discs with their hubs, run one at a time at mid-span",
        unit="kg",
        default=(2.5, 5, 10, 20),
        usual=(1, 30),
        limits=(0.5, 50),
        entries=(1, MAX_DISCS),
    ),
    Key(
        name="max_speed",
        meaning="Top speed of the drive",
        unit="rpm",
        default=2400,
        usual=(2000, 3600),
        limits=(300, 4500),
    ),
    Key(
        name="run_up_time",
        meaning="Time from rest to the top speed, with the heaviest disc",
        unit="s",
        default=10,
        usual=(5, 30),
        limits=(0.5, 120),
    ),
    Key(
        name="bearing_travel",
        meaning="By how much the movable bearing can shorten the span",
        unit="mm",
        default=Derived("shaft_length / 10", lambda duty: round(100 * float(duty["shaft_length"]))),
        limits=(10, 300),
    ),
    Key(
        name="bearing_life",
        meaning="Running hours of the bearings",
        unit="hour",
        default=12_500,
        usual=(2000, 20_000),
        limits=(100, 100_000),
    ),
)

_WELDS = {
    "web_weld": "web of a bearing stand",
    "catcher_weld": "upright of a catcher",
    "riser_weld": "risers beneath the motor",
    "way_weld": "ways to the rails",
    "frame_weld": "cross members to rails and feet",
    "peg_weld": "peg to its shelf",
}

FIXED = (
    size("shaft.diameter", "Shaft, which is the bore of a pillow block", 12, 50),
    size("shaft.bore", "Its bore; a tube is taken only if no bar will do", 0, 48),
    named("shaft.steel", "Its steel, quenched and tempered: C45 or 42CrMo4"),
    size("catcher.gap", "Radial gap between the straight shaft and a catcher", 0.5, 20),
    size("disc.diameter", "The heaviest disc. A light one may be smaller", 112, 400),
    MOTOR_POWER,
    count("motor.poles", "Its poles: 2, 4 or 6", 2, 6),
    size("coupling.diameter", "Outside of the coupling", 30, 160),
    named("motor_screw.thread", "Foot screws of the motor"),
    size("motor_seat.thickness", "Plate beneath the motor", 4, 40),
    size("riser.thickness", "Two plates beneath that", 3, 20),
    size("web.thickness", "Web of a bearing stand", 3, 30),
    size("bearing_seat.thickness", "Plate beneath a pillow block", 4, 40),
    size("catcher.thickness", "Upright of a catcher", 3, 30),
    named("clamp_screw.thread", "Screws that clamp stands and catchers to the ways"),
    size("base.thickness", "Base plate of a stand or catcher", 4, 40),
    size("clamp_bar.thickness", "Bar that those screws draw up beneath the ways", 4, 30),
    size("way.thickness", "Ways", 4, 40),
    named("frame.section", "Rails and cross members, a square hollow section"),
    named("bench_bolt.thread", "Bolts between the feet and the bench"),
    size("foot.thickness", "Feet", 3, 40),
    size("shelf.thickness", "Shelf for the discs", 3, 40),
    size("guard.thickness", "Polycarbonate of the hood", 2, 20),
    *throats(_WELDS),
)

FACTORS = (
    factor("rotor.upper_margin", "Top speed over the highest critical speed", 1.2, (1.2, 2)),
    factor(
        "rotor.lower_margin", "Share of a critical speed that is clear below it", 0.8, (0.5, 0.8)
    ),
    factor(
        "rotor.eccentricity",
        "Offset of a disc's centre of mass, run-out included",
        0.04,
        (0.01, 1),
        "mm",
    ),
    factor("rotor.damping", "Damping ratio of the first mode", 0.02, (0.002, 0.05)),
    factor("shaft.safety", "Safety on yield, with the shaft deflected to the catcher", 2.5, (2, 6)),
    factor("shaft.fatigue_safety", "Safety on fatigue", 1.5, (1.5, 6)),
    factor("shaft.notch", "Notch factor beneath the sleeve, for a steel of 1000 MPa", 2.7, (2, 5)),
    factor("catcher.margin", "Whirl that a catcher clears, over the steady one", 1.25, (1.1, 4)),
    factor("catcher.impact", "Factor for the blow on a catcher", 2, (2, 6)),
    factor("disc.safety", "Safety of a disc on yield", 1.5, (1.5, 6)),
    factor("sleeve.safety", "Safety of the clamping sleeve against slip", 1.5, (1.5, 6)),
    factor(
        "bearing.stiffness",
        "Stiffness of a bearing with its stand",
        20_000,
        (100, 1_000_000),
        "N/mm",
    ),
    STATIC_SAFETY,
    factor("bearing.accident_safety", "The same when a catcher is struck", 1, (1, 4)),
    factor("motor.overload", "Inverter's torque limit over the rated torque", 1.5, (1, 3)),
    factor(
        "motor.least_frequency", "Least frequency at which the motor runs evenly", 3, (1, 25), "Hz"
    ),
    factor("motor.most_frequency", "Up to which it keeps its rated power", 100, (50, 100), "Hz"),
    factor("guard.fragment", "Heaviest piece that may fly off a disc's rim", 0.1, (0.1, 2), "kg"),
    factor("steel.fatigue_factor", "Partial factor on the fatigue of welds", 1.35, (1.15, 2)),
)

SCHEMA = Schema(machine="critical-speed-rig", prefix="CR", duty=DUTY, fixed=FIXED, factors=FACTORS)
