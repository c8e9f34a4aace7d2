"""What only geometry decides: the spans, lever arms and masses that the checks read."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Generic, NamedTuple

from hoistwright.calc import Value
from hoistwright.machines.shared.hoist_case import DrumDimensions, T


@dataclass(frozen=True, kw_only=True)
class Dimensions(Generic[T]):
    """The layout gives them in millimetres, and checks take Values. Places are along the jib."""

    bearing_drop: T  # of the top bearing's middle below the jib
    heel: T  # back of the legs
    approach: T  # innermost hook
    tie: T  # outer end of the trolley's span
    beam_offset: T  # of each beam's web from the middle
    beam_width: T
    beam_flange: T  # its thickness
    beam_web: T
    beam_root: T  # radius
    wheelbase: T
    hook_depth: T  # of the highest hook below the jib
    column_diameter: T
    ring_diameter: T
    roller_diameter: T
    roller_bore: T
    journal_diameter: T
    pin_lever: T  # of the top bearing over the cap's middle
    yoke_lever: T  # sideways, from a roller to its leg
    yoke_depth: T
    yoke_offset: T  # of the rollers from the yoke's middle section
    roller_pin_lever: T
    head_plate_length: T
    housing_circle: T
    stop_radius: T
    striker_lever: T
    striker_pitch: T  # of its screws
    striker_drop: T  # below the jib
    striker_thickness: T
    striker_neck: T  # width of its nose where bending strains it most
    striker_nose: T  # from there to the buffer
    head_room: T  # least height of bracket that holds stops and rollers
    anchor_circle: T
    anchor_spacing: T  # along that circle
    anchor_core: T  # diameter of its stress area
    anchor_length: T  # over which it stretches
    base_thickness: T


@dataclass(frozen=True, kw_only=True)
class RopeDimensions(DrumDimensions[T]):
    rope_arm: T  # of both horizontal ropes together, above the beams' axis
    tip_axle: T  # above the beams' underside
    tip_least: T  # sheave that lifts the upper rope clear of the chain
    tip_diameter: T
    tip_span: T
    tip_lap: T
    tip_overhang: T
    beam_depth: T
    sheave_diameter: T  # on the trolley
    axle_lever: T  # from the trolley's middle to a wheel's
    wheel_lever: T
    anchor_span: T
    bearer_spacing: T
    bearer_overhang: T
    drum_dip: T  # least depth of bearer that keeps the drum off the jib
    lead_height: T  # of the drum's top above the bearers
    seat_arm: T
    seat_width: T
    upright_height: T
    chain_span: T
    chain_height: T  # of its lower run above the side plates
    idler_height: T
    sprocket_radius: T
    sprocket_hub: T
    sprocket_overhang: T
    arm_width: T
    travel_foot: T  # between that gear motor's screws, across its shaft
    travel_width: T  # between them along it
    travel_height: T
    pad_overhang: T
    pad_length: T
    least_pad: T  # that the layout builds, however thin a one would hold
    least_seat: T  # that the layout builds
    pinion_diameter: T
    pinion_hub: T
    pinion_overhang: T
    gear_diameter: T
    gear_circle: T
    slew_foot: T
    slew_width: T
    slew_height: T


# The symbols by which the report's formulas show them.
SYMBOLS = {
    "bearing_drop": "z_b",
    "heel": "x_h",
    "approach": "x_min",
    "tie": "x_t",
    "beam_offset": "y_b",
    "wheelbase": "s_w",
    "hook_depth": "z_k",
    "column_diameter": "D_c",
    "ring_diameter": "D_r",
    "pin_lever": "a_p",
    "yoke_lever": "a_y",
    "yoke_offset": "e_y",
    "stop_radius": "r_s",
    "striker_lever": "a_s",
    "striker_pitch": "p_s",
    "striker_drop": "z_s",
    "striker_nose": "l_n",
    "anchor_circle": "D_a",
    "anchor_spacing": "s_a",
    "tip_axle": "z_a",
    "beam_depth": "h_b",
    "tip_overhang": "x_a",
    "bearer_spacing": "s_b",
    "bearer_overhang": "a_b",
    "lead_height": "h_r",
    "upright_height": "h_d",
    "chain_height": "h_c",
    "pad_overhang": "a_p",
    "pad_length": "l_p",
    "pinion_diameter": "d_1",
    "gear_diameter": "d_2",
    "pinion_overhang": "a_1",
    "sprocket_overhang": "a_s",
}


def with_symbols(dimensions: dict[str, Value]) -> dict[str, Value]:
    return {
        name: value.called(SYMBOLS[name]) if name in SYMBOLS else value
        for name, value in dimensions.items()
    }


class Masses(NamedTuple):
    """The model gives these. The jib is all that slews, less the trolley and what hangs on it."""

    trolley_kg: float = 0
    hanging_kg: float = 0  # the part of that which the rope lifts
    jib_kg: float = 0
    jib_arm_mm: float = 0
    jib_offset_mm: float = 0  # sideways
    jib_inertia_kg_m2: float = 0
    overhang_kg: float = 0  # the part of the jib before the legs
    overhang_arm_mm: float = 0
    column_kg: float = 0
    gear_motor_kg: float = 0
    side_area_m2: float = 0
    side_arm_mm: float = 0
    side_height_mm: float = 0  # above the top bearing


def first_dimensions(reach_mm: float) -> tuple[Dimensions[float], RopeDimensions[float]]:
    """Guess a layout for the first pass, before there is one. No result rests on it."""
    head = {
        "approach": 0.6 * reach_mm,
        "tie": 1.1 * reach_mm,
        "column_diameter": 300,
        "ring_diameter": 330,
        "roller_diameter": 150,
        "stop_radius": 300,
        "hook_depth": 700,
        "anchor_circle": 2000,
    }
    long = dict.fromkeys(("drum_span", "lead_length", "chain_span"), reach_mm)
    small = dict.fromkeys(
        ("hub_diameter", "clamp_screw", "sprocket_hub", "pinion_hub", "drum_dip"), 1.0
    )
    return (
        Dimensions(**{field.name: 50.0 for field in fields(Dimensions)} | head),
        RopeDimensions(
            **{field.name: 50.0 for field in fields(RopeDimensions)}
            | long
            | small
            | {"gear_diameter": 400}
        ),
    )
