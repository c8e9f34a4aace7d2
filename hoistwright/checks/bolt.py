"""Bolts in tension and shear, and in a friction joint."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Area, Force, Length, Moment, Ratio, Stress
from hoistwright.catalog.rows import BoltClass, Fastener
from hoistwright.checks import sources
from hoistwright.checks.statics import WHOLE
from hoistwright.checks.steel import THREAD, FatigueLoad, check_fatigue
from hoistwright.model.joint import BoltPattern

SCREW_CLASS = "8.8"
DUCTILE_CLASSES = ("4.6", "5.6", "8.8")
# A plain steel joint gives its screw 0.1 to 0.3; half allows for shims and a pull off centre.
LOAD_SHARE = given("bolt.load_share", 0.5)
PRELOAD_LEFT = given("bolt.preload_left", 0.7)  # after the wrench's scatter, and settling
ANCHOR_REFERENCE = given(
    "anchor.reference_stress", 1000, "MPa", unconfirmed="shear resistance of anchor rods on grout"
)


@rule("u", source=sources.JOINTS)
def bolt_usage(*, F_t: Force, F_v: Force, alpha: Ratio, f_ub: Stress, A_s: Area) -> Ratio:
    """Share of a bolt's resistance that tension and shear through its thread use"""
    return 1.25 / (f_ub * A_s) * max(F_t / 0.9, F_v / alpha + F_t / (1.4 * 0.9))


@rule("α_b", source=sources.JOINTS)
def anchor_shear_factor(*, f_yb: Stress, f_0: Stress) -> Ratio:
    """Share of its tensile strength that a rod bears in shear, as it bends through grout"""
    return 0.44 - 0.3 * f_yb / f_0


@rule("F_V", source=sources.HANDBOOK)
def preload(*, sigma: Stress, A: Area) -> Force:
    """Preload of one screw"""
    return sigma * A


@rule("F_b", source=sources.MACHINE_ELEMENTS)
def added_bolt_force(*, F: Force, Phi: Ratio, k: Ratio, F_V: Force) -> Force:
    """Rise of a tightened screw's force under a pull F, with its joint closed or gaping"""
    return max(Phi * F, F - k * F_V)


@rule("n_min", source=sources.HANDBOOK)
def least_friction_bolts(*, F: Force, D: Length, mu: Ratio, F_V: Force, D_b: Length) -> Ratio:
    """Screws on a circle D_b that pass the torque of a rope force by friction"""
    return F * D / (mu * F_V * D_b)


@rule("F_t", source=sources.STATICS)
def foot_tension(
    *, F: Force, L: Length, a: Length, T: Moment, F_h: Force, h: Length, b: Length
) -> Force:
    """Pull on one of four screws, from a rope a beyond pairs that lie L apart and overturning"""
    return F * (L + a) / (2 * L) + (T + F_h * h) / (2 * b)


@rule("F_t", source=sources.STATICS)
def overhung_foot_tension(*, M: Moment, b: Length, L: Length, a: Length) -> Force:
    """Pull on one of four screws b by L apart, if the overturning moment acts a beyond"""
    return M / b * (L + a) / L


@rule("F_v", source=sources.STATICS)
def overhung_foot_shear(*, F: Force, L: Length, a: Length) -> Force:
    """Shear on one of four screws, from a horizontal pull a beyond pairs that lie L apart"""
    return F * (L + a) / (2 * L)


@rule("L_b", source=sources.JOINTS)
def stretched_length(*, d: Length, t: Length, t_g: Length) -> Length:
    """Length over which an anchor rod stretches: in the concrete, the grout and the plate"""
    return 8 * d + t_g + t


@rule("L_min", source=sources.JOINTS)
def least_stretched_length(*, m: Length, A_s: Area, t: Length) -> Length:
    """Rod that stretches until the plate's edge lifts clear, if its pull spreads at 45° over m"""
    return 8.8 * m**3 * A_s / (2 * m * t**3)


