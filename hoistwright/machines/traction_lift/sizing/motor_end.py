"""What bears the flywheel: its key, the motor's second shaft end, and the motor's screws."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, greatest
from hoistwright.catalog.rows import Fastener, MotorFrame
from hoistwright.catalog.series import bar_to_turn, is_turned_from_plate, plate_to_face
from hoistwright.checks.beam import NO_FORCE, NO_MOMENT
from hoistwright.checks.bolt_fatigue import size_cycled_bolt
from hoistwright.checks.shaft import check_key, check_shaft_strength
from hoistwright.checks.shaft_notch import Cycle, Notch, check_notch
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import STRUCTURAL, FatigueLoad, strengths
from hoistwright.machines.traction_lift.parts import (
    MOTOR_SHAFT_STEEL,
    Flywheel,
    flywheel_key_mm,
)
from hoistwright.machines.traction_lift.sizing.case import Case, Torques

USUAL_STOCK_MM = 150.0  # the thickest that a flywheel of our own choice is turned from
SHOULDER = 1.3  # times the end's diameter; a higher one is a sharper notch


class MotorEnd(NamedTuple):
    """The motor's foot screw, and the torques between the flywheel and the worm."""

    screw: Fastener
    torques: Torques


def check_flywheel_key(
    calc: Calc, case: Case, frame: MotorFrame, torque: Value, stock_mm: float = USUAL_STOCK_MM
) -> None:
    check_key(
        calc,
        "flywheel_key",
        case.catalog.key(frame.shaft_d_mm),
        torque=torque,
        d=mm("motor.shaft_diameter", frame.shaft_d_mm),
        length=mm("flywheel_key.length", flywheel_key_mm(frame)),
        hub=strengths(case.catalog, STRUCTURAL, stock_mm),
    )


def size_motor_end(
    calc: Calc,
    case: Case,
    frame: MotorFrame,
    wheel: Flywheel,
    *,
    mass: Value,
    start_torque: Value,
    brake_torque: Value,
    held_torque: Value,
    trips: Value,
) -> MotorEnd:
    """The flywheel alone takes the whole torque of the motor, the brake or a held frame."""
    calc = calc.about(remedy="Pin a larger motor.power, or raise deceleration.")
    worse = greatest(start_torque.called("T_m"), brake_torque.called("T_b"))
    T = calc.let(
        "flywheel.torque", worse, "T_f", "Torque on the flywheel, from the motor or the brake"
    )
    T_md = calc.let(
        "motor.design_torque",
        calc.factors["gamma.load"] * T,
        "T_md",
        "Design torque of the motor or the brake",
    )
    T_d = calc.let(
        "flywheel.design_torque",
        greatest(T_md, held_torque),
        "T_fd",
        "Design torque on the flywheel",
    )
    G = calc.let("flywheel.weight", mass * GRAVITY, "G_f", "Weight of the flywheel")
    length_mm = wheel.hub_length_mm(frame) + wheel.width_mm
    is_disc = is_turned_from_plate(wheel.diameter_mm, length_mm)
    stock_mm = plate_to_face(length_mm) if is_disc else bar_to_turn(wheel.diameter_mm)
    check_flywheel_key(calc.about("flywheel"), case, frame, T_d, max(stock_mm, USUAL_STOCK_MM))
    torques = Torques(T, T_d)
    _check_shaft(calc.about("motor"), case, frame, wheel, G, torques)
    screws = calc.about("motor", "/machine/motor-screw-*")
    return MotorEnd(_size_screws(screws, case, frame, T_md, G, trips), torques)


def _check_shaft(
    calc: Calc, case: Case, frame: MotorFrame, wheel: Flywheel, G: Value, torques: Torques
) -> None:
    """It is checked at the shoulder. The factor on the flywheel's weight also covers unbalance."""
    id, d_mm, factor = "motor_shaft", frame.shaft_d_mm, calc.factors
    steel = strengths(case.catalog, MOTOR_SHAFT_STEEL, SHOULDER * d_mm)
    a = mm(f"{id}.lever", wheel.hub_length_mm(frame) + wheel.width_mm / 2)
    F = calc.let(
        f"{id}.load",
        factor["running.impact"] * G,
        "F",
        "Load of the running flywheel on the motor's shaft",
    )
    M = calc.let(f"{id}.moment", F * a, "M", "Bending moment at the motor shaft's shoulder")
    M_d = calc.let(
        f"{id}.design_moment",
        factor["gamma.load"] * M,
        "M_d",
        "Design bending moment at the motor shaft's shoulder",
    )
    key = case.catalog.key(d_mm)
    check_shaft_strength(calc, id, M=M_d, T=torques.design, d_mm=d_mm, key=key, steel=steel)
    d, D = mm(f"{id}.diameter", d_mm), mm(f"{id}.step", SHOULDER * d_mm)
    cycle = Cycle(M, NO_MOMENT, torques.service, NO_MOMENT)
    for notch in (Notch("shoulder", d, D), Notch("keyway", d, d)):
        check_notch(calc, f"{id}.{notch.kind}", notch, cycle, steel)


def _size_screws(
    calc: Calc, case: Case, frame: MotorFrame, T_d: Value, G: Value, trips: Value
) -> Fastener:
    """The torque and the flywheel's weight each lift a pair of them. The motor's is left out."""
    b, l = mm("motor.foot_width", frame.a_mm), mm("motor.foot_length", frame.b_mm)
    id, a, gamma = "motor_screw", case.layout.motor_overhang.called("a"), calc.factors["gamma.load"]
    pair = "a pair of the motor's screws"
    F_T = calc.let(f"{id}.torque_force", T_d / b, "F_T", f"Pull of the design torque on {pair}")
    F_G = calc.let(
        f"{id}.weight_force", G * a / l, "F_G", f"Pull of the overhung flywheel on {pair}"
    )
    F = calc.let(f"{id}.pair_tension", F_T + gamma * F_G, "F_d", f"Design pull on {pair}")
    dF = calc.let(
        f"{id}.pair_range", 2 * F_T, "ΔF", f"Range of the pull on {pair}, as the torque reverses"
    )
    r = calc.let(
        f"{id}.range_share",
        dF / F,
        "r",
        "Range of the pull on the motor's screws, over its design value",
    )
    F_t = calc.let(
        f"{id}.tension", F / 2, "F_t", "Design tension in the worst of the motor's screws"
    )
    sizes, fatigue = case.threads(calc, id, max(8, frame.h_mm / 15)), FatigueLoad(r, trips)
    return size_cycled_bolt(
        calc, id, sizes, case.grade, tension=F_t, shear=NO_FORCE, fatigue_load=fatigue
    )
