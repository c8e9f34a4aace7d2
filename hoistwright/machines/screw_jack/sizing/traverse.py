"""The traverse spindle with its nut, thrust faces and ratchet."""

from __future__ import annotations

from hoistwright.calc import GRAVITY, Calc, Value
from hoistwright.catalog.rows import TrapezoidalThread
from hoistwright.checks import collars, sources
from hoistwright.checks import power_screw as rules
from hoistwright.checks.beam import NO_FORCE, NO_LENGTH, NO_MOMENT
from hoistwright.checks.free_standing import tilted_slide_force
from hoistwright.checks.statics import check_room
from hoistwright.generators.bought.hand_tools import Ratchet
from hoistwright.machines.screw_jack.parts import Nut, Traverse, journal_mm, neck_mm, square_bar_mm
from hoistwright.machines.screw_jack.sizing import screw
from hoistwright.machines.screw_jack.sizing.case import Actions, Case, check_elastic
from hoistwright.machines.screw_jack.sizing.nut import size_nut

MIN_THREAD_MM = 16
NUT_WALLS_MM = 10
RATCHETS_MM = (100, 125, 160, 200, 250, 315, 400, 500, 630)
SQUARES_MM = (10, 12, 14, 17, 19, 22, 24, 27, 30)
EASIER = "Lower rated_load, traverse or side_load."


def size_traverse(calc: Calc, case: Case) -> Traverse:
    layout, factors = case.layout, calc.factors
    G = calc.let("slide.weight", layout.sliding_mass * GRAVITY, "G_s", "Weight of all that slides")
    N = calc.let("slide.load", case.load + G, "N", "Load on the slideway")
    F = calc.let(
        "slide.force",
        case.side + factors["slide.friction"] * N,
        "F_t",
        "Force that shifts a centred load against the side load",
    )
    calc.let(
        "slide.force_askew",
        tilted_slide_force,
        H=case.side,
        mu=factors["slide.friction"],
        N=N,
        M=calc.value("column.moment"),
        a=layout.sole_arm,
        h=layout.cross_axis,
    )
    l = calc.let(
        "cross_spindle.free_length",
        case.design.quantity("traverse").called("s") + layout.nut_start,
        "l_f",
        "Free length of the traverse spindle, at the end of its travel",
    )
    k = factors["cross_spindle.length_factor"]
    calc.let(
        "cross_spindle.buckling_length", k * l, "l_k", "Buckling length of the traverse spindle"
    )
    mu, r = factors["cross_collar.friction"], layout.cross_collar_radius
    calc.let("cross_collar.torque", rules.face_torque, mu=mu, F=F, r=r)
    calc.let(
        "cross_handle.hard_torque",
        case.hard_pull * layout.ratchet_arm,
        "T_h",
        "Torque of a hard pull on the ratchet",
    )

    spindle = calc.about("traverse-spindle", remedy=EASIER)
    row = screw.select_thread(
        spindle, case.catalog, "cross_spindle", MIN_THREAD_MM, lambda c, r: _spindle(c, case, r)
    )
    F_d, T_d = calc.value("slide.design_force"), calc.value("cross_spindle.design_torque")
    nut = size_nut(
        spindle.about("traverse-nut"),
        case,
        "cross_nut",
        "cross_spindle",
        row,
        F=F,
        design=Actions(F_d, NO_MOMENT, T_d),
        walls_mm=NUT_WALLS_MM,
        pulled=True,
    )
    square_mm = _square(spindle, case)
    collar_mm = _collar(spindle.about("thrust-washer", "thrust-collar"), row, square_mm)
    ratchet = calc.about("ratchet", remedy="Raise hand_force, or lower rated_load.")
    T, askew = calc.value("cross_spindle.torque"), calc.value("cross_spindle.torque_askew")
    arm = screw.size_arm(ratchet, case, "cross_handle", RATCHETS_MM, T, askew)
    pin_mm = screw.size_pin(
        spindle.about("thrust-collar", "/traverse-screw/pin", "traverse-spindle"),
        "cross_pin",
        F=F_d,
        T=T_d,
        shaft_mm=journal_mm(row),
        collar_mm=collar_mm,
        f_y=case.turned_yield(collar_mm),
    )
    return Traverse(
        thread=row,
        nut=nut,
        collar_mm=collar_mm,
        handle_length_mm=arm.shown,
        square_mm=square_mm,
        pin_mm=pin_mm,
        height_mm=_height(spindle.about("lug", "ratchet"), case, nut, collar_mm, square_mm),
    )


