"""The wrap, the grooves and the compensation: the ropes must hold, and slip when they should."""

from __future__ import annotations

from math import floor, hypot
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given
from hoistwright.catalog.rows import TractionGroove
from hoistwright.checks import counterweighted as weighted
from hoistwright.checks import sources, traction
from hoistwright.checks.statics import check_room, total_mass
from hoistwright.machines.traction_lift.levers import Rates
from hoistwright.machines.traction_lift.parts import Grip, Roping
from hoistwright.machines.traction_lift.sizing.case import NO_MASS, ONE, Case, weight_of

DROPS_MM = range(400, 2050, 50)
RIM_GAP_MM = 40.0
CHAINS_FROM_M = 12.0  # over a shorter travel they would gain next to nothing
HARSH_GROOVE = 10.0  # equivalent sheaves; past this, chains are the better way to more grip


class Sides(NamedTuple):
    """What hangs on the sheave. The low side has the ropes, and the high side the chains."""

    ropes: Value
    full_low: Value
    weight_high: Value
    empty_high: Value
    weight_low: Value


def size_grip(calc: Calc, case: Case, roping: Roping, rates: Rates) -> Grip:
    drop = _size_drop(calc.about("deflector", "bed"), case, roping)
    ropes_kg_m = roping.count * roping.rope.mass_kg_m

    def sizes(row: tuple[TractionGroove, bool]) -> dict[str, Value | str]:
        return {"sheave.groove": row[0].designation, "compensation.mass": chains(row)}

    def chains(row: tuple[TractionGroove, bool]) -> Value:
        pinned = calc.pinned("compensation.mass")
        return given("compensation.mass", (pinned or floor(10 * ropes_kg_m) / 10) * row[1], "kg/m")

    def verify(calc: Calc, row: tuple[TractionGroove, bool]) -> None:
        q = chains(row)
        most = calc.take("compensation.mass_allowed", ropes_kg_m, "kg/m")
        calc.check("compensation.excess", demand=q, capacity=most, source=sources.OWN)
        H = case.duty("lift_height")
        sides = _sides(calc, case, calc.let("chain.mass", traction.hanging_mass, n=ONE, q=q, L=H))
        _check_loading(calc, case, row[0], sides)
        _check_braking(calc, case, row[0], sides, rates)
        _check_running(calc, case, row[0], sides, rates)
        _check_stalled(calc, row[0], sides)

    remedy = "Raise car_mass or factors.sheave.wrap_min, or lower lift_height or deceleration."
    row = calc.about("traction-sheave", "wire-rope", remedy=remedy).select(
        "groove",
        _rows(calc, case),
        verify,
        sizes=sizes,
        label=lambda row: f"{row[0].designation}, {'with' if row[1] else 'no'} chains",
    )
    return Grip(groove=row[0], drop_mm=drop.shown, chains_kg_m=chains(row).shown)


def sides_of(calc: Calc) -> Sides:
    return Sides(calc.value("rope.mass"), *(calc.value(f"{id}.mass") for id in Sides._fields[1:]))


def _rows(calc: Calc, case: Case) -> list[tuple[TractionGroove, bool]]:
    """The gentlest groove first. The two deepest undercuts are no better than the widest V."""
    grooves = calc.narrowed("sheave.groove", case.catalog.traction_grooves)
    usual = [g for g in grooves if not g.undercut_deg or g.equivalent_sheaves < HARSH_GROOVE]
    chained = [False, True] if case.duty("lift_height") >= CHAINS_FROM_M else [False]
    if (pinned := calc.pinned("compensation.mass")) is not None:
        chained = [pinned > 0]
    rows = ((groove, chains) for groove in usual or grooves for chains in chained)
    return sorted(rows, key=lambda row: (row[0].equivalent_sheaves > HARSH_GROOVE, row[1]))


