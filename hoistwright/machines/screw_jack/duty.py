"""The keys of a screw jack's design file."""

from __future__ import annotations

from math import sqrt

from hoistwright.calc import GRAVITY
from hoistwright.inputs.schema import Derived, Key, Schema
from hoistwright.machines.shared.keys import factor, named, size, throats

DUTY = (
    Key(
        name="rated_load",
        meaning="Greatest load on the head, as a mass or a force",
        unit="kg",
        default=2548.42,  # 25 kN
        usual=(509, 5097),
        limits=(100, 10_200),
        load=True,
    ),
    Key(
        name="lift_height",
        meaning="Stroke of the head",
        unit="mm",
        default=250,
        usual=(100, 400),
        limits=(50, 600),
    ),
    Key(
        name="traverse",
        meaning="Stroke of the slide",
        unit="mm",
        default=150,
        usual=(50, 300),
        limits=(25, 500),
    ),
    Key(
        name="lifts",
        meaning="Lifts of the rated load in its whole life. It is for occasional use",
        unit="",
        default=1000,
        limits=(100, 5000),  # no weld that is strong enough can tire in so few
        whole=True,
    ),
    Key(
        name="hand_force",
        meaning="The most that a centred rated load may need at either handle",
        unit="N",
        default=200,
        usual=(150, 300),
        limits=(50, 500),
    ),
    Key(
        name="side_load",
        meaning="Horizontal push on the head, as a share of the load",
        unit="%",
        default=5,
        usual=(2, 8),
        limits=(0, 15),
    ),
    Key(
        name="load_eccentricity",
        meaning="How far off the spindle's axis the load may rest",
        unit="mm",
        default=Derived(
            "10 mm at 25 kN, and as the root of rated_load",
            lambda duty: round(10 * sqrt(float(duty["rated_load"]) * GRAVITY / 25_000)),
        ),
        limits=(0, 30),
    ),
    Key(
        name="floor_pressure",
        meaning="What the floor or packing bears",
        unit="MPa",
        default=2.5,
        usual=(1, 10),
        limits=(0.2, 30),
    ),
)


def _screw_pins(spindle: str, nut: str, handle: str, what: str) -> tuple[Key, ...]:
    return (
        size(f"{spindle}.diameter", f"Thread of the {what} spindle", 10, 100),
        size(f"{spindle}.pitch", "Its pitch", 2, 12),
        size(f"{nut}.body_diameter", f"Body of the {what} nut", 15, 160),
        named(f"{nut}_screw.thread", "Four screws through that nut's collar, such as M8"),
        size(f"{nut}.collar_diameter", "That nut's collar", 20, 250),
        size(f"{nut}.collar_thickness", "That nut's collar", 2, 60),
        size(f"{nut}.height", "That nut, along its thread", 10, 200),
        size(f"{handle}.length", f"From the {what} spindle's axis to the hand", 50, 3000),
    )


FIXED = (
    *_screw_pins("spindle", "nut", "handle", "lifting"),
    size("handle.diameter", "Bar of the lifting handle", 8, 50),
    size("boss.diameter", "The spindle's boss, which the handle passes through", 20, 200),
    size("pilot.diameter", "The spindle's tip, which the head turns on", 8, 60),
    named("head_bearing.designation", "Thrust ball bearing beneath the head, such as 51208"),
    size("head.thickness", "Head, from its bearing to the circlip", 3, 80),
    size("stop_pin.diameter", "Pin of the collar that stops the lift", 3, 30),
    *_screw_pins("cross_spindle", "cross_nut", "cross_handle", "traverse"),
    size("cross_spindle.square", "Square that the ratchet turns", 6, 40),
    size("cross_spindle.height", "From the sole to the traverse spindle's axis", 15, 300),
    size("cross_collar.diameter", "Thrust faces of the traverse spindle", 15, 150),
    size("cross_pin.diameter", "Pin of the traverse spindle's loose collar", 3, 30),
    named("column.designation", "Tube of the column, such as CHS88.9x4"),
    size("seat.height", "Ring on the column that holds the nut", 10, 100),
    size("lug.thickness", "Lug that holds the traverse nut", 3, 60),
    size("sole.width", "Sole of the column", 60, 400),
    size("sole.thickness", "Sole of the column, once it is faced", 3, 60),
    named("keeper_screw.thread", "Screws of the strips that hold the sole down"),
    size("keeper.thickness", "Those strips", 3, 40),
    size("wall.thickness", "Walls that carry the traverse spindle", 3, 60),
    size("base.width", "Base plate", 80, 1000),
    size("base.thickness", "Base plate", 3, 80),
    *throats(
        {
            "seat_weld": "seat to column",
            "foot_weld": "column to sole",
            "lug_weld": "lug to sole",
            "wall_weld": "walls to base plate",
        }
    ),
)

FACTORS = (
    factor("load.test_factor", "Static proof load over rated load", 1.5, (1.25, 2.5)),
    factor("hand.peak_factor", "A hard pull over hand_force; 300 N at least", 1.5, (1.5, 4)),
    factor("hand.clearance", "Room for the knuckles", 40, (25, 200), "mm"),
    factor("steel.stress_share", "Stress in service over yield strength", 0.6, (0.2, 0.6)),
    factor("buckling.euler_safety", "Safety of a slender spindle", 6, (3, 10)),
    factor("buckling.tetmajer_safety", "Safety of a stocky spindle", 4, (2, 8)),
    factor("buckling.overload_safety", "Safety of spindle and column at overload", 1.5, (1.5, 4)),
    factor("cross_spindle.length_factor", "Buckling length over free length", 1, (0.7, 2)),
    factor("thread.friction", "Greased steel on bronze, for the torque", 0.1, (0.08, 0.2)),
    factor("thread.least_friction", "The same, for self-locking and overload", 0.08, (0.03, 0.08)),
    factor("head_bearing.friction", "Thrust ball bearing", 0.005, (0.001, 0.15)),
    factor("cross_collar.friction", "Thrust faces of the traverse spindle", 0.15, (0.08, 0.3)),
    factor("slide.friction", "Sole on the base plate", 0.15, (0.1, 0.4)),
    factor("floor.friction", "Base plate on the floor", 0.3, (0.05, 0.5)),
    factor("nut.seat_friction", "The nut's collar on its seat", 0.12, (0.05, 0.15)),
    factor("nut.slip_safety", "Safety against the nut turning", 1.2, (1.2, 3)),
    factor("bronze.pressure_allowed", "Sliding on bronze, in occasional use", 7.5, (2, 15), "MPa"),
    factor("steel.pressure_allowed", "Sliding of greased steel on steel", 5, (0.5, 7.5), "MPa"),
    factor("bearing.static_safety", "Static safety of the head's bearing", 1.5, (1.5, 4)),
    factor("tipping.safety", "Safety against overturning", 1.5, (1.5, 4)),
)

SCHEMA = Schema(machine="screw-jack", prefix="SJ", duty=DUTY, fixed=FIXED, factors=FACTORS)