def _spindle(calc: Calc, case: Case, row: TrapezoidalThread) -> None:
    id, value, layout = "cross_spindle", calc.value, case.layout
    F, thread = value("slide.force"), screw.thread_figures(calc, id, "cross_nut", row)
    screw.check_turns(calc.about("traverse-spindle", "traverse-nut"), "cross_nut", thread, F)
    T_t = screw.driving_torque(calc, id, thread, F)
    T = calc.let(
        f"{id}.torque",
        T_t + value("cross_collar.torque").called("T_c"),
        "T",
        "Torque that shifts a centred load",
    )
    f_y = case.turned_yield(max(layout.cross_collar.shown, row.d_mm))
    screw.check_core(calc, case, id, thread, F=F, T=T, l_k=value(f"{id}.buckling_length"), f_y=f_y)

    # A hard pull drives the slide against the end of its travel.
    T_o = value("cross_handle.hard_torque")
    F_o = screw.forced(calc, "slide.forced", thread, T=T_o, r=layout.cross_collar_radius)
    F_a = value("slide.force_askew").called("F_a")
    harder = calc.let(
        "slide.askew_factor",
        F_a / F,
        "k_a",
        "Force that shifts a load askew, over that for a centred one",
    )
    T_a = calc.let(f"{id}.torque_askew", harder * T, "T_a", "Torque that shifts a load askew")
    N = calc.let(
        "slide.design_force",
        case.design_load(F_a, F_o.called("F_o")),
        "F_d",
        "Design thrust of the traverse spindle",
        source=sources.OWN,
    )
    T_d = calc.let(
        f"{id}.design_torque",
        case.design_load(T_a, T_o),
        "T_d",
        "Design torque on the traverse spindle",
        source=sources.OWN,
    )
    neck = calc.take(f"{id}.neck", neck_mm(row), "mm")
    stress = calc.let(
        f"{id}.design_stress", rules.round_stress, N=N, M=NO_MOMENT, T=T_d, D=neck, d=NO_LENGTH
    )
    check_elastic(calc, f"{id}.jammed", stress, f_y)
    S = calc.factors["buckling.overload_safety"]
    needed = calc.let(
        f"{id}.critical_load_min",
        S * F_o,
        "F_min",
        "Critical load that the traverse spindle needs under a hard pull",
    )
    F_k = calc.let(
        f"{id}.critical_load",
        value(f"{id}.buckling_safety") * F,
        "F_k",
        "Critical load of the traverse spindle",
    )
    calc.check(f"{id}.overload", demand=needed, capacity=F_k, source=sources.MACHINE_ELEMENTS)


def _square(calc: Calc, case: Case) -> float:
    """It counts as the circle inside it, and is as long as it is wide."""
    T = calc.value("cross_spindle.design_torque")
    f_y = case.turned_yield(case.layout.cross_collar.shown)

    def verify(calc: Calc, a: Value) -> None:
        M = calc.let(
            "cross_spindle.square_moment",
            case.hard_pull * a,
            "M",
            "Bending moment of a hard pull at the root of the square",
        )
        stress = calc.let(
            "cross_spindle.square_stress",
            rules.round_stress,
            N=NO_FORCE,
            M=M,
            T=T,
            D=a,
            d=NO_LENGTH,
        )
        check_elastic(calc, "cross_spindle.square_strength", stress, f_y)

    return calc.select_size("cross_spindle.square", SQUARES_MM, "mm", verify).shown


def _collar(calc: Calc, row: TrapezoidalThread, square_mm: float) -> float:
    """A bronze washer on each side of the wall takes the thrust one way."""
    F, allowed = calc.value("slide.force"), calc.factors["bronze.pressure_allowed"]
    d = calc.take("cross_collar.bore", journal_mm(row), "mm")
    calc.let("cross_collar.diameter_min", collars.least_face_diameter, F=F, p=allowed, d=d)
    least_mm = max(d.shown + 14, square_bar_mm(square_mm) + 4)

    def verify(calc: Calc, D: Value) -> None:
        check_room(calc, "cross_collar.room", needed_mm=least_mm, available_mm=D.shown)
        p = calc.let("cross_collar.pressure", collars.face_pressure, F=F, D=D, d=d)
        calc.check("cross_collar.wear", demand=p, capacity=allowed, source=sources.MACHINE_ELEMENTS)

    return calc.select_size("cross_collar.diameter", range(30, 152, 2), "mm", verify).shown


def _height(calc: Calc, case: Case, nut: Nut, collar_mm: float, square_mm: float) -> float:
    """No crank would clear the floor, but a ratchet may swing through the upper half circle."""
    layout, ratchet = case.layout, Ratchet(square_mm, RATCHETS_MM[-1])
    over_welds = max(nut.collar_mm, collar_mm) / 2 + layout.weld_room.shown
    swing = max(ratchet.head_mm / 2, ratchet.lever_mm / 2 + calc.factors["hand.clearance"].shown)

    def verify(calc: Calc, h: Value) -> None:
        check_room(calc, "cross_spindle.room", needed_mm=over_welds, available_mm=h.shown)
        over_base = h.shown + layout.sole.shown
        check_room(calc, "cross_handle.floor_clearance", needed_mm=swing, available_mm=over_base)

    return calc.select_size("cross_spindle.height", range(30, 305, 5), "mm", verify).shown
