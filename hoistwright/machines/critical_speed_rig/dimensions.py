"""What only geometry decides: the places, lever arms and masses that the checks read."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Generic, NamedTuple, TypeVar

T = TypeVar("T")


@dataclass(frozen=True, kw_only=True)
class Dimensions(Generic[T]):
    """The layout gives them in millimetres, and the checks read them as Values."""

    nose: T  # of the shaft, before the fixed bearing
    tail: T  # of the shaft, beyond the movable bearing at the longest span
    coupling_diameter: T
    catcher_offset: T  # from the disc's middle
    axis_over_ways: T
    axis_over_rails: T
    axis_over_bench: T
    web_width: T  # at its narrowest
    seat_width: T
    seat_overhang: T  # from the web to a screw of the pillow block
    upright_width: T
    riser_seam: T
    motor_seat_width: T
    motor_seat_overhang: T
    ways_width: T
    rail_pitch: T
    foot_pitch: T  # between the bolts of a cross member
    first_place: T  # of a cross member; places count from the frame's start
    motor_place: T
    fixed_place: T
    shelf_place: T
    frame_length: T
    stack_height: T


class Masses(NamedTuple, Generic[T]):
    """The model gives them in kilograms, and the checks read them as Values."""

    frame: T
    hood: T
    stand: T
    catcher: T
    motor: T
    coupling: T


FIRST_MASSES = Masses[float](frame=50, hood=10, stand=0, catcher=0, motor=0, coupling=0)


def first_dimensions(span_mm: float) -> Dimensions[float]:
    """The first pass starts from these, before there is any layout. No result rests on it."""
    places = {"motor_place": 100, "fixed_place": 300, "shelf_place": span_mm + 600}
    widths = {"foot_pitch": 400, "frame_length": span_mm + 700}
    return Dimensions(**{field.name: 80.0 for field in fields(Dimensions)} | places | widths)
