"""A power cut: the load runs away until the brake bites, and then swings on its rope.

Rotor and load are two masses on the rope's spring. Its stiffness changes with the hook's height,
so each change of force is taken to come at the worst moment of the swing before it.
"""

from __future__ import annotations

from math import pi, sin, sqrt
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given, greatest, rule
from hoistwright.calc.units import (
    Acceleration,
    Inertia,
    Length,
    Mass,
    Moment,
    PerLength,
    Ratio,
    Speed,
    Time,
)
from hoistwright.checks import sources

STOP_DOUBT = "rotor inertia and the hoist's give, in an emergency stop"
MIN_STRETCH = given("hoist.stretch_min", 1.5, "mm", unconfirmed=STOP_DOUBT)


class Stopping(NamedTuple):
    """A drive at full speed. `J` has the load in it, and `T_st` is the load's torque."""

    v: Value
    i_t: Value
    J: Value
    mass: Value
    T_st: Value
    delay: Value


@rule("a_0", source=sources.STATICS)
def runaway(*, T_st: Moment, J: Inertia, i_t: PerLength) -> Acceleration:
    """Acceleration of the load between a power cut and the brake's bite"""
    return T_st / (J * i_t)


@rule("a", source=sources.STATICS)
def braked_deceleration(*, T_b: Moment, T_st: Moment, J: Inertia, i_t: PerLength) -> Acceleration:
    """Deceleration of a sinking load under the brake"""
    return max(T_b - T_st, T_b / 1000) / (J * i_t)


@rule("r", source=sources.STATICS)
def mass_ratio(*, m: Mass, J: Inertia, i_t: PerLength) -> Ratio:
    """Mass of the load over that of the rotating parts, referred to the hook"""
    return m / (J * i_t**2 - m)


@rule("A", source=sources.ELASTICITY)
def lowering_swing(*, a: Acceleration, a_0: Acceleration) -> Acceleration:
    """Swing of a sinking load: that of the power cut, and that of the brake's bite"""
    return a + 2 * a_0


@rule("t_b", source=sources.STATICS)
def hoisting_brake_time(*, v: Speed, a: Acceleration, a_0: Acceleration, t: Time) -> Time:
    """Time for which the brake slows a rising load, with what speed its delay has left"""
    return max(v - a_0 * t, v / 1000) / (a + 2 * a_0)


@rule("A", source=sources.ELASTICITY)
def hoisting_swing(
    *, a: Acceleration, a_0: Acceleration, t_b: Time, g: Acceleration, r: Ratio, delta: Length
) -> Acceleration:
    """Swing of a rising load, on a rope that gives δ or more; a brief bite sets up only a part"""
    return a_0 + (a + a_0) * sin(min(t_b * sqrt(g * (1 + r) / delta), pi) / 2)


@rule("φ_stop", source=sources.ELASTICITY)
def heavy_rotor_factor(*, a: Acceleration, A: Acceleration, g: Acceleration) -> Ratio:
    """Dynamic factor of a swing A about a steady deceleration a"""
    return 1 + (a + A) / g


@rule("φ_stop", source=sources.ELASTICITY)
def light_rotor_factor(*, a: Acceleration, A: Acceleration, r: Ratio, g: Acceleration) -> Ratio:
    """Dynamic factor if a light rotor halts in mid-swing, and leaves its energy to the load"""
    return 1 + sqrt((1 + r) * (A**2 + a**2 / r)) / g


def stop_factor(calc: Calc, drive: Stopping, T_b: Value) -> Value:
    """Return the peak rope force over the static one, with brakes of `T_b` at the motor's shaft."""
    v, i_t, J, m, T_st, delay = drive
    a_0 = calc.let("power_cut.runaway", runaway, T_st=T_st, J=J, i_t=i_t)
    a = calc.let("brake.deceleration", braked_deceleration, T_b=T_b, T_st=T_st, J=J, i_t=i_t)
    r = calc.let("power_cut.mass_ratio", mass_ratio, m=m, J=J, i_t=i_t)

    def factor(way: str, a: Value, A: Value) -> Value:
        if a >= r * A:
            return calc.let(f"power_cut.{way}_factor", heavy_rotor_factor, a=a, A=A, g=GRAVITY)
        return calc.let(f"power_cut.{way}_factor", light_rotor_factor, a=a, A=A, r=r, g=GRAVITY)

    phi_l = factor(
        "lowering", a, calc.let("power_cut.lowering_swing", lowering_swing, a=a, a_0=a_0)
    )
    t_b = calc.let("power_cut.hoisting_time", hoisting_brake_time, v=v, a=a, a_0=a_0, t=delay)
    A = calc.let(
        "power_cut.hoisting_swing",
        hoisting_swing,
        a=a,
        a_0=a_0,
        t_b=t_b,
        g=GRAVITY,
        r=r,
        delta=MIN_STRETCH,
    )
    phi = greatest(phi_l.called("φ_l"), factor("hoisting", A, A).called("φ_h"))
    return calc.let(
        "power_cut.factor",
        phi,
        "φ_stop",
        "Dynamic factor of an emergency stop, while lowering or hoisting",
    )
