"""One pass of the rig's calculation, from the shaft down to the bench."""

from __future__ import annotations

from hoistwright.calc import Calc
from hoistwright.machines.critical_speed_rig.parts import Parts
from hoistwright.machines.critical_speed_rig.sizing.bed import size_bed
from hoistwright.machines.critical_speed_rig.sizing.case import Case
from hoistwright.machines.critical_speed_rig.sizing.drive import size_drive
from hoistwright.machines.critical_speed_rig.sizing.guard import size_guard
from hoistwright.machines.critical_speed_rig.sizing.shaft import size_shaft
from hoistwright.machines.critical_speed_rig.sizing.stands import (
    size_clamping,
    size_stands,
    support_loads,
)


def size_parts(calc: Calc, case: Case) -> Parts:
    shaft, bar, discs = size_shaft(calc, case)
    drive = size_drive(calc, case, bar)
    guard_mm = size_guard(calc, case)
    calc = calc.about(remedy="Lengthen shaft_length, or lighten the heaviest of disc_masses.")
    loads = support_loads(calc, case)
    clamping = size_clamping(calc, case, loads)
    return Parts(
        grade=case.grade,
        shaft=shaft,
        discs=discs,
        drive=drive,
        stands=size_stands(calc, case, loads, shaft.bearing, drive.frame),
        clamping=clamping,
        bed=size_bed(calc, case, loads),
        guard_mm=guard_mm,
    )
