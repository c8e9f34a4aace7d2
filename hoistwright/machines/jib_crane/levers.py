"""What only geometry decides: the spans, lever arms and masses that the checks read."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Generic, NamedTuple

from hoistwright.machines.shared.hoist_case import DrumLevers, T


@dataclass(frozen=True, kw_only=True)
class Levers(Generic[T]):
    """In millimetres from the layout, and as Values for the checks. Places are along the jib."""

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
class RopeLevers(DrumLevers[T]):
    rope_arm: T  # of both level ropes together, above the beams' axis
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
    least_seat: T  # likewise
    pinion_diameter: T
    pinion_hub: T
    pinion_overhang: T
    gear_diameter: T
    gear_circle: T
    slew_foot: T
    slew_width: T
    slew_height: T


class Masses(NamedTuple):
    """Weighed from the model. The jib is all that slews, less the trolley and what hangs on it."""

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


def first_levers(reach_mm: float) -> tuple[Levers[float], RopeLevers[float]]:
    """A start for the first pass, before there is any layout. No result rests on it."""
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
        Levers(**{field.name: 50.0 for field in fields(Levers)} | head),
        RopeLevers(
            **{field.name: 50.0 for field in fields(RopeLevers)}
            | long
            | small
            | {"gear_diameter": 400}
        ),
    )
