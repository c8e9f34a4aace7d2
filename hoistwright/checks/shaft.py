"""Turning shafts and their keys."""

from __future__ import annotations

from math import pi, sqrt

from hoistwright.calc import Calc, Value, rule
from hoistwright.calc.units import Angle, Force, Length, Moment, Ratio, Stress
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import KeySize
from hoistwright.checks import sources
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import Strengths

LONGEST_KEY = 1.75  # times its shaft's diameter


@rule("σ_v", source=sources.HANDBOOK)
def shaft_stress(*, M: Moment, T: Moment, d: Length) -> Stress:
    """Equivalent stress in a solid shaft"""
    return 32 * sqrt(M**2 + 0.75 * T**2) / (pi * d**3)


@rule("d_min", source=sources.HANDBOOK)
def least_journal_diameter(*, F: Force, a: Length, sigma: Stress) -> Length:
    """Least diameter of a drum's journal"""
    return (32 * a * F / (pi * sigma)) ** (1 / 3)


@rule("p", source=sources.KEYS)
def key_pressure(*, T: Moment, d: Length, h: Length, t_1: Length, l: Length, b: Length) -> Stress:
    """Pressure on the flank of a round-ended key, in the hub; only 1.3 d of it bears"""
    return 2 * T / (d * (h - t_1) * min(l - b, 1.3 * d))


@rule("p_al", source=sources.KEYS)
def allowed_key_pressure(*, f_y: Stress, f_L: Ratio) -> Stress:
    """Pressure that the softest of key, shaft and hub bears, under a torque that is rare"""
    return 0.9 * f_y * f_L


@rule("φ", source=sources.ELASTICITY)
def twist_for_length(*, phi_1: Angle, l: Length, l_1: Length) -> Angle:
    """Twist allowed over a length, from that over a metre"""
    return phi_1 * l / l_1


def key_lengths_mm(catalog: Catalog, d_mm: float) -> list[float]:
    """Return a short key, a middling one, and the longest that bears along its whole length."""
    lengths = [row.length_mm for row in catalog.key_lengths]
    return sorted(
        {max(l for l in lengths if l <= share * d_mm) for share in (1.1, 1.4, LONGEST_KEY)}
    )


def check_key(
    calc: Calc, id: str, key: KeySize, *, torque: Value, d: Value, length: Value, hub: Strengths
) -> None:
    """`torque` is the design torque."""
    p = calc.let(
        f"{id}.flank_pressure",
        key_pressure,
        T=torque,
        d=d,
        h=mm(f"{id}.height", key.h_mm),
        t_1=mm(f"{id}.depth", key.t1_shaft_mm),
        l=length,
        b=mm(f"{id}.width", key.b_mm),
    )
    allowed = calc.let(
        f"{id}.pressure_allowed",
        allowed_key_pressure,
        f_y=hub.f_y,
        f_L=calc.factors["key.peak_factor"],
    )
    calc.check(f"{id}.pressure", demand=p, capacity=allowed, source=sources.KEYS)


def check_shaft_strength(
    calc: Calc, id: str, *, M: Value, T: Value, d_mm: float, key: KeySize | None, steel: Strengths
) -> None:
    """Check yield under the design loads, on the circle that fits beneath any keyway."""
    core = mm(f"{id}.core_diameter", d_mm - (key.t1_shaft_mm if key else 0))
    sigma = calc.let(f"{id}.design_stress", shaft_stress, M=M, T=T, d=core)
    calc.check(f"{id}.strength", demand=sigma, capacity=steel.f_y, source=sources.OWN)


def check_shaft_fatigue(
    calc: Calc, id: str, *, M: Value, T: Value, d: Value, steel: Strengths
) -> None:
    """Check the service stress as if fully reversed. The safety covers shoulder and keyway."""
    sigma = calc.let(f"{id}.stress", shaft_stress, M=M, T=T, d=d)
    S = calc.factors["shaft.safety"]
    allowed = calc.let(
        f"{id}.stress_allowed",
        steel.sigma_w / S,
        "σ_al",
        "Reversed stress allowed in the shaft, notches included",
        source=sources.HANDBOOK,
    )
    calc.check(f"{id}.fatigue", demand=sigma, capacity=allowed, source=sources.HANDBOOK)
