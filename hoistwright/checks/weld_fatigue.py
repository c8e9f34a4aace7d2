"""Fatigue at a weld, where the normal stress and the shear along it each have their own curve."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Stress
from hoistwright.checks import sources
from hoistwright.checks.steel import (
    FatigueLoad,
    allowed_shear_range,
    allowed_stress_range,
    check_fatigue,
    stress_range,
)


class Stresses(NamedTuple):
    """The stress that acts across a weld's length, and the shear that acts along it."""

    across: Value
    along: Value


class Detail(NamedTuple):
    """The detail categories, in MPa, for stress across a weld and for shear along it."""

    across: float
    along: float


@rule("Δσ_eq", source=sources.FATIGUE)
def combined_range(*, sigma: Stress, tau: Stress, sigma_Rd: Stress, tau_Rd: Stress) -> Stress:
    """Range of normal stress that does the damage of a normal and a shear range together"""
    return sigma_Rd * ((sigma / sigma_Rd) ** 3 + (tau / tau_Rd) ** 5) ** (1 / 3)


def check_detail(
    calc: Calc, id: str, design: Stresses, fatigue_load: FatigueLoad, detail: Detail
) -> None:
    """Check the sum of the damage that the two stresses do."""
    if not design.along:
        check_fatigue(calc, id, design.across, fatigue_load, detail.across)
        return
    r, N, gamma_Mf = fatigue_load.share, fatigue_load.cycles, calc.factors["steel.fatigue_factor"]
    tau_C = given(f"{id}.shear_category", detail.along, "MPa")
    name = f"{id}.shear_range" if design.across else f"{id}.stress_range"
    demand = calc.let(name, stress_range, r=r, sigma_d=design.along)
    capacity = calc.let(f"{name}_allowed", allowed_shear_range, tau_C=tau_C, N=N, gamma_Mf=gamma_Mf)
    if design.across:
        sigma_C = given(f"{id}.detail_category", detail.across, "MPa")
        sigma = calc.let(f"{id}.normal_range", stress_range, r=r, sigma_d=design.across)
        sigma_Rd = calc.let(
            f"{id}.stress_range_allowed",
            allowed_stress_range,
            sigma_C=sigma_C,
            N=N,
            gamma_Mf=gamma_Mf,
        )
        demand = calc.let(
            f"{id}.stress_range",
            combined_range,
            sigma=sigma,
            tau=demand,
            sigma_Rd=sigma_Rd,
            tau_Rd=capacity,
        )
        capacity = sigma_Rd
    calc.check(f"{id}.fatigue", demand=demand, capacity=capacity, source=sources.FATIGUE)
