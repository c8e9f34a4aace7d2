"""The keys of a jib crane's design file."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from math import sqrt

from hoistwright.inputs.schema import YES_OR_NO, Derived, Key, Schema
from hoistwright.machines.shared.keys import (
    ACCIDENT_SAFETY,
    COMMON_FACTORS,
    HOIST_FACTORS,
    HOIST_PINS,
    count,
    factor,
    named,
    size,
    throats,
)
from hoistwright.machines.shared.use import use_keys


def _only(hoist: str, *keys: Key) -> list[Key]:
    return [replace(key, only_with=("hoist", hoist)) for key in keys]


def _duty(
    name: str,
    meaning: str,
    unit: str,
    default: float | Derived,
    usual: tuple[float, float],
    limits: tuple[float, float],
) -> Key:
    return Key(
        name=name,
        meaning=meaning,
        unit=unit,
        default=default,
        usual=usual,
        limits=limits,
        load=name == "rated_load",
    )


def _by_load(text: str, of_load_kg: Callable[[float], float]) -> Derived:
    return Derived(
        text, lambda duty: round(of_load_kg(float(duty["hoist_capacity"]))), built_in=True
    )


LOAD_LIMITS_KG = (100, 12_500)
DUTY = (
    _duty("rated_load", "Greatest load on the hook", "kg", 3200, (250, 6300), LOAD_LIMITS_KG),
    _duty(
        "reach",
        "From the column's axis to the hook, at its farthest",
        "mm",
        2500,
        (2000, 6000),
        (1500, 10_000),
    ),
    _duty(
        "height_under_jib",
        "From the base plate's underside to the jib's",
        "mm",
        3000,
        (2000, 6000),
        (1800, 10_000),
    ),
    _duty(
        "lift_height",
        "Hook's stroke, down from its highest place",
        "mm",
        6000,
        (2000, 12_000),
        (500, 20_000),
    ),
    _duty("lift_speed", "Lifting speed", "m/min", 8, (2, 12), (1, 20)),
    _duty("travel_speed", "Speed of the trolley, driven or pushed", "m/min", 9, (5, 20), (2, 30)),
    _duty("slew_speed", "Slewing speed, driven or by hand", "rpm", 0.8, (0.4, 1.2), (0.2, 2)),
    _duty("slew_angle", "Between the stops; 360° has none", "deg", 270, (30, 360), (10, 360)),
    _duty("min_temperature", "Coldest that the steel gets", "degC", -40, (-40, 10), (-50, 40)),
    *use_keys("2m", usual_m=1),
    Key(
        name="outdoor",
        meaning="Whether wind acts on it",
        unit=None,
        default="yes",
        choices=YES_OR_NO,
    ),
    Key(
        name="hoist",
        meaning="A rope winch with driven travel and slewing, or a bought chain hoist moved by "
        "hand",
        unit=None,
        default="rope",
        choices={"rope": "rope", "bought": "bought"},
    ),
    *_only(
        "bought",
        Key(
            name="hoist_capacity",
            meaning="The load that the chain hoist and its trolley are made for",
            unit="kg",
            limits=LOAD_LIMITS_KG,
            load=True,
            default=Derived("rated_load", lambda duty: float(duty["rated_load"]), built_in=True),
        ),
        Key(
            name="hoist_mass",
            meaning="Chain hoist with its trolley, chain and hook",
            unit="kg",
            limits=(5, 2000),
            default=_by_load("25 kg + 5.5 % of hoist_capacity", lambda kg: 25 + 0.055 * kg),
        ),
        Key(
            name="hoist_headroom",
            meaning="From the jib's underside to the highest hook",
            unit="mm",
            limits=(200, 2500),
            default=_by_load(
                "330 mm + 7.5 mm × √(hoist_capacity in kg)", lambda kg: 330 + 7.5 * sqrt(kg)
            ),
        ),
        Key(
            name="hoist_wheel_spacing",
            meaning="Between the trolley's wheels, along the jib",
            unit="mm",
            limits=(60, 1000),
            default=_by_load(
                "80 mm + 2 mm × √(hoist_capacity in kg)", lambda kg: 80 + 2 * sqrt(kg)
            ),
        ),
        Key(
            name="hand_force",
            meaning="Greatest push that slewing may need",
            unit="N",
            default=250,
            limits=(50, 500),
        ),
    ),
    Key(
        name="max_deflection",
        meaning="Greatest drop of the hook under the rated load, the column's tilt included",
        unit="mm",
        default=Derived("reach / 250", lambda duty: 1000 * float(duty["reach"]) / 250),
        limits=(1, 100),
    ),
    Key(
        name="max_overall_height",
        meaning="Clear height above the floor, for the crane, its grout and its erection",
        unit="mm",
        limits=(1000, 20_000),
    ),
)

_WELDS = {
    "leg_weld": "webs of the legs to their flanges",
    "yoke_weld": "yoke plates to the legs",
    "head_weld": "head plate to the jib",
    "ring_weld": "running ring to the column",
    "cap_weld": "cap to the column",
    "diaphragm_weld": "diaphragm to the column",
    "lug_weld": "slewing stops to the cap",
    "shelf_weld": "striker's shelf to the legs",
    "stiffener_weld": "stiffeners and cross plates to the beams' webs",
    "rib_foot_weld": "ribs to the base plate",
    "rib_back_weld": "ribs to the column",
}
_ROPE_WELDS = {
    "tip_weld": "tip cheeks to the jib",
    "anchor_plate_weld": "rope's anchor plate to the webs",
    "bearer_weld": "winch bearers to the jib",
    "pedestal_weld": "winch's seats and upright",
    "arm_weld": "trolley's post and arm",
    "trolley_end_weld": "trolley's end plates",
    "idler_weld": "cheeks of the return wheel",
    "pad_weld": "travel gear motor's pad to the beam",
    "tail_weld": "tail plate to the beams",
}


def _side_drive(id: str, what: str) -> tuple[Key, ...]:
    return (
        size(f"{id}_motor.power", f"Motor power for {what}", 0.06, 30, "kW"),
        size(f"{id}_gearbox.ratio", f"Gear ratio for {what}", 2, 4000, ""),
        size(f"{id}_gearbox.torque", "Rated output torque of that gear unit", 10, 50_000, "N*m"),
        size(f"{id}_brake.torque", "Brake on that motor", 0.1, 2000, "N*m"),
        size(f"{id}_shaft.diameter", "Shaft in that gear unit", 20, 160),
        named(f"{id}_screw.thread", "Foot screws of that gear unit"),
    )


FIXED = (
    named("steel.quality", "Least impact quality of the S355: J0, J2 or NL"),
    named("jib.section", "Beam of the jib, or each of the two, such as HEB200"),
    size("bracket.height", "From the top bearing down to the rollers", 300, 3000),
    size("bracket.depth", "Depth of the legs beneath the jib", 150, 2000),
    size("leg_flange.thickness", "Flanges of the legs, and the stiffeners over them", 4, 100),
    size("leg_web.thickness", "Webs of the legs", 3, 60),
    size("yoke.thickness", "Two plates that carry the rollers", 4, 100),
    size("roller.diameter", "Support rollers", 70, 630),
    size("roller.width", "Their width", 20, 250),
    named("roller_bearing.designation", "Their bearing, whose bore is the pin, such as 22210"),
    size("ring.thickness", "Running ring, radially", 6, 150),
    size("ring.width", "The same, upwards", 20, 400),
    named("top_bearing.designation", "Top bearing, such as 22222"),
    size("king_pin.diameter", "King pin, where it stands in the column", 20, 220),
    named("housing_screw.thread", "Screws of the top bearing's housing"),
    size("head_plate.thickness", "Plate between that housing and the jib", 6, 100),
    size("cap.thickness", "Cap of the column", 6, 100),
    size("diaphragm.thickness", "Plate in the column that holds the king pin's foot", 4, 100),
    size("slew_buffer.diameter", "Buffers of the slewing stops", 20, 150),
    size("lug.thickness", "Lugs of the slewing stops", 4, 100),
    named("striker_screw.thread", "Screws of the striker that meets those stops"),
    size("shelf.thickness", "Shelf that carries the striker", 4, 100),
    size("buffer.diameter", "Buffers of the trolley", 20, 200),
    size("column.diameter", "Outside of the column's tube", 114, 1300),
    size("column.wall", "Wall of that tube", 2, 50),
    named("anchor.thread", "Anchors"),
    count("anchor.count", "Anchors, and ribs between them", 4, 48),
    size("anchor.circle", "Circle of the anchors", 200, 2500),
    size("base_plate.thickness", "Base plate", 6, 100),
    size("base_plate.diameter", "Its diameter, to which the ribs reach", 200, 3000),
    size("rib.thickness", "Ribs of the base", 4, 60),
    size("rib.height", "Their height", 60, 2500),
    *throats(_WELDS),
    *_only(
        "rope",
        *HOIST_PINS,
        named("hook.number", "Hook by DIN 15401, such as 2.5"),
        size("hook.mass", "Hook block", 2, 1000, "kg"),
        size("tip_sheave.diameter", "Sheave at the jib's tip, on the rope's centre line", 60, 1600),
        size("tip_sheave.web_thickness", "Its web", 2, 60),
        named("tip_bearing.designation", "Its bearing, whose bore is the axle"),
        size("tip_cheek.thickness", "Its cheeks", 4, 60),
        size("anchor_plate.thickness", "Plate that the rope's socket is pinned to", 4, 60),
        named("bearer.section", "Two bearers beneath the winch, a square hollow section"),
        size("gear_seat.thickness", "Plate beneath the hoist's gear motor", 6, 100),
        size("pedestal.thickness", "Upright beneath the pillow block", 4, 100),
        size("wheel.diameter", "Trolley wheels", 50, 400),
        named("wheel_bearing.designation", "Their bearing, such as 3207"),
        size("side_plate.thickness", "Side plates of the trolley", 4, 60),
        size("trolley_end.thickness", "Its end plates, which meet the buffers", 4, 60),
        named("arm.section", "Post and arm by which the chain pulls, a square hollow section"),
        size("ear.thickness", "Ears on that arm", 4, 60),
        named("tension_screw.thread", "Tension screws of the chain"),
        named("chain.designation", "Roller chain, such as 16B-1"),
        count("sprocket.teeth", "Teeth of both chain wheels", 15, 60),
        named("idler_bearing.designation", "Bearing of the return wheel, such as 6205"),
        size("travel_pad.thickness", "Plate beneath the travel gear motor", 6, 100),
        *_side_drive("travel", "travel"),
        *_side_drive("slew", "slewing"),
        size("slew_gear.module", "Module of pinion and gear ring", 2, 20),
        size("tail_plate.thickness", "Plate behind the slewing gear motor", 6, 100),
        named("ring_screw.thread", "Screws of the gear ring"),
        *throats(_ROPE_WELDS),
    ),
)

FACTORS = (
    factor("gamma.dead", "Partial factor on own weight", 1.1, (1.1, 2)),
    factor("gamma.load", "Partial factor on the rated load", 1.2, (1.2, 2)),
    factor("gamma.wind", "Partial factor on wind", 1.2, (1.2, 2)),
    factor("gamma.travel", "Dynamic factor of travel", 1.1, (1.1, 2)),
    factor("gamma.hoist_base", "Dynamic factor of hoisting at no speed, class H2", 1.15, (1.15, 2)),
    factor("gamma.hoist_slope", "Its rise with the lifting speed", 0.15, (0.15, 2), "s/m"),
    factor("gamma.material", "Partial factor on yield strength", 1.15, (1.15, 2)),
    factor("steel.safety", "Further safety on nominal stresses", 2, (1.5, 4)),
    factor(
        "load.side_share", "Horizontal force on the load, over its design weight", 0.05, (0.05, 0.3)
    ),
    factor("wind.pressure", "Wind pressure in service", 150, (150, 1000), "Pa"),
    factor("wind.storm_pressure", "Wind pressure out of service", 800, (500, 3000), "Pa"),
    factor("wind.shape", "Shape factor of load and column", 1.4, (1.4, 2.5)),
    factor("wind.jib_shape", "Shape factor of the jib and all on it", 1.8, (1.6, 3)),
    factor("wind.load_area", "Area of a load, for its mass", 1.2, (0.5, 20), "m**2/t"),
    factor(
        "jib.deflection_share", "Share of max_deflection that the beams may take", 0.45, (0.1, 1)
    ),
    factor("bracket.deflection_share", "Share that the legs may take", 0.15, (0.03, 1)),
    factor("wheel.loaded", "Wheels of the trolley's four that share its load", 3, (2, 3.5)),
    factor(
        "wheel.constant", "Load over diameter × width, for 500 h at 33.3 rpm", 8.5, (2, 8.5), "MPa"
    ),
    factor("wheel.standing_pressure_allowed", "The same at the design load", 10, (4, 10), "MPa"),
    factor("wheel.rolling_arm", "Arm of rolling friction", 0.3, (0.2, 1), "mm"),
    factor("slew.bearing_friction", "Friction in the slewing bearings", 0.005, (0.003, 0.05)),
    factor("slew.out_of_plumb", "Lean of the column as erected", 0.1, (0.1, 1), "%"),
    ACCIDENT_SAFETY,
    factor("anchor.prying", "Anchor tension over the pull on its plate", 1.2, (1.2, 3)),
    *COMMON_FACTORS,
    *_only(
        "bought",
        factor(
            "trolley.holding_slope", "Slope on which the push trolley stays put", 0.7, (0.2, 1), "%"
        ),
        factor(
            "load.stop_factor",
            "Peak over static load as the hoist stops in an emergency",
            1.75,
            (1, 4),
        ),
        factor("jib.slope_share", "Share of that slope that the beam may take", 0.6, (0.1, 1)),
    ),
    *_only(
        "rope",
        *HOIST_FACTORS,
        factor(
            "rope.sag_allowed",
            "Sag of the upper rope under the empty hook, over its span",
            1,
            (0.2, 1),
            "%",
        ),
        factor(
            "wheel.bearing_friction",
            "Friction of the wheels' bearings and flanges",
            0.015,
            (0.01, 0.05),
        ),
        factor("travel.start_time", "Time for the trolley to start or stop", 3, (1, 6), "s"),
        factor("slew.start_time", "Time for the jib to start or stop", 3, (1, 6), "s"),
        factor(
            "side_drive.efficiency", "Efficiency of the travel and slewing drives", 0.9, (0.5, 0.95)
        ),
        factor("side_drive.stall", "Their motors' stalled over rated torque", 2, (2, 4)),
        factor(
            "side_brake.safety", "Their brakes' torque over that of wind and slope", 1.5, (1.5, 4)
        ),
        factor("chain.sag", "Sag of the chain's upper run", 40, (10, 40), "mm"),
        factor("chain.shock", "Shock factor of the chain", 1.8, (1.8, 4)),
        factor("chain.min_static_safety", "Its least safety in steady running", 7, (7, 15)),
        factor("chain.min_dynamic_safety", "The same with shock, or stalled", 5, (5, 15)),
        factor("chain.pressure_allowed", "Pressure in its joints", 40, (10, 40), "MPa"),
        factor("slew_gear.load_factor", "Uneven bearing along the teeth", 1.5, (1.25, 3)),
        factor(
            "slew_gear.root_stress_allowed",
            "Root stress at the peak torque",
            450,
            (100, 450),
            "MPa",
        ),
        factor(
            "slew_gear.pressure_allowed",
            "Flank pressure in steady slewing",
            1000,
            (300, 1000),
            "MPa",
        ),
    ),
)

SCHEMA = Schema(machine="jib-crane", prefix="JC", duty=DUTY, fixed=FIXED, factors=FACTORS)
