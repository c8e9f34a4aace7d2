"""Rope sheaves."""

from __future__ import annotations

from dataclasses import dataclass
from math import pi, sqrt

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Force, Length, Ratio, Stress
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import Bearing, SheaveGroove
from hoistwright.catalog.series import R20, preferred
from hoistwright.checks import sources
from hoistwright.checks.axle import Forces
from hoistwright.checks.bearing import BALL_THRUST_FACTOR, check_guiding_bearing, equivalent_load
from hoistwright.checks.rope import WireRope
from hoistwright.checks.statics import check_room, mm
from hoistwright.checks.steel import check_yield, faced_strengths

# The load on a sheave, over the force in its rope.
HALF_WRAP = given("2", 2)
QUARTER_WRAP = given("√2", sqrt(2))


@dataclass(frozen=True, kw_only=True)
class SheaveSize:
    """`diameter_mm` is on the rope's centre line."""

    diameter_mm: float
    rope_mm: float
    groove: SheaveGroove
    bearing: Bearing
    web_mm: float


def hub_diameter_mm(bearing: Bearing) -> float:
    """A wall of a tenth of the bearing's diameter keeps its seat round."""
    return bearing.outer_d_mm + 2 * max(8, round(bearing.outer_d_mm / 10))


@rule("D_a", source=sources.GROOVES)
def outside_diameter(*, D: Length, d: Length, h: Length) -> Length:
    """Diameter over the rim"""
    return D - d + 2 * h


@rule("σ", source=sources.OWN)
def sheave_web_stress(*, F: Force, k: Ratio, D: Length, d: Length, t: Length) -> Stress:
    """Stress in the web at a hub of diameter d, from the load and a side pull k·F at the rim"""
    return F / (d * t) + 3 * k * F * D / (pi * d * t**2)


@rule("σ", source=sources.OWN)
def flank_stress(*, P: Force, S: Force, D: Length, r: Length, t: Length) -> Stress:
    """Bending at the root of a groove's flank, t thick, from a side pull P on its edge

    A rope with the force S spreads each flank too, with half its pressure at the groove's radius r.
    """
    return (3.1 * P + 6 * S * r / D) / t**2


@rule("a", source=sources.STATICS)
def axle_lever(*, L: Length, k: Ratio, D: Length) -> Length:
    """Lever of one cheek's force on a span L, with the moment of a side pull k·F at the rim"""
    return L / 2 + k * D / 2


@rule("F_r", source=sources.STATICS)
def tilted_force(*, F: Force, k: Ratio, D: Length, d_m: Length, B: Length) -> Force:
    """Twice the load on a bearing's worse row, with k·F at the rim and a contact angle of 25°"""
    return F + k * F * D / (0.466 * d_m + B / 2)


@rule("F_r", source=sources.BEARING_LIFE)
def paired_rows_force(*, F: Force, F_r: Force) -> Force:
    """Even load that gives two rows at 25° the life that they have if one bears F_r / 2 of F

    The other row bears the rest, and the thrust that the first one's contact angle gives.
    """
    return F_r * ((1 + (0.41 * abs(2 * F / F_r - 1) + 0.87 * 0.68) ** (10 / 3)) / 2) ** 0.3


