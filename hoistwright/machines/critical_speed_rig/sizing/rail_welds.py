"""The welds that lie on the rails' walls, and so depend on their section."""

from __future__ import annotations

from hoistwright.calc import Calc
from hoistwright.catalog.rows import HollowSection
from hoistwright.checks import weld
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import mm
from hoistwright.machines.critical_speed_rig.parts import BASE_MM, RailWelds
from hoistwright.machines.critical_speed_rig.sizing.case import Case, Loads
from hoistwright.machines.critical_speed_rig.sizing.stands import size_riser_weld


def size_rail_welds(calc: Calc, case: Case, loads: Loads, section: HollowSection) -> RailWelds:
    """One seam serves the rails on the cross members, and those on their feet."""
    value, F, wall_mm = calc.value, loads.force.design, section.t_mm
    return RailWelds(
        frame=weld.size_seams(
            calc.about("cross-member"),
            case.catalog,
            "frame_weld",
            count=2,
            length=mm("frame.seam", section.b_mm - 2 * section.r_outer_mm),
            V=F,
            N=value("rail.force"),
            fatigue_load=loads.fatigue,
            walls=(edge(wall_mm, fillets=1), face(min(wall_mm, value("foot.thickness").shown))),
        ),
        way=weld.size_seams(
            calc.about("way", "rail"),
            case.catalog,
            "way_weld",
            count=1,
            length=mm("base.length", BASE_MM),
            V=F,
            N=value("way.force"),
            fatigue_load=loads.fatigue,
            walls=(edge(value("way.thickness").shown, fillets=1), face(wall_mm)),
        ),
        riser=size_riser_weld(
            calc.about("motor-riser", "rail"),
            case,
            loads,
            value("riser.thickness"),
            min(wall_mm, value("motor_seat.thickness").shown),
        ),
    )
