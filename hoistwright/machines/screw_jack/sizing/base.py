"""The base: the strips that hold the sole down, the walls, and the plate on the floor."""

from __future__ import annotations

from hoistwright.calc import Calc, Value, given, greatest, least
from hoistwright.catalog.rows import Fastener
from hoistwright.checks import free_standing, sources
from hoistwright.checks.axle import seat_pressure
from hoistwright.checks.bolt import SCREW_CLASS, check_bolt
from hoistwright.checks.column import circle_bolt_shear
from hoistwright.checks.statics import check_room, mm, number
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
    size_tee_weld,
    swayed_moment,
)
from hoistwright.model.joint import Seam

# So many screws of one keeper always lie beside the sole.
SHARING = given("keeper.screw_count", 2)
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
    value, length = calc.value, case.layout.sole_length
    arm = case.layout.sole_arm
    lifting = calc.let(
        "keeper.force",
        value("column.design_moment") / arm,
        "F_k",
        "Design uplift of the sole on one keeper",
    )
    F = calc.let(
        "keeper.force_at_screw", lifting / SHARING, "F", "Design uplift at each screw of a keeper"
    )
    H, T = value("load.design_level_force"), value("spindle.design_torque")
    V = calc.let("keeper_screw.shear", circle_bolt_shear, V=H, T=T, n=SHARING, D=arm)

    def verify_screw(calc: Calc, size: Fastener) -> None:
        heel = calc.take("keeper.heel", guide_width_mm(size) / 2, "mm").called("c")
        play, lap = mm("slide.play", SLIDE_PLAY_MM).called("s"), mm("keeper.lap", KEEPER_LAP_MM)
        a = calc.let(
            "keeper.lever",
            heel + play + lap / 2,
            "a",
            "Lever from a keeper's screws to the middle of its lap",
        )
        tension = calc.let(
            "keeper_screw.tension",
            F * (heel + a) / heel,
            "F_t",
            "Design tension in a keeper's screw, with prying at its heel",
        )
        grade = case.catalog.bolt_class(SCREW_CLASS)
        check_bolt(calc, "keeper_screw", size, grade, tension=tension, shear=V)

    screw = calc.about("/keeper-*-screw-*", "guide").select_named(
        "keeper_screw.thread", case.catalog.threads(6, 20), verify_screw
    )
    M = calc.let(
        "keeper.moment",
        F * value("keeper.lever"),
        "M",
        "Design bending moment in a keeper at each screw",
    )
    hole = mm("keeper.hole_diameter", screw.hole_medium_mm)
    narrowest = mm("keeper.width_min", 1).called("b_min")
    b = calc.let(
        "keeper.strip",
        greatest(length / 2 - hole, narrowest),
        "b",
        "Width of keeper that bends at each screw",
    )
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
        "wall.lever",
        value("cross_spindle.height") + value("sole.thickness"),
        "h_w",
        "Height of the traverse spindle above the base plate",
    )
    M = calc.let("wall.moment", F * h, "M_w", "Design bending moment at a wall's foot")

    def verify(calc: Calc, t: Value) -> None:
        check_strip(calc, case, "wall.bending", M=M, b=b, t=t)
        _check_journal(calc.also("traverse-spindle"), case, t)
        look_ahead(calc, lambda calc: _wall_weld(calc, case, t, t.shown))

    return calc.select_size("wall.thickness", case.catalog.plate_thicknesses(12, 60), "mm", verify)


def _check_journal(calc: Calc, case: Case, t: Value) -> None:
    """The ratchet overhangs the thrust wall. The far journal carries only a small part of that."""
    value = calc.value
    square, L = value("cross_spindle.square").called("s"), case.layout.nut_start.called("L")
    between = mm("cross_collar.length_with_washer", SHOULDER_MM + WASHER_MM)
    a = calc.let(
        "cross_handle.overhang",
        square / 2 + between + t / 2,
        "a",
        "Overhang of the ratchet beyond the thrust wall's middle",
    )
    R = calc.let(
        "cross_journal.force",
        case.hard_pull * (L + a) / L,
        "R",
        "Reaction of the thrust wall to a hard pull on the ratchet",
    )
    d, allowed = value("cross_collar.bore"), calc.factors["steel.pressure_allowed"]
    p = calc.let("cross_journal.pressure", seat_pressure, F=R, n=number(1), d=d, t=t)
    calc.check("cross_journal.wear", demand=p, capacity=allowed, source=sources.OWN)


def _wall_weld(calc: Calc, case: Case, t: Value, base_mm: float) -> Seam:
    F, M, b = map(calc.value, ("slide.design_force", "wall.moment", "sole.width"))
    return size_tee_weld(calc, case, "wall_weld", F=F, M=M, b=b, t=t, beneath_mm=base_mm)


