"""The welded column: its tube, the nut's seat, the traverse nut's lug, and the sole."""

from __future__ import annotations

from collections.abc import Callable
from math import pi

from hoistwright.calc import Calc, Value, given
from hoistwright.calc.arithmetic import sqrt
from hoistwright.catalog.rows import Tube
from hoistwright.catalog.series import WELD_THROATS_MM
from hoistwright.checks import collars, free_standing, sources
from hoistwright.checks.beam import NO_MOMENT
from hoistwright.checks.column import circle_bolt_shear
from hoistwright.checks.parent_metal import Wall, face, hollow_end
from hoistwright.checks.statics import check_room, mm, number
from hoistwright.checks.steel import STRUCTURAL, faced_strengths, turned_strengths
from hoistwright.checks.weld import look_ahead, size_seams
from hoistwright.machines.screw_jack.parts import (
    KEEPER_LAP_MM,
    SLIDE_PLAY_MM,
    Column,
    Lift,
    Traverse,
    journal_mm,
    tapped_depth_mm,
)
from hoistwright.machines.screw_jack.sizing.case import (
    Actions,
    Case,
    check_elastic,
    check_strip,
    size_tee_weld,
)
from hoistwright.machines.screw_jack.sizing.lift import actions
from hoistwright.model.joint import Seam

MIN_WALL_MM = 4.0
MAX_TUBE_MM = 220.0
PI = given("π", pi).called("pi")


def size_column(calc: Calc, case: Case, lift: Lift, traverse: Traverse) -> Column:
    foot = actions(calc, calc.value("column.design_moment"))
    tube = _tube(calc.about("tube"), case, lift, traverse, foot)
    seat_mm = _seat(calc.about("seat"), case, lift, tube)
    lug = _lug(calc.about("lug"), case, traverse)

    def sole_welds(calc: Calc, sole_mm: float) -> tuple[Seam, Seam]:
        return (
            _ring_weld(calc.about("tube", "sole"), case, "foot_weld", foot, face(sole_mm)),
            _lug_weld(calc.about("lug", "sole"), case, lug, sole_mm),
        )

    width_mm, sole_mm = _sole(calc.about("sole"), case, tube, traverse, foot, sole_welds)
    foot_weld, lug_weld = sole_welds(calc, sole_mm)
    return Column(
        tube=tube,
        seat_height_mm=seat_mm,
        lug_mm=lug.shown,
        sole_width_mm=width_mm,
        sole_mm=sole_mm,
        # It lies a little below the nut's middle, so it is given the foot's moment.
        seat_weld=_ring_weld(calc.about("seat", "tube"), case, "seat_weld", foot, face(seat_mm)),
        foot_weld=foot_weld,
        lug_weld=lug_weld,
    )


def _tube(calc: Calc, case: Case, lift: Lift, traverse: Traverse, foot: Actions) -> Tube:
    """It is weakest where the traverse spindle passes through it."""
    (N, M, T), hole = foot, calc.take("column.hole", journal_mm(traverse.thread), "mm")

    def verify(calc: Calc, tube: Tube) -> None:
        D = calc.take("column.diameter", tube.outer_d_mm, "mm")
        t = calc.take("column.wall", tube.t_mm, "mm")
        needed_mm = max(lift.nut.body_mm + 2, 2 * hole.shown)
        check_room(calc, "column.room", needed_mm=needed_mm, available_mm=D.shown - 2 * t.shown)
        stress = calc.let(
            "column.stress", free_standing.holed_tube_stress, N=N, M=M, T=T, D=D, t=t, d=hole
        )
        check_elastic(calc, "column.strength", stress, case.plate_yield(t))
        own = hollow_end(t.shown)
        look_ahead(calc, lambda calc: _ring_weld(calc, case, "foot_weld", foot, own))

    tubes = [t for t in case.catalog.tubes if t.outer_d_mm < MAX_TUBE_MM]
    if "column.designation" not in calc.pins:
        tubes = [tube for tube in tubes if tube.t_mm >= MIN_WALL_MM]
    return calc.select_named("column.designation", tubes, verify)


def _ring_weld(calc: Calc, case: Case, id: str, loads: Actions, beneath: Wall) -> Seam:
    """It counts as one straight seam that is loaded all along like the ring's worst spot."""
    D, H = calc.value("column.diameter"), calc.value("load.design_level_force")
    return size_seams(
        calc,
        case.catalog,
        id,
        count=1,
        length=calc.let(f"{id}.length", PI * D, "l_w", "Length of the weld round the tube"),
        N=calc.let(f"{id}.force", collars.ring_load, F=loads.N, M=loads.M, d=D),
        V=calc.let(f"{id}.shear_force", circle_bolt_shear, V=H, T=loads.T, n=number(1), D=D),
        fatigue_load=None,
        sides="round",
        walls=(hollow_end(calc.value("column.wall").shown), beneath),
    )


