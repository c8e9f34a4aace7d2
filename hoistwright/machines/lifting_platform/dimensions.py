"""What only geometry decides: the spans and lever arms that the checks read."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields

from hoistwright.calc import Value
from hoistwright.machines.shared.hoist_case import DrumDimensions, T


@dataclass(frozen=True, kw_only=True)
class Dimensions(DrumDimensions[T]):
    mast_length: T  # between leg centres, along x
    mast_width: T
    mast_free: T  # from the upper wheels to the deck's top
    leg_clear: T  # from the upper wheels to the leg's head
    row_room: T  # least row spacing that lets the sheaves in between
    top_height: T  # of the raised deck above the pit's floor
    rope_offset: T  # of each rope's plane from the middle
    free_rope: T  # off the drum, at the upper end stop
    lead_run: T  # horizontal part of the lead
    sheave_diameter: T
    head_span: T  # between the middles of the cheeks
    head_drop: T  # of the head axle below the ring's centre
    head_offset: T  # of the head axle from the ring's centre
    axle_span: T
    axle_overhang: T
    beam_overhang: T
    axis_height: T  # of the drums above the bed
    pedestal_length: T  # the shorter one
    brake_circle: T
    rocker_gap: T  # from the ring's face to the rocker's middle
    rocker_pin_lever: T  # from the middle of the ring's wall to the rocker's
    rocker_stop: T  # from its pivot
    wheel_pin_lever: T
    fork_length: T
    wheel_axis: T  # above the fork's pad
    fork_pitch: T  # of its screws
    stop_lever: T  # of the wheel on the upper end stop
    stop_pitch: T  # of that stop's bolts
    post_length: T
    ring_span: T  # the longer side
    ring_arm: T  # from a corner to the nearest post
    ring_width: T
    ring_overhang: T  # greatest arm of a head sheave's load, or its like at the rocker
    brace_length: T  # the longer one
    side_brace_length: T
    end_brace_length: T
    prop_length: T


# The symbols by which formulas show them.
_SYMBOLS = {
    "mast_length": "L_m",
    "mast_width": "B_m",
    "mast_free": "h_f",
    "top_height": "h_t",
    "rope_offset": "y",
    "free_rope": "l_r",
    "lead_run": "l_h",
    "lead_length": "l_l",
    "head_drop": "h_a",
    "head_offset": "e_a",
    "axle_span": "L",
    "axle_overhang": "a",
    "beam_overhang": "c",
    "brake_circle": "D_b",
    "rocker_gap": "a",
    "rocker_stop": "y_st",
    "wheel_axis": "h",
    "fork_pitch": "p",
    "stop_pitch": "p",
    "post_length": "H",
    "brace_length": "l_max",
    "side_brace_length": "l_b",
    "end_brace_length": "l_b",
}


def with_symbols(lengths: Mapping[str, Value]) -> Dimensions[Value]:
    return Dimensions(**{name: it.called(_SYMBOLS.get(name, "")) for name, it in lengths.items()})


def first_dimensions() -> Dimensions[float]:
    """The first pass starts from these, before there is any layout. No result rests on it."""
    small = dict.fromkeys(("hub_diameter", "clamp_screw", "lead_run", "row_room"), 1.0)
    spans = ("mast_length", "mast_width", "drum_span", "axle_span", "ring_span", "lead_length")
    braces = ("brace_length", "side_brace_length", "end_brace_length")
    large = dict.fromkeys((*spans, *braces, "leg_clear", "post_length"), 500.0)
    return Dimensions(
        **{field.name: 50.0 for field in fields(Dimensions)} | small | large | {"free_rope": 1e5}
    )
