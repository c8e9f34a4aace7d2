"""One pass of the calculation, from the load down to the floor."""

from __future__ import annotations

from hoistwright.calc import Calc
from hoistwright.machines.screw_jack.parts import Parts
from hoistwright.machines.screw_jack.sizing.base import size_base
from hoistwright.machines.screw_jack.sizing.case import Case, bending
from hoistwright.machines.screw_jack.sizing.column import size_column
from hoistwright.machines.screw_jack.sizing.lift import size_lift
from hoistwright.machines.screw_jack.sizing.traverse import size_traverse


def size_parts(calc: Calc, case: Case) -> Parts:
    lift = size_lift(calc, case)
    # This moment also tilts the slide.
    bending(calc, case, "column", case.layout.above_slide, "at the column's foot")
    traverse = size_traverse(calc, case)
    column = size_column(calc, case, lift, traverse)
    base = size_base(calc, case, column)
    return Parts(lift=lift, traverse=traverse, column=column, base=base)
