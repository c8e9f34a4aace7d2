"""How many ropes, how thick, and the two sheaves that they bend over."""

from __future__ import annotations

from functools import lru_cache
from math import sqrt
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, PinError, given
from hoistwright.catalog.rows import TractionGroove
from hoistwright.catalog.series import R40, preferred
from hoistwright.checks import sources, traction
from hoistwright.checks.counterweighted import rising_force
from hoistwright.checks.rope import WireRope, breaking_force, rope_candidates, rope_safety
from hoistwright.checks.statics import (
    mm,
    scaled_force,
    scaled_length,
    shared_force,
    summed_force,
    summed_length,
)
from hoistwright.machines.traction_lift.parts import Roping
from hoistwright.machines.traction_lift.sizing.case import Case, weight_of

CONSTRUCTION, GRADE_MPA = "8x19S-FC", 1570  # supple, and soft enough for an iron sheave
THINNEST_MM, THICKEST_USUAL_MM = 8, 16
USUAL_COUNTS = range(4, 9)
SHEAVES_MM = preferred(R40, 315, 800)
LEAST_DEFLECTOR_SHARE = 0.8  # of the sheave: a smaller one tires the ropes more than the grooves do
SAFETY_OF_TWO = given("rope.safety_of_two", 16)


class _Pins(NamedTuple):
    number: float | None
    sheave_mm: float | None
    deflector_mm: float | None


def size_ropes(calc: Calc, case: Case, groove: TractionGroove) -> Roping:
    factor, H, v = calc.factors, case.duty("lift_height"), case.duty("lift_speed")
    L = calc.let("rope.hanging_length", summed_length, l_1=H, l_2=case.at.extra_rope)
    N_t = calc.take("groove.equivalent_sheaves", groove.equivalent_sheaves)
    full_weight = calc.value("car.full_weight")

    def verify(calc: Calc, row: Roping) -> None:
        rope, d, n = row.rope, row.rope.d, given("rope.count", row.count)
        D, D_p = mm("sheave.diameter", row.sheave_mm), mm("deflector.diameter", row.deflector_mm)
        for id, diameter in (("sheave", D), ("deflector", D_p)):
            least = calc.let(f"{id}.diameter_min", scaled_length, k=factor[f"{id}.ratio_min"], l=d)
            calc.check(f"{id}.bend", demand=least, capacity=diameter, source=sources.LIFTS)
        q = calc.take("rope.mass_per_length", rope.mass_kg_m, "kg/m")
        G = weight_of(
            calc, "rope.weight", calc.let("rope.mass", traction.hanging_mass, n=n, q=q, L=L)
        )
        hanging = calc.let("car.hanging_weight", summed_force, F_1=full_weight, F_2=G)
        traction.check_groove_pressure(calc, groove, F=hanging, n=n, d=d, D=D, v=v)
        pull = calc.let(
            "full_up.car_force",
            rising_force,
            m=case.full,
            g=GRAVITY,
            eta=factor["car.efficiency"],
            G=G,
            eta_s=factor["sheave.efficiency"],
        )
        F = calc.let("rope.force", shared_force, F=pull, n=n)
        K, R_0 = rope.breaking_factor, rope.grade
        F_min = calc.let("rope.breaking_force", breaking_force, K=K, d=d, R_0=R_0)
        N = calc.let("rope.equivalent_sheaves", traction.equivalent_sheaves, N_t=N_t, D=D, D_p=D_p)
        S_0 = (
            max(factor["rope.safety_min"], SAFETY_OF_TWO)
            if row.count == 2
            else factor["rope.safety_min"]
        )
        S_f = calc.let("rope.safety_needed", traction.least_rope_safety, D=D, d=d, N=N, S_0=S_0)
        S = calc.let("rope.safety", rope_safety, F_min=F_min, F=F)
        calc.check("rope.strength", demand=S_f, capacity=S, source=sources.LIFT_RULES)
        F = calc.let("rope.tightest_force", scaled_force, k=factor["rope.imbalance"], F=F)
        S = calc.let("rope.tightest_safety", rope_safety, F_min=F_min, F=F)
        calc.check("rope.tightest", demand=S_0, capacity=S, source=sources.OWN)

    ropes = [
        rope
        for rope in rope_candidates(calc, case.catalog, (CONSTRUCTION,), GRADE_MPA)
        if rope.d_mm >= THINNEST_MM and rope.construction.rotation_resistant == "no"
    ]
    if not ropes:
        cause = f"a lift's rope is {THINNEST_MM} mm or more, with one layer of strands"
        raise PinError("rope.construction", f"{cause}; try {CONSTRUCTION}")
    usual = [rope for rope in ropes if rope.d_mm <= THICKEST_USUAL_MM] or ropes
    pins = _Pins(*map(calc.pinned, ("rope.count", "sheave.diameter", "deflector.diameter")))
    return calc.select(
        "rope",
        _rows(tuple(usual), pins, float(factor["deflector.ratio_min"])),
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
    )


@lru_cache(maxsize=16)
def _rows(ropes: tuple[WireRope, ...], pins: _Pins, deflector_ratio: float) -> list[Roping]:
    """Cheapest first: by the ropes' mass, their number and the sheave's size."""

    def deflector_mm(rope: WireRope, sheave_mm: float) -> float:
        least_mm = max(deflector_ratio * rope.d_mm, LEAST_DEFLECTOR_SHARE * sheave_mm)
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