def _size_drop(calc: Calc, case: Case, roping: Roping) -> Value:
    e = calc.take("rope.spacing", roping.spacing_mm(case.at.least_spacing.shown), "mm")
    D, D_p = calc.value("sheave.diameter"), calc.value("deflector.diameter")
    radii_mm = (roping.sheave_mm + roping.deflector_mm) / 2

    def verify(calc: Calc, h: Value) -> None:
        calc.check("deflector.room", demand=case.at.least_drop, capacity=h, source=sources.FIT)
        centres_mm = hypot(e.shown - radii_mm, h.shown)
        check_room(
            calc, "deflector.clearance", needed_mm=radii_mm + RIM_GAP_MM, available_mm=centres_mm
        )
        alpha = calc.let("sheave.wrap", traction.deflected_wrap, e=e, h=h, D=D, D_p=D_p)
        least = calc.factors["sheave.wrap_min"]
        calc.check("sheave.wrap", demand=least, capacity=alpha, source=sources.OWN)

    lower = calc.about(remedy="Lower car_depth or factors.sheave.wrap_min.")
    return lower.select_size("deflector.drop", DROPS_MM, "mm", verify)


def _sides(calc: Calc, case: Case, chains: Value) -> Sides:
    """The short end of the ropes would help every case, and is left out."""
    ropes = calc.value("rope.mass")
    hanging = ((case.full, ropes), (case.M, chains), (case.P, chains), (case.M, ropes))
    masses = (
        calc.let(f"{id}.mass", total_mass, m_1=m_1, m_2=m_2)
        for id, (m_1, m_2) in zip(Sides._fields[1:], hanging, strict=True)
    )
    return Sides(ropes, *masses)


def _grip(calc: Calc, id: str, groove: TractionGroove, mu: Value) -> Value:
    f = traction.groove_friction(calc, f"{id}.groove_friction", groove, mu)
    return calc.let(f"{id}.grip", traction.grip, f=f, alpha=calc.value("sheave.wrap"))


def _check_loading(calc: Calc, case: Case, groove: TractionGroove, sides: Sides) -> None:
    """The test load at the lowest landing."""
    grip, k = _grip(calc, "loading", groove, traction.LOADING_FRICTION), calc.factors
    car = calc.let(
        "car.test_mass", weighted.laden_mass, P=case.P, k=k["load.test_factor"], Q=case.Q
    )
    low = calc.let("loading.mass", total_mass, m_1=car, m_2=sides.ropes)
    ratio = calc.let("loading.ratio", traction.mass_ratio, m_1=low, m_2=sides.weight_high)
    calc.check("traction.loading", demand=ratio, capacity=grip, source=sources.LIFT_RULES)


def _check_braking(
    calc: Calc, case: Case, groove: TractionGroove, sides: Sides, rates: Rates
) -> None:
    """At the duty's deceleration, which the brake is checked never to exceed.

    The friction is that at the speed gained while the brake is delayed. The deflector counts as
    if all its mass were in its rim.
    """
    mu = calc.let(
        "braking.friction",
        traction.sliding_friction,
        mu=traction.LOADING_FRICTION,
        v=given("braking.speed", max(rates.braking_speed, case.duty("lift_speed").shown), "m/s"),
        v_0=traction.FRICTION_SPEED,
    )
    grip, a = _grip(calc, "braking", groove, mu), case.duty("deceleration")
    deflector = calc.take("deflector.mass", case.masses.deflector_kg, "kg")
    for id, m_1, m_2, m_p1, m_p2 in (
        ("full_stop", sides.full_low, sides.weight_high, deflector, NO_MASS),
        ("empty_stop", sides.weight_low, sides.empty_high, NO_MASS, deflector),
    ):
        ratio = calc.let(
            f"{id}.ratio",
            traction.stopping_ratio,
            g=GRAVITY,
            m_1=m_1,
            m_2=m_2,
            a=a,
            m_p1=m_p1,
            m_p2=m_p2,
        )
        calc.check(f"traction.{id}", demand=ratio, capacity=grip, source=sources.LIFT_RULES)


