"""The fixings of a sheet guard that a flying piece strikes."""

from __future__ import annotations

from math import pi, sqrt

from hoistwright.calc import rule
from hoistwright.calc.units import Force, Length, Mass, Speed, Stiffness, Stress
from hoistwright.checks import sources


@rule("c", source=sources.ELASTICITY)
def flange_stiffness(*, E: Stress, t: Length, a: Length, d: Length) -> Stiffness:
    """Stiffness of a flange that reaches a from a screw's head d, spreading at 45° each way"""
    return E * (d + 2 * a) * t**3 / (4 * a**3)


@rule("F", source=sources.OWN)
def rebound_force(*, m: Mass, v: Speed, c: Stiffness, M: Mass) -> Force:
    """Peak force in a spring that holds a mass M, off which a piece m rebounds with no loss"""
    return 2 * m * v / (m + M) * sqrt(c * M)


@rule("τ", source=sources.STATICS)
def punching_stress(*, F: Force, d: Length, t: Length) -> Stress:
    """Shear in a sheet round a screw's head"""
    return F / (pi * d * t)
