"""Steel: its strengths, and the static and fatigue checks of welded parts."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Ratio, Stress
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import Steel
from hoistwright.catalog.series import bar_to_turn, plate_to_face
from hoistwright.checks import sources
from hoistwright.checks.statics import WHOLE

STRUCTURAL = "S355"
MACHINED = "C45"

# Detail categories: the stress range in MPa that a detail bears two million times.
ROLLED_WEB = 160
PLAIN_PLATE = 125
WELDED_MEMBER = 71
LONG_ATTACHMENT = 56
COVER_PLATE = 50
THREAD = 50
FILLET_ACROSS = 36
FILLET_ALONG = 80


class Strengths(NamedTuple):
    f_y: Value
    f_u: Value
    sigma_w: Value
    E: Value


class FatigueLoad(NamedTuple):
    """Each of `cycles` cycles ranges over `share` of the design stress."""

    share: Value
    cycles: Value


def strengths(catalog: Catalog, grade: str, size_mm: float) -> Strengths:
    return _strengths(catalog.steel(grade, size_mm))


def turned_strengths(catalog: Catalog, grade: str, largest_mm: float) -> Strengths:
    """A part is only as strong as the bar that its largest diameter is turned from."""
    return strengths(catalog, grade, bar_to_turn(largest_mm))


def faced_strengths(catalog: Catalog, thickness_mm: float) -> Strengths:
    """A part is only as strong as the thicker plate that it is machined from."""
    return strengths(catalog, STRUCTURAL, plate_to_face(thickness_mm))


@cache
def _strengths(row: Steel) -> Strengths:
    doubt = row.doubt(f"strength of {row.material} up to {row.size_to_mm:g} mm")
    name = row.material
    return Strengths(
        given(f"{name}.yield", row.yield_mpa, "MPa", unconfirmed=doubt).called("f_y"),
        given(f"{name}.tensile", row.tensile_mpa, "MPa", unconfirmed=doubt).called("f_u"),
        given(f"{name}.fatigue", row.fatigue_bending_mpa, "MPa", unconfirmed=doubt).called("σ_w"),
        given(f"{name}.modulus", row.e_mpa, "MPa").called("E"),
    )


@rule("Δσ", source=sources.FATIGUE)
def stress_range(*, r: Ratio, sigma_d: Stress) -> Stress:
    """Stress range of one cycle in service"""
    return r * sigma_d


@rule("Δσ_Rd", source=sources.FATIGUE)
def allowed_stress_range(*, sigma_C: Stress, N: Ratio, gamma_Mf: Ratio) -> Stress:
    """Stress range that a detail bears N times; from five million on it no longer falls"""
    return sigma_C * (2e6 / min(N, 5e6)) ** (1 / 3) / gamma_Mf


@rule("f_d", source=sources.CRANE_STEEL)
def design_strength(*, f_y: Stress, gamma_M: Ratio, k: Ratio) -> Stress:
    """Design strength, with a further safety k"""
    return f_y / (gamma_M * k)


def check_nominal(calc: Calc, id: str, stress: Value, steel: Strengths) -> None:
    """A crane's nominal stress in service keeps the further safety."""
    _check_design_strength(calc, id, stress, steel, calc.factors["steel.safety"])


def check_ultimate(calc: Calc, id: str, stress: Value, steel: Strengths) -> None:
    """A crane's stress that includes local bending, buckling or an accident needs none."""
    _check_design_strength(calc, id, stress, steel, WHOLE)


def _check_design_strength(calc: Calc, id: str, stress: Value, steel: Strengths, k: Value) -> None:
    gamma_M = calc.factors["gamma.material"]
    f_d = calc.let(f"{id}_allowed", design_strength, f_y=steel.f_y, gamma_M=gamma_M, k=k)
    calc.check(id, demand=stress, capacity=f_d, source=sources.CRANE_STEEL)


def check_fatigue(
    calc: Calc, id: str, stress: Value, fatigue_load: FatigueLoad, category: float
) -> None:
    """`stress` is under the design load."""
    sigma_C = given(f"{id}.detail_category", category, "MPa")
    gamma_Mf = calc.factors["steel.fatigue_factor"]
    demand = calc.let(f"{id}.stress_range", stress_range, r=fatigue_load.share, sigma_d=stress)
    capacity = calc.let(
        f"{id}.stress_range_allowed",
        allowed_stress_range,
        sigma_C=sigma_C,
        N=fatigue_load.cycles,
        gamma_Mf=gamma_Mf,
    )
    calc.check(f"{id}.fatigue", demand=demand, capacity=capacity, source=sources.FATIGUE)


@rule("Δτ_Rd", source=sources.FATIGUE)
def allowed_shear_range(*, tau_C: Stress, N: Ratio, gamma_Mf: Ratio) -> Stress:
    """Range of shear that a detail bears N times"""
    return tau_C * (2e6 / N) ** (1 / 5) / gamma_Mf


def check_shear_fatigue(calc: Calc, id: str, stress: Value, fatigue_load: FatigueLoad) -> None:
    """Check the shear in a rolled web or a bolt. `stress` is under the design load."""
    tau_C, gamma_Mf = (
        given(f"{id}.detail_category", 100, "MPa"),
        calc.factors["steel.fatigue_factor"],
    )
    demand = calc.let(f"{id}.stress_range", stress_range, r=fatigue_load.share, sigma_d=stress)
    capacity = calc.let(
        f"{id}.stress_range_allowed",
        allowed_shear_range,
        tau_C=tau_C,
        N=fatigue_load.cycles,
        gamma_Mf=gamma_Mf,
    )
    calc.check(f"{id}.fatigue", demand=demand, capacity=capacity, source=sources.FATIGUE)


def check_yield(calc: Calc, id: str, stress: Value, steel: Strengths) -> None:
    """The design stress stays elastic."""
    calc.check(id, demand=stress, capacity=steel.f_y, source=sources.MEMBERS)
