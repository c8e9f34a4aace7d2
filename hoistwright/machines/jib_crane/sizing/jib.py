"""Selects the jib's beams."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, greatest
from hoistwright.catalog.rows import ISection
from hoistwright.checks import weld
from hoistwright.checks.statics import check_room
from hoistwright.machines.jib_crane.sizing.case import Case
from hoistwright.machines.jib_crane.sizing.jib_loads import BeamLoads, TrolleyLoads, section
from hoistwright.machines.jib_crane.sizing.jib_stiffness import check_stiffness
from hoistwright.machines.jib_crane.sizing.jib_strength import (
    check_head,
    check_lateral_torsional_buckling,
    check_root,
)
from hoistwright.machines.jib_crane.sizing.pivot import HeadPlate, size_head_weld
from hoistwright.machines.jib_crane.sizing.rollers import Couple
from hoistwright.machines.jib_crane.sizing.under_wheels import check_flange, check_web


class Deflections(NamedTuple):
    """The beams lower the hook by `drop` under the rated load. `slope` is a push trolley's."""

    drop: Value
    slope: Value | None
    all_over_rated: Value | None  # the moment of all weight over that of the rated load


class SizedJib(NamedTuple):
    section: ISection
    loads: BeamLoads
    deflections: Deflections
    allowed_stress: Value


def size_jib(
    calc: Calc,
    case: Case,
    couple: Couple,
    depth: Value,
    trolley: TrolleyLoads,
    stop_torque: Value,
    head: HeadPlate,
) -> SizedJib:
    """`depth` is that of the legs. Every force from here on is that on one beam."""
    front = calc.let(
        "bracket.front",
        case.layout.heel + depth,
        "x_f",
        "Distance from the column's axis to the jib's root, at the legs' front",
    )
    L = calc.let(
        "jib.free_length",
        greatest(case.reach - front, case.reach / 100),
        "L_f",
        "Length of the cantilever, from its root to the farthest hook",
    )
    beams = BeamLoads(calc, case, couple, front, L, depth, trolley, stop_torque)

    def verify(calc: Calc, row: ISection) -> None:
        check_room(
            calc,
            "jib.tread_room",
            needed_mm=max(trolley.tread_mm, trolley.buffer_mm - row.r_mm) + 2,
            available_mm=(row.b_mm - row.tw_mm) / 2 - row.r_mm,
        )
        needed_mm = max(
            trolley.depth_mm + 2 * row.tf_mm, trolley.above_root_mm + 2 * row.tf_mm + row.r_mm
        )
        check_room(calc, "jib.depth_room", needed_mm=needed_mm, available_mm=row.h_mm)
        s = section(calc, case, row)
        check_stiffness(calc, beams, s)
        twist = check_root(calc, beams, s, row)
        check_head(calc, beams, s, row)
        check_flange(calc, beams, s, row, twist.torque)
        check_web(calc, beams, s, row)
        check_lateral_torsional_buckling(calc, beams, s, twist.warping)
        weld.look_ahead(calc, lambda calc: size_head_weld(calc, case, head, row.tf_mm))

    remedy = "Lower rated_load, reach or mechanism_group, or raise max_deflection."
    row = calc.about("beam", remedy=remedy).select_named("jib.section", case.catalog.beams, verify)
    deflections = Deflections(
        calc.value("jib.deflection"),
        slope=None if case.twin else calc.value("jib.slope"),
        all_over_rated=None if case.twin else calc.value("jib.all_over_rated"),
    )
    return SizedJib(row, beams, deflections, calc.value("jib.strength_allowed"))
