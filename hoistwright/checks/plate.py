"""Plates under a wheel, in shear, beside an anchor and round a pin."""

from __future__ import annotations

from math import log, pi, sqrt

from hoistwright.calc import rule
from hoistwright.calc.units import Force, Length, Moment, Stress
from hoistwright.checks import sources


@rule("σ", source=sources.ELASTICITY)
def patch_load_stress(*, F: Force, t: Length, b: Length, r: Length) -> Stress:
    """Stress in a long steel plate of span b, under a load on a circle of radius r"""
    return 3 * F / (2 * pi * t**2) * (1.3 * log(2 * b / (pi * r)) + 1)


@rule("δ", source=sources.ELASTICITY)
def patch_load_deflection(*, F: Force, t: Length, b: Length, E: Stress) -> Length:
    """Deflection of a long steel plate of span b under a point load"""
    return 0.185 * F * b**2 / (E * t**3)


@rule("τ_Rd", source=sources.ELASTICITY)
def panel_shear_strength(*, f_y: Stress, E: Stress, t: Length, b: Length) -> Stress:
    """Shear that a panel bears, between yield and elastic buckling over its shorter side b"""
    return 1 / sqrt(3 / f_y**2 + 1 / (4.83 * E * (t / b) ** 2) ** 2)


@rule("σ", source=sources.OWN)
def anchor_plate_stress(*, F: Force, t: Length) -> Stress:
    """Bending stress in a plate beside a bolt whose pull spreads at 45° to the nearest weld"""
    return 3 * F / t**2


@rule("σ", source=sources.ELASTICITY)
def strip_stress(*, M: Moment, b: Length, t: Length) -> Stress:
    """Stress in a strip that is bent the flat way"""
    return 6 * M / (b * t**2)


@rule("σ", source=sources.STATICS)
def tear_out_stress(*, F: Force, e: Length, t: Length) -> Stress:
    """Equivalent stress where a pin would shear out the ligament e before it"""
    return sqrt(3) * F / (2 * e * t)


@rule("σ", source=sources.ELASTICITY)
def trunnion_stress(*, M: Moment, d: Length, t: Length) -> Stress:
    """Bending stress in a disc at a journal that tilts it; a bound for any size of disc"""
    return 6 * M / (pi * d * t**2)
