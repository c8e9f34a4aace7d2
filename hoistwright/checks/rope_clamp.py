"""Clamps that hold a rope's end on the drum, behind its dead turns."""

from __future__ import annotations

from dataclasses import dataclass
from math import exp, pi
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Angle, Area, Force, Length, Modulus, Moment, Ratio, Stress
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import BoltClass, Fastener
from hoistwright.catalog.series import round_up
from hoistwright.checks import sources
from hoistwright.checks.axle import round_area, round_modulus
from hoistwright.checks.bolt import yield_strength
from hoistwright.checks.plate import strip_stress
from hoistwright.checks.rope import WireRope
from hoistwright.checks.statics import (
    mm,
)
from hoistwright.checks.steel import STRUCTURAL, check_yield, strengths

CLAMP_ARC_DEG = 240.0  # of the first turn, over which the clamps are spread
MIN_SCREW_SAFETY = given("clamp.safety_min", 2.5)


@dataclass(frozen=True, kw_only=True)
class Clamps:
    """Bars that each rest on the rope and on a heel, with a screw between the two."""

    screw: Fastener
    count: int
    rope_mm: float

    @property
    def to_rope_mm(self) -> float:
        return round_up(0.55 * self.rope_mm + self.screw.d_mm / 2 + 1.5)

    @property
    def to_heel_mm(self) -> float:
        return 1.5 * self.screw.d_mm

    @property
    def span(self) -> Value:
        return mm("clamp.span", self.to_rope_mm + self.to_heel_mm).called("L")

    @property
    def width_mm(self) -> float:
        return 2.5 * self.screw.d_mm


class TightenedClamps(NamedTuple):
    clamps: Clamps
    preload: Value  # of each screw


@rule("k", source=sources.HANDBOOK)
def clamp_share(*, mu: Ratio, z: Ratio) -> Ratio:
    """Clamping force over rope force, behind z dead turns and with friction on both sides"""
    return exp(-2 * pi * mu * z) / (2 * mu)


@rule("n_min", source=sources.HANDBOOK)
def least_clamp_screws(
    *, F: Force, sigma: Stress, A: Area, mu: Ratio, h: Length, d_3: Length
) -> Ratio:
    """Screws for a clamping force, each also bent by friction on the lever h"""
    return F / sigma * (1.3 / A + 32 * mu * h / (pi * d_3**3))


@rule("l_min", source=sources.HANDBOOK)
def least_clamp_spacing(*, d: Length) -> Length:
    """Least distance between clamp screws"""
    return 5 * d


@rule("l", source=sources.STATICS)
def clamp_spacing(*, D: Length, alpha: Angle, n: Ratio) -> Length:
    """Distance between clamps that are spread over an arc"""
    return D * alpha / (2 * (n - 1))


@rule("F_2", source=sources.HANDBOOK)
def force_at_clamps(*, F: Force, mu: Ratio, z: Ratio) -> Force:
    """Rope force that is left behind z dead turns"""
    return F * exp(-2 * pi * mu * z)


@rule("l", source=sources.HANDBOOK)
def screw_lever(*, d: Length, s: Length) -> Length:
    """Lever from the rope's middle to the middle of the drum's wall"""
    return (d + s) / 2


@rule("σ", source=sources.HANDBOOK)
def screw_stress(*, F: Force, A: Area, M: Moment, W: Modulus, n: Ratio) -> Stress:
    """Stress in each of n screws that share a tension and a moment"""
    return (F / A + M / W) / n


