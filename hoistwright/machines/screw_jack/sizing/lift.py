"""The lifting spindle with its nut, handle and stop."""

from __future__ import annotations

from hoistwright.calc import Calc, Value, given
from hoistwright.catalog.rows import CirclipSize, TrapezoidalThread
from hoistwright.checks import collars, sources
from hoistwright.checks import power_screw as rules
from hoistwright.checks.axle import axle_stress, round_modulus
from hoistwright.checks.beam import NO_LENGTH
from hoistwright.checks.circlip import check_circlip
from hoistwright.checks.statics import (
    added_moment,
    bending_stress,
    check_room,
    combined_force,
    couple_force,
    greater_force,
    moment,
    scaled_force,
    scaled_length,
    scaled_moment,
    scaled_stress,
    summed_force,
    summed_moment,
)
from hoistwright.checks.steel import Strengths
from hoistwright.checks.whirl import goodman_amplitude
from hoistwright.machines.screw_jack.parts import Head, Lift, Nut, handle_hole_mm, neck_mm
from hoistwright.machines.screw_jack.sizing import screw
from hoistwright.machines.screw_jack.sizing.case import (
    Actions,
    Case,
    bending,
    check_elastic,
    design_force,
    design_moment,
    select_clipped,
    swayed_moment,
)
from hoistwright.machines.screw_jack.sizing.head import size_head
from hoistwright.machines.screw_jack.sizing.nut import size_nut
from hoistwright.machines.screw_jack.sizing.play import FLANK_ANGLE, record_tilts, wander

FREE_END = given("spindle.length_factor", 2)
THREAD_NOTCH = given("spindle.notch", 3, unconfirmed="notch, size and surface of a cut thread")
FATIGUE_SAFETY = given("spindle.fatigue_safety", 1.5)
LEAST_THREAD_MM = 20  # thinner ones are too steep to be self-locking
NUT_WALLS_MM = 20
HANDLES_MM = (*range(125, 500, 25), *range(500, 3050, 50))
BARS_MM = (12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 35, 40, 45)
EASIER = "Lower rated_load, lift_height, side_load or load_eccentricity."


def size_lift(calc: Calc, case: Case) -> Lift:
    levers = case.levers
    l = calc.let(
        "spindle.free_length",
        rules.free_length,
        m=levers.nut_height,
        H=case.design.quantity("lift_height"),
        h=levers.above_nut,
    )
    calc.let("spindle.buckling_length", scaled_length, k=FREE_END, l=l)
    mu = calc.factors["head_bearing.friction"]
    calc.let("head.torque", rules.face_torque, mu=mu, F=case.load, r=levers.ball_radius)
    spindle = calc.about("lifting-spindle", remedy=EASIER)
    row = screw.select_thread(
        spindle, case.catalog, "spindle", LEAST_THREAD_MM, lambda c, row: _spindle(c, case, row)
    )
    nut = _nut(calc.about("lifting-nut", remedy=f"{EASIER} Or ease nut.slip_safety."), case, row)
    head = size_head(calc, case)
    length, bar = _handle(calc.about("handle", remedy=f"{EASIER} Or raise hand_force."), case)
    return Lift(
        thread=row,
        nut=nut,
        head=head,
        handle_length_mm=length,
        handle=bar,
        boss_mm=_boss(spindle, case, row, head, bar),
        pin_mm=_stop(
            calc.about("stop-collar", "/body/lifting-screw/pin", "lifting-spindle"), case, row, nut
        ),
    )


def actions(calc: Calc, M: Value) -> Actions:
    return Actions(calc.value("load.design_force"), M, calc.value("spindle.design_torque"))


def _spindle(calc: Calc, case: Case, row: TrapezoidalThread) -> None:
    F, levers, thread = case.load, case.levers, screw.thread_figures(calc, "spindle", "nut", row)
    calc.about(remedy="Take a finer pitch.").check(
        "spindle.self_locking",
        demand=thread.alpha,
        capacity=thread.rho_least,
        source=sources.MACHINE_ELEMENTS,
    )
    screw.check_turns(calc.about("lifting-spindle", "lifting-nut"), "nut", thread, F)
    T_t = screw.driving_torque(calc, "spindle", thread, F)
    T = calc.let("spindle.torque", added_moment, M_1=T_t, M_2=calc.value("head.torque"))
    calc.let("machine.efficiency", rules.screw_efficiency, F=F, P=thread.P, T=T)
    l, l_k = calc.value("spindle.free_length"), calc.value("spindle.buckling_length")
    f_y = case.turned_yield(max(levers.boss.shown, row.d_mm))
    screw.check_core(calc, case, "spindle", thread, F=F, T=T, l_k=l_k, f_y=f_y)

    F_k = calc.let(
        "spindle.critical_load",
        rules.stepped_critical_load,
        E=screw.modulus(case),
        l=l,
        d=thread.d_3,
        L=levers.above_slide,
        I=levers.column_inertia,
    )
    record_tilts(calc, levers, P=thread.P, d_2=thread.d_2)
    _askew(calc, case, thread, calc.let("spindle.sway_factor", rules.sway_factor, F=F, F_k=F_k))
    F_o = _overload(calc, case, thread)
    S = calc.factors["buckling.overload_safety"]
    calc.about("lifting-spindle", "tube").check(
        "spindle.overload",
        demand=calc.let("spindle.critical_load_min", scaled_force, k=S, F=F_o),
        capacity=F_k,
        source=sources.OWN,
    )
    N, M, T_d = actions(calc, bending(calc, case, "spindle", l))
    neck = calc.take("spindle.neck", neck_mm(row), "mm")
    stress = calc.let(
        "spindle.design_stress", rules.round_stress, N=N, M=M, T=T_d, D=neck, d=NO_LENGTH
    )
    check_elastic(calc, "spindle.bending", stress, f_y)
    _fatigue(calc, case, thread, neck, case.turned_steel(max(levers.boss.shown, row.d_mm)))