def check_tilted_bearing(
    calc: Calc,
    id: str,
    size: Bearing,
    *,
    forces: Forces,
    thrust: Forces,
    D: Value,
    speed: Value,
    life: Value,
    by_rows: bool = False,
) -> None:
    """The `thrust` acts on the diameter `D`, and so puts more of the load on one row of balls.

    The other row counts as loaded alike, unless the life is worked out `by_rows`.
    """
    d_m = mm(f"{id}.mean_diameter", (size.bore_mm + size.outer_d_mm) / 2)
    B = mm(f"{id}.width", size.width_mm)

    def tilted(case: str, F: Value, F_a: Value) -> Value:
        k = calc.let(
            f"{id}.side_share{case}",
            F_a / F,
            "k",
            "Side pull as a share of the bearing's radial load",
        )
        return calc.let(f"{id}.radial_force{case}", tilted_force, F=F, k=k, D=D, d_m=d_m, B=B)

    radial = Forces(
        tilted("_in_service", forces.service, thrust.service),
        tilted("", forces.design, thrust.design),
    )
    worse = radial.service
    if by_rows:
        even = calc.let(f"{id}.even_force", paired_rows_force, F=forces.service, F_r=worse)
        radial = radial._replace(service=even)
    C_0 = check_guiding_bearing(
        calc, id, size, forces=radial, thrust=thrust, speed=speed, life=life
    ).static
    if by_rows:
        Y, s_0 = BALL_THRUST_FACTOR, calc.factors["bearing.static_safety"]
        P = calc.let(f"{id}.row_load", equivalent_load, F_r=worse, Y=Y, F_a=thrust.service)
        needed = calc.let(
            f"{id}.row_rating_min",
            s_0 * P,
            "C_0min",
            "Static load rating that the worse row of balls needs",
        )
        calc.check(f"{id}.row_static", demand=needed, capacity=C_0, source=sources.BEARING_STATIC)


def size_sheave(
    calc: Calc,
    catalog: Catalog,
    id: str,
    *,
    rope: WireRope,
    least: Value,
    bearing: Bearing,
    hub_length_mm: float,
    load: Value,
    clears: Value | None = None,
    lasting: Value | None = None,
) -> SheaveSize:
    """`load` is the design load on its axle; `clears` is a least diameter that the layout asks.

    `lasting` is the load in service of a sheave whose rope always runs on askew. The web turns
    beneath that side pull, so its stress reverses.
    """
    groove, hub_mm = catalog.sheave_groove(rope.d_mm), hub_diameter_mm(bearing)
    steel = faced_strengths(catalog, max(hub_length_mm, groove.rim_width_mm))

    def verify_diameter(calc: Calc, D: Value) -> None:
        calc.check(f"{id}.bend", demand=least, capacity=D, source=sources.REEVING)
        check_room(calc, f"{id}.hub_room", needed_mm=hub_mm, available_mm=D.shown - rope.d_mm)
        if clears:
            calc.check(f"{id}.clearance", demand=clears, capacity=D, source=sources.FIT)
        h = mm(f"{id}.groove_depth", groove.depth_mm)
        calc.let(f"{id}.outside_diameter", outside_diameter, D=D, d=rope.d, h=h)

    D = calc.select_size(f"{id}.diameter", preferred(R20, 100, 1600), "mm", verify_diameter)

    def verify_web(calc: Calc, t: Value) -> None:
        k, d = calc.factors["sheave.side_share"], mm(f"{id}.hub_diameter", hub_mm)
        sigma = calc.let(f"{id}.web_stress", sheave_web_stress, F=load, k=k, D=D, d=d, t=t)
        check_yield(calc, f"{id}.web", sigma, steel)
        if lasting:
            swing = calc.let(
                f"{id}.web_amplitude", sheave_web_stress, F=lasting, k=k, D=D, d=d, t=t
            )
            S = calc.factors["axle.safety"]  # it covers the notch at the hub, as it does an axle's
            allowed = calc.let(
                f"{id}.web_amplitude_allowed",
                steel.sigma_w / S,
                "σ_al",
                "Reversed stress allowed in the sheave's web",
                source=sources.HANDBOOK,
            )
            calc.check(f"{id}.web_fatigue", demand=swing, capacity=allowed, source=sources.OWN)

    web = calc.select_size(f"{id}.web_thickness", range(6, 41, 2), "mm", verify_web)
    return SheaveSize(
        diameter_mm=D.shown, rope_mm=rope.d_mm, groove=groove, bearing=bearing, web_mm=web.shown
    )
