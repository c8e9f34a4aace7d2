"""Loads on a crane: its factors, the force under its trolley, and wind."""

from __future__ import annotations

from math import pi, sin

from hoistwright.calc import rule
from hoistwright.calc.units import (
    Acceleration,
    Angle,
    Area,
    AreaPerMass,
    Force,
    Inertia,
    Length,
    Mass,
    Moment,
    Ratio,
    Slowness,
    Speed,
    Stress,
)
from hoistwright.checks import sources


@rule("γ_h", source=sources.CRANE_LOADS)
def hoisting_factor(*, gamma_0: Ratio, k: Slowness, v: Speed) -> Ratio:
    """Dynamic factor of hoisting"""
    return gamma_0 + k * v


@rule("F_d", source=sources.CRANE_LOADS)
def factored_weight(
    *, Q: Mass, gamma_Q: Ratio, m: Mass, gamma_g: Ratio, g: Acceleration, gamma_d: Ratio
) -> Force:
    """Design weight of the load and of what moves with it"""
    return (Q * gamma_Q + m * gamma_g) * g * gamma_d


@rule("F_test", source=sources.OWN)
def proof_weight(*, Q: Mass, m: Mass, g: Acceleration, gamma_g: Ratio, gamma_h: Ratio) -> Force:
    """Design weight in the proof test, which lifts with half the usual dynamic excess"""
    return (Q + m) * g * gamma_g * (1 + gamma_h) / 2


@rule("F_d", source=sources.OWN)
def governing_weight(*, F_1: Force, F_2: Force, F_3: Force) -> Force:
    """Design weight in service, in the proof test or in an emergency stop"""
    return max(F_1, F_2, F_3)


@rule("A", source=sources.CRANE_LOADS)
def load_area(*, k: AreaPerMass, Q: Mass, A_0: Area) -> Area:
    """Area that a load shows to the wind"""
    return max(k * Q, A_0)


@rule("W", source=sources.CRANE_LOADS)
def wind_force(*, A: Area, q: Stress, c: Ratio) -> Force:
    """Force of the wind"""
    return A * q * c


@rule("H", source=sources.STATICS)
def horizontal_force(*, k: Ratio, F: Force, gamma_w: Ratio, W: Force) -> Force:
    """Horizontal design force on the load: inertia and side pull, and wind"""
    return k * F + gamma_w * W


@rule("J", source=sources.STATICS)
def slewing_inertia(*, J_0: Inertia, m: Mass, r: Length) -> Inertia:
    """Inertia of the jib and of a mass on it"""
    return J_0 + m * r**2


@rule("m_s", source=sources.STATICS)
def slewed_mass(*, m: Mass, M_g: Moment, g: Acceleration, a: Length) -> Mass:
    """Dead load that slews with every lift: the trolley, and the jib's weight taken to the hook"""
    return m + M_g / (g * a)


@rule("k", source=sources.STATICS)
def slewing_range(*, phi: Angle) -> Ratio:
    """Range of stress in a column over its peak, if each load slews through up to 180°"""
    return max(1.0, 2 * sin(min(phi, pi) / 2))