def _seat(calc: Calc, case: Case, lift: Lift, tube: Tube) -> float:
    """The seat is a ring between the nut's collar and the tube's wall."""
    inner, outer = sorted((lift.nut.circle_mm, tube.outer_d_mm - tube.t_mm))
    F = calc.value("nut.collar_load")
    d, D = mm("seat.inner_circle", inner), mm("seat.outer_circle", outer)
    least_mm = tapped_depth_mm(lift.nut.screw) + 3
    widest_mm = max(lift.nut.collar_mm, tube.outer_d_mm + 4 * WELD_THROATS_MM[-1])
    steel = turned_strengths(case.catalog, STRUCTURAL, widest_mm)

    def verify(calc: Calc, t: Value) -> None:
        check_room(calc, "seat.thread_room", needed_mm=least_mm, available_mm=t.shown)
        stress = calc.let("seat.stress", collars.collar_stress, F=F, D=D, d=d, t=t)
        check_elastic(calc, "seat.strength", stress, steel.f_y)

    return calc.select_size("seat.height", range(20, 105, 5), "mm", verify).shown


def _lug(calc: Calc, case: Case, traverse: Traverse) -> Value:
    F, b = calc.value("slide.design_force"), calc.take("lug.width", traverse.lug_width_mm, "mm")
    M = calc.let(
        "lug.moment",
        F * calc.value("cross_spindle.height"),
        "M_l",
        "Design bending moment at the lug's foot",
    )
    least_mm = case.catalog.tapped_plate(traverse.nut.screw)

    def verify(calc: Calc, t: Value) -> None:
        check_room(calc, "lug.thread_room", needed_mm=least_mm, available_mm=t.shown)
        check_strip(calc, case, "lug.bending", M=M, b=b, t=t)
        look_ahead(calc, lambda calc: _lug_weld(calc, case, t, t.shown))

    return calc.select_size("lug.thickness", case.catalog.plate_thicknesses(10, 60), "mm", verify)


def _lug_weld(calc: Calc, case: Case, t: Value, sole_mm: float) -> Seam:
    F, M, b = map(calc.value, ("slide.design_force", "lug.moment", "lug.width"))
    return size_tee_weld(calc, case, "lug_weld", F=F, M=M, b=b, t=t, beneath_mm=sole_mm)


def _sole(
    calc: Calc,
    case: Case,
    tube: Tube,
    traverse: Traverse,
    foot: Actions,
    size_welds: Callable[[Calc, float], object],
) -> tuple[float, float]:
    l, beside = case.layout.sole_length, case.layout.weld_room.shown + KEEPER_LAP_MM
    least_mm = max(tube.outer_d_mm, traverse.lug_width_mm) + 2 * beside

    def verify_width(calc: Calc, b: Value) -> None:
        check_room(calc, "sole.room", needed_mm=least_mm, available_mm=b.shown)
        F, allowed = calc.value("slide.load"), calc.factors["steel.pressure_allowed"]
        p = calc.let("sole.pressure", free_standing.sole_pressure, F=F, M=NO_MOMENT, l=l, b=b)
        calc.check("sole.wear", demand=p, capacity=allowed, source=sources.OWN)

    b = calc.select_size("sole.width", range(80, 405, 5), "mm", verify_width)
    p = calc.let("sole.design_pressure", free_standing.sole_pressure, F=foot.N, M=foot.M, l=l, b=b)
    D = mm("column.diameter", tube.outer_d_mm)
    c = calc.let(
        "sole.overhang",
        (sqrt(l**2 + b**2) - D) / 2,
        "c",
        "Overhang of the sole's corner beyond the tube",
    )

    def verify_thickness(calc: Calc, t: Value) -> None:
        stress = calc.let("sole.stress", free_standing.overhang_stress, p=p, c=c, t=t)
        f_y = faced_strengths(case.catalog, t.shown).f_y
        check_elastic(calc, "sole.strength", stress, f_y)
        check_strip(calc, case, "sole.lug_bending", M=calc.value("lug.moment"), b=b, t=t, f_y=f_y)
        look_ahead(calc, lambda calc: size_welds(calc, t.shown))

    # It is faced to run beneath the keepers, which lie on guides of plate as rolled.
    faced = (plate - SLIDE_PLAY_MM for plate in case.catalog.plate_thicknesses(10, 60))
    return b.shown, calc.select_size("sole.thickness", faced, "mm", verify_thickness).shown