def _check_stalled(calc: Calc, groove: TractionGroove, sides: Sides) -> None:
    """With one side on its buffer, the sheave must not be able to lift the other."""
    grip = _grip(calc, "stalled", groove, traction.STALLED_FRICTION)
    for id, hanging in (("weight_stalled", sides.empty_high), ("car_stalled", sides.weight_high)):
        ratio = calc.let(f"{id}.ratio", traction.mass_ratio, m_1=hanging, m_2=sides.ropes)
        calc.check(f"traction.{id}", demand=grip, capacity=ratio, source=sources.LIFT_RULES)


def _check_running(
    calc: Calc, case: Case, groove: TractionGroove, sides: Sides, rates: Rates
) -> None:
    """Normal trips, with the guides' friction. Each start or stop also covers the steady run."""
    factor, g, alpha = calc.factors, GRAVITY, calc.value("sheave.wrap")
    eta_s, eta_car = factor["sheave.efficiency"], factor["car.efficiency"]
    eta_weight = factor["counterweight.efficiency"]
    f = traction.groove_friction(calc, "traction.friction", groove, factor["sheave.friction"])
    grip = calc.let("traction.ratio_max", traction.grip, f=f, alpha=alpha)

    def rated(id: str, F_1: Value, F_2: Value) -> Value:
        used = calc.let(f"{id}.wrap", traction.used_wrap, F_1=F_1, F_2=F_2, f=f)
        calc.let(f"{id}.safety", traction.rim_force_safety, f=f, alpha=alpha, alpha_r=used)
        calc.let(f"{id}.force", weighted.rim_force, F_1=F_1, F_2=F_2)
        return used

    def check_speeding(
        id: str, rate: float, tight: tuple[Value, Value, Value], eased: tuple[Value, Value]
    ) -> None:
        a = given(f"{id}.acceleration", rate, "m/s**2")
        (F, m, eta), (F_e, m_e) = tight, eased
        F_1 = calc.let(f"{id}.tight_force", weighted.tightened_force, F=F, m=m, a=a, eta_s=eta)
        F_2 = calc.let(f"{id}.eased_force", weighted.eased_force, F=F_e, m=m_e, a=a)
        used = rated(id, F_1, F_2)
        calc.check(f"traction.{id}", demand=used, capacity=alpha, source=sources.LIFT_HANDBOOK)

    def sinking(id: str, m: Value, eta: Value, eta_s: Value) -> Value:
        return calc.let(id, weighted.sinking_force, m=m, g=g, eta=eta, eta_s=eta_s)

    car = calc.value("full_up.car_force")
    weight = sinking("full_up.counterweight_force", sides.weight_high, eta_weight, ONE)
    rated("full_up", car, weight)
    check_speeding(
        "start", rates.full_start, (car, sides.full_low, eta_s), (weight, sides.weight_high)
    )

    car = sinking("empty_down.car_force", sides.empty_high, eta_car, eta_s)
    weight = calc.let(
        "empty_down.counterweight_force",
        weighted.rising_force,
        m=case.M,
        g=g,
        eta=eta_weight,
        G=calc.value("rope.weight"),
        eta_s=ONE,
    )
    rated("empty_down", weight, car)
    check_speeding(
        "empty_start", rates.empty_start, (weight, sides.weight_low, ONE), (car, sides.empty_high)
    )

    m_1 = calc.let(
        "lowering.car_side_mass",
        weighted.overhauling_mass,
        m=case.full,
        m_r=sides.ropes,
        eta_s=eta_s,
    )
    car, m_2 = weight_of(calc, "lowering.car_force", m_1), sides.weight_high
    weight = weight_of(calc, "lowering.counterweight_force", m_2)
    check_speeding("slowing", rates.slowing, (car, m_1, ONE), (weight, m_2))
    calc.let("traction.deceleration_max", traction.slip_deceleration, g=g, m_2=m_2, m_1=m_1, k=grip)
