"""Bolts whose tension and shear both come and go. No friction is counted on to take the shear."""

from __future__ import annotations

from collections.abc import Sequence

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Area, Force, Ratio, Stress
from hoistwright.catalog.rows import BoltClass, Fastener
from hoistwright.checks import sources
from hoistwright.checks.bolt import (
    check_bolt,
    force_range,
    stress_area,
    thread_category,
)
from hoistwright.checks.statics import WHOLE, part_name
from hoistwright.checks.steel import FatigueLoad, allowed_shear_range, allowed_stress_range

IN_SHEAR = given("bolt.shear_detail_category", 100, "MPa")


@rule("D", source=sources.FATIGUE)
def bolt_damage(*, F_t: Force, F_v: Force, A_s: Area, sigma: Stress, tau: Stress) -> Ratio:
    """Damage from ranges of tension and shear, of which a thread bears σ or τ alone"""
    return (F_t / (A_s * sigma)) ** 3 + (F_v / (A_s * tau)) ** 5


def check_bolt_fatigue(
    calc: Calc,
    id: str,
    size: Fastener,
    grade: BoltClass,
    *,
    tension: Value,
    shear: Value,
    cycles: Value,
    on_grout: bool = False,
) -> None:
    """The forces are ranges in service on one bolt. No preload lasts on grout."""
    if not on_grout:
        tension = force_range(calc, id, size, grade, tension)
    gamma = calc.factors["steel.fatigue_factor"]
    sigma = calc.let(
        f"{id}.stress_range_allowed",
        allowed_stress_range,
        sigma_C=given("bolt.detail_category", thread_category(size), "MPa"),
        N=cycles,
        gamma_Mf=gamma,
    )
    tau = calc.let(
        f"{id}.shear_range_allowed", allowed_shear_range, tau_C=IN_SHEAR, N=cycles, gamma_Mf=gamma
    )
    damage = calc.let(
        f"{id}.damage",
        bolt_damage,
        F_t=tension,
        F_v=shear,
        A_s=stress_area(size),
        sigma=sigma,
        tau=tau,
    )
    calc.check(f"{id}.fatigue", demand=damage, capacity=WHOLE, source=sources.FATIGUE)


def check_cycled_bolt(
    calc: Calc,
    id: str,
    size: Fastener,
    grade: BoltClass,
    *,
    tension: Value,
    shear: Value,
    fatigue_load: FatigueLoad,
    on_grout: bool = False,
) -> None:
    """Check strength under the design forces, and fatigue under their share."""
    check_bolt(calc, id, size, grade, tension=tension, shear=shear, on_grout=on_grout)
    r, part = fatigue_load.share, part_name(id)
    F_t = calc.let(f"{id}.tension_range", r * tension, "ΔF_t", f"Range of the pull on the {part}")
    F_v = calc.let(f"{id}.shear_range", r * shear, "ΔF_v", f"Range of the shear on the {part}")
    check_bolt_fatigue(
        calc, id, size, grade, tension=F_t, shear=F_v, cycles=fatigue_load.cycles, on_grout=on_grout
    )


def size_cycled_bolt(
    calc: Calc,
    id: str,
    sizes: Sequence[Fastener],
    grade: BoltClass,
    *,
    tension: Value,
    shear: Value,
    fatigue_load: FatigueLoad,
    on_grout: bool = False,
) -> Fastener:
    def verify(calc: Calc, size: Fastener) -> None:
        check_cycled_bolt(
            calc,
            id,
            size,
            grade,
            tension=tension,
            shear=shear,
            fatigue_load=fatigue_load,
            on_grout=on_grout,
        )

    return calc.select_named(f"{id}.thread", sizes, verify)
