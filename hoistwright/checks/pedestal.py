"""A vertical plate on a base, beneath a shaft whose force turns. A share k of it acts axially."""

from __future__ import annotations

from hoistwright.calc import rule
from hoistwright.calc.units import Force, Length, Ratio, Stress
from hoistwright.checks import sources


@rule("F_t", source=sources.STATICS)
def holding_down_force(*, F: Force, h: Length, b: Length) -> Force:
    """Pull on one of two fixings b apart, from a force h above them that points any way"""
    return F * (1 / 2 + h / b)


@rule("σ", source=sources.ELASTICITY)
def pedestal_stress(*, F: Force, h: Length, k: Ratio, b: Length, t: Length) -> Stress:
    """Stress at the foot of a plate b wide, pulled and bent both ways at once"""
    return F / (b * t) * (1 + 6 * h / b + 6 * k * h / t)


@rule("N", source=sources.STATICS)
def pedestal_seam_force(*, F: Force, k: Ratio, h: Length, t: Length) -> Force:
    """Pull on both seams that strains them as much as the force and its axial moment strain one"""
    return F * (1 + 2 * k * h / t)


@rule("F_V,min", source=sources.OWN)
def least_clamping_force(
    *, F_t: Force, k: Ratio, F_d: Force, h: Length, l: Length, F: Force, mu: Ratio
) -> Force:
    """Preload of each of two screws l apart, so that a base never lifts, nor slips in service"""
    return F_t + k * F_d * h / l + F / (2 * mu)
