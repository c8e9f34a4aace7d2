"""The welds round the column's tube. Each carries a horizontal force that turns with the jib."""

from __future__ import annotations

from hoistwright.calc import Calc, Value
from hoistwright.checks import weld
from hoistwright.checks.axle import Forces
from hoistwright.checks.beam import NO_MOMENT
from hoistwright.checks.parent_metal import Walls, edge, face, hollow_end
from hoistwright.machines.jib_crane.sizing.case import Case
from hoistwright.model.joint import Seam

THICKEST_WALL_MM = 30.0  # stands in for the tube while the parts that are welded to it are selected


def size_ring_weld(calc: Calc, case: Case, wall_mm: float, ring_mm: float, force: Forces) -> Seam:
    walls = face(wall_mm), face(ring_mm)
    return _size(calc.about("running-ring", "tube"), case, "ring_weld", force, 2, walls)


def size_cap_weld(
    calc: Calc, case: Case, wall_mm: float, cap_mm: float, force: Forces, torque: Value
) -> Seam:
    """It also passes the torque of the stops and the gear ring to the tube."""
    walls = hollow_end(wall_mm), face(cap_mm)
    return _size(calc.about("cap", "tube"), case, "cap_weld", force, 1, walls, torque)


def size_diaphragm_weld(
    calc: Calc, case: Case, wall_mm: float, diaphragm_mm: float, force: Forces
) -> Seam:
    calc, walls = calc.about("diaphragm", "tube"), (face(wall_mm), edge(diaphragm_mm, fillets=1))
    return _size(calc, case, "diaphragm_weld", force, 1, walls)


def _size(
    calc: Calc,
    case: Case,
    id: str,
    force: Forces,
    count: int,
    walls: Walls,
    torque: Value = NO_MOMENT,
) -> Seam:
    return weld.size_ring_weld(
        calc,
        case.catalog,
        id,
        d=case.layout.column_diameter,
        count=count,
        design=weld.RingLoads(NO_MOMENT, torque, force.design),
        service=weld.RingLoads(NO_MOMENT, NO_MOMENT, force.service),
        fatigue_load=case.each_swing,
        walls=walls,
    )
