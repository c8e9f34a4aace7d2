"""The jerks on a drum or sheave whose drive is its user's, from one such as a winch would get."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given, rule
from hoistwright.calc.units import PerLength, Rotation, Speed
from hoistwright.catalog import Catalog
from hoistwright.catalog.series import MOTOR_BRAKES_NM
from hoistwright.checks import drive, loads, sources
from hoistwright.checks.emergency_stop import STOP_DOUBT, Stopping, stop_factor
from hoistwright.checks.statics import WHOLE
from hoistwright.inputs.schema import Derived, Design, Key
from hoistwright.machines.shared.keys import BRAKE_DELAY_S, BRAKE_SAFETY

STOP_FACTOR = Key(
    name="load.stop_factor",
    meaning="Peak over static rope force in your drive's emergency stop, if you know it",
    unit="",
    limits=(1, 10),
)


def falls_key(bends: str) -> Key:
    """`bends` is the duty key that counts the rope's bends."""
    return Key(
        name="falls",
        meaning="Falls of each rope; the fewer, the faster the hook and the harder its jerk",
        unit="",
        default=Derived(
            f"2, or 1 if {bends} is under 5", lambda duty: 1 if float(duty[bends]) < 5 else 2
        ),
        limits=(1, 12),
        whole=True,
    )


class RopeFactors(NamedTuple):
    """Each factor multiplies the static rope force."""

    hoisting: Value
    design: Value


@rule("i_t", source=sources.STATICS)
def turn_per_lift(*, n: Rotation, v: Speed) -> PerLength:
    """Turn of the motor for each unit of lift"""
    return n / v


def rope_factors(calc: Calc, design: Design, catalog: Catalog, ropes: float) -> RopeFactors:
    """Return the factors for a drive that winds so many ropes."""
    v, falls = design.quantity("rope_speed"), design.quantity("falls")
    v = calc.let("hoist.speed", v.called("v_r") / falls, "v", "Speed of the hook")
    psi = loads.snatch_factor(calc, v)
    if phi := calc.factors.get("load.stop_factor"):
        calc.note(phi)
    else:
        F = design.quantity("rope_force")
        G = calc.let(
            "hoist.weight",
            (falls if ropes == 1 else int(ropes) * falls) * F,
            "G",
            "Weight that all falls of rope carry",
        )
        phi = _usual_stop_factor(calc, catalog, G, v)
    return RopeFactors(psi, loads.single_rope_factor(calc, psi=psi, phi_stop=phi))


def _usual_stop_factor(calc: Calc, catalog: Catalog, G: Value, v: Value) -> Value:
    """The drive has the least motor and brake that would do, and no losses to ease either."""
    P = calc.let("motor.power_drawn", drive.hoisting_power, G=G, v=v, eta=WHOLE)
    motors = drive.motors(calc, catalog, "motor.power")
    motor = next((motor for motor in motors if motor.power_kw >= P.shown), motors[-1])
    n = calc.take("motor.speed", motor.typical_speed_rpm, "rpm")
    i_t = calc.let("drive.ratio", turn_per_lift, n=n, v=v)
    m = calc.let("hoist.mass", G / GRAVITY, "m", "Mass that is lifted")
    J_m = drive.rotor_inertia(motor)
    J = calc.let("drive.inertia", drive.inertia_at_motor, J_m=J_m, m=m, i_t=i_t)
    T_st = calc.let("brake.static_torque", drive.holding_torque, G=G, eta_b=WHOLE, i_t=i_t)
    needed = BRAKE_SAFETY * T_st
    T_b = calc.take(
        "brake.torque", next((T for T in MOTOR_BRAKES_NM if needed <= T), needed), "N*m"
    )
    stopping = Stopping(v, i_t, J, m, T_st, given("brake.delay", BRAKE_DELAY_S, "s"))
    phi = stop_factor(calc, stopping, T_b)
    # One doubt stands for all that is estimated of this drive.
    phi = given(phi.id, phi, unconfirmed=STOP_DOUBT).called("φ")
    return calc.let(
        "load.stop_factor", phi, "φ_stop", "Stop factor, taken as that of the usual drive"
    )
