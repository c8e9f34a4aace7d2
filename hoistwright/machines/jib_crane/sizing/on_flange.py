"""What is welded across a beam's upper flange where no stiffener stands beneath it."""

from __future__ import annotations

from hoistwright.calc import Calc, Value
from hoistwright.checks import beam, runway, weld
from hoistwright.checks.parent_metal import Wall, face
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import ROLLED_WEB, FatigueLoad, check_fatigue, check_nominal
from hoistwright.machines.jib_crane.sizing.case import Case
from hoistwright.model.joint import Seam


def size_cross_seams(
    calc: Calc,
    case: Case,
    id: str,
    *,
    count: int,
    N: Value,
    V: Value,
    wall: Wall,
    fatigue_load: FatigueLoad,
) -> Seam:
    """Size the seams of `wall`, which lifts the flange or presses it by `N`, and check the web.

    The flange's outstands bend away, so only a width about the web bears.
    """
    layout = case.layout
    beneath = {
        "b": layout.beam_width,
        "t_w": layout.beam_web,
        "t_f": layout.beam_flange,
        "r": layout.beam_root,
    }
    each = calc.let(
        f"{id}_web.force",
        N / count,
        "F_w",
        f"Design force on the beam's web beneath one seam of the {id}",
    )
    sigma = calc.let(f"{id}_web.stress", beam.web_stress, F=each, **beneath)
    check_nominal(calc, f"{id}_web.strength", sigma, case.steel(layout.beam_flange))
    check_fatigue(calc, f"{id}_web", sigma, fatigue_load, ROLLED_WEB)
    t = mm(f"{id}.wall", wall.t_mm)
    return weld.size_seams(
        calc,
        case.catalog,
        f"{id}_weld",
        count=count,
        length=calc.let(f"{id}_weld.length", runway.effective_flange_width, t=t, **beneath),
        N=N,
        V=V,
        fatigue_load=fatigue_load,
        sides="both",
        walls=(wall, face(layout.beam_flange.shown)),
    )
