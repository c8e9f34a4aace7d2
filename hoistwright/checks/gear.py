"""Slow, open spur gears of steel, with a pinion of 18 teeth."""

from __future__ import annotations

from math import sqrt

from hoistwright.calc import rule
from hoistwright.calc.units import (
    Force,
    Length,
    Ratio,
    Stress,
)
from hoistwright.checks import sources

PINION_TEETH = 18
FACE_MODULES = 10
MODULES_MM = (3, 4, 5, 6, 8, 10, 12, 16, 20)


@rule("σ_F", source=sources.HANDBOOK)
def root_stress(*, K: Ratio, F: Force, b: Length, m: Length) -> Stress:
    """Stress at the root of a pinion's tooth, loaded alone at its tip"""
    return K * 2.91 * 1.53 * F / (b * m)


@rule("σ_H", source=sources.ELASTICITY)
def flank_pressure(*, K: Ratio, F: Force, b: Length, d_1: Length, d_2: Length, E: Stress) -> Stress:
    """Hertz's pressure at the pitch point of 20° teeth"""
    return 0.418 * sqrt(K * F * E / (b * 0.3214) * 2 * (1 / d_1 + 1 / d_2))