def _width(calc: Calc, case: Case, least_mm: float) -> Value:
    """The jack's own weight presses on the floor, and steadies only the empty jack."""
    value, factors, F = calc.value, calc.factors, case.load
    bending(calc, case, "base", case.layout.height, "on the floor")
    M, H = value("base.moment"), value("load.hard_level_force")
    hard = swayed_moment(calc, case, e_p=value("base.play"), H=H, l=case.layout.height)
    M_h = calc.let("base.hard_moment", hard, "M_h", "Moment on the floor under a hard pull")
    # An overload holds the base down as much harder as it is heavier.
    M_o = calc.let(
        "base.overload_share",
        value("base.overload_moment") / value("load.overload_factor"),
        "M_r",
        "Overload's overturning moment, scaled to the rated load",
    )
    S = factors["tipping.safety"]
    M_S = calc.let(
        "base.tipping_moment", S * M, "M_S", "Overturning moment in service, times its safety"
    )
    M_w = calc.let(
        "base.worst_moment",
        greatest(M_h, M_o),
        "M_w",
        "Overturning moment of a hard pull or the overload",
    )
    needed = calc.let(
        "base.standing_moment_min",
        greatest(M_S, M_w),
        "M_min",
        "Restoring moment that the base needs",
    )
    offset = calc.let(
        "base.empty_offset",
        case.layout.gravity_offset + value("base.play"),
        "e_G",
        "Offset of the empty jack's centre of gravity, with play",
    )
    reach = calc.let(
        "base.empty_reach_min",
        S * offset,
        "r_min",
        "Reach that the base needs, so that the empty jack stands",
    )
    G = value("machine.weight")
    N = calc.let("floor.load", F + G, "N", "Load on the floor, with the jack's weight")
    grip = calc.let(
        "floor.grip",
        factors["floor.friction"] * F,
        "F_R",
        "Friction that the rated load gives on the floor",
    )
    T = value("handle.hard_torque")

    def verify(calc: Calc, width: Value) -> None:
        B = width.called("B")
        check_room(calc, "base.room", needed_mm=least_mm, available_mm=B.shown)
        holding = calc.let(
            "base.standing_moment",
            F * B / 2,
            "M_R",
            "Restoring moment of the rated load about the base's edge",
        )
        calc.check("base.tipping", demand=needed, capacity=holding, source=sources.STATICS)
        half = calc.let("base.reach", B / 2, "r", "Reach of the base from the spindle's axis")
        calc.check("base.empty_tipping", demand=reach, capacity=half, source=sources.STATICS)
        drag = calc.let("floor.drag", free_standing.floor_drag, H=H, T=T, B=B)
        calc.check("floor.slip", demand=drag, capacity=grip, source=sources.STATICS)
        p = calc.let("floor.pressure", free_standing.floor_pressure, F=N, M=M, B=B)
        allowed = case.design.quantity("floor_pressure")
        calc.check("floor.bearing", demand=p, capacity=allowed, source=sources.STATICS)

    return calc.select_size("base.width", range(120, 810, 10), "mm", verify).called("B")


def _thickness(calc: Calc, case: Case, screw: Fastener, B: Value, wall: Value) -> float:
    value, layout = calc.value, case.layout
    N, M, b = value("load.design_force"), value("base.design_moment"), value("sole.width")
    along = calc.let(
        "base.bedded_moment",
        free_standing.bedded_moment,
        F=N,
        M=M,
        L=layout.base_length,
        c=layout.base_overhang,
    )
    # A base that rocks onto its edge is bent by no more than the moment that rocks it.
    worst = calc.let(
        "base.plate_moment",
        greatest(along.called("M_b"), M),
        "M_p",
        "Design bending moment in the base plate",
    )
    p = calc.let("base.design_pressure", free_standing.floor_pressure, F=N, M=M, B=B)
    c = calc.let(
        "base.side_overhang",
        greatest(B - least(b, layout.sole_length), 0) / 2,
        "c",
        "Overhang of the base plate beside the sole",
    )
    d = mm("keeper_screw.diameter", screw.d_mm)
    net = calc.let(
        "base.net_width", B - 2 * d, "b_n", "Width of the base plate, less its two holes"
    )

    def verify(calc: Calc, t: Value) -> None:
        check_room(calc, "base.thread_room", needed_mm=screw.d_mm + 4, available_mm=t.shown)
        check_strip(calc, case, "base.bending", M=worst, b=net, t=t)
        check_strip(calc, case, "base.wall_bending", M=value("wall.moment"), b=b, t=t)
        stress = calc.let("base.edge_stress", free_standing.overhang_stress, p=p, c=c, t=t)
        check_elastic(calc, "base.edge_bending", stress, case.plate_yield(t))
        look_ahead(calc, lambda calc: _wall_weld(calc, case, wall, t.shown))

    plates = case.catalog.plate_thicknesses(10, 80)
    return calc.select_size("base.thickness", plates, "mm", verify).shown
