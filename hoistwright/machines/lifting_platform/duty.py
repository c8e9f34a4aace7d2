"""The keys of a lifting platform's design file."""

from __future__ import annotations

from collections.abc import Mapping

from hoistwright.calc import Value
from hoistwright.inputs.schema import Derived, Key, Schema
from hoistwright.machines.shared.keys import (
    COMMON_FACTORS,
    HOIST_FACTORS,
    HOIST_PINS,
    LOAD_FACTORS,
    count,
    factor,
    named,
    size,
    throats,
)
from hoistwright.machines.shared.use import use_keys


def _usual_eccentricity(duty: Mapping[str, Value | str]) -> float:
    sides = (duty["deck_length"], duty["deck_width"])
    return round(0.6 * min(side.shown for side in sides if isinstance(side, Value)), 6)


def _duty(
    name: str, meaning: str, unit: str, default: float, usual: tuple[float, float], most: float
) -> Key:
    limits = (usual[0] / 2 if unit != "mm" else 0.75 * usual[0], most)
    return Key(
        name=name,
        meaning=meaning,
        unit=unit,
        default=default,
        usual=usual,
        limits=limits,
        load=unit == "kg",
    )


DUTY = (
    _duty("rated_load", "Greatest load on the deck", "kg", 1300, (250, 5000), 20_000),
    _duty("lift_height", "Stroke, from flush with the floor", "mm", 750, (300, 2000), 4000),
    _duty("lift_speed", "Lifting speed", "m/min", 8.4, (2, 9), 15),
    _duty("deck_length", "Deck size towards the winch (x)", "mm", 1250, (800, 2500), 4000),
    _duty("deck_width", "Deck size across (y)", "mm", 1250, (800, 2500), 4000),
    Key(
        name="load_eccentricity",
        meaning="How far the load's centre may lie from the deck's, in any direction",
        unit="mm",
        default=Derived("0.6 × the deck's shorter side", _usual_eccentricity),
        limits=(0, 3000),
    ),
    *use_keys("1Bm", usual_m=None),
    Key(
        name="max_pit_depth",
        meaning="Deepest pit that the building allows",
        unit="mm",
        limits=(100, 20_000),
    ),
)


_WELDS = {
    "pedestal_weld": "winch pedestals",
    "brake_wall_weld": "walls of the safety brakes",
    "head_cheek_weld": "head sheave cheeks to the top ring",
    "fork_weld": "cheeks of the wheel forks to their feet",
    "post_weld": "both ends of the posts",
    "brace_weld": "braces to posts",
    "cap_weld": "post caps to the top ring",
    "leg_weld": "heads of the legs",
    "strut_weld": "struts to legs",
    "pad_weld": "wheel pads to legs",
    "girder_weld": "girders to leg caps",
    "panel_weld": "mast panels",
    "sheave_beam_weld": "sheave beams to legs",
    "stringer_weld": "stringers to girders",
}

FIXED = (
    *HOIST_PINS,
    size("rocker.travel", "Free swing of the rocker at a rope, each way", 1, 40),
    size("rocker.thickness", "Rocker plate", 5, 60),
    size("rocker.depth", "Depth of the rocker", 40, 600),
    size("rocker_pin.diameter", "Pivot and stop pins of the rocker", 12, 100),
    size("journal.key_length", "Key of each safety brake", 20, 360),
    size("safety_brake.torque", "Safety brake on each drum", 10, 50_000, "N*m"),
    named("brake_screw.thread", "Screws of each safety brake"),
    size("pedestal.thickness", "Uprights of the winch's pedestals", 3, 100),
    size("mast_axle.diameter", "Body of the mast's sheave axles", 20, 160),
    size("head_cheek.thickness", "Cheeks of the head sheaves", 3, 100),
    size("head_ear.width", "Ears of those cheeks, on each side of the ring", 10, 300),
    size("sheave_beam.thickness", "Plates that carry the mast's axles", 3, 100),
    size("wheel.row_spacing", "Height between the two rows of guide wheels", 100, 3000),
    named("wheel_bearing.designation", "Wheel bearing, whose bore is the pin, such as 3205"),
    size("wheel.diameter", "Guide wheels", 50, 500),
    size("fork.thickness", "Cheeks of the wheel forks", 3, 60),
    size("fork_foot.thickness", "Feet of those forks", 3, 60),
    named("fork_screw.thread", "Screws of those forks"),
    named("stop_bolt.thread", "Bolts of the upper end stops"),
    named("post.section", "Guide posts, such as IPE160"),
    named("brace.section", "Braces of the tower, such as SHS50x50x4"),
    named("ring.section", "Top ring of the tower, a square hollow section"),
    size("post_cap.thickness", "Plates between posts and ring", 3, 100),
    named("tie.section", "Floor ties of the tower, a square hollow section"),
    named("anchor.thread", "Anchors"),
    count("anchor.count", "Anchors at each post, two or four", 2, 4),
    size("sill.thickness", "Sills and winch bed", 3, 100),
    size("buffer.diameter", "Rubber buffers", 20, 200),
    named("prop.section", "Service props, such as CHS60.3x3.2"),
    named("leg.section", "Legs and struts of the mast, a square hollow section"),
    size("leg_cap.thickness", "Plates between legs and girders", 3, 100),
    size("leg_foot.thickness", "Plates beneath the legs", 3, 100),
    size("wheel_pad.thickness", "Tapped pads beneath the wheel forks", 3, 100),
    size("panel.thickness", "Shear panels of the mast", 2, 40),
    named("girder.section", "Deck girders, such as RHS120x80x5"),
    named("stringer.section", "Deck stringers, a hollow section"),
    size("deck.thickness", "Deck plate", 3, 60),
    *throats(_WELDS),
)


FACTORS = (
    *COMMON_FACTORS,
    *HOIST_FACTORS,
    *LOAD_FACTORS,
    factor("load.side_share", "Horizontal push on the deck, over the rated load", 0.1, (0.1, 0.5)),
    factor("wheel.rolling_resistance", "Rolling resistance over wheel load", 0.01, (0.005, 0.05)),
    factor("wheel.row_share", "Worse wheel's share of a row's design force", 0.55, (0.55, 1)),
    factor("wheel.rolling_pressure_allowed", "Load over diameter × width", 4, (1, 4), "MPa"),
    factor("wheel.standing_pressure_allowed", "The same at design load", 10, (4, 10), "MPa"),
    factor("rope.modulus", "Modulus of the rope's steel area", 120_000, (1e5, 2e5), "MPa"),
    factor("rope.termination", "Share of the breaking force that a socket holds", 0.8, (0.5, 0.8)),
    factor("bearing.accident_safety", "Static safety at the design load", 0.5, (0.5, 4)),
    factor("safety_brake.safety", "Safety brakes' torque over the load's", 1.75, (1.75, 4)),
    factor("anchor.prying", "Anchor tension over the pull on its plate", 1.5, (1.5, 3)),
    factor("guide.tilt_allowed", "Tilt of the mast under the rated load", 0.7, (0.5, 1), "%"),
    factor("deck.wheel_share", "A pallet truck's wheel load over rated load", 0.35, (0.25, 0.5)),
    factor("deck.wheel_radius", "Radius of that wheel's footprint", 30, (10, 50), "mm"),
)

SCHEMA = Schema(machine="lifting-platform", prefix="LP", duty=DUTY, fixed=FIXED, factors=FACTORS)
