"""Ropes that a sheave drives by friction: its grip, and what its grooves do to the ropes."""

from __future__ import annotations

from math import atan, cos, exp, log, pi, sin, sqrt

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import (
    Acceleration,
    Angle,
    Force,
    Length,
    Mass,
    Ratio,
    Speed,
    Stress,
)
from hoistwright.catalog.rows import TractionGroove
from hoistwright.checks import sources

LOADING_FRICTION = given("loading.friction", 0.1)
STALLED_FRICTION = given("stalled.friction", 0.2)
FRICTION_SPEED = given("braking.friction_speed", 10, "m/s")
UNIT_SPEED = given("1 m/s", 1, "m/s")
UNIT_PRESSURE = given("1 MPa", 1, "MPa")


@rule("α", source=sources.STATICS)
def deflected_wrap(*, e: Length, h: Length, D: Length, D_p: Length) -> Angle:
    """Wrap on a sheave whose falls hang e apart, one of them over a deflector h lower"""
    return (
        pi - atan((e - (D + D_p) / 2) / h) + atan((D - D_p) / 2 / sqrt(h**2 + (e - D) * (e - D_p)))
    )


@rule("R", source=sources.STATICS)
def sheave_load(*, F_1: Force, F_2: Force, alpha: Angle) -> Force:
    """Load on a sheave from the two falls of its ropes"""
    return sqrt(F_1**2 + F_2**2 - 2 * F_1 * F_2 * cos(alpha))


@rule("α_p", source=sources.STATICS)
def deflector_wrap(*, alpha: Angle) -> Angle:
    """Wrap on the deflector"""
    return abs(pi - alpha)


@rule("H", source=sources.STATICS)
def horizontal_pull(*, F: Force, alpha: Angle) -> Force:
    """Horizontal part of the pull between a sheave and its deflector"""
    return F * abs(sin(alpha))


@rule("μ", source=sources.LIFT_RULES)
def sliding_friction(*, mu: Ratio, v: Speed, v_0: Speed) -> Ratio:
    """Friction in an emergency stop, which falls with the ropes' speed"""
    return mu / (1 + v / v_0)


@rule("f", source=sources.LIFT_RULES)
def vee_friction(*, mu: Ratio, gamma: Angle) -> Ratio:
    """Friction in a hardened V groove"""
    return mu / sin(gamma / 2)


@rule("f", source=sources.LIFT_RULES)
def undercut_friction(*, mu: Ratio, gamma: Angle, beta: Angle) -> Ratio:
    """Friction in a round groove that is undercut"""
    return 4 * mu * (cos(gamma / 2) - sin(beta / 2)) / (pi - beta - gamma - sin(beta) + sin(gamma))


@rule("e^fα", source=sources.LIFT_RULES)
def grip(*, f: Ratio, alpha: Angle) -> Ratio:
    """Ratio of the two falls' forces at which the ropes slip"""
    return exp(f * alpha)


@rule("α_r", source=sources.LIFT_HANDBOOK)
def used_wrap(*, F_1: Force, F_2: Force, f: Ratio) -> Angle:
    """Wrap that two forces need"""
    return abs(log(F_1 / F_2)) / f


@rule("S", source=sources.LIFT_HANDBOOK)
def rim_force_safety(*, f: Ratio, alpha: Angle, alpha_r: Angle) -> Ratio:
    """Rim force that the sheave can give, over that needed"""
    return (exp(f * alpha) - 1) / max(exp(f * alpha_r) - 1, 1e-6)


@rule("T_1/T_2", source=sources.LIFT_RULES)
def stopping_ratio(
    *, g: Acceleration, m_1: Mass, m_2: Mass, a: Acceleration, m_p1: Mass, m_p2: Mass
) -> Ratio:
    """Ratio of the forces as a sinking m_1 and a rising m_2 stop, each with its deflector's mass"""
    return (m_1 * (g + a) + m_p1 * a) / (m_2 * (g - a) - m_p2 * a)


