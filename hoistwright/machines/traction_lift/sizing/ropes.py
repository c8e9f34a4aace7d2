"""How many ropes, how thick, and the two sheaves that they bend over."""

from __future__ import annotations

from functools import lru_cache
from math import sqrt
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Check, PinError, Value, given
from hoistwright.catalog.rows import TractionGroove
from hoistwright.catalog.series import R40, preferred
from hoistwright.checks import sources, traction
from hoistwright.checks.counterweighted import rising_force
from hoistwright.checks.rope import WireRope, breaking_force, rope_candidates, rope_safety
from hoistwright.checks.statics import mm
from hoistwright.machines.traction_lift.parts import Roping
from hoistwright.machines.traction_lift.sizing.case import ONE, Case

CONSTRUCTION, GRADE_MPA = "8x19S-FC", 1570  # supple, and soft enough for an iron sheave
THINNEST_MM, THICKEST_USUAL_MM = 8, 16
USUAL_COUNTS = range(4, 9)
SHEAVES_MM = preferred(R40, 315, 800)
MIN_DEFLECTOR_SHARE = 0.8  # of the sheave: a smaller one tires the ropes more than the grooves do
PINNABLE = ("rope.count", "sheave.diameter", "deflector.diameter")
SAFETY_OF_TWO = given("rope.safety_of_two", 16)


class _Pins(NamedTuple):
    number: float | None
    sheave_mm: float | None
    deflector_mm: float | None


class Ropes(NamedTuple):
    """`mass` and `weight` are of all that hangs beside a frame at the bottom of its travel.

    `hanging_weight` adds the full car, and `rising_pull` is at the sheave as that car rises.
    """

    roping: Roping
    number: Value
    sheave_diameter: Value
    deflector_diameter: Value
    mass_per_length: Value
    breaking_force: Value
    mass: Value
    weight: Value
    hanging_weight: Value
    rising_pull: Value


def size_ropes(calc: Calc, case: Case, groove: TractionGroove) -> Ropes:
    H, extra = case.duty("lift_height").called("H"), case.layout.extra_rope.called("l_e")
    L = calc.let("rope.hanging_length", H + extra, "L", "Length of rope on the low side")
    N_t = calc.take("groove.equivalent_sheaves", groove.equivalent_sheaves)
    verified: dict[Roping, Ropes] = {}

    def verify(calc: Calc, row: Roping) -> None:
        ropes = _check_sheaves(calc, case, row, groove, L)
        _check_strength(calc, ropes, N_t)
        verified[row] = ropes

    rows = _candidates(calc, case)
    row = calc.select(
        "rope",
        rows,
        verify,
        sizes=lambda row: {
            **row.rope.sizes,
            "rope.count": given("rope.count", row.count),
            "sheave.diameter": mm("sheave.diameter", row.sheave_mm),
            "deflector.diameter": mm("deflector.diameter", row.deflector_mm),
        },
        label=lambda row: (
            f"{row.count} × {row.rope.d_mm:g} mm {row.rope.construction.construction}, "
            f"on Ø{row.sheave_mm:g} and Ø{row.deflector_mm:g}"
        ),
        start=0
        if any(key in calc.pins for key in PINNABLE)
        else _last_hopeless(calc, case, groove, rows),
    )
    return verified[row]


def _last_hopeless(calc: Calc, case: Case, groove: TractionGroove, rows: list[Roping]) -> int:
    """Up to this rank the full car alone overloads the grooves or the tightest rope."""
    G, scratch, metre = case.full_weight, Calc(), mm("metre", 1000)
    v = case.duty("lift_speed")
    traction.check_groove_pressure(scratch, groove, F=G, n=ONE, d=metre, D=metre, v=v)
    (pressure,) = (entry for entry in scratch.entries if isinstance(entry, Check))
    area_mm2 = 1e6 * pressure.utilisation  # the pressure falls with number × rope × sheave
    strength_n = float(calc.factors["rope.safety_min"] * calc.factors["rope.imbalance"] * G)
    hopeful = (
        rank
        for rank, row in enumerate(rows)
        if row.count * row.rope.d_mm * row.sheave_mm >= area_mm2
        and row.count * row.rope.breaking_force_n >= strength_n
    )
    return max(next(hopeful, 0) - 1, 0)


