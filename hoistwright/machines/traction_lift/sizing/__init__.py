"""One pass of the calculation: every size, from the ropes to the rails."""

from __future__ import annotations

from hoistwright.calc import Calc
from hoistwright.catalog.rows import TractionGroove
from hoistwright.machines.traction_lift.levers import Rates
from hoistwright.machines.traction_lift.parts import Parts
from hoistwright.machines.traction_lift.sizing.bed import size_bed
from hoistwright.machines.traction_lift.sizing.case import Case
from hoistwright.machines.traction_lift.sizing.drive import size_drive
from hoistwright.machines.traction_lift.sizing.frames import size_frames
from hoistwright.machines.traction_lift.sizing.grip import size_grip
from hoistwright.machines.traction_lift.sizing.guides import size_guides
from hoistwright.machines.traction_lift.sizing.held import load_held
from hoistwright.machines.traction_lift.sizing.off_centre import car_off_centre, weight_off_centre
from hoistwright.machines.traction_lift.sizing.ropes import size_ropes
from hoistwright.machines.traction_lift.sizing.spindles import size_spindles
from hoistwright.machines.traction_lift.sizing.use import count_use


def size_parts(calc: Calc, case: Case, groove: TractionGroove, rates: Rates) -> Parts:
    """The ropes are sized for the `groove` of the pass before, and the grip for its `rates`."""
    count_use(calc, case.design)
    roping = size_ropes(calc.about("wire-rope", "traction-sheave", "deflector"), case, groove)
    grip = size_grip(calc, case, roping, rates)
    load_held(calc)
    drive, rates = size_drive(calc, case)
    sheave, deflector = size_spindles(calc, case, roping, grip)
    car, weights = car_off_centre(calc, case), weight_off_centre(calc, case)
    guides = size_guides(calc, case, car, weights)
    sling, bearers, weight_frame = size_frames(calc, case, car, weights)
    return Parts(
        counterweight_kg=case.M.shown,
        roping=roping,
        grip=grip,
        drive=drive,
        sheave=sheave,
        deflector=deflector,
        bed=size_bed(calc, case, sheave, deflector),
        sling=sling,
        bearers=bearers,
        weight_frame=weight_frame,
        guides=guides,
        rates=rates,
    )