def _fatigue(calc: Calc, case: Case, thread: screw.Thread, neck: Value, steel: Strengths) -> None:
    """The spindle turns beneath the load's moment, while that of the hand's pull turns with it.

    Every turn counts as one at full lift, and the thrust gets no credit.
    """
    value, l = calc.value, calc.value("spindle.free_length")
    M_a = calc.let(
        "spindle.standing_moment",
        swayed_moment,
        psi=value("spindle.sway_factor"),
        M_0=case.offset_moment,
        F=case.load,
        e_p=value("spindle.play"),
        H=case.side,
        l=l,
    )
    M_m = calc.let("spindle.turning_moment", moment, F=value("handle.force_askew"), a=l)
    swing = calc.let(
        "spindle.amplitude",
        goodman_amplitude,
        beta=THREAD_NOTCH,
        sigma_a=calc.let("spindle.reversed_stress", axle_stress, M=M_a, d=neck),
        sigma_m=calc.let("spindle.mean_stress", axle_stress, M=M_m, d=neck),
        sigma_w=steel.sigma_w,
        f_u=steel.f_u,
    )
    n, H = (
        calc.take("group.cycles", case.design.quantity("lifts")),
        case.design.quantity("lift_height"),
    )
    allowed = calc.let(
        "spindle.amplitude_allowed",
        rules.finite_life_amplitude,
        sigma_w=steel.sigma_w,
        N=calc.let("spindle.turns", rules.spindle_turns, n=n, H=H, P=thread.P),
        S=FATIGUE_SAFETY,
    )
    calc.check("spindle.fatigue", demand=swing, capacity=allowed, source=sources.MACHINE_ELEMENTS)


def _askew(calc: Calc, case: Case, thread: screw.Thread, psi: Value) -> None:
    """A load that tilts the spindle needs more of the hand, whose pull then tilts it further.

    For that friction the pull counts as the most that `handle.turning` allows.
    """
    l = calc.value("spindle.free_length")
    peak = calc.value("hand.peak_force")
    push = calc.let("load.tilting_force", summed_force, F_1=case.side, F_2=peak)
    F, M_0, e_p = case.load, case.offset_moment, wander(calc, case.levers, "load", l)
    M = calc.let("load.moment", swayed_moment, psi=psi, M_0=M_0, F=F, e_p=e_p, H=push, l=l)
    extra = calc.let(
        "spindle.tilting_torque",
        rules.tilting_torque,
        mu=calc.factors["thread.friction"],
        beta=FLANK_ANGLE,
        F=case.load,
        M=M,
        H=push,
        d_2=thread.d_2,
    )
    T = calc.let("spindle.torque_askew", added_moment, M_1=calc.value("spindle.torque"), M_2=extra)
    needed = calc.let("handle.force_askew", couple_force, M=T, a=case.levers.handle_arm)
    hardest = calc.let("handle.pull", greater_force, F_1=case.hard_pull, F_2=needed)
    calc.let("load.level_force", summed_force, F_1=case.side, F_2=needed)
    calc.let("load.hard_level_force", summed_force, F_1=case.side, F_2=hardest)


def _overload(calc: Calc, case: Case, thread: screw.Thread) -> Value:
    """The proof load, or what a hard pull lifts when the thread is at its slipperiest.

    Nobody centres a load better for its being too heavy, so it is as far askew as the rated one.
    """
    T = calc.let(
        "handle.hard_torque", moment, F=calc.value("handle.pull"), a=case.levers.handle_arm
    )
    askew = calc.value("spindle.torque_askew")
    calc.let("spindle.design_torque", design_moment, M=askew, s=case.share, M_o=T)
    by_hand = screw.forced(calc, "load.forced", thread, T=T, r=NO_LENGTH)
    screw.forced(
        calc,
        "stop.force",
        thread,
        T=T,
        r=calc.let("stop.radius", rules.face_radius, D=thread.d_2, d=thread.d_2),
    )
    F_o = calc.let("load.overload", greater_force, F_1=calc.value("load.proof_force"), F_2=by_hand)
    calc.let("load.design_force", design_force, F=case.load, s=case.share, F_o=F_o)
    value, duty = calc.value, case.design.quantity
    calc.let(
        "spindle.overload_sway_factor", rules.sway_factor, F=F_o, F_k=value("spindle.critical_load")
    )
    calc.let(
        "load.overload_offset_moment",
        summed_moment,
        F_1=F_o,
        a_1=duty("load_eccentricity"),
        F_2=value("handle.weight"),
        a_2=case.levers.handle_centre,
    )
    H_o = calc.let(
        "load.overload_level_force",
        combined_force,
        F=value("handle.pull"),
        k=duty("side_load"),
        G=F_o,
    )
    H = value("load.level_force")
    calc.let("load.design_level_force", design_force, F=H, s=case.share, F_o=H_o)
    return F_o


