"""The moments with which car and counterweight lean on their rails."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given
from hoistwright.checks import statics
from hoistwright.checks.statics import mm
from hoistwright.checks.traction import hanging_mass
from hoistwright.machines.traction_lift.sizing.case import ONE, Case, weight_of

LOAD_OFFSET = given("load.offset_share", 1 / 8)
WEIGHT_OFFSET = given(
    "counterweight.width_offset_share", 0.05, unconfirmed="how far off centre a counterweight is"
)
SILL_MM = 80.0  # before the cabin


class Moments(NamedTuple):
    """About the ropes, of what lies off them: `x` across the rails' plane, and `y` within it."""

    x: Value
    y: Value


class OffCentre(NamedTuple):
    full: Moments
    empty: Moments


def car_off_centre(calc: Calc, case: Case) -> OffCentre:
    """The door, the cable, the rest of the car and the load all lie towards one corner."""
    depth, width, k = case.duty("car_depth"), case.duty("car_width"), calc.factors["car.offset"]
    car, door = weight_of(calc, "car.weight", case.P), case.duty("door_mass")
    door = weight_of(calc, "door.weight", door)
    sill = calc.take("car.sill_offset", case.at.bearer_length.shown / 2 + SILL_MM, "mm")
    load = Moments(
        _offset(calc, "load.offset_x", LOAD_OFFSET, depth),
        _offset(calc, "load.offset_y", LOAD_OFFSET, width),
    )

    def own(axis: str, side: Value, door_at: Value) -> Value:
        e = _offset(calc, f"car.offset_{axis}", k, side)
        return calc.let(
            f"cabin.moment_{axis}", statics.summed_moment, F_1=car, a_1=e, F_2=door, a_2=door_at
        )

    def added(id: str, M: Value, G: Value, e: Value) -> Value:
        return calc.let(id, statics.combined_moment, k=ONE, M=M, F=G, a=e)

    # At the highest landing half of the travel's length of cable hangs from the car's side.
    length = mm("cable.hanging_length", 500 * case.duty("lift_height").shown)
    m = calc.let("cable.hanging_mass", hanging_mass, n=ONE, q=calc.factors["cable.mass"], L=length)
    cable, side = weight_of(calc, "cable.weight", m), mm("cable.offset", width.shown / 2)
    empty = Moments(
        own("x", depth, sill), added("car.moment_y", own("y", width, load.y), cable, side)
    )
    Q = calc.value("load.weight")
    full = Moments(
        added("full_car.moment_x", empty.x, Q, load.x),
        added("full_car.moment_y", empty.y, Q, load.y),
    )
    return OffCentre(full, empty)


def weight_off_centre(calc: Calc, case: Case) -> OffCentre:
    def moment(axis: str, k: Value, size: Value) -> Value:
        e, G = _offset(calc, f"counterweight.offset_{axis}", k, size), "counterweight.weight"
        return calc.let(f"counterweight.moment_{axis}", statics.moment, F=calc.value(G), a=e)

    moments = Moments(
        moment("x", calc.factors["counterweight.offset"], case.at.weight_thickness),
        moment("y", WEIGHT_OFFSET, case.weight_frame.gauge),
    )
    return OffCentre(moments, moments)


def _offset(calc: Calc, id: str, k: Value, size: Value) -> Value:
    return calc.let(id, statics.scaled_length, k=k, l=size)
