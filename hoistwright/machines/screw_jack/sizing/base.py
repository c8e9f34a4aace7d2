"""The base: the strips that hold the sole down, the walls, and the plate on the floor."""

from __future__ import annotations

from hoistwright.calc import Calc, Value
from hoistwright.catalog.rows import Fastener
from hoistwright.checks import free_standing, sources
from hoistwright.checks.axle import seat_pressure
from hoistwright.checks.bolt import SCREW_CLASS, check_bolt
from hoistwright.checks.column import circle_bolt_shear
from hoistwright.checks.statics import (
    check_room,
    couple_force,
    greater_moment,
    mm,
    moment,
    number,
    overhung_reaction,
    scaled_force,
    scaled_length,
    scaled_moment,
    shared_force,
    shared_moment,
    summed_force,
    summed_length,
)
from hoistwright.checks.weld import look_ahead
from hoistwright.machines.screw_jack.parts import (
    KEEPER_LAP_MM,
    SHOULDER_MM,
    SLIDE_PLAY_MM,
    WASHER_MM,
    Base,
    Column,
    guide_width_mm,
)
from hoistwright.machines.screw_jack.sizing.case import (
    Case,
    bending,
    check_elastic,
    check_strip,
    size_upright_weld,
    swayed_moment,
)
from hoistwright.model.joint import Seam

SHARING = number(2)  # screws of one keeper that always lie beside the sole
STEADIER = "Lower lift_height, side_load or hand_force, or raise floor_pressure."


def size_base(calc: Calc, case: Case, column: Column) -> Base:
    screw, keeper_mm = _keepers(calc.about("keeper"), case)
    walls = calc.about("thrust-wall", "end-wall")
    wall = _walls(walls, case)
    plate = calc.about("base-plate", remedy=STEADIER)
    least_mm = column.sole_width_mm + 2 * (SLIDE_PLAY_MM + guide_width_mm(screw))
    width = _width(plate, case, least_mm)
    thickness_mm = _thickness(plate, case, screw, width, wall)
    return Base(
        screw=screw,
        keeper_mm=keeper_mm,
        wall_mm=wall.shown,
        wall_weld=_wall_weld(walls.also("base-plate"), case, wall, thickness_mm),
        width_mm=width.shown,
        thickness_mm=thickness_mm,
    )


def _keepers(calc: Calc, case: Case) -> tuple[Fastener, float]:
    """They hold the column's whole moment, with no help from the load."""
    value, length = calc.value, case.levers.sole_length
    arm = case.levers.sole_arm
    lifting = calc.let("keeper.force", couple_force, M=value("column.design_moment"), a=arm)
    F = calc.let("keeper.force_at_screw", shared_force, F=lifting, n=SHARING)
    H, T = value("load.design_level_force"), value("spindle.design_torque")
    V = calc.let("keeper_screw.shear", circle_bolt_shear, V=H, T=T, n=SHARING, D=arm)

    def verify_screw(calc: Calc, size: Fastener) -> None:
        heel = calc.take("keeper.heel", guide_width_mm(size) / 2, "mm")
        a = calc.take("keeper.lever", heel.shown + SLIDE_PLAY_MM + KEEPER_LAP_MM / 2, "mm")
        tension = calc.let("keeper_screw.tension", overhung_reaction, F=F, L=heel, a=a)
        grade = case.catalog.bolt_class(SCREW_CLASS)
        check_bolt(calc, "keeper_screw", size, grade, tension=tension, shear=V)

    screw = calc.about("/keeper-*-screw-*", "guide").select_named(
        "keeper_screw.thread", case.catalog.threads(6, 20), verify_screw
    )
    M = calc.let("keeper.moment", moment, F=F, a=value("keeper.lever"))
    b = calc.take("keeper.strip", max(length.shown / 2 - screw.hole_medium_mm, 1), "mm")
    thickness = calc.select_size(
        "keeper.thickness",
        case.catalog.plate_thicknesses(6, 40),
        "mm",
        lambda calc, t: check_strip(calc, case, "keeper.bending", M=M, b=b, t=t),
    )
    return screw, thickness.shown


def _walls(calc: Calc, case: Case) -> Value:
    """One takes the spindle's thrust, and the other the nut when it is driven home."""
    value = calc.value
    F, b = value("slide.design_force"), value("sole.width")
    h = calc.let(
        "wall.lever", summed_length, l_1=value("cross_spindle.height"), l_2=value("sole.thickness")
    )
    M = calc.let("wall.moment", moment, F=F, a=h)

    def verify(calc: Calc, t: Value) -> None:
        check_strip(calc, case, "wall.bending", M=M, b=b, t=t)
        _check_journal(calc.also("traverse-spindle"), case, t)
        look_ahead(calc, lambda calc: _wall_weld(calc, case, t, t.shown))

    return calc.select_size("wall.thickness", case.catalog.plate_thicknesses(12, 60), "mm", verify)


