"""Rolling bearings: life and static safety."""

from __future__ import annotations

from math import pi
from typing import NamedTuple

from hoistwright.calc import Calc, NoRow, Value, given, rule
from hoistwright.calc.units import Force, Length, Life, Ratio, Rotation, Speed
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import Bearing, PillowUnit
from hoistwright.checks import sources
from hoistwright.checks.axle import Forces
from hoistwright.checks.loads import revolutions

BALL_EXPONENT = given("bearing.life_exponent", 3)
ROLLER_EXPONENT = given("bearing.life_exponent", 10 / 3)
# The greatest in series 222 and 232, for life and for standing still.
_DOUBT = "thrust factors of spherical roller bearings"
THRUST_FACTORS = (
    given("bearing.thrust_factor", 4.6, unconfirmed=_DOUBT),
    given("bearing.static_thrust_factor", 3.2, unconfirmed=_DOUBT),
)
# It holds for series 32 up to a thrust of 0.8 times the radial load, and covers the static factor.
BALL_THRUST_FACTOR = given(
    "ball_bearing.thrust_factor", 0.78, unconfirmed="thrust factor of angular contact bearings"
)


class LoadRatings(NamedTuple):
    dynamic: Value
    static: Value


@rule("P", source=sources.BEARING_LIFE)
def equivalent_load(*, F_r: Force, Y: Ratio, F_a: Force) -> Force:
    """Radial load that does as much harm as a radial and an axial one"""
    return F_r + Y * F_a


@rule("C_min", source=sources.BEARING_LIFE)
def least_dynamic_rating(*, P: Force, n: Rotation, L_h: Life, p: Ratio) -> Force:
    """Dynamic load rating needed for a life in hours"""
    return P * (n * L_h / (2 * pi * 1e6)) ** (1 / p)


@rule("L_10", source=sources.BEARING_LIFE)
def rating_life(*, C: Force, P: Force, p: Ratio) -> Ratio:
    """Revolutions that nine bearings in ten reach"""
    return 1e6 * (C / P) ** p


@rule("C_0min", source=sources.BEARING_STATIC)
def least_static_rating(*, s_0: Ratio, P: Force, s_x: Ratio, P_d: Force) -> Force:
    """Static load rating needed in service, and at the design load, which may dent it"""
    return max(s_0 * P, s_x * P_d)


@rule("v", source=sources.OWN)
def pitch_speed(*, n: Rotation, d: Length, D: Length) -> Speed:
    """Speed of the shaft at a bearing's mean diameter"""
    return n * (d + D) / 4


def sealed_bearings(catalog: Catalog, least_bore_mm: float) -> list[Bearing]:
    """Return double-row angular contact bearings: one alone keeps a wheel from tilting."""
    rows = [b for b in catalog.bearings if b.series == "32" and b.bore_mm >= least_bore_mm]
    if not rows:
        raise NoRow("a bearing of series 32")
    return rows


def spherical_bearings(catalog: Catalog) -> list[Bearing]:
    """Spherical roller bearings let a shaft tilt. The wider series follows the narrow one."""
    narrow = [b for b in catalog.bearings if b.series == "222"]
    strongest_kn = narrow[-1].c0_kn if narrow else 0
    return [
        *narrow,
        *(b for b in catalog.bearings if b.series == "232" and b.c0_kn > strongest_kn),
    ]


def check_bearing(
    calc: Calc, id: str, bearing: Bearing | PillowUnit, *, forces: Forces, speed: Value, life: Value
) -> LoadRatings:
    C = calc.take(f"{id}.dynamic_rating", bearing.c_kn, "kN")
    C_min = calc.let(
        f"{id}.rating_min",
        least_dynamic_rating,
        P=forces.service,
        n=speed,
        L_h=life,
        p=ROLLER_EXPONENT if "roller" in getattr(bearing, "type", "") else BALL_EXPONENT,
    )
    calc.check(f"{id}.life", demand=C_min, capacity=C, source=sources.BEARING_LIFE)
    C_0 = calc.take(f"{id}.static_rating", bearing.c0_kn, "kN")
    C_0min = calc.let(
        f"{id}.static_rating_min",
        least_static_rating,
        s_0=calc.factors["bearing.static_safety"],
        P=forces.service,
        s_x=calc.factors["bearing.accident_safety"],
        P_d=forces.design,
    )
    calc.check(f"{id}.static", demand=C_0min, capacity=C_0, source=sources.BEARING_STATIC)
    return LoadRatings(C, C_0)


def check_guiding_bearing(
    calc: Calc,
    id: str,
    bearing: Bearing,
    *,
    forces: Forces,
    thrust: Forces,
    speed: Value,
    life: Value,
) -> LoadRatings:
    """Check a ball bearing whose wheel or sheave is also pushed sideways."""
    Y = BALL_THRUST_FACTOR
    P = Forces(
        calc.let(f"{id}.load", equivalent_load, F_r=forces.service, Y=Y, F_a=thrust.service),
        calc.let(f"{id}.design_load", equivalent_load, F_r=forces.design, Y=Y, F_a=thrust.design),
    )
    ratings = check_bearing(calc, id, bearing, forces=P, speed=speed, life=life)
    calc.let(f"{id}.revolutions", revolutions, T=life, n=speed)
    calc.let(f"{id}.rating_life", rating_life, C=ratings.dynamic, P=P.service, p=BALL_EXPONENT)
    return ratings
