"""What one pass learns from the one before: spans, lever arms, masses and accelerations."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Generic, NamedTuple, TypeVar

T = TypeVar("T")


@dataclass(frozen=True, kw_only=True)
class Dimensions(Generic[T]):
    """The layout gives them in millimetres, and the checks read them as Values."""

    least_spacing: T  # of the two falls, for the counterweight to pass the car
    extra_rope: T  # that hangs beyond the travel
    least_drop: T  # at which the deflector's bearings clear the bed's upper beams
    half_span: T  # from the sheaves to each bearing
    gear_height: T  # of its output above its feet
    gear_foot: T  # between its screws
    gear_track: T  # between its screws, along its output
    motor_overhang: T  # of the flywheel beyond the motor's screws
    bed_span: T
    bed_storey: T  # between its upper and lower beams
    sheave_rise: T  # above the upper beams' middle
    sheave_height: T  # above the floor
    pad_length: T  # beneath the worm unit
    bearer_length: T
    bearer_spacing: T
    weight_thickness: T
    rail_length: T
    bracket_arm: T  # width of the narrower
    anchor_spacing: T


@dataclass(frozen=True, kw_only=True)
class FrameDimensions(Generic[T]):
    gauge: T  # between the rails' tips
    shoe_spacing: T
    shoe_reach: T  # from an upright's back to the middle of the jaws
    beam_gap: T  # between the middles of two channels' webs
    bracket_lever_x: T  # of a force across its rail's blade, to the wall
    bracket_lever_y: T  # of one on the tip
    hitch_length: T
    hitch_net: T  # what its holes leave of that


class Masses(NamedTuple):
    """These are weighed from the model."""

    sling_kg: float = 0
    counterweight_kg: float = 0
    stack_kg: float = 0
    sheave_kg: float = 0  # with its shaft
    deflector_kg: float = 0  # with its shaft
    room_kg: float = 0  # the bed and all on it


class Rates(NamedTuple):
    """The drive's accelerations that strain the ropes' grip, and the speed at which it brakes."""

    full_start: float = 0.4
    empty_start: float = 0.4
    slowing: float = 0.6
    braking_speed: float = 0


class Measured(NamedTuple):
    layout: Dimensions[float]
    sling: FrameDimensions[float]
    weight_frame: FrameDimensions[float]
    masses: Masses


def first_measures() -> Measured:
    """The first pass starts from this, before there is any layout. No result rests on it."""
    long = {"least_spacing": 800.0, "extra_rope": 2500.0, "bed_span": 1200.0}
    layout = Dimensions(**{field.name: 200.0 for field in fields(Dimensions)} | long)
    frame = FrameDimensions[float](
        gauge=1000,
        shoe_spacing=3000,
        shoe_reach=50,
        beam_gap=100,
        bracket_lever_x=200,
        bracket_lever_y=200,
        hitch_length=160,
        hitch_net=120,
    )
    return Measured(layout, frame, frame, Masses())
