"""What only geometry decides: the lever arms and masses that the checks read."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from typing import Generic, TypeVar

from hoistwright.calc import Calc, Value

T = TypeVar("T")


def _as(id: str, first: float, unit: str = "mm") -> dict[str, str | float]:
    return {"id": id, "first": first, "unit": unit}


@dataclass(frozen=True, kw_only=True)
class Dimensions(Generic[T]):
    """Plain figures from the layout, or Values for the checks. The head is at its highest."""

    height: T = field(metadata=_as("machine.height", 500))
    above_slide: T = field(metadata=_as("column.lever", 480))
    nut_height: T = field(metadata=_as("nut.lever", 40))
    above_nut: T = field(metadata=_as("head.height", 80))  # of the lowered head
    above_boss: T = field(metadata=_as("head.lever", 35))
    above_handle: T = field(metadata=_as("boss.lever", 50))
    ball_radius: T = field(metadata=_as("head_bearing.radius", 15))
    boss: T = field(metadata=_as("spindle.largest_diameter", 30))
    handle_arm: T = field(metadata=_as("handle.lever", 200))
    handle_centre: T = field(metadata=_as("handle.centre", 100))
    column_inertia: T = field(metadata=_as("column.inertia", 1e6, "mm**4"))
    nut_start: T = field(metadata=_as("cross_spindle.end_distance", 150))  # from the thrust face
    ratchet_arm: T = field(metadata=_as("cross_handle.lever", 100))
    cross_collar: T = field(metadata=_as("cross_spindle.largest_diameter", 30))
    cross_collar_radius: T = field(metadata=_as("cross_collar.lever", 12))
    sole: T = field(metadata=_as("sole.level", 10))  # of its top
    sole_length: T = field(metadata=_as("sole.bearing_length", 100))  # centred on the column
    sole_arm: T = field(metadata=_as("keeper.arm", 100))  # the shorter way across its bearing
    cross_axis: T = field(metadata=_as("cross_spindle.level", 40))  # above the slideway
    weld_room: T = field(metadata=_as("weld.room", 7))
    base_length: T = field(metadata=_as("base.length", 300))
    base_overhang: T = field(metadata=_as("base.overhang", 100))  # beyond the sole, at the most
    handle_mass: T = field(metadata=_as("handle.mass", 0, "kg"))
    sliding_mass: T = field(metadata=_as("slide.mass", 0, "kg"))
    mass: T = field(metadata=_as("machine.mass", 0, "kg"))
    gravity_offset: T = field(metadata=_as("machine.gravity_offset", 0))  # with the handle out


def first_dimensions() -> Dimensions[float]:
    """The first pass starts from these, before there is any layout. No result rests on it."""
    return Dimensions(**{each.name: each.metadata["first"] for each in fields(Dimensions)})


def recorded(calc: Calc, dimensions: Dimensions[float]) -> Dimensions[Value]:
    named = ((each.name, each.metadata["id"], each.metadata["unit"]) for each in fields(dimensions))
    return Dimensions(
        **{name: calc.take(id, getattr(dimensions, name), unit) for name, id, unit in named}
    )
