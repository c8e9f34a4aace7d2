"""The motor, and the worm unit's ratio that goes with it."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given
from hoistwright.catalog.rows import Motor, MotorFrame
from hoistwright.checks import counterweighted as weighted
from hoistwright.checks import drive, sources
from hoistwright.machines.traction_lift.sizing.case import ONE, Case
from hoistwright.machines.traction_lift.sizing.motor_end import check_flywheel_key

SPEED_TOLERANCE = given("drive.speed_tolerance", 5, "%")
SIX_POLES_BELOW_M_S = 0.8  # or the worm's ratio would be so high that it locks


class GearedMotor(NamedTuple):
    """`overall_ratio` is the motor's angle for each metre that the car travels.

    `held_torque` is the design torque with which the flywheel drives on, until the ropes slip.
    """

    motor: Motor
    frame: MotorFrame
    gear_ratio: Value
    overall_ratio: Value
    sheave_speed: Value
    car_speed: Value
    start_torque: Value
    held_torque: Value


def size_motor(
    calc: Calc, case: Case, *, D: Value, F: Value, F_held: Value, eta: Value
) -> GearedMotor:
    """A sheave of diameter `D` needs the rim force `F` to run, and `F_held` to slip."""
    asked, factor, verified = case.duty("lift_speed"), calc.factors, dict[Motor, GearedMotor]()

    def sizes(motor: Motor) -> dict[str, Value]:
        n = given("motor.speed", motor.typical_speed_rpm, "rpm")
        ratio = calc.pinned("gearbox.ratio") or round(drive.lifting_speed(n=n, D=D, i=1) / asked)
        return {
            "motor.power": given("motor.power", motor.power_kw, "kW"),
            "gearbox.ratio": given("gearbox.ratio", ratio),
        }

    def verify(calc: Calc, motor: Motor) -> None:
        (P, i_g), frame = sizes(motor).values(), drive.motor_frame(case.catalog, motor)
        n = calc.take("motor.speed", motor.typical_speed_rpm, "rpm")
        n_s = calc.let("sheave.speed", n / i_g, "n_s", "Speed of the traction sheave")
        v = calc.let("drive.lift_speed", drive.lifting_speed, n=n_s, D=D, i=ONE)
        k = factor["motor.reserve"]
        P_min = calc.let("motor.power_min", weighted.reserved_power, k=k, F=F, v=v, eta=eta)
        calc.check("motor.steady", demand=P_min, capacity=P, source=sources.LIFT_HANDBOOK)
        off = calc.let("drive.speed_deviation", drive.speed_deviation, v=v, v_0=asked)
        calc.check("drive.speed", demand=off, capacity=SPEED_TOLERANCE, source=sources.OWN)
        i_t = calc.let("drive.ratio", drive.overall_ratio, i_g=i_g, i=ONE, D=D)
        k = factor["motor.start_factor"]
        T = calc.let("motor.start_torque", drive.motor_torque, k=k, P=P, n=n)
        T_h = calc.let("held.worm_torque", weighted.driving_torque, F=F_held, i_t=i_t, eta=eta)
        gamma = factor["load.accident_factor"].called("γ_a")
        T_hd = calc.let(
            "held.design_torque",
            gamma * T_h,
            "T_hd",
            "Design torque on the worm, with either frame held",
        )
        calc.look_ahead(lambda calc: check_flywheel_key(calc, case, frame, T_hd))
        verified[motor] = GearedMotor(motor, frame, i_g, i_t, n_s, v, T, T_hd)

    rows = drive.motors(calc, case.catalog, "motor.power", 6 if asked < SIX_POLES_BELOW_M_S else 4)
    motor = calc.select(
        "motor",
        [motor for motor in rows if motor.power_kw >= 1.5],
        verify,
        sizes=sizes,
        label=lambda motor: f"{motor.power_kw:g} kW, ratio {sizes(motor)['gearbox.ratio'].text}",
    )
    return verified[motor]