def _check_journal(calc: Calc, case: Case, t: Value) -> None:
    """The ratchet overhangs the thrust wall. The far journal carries only a small part of that."""
    value = calc.value
    reach_mm = value("cross_spindle.square").shown / 2 + SHOULDER_MM + WASHER_MM + t.shown / 2
    a, L = calc.take("cross_handle.overhang", reach_mm, "mm"), case.levers.nut_start
    R = calc.let("cross_journal.force", overhung_reaction, F=case.hard_pull, L=L, a=a)
    d, allowed = value("cross_collar.bore"), calc.factors["steel.pressure_allowed"]
    p = calc.let("cross_journal.pressure", seat_pressure, F=R, n=number(1), d=d, t=t)
    calc.check("cross_journal.wear", demand=p, capacity=allowed, source=sources.OWN)


def _wall_weld(calc: Calc, case: Case, t: Value, base_mm: float) -> Seam:
    F, M, b = map(calc.value, ("slide.design_force", "wall.moment", "sole.width"))
    return size_upright_weld(calc, case, "wall_weld", F=F, M=M, b=b, t=t, on_mm=base_mm)


def _width(calc: Calc, case: Case, least_mm: float) -> Value:
    """The jack's own weight presses on the floor, and steadies only the empty jack."""
    value, factors, F = calc.value, calc.factors, case.load
    bending(calc, case, "base", case.levers.height)
    M, H = value("base.moment"), value("load.hard_level_force")
    M_h = calc.let(
        "base.hard_moment",
        swayed_moment,
        psi=value("spindle.sway_factor"),
        M_0=case.offset_moment,
        F=F,
        e_p=value("base.play"),
        H=H,
        l=case.levers.height,
    )
    # An overload holds the base down as much harder as it is heavier.
    M_o = calc.let(
        "base.overload_share",
        shared_moment,
        M=value("base.overload_moment"),
        n=value("load.overload_factor"),
    )
    S = factors["tipping.safety"]
    needed = calc.let(
        "base.standing_moment_min",
        greater_moment,
        M_1=calc.let("base.tipping_moment", scaled_moment, k=S, M=M),
        M_2=calc.let("base.worst_moment", greater_moment, M_1=M_h, M_2=M_o),
    )
    offset = calc.let(
        "base.empty_offset", summed_length, l_1=case.levers.gravity_offset, l_2=value("base.play")
    )
    reach = calc.let("base.empty_reach_min", scaled_length, k=S, l=offset)
    G = value("machine.weight")
    N = calc.let("floor.load", summed_force, F_1=F, F_2=G)
    grip = calc.let("floor.grip", scaled_force, k=factors["floor.friction"], F=F)
    T = value("handle.hard_torque")

    def verify(calc: Calc, B: Value) -> None:
        check_room(calc, "base.room", needed_mm=least_mm, available_mm=B.shown)
        holding = calc.let("base.standing_moment", free_standing.standing_moment, F=F, B=B)
        calc.check("base.tipping", demand=needed, capacity=holding, source=sources.STATICS)
        half = calc.let("base.reach", scaled_length, k=number(0.5), l=B)
        calc.check("base.empty_tipping", demand=reach, capacity=half, source=sources.STATICS)
        drag = calc.let("floor.drag", free_standing.floor_drag, H=H, T=T, B=B)
        calc.check("floor.slip", demand=drag, capacity=grip, source=sources.STATICS)
        p = calc.let("floor.pressure", free_standing.floor_pressure, F=N, M=M, B=B)
        allowed = case.design.quantity("floor_pressure")
        calc.check("floor.bearing", demand=p, capacity=allowed, source=sources.STATICS)

    return calc.select_size("base.width", range(120, 810, 10), "mm", verify)


def _thickness(calc: Calc, case: Case, screw: Fastener, B: Value, wall: Value) -> float:
    value, levers = calc.value, case.levers
    N, M, b = value("load.design_force"), value("base.design_moment"), value("sole.width")
    along = calc.let(
        "base.bedded_moment",
        free_standing.bedded_moment,
        F=N,
        M=M,
        L=levers.base_length,
        c=levers.base_overhang,
    )
    # A base that rocks onto its edge is bent by no more than the moment that rocks it.
    worst = calc.let("base.plate_moment", greater_moment, M_1=along, M_2=M)
    p = calc.let("base.design_pressure", free_standing.floor_pressure, F=N, M=M, B=B)
    c = mm("base.side_overhang", max(B.shown - min(b.shown, levers.sole_length.shown), 0) / 2)
    net = calc.take("base.net_width", B.shown - 2 * screw.d_mm, "mm")

    def verify(calc: Calc, t: Value) -> None:
        check_room(calc, "base.thread_room", needed_mm=screw.d_mm + 4, available_mm=t.shown)
        check_strip(calc, case, "base.bending", M=worst, b=net, t=t)
        check_strip(calc, case, "base.wall_bending", M=value("wall.moment"), b=b, t=t)
        stress = calc.let("base.edge_stress", free_standing.overhang_stress, p=p, c=c, t=t)
        check_elastic(calc, "base.edge_bending", stress, case.plate_yield(t))
        look_ahead(calc, lambda calc: _wall_weld(calc, case, wall, t.shown))

    plates = case.catalog.plate_thicknesses(10, 80)
    return calc.select_size("base.thickness", plates, "mm", verify).shown
