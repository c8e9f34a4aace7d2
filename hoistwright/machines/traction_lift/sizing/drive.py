"""The motor and the worm unit, and the trip that they give."""

from __future__ import annotations

from hoistwright.calc import Calc, Value, given
from hoistwright.catalog.rows import Motor
from hoistwright.checks import counterweighted as weighted
from hoistwright.checks import drive, sources, statics
from hoistwright.checks.side_drive import braking_distance
from hoistwright.machines.shared.hoist_drive import rope_torque
from hoistwright.machines.traction_lift.levers import Rates
from hoistwright.machines.traction_lift.parts import Drive
from hoistwright.machines.traction_lift.sizing.case import ONE, Case
from hoistwright.machines.traction_lift.sizing.flywheel import size_flywheel
from hoistwright.machines.traction_lift.sizing.inertia import rotor_bounds
from hoistwright.machines.traction_lift.sizing.motor_end import (
    check_flywheel_key,
    held_torque,
    size_motor_end,
)
from hoistwright.machines.traction_lift.sizing.runs import Run, Runs, load_runs

SPEED_TOLERANCE = given("drive.speed_tolerance", 5, "%")
SIX_POLES_BELOW_M_S = 0.8  # or the worm's ratio would be so high that it locks


def size_drive(calc: Calc, case: Case) -> tuple[Drive, Rates]:
    factor = calc.factors
    eta = calc.let(
        "drive.efficiency",
        drive.drive_efficiency,
        eta_r=ONE,
        eta_d=factor["sheave.efficiency"],
        eta_g=factor["gearbox.efficiency"],
    )
    F = calc.let(
        "drive.force",
        statics.greater_force,
        F_1=calc.value("full_up.force"),
        F_2=calc.value("empty_down.force"),
    )
    motor = _size_motor(calc.about("motor"), case, F, eta)
    rating = _size_gear(calc.about("worm-gear-unit"), F)
    runs = load_runs(calc, case, eta)
    flywheel = size_flywheel(calc, case, runs, rotor_bounds(calc, case, motor))
    screw = size_motor_end(calc, case, drive.motor_frame(case.catalog, motor), flywheel)
    found = Drive(
        motor=motor,
        ratio=calc.value("gearbox.ratio").shown,
        torque_nm=rating.shown,
        brake_nm=calc.value("brake.torque").shown,
        flywheel=flywheel,
        motor_screw=screw,
    )
    return found, _trip(calc, case, runs)


def _size_motor(calc: Calc, case: Case, F: Value, eta: Value) -> Motor:
    D, asked = calc.value("sheave.diameter"), case.duty("lift_speed")

    def sizes(motor: Motor) -> dict[str, Value]:
        n = given("motor.speed", motor.typical_speed_rpm, "rpm")
        ratio = calc.pinned("gearbox.ratio") or round(drive.lifting_speed(n=n, D=D, i=1) / asked)
        return {
            "motor.power": given("motor.power", motor.power_kw, "kW"),
            "gearbox.ratio": given("gearbox.ratio", ratio),
        }

    def verify(calc: Calc, motor: Motor) -> None:
        (P, i_g), factor = sizes(motor).values(), calc.factors
        n = calc.take("motor.speed", motor.typical_speed_rpm, "rpm")
        n_2 = calc.let("sheave.speed", drive.output_speed, n=n, i_g=i_g)
        v = calc.let("drive.lift_speed", drive.lifting_speed, n=n_2, D=D, i=ONE)
        k = factor["motor.reserve"]
        P_min = calc.let("motor.power_min", weighted.reserved_power, k=k, F=F, v=v, eta=eta)
        calc.check("motor.steady", demand=P_min, capacity=P, source=sources.LIFT_HANDBOOK)
        off = calc.let("drive.speed_deviation", drive.speed_deviation, v=v, v_0=asked)
        calc.check("drive.speed", demand=off, capacity=SPEED_TOLERANCE, source=sources.OWN)
        calc.let("drive.ratio", drive.overall_ratio, i_g=i_g, i=ONE, D=D)
        calc.let("motor.start_torque", drive.motor_torque, k=factor["motor.start_factor"], P=P, n=n)
        T, frame = held_torque(calc), drive.motor_frame(case.catalog, motor)
        calc.look_ahead(lambda calc: check_flywheel_key(calc, case, frame, T))

    poles = 6 if asked < SIX_POLES_BELOW_M_S else 4
    rows = drive.motors(calc, case.catalog, "motor.power", poles)
    return calc.select(
        "motor",
        [motor for motor in rows if motor.power_kw >= 1.5],
        verify,
        sizes=sizes,
        label=lambda motor: f"{motor.power_kw:g} kW, ratio {sizes(motor)['gearbox.ratio'].text}",
    )


def _size_gear(calc: Calc, F: Value) -> Value:
    T = calc.let("gearbox.load_torque", rope_torque, F=F, D=calc.value("sheave.diameter"))
    k = calc.factors["gearbox.service_factor"]
    T_min = calc.let("gearbox.torque_min", statics.scaled_moment, k=k, M=T)
    return drive.size_gear_unit(calc, "gearbox", T_min, calc.value("sheave.held_torque"))


def _trip(calc: Calc, case: Case, runs: Runs) -> Rates:
    """Starting, slowing to a creep, and stopping on the brake: from that, and from full speed."""
    i_t, T, v = map(calc.value, ("drive.ratio", "motor.start_torque", "drive.lift_speed"))

    def opposed(id: str, T: Value, run: Run, inertia: str = "inertia") -> Value:
        J = calc.value(f"{run.id}.{inertia}")
        return calc.let(id, weighted.opposed_acceleration, T=T, T_st=run.T_st, J=J, i_t=i_t)

    a = opposed("start.acceleration", T, runs.full_up)
    calc.let("start.time", drive.least_starting_time, v=v, a=a)
    # The grip must hold even if worm and guides have no losses to soften a start.
    start = opposed("start.greatest_acceleration", T, runs.full)
    empty = opposed("empty_start.greatest_acceleration", T, runs.empty)
    v_c = calc.let(
        "drive.creep_speed", weighted.creep_speed, v=v, k=calc.factors["motor.speed_ratio"]
    )
    slowing = opposed("slowing.deceleration", T, runs.lowering)
    calc.let("slowing.time", weighted.slowing_time, v=v, v_c=v_c, a=slowing)
    T_b, v_b = calc.value("brake.torque"), calc.value("emergency.speed")
    a = min(
        opposed("brake.deceleration", T_b, runs.full, "most_inertia"),
        opposed("brake.empty_deceleration", T_b, runs.empty, "most_inertia"),
    )
    t = calc.let("brake.time", drive.least_starting_time, v=v_c, a=a)
    calc.let("brake.distance", braking_distance, v=v_c, t=t)
    delay = calc.factors["brake.delay"]
    calc.let("emergency.distance", weighted.emergency_distance, v=v, v_b=v_b, t=delay, a=a)
    # Outside these bounds a check of the motor or the flywheel has already failed.
    most, fastest = float(case.duty("deceleration")), float(calc.value("emergency.speed_allowed"))
    a_1, a_2, a_3 = (min(max(float(rate), 0), most) for rate in (start, empty, slowing))
    return Rates(a_1, a_2, a_3, min(float(v_b), fastest))
