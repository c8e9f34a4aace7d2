"""The drive from the motor to the worm unit, and the trip that it gives."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, greatest
from hoistwright.checks import counterweighted as weighted
from hoistwright.checks import sources
from hoistwright.checks.drive import size_gear_unit
from hoistwright.checks.side_drive import braking_distance
from hoistwright.machines.traction_lift.dimensions import Rates
from hoistwright.machines.traction_lift.parts import Drive
from hoistwright.machines.traction_lift.sizing.case import Case, Torques
from hoistwright.machines.traction_lift.sizing.flywheel import BrakedFlywheel, size_flywheel
from hoistwright.machines.traction_lift.sizing.grip import Traction
from hoistwright.machines.traction_lift.sizing.held import Held
from hoistwright.machines.traction_lift.sizing.inertia import rotor_bounds
from hoistwright.machines.traction_lift.sizing.motor import GearedMotor, size_motor
from hoistwright.machines.traction_lift.sizing.motor_end import size_motor_end
from hoistwright.machines.traction_lift.sizing.ropes import Ropes
from hoistwright.machines.traction_lift.sizing.runs import Run, Runs, load_runs
from hoistwright.machines.traction_lift.sizing.use import Use


class SizedDrive(NamedTuple):
    parts: Drive
    rates: Rates
    sheave_speed: Value
    flywheel_torques: Torques


def size_drive(
    calc: Calc, case: Case, use: Use, ropes: Ropes, traction: Traction, held: Held
) -> SizedDrive:
    factor, trips, D = calc.factors, traction.trips, ropes.sheave_diameter
    both = factor["sheave.efficiency"].called("η_s") * factor["gearbox.efficiency"].called("η_g")
    eta = calc.let(
        "drive.efficiency", both, "η", "Efficiency of sheave and worm unit while the motor drives"
    )
    worse = greatest(trips.full_up.rim.called("F_full"), trips.empty_down.rim.called("F_empty"))
    F = calc.let("drive.force", worse, "F_u", "Greatest steady force at the sheave's rim")
    geared = size_motor(calc.about("motor"), case, D=D, F=F, F_held=held.rim_force, eta=eta)

    T = calc.let("gearbox.load_torque", F * D / 2, "T_2", "Steady torque on the worm unit's output")
    k = factor["gearbox.service_factor"]
    T_min = calc.let(
        "gearbox.torque_min",
        k * T,
        "T_min",
        "Least rated torque of the worm unit",
        source=sources.HANDBOOK,
    )
    rating = size_gear_unit(calc.about("worm-gear-unit"), "gearbox", T_min, held.design_torque)

    runs = load_runs(calc, case, traction.sides, trips, i_t=geared.overall_ratio, eta=eta)
    flywheel = size_flywheel(
        calc, case, geared, runs, rotor_bounds(calc, geared.motor, geared.frame)
    )
    end = size_motor_end(
        calc,
        case,
        geared.frame,
        flywheel.wheel,
        mass=flywheel.mass,
        start_torque=geared.start_torque,
        brake_torque=flywheel.brake.torque,
        held_torque=geared.held_torque,
        trips=use.trips,
    )
    parts = Drive(
        motor=geared.motor,
        ratio=geared.gear_ratio.shown,
        torque_nm=rating.shown,
        brake_nm=flywheel.brake.torque.shown,
        flywheel=flywheel.wheel,
        motor_screw=end.screw,
    )
    rates = _trip(calc, case, geared, runs, flywheel)
    return SizedDrive(parts, rates, geared.sheave_speed, end.torques)


def _trip(
    calc: Calc, case: Case, geared: GearedMotor, runs: Runs, flywheel: BrakedFlywheel
) -> Rates:
    """The car starts, slows to a creep, and stops on the brake: from that, or from full speed."""
    i_t, v, brake = geared.overall_ratio, geared.car_speed, flywheel.brake

    def opposed(id: str, T: Value, run: Run, J: Value) -> Value:
        return calc.let(id, weighted.opposed_acceleration, T=T, T_st=run.T_st, J=J, i_t=i_t)

    def by_motor(id: str, run: Run) -> Value:
        return opposed(id, geared.start_torque, run, flywheel.least_inertias[run.id])

    def by_brake(id: str, run: Run) -> Value:
        return opposed(id, brake.torque, run, brake.most_inertias[run.id])

    a = by_motor("start.acceleration", runs.full_up)
    calc.let("start.time", v / a, "t_a", "Time for the full car to reach its speed upwards")
    # The grip must hold even if worm and guides have no losses to soften a start.
    start = by_motor("start.greatest_acceleration", runs.full)
    empty = by_motor("empty_start.greatest_acceleration", runs.empty)
    i = calc.factors["motor.speed_ratio"]
    v_c = calc.let("drive.creep_speed", v / i, "v_c", "Speed at which the car creeps to a landing")
    slowing = by_motor("slowing.deceleration", runs.lowering)
    calc.let("slowing.time", weighted.slowing_time, v=v, v_c=v_c, a=slowing)
    a = min(
        by_brake("brake.deceleration", runs.full), by_brake("brake.empty_deceleration", runs.empty)
    )
    t = calc.let("brake.time", v_c / a, "t_b", "Longest time for the brake to stop a creeping car")
    calc.let("brake.distance", braking_distance, v=v_c, t=t)
    delay, (v_b, fastest) = calc.factors["brake.delay"], flywheel.runaway
    calc.let("emergency.distance", weighted.emergency_distance, v=v, v_b=v_b, t=delay, a=a)
    # Outside these bounds a check of the motor or the flywheel has already failed.
    most = float(case.duty("deceleration"))
    a_1, a_2, a_3 = (min(max(float(rate), 0), most) for rate in (start, empty, slowing))
    return Rates(a_1, a_2, a_3, float(min(v_b, fastest)))
