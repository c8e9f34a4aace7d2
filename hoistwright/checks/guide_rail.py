"""A lift's T rails, between their brackets. x runs across the blade, and y along it."""

from __future__ import annotations

from math import sqrt
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Area, Force, Length, Modulus, Moment, Ratio, SecondMoment, Stress
from hoistwright.catalog.rows import GuideRail
from hoistwright.checks import sources
from hoistwright.checks.statics import mm, number

TENSILE = given("rail.tensile", 370, "MPa")  # the softest steel that rails are made of
MODULUS = given("rail.modulus", 210_000, "MPa")
IN_USE = given("rail.safety", 2.25)
ON_SAFETY_GEAR = given("rail.gear_safety", 1.8)
MAX_SLENDER = given("rail.slenderness_allowed", 250)
# Up to a slenderness: a, b and c of the buckling factor for that steel
_BUCKLING = (
    (60, 0.0001292, 1.89, 1),
    (85, 0.00004627, 2.14, 1),
    (115, 0.00001711, 2.35, 1.04),
    (250, 0.00016887, 2, 0),
)


class RailForces(NamedTuple):
    """A guide shoe pushes across one rail's blade and on its tip, and a force runs down it."""

    x: Value
    y: Value
    down: Value


@rule("F", source=sources.LIFT_RULES)
def guide_force(*, k: Ratio, M: Moment, n: Ratio, h: Length) -> Force:
    """Force of a guide shoe, if n rails share the moment of what lies off centre"""
    return k * M / (n * h)


@rule("λ", source=sources.LIFT_RULES)
def rail_slenderness(*, l: Length, I: SecondMoment, A: Area) -> Ratio:
    """Slenderness between two brackets"""
    return l / sqrt(I / A)


@rule("ω", source=sources.LIFT_RULES)
def buckling_factor(*, a: Ratio, lam: Ratio, b: Ratio, c: Ratio) -> Ratio:
    """Factor on a rail's compression, for buckling"""
    return a * lam**b + c


@rule("σ_m", source=sources.LIFT_RULES)
def rail_bending(*, F_x: Force, F_y: Force, l: Length, W_x: Modulus, W_y: Modulus) -> Stress:
    """Bending stress with a shoe midway between two brackets"""
    return 3 * l / 16 * (F_x / W_y + F_y / W_x)


@rule("σ", source=sources.LIFT_RULES)
def rail_stress(*, sigma_m: Stress, F: Force, A: Area, omega: Ratio) -> Stress:
    """Stress in the rail, from bending with compression or from buckling with bending"""
    return max(sigma_m + F / A, omega * F / A + 0.9 * sigma_m)


@rule("σ_F", source=sources.LIFT_RULES)
def neck_stress(*, F_x: Force, c: Length) -> Stress:
    """Bending in the neck between blade and foot"""
    return 1.85 * F_x / c**2


@rule("δ", source=sources.LIFT_RULES)
def rail_deflection(
    *, F_x: Force, F_y: Force, l: Length, E: Stress, I_x: SecondMoment, I_y: SecondMoment
) -> Length:
    """The greater of a rail's two deflections"""
    return 0.7 * l**3 / (48 * E) * max(F_x / I_y, F_y / I_x)


@rule("F", source=sources.STATICS)
def clip_pull(*, M: Moment, b: Length, k: Ratio) -> Force:
    """Pull on a clip's screw from a moment on a foot b wide; its heel levers that up k times"""
    return k * M / b


def check_slenderness(calc: Calc, id: str, rail: GuideRail, l: Value) -> Value:
    """Return the buckling factor."""
    I = given(f"{rail.designation}.least_inertia", min(rail.ix_cm4, rail.iy_cm4), "cm**4")
    lam = calc.let(f"{id}.slenderness", rail_slenderness, l=l, I=I, A=_area(rail))
    calc.check(f"{id}.slenderness", demand=lam, capacity=MAX_SLENDER, source=sources.LIFT_RULES)
    _, a, b, c = next((row for row in _BUCKLING if lam <= row[0]), _BUCKLING[-1])
    return calc.let(
        f"{id}.buckling_factor", buckling_factor, a=number(a), lam=lam, b=number(b), c=number(c)
    )


def check_rail(
    calc: Calc,
    id: str,
    rail: GuideRail,
    forces: RailForces,
    *,
    l: Value,
    omega: Value,
    safety: Value,
    most_deflection: Value,
) -> None:
    """Both guide forces act at once, which is stricter than taking each in turn."""
    name, (F_x, F_y, F) = rail.designation, forces
    allowed = calc.let(
        f"{id}.stress_allowed",
        TENSILE / safety,
        "σ_al",
        "Stress allowed in the guide rail",
        source=sources.HANDBOOK,
    )
    sigma_m = calc.let(
        f"{id}.bending",
        rail_bending,
        F_x=F_x,
        F_y=F_y,
        l=l,
        W_x=given(f"{name}.modulus_x", rail.wx_cm3, "cm**3"),
        W_y=given(f"{name}.modulus_y", rail.wy_cm3, "cm**3"),
    )
    sigma = calc.let(f"{id}.stress", rail_stress, sigma_m=sigma_m, F=F, A=_area(rail), omega=omega)
    calc.check(f"{id}.strength", demand=sigma, capacity=allowed, source=sources.LIFT_RULES)
    neck = calc.let(f"{id}.neck_stress", neck_stress, F_x=F_x, c=mm(f"{name}.neck", rail.neck_t_mm))
    calc.check(f"{id}.neck", demand=neck, capacity=allowed, source=sources.LIFT_RULES)
    delta = calc.let(
        f"{id}.deflection",
        rail_deflection,
        F_x=F_x,
        F_y=F_y,
        l=l,
        E=MODULUS,
        I_x=given(f"{name}.inertia_x", rail.ix_cm4, "cm**4"),
        I_y=given(f"{name}.inertia_y", rail.iy_cm4, "cm**4"),
    )
    calc.check(f"{id}.stiffness", demand=delta, capacity=most_deflection, source=sources.LIFTS)


def _area(rail: GuideRail) -> Value:
    return given(f"{rail.designation}.area", rail.area_cm2, "cm**2")
