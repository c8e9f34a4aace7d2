"""The wrap, the grooves and the compensation: the ropes must hold, and slip when they should."""

from __future__ import annotations

from math import floor, hypot
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given, greatest
from hoistwright.catalog.rows import TractionGroove
from hoistwright.checks import sources, traction
from hoistwright.checks.statics import check_room
from hoistwright.machines.traction_lift.dimensions import Rates
from hoistwright.machines.traction_lift.parts import Grip
from hoistwright.machines.traction_lift.sizing.case import NO_MASS, Case
from hoistwright.machines.traction_lift.sizing.falls import (
    Sides,
    TripForces,
    check_trips,
    hanging_masses,
)
from hoistwright.machines.traction_lift.sizing.ropes import Ropes

DROPS_MM = range(400, 2050, 50)
RIM_GAP_MM = 40.0
CHAINS_FROM_M = 12.0  # over a shorter travel they would gain next to nothing
HARSH_GROOVE = 10.0  # equivalent sheaves; past this, chains are the better way to more grip


class Traction(NamedTuple):
    """The ropes slip for certain once one fall pulls `slip_ratio` times as hard as the other."""

    grip: Grip
    wrap: Value
    sides: Sides
    trips: TripForces
    slip_ratio: Value


class _Row(NamedTuple):
    groove: TractionGroove
    is_chained: bool


def size_grip(calc: Calc, case: Case, ropes: Ropes, rates: Rates) -> Traction:
    drop, wrap = _size_drop(calc.about("deflector", "bed"), case, ropes)
    ropes_kg_m = calc.let(
        "compensation.mass_allowed",
        ropes.number * ropes.mass_per_length,
        "q_r",
        "Mass of a metre of all the ropes, which chains may not exceed",
    )
    chains_kg_m = calc.pinned("compensation.mass") or floor(10 * ropes_kg_m) / 10
    verified: dict[_Row, Traction] = {}

    def chains(row: _Row) -> Value:
        return given("compensation.mass", chains_kg_m * row.is_chained, "kg/m")

    def verify(calc: Calc, row: _Row) -> None:
        groove, q = row.groove, chains(row)
        calc.check("compensation.excess", demand=q, capacity=ropes_kg_m, source=sources.OWN)
        sides = hanging_masses(calc, case, ropes.mass, q)
        _check_loading(calc, groove, wrap, sides)
        _check_braking(calc, case, groove, wrap, sides, rates)
        trips = check_trips(calc, case, ropes, groove, wrap, sides, rates)
        slip_ratio = _check_stalled(calc, groove, wrap, sides)
        grip = Grip(groove=groove, drop_mm=drop.shown, chains_kg_m=q.shown)
        verified[row] = Traction(grip, wrap, sides, trips, slip_ratio)

    remedy = "Raise car_mass or factors.sheave.wrap_min, or lower lift_height or deceleration."
    row = calc.about("traction-sheave", "wire-rope", remedy=remedy).select(
        "groove",
        _rows(calc, case),
        verify,
        sizes=lambda row: {
            "sheave.groove": row.groove.designation,
            "compensation.mass": chains(row),
        },
        label=lambda row: f"{row.groove.designation}, {'with' if row.is_chained else 'no'} chains",
    )
    return verified[row]


def _rows(calc: Calc, case: Case) -> list[_Row]:
    """The gentlest groove is first. The two deepest undercuts are no better than the widest V."""
    grooves = calc.narrowed("sheave.groove", case.catalog.traction_grooves)
    usual = [g for g in grooves if not g.undercut_deg or g.equivalent_sheaves < HARSH_GROOVE]
    chained = [False, True] if case.duty("lift_height") >= CHAINS_FROM_M else [False]
    if (pinned := calc.pinned("compensation.mass")) is not None:
        chained = [pinned > 0]
    rows = (_Row(groove, chains) for groove in usual or grooves for chains in chained)
    return sorted(
        rows, key=lambda row: (row.groove.equivalent_sheaves > HARSH_GROOVE, row.is_chained)
    )


