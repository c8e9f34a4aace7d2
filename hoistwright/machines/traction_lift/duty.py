"""The keys of a traction lift's design file."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from math import floor, sqrt

from hoistwright.calc import Value
from hoistwright.catalog import standard_catalog
from hoistwright.generators.bought.lift_car import door_width_mm
from hoistwright.inputs.schema import Derived, Key, Schema
from hoistwright.machines.shared.keys import (
    COMMON_FACTORS,
    HOIST_FACTORS,
    count,
    factor,
    named,
    size,
    throats,
)
from hoistwright.machines.traction_lift.parts import CABIN_WALL_MM

TWO_SPEED_UP_TO_M_S = 1.2  # a faster lift would creep too fast to stop level
USUAL_DEPTH_MM = 1400.0  # larger cars grow in width


def _area_mm2(duty: Mapping[str, Value | str]) -> float:
    return standard_catalog().car_area_m2(float(duty["rated_load"])) * 1e6


def _usual_depth_mm(duty: Mapping[str, Value | str]) -> float:
    if "car_width" in duty:
        return _other_side_mm(duty, "car_width")
    return min(50 * floor(sqrt(1.25 * _area_mm2(duty)) / 50), USUAL_DEPTH_MM)


def _other_side_mm(duty: Mapping[str, Value | str], side: str) -> float:
    fitting_mm = 50 * floor(_area_mm2(duty) / (1000 * float(duty[side])) / 50 + 1e-9)
    return min(max(fitting_mm, 700), 2700)


def _usual_door_kg(duty: Mapping[str, Value | str]) -> float:
    return max(door_width_mm(1000 * float(duty["car_width"]) + 2 * CABIN_WALL_MM) / 10, 70)


def usual_car_kg(rated_load_kg: float) -> float:
    return round(340 + 0.8 * rated_load_kg, -1)


DUTY = (
    Key(
        name="rated_load",
        meaning="Greatest load in the car",
        unit="kg",
        default=450,
        usual=(320, 1250),
        limits=(180, 2000),
        load=True,
    ),
    Key(
        name="car_mass",
        meaning="The empty car, with its sling, doors and safety gear",
        unit="kg",
        default=Derived(
            "340 kg and 0.8 of rated_load",
            lambda duty: usual_car_kg(float(duty["rated_load"])),
            built_in=True,
        ),
        limits=(200, 3000),
        load=True,
    ),
    Key(
        name="lift_height",
        meaning="From the lowest landing to the highest",
        unit="m",
        default=37.5,
        usual=(3, 40),
        limits=(2, 60),
    ),
    Key(
        name="lift_speed",
        meaning="Rated speed",
        unit="m/s",
        default=1.09,
        usual=(0.5, 1.6),
        limits=(0.3, 2),
    ),
    Key(
        name="deceleration",
        meaning="The most that passengers may feel, starting or stopping",
        unit="m/s**2",
        default=0.75,
        usual=(0.6, 1),
        limits=(0.5, 1.5),
    ),
    Key(
        name="car_depth",
        meaning="Inside the car, from its door to its back",
        unit="mm",
        default=Derived(
            "as the floor allowed for rated_load gives", _usual_depth_mm, built_in=True
        ),
        limits=(700, 2700),
    ),
    Key(
        name="car_width",
        meaning="Inside the car, from one rail's side to the other's",
        unit="mm",
        default=Derived(
            "the most that rated_load allows",
            lambda duty: _other_side_mm(duty, "car_depth"),
            built_in=True,
        ),
        limits=(700, 2700),
    ),
    Key(
        name="door_mass",
        meaning="The car's door, with its operator, sill and apron; part of car_mass",
        unit="kg",
        default=Derived(
            "100 kg for each metre of doorway, and at least 70 kg", _usual_door_kg, built_in=True
        ),
        limits=(20, 400),
    ),
    Key(
        name="bracket_spacing",
        meaning="Greatest distance between the rails' fixings to the walls",
        unit="mm",
        default=2500,
        usual=(1500, 3000),
        limits=(1000, 5000),
    ),
    Key(
        name="lifts_per_day",
        meaning="Lifts of the rated load on an average working day, each up and down. "
        "factors.steel.cycles is the fewest that count in all",
        unit="",
        limits=(1, 5000),
    ),
    Key(
        name="working_days",
        meaning="Days on which it makes lifts_per_day, such as 365 in each of twenty years",
        unit="",
        default=7300,
        limits=(100, 15_000),
        whole=True,
    ),
    Key(
        name="usual_stroke",
        meaning="An average lift, counted up to lift_height. Longer ones wear the bearings more",
        unit="mm",
        default=Derived("half of lift_height", lambda duty: 500 * float(duty["lift_height"])),
        limits=(1000, 60_000),
    ),
)


def _spindle(id: str, what: str) -> list[Key]:
    return [
        named(f"{id}_bearing.designation", f"Pillow block of the {what}, such as UCP212"),
        size(f"{id}_shaft.diameter", f"Shaft in the {what}'s hub", 25, 160),
        size(f"{id}.web_thickness", f"Web of the {what}", 4, 60),
        size(f"{id}.rim_thickness", f"Rim of the {what}, beneath its grooves", 4, 60),
    ]


def _frame(id: str, what: str) -> list[Key]:
    joints = {
        f"{id}_end_weld": f"beams of the {what} to their end plates",
        f"{id}_hitch_weld": f"hitch plate of the {what}",
        f"{id}_buffer_weld": f"buffer plate of the {what}",
    }
    return [
        named(f"{id}_top.section", f"Upper channels of the {what}, such as UPN140"),
        named(f"{id}_bottom.section", f"Lower channels of the {what}"),
        named(f"{id}_upright.section", f"Uprights of the {what}"),
        named(f"{id}_bolt.thread", f"Bolts at the corners of the {what}, such as M16"),
        named(f"{id}_shoe_bolt.thread", f"Bolts of the {what}'s guide shoes"),
        size(f"{id}_end.thickness", f"End plates of the {what}'s beams", 3, 60),
        size(f"{id}_hitch.thickness", f"Plate of the {what} that the ropes pull on", 3, 100),
        size(f"{id}_buffer.thickness", f"Plate of the {what} that meets the buffer", 3, 100),
        *throats(joints),
    ]


FIXED = (
    size("counterweight.mass", "Counterweight, with its frame", 200, 6000, "kg"),
    size("rope.diameter", "Rope diameter", 8, 22),
    named("rope.construction", "Rope construction, such as 8x19S-FC"),
    size("rope.grade", "Wire grade", 1570, 1770, "MPa"),
    count("rope.count", "Ropes side by side", 2, 10),
    size("sheave.diameter", "Traction sheave, on the ropes' centre line", 240, 1000),
    named("sheave.groove", "V and its angle, or U and its undercut, such as V40 or U90"),
    size("deflector.diameter", "Deflector, on the ropes' centre line", 240, 1000),
    size("deflector.drop", "Drop of the deflector's axis below the sheave's", 300, 2500),
    size("compensation.mass", "Both compensating chains together; 0 for none", 0, 12, "kg/m"),
    size("motor.power", "Motor power", 1.5, 30, "kW"),
    size("gearbox.ratio", "Gear ratio", 10, 150, ""),
    size("gearbox.torque", "Rated output torque of the worm unit", 200, 50_000, "N*m"),
    size("brake.torque", "Brake on the motor's shaft, both sets together", 5, 2000, "N*m"),
    size("flywheel.diameter", "Flywheel", 160, 800),
    size("flywheel.width", "Flywheel, at its rim", 10, 200),
    named("motor_screw.thread", "Foot screws of the motor"),
    named("gear_screw.thread", "Foot screws of the worm unit"),
    *_spindle("sheave", "traction sheave"),
    size("sheave_shaft.key_length", "Keys in the sheave and the worm unit", 45, 280),
    *_spindle("deflector", "deflector"),
    named("bed.section", "Square hollow section of the machine's bed, such as SHS120x5"),
    size("bed_pad.thickness", "Pads and feet of the bed", 5, 100),
    named("bed_anchor.thread", "Anchors of the bed"),
    *throats({"bed_weld": "the bed's sections", "bed_pad_weld": "the bed's pads"}),
    *_frame("sling", "sling"),
    named("floor_bearer.section", "Hollow sections beneath the cabin"),
    *throats({"floor_bearer_weld": "bearers beneath the cabin"}),
    *_frame("weight_frame", "counterweight"),
    named("car_rail.designation", "Rails of the car, such as T89/B"),
    named("weight_rail.designation", "Rails of the counterweight"),
    named("rail_clip.thread", "Screws of the rails' clips"),
    named("bracket_anchor.thread", "Anchors of the rails' brackets"),
    size("bracket.thickness", "Plates of the rails' brackets", 3, 40),
    *throats({"bracket_weld": "the rails' brackets"}),
)


def _by_speed(key: Key, text: str, of_speed: Callable[[float], float]) -> Key:
    return replace(key, default=Derived(text, lambda duty: of_speed(float(duty["lift_speed"]))))


def _by_motor(key: Key, two_speed: float, inverter: float) -> Key:
    text = f"{two_speed:g} up to {TWO_SPEED_UP_TO_M_S:g} m/s, and {inverter:g} with an inverter"
    return _by_speed(key, text, lambda v: two_speed if v <= TWO_SPEED_UP_TO_M_S else inverter)


_SHARED = (
    "load.test_factor",
    "bearing.static_safety",
    "steel.fatigue_factor",
    "sheave.efficiency",
    "sheave.side_share",
    "gearbox.service_factor",
    "key.peak_factor",
)

FACTORS = (
    *(key for key in (*COMMON_FACTORS, *HOIST_FACTORS) if key.name in _SHARED),
    # Keyway, circlip groove and size alone use up about 3.5, and the brake acts through this shaft.
    factor("shaft.safety", "Safety of shafts on fatigue, notches included", 5, (5, 8)),
    factor("shaft.fatigue_safety", "Safety on fatigue, beyond the notch's factors", 1.5, (1.5, 6)),
    factor("counterweight.balance", "Share of the rated load that is balanced", 0.5, (0.4, 0.5)),
    factor(
        "counterweight.offset", "Offset of its centre of mass, over its thickness", 0.1, (0.1, 1)
    ),
    factor(
        "car.offset",
        "Offset of the car's mass without its door, over its sides",
        0.02,
        (0.02, 0.25),
    ),
    factor("cable.mass", "Travelling cable, which hangs from the car's side", 1, (0.3, 6), "kg/m"),
    factor("sling.share", "The most of car_mass that the sling may take", 0.6, (0.2, 0.8)),
    factor("rope.safety_min", "Least safety of three or more ropes", 12, (12, 30)),
    factor("rope.imbalance", "Force in the tightest rope, over the mean", 1.1, (1.1, 1.5)),
    factor("sheave.ratio_min", "Least D/d of the traction sheave", 40, (40, 70)),
    factor("deflector.ratio_min", "Least D/d of the deflector", 40, (40, 70)),
    factor("sheave.wrap_min", "Least wrap on the traction sheave", 155, (135, 170), "deg"),
    factor("sheave.friction", "Friction of the ropes in normal running", 0.09, (0.05, 0.1)),
    factor("car.efficiency", "Efficiency of the car's guides", 0.96, (0.9, 0.99)),
    factor(
        "counterweight.efficiency", "Efficiency of the counterweight's guides", 0.98, (0.9, 0.99)
    ),
    _by_speed(
        factor("gearbox.efficiency", "Efficiency of the worm unit", 0, (0.55, 0.95)),
        "0.65 up to 1.1 m/s, rising to 0.75 at 1.6 m/s",
        lambda v: round(max(0.65, 0.43 + 0.2 * v), 2),
    ),
    factor("motor.reserve", "Rated over steady power", 1.15, (1.1, 2)),
    _by_motor(
        factor("motor.start_factor", "Torque to start and to slow, over rated", 0, (1.2, 3)),
        2.3,
        1.6,
    ),
    _by_motor(factor("motor.speed_ratio", "Rated over creeping speed", 0, (2, 40)), 4, 20),
    factor("gearbox.peak_factor", "Torque that it bears once, over its rating", 3, (1, 3)),
    size("motor.inertia", "Rotor, as its maker gives it", 0.002, 3, "kg*m**2"),
    size(
        "coupling.inertia",
        "Coupling with the brake's drum, as its maker gives it",
        0.01,
        2,
        "kg*m**2",
    ),
    factor(
        "inertia.allowance", "Factor on rotor and coupling, for the gears' inertia", 1.15, (1, 1.5)
    ),
    factor("brake.delay", "Time from a power cut until the brake bites", 0.25, (0.1, 0.6), "s"),
    factor(
        "brake.deceleration_min",
        "Least deceleration of the test load, going down",
        0.4,
        (0.4, 1),
        "m/s**2",
    ),
    factor(
        "brake.set_deceleration_min",
        "Least deceleration with one set alone",
        0.15,
        (0.15, 0.5),
        "m/s**2",
    ),
    factor("running.impact", "Factor on weights in normal running", 1.2, (1.2, 2.5)),
    factor("rope.impact", "Factor on all that hangs from the ropes", 2, (2, 5)),
    factor("safety_gear.impact", "2 if progressive; 3 or 5 if instantaneous", 2, (2, 5)),
    factor("buffer.impact", "Factor on a weight that meets its buffer", 4, (4, 8)),
    factor("gamma.load", "Partial factor on loads, for steel, welds and bolts", 1.5, (1.35, 3)),
    factor(
        "load.accident_factor",
        "Partial factor on loads when a frame is held as it rises",
        1.1,
        (1.1, 2),
    ),
    factor("steel.cycles", "Fewest lifts of the rated load, for fatigue", 1e6, (2e5, 1e7)),
    factor("bearing.life", "Least running time at full load", 12_500, (6300, 100_000), "hour"),
    factor("bearing.accident_safety", "Static safety of bearings at their peak", 1, (1, 3)),
)

SCHEMA = Schema(machine="traction-lift", prefix="TL", duty=DUTY, fixed=FIXED, factors=FACTORS)
