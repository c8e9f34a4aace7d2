"""Load cases of a hoist: service, test, emergency stop and a broken rope."""

from __future__ import annotations

from math import pi, sqrt

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import (
    Acceleration,
    Force,
    Length,
    Life,
    Mass,
    Ratio,
    Rotation,
    Slowness,
    Speed,
    Stiffness,
)
from hoistwright.checks import sources

# Hoisting class HC4 is that of any hook that drops less than 150 mm, with no creep speed.
LIFT_OFF_BASE = given("load.lift_off_base", 1.2)
LIFT_OFF_SLOPE = given("load.lift_off_slope", 0.68, "s/m")


@rule("φ_2", source=sources.LIFT_OFF)
def lift_off_factor(*, psi: Ratio, phi_min: Ratio, beta: Slowness, v: Speed) -> Ratio:
    """Dynamic factor of a load that is lifted off the ground at full speed, and at least ψ"""
    return max(psi, phi_min + beta * v)


@rule("m_test", source=sources.OWN)
def proof_load(*, k: Ratio, m: Mass) -> Mass:
    """Load for the proof test"""
    return k * m


@rule("k_d", source=sources.OWN)
def intact_factor(
    *, gamma: Ratio, gamma_x: Ratio, psi: Ratio, k_test: Ratio, phi_stop: Ratio
) -> Ratio:
    """Design factor with all ropes whole: service, test load or emergency stop"""
    return max(gamma * psi, gamma_x * psi * k_test, gamma_x * phi_stop)


@rule("φ_stop", source=sources.ELASTICITY)
def sudden_stop_factor(
    *, v: Speed, g: Acceleration, i: Ratio, n: Ratio, c: Stiffness, m: Mass
) -> Ratio:
    """Dynamic factor when the drum stops dead, on ropes of stiffness c in n falls"""
    return 1 + v / g * sqrt(i * n * c / m)


@rule("F", source=sources.OWN)
def braked_force(*, gamma_x: Ratio, phi_stop: Ratio, F: Force) -> Force:
    """Design force in an emergency stop"""
    return gamma_x * phi_stop * F


@rule("F_peak", source=sources.OWN)
def survivor_force(*, F: Force, c: Stiffness, s: Length) -> Force:
    """Peak force in the rope that is left when its twin breaks, if it stays taut

    Its steady force doubles. It starts from F less what it relaxes while the rocker swings by s,
    and overshoots the steady force by as much as it started below it.
    """
    return 3 * F + c * s


@rule("F_peak", source=sources.OWN)
def slack_survivor_force(*, F: Force, c: Stiffness, s: Length) -> Force:
    """Peak force in the rope that is left, if the rocker's swing lets the load fall freely first"""
    return 2 * F + 2 * sqrt(F * c * s)


@rule("F_d", source=sources.OWN)
def design_rope_force(*, F_i: Force, gamma_x: Ratio, F_peak: Force) -> Force:
    """Design force in one rope: with both whole, or as the one that is left"""
    return max(F_i, gamma_x * F_peak)


@rule("k_d", source=sources.OWN)
def design_load_factor(*, k_i: Ratio, F_d: Force, F: Force) -> Ratio:
    """Design factor on the load: with both ropes whole, or as one rope catches it"""
    return max(k_i, F_d / (2 * F))


@rule("r", source=sources.STATICS)
def service_share(*, psi: Ratio, F: Force, F_d: Force) -> Ratio:
    """Share of a design force that each lift applies"""
    return psi * F / F_d


@rule("N", source=sources.STATICS)
def revolutions(*, T: Life, n: Rotation) -> Ratio:
    """Revolutions in a running time"""
    return T * n / (2 * pi)


def snatch_factor(calc: Calc, v: Value) -> Value:
    """Return the hoisting factor of a hook whose rope may be slack as the lift starts."""
    return calc.let(
        "load.dynamic_factor",
        lift_off_factor,
        psi=calc.factors["load.hoisting_factor"],
        phi_min=LIFT_OFF_BASE,
        beta=LIFT_OFF_SLOPE,
        v=v,
    )


def single_rope_factor(calc: Calc, *, psi: Value, phi_stop: Value) -> Value:
    """Return the design factor of a hoist that has no case of a broken rope."""
    return calc.let(
        "load.design_factor",
        intact_factor,
        gamma=calc.factors["load.partial_factor"],
        gamma_x=calc.factors["load.accident_factor"],
        psi=psi,
        k_test=calc.factors["load.test_factor"],
        phi_stop=phi_stop,
    )
