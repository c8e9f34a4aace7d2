"""The moments with which car and counterweight lean on their rails."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given
from hoistwright.checks.statics import mm
from hoistwright.machines.traction_lift.sizing.case import Case

LOAD_OFFSET = given("load.offset_share", 1 / 8)
SILL_SHARE = given("load.sill_share", 0.4)
WEIGHT_OFFSET = given(
    "counterweight.width_offset_share", 0.05, unconfirmed="how far off centre a counterweight is"
)
SILL_REACH = mm("car.sill_reach", 80).called("l_s")  # before the cabin


class Moments(NamedTuple):
    """The moments of what lies off the ropes: `x` out of the rails' plane, and `y` within it."""

    x: Value
    y: Value


class CarOffCentre(NamedTuple):
    """`loading` is the empty car's moment x while `sill_force` stands on its sill."""

    full: Moments
    empty: Moments
    loading: Value
    empty_weight: Value
    door_weight: Value
    sill_force: Value


def car_off_centre(calc: Calc, case: Case) -> CarOffCentre:
    """The door, the cable, the rest of the car and the load all lie towards one corner."""
    l, b = case.duty("car_depth").called("l"), case.duty("car_width")
    k, G_Q, cabin = calc.factors["car.offset"], case.load_weight, case.layout.bearer_length
    G_P = calc.let("car.weight", case.P * GRAVITY, "G_P", "Weight of the empty car")
    G_D = calc.let(
        "door.weight", case.duty("door_mass") * GRAVITY, "G_D", "Weight of the car's door"
    )
    x_S = calc.let(
        "car.sill_offset", cabin / 2 + SILL_REACH, "x_S", "Distance of the sill from the ropes"
    )
    x_Q = calc.let("load.offset_x", LOAD_OFFSET * l, "x_Q", "Offset of the load towards the door")
    y_Q = calc.let("load.offset_y", LOAD_OFFSET * b, "y_Q", "Sideways offset of load and door")
    x_P = calc.let("car.offset_x", k * l, "x_P", "Offset of the car's own mass towards the door")
    y_P = calc.let("car.offset_y", k * b, "y_P", "Sideways offset of the car's own mass")

    q, H = calc.factors["cable.mass"], case.duty("lift_height").called("H")
    m_C = calc.let(
        "cable.hanging_mass",
        q * H / 2,
        "m_C",
        "Mass of travelling cable on the car at the highest landing",
    )
    G_C = calc.let(
        "cable.weight", m_C * GRAVITY, "G_C", "Weight of travelling cable at the car's side"
    )

    M_x = calc.let(
        "cabin.moment_x", G_P * x_P + G_D * x_S, "M_x0", "Moment of the empty car towards the door"
    )
    M_c = calc.let(
        "cabin.moment_y", G_P * y_P + G_D * y_Q, "M_c", "Sideways moment of the car and its door"
    )
    M_y = calc.let(
        "car.moment_y", M_c + G_C * b / 2, "M_y0", "Sideways moment of the empty car with its cable"
    )
    full = Moments(
        calc.let(
            "full_car.moment_x", M_x + G_Q * x_Q, "M_x", "Moment of the full car towards the door"
        ),
        calc.let("full_car.moment_y", M_y + G_Q * y_Q, "M_y", "Sideways moment of the full car"),
    )
    F_S = calc.let(
        "sill.force", SILL_SHARE * G_Q, "F_S", "Force on the sill while the car is loaded"
    )
    M_S = calc.let(
        "sill.moment", M_x + F_S * x_S, "M_S", "Moment towards the door while the car is loaded"
    )
    return CarOffCentre(full, Moments(M_x, M_y), M_S, G_P, G_D, F_S)


def weight_off_centre(calc: Calc, case: Case) -> Moments:
    id, G, k = "counterweight", case.counterweight_weight, calc.factors["counterweight.offset"]
    t, b = case.layout.weight_thickness, case.weight_frame.gauge.called("b")
    x = calc.let(
        f"{id}.offset_x", k * t, "x_G", "Offset of the counterweight out of its rails' plane"
    )
    y = calc.let(f"{id}.offset_y", WEIGHT_OFFSET * b, "y_G", "Sideways offset of the counterweight")
    return Moments(
        calc.let(
            f"{id}.moment_x", G * x, "M_x", "Moment of the counterweight out of its rails' plane"
        ),
        calc.let(f"{id}.moment_y", G * y, "M_y", "Sideways moment of the counterweight"),
    )
