"""The lifting spindle with its nut, handle and stop."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest
from hoistwright.catalog.rows import CirclipSize, TrapezoidalThread
from hoistwright.checks import collars, sources
from hoistwright.checks import power_screw as rules
from hoistwright.checks.axle import axle_stress, round_modulus
from hoistwright.checks.beam import NO_LENGTH
from hoistwright.checks.circlip import check_circlip
from hoistwright.checks.statics import check_room
from hoistwright.checks.steel import Strengths
from hoistwright.checks.whirl import goodman_amplitude
from hoistwright.machines.screw_jack.parts import Head, Lift, Nut, handle_hole_mm, neck_mm
from hoistwright.machines.screw_jack.sizing import screw
from hoistwright.machines.screw_jack.sizing.case import (
    Actions,
    Case,
    bending,
    check_elastic,
    select_clipped,
    swayed_moment,
)
from hoistwright.machines.screw_jack.sizing.head import size_head
from hoistwright.machines.screw_jack.sizing.nut import size_nut
from hoistwright.machines.screw_jack.sizing.play import FLANK_ANGLE, record_tilts, wander

FREE_END = given("spindle.length_factor", 2)
THREAD_NOTCH = given("spindle.notch", 3, unconfirmed="notch, size and surface of a cut thread")
FATIGUE_SAFETY = given("spindle.fatigue_safety", 1.5)
MIN_THREAD_MM = 20  # thinner ones are too steep to be self-locking
NUT_WALLS_MM = 20
HANDLES_MM = (*range(125, 500, 25), *range(500, 3050, 50))
BARS_MM = (12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 35, 40, 45)
EASIER = "Lower rated_load, lift_height, side_load or load_eccentricity."


class _Handle(NamedTuple):
    length_mm: float
    bar: CirclipSize


def size_lift(calc: Calc, case: Case) -> Lift:
    layout = case.layout
    l = calc.let(
        "spindle.free_length",
        rules.free_length,
        m=layout.nut_height,
        H=case.design.quantity("lift_height"),
        h=layout.above_nut,
    )
    calc.let(
        "spindle.buckling_length",
        FREE_END * l,
        "l_k",
        "Buckling length of the lifting spindle, whose head is free",
    )
    mu = calc.factors["head_bearing.friction"]
    calc.let("head.torque", rules.face_torque, mu=mu, F=case.load, r=layout.ball_radius)
    spindle = calc.about("lifting-spindle", remedy=EASIER)
    row = screw.select_thread(
        spindle, case.catalog, "spindle", MIN_THREAD_MM, lambda c, row: _spindle(c, case, row)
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
    F, layout, thread = case.load, case.layout, screw.thread_figures(calc, "spindle", "nut", row)
    calc.about(remedy="Take a finer pitch.").check(
        "spindle.self_locking",
        demand=thread.alpha,
        capacity=thread.rho_least,
        source=sources.MACHINE_ELEMENTS,
    )
    screw.check_turns(calc.about("lifting-spindle", "lifting-nut"), "nut", thread, F)
    T_t = screw.driving_torque(calc, "spindle", thread, F)
    T = calc.let(
        "spindle.torque",
        T_t + calc.value("head.torque").called("T_h"),
        "T",
        "Torque that lifts a centred load",
    )
    calc.let("machine.efficiency", rules.screw_efficiency, F=F, P=thread.P, T=T)
    l, l_k = calc.value("spindle.free_length"), calc.value("spindle.buckling_length")
    f_y = case.turned_yield(max(layout.boss.shown, row.d_mm))
    screw.check_core(calc, case, "spindle", thread, F=F, T=T, l_k=l_k, f_y=f_y)

    F_k = calc.let(
        "spindle.critical_load",
        rules.stepped_critical_load,
        E=screw.modulus(case),
        l=l,
        d=thread.d_3,
        L=layout.above_slide,
        I=layout.column_inertia,
    )
    record_tilts(calc, layout, P=thread.P, d_2=thread.d_2)
    calc.let("spindle.sway_factor", rules.sway_factor, F=F, F_k=F_k)
    _askew(calc, case, thread)
    F_o = _overload(calc, case, thread)
    S = calc.factors["buckling.overload_safety"]
    needed = calc.let(
        "spindle.critical_load_min",
        S * F_o,
        "F_min",
        "Critical load that spindle and column need under the overload",
    )
    calc.about("lifting-spindle", "tube").check(
        "spindle.overload", demand=needed, capacity=F_k, source=sources.OWN
    )
    N, M, T_d = actions(calc, bending(calc, case, "spindle", l, "in the spindle at the nut"))
    neck = calc.take("spindle.neck", neck_mm(row), "mm")
    stress = calc.let(
        "spindle.design_stress", rules.round_stress, N=N, M=M, T=T_d, D=neck, d=NO_LENGTH
    )
    check_elastic(calc, "spindle.bending", stress, f_y)
    _fatigue(calc, case, thread, neck, case.turned_steel(max(layout.boss.shown, row.d_mm)))


def _fatigue(calc: Calc, case: Case, thread: screw.Thread, neck: Value, steel: Strengths) -> None:
    """The spindle turns beneath the load's moment, while that of the hand's pull turns with it.

    Every turn counts as one at full lift, and the thrust gets no credit.
    """
    value, l = calc.value, calc.value("spindle.free_length")
    standing = swayed_moment(calc, case, e_p=value("spindle.play"), H=case.side, l=l)
    M_a = calc.let(
        "spindle.standing_moment",
        standing,
        "M_a",
        "Moment beneath which the spindle turns, with sway",
    )
    M_m = calc.let(
        "spindle.turning_moment",
        value("handle.force_askew") * l,
        "M_m",
        "Moment of the hand's pull, which turns with the spindle",
    )
    swing = calc.let(
        "spindle.amplitude",
        goodman_amplitude,
        beta=THREAD_NOTCH,
        sigma_a=calc.let("spindle.reversed_stress", axle_stress, M=M_a, d=neck),
        sigma_m=calc.let("spindle.mean_stress", axle_stress, M=M_m, d=neck),
        sigma_w=steel.sigma_w,
        f_u=steel.f_u,
    )
    n = calc.take("group.cycles", case.design.quantity("lifts"))
    H = case.design.quantity("lift_height")
    allowed = calc.let(
        "spindle.amplitude_allowed",
        rules.finite_life_amplitude,
        sigma_w=steel.sigma_w,
        N=calc.let("spindle.turns", rules.spindle_turns, n=n, H=H, P=thread.P),
        S=FATIGUE_SAFETY,
    )
    calc.check("spindle.fatigue", demand=swing, capacity=allowed, source=sources.MACHINE_ELEMENTS)


def _askew(calc: Calc, case: Case, thread: screw.Thread) -> None:
    """A load that tilts the spindle needs more of the hand, whose pull then tilts it further.

    For that friction the pull counts as the most that `handle.turning` allows.
    """
    l = calc.value("spindle.free_length")
    peak = calc.value("hand.peak_force")
    push = calc.let(
        "load.tilting_force",
        case.side + peak,
        "H_t",
        "Side load and a hand's peak force on the head",
    )
    tilting = swayed_moment(calc, case, e_p=wander(calc, case.layout, "load", l), H=push, l=l)
    M = calc.let("load.moment", tilting, "M", "Moment that tilts the spindle in its nut, with sway")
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
    T = calc.let(
        "spindle.torque_askew",
        calc.value("spindle.torque") + extra.called("T_f"),
        "T_a",
        "Torque that lifts a load askew",
    )
    needed = calc.let(
        "handle.force_askew",
        T / case.layout.handle_arm,
        "F_a",
        "Hand force that lifts a load askew",
    )
    hardest = calc.let(
        "handle.pull", greatest(case.hard_pull, needed), "F_max", "Hardest pull on the handle"
    )
    calc.let("load.level_force", case.side + needed, "H", "Horizontal force on the head in service")
    calc.let(
        "load.hard_level_force",
        case.side + hardest,
        "H_h",
        "Horizontal force on the head under a hard pull",
    )


def _overload(calc: Calc, case: Case, thread: screw.Thread) -> Value:
    """Return the proof load, or what a hard pull lifts when the thread is at its slipperiest.

    Nobody centres a load better for its being too heavy, so it is as far askew as the rated one.
    """
    T = calc.let(
        "handle.hard_torque",
        calc.value("handle.pull") * case.layout.handle_arm,
        "T_h",
        "Torque of the hardest pull on the handle",
    )
    askew = calc.value("spindle.torque_askew")
    calc.let(
        "spindle.design_torque",
        case.design_load(askew, T),
        "T_d",
        "Design torque on the lifting spindle",
        source=sources.OWN,
    )
    by_hand = screw.forced(calc, "load.forced", thread, T=T, r=NO_LENGTH)
    r = calc.let("stop.radius", rules.face_radius, D=thread.d_2, d=thread.d_2)
    screw.forced(calc, "stop.force", thread, T=T, r=r)
    F_o = calc.let(
        "load.overload",
        greatest(calc.value("load.proof_force"), by_hand.called("F_l")),
        "F_o",
        "Overload: the proof load, or what the hardest pull lifts",
    )
    calc.let(
        "load.design_force",
        case.design_load(case.load, F_o),
        "F_d",
        "Design load on the head",
        source=sources.OWN,
    )
    value, duty = calc.value, case.design.quantity
    calc.let(
        "spindle.overload_sway_factor", rules.sway_factor, F=F_o, F_k=value("spindle.critical_load")
    )
    calc.let(
        "load.overload_offset_moment",
        F_o * duty("load_eccentricity") + value("handle.weight") * case.layout.handle_centre,
        "M_0",
        "Moment of the eccentric overload and the handle's weight",
    )
    H_o = calc.let(
        "load.overload_level_force",
        value("handle.pull") + duty("side_load") * F_o,
        "H_o",
        "Horizontal force on the head under the overload",
    )
    H = value("load.level_force")
    calc.let(
        "load.design_level_force",
        case.design_load(H, H_o),
        "H_d",
        "Design horizontal force on the head",
        source=sources.OWN,
    )
    return F_o


def _nut(calc: Calc, case: Case, row: TrapezoidalThread) -> Nut:
    F, T = case.load, calc.value("spindle.thread_torque")
    mu, S = calc.factors["nut.seat_friction"], calc.factors["nut.slip_safety"]

    def grips(calc: Calc, D: Value, d: Value) -> None:
        """Friction alone holds the nut, so that its screws are not worked loose."""
        calc.let(
            "nut.collar_diameter_min", collars.least_gripping_diameter, S=S, T=T, mu=mu, F=F, d=d
        )
        r = calc.let("nut.seat_radius", rules.face_radius, D=D, d=d)
        needed = calc.let(
            "nut.seat_torque_min",
            S * T,
            "T_min",
            "Friction torque that the lifting nut needs on its seat",
        )
        held = calc.let("nut.seat_torque", rules.face_torque, mu=mu, F=F, r=r)
        calc.check("nut.slip", demand=needed, capacity=held, source=sources.MACHINE_ELEMENTS)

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


def _handle(calc: Calc, case: Case) -> _Handle:
    T, askew = calc.value("spindle.torque"), calc.value("spindle.torque_askew")
    length = screw.size_arm(calc, case, "handle", HANDLES_MM, T, askew)
    M = calc.let(
        "handle.moment",
        calc.value("handle.pull") * length
        + calc.value("handle.weight") * case.layout.handle_centre,
        "M",
        "Bending moment in the handle, from the hardest pull and its weight",
    )

    def verify(calc: Calc, d: Value, ring: CirclipSize) -> None:
        W, f_y = calc.let("handle.modulus", round_modulus, d=d), case.turned_yield(d.shown)
        sigma = calc.let("handle.stress", M / W, "σ_b", "Bending stress in the handle")
        allowed = calc.let(
            "handle.stress_allowed",
            case.share * f_y,
            "σ_al",
            "Stress allowed in the handle",
            source=sources.MACHINE_ELEMENTS,
        )
        calc.check(
            "handle.bending", demand=sigma, capacity=allowed, source=sources.MACHINE_ELEMENTS
        )
        # The jack may be dragged by its handle.
        clip = calc.also("/body/lifting-screw/handle-circlip")
        check_circlip(clip, "handle_circlip", ring, F=case.hard_pull, f_y=f_y)

    return _Handle(length.shown, select_clipped(calc, case, "handle.diameter", BARS_MM, verify))


def _boss(calc: Calc, case: Case, row: TrapezoidalThread, head: Head, bar: CirclipSize) -> float:
    """It backs the bearing's washer to beyond the balls, and lands on the nut."""
    backed_mm = head.circle_mm + 0.2 * (head.bearing.outer_d_mm - head.bearing.bore_mm)
    hole = calc.take("boss.hole", handle_hole_mm(bar.d_mm), "mm")
    least_mm = max(backed_mm, row.d_mm + 8, hole.shown / screw.MAX_HOLE)
    N, M, T = actions(
        calc, bending(calc, case, "boss", case.layout.above_handle, "in the boss at the handle")
    )
    F, a = calc.value("handle.pull"), calc.value("handle.length")

    def verify(calc: Calc, D: Value) -> None:
        f_y = case.turned_yield(D.shown)
        check_room(calc, "boss.room", needed_mm=least_mm, available_mm=D.shown)
        stress = calc.let("boss.stress", collars.drilled_stress, N=N, M=M, T=T, D=D, d=hole)
        check_elastic(calc, "boss.strength", stress, f_y)
        d = calc.value("handle.diameter")
        p = calc.let("boss.pressure", collars.socket_pressure, F=F, a=a, d=d, l=D)
        allowed = calc.let(
            "boss.pressure_allowed",
            case.share * f_y,
            "p_al",
            "Pressure allowed between handle and boss",
        )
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
        f_y=case.turned_yield(max(case.layout.boss.shown, nut.stop_mm)),
    )
