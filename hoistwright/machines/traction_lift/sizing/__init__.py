"""One pass of the calculation: every size, from the ropes to the rails."""

from __future__ import annotations

from hoistwright.calc import Calc
from hoistwright.catalog.rows import TractionGroove
from hoistwright.machines.traction_lift.dimensions import Rates
from hoistwright.machines.traction_lift.parts import Parts
from hoistwright.machines.traction_lift.sizing.bed import size_bed
from hoistwright.machines.traction_lift.sizing.bed_loads import bed_loads
from hoistwright.machines.traction_lift.sizing.case import Case
from hoistwright.machines.traction_lift.sizing.drive import size_drive
from hoistwright.machines.traction_lift.sizing.floor import size_bearers
from hoistwright.machines.traction_lift.sizing.frame_loads import (
    design_factors,
    loaded_sling,
    loaded_weight_frame,
)
from hoistwright.machines.traction_lift.sizing.frames import size_frame
from hoistwright.machines.traction_lift.sizing.grip import size_grip
from hoistwright.machines.traction_lift.sizing.guides import size_guides
from hoistwright.machines.traction_lift.sizing.held import held_loads
from hoistwright.machines.traction_lift.sizing.off_centre import car_off_centre, weight_off_centre
from hoistwright.machines.traction_lift.sizing.ropes import size_ropes
from hoistwright.machines.traction_lift.sizing.sheave_loads import (
    deflector_loads,
    rope_pull,
    sheave_loads,
)
from hoistwright.machines.traction_lift.sizing.spindles import size_spindle
from hoistwright.machines.traction_lift.sizing.use import count_use


def size_parts(calc: Calc, case: Case, groove: TractionGroove, rates: Rates) -> Parts:
    """The ropes are sized for the `groove` of the pass before, and the grip for its `rates`."""
    use = count_use(calc, case.design)
    ropes = size_ropes(calc.about("wire-rope", "traction-sheave", "deflector"), case, groove)
    traction = size_grip(calc, case, ropes, rates)
    held = held_loads(calc, ropes, traction)
    drive = size_drive(calc, case, use, ropes, traction, held)

    pull = rope_pull(calc, ropes, traction, held)
    on_sheave = sheave_loads(calc, case, ropes, traction, held, pull, drive.sheave_speed)
    sheave = size_spindle(calc, case, use, pull, on_sheave)
    on_deflector = deflector_loads(calc, case, ropes, traction, held, pull, on_sheave)
    deflector = size_spindle(calc, case, use, pull, on_deflector)

    car, weights = car_off_centre(calc, case), weight_off_centre(calc, case)
    guides = size_guides(calc, case, use, ropes.hanging_weight, car, weights)
    factors = design_factors(calc, pull.factor)
    on_sling = loaded_sling(
        calc, case, use, factors, ropes.hanging_weight, car, held.car, guides.car_shoe
    )
    sling = size_frame(calc, case, on_sling)
    bearers = size_bearers(calc.about("floor-bearer"), case, on_sling.loads, car, sling.bottom)
    on_frame = loaded_weight_frame(
        calc, case, use, factors, traction.sides, weights, held.counterweight, guides.weight_shoe
    )
    weight_frame = size_frame(calc, case, on_frame)

    on_bed = bed_loads(calc, case, use, pull, on_sheave, on_deflector, drive.flywheel_torques)
    return Parts(
        counterweight_kg=case.M.shown,
        roping=ropes.roping,
        grip=traction.grip,
        drive=drive.parts,
        sheave=sheave,
        deflector=deflector,
        bed=size_bed(calc, case, on_bed, sheave, deflector),
        sling=sling,
        bearers=bearers,
        weight_frame=weight_frame,
        guides=guides.parts,
        rates=drive.rates,
    )
