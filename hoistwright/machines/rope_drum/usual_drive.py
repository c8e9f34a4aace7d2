"""The drum's drive is its user's. This is the emergency stop of one such as a winch would get."""

from __future__ import annotations

from hoistwright.calc import GRAVITY, Calc, Value, given, rule
from hoistwright.calc.units import Acceleration, Force, Mass, PerLength, Ratio, Rotation, Speed
from hoistwright.catalog import Catalog
from hoistwright.catalog.series import MOTOR_BRAKES_NM
from hoistwright.checks import drive, sources, statics
from hoistwright.checks.emergency_stop import STOP_DOUBT, Stopping, stop_factor
from hoistwright.checks.statics import WHOLE, number
from hoistwright.inputs.schema import Design
from hoistwright.machines.shared.keys import BRAKE_DELAY_S, BRAKE_SAFETY


@rule("v", source=sources.STATICS)
def hook_speed(*, v_r: Speed, i: Ratio) -> Speed:
    """Speed of a hook on i falls"""
    return v_r / i


@rule("m", source=sources.STATICS)
def lifted_mass(*, G: Force, g: Acceleration) -> Mass:
    """Mass that weighs G"""
    return G / g


@rule("i_t", source=sources.STATICS)
def turn_per_lift(*, n: Rotation, v: Speed) -> PerLength:
    """Turn of the motor for each unit of lift"""
    return n / v


def usual_stop_factor(calc: Calc, design: Design, catalog: Catalog, v: Value) -> Value:
    """With the least motor and brake that would do, and no losses to ease either."""
    falls = number(design.quantity("falls") * design.quantity("rope_ends"))
    G = calc.let("hoist.weight", statics.scaled_force, k=falls, F=design.quantity("rope_force"))
    P = calc.let("motor.power_drawn", drive.hoisting_power, G=G, v=v, eta=WHOLE)
    motors = drive.motors(calc, catalog, "motor.power")
    motor = next((motor for motor in motors if motor.power_kw >= P.shown), motors[-1])
    n = calc.take("motor.speed", motor.typical_speed_rpm, "rpm")
    i_t = calc.let("drive.ratio", turn_per_lift, n=n, v=v)
    m = calc.let("hoist.mass", lifted_mass, G=G, g=GRAVITY)
    J_m = drive.rotor_inertia(motor)
    J = calc.let("drive.inertia", drive.inertia_at_motor, J_m=J_m, m=m, i_t=i_t)
    T_st = calc.let("brake.static_torque", drive.holding_torque, G=G, eta_b=WHOLE, i_t=i_t)
    needed = BRAKE_SAFETY * T_st
    T_b = calc.take(
        "brake.torque", next((T for T in MOTOR_BRAKES_NM if needed <= T), needed), "N*m"
    )
    stopping = Stopping(v, i_t, J, m, T_st, given("brake.delay", BRAKE_DELAY_S, "s"))
    return calc.take("load.stop_factor", stop_factor(calc, stopping, T_b), unconfirmed=STOP_DOUBT)