def _nut(calc: Calc, case: Case, row: TrapezoidalThread) -> Nut:
    F, T = case.load, calc.value("spindle.thread_torque")
    mu, S = calc.factors["nut.seat_friction"], calc.factors["nut.slip_safety"]

    def grips(calc: Calc, D: Value, d: Value) -> None:
        """So that the screws are not worked loose in everyday use."""
        calc.let(
            "nut.collar_diameter_min", collars.least_gripping_diameter, S=S, T=T, mu=mu, F=F, d=d
        )
        r = calc.let("nut.seat_radius", rules.face_radius, D=D, d=d)
        calc.check(
            "nut.slip",
            demand=calc.let("nut.seat_torque_min", scaled_moment, k=S, M=T),
            capacity=calc.let("nut.seat_torque", rules.face_torque, mu=mu, F=F, r=r),
            source=sources.MACHINE_ELEMENTS,
        )

    return size_nut(
        calc,
        case,
        "nut",
        "spindle",
        row,
        F=F,
        design=actions(calc, calc.value("spindle.design_moment")),
        walls_mm=NUT_WALLS_MM,
        pulled=False,
        further=grips,
    )


def _handle(calc: Calc, case: Case) -> tuple[float, CirclipSize]:
    T, askew = calc.value("spindle.torque"), calc.value("spindle.torque_askew")
    length = screw.size_arm(calc, case, "handle", HANDLES_MM, T, askew)
    M = calc.let(
        "handle.moment",
        summed_moment,
        F_1=calc.value("handle.pull"),
        a_1=length,
        F_2=calc.value("handle.weight"),
        a_2=case.levers.handle_centre,
    )

    def verify(calc: Calc, d: Value, ring: CirclipSize) -> None:
        W, f_y = calc.let("handle.modulus", round_modulus, d=d), case.turned_yield(d.shown)
        calc.check(
            "handle.bending",
            demand=calc.let("handle.stress", bending_stress, M=M, W=W),
            capacity=calc.let("handle.stress_allowed", scaled_stress, k=case.share, sigma=f_y),
            source=sources.MACHINE_ELEMENTS,
        )
        # The jack may be dragged by its handle.
        clip = calc.also("/body/lifting-screw/handle-circlip")
        check_circlip(clip, "handle_circlip", ring, F=case.hard_pull, f_y=f_y)

    return length.shown, select_clipped(calc, case, "handle.diameter", BARS_MM, verify)


def _boss(calc: Calc, case: Case, row: TrapezoidalThread, head: Head, bar: CirclipSize) -> float:
    """It backs the bearing's washer to beyond the balls, and lands on the nut."""
    backed_mm = head.circle_mm + 0.2 * (head.bearing.outer_d_mm - head.bearing.bore_mm)
    hole = calc.take("boss.hole", handle_hole_mm(bar.d_mm), "mm")
    least_mm = max(backed_mm, row.d_mm + 8, hole.shown / screw.MOST_HOLE)
    N, M, T = actions(calc, bending(calc, case, "boss", case.levers.above_handle))
    F, a = calc.value("handle.pull"), calc.value("handle.length")

    def verify(calc: Calc, D: Value) -> None:
        f_y = case.turned_yield(D.shown)
        check_room(calc, "boss.room", needed_mm=least_mm, available_mm=D.shown)
        stress = calc.let("boss.stress", collars.drilled_stress, N=N, M=M, T=T, D=D, d=hole)
        check_elastic(calc, "boss.strength", stress, f_y)
        d = calc.value("handle.diameter")
        p = calc.let("boss.pressure", collars.socket_pressure, F=F, a=a, d=d, l=D)
        allowed = calc.let("boss.pressure_allowed", scaled_stress, k=case.share, sigma=f_y)
        calc.check("boss.crushing", demand=p, capacity=allowed, source=sources.MACHINE_ELEMENTS)

    return calc.select_size("boss.diameter", range(30, 202, 2), "mm", verify).shown


def _stop(calc: Calc, case: Case, row: TrapezoidalThread, nut: Nut) -> float:
    """A hard pull drives the collar against the nut. Its face may then take all the torque."""
    return screw.size_pin(
        calc,
        "stop_pin",
        F=calc.value("stop.force"),
        T=calc.value("handle.hard_torque"),
        shaft_mm=neck_mm(row),
        collar_mm=nut.stop_mm,
        f_y=case.turned_yield(max(case.levers.boss.shown, nut.stop_mm)),
    )
