"""A circlip and its groove, under a force along the shaft or bore."""

from __future__ import annotations

from math import pi

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Force, Length, Stress
from hoistwright.catalog.rows import CirclipSize
from hoistwright.checks import sources
from hoistwright.checks.collars import face_pressure
from hoistwright.checks.statics import mm

SPRING_YIELD = given("circlip.yield", 1200, "MPa", unconfirmed="strength of a circlip's steel")


@rule("σ", source=sources.ELASTICITY)
def dishing_stress(*, F: Force, s: Length) -> Stress:
    """Stress in a flat ring s thick that is pushed half its width from where it is held"""
    return 3 * F / (2 * pi * s**2)


def check_circlip(calc: Calc, id: str, ring: CirclipSize, *, F: Value, f_y: Value) -> None:
    """`F` is a design force, and `f_y` the strength of the part that has the groove.

    The edge beyond a standard groove is so long that the groove's flank yields first.
    """
    inner_mm, outer_mm = sorted((ring.d_mm, ring.groove_d_mm))
    D, d = mm(f"{id}.flank_outside", outer_mm), mm(f"{id}.flank_inside", inner_mm)
    p = calc.let(f"{id}.pressure", face_pressure, F=F, D=D, d=d)
    calc.check(f"{id}.groove", demand=p, capacity=f_y, source=sources.MACHINE_ELEMENTS)
    sigma = calc.let(f"{id}.stress", dishing_stress, F=F, s=mm(f"{id}.thickness", ring.s_mm))
    calc.check(f"{id}.dishing", demand=sigma, capacity=SPRING_YIELD, source=sources.OWN)