def _check_sheaves(calc: Calc, case: Case, row: Roping, groove: TractionGroove, L: Value) -> Ropes:
    """The ropes must neither bend too tightly, nor press too hard on their grooves."""
    factor, rope, d, n = calc.factors, row.rope, row.rope.d, given("rope.count", row.count)
    D, D_p = mm("sheave.diameter", row.sheave_mm), mm("deflector.diameter", row.deflector_mm)
    for id, diameter in (("sheave", D), ("deflector", D_p)):
        k, title = factor[f"{id}.ratio_min"], f"Least diameter of the {id} for these ropes"
        D_min = calc.let(f"{id}.diameter_min", k * d, "D_min", title, source=sources.LIFTS)
        calc.check(f"{id}.bend", demand=D_min, capacity=diameter, source=sources.LIFTS)
    q = calc.take("rope.mass_per_length", rope.mass_kg_m, "kg/m")
    m = calc.let("rope.mass", n * q * L, "m_r", "Mass of the ropes on the low side")
    G = calc.let("rope.weight", m * GRAVITY, "G_r", "Weight of the ropes on the low side")
    hanging = calc.let(
        "car.hanging_weight", case.full_weight + G, "G_h", "Weight of the full car with its ropes"
    )
    traction.check_groove_pressure(
        calc, groove, F=hanging, n=n, d=d, D=D, v=case.duty("lift_speed")
    )
    pull = calc.let(
        "full_up.car_force",
        rising_force,
        m=case.full,
        g=GRAVITY,
        eta=factor["car.efficiency"],
        G=G,
        eta_s=factor["sheave.efficiency"],
    )
    F_min = calc.let(
        "rope.breaking_force", breaking_force, K=rope.breaking_factor, d=d, R_0=rope.grade
    )
    return Ropes(row, n, D.called("D"), D_p.called("D_p"), q, F_min, m, G, hanging, pull)


def _check_strength(calc: Calc, ropes: Ropes, N_t: Value) -> None:
    factor, d, F_min = calc.factors, ropes.roping.rope.d, ropes.breaking_force
    D, D_p = ropes.sheave_diameter, ropes.deflector_diameter
    F = calc.let(
        "rope.force",
        ropes.rising_pull / ropes.number,
        "F_r",
        "Mean force in one rope as the full car rises",
    )
    N = calc.let("rope.equivalent_sheaves", traction.equivalent_sheaves, N_t=N_t, D=D, D_p=D_p)
    S_0 = factor["rope.safety_min"]
    if ropes.roping.count == 2:
        S_0 = max(S_0, SAFETY_OF_TWO)
    S_f = calc.let("rope.safety_needed", traction.least_rope_safety, D=D, d=d, N=N, S_0=S_0)
    S = calc.let("rope.safety", rope_safety, F_min=F_min, F=F)
    calc.check("rope.strength", demand=S_f, capacity=S, source=sources.LIFT_RULES)
    F_t = calc.let(
        "rope.tightest_force", factor["rope.imbalance"] * F, "F_t", "Force in the tightest rope"
    )
    S_t = calc.let("rope.tightest_safety", rope_safety, F_min=F_min, F=F_t)
    calc.check("rope.tightest", demand=S_0, capacity=S_t, source=sources.OWN)


def _candidates(calc: Calc, case: Case) -> list[Roping]:
    ropes = [
        rope
        for rope in rope_candidates(calc, case.catalog, (CONSTRUCTION,), GRADE_MPA)
        if rope.d_mm >= THINNEST_MM and rope.construction.rotation_resistant == "no"
    ]
    if not ropes:
        cause = f"a lift's rope is {THINNEST_MM} mm or more, with one layer of strands"
        raise PinError("rope.construction", f"{cause}; try {CONSTRUCTION}")
    usual = [rope for rope in ropes if rope.d_mm <= THICKEST_USUAL_MM] or ropes
    pins = _Pins(*map(calc.pinned, PINNABLE))
    return _rows(tuple(usual), pins, float(calc.factors["deflector.ratio_min"]))


@lru_cache(maxsize=16)
def _rows(ropes: tuple[WireRope, ...], pins: _Pins, deflector_ratio: float) -> list[Roping]:
    """The cheapest come first, by the ropes' mass, their number and the sheave's size."""

    def deflector_mm(rope: WireRope, sheave_mm: float) -> float:
        least_mm = max(deflector_ratio * rope.d_mm, MIN_DEFLECTOR_SHARE * sheave_mm)
        return pins.deflector_mm or min(preferred(R40, least_mm, 1000), default=1000)

    rows = (
        Roping(rope=rope, count=int(n), sheave_mm=D, deflector_mm=deflector_mm(rope, D))
        for rope in ropes
        for n in ([pins.number] if pins.number else USUAL_COUNTS)
        for D in ([pins.sheave_mm] if pins.sheave_mm else _sheaves_for(rope))
    )
    return sorted(rows, key=lambda r: r.count * (r.count + 6) * r.rope.d_mm**2 * sqrt(r.sheave_mm))


def _sheaves_for(rope: WireRope) -> list[float]:
    return [D for D in SHEAVES_MM if 40 <= D / rope.d_mm <= 75] or [1000]
