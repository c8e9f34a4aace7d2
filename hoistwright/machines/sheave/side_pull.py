"""The way of the rope's side pull: into a flank of the groove, and out to the bearing."""

from __future__ import annotations

from hoistwright.calc import Calc, Value
from hoistwright.catalog import Catalog
from hoistwright.checks.circlip import check_circlip
from hoistwright.checks.collars import collar_stress
from hoistwright.checks.sheave import flank_stress
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import check_yield, faced_strengths
from hoistwright.generators.sheave_unit import SheaveUnit


def check_side_pull(
    calc: Calc, catalog: Catalog, unit: SheaveUnit, *, pull: Value, rope_force: Value
) -> None:
    """The bearing's tight fit takes the pull's moment, and the circlip or shoulder its force."""
    groove, seat = unit.groove, unit.seat
    steel = faced_strengths(catalog, unit.width_mm)
    stress = calc.let(
        "sheave.flank_stress",
        flank_stress,
        P=pull,
        S=rope_force,
        D=mm("sheave.diameter", unit.diameter_mm),
        r=mm("sheave.groove_radius", groove.r_mm),
        t=calc.take("sheave.flank_thickness", groove.rim_width_mm / 2 - groove.r_mm, "mm"),
    )
    flank = calc.about("sheave", remedy="Pin a greater rope.diameter, whose groove is stouter.")
    check_yield(flank, "sheave.flank", stress, steel)

    calc = calc.about("sheave", "circlip", remedy="Pin a larger sheave_bearing.designation.")
    check_circlip(calc, "sheave_circlip", seat.bore_ring, F=pull, f_y=steel.f_y)
    shoulder, bore = seat.bore
    stress = calc.let(
        "sheave.shoulder_stress",
        collar_stress,
        F=pull,
        D=mm("sheave.bore", bore.diameter_mm),
        d=mm("sheave.shoulder_bore", shoulder.diameter_mm),
        t=mm("sheave.shoulder_width", shoulder.length_mm),
    )
    check_yield(calc.about("sheave"), "sheave.shoulder", stress, steel)