@rule("a_max", source=sources.LIFT_HANDBOOK)
def slip_deceleration(*, g: Acceleration, m_2: Mass, m_1: Mass, k: Ratio) -> Acceleration:
    """Deceleration at which the ropes slip, with a grip k, as m_1 sinks"""
    return g * (m_2 * k - m_1) / (m_2 * k + m_1)


@rule("F", source=sources.STATICS)
def slipping_force(*, F: Force, k: Ratio) -> Force:
    """Greatest rim force before the ropes slip, with a grip k and F in the tighter fall"""
    return F * (1 - 1 / k)


@rule("N_equiv", source=sources.LIFT_RULES)
def equivalent_sheaves(*, N_t: Ratio, D: Length, D_p: Length) -> Ratio:
    """Plain sheaves that tire a rope as its groove and one deflector do, with no reverse bend"""
    return N_t + (D / D_p) ** 4


@rule("S_f", source=sources.LIFT_RULES)
def least_rope_safety(*, D: Length, d: Length, N: Ratio, S_0: Ratio) -> Ratio:
    """Safety that a lift's ropes need for their bends, and never less than S_0"""
    return max(
        S_0, 10 ** (2.6834 - log(695.85e6 * N / (D / d) ** 8.567) / log(77.09 * (D / d) ** -2.894))
    )


@rule("p", source=sources.GROOVE_PRESSURE)
def vee_pressure(*, F: Force, n: Ratio, d: Length, D: Length, gamma: Angle) -> Stress:
    """Pressure of the ropes in V grooves"""
    return F / (n * d * D) * 4.5 / sin(gamma / 2)


@rule("p", source=sources.GROOVE_PRESSURE)
def undercut_pressure(*, F: Force, n: Ratio, d: Length, D: Length, beta: Angle) -> Stress:
    """Pressure of the ropes in undercut grooves"""
    return F / (n * d * D) * 8 * cos(beta / 2) / (pi - beta - sin(beta))


@rule("p_al", source=sources.GROOVE_PRESSURE)
def allowed_groove_pressure(*, p_1: Stress, v: Speed, v_1: Speed) -> Stress:
    """Pressure allowed in the grooves, at a rope speed v"""
    return p_1 * (12.5 + 4 * v / v_1) / (1 + v / v_1)


@rule("σ", source=sources.OWN)
def rim_stress(*, F: Force, D: Length, b: Length, t: Length) -> Stress:
    """Stress in a rim b wide that overhangs its web, from bending and the ropes' squeeze"""
    return 1.5 * F * b / (D * t**2) + F / (b * t)


def groove_friction(calc: Calc, id: str, groove: TractionGroove, mu: Value) -> Value:
    gamma = given("sheave.groove_angle", groove.angle_deg, "deg")
    if groove.undercut_deg is None:
        return calc.let(id, vee_friction, mu=mu, gamma=gamma)
    beta = given("sheave.undercut_angle", groove.undercut_deg, "deg")
    return calc.let(id, undercut_friction, mu=mu, gamma=gamma, beta=beta)


def check_groove_pressure(
    calc: Calc, groove: TractionGroove, *, F: Value, n: Value, d: Value, D: Value, v: Value
) -> None:
    """`F` is the weight on all ropes, with the full car at its lowest."""
    if groove.undercut_deg is None:
        gamma = given("sheave.groove_angle", groove.angle_deg, "deg")
        p = calc.let("groove.pressure", vee_pressure, F=F, n=n, d=d, D=D, gamma=gamma)
    else:
        beta = given("sheave.undercut_angle", groove.undercut_deg, "deg")
        p = calc.let("groove.pressure", undercut_pressure, F=F, n=n, d=d, D=D, beta=beta)
    allowed = calc.let(
        "groove.pressure_allowed", allowed_groove_pressure, p_1=UNIT_PRESSURE, v=v, v_1=UNIT_SPEED
    )
    calc.check("groove.pressure", demand=p, capacity=allowed, source=sources.GROOVE_PRESSURE)