class _Deflection(NamedTuple):
    """The deflector's drop below the traction sheave, and the wrap that it leaves on that."""

    drop: Value
    wrap: Value


def _size_drop(calc: Calc, case: Case, ropes: Ropes) -> _Deflection:
    roping, layout = ropes.roping, case.layout
    e = calc.take("rope.spacing", roping.spacing_mm(layout.least_spacing.shown), "mm")
    D, D_p = ropes.sheave_diameter, ropes.deflector_diameter
    radii_mm = (roping.sheave_mm + roping.deflector_mm) / 2
    wraps: dict[Value, Value] = {}

    def verify(calc: Calc, h: Value) -> None:
        calc.check("deflector.room", demand=layout.least_drop, capacity=h, source=sources.FIT)
        centres_mm = hypot(e.shown - radii_mm, h.shown)
        check_room(
            calc, "deflector.clearance", needed_mm=radii_mm + RIM_GAP_MM, available_mm=centres_mm
        )
        wraps[h] = calc.let("sheave.wrap", traction.deflected_wrap, e=e, h=h, D=D, D_p=D_p)
        needed = calc.factors["sheave.wrap_min"]
        calc.check("sheave.wrap", demand=needed, capacity=wraps[h], source=sources.OWN)

    lower = calc.about(remedy="Lower car_depth or factors.sheave.wrap_min.")
    drop = lower.select_size("deflector.drop", DROPS_MM, "mm", verify)
    return _Deflection(drop, wraps[drop])


def _grip(calc: Calc, id: str, groove: TractionGroove, wrap: Value, mu: Value) -> Value:
    f = traction.groove_friction(calc, f"{id}.groove_friction", groove, mu)
    return calc.let(f"{id}.grip", traction.grip, f=f, alpha=wrap)


def _check_loading(calc: Calc, groove: TractionGroove, wrap: Value, sides: Sides) -> None:
    """The car stands at the lowest landing with its test load."""
    grip = _grip(calc, "loading", groove, wrap, traction.LOADING_FRICTION)
    ratio = calc.let(
        "loading.ratio",
        sides.test_low / sides.weight_high,
        "T_1/T_2",
        "Ratio of the falls' forces with the test load at the lowest landing",
    )
    calc.check("traction.loading", demand=ratio, capacity=grip, source=sources.LIFT_RULES)


def _check_braking(
    calc: Calc, case: Case, groove: TractionGroove, wrap: Value, sides: Sides, rates: Rates
) -> None:
    """The car stops at the duty's deceleration, which the brake is checked never to exceed.

    The friction is that at the speed gained while the brake is delayed. The deflector counts as
    if all its mass were in its rim.
    """
    runaway = given("braking.runaway_speed", rates.braking_speed, "m/s").called("v_e")
    v = calc.let(
        "braking.speed",
        greatest(runaway, case.duty("lift_speed")),
        "v_b",
        "Speed of the ropes as the brake bites",
    )
    mu = calc.let(
        "braking.friction",
        traction.sliding_friction,
        mu=traction.LOADING_FRICTION,
        v=v,
        v_0=traction.FRICTION_SPEED,
    )
    grip, a = _grip(calc, "braking", groove, wrap, mu), case.duty("deceleration")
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


def _check_stalled(calc: Calc, groove: TractionGroove, wrap: Value, sides: Sides) -> Value:
    """The sheave must not lift one side while the other is on its buffer. It returns the grip."""
    grip = _grip(calc, "stalled", groove, wrap, traction.STALLED_FRICTION)
    for id, landed, hanging in (
        ("weight_stalled", "counterweight", sides.empty_high),
        ("car_stalled", "car", sides.weight_high),
    ):
        title = f"Ratio of the falls' forces with the {landed} on its buffer"
        ratio = calc.let(f"{id}.ratio", hanging / sides.ropes, "T_1/T_2", title)
        calc.check(f"traction.{id}", demand=grip, capacity=ratio, source=sources.LIFT_RULES)
    return grip