def check_bolt(
    calc: Calc,
    id: str,
    size: Fastener,
    grade: BoltClass,
    *,
    tension: Value,
    shear: Value,
    on_grout: bool = False,
) -> None:
    """The forces are design forces on one bolt. A rod `on_grout` has no help from friction."""
    f_ub = given(f"{grade.property_class}.tensile", grade.tensile_mpa, "MPa")
    alpha = shear_factor(grade)
    if on_grout:
        f_yb = yield_strength(grade)
        alpha = calc.let(f"{id}.shear_factor", anchor_shear_factor, f_yb=f_yb, f_0=ANCHOR_REFERENCE)
    usage = calc.let(
        f"{id}.usage",
        bolt_usage,
        F_t=tension,
        F_v=shear,
        alpha=alpha,
        f_ub=f_ub,
        A_s=stress_area(size),
    )
    calc.check(f"{id}.strength", demand=usage, capacity=WHOLE, source=sources.JOINTS)


def size_bolt(
    calc: Calc,
    id: str,
    sizes: Sequence[Fastener],
    grade: BoltClass,
    *,
    tension: Value,
    shear: Value,
    on_grout: bool = False,
) -> Fastener:
    def verify(calc: Calc, size: Fastener) -> None:
        check_bolt(calc, id, size, grade, tension=tension, shear=shear, on_grout=on_grout)

    return calc.select_named(f"{id}.thread", sizes, verify)


check_anchor = partial(check_bolt, on_grout=True)
size_anchor = partial(size_bolt, on_grout=True)


def check_anchor_fatigue(
    calc: Calc, size: Fastener, tension: Value, fatigue_load: FatigueLoad
) -> None:
    """No preload lasts on grout, so every lift strains the rod. A thick one bears less."""
    sigma = calc.let(
        "anchor.stress",
        tension / stress_area(size),
        "σ",
        "Tensile stress in the anchor rod's thread",
    )
    check_fatigue(calc, "anchor", sigma, fatigue_load, thread_category(size))


def check_screw_fatigue(
    calc: Calc, id: str, size: Fastener, grade: BoltClass, tension: Value, fatigue_load: FatigueLoad
) -> None:
    """Check a screw that is tightened as its sheet says. `fatigue_load` is of its `tension`."""
    F = calc.let(
        f"{id}.pull_in_service",
        fatigue_load.share.called("r") * tension,
        "F",
        "Range of the pull on the worst screw in service",
    )
    rise = force_range(calc, id, size, grade, F)
    sigma = calc.let(
        f"{id}.stress", rise / stress_area(size), "σ", "Rise of stress in the screw's thread"
    )
    check_fatigue(calc, id, sigma, fatigue_load._replace(share=WHOLE), thread_category(size))


def force_range(calc: Calc, id: str, size: Fastener, grade: BoltClass, F: Value) -> Value:
    """Return what a pull on the joint adds to a screw that has the usual preload."""
    usual = BoltPattern(size=size, grade=grade, points_mm=()).tightened_n
    F_V = given(f"{size.designation}.preload", usual, "N")
    return calc.let(
        f"{id}.force_range", added_bolt_force, F=F, Phi=LOAD_SHARE, k=PRELOAD_LEFT, F_V=F_V
    )


def thread_category(size: Fastener) -> float:
    return float(THREAD * min(1, (30 / size.d_mm) ** 0.25))


def check_no_prying(
    calc: Calc, id: str, rod: Fastener, *, t: Value, lever: Value, grout: Value
) -> None:
    """A plate so stiff that its edge can't bear on the grout adds nothing to the rod's pull."""
    d = given(f"{rod.designation}.diameter", rod.d_mm, "mm")
    length = calc.let(f"{id}.rod_length", stretched_length, d=d, t=t, t_g=grout)
    least = calc.let(
        f"{id}.rod_length_min", least_stretched_length, m=lever, A_s=stress_area(rod), t=t
    )
    calc.check(f"{id}.prying", demand=least, capacity=length, source=sources.JOINTS)


def shear_factor(grade: BoltClass) -> Value:
    """Return the share of its tensile strength that a bolt bears in shear through its thread."""
    name = grade.property_class
    return given(f"{name}.shear_factor", 0.6 if name in DUCTILE_CLASSES else 0.5)


def yield_strength(grade: BoltClass) -> Value:
    return given(f"{grade.property_class}.yield", grade.yield_mpa, "MPa").called("f_yb")


def stress_area(size: Fastener) -> Value:
    return given(f"{size.designation}.stress_area", size.stress_area_mm2, "mm**2").called("A_s")