def size_clamps(
    calc: Calc,
    catalog: Catalog,
    *,
    rope: WireRope,
    force: Value,
    dead_turns: Value,
    D: Value,
    grade: BoltClass,
) -> TightenedClamps:
    """`force` is the design rope force."""
    mu = calc.factors["clamp.friction"]
    k = calc.let("clamp.force_share", clamp_share, mu=mu, z=dead_turns)
    F_c = calc.let(
        "clamp.force", k * force, "F_c", "Force with which all clamps must press on the rope"
    )
    f_yb = yield_strength(grade)
    sigma = calc.let(
        "clamp.stress_allowed",
        f_yb / calc.factors["bolt.safety"],
        "σ_al",
        "Stress allowed in the clamp screws",
        source=sources.HANDBOOK,
    )
    arc = given("clamp.arc", CLAMP_ARC_DEG, "deg")
    preloads: dict[Clamps, Value] = {}

    def verify(calc: Calc, clamps: Clamps) -> None:
        screw, n = clamps.screw, given("clamp.count", clamps.count)
        span = clamps.span
        heel = mm("clamp.heel_lever", clamps.to_heel_mm)
        F_s = calc.let(
            "clamp.screw_force",
            F_c * span / heel,
            "F_s",
            "Force in all clamp screws, as each bar levers about its heel",
        )
        n_min = calc.let(
            "clamp.count_min",
            least_clamp_screws,
            F=F_s,
            sigma=sigma,
            A=given("clamp.core_area", screw.core_area_mm2, "mm**2"),
            mu=mu,
            h=rope.d,
            d_3=mm("clamp.core_diameter", screw.d3_mm),
        )
        calc.check("clamp.screws", demand=n_min, capacity=n, source=sources.HANDBOOK)
        l_min = calc.let("clamp.spacing_min", least_clamp_spacing, d=mm("clamp.screw", screw.d_mm))
        l = calc.let("clamp.distance", clamp_spacing, D=D, alpha=arc, n=n)
        calc.check("clamp.spacing", demand=l_min, capacity=l, source=sources.HANDBOOK)
        preloads[clamps] = calc.let(
            "clamp.preload", F_s / n_min, "F_V", "Preload of each clamp screw"
        )

    pinned_count = calc.pinned("clamp.count")
    rows = [
        Clamps(screw=screw, count=int(count), rope_mm=rope.d_mm)
        for screw in calc.narrowed("clamp.thread", catalog.threads(5, 24))
        for count in ((pinned_count,) if pinned_count else (3, 4, 5, 6))
    ]
    clamps = calc.select(
        "clamp",
        rows,
        verify,
        sizes=lambda c: {
            "clamp.thread": c.screw.designation,
            "clamp.count": given("clamp.count", c.count),
        },
        label=lambda c: f"{c.count} × {c.screw.designation}",
    )
    return TightenedClamps(clamps, preloads[clamps])


def check_screw_bending(
    calc: Calc, screw: Fastener, grade: BoltClass, *, rope: WireRope, static: Value, design: Value
) -> None:
    """Check sized clamps, as if their screws alone held the static rope force that reaches them."""
    mu, z = calc.factors["clamp.friction"], calc.value("drum.turns_left")
    F_2 = calc.let("clamp.rope_force", force_at_clamps, F=static, mu=mu, z=z)
    lever = calc.let("clamp.screw_lever", screw_lever, d=rope.d, s=calc.value("drum.wall"))
    share = calc.let(
        "clamp.static_share",
        static / design,
        "r",
        "Static rope force as a share of the design force",
    )
    d_3 = mm("clamp.core_diameter", screw.d3_mm)
    F_s, n = calc.value("clamp.screw_force"), calc.value("clamp.count")
    F = calc.let("clamp.static_screw_force", share * F_s, "F", "Static force in all clamp screws")
    A = calc.let("clamp.screw_area", round_area, d=d_3)
    M = calc.let("clamp.screw_moment", F_2 * lever, "M", "Bending moment in all clamp screws")
    W = calc.let("clamp.screw_modulus", round_modulus, d=d_3)
    sigma = calc.let("clamp.screw_stress", screw_stress, F=F, A=A, M=M, W=W, n=n)
    f_yb = yield_strength(grade)
    S = calc.let("clamp.safety", f_yb / sigma, "S", "Safety of the clamp screws against yield")
    calc.check("clamp.bending", demand=MIN_SCREW_SAFETY, capacity=S, source=sources.HANDBOOK)


def size_clamp_bar(calc: Calc, catalog: Catalog, clamps: Clamps, preload: Value) -> float:
    """Select the bar's thickness. Each screw is tightened to all that it bears, which bends it."""
    span = clamps.span
    lever = mm("clamp.rope_lever", clamps.to_rope_mm)
    F = calc.let(
        "clamp.force_each", preload * (span - lever) / span, "R", "Force of one clamp on the rope"
    )
    M = calc.let("clamp.moment", F * lever, "M", "Bending moment in the clamp's bar at its screw")
    b = mm("clamp.net_width", clamps.width_mm - clamps.screw.hole_medium_mm)

    def verify(calc: Calc, t: Value) -> None:
        stress = calc.let("clamp.stress", strip_stress, M=M, b=b, t=t)
        check_yield(calc, "clamp.strength", stress, strengths(catalog, STRUCTURAL, 63))

    return calc.select_size("clamp.thickness", range(6, 41, 2), "mm", verify).shown
