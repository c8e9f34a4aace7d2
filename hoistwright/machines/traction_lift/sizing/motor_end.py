"""What bears the flywheel: its key, the motor's second shaft end, and the motor's screws."""

from __future__ import annotations

from hoistwright.calc import Calc, Value
from hoistwright.catalog.rows import Fastener, MotorFrame
from hoistwright.catalog.series import bar_to_turn, is_turned_from_plate, plate_to_face
from hoistwright.checks import counterweighted as weighted
from hoistwright.checks import statics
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
from hoistwright.machines.traction_lift.sizing.case import TWO, Case, weight_of

USUAL_STOCK_MM = 150.0  # the thickest that a flywheel of our own choice is turned from
SHOULDER = 1.3  # times the end's diameter; a higher one is a sharper notch


def held_torque(calc: Calc) -> Value:
    """The design torque with which the flywheel drives on, until the ropes slip."""
    F = calc.let(
        "held.rim_force",
        statics.greater_force,
        F_1=calc.value("held_car.rim_force"),
        F_2=calc.value("held_weight.rim_force"),
    )
    i_t, eta = calc.value("drive.ratio"), calc.value("drive.efficiency")
    T = calc.let("held.worm_torque", weighted.driving_torque, F=F, i_t=i_t, eta=eta)
    k = calc.factors["load.accident_factor"]
    return calc.let("held.design_torque", statics.scaled_moment, k=k, M=T)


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


def size_motor_end(calc: Calc, case: Case, frame: MotorFrame, wheel: Flywheel) -> Fastener:
    """The flywheel alone takes the whole torque of the motor, the brake or a held car."""
    value, calc = calc.value, calc.about(remedy="Pin a larger motor.power, or raise deceleration.")
    usual = calc.let(
        "flywheel.torque",
        statics.greater_moment,
        M_1=value("motor.start_torque"),
        M_2=value("brake.torque"),
    )
    driven = calc.let(
        "motor.design_torque", statics.scaled_moment, k=calc.factors["gamma.load"], M=usual
    )
    T = calc.let(
        "flywheel.design_torque",
        statics.greater_moment,
        M_1=driven,
        M_2=value("held.design_torque"),
    )
    G = weight_of(calc, "flywheel.weight", value("flywheel.mass"))
    length_mm = wheel.hub_length_mm(frame) + wheel.width_mm
    is_disc = is_turned_from_plate(wheel.diameter_mm, length_mm)
    stock_mm = plate_to_face(length_mm) if is_disc else bar_to_turn(wheel.diameter_mm)
    check_flywheel_key(calc.about("flywheel"), case, frame, T, max(stock_mm, USUAL_STOCK_MM))
    _check_shaft(calc.about("motor"), case, frame, wheel, G)
    return _size_screws(calc.about("motor", "/machine/motor-screw-*"), case, frame, driven, G)


def _check_shaft(calc: Calc, case: Case, frame: MotorFrame, wheel: Flywheel, G: Value) -> None:
    """At the shoulder. The factor on the flywheel's weight also covers its unbalance."""
    id, d_mm, factor = "motor_shaft", frame.shaft_d_mm, calc.factors
    steel = strengths(case.catalog, MOTOR_SHAFT_STEEL, SHOULDER * d_mm)
    lever = mm(f"{id}.lever", wheel.hub_length_mm(frame) + wheel.width_mm / 2)
    F = calc.let(f"{id}.load", statics.scaled_force, k=factor["running.impact"], F=G)
    M = calc.let(f"{id}.moment", statics.moment, F=F, a=lever)
    M_d = calc.let(f"{id}.design_moment", statics.scaled_moment, k=factor["gamma.load"], M=M)
    T_d, key = calc.value("flywheel.design_torque"), case.catalog.key(d_mm)
    check_shaft_strength(calc, id, M=M_d, T=T_d, d_mm=d_mm, key=key, steel=steel)
    d, D = mm(f"{id}.diameter", d_mm), mm(f"{id}.step", SHOULDER * d_mm)
    cycle = Cycle(M, NO_MOMENT, calc.value("flywheel.torque"), NO_MOMENT)
    for notch in (Notch("shoulder", d, D), Notch("keyway", d, d)):
        check_notch(calc, f"{id}.{notch.kind}", notch, cycle, steel)


def _size_screws(calc: Calc, case: Case, frame: MotorFrame, T: Value, G: Value) -> Fastener:
    """The torque and the flywheel's weight both lift a pair of them. The motor's is left out."""
    across, along = mm("motor.foot_width", frame.a_mm), mm("motor.foot_length", frame.b_mm)
    turning = calc.let("motor_screw.torque_force", statics.couple_force, M=T, a=across)
    tipping = calc.let(
        "motor_screw.weight_force", statics.levered_force, F=G, a=case.at.motor_overhang, b=along
    )
    gamma = calc.factors["gamma.load"]
    pair = calc.let(
        "motor_screw.pair_tension", statics.combined_force, F=turning, k=gamma, G=tipping
    )
    swing = calc.let("motor_screw.pair_range", statics.scaled_force, k=TWO, F=turning)  # reversed
    r = calc.let("motor_screw.range_share", statics.force_ratio, F_1=swing, F_2=pair)
    return size_cycled_bolt(
        calc,
        "motor_screw",
        case.threads(calc, "motor_screw", max(8, frame.h_mm / 15)),
        case.grade,
        tension=calc.let("motor_screw.tension", statics.shared_force, F=pair, n=TWO),
        shear=NO_FORCE,
        repeats=FatigueLoad(r, calc.value("use.trips")),
    )
