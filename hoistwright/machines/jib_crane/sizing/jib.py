"""Selects the jib's beams."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value
from hoistwright.catalog.rows import ISection
from hoistwright.checks import statics, weld
from hoistwright.checks.statics import check_room
from hoistwright.machines.jib_crane.sizing.case import Case
from hoistwright.machines.jib_crane.sizing.jib_loads import BeamLoads, TrolleyLoads, section
from hoistwright.machines.jib_crane.sizing.jib_stiffness import check_stiffness
from hoistwright.machines.jib_crane.sizing.jib_strength import (
    check_head,
    check_root,
    check_tipping,
)
from hoistwright.machines.jib_crane.sizing.pivot import size_head_weld
from hoistwright.machines.jib_crane.sizing.rollers import Couple
from hoistwright.machines.jib_crane.sizing.under_wheels import check_flange, check_web


class Deflections(NamedTuple):
    """Under the rated load: the hook's drop from the beams. The slope is a push trolley's."""

    drop: Value
    slope: Value | None


def size_jib(
    calc: Calc, case: Case, couple: Couple, depth: Value, running: TrolleyLoads, stop_torque: Value
) -> tuple[ISection, Deflections]:
    """`depth` is that of the legs. Every force from here on is that on one beam."""
    front = calc.let("bracket.front", statics.summed_length, l_1=case.at.heel, l_2=depth)
    L = calc.let("jib.free_length", statics.remaining_length, L=case.reach, a=front)
    beams = BeamLoads(calc, case, couple, front, L, depth, running, stop_torque)

    def verify(calc: Calc, row: ISection) -> None:
        check_room(
            calc,
            "jib.tread_room",
            needed_mm=max(running.tread_mm, running.buffer_mm - row.r_mm) + 2,
            available_mm=(row.b_mm - row.tw_mm) / 2 - row.r_mm,
        )
        needed_mm = max(
            running.depth_mm + 2 * row.tf_mm, running.above_root_mm + 2 * row.tf_mm + row.r_mm
        )
        check_room(calc, "jib.depth_room", needed_mm=needed_mm, available_mm=row.h_mm)
        s = section(calc, case, row)
        check_stiffness(calc, beams, s)
        M_f = check_root(calc, beams, s, row)
        check_head(calc, beams, s, row)
        check_flange(calc, beams, s, row)
        check_web(calc, beams, s, row)
        check_tipping(calc, beams, s, M_f)
        weld.look_ahead(calc, lambda calc: size_head_weld(calc, case, row.tf_mm))

    remedy = "Lower rated_load, reach or mechanism_group, or raise max_deflection."
    row = calc.about("beam", remedy=remedy).select_named("jib.section", case.catalog.beams, verify)
    return row, Deflections(
        calc.value("jib.deflection"), calc.value("jib.slope") if not case.twin else None
    )
