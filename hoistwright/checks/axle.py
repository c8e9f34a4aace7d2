"""Axles that stand still, and the plates that carry them."""

from __future__ import annotations

from math import pi
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Area, Force, Length, Modulus, Moment, Ratio, Stress
from hoistwright.checks import sources
from hoistwright.checks.statics import (
    number,
    part_name,
)
from hoistwright.checks.steel import Strengths, check_ultimate

SHEAR_SHARE = given("axle.shear_share", 0.6)


class Forces(NamedTuple):
    """One force in service, hoisting factor included, and at its design value."""

    service: Value
    design: Value


class AxleBending(NamedTuple):
    """`stress_allowed` applies to the stress from the `moment` in service."""

    moment: Value
    design_moment: Value
    stress_allowed: Value


@rule("σ_p", source=sources.HANDBOOK)
def pulsating_strength(*, sigma_w: Stress, f_u: Stress) -> Stress:
    """Fatigue strength from zero to a peak, on Goodman's line"""
    return 2 * sigma_w * f_u / (sigma_w + f_u)


@rule("d_min", source=sources.ELASTICITY)
def least_axle_diameter(*, M: Moment, sigma: Stress) -> Length:
    """Least diameter of an axle in bending"""
    return (32 * M / (pi * sigma)) ** (1 / 3)


@rule("σ_b", source=sources.ELASTICITY)
def axle_stress(*, M: Moment, d: Length) -> Stress:
    """Bending stress in an axle"""
    return 32 * M / (pi * d**3)


@rule("p", source=sources.HANDBOOK)
def seat_pressure(*, F: Force, n: Ratio, d: Length, t: Length) -> Stress:
    """Pressure between an axle and the n plates that carry it"""
    return F / (n * d * t)


@rule("A", source=sources.ELASTICITY)
def round_area(*, d: Length) -> Area:
    """Area of a round bar"""
    return pi * d**2 / 4


@rule("W", source=sources.ELASTICITY)
def round_modulus(*, d: Length) -> Modulus:
    """Section modulus of a round bar"""
    return pi * d**3 / 32


def check_axle(
    calc: Calc, id: str, *, d: Value, forces: Forces, lever: Value, steel: Strengths
) -> AxleBending:
    """Check fatigue in service, whose safety factor covers notches, and yield at design load."""
    part, a = part_name(id), lever.called("a")
    sigma_p = calc.let(
        f"{id}.fatigue_strength", pulsating_strength, sigma_w=steel.sigma_w, f_u=steel.f_u
    )
    S = calc.factors["axle.safety"]
    allowed = calc.let(
        f"{id}.stress_allowed",
        sigma_p / S,
        "σ_al",
        f"Bending stress allowed in the {part}",
        source=sources.HANDBOOK,
    )
    M = calc.let(
        f"{id}.moment", forces.service * a, "M", f"Bending moment in the {part} in service"
    )
    calc.let(f"{id}.diameter_min", least_axle_diameter, M=M, sigma=allowed)
    sigma = calc.let(f"{id}.stress", axle_stress, M=M, d=d)
    calc.check(f"{id}.fatigue", demand=sigma, capacity=allowed, source=sources.HANDBOOK)
    M_d = calc.let(
        f"{id}.design_moment", forces.design * a, "M_d", f"Design bending moment in the {part}"
    )
    sigma_d = calc.let(f"{id}.design_stress", axle_stress, M=M_d, d=d)
    calc.check(f"{id}.strength", demand=sigma_d, capacity=steel.f_y, source=sources.OWN)
    return AxleBending(M, M_d, allowed)


def check_crane_axle(
    calc: Calc,
    id: str,
    *,
    d: Value,
    forces: Forces,
    lever: Value,
    steel: Strengths,
    tilting: Value | None = None,
) -> None:
    """Check an axle as `check_axle` does, and for shear and the crane's design strength.

    `tilting` is the design moment of a side force.
    """
    part = part_name(id)
    bending = check_axle(calc, id, d=d, forces=forces, lever=lever, steel=steel)
    A, W = calc.let(f"{id}.area", round_area, d=d), calc.let(f"{id}.modulus", round_modulus, d=d)
    tau = calc.let(
        f"{id}.shear_stress", forces.service / A, "τ", f"Mean shear stress in the {part} in service"
    )
    allowed = calc.let(
        f"{id}.shear_allowed",
        SHEAR_SHARE * bending.stress_allowed,
        "τ_al",
        f"Shear stress allowed in the {part}",
    )
    calc.check(f"{id}.shear", demand=tau, capacity=allowed, source=sources.HANDBOOK)
    M = bending.design_moment
    if tilting is not None:
        M = calc.let(
            f"{id}.worst_moment",
            M + tilting,
            "M_max",
            f"Design moment in the {part}, with that of the side force",
        )
    sigma = calc.let(
        f"{id}.bending_stress",
        M / W,
        "σ_b",
        f"Design bending stress in the {part}",
        source=sources.ELASTICITY,
    )
    check_ultimate(calc, f"{id}.bending", sigma, steel)


def check_seat(
    calc: Calc, id: str, *, forces: Forces, plates: int, d: Value, t: Value, steel: Strengths
) -> None:
    """Check wear in service, and crushing at the design load."""
    n, allowed = number(plates), calc.factors["axle.pressure_allowed"]
    p = calc.let(f"{id}.pressure", seat_pressure, F=forces.service, n=n, d=d, t=t)
    calc.check(f"{id}.wear", demand=p, capacity=allowed, source=sources.HANDBOOK)
    p_d = calc.let(f"{id}.design_pressure", seat_pressure, F=forces.design, n=n, d=d, t=t)
    calc.check(f"{id}.crushing", demand=p_d, capacity=steel.f_y, source=sources.OWN)
