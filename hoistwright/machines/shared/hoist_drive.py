"""What turns and stops a hoist's drums, and the torques that it puts through the drive line."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Force, Length, Moment, Ratio
from hoistwright.catalog.series import MOTOR_BRAKES_NM, R20, preferred, round_up
from hoistwright.checks import loads, reeving, sources, statics
from hoistwright.checks.beam import NO_MOMENT
from hoistwright.checks.drive import Drive, Hoisting, Motion, size_hoist_gear, size_motor_and_brake
from hoistwright.checks.emergency_stop import stop_factor
from hoistwright.checks.statics import number
from hoistwright.machines.shared.drum_ends import DrumLoads
from hoistwright.machines.shared.hoist_case import HoistCase, RopeCase

STOP_FACTOR_STEP = 0.05
HARSHEST_BRAKE = 3  # times its motor's rated torque


class Drives(NamedTuple):
    motor: Drive
    safety_brake_nm: float
    stop_factor: float


class WinchLoads(NamedTuple):
    """What the parts around the winch need from it."""

    speed: Value
    drum_speed: Value
    drum_diameter: Value
    torque: Value  # design torque of one drum
    brake_torque: Value  # design torque of one safety brake
    gear_torque: Value  # design torque at the gear unit's output, which its feet take


@rule("T", source=sources.STATICS)
def rope_torque(*, F: Force, D: Length) -> Moment:
    """Torque of a rope on its drum"""
    return F * D / 2


@rule("T_min", source=sources.OWN)
def least_safety_brake(*, S: Ratio, G: Force, n: Ratio, D: Length) -> Moment:
    """Torque of each drum's own brake, with no help from friction"""
    return S * G * D / (2 * n)


@rule("T_b", source=sources.STATICS)
def all_brakes(*, T_m: Moment, n: Ratio, T_s: Moment, i_g: Ratio) -> Moment:
    """Torque of the motor's brake and of the drums' own, at the motor"""
    return T_m + n * T_s / i_g


@rule("T_d", source=sources.OWN)
def drum_design_torque(*, T_r: Moment, T_s: Moment, T_p: Moment, n: Ratio) -> Moment:
    """Design torque of each of n drums: of its rope, its own brake, or its share of the drive"""
    return max(T_r, T_s, T_p / n)


@rule("T_g", source=sources.OWN)
def gear_design_torque(*, T_d: Moment, n: Ratio, T_i: Moment, T_s: Moment, T_p: Moment) -> Moment:
    """Design torque of a gear unit: of one drum, of all ropes or brakes, or of the drive"""
    return max(T_d, n * T_i, n * T_s, T_p)


def size_turning(
    calc: Calc, case: HoistCase, D: Value, *, safety_brakes: bool, any_brake: bool
) -> tuple[Drives, DrumLoads, WinchLoads]:
    """The drive and brakes for a rope that runs on at the diameter `D`.

    With `any_brake` the machine grows to suit its brake. Otherwise too harsh a one fails a check.
    """
    catalog, drums = case.catalog, number(case.drums)
    hoisting = Hoisting(
        pull=case.pull,
        weight=case.weight,
        mass=case.mass,
        speed=case.design.quantity("lift_speed"),
        ratio=case.ratio,
        efficiency=case.efficiency,
        best_efficiency=case.best_efficiency,
        D=D,
        overtravel=case.overtravel,
    )
    gear_motor = calc.about("gear-motor", remedy="Lower lift_speed or rated_load.")
    motion = size_motor_and_brake(gear_motor, catalog, hoisting, case.accident_factor)
    v = motion.stopping.v
    n = calc.let("drum.speed", reeving.drum_speed, i=case.ratio, v=v, D=D)
    brake = T_s = NO_MOMENT
    if safety_brakes:
        brake = _size_safety_brake(calc.about("safety-brake"), case, D)
        k = case.accident_factor
        T_s = calc.let("safety_brake.design_torque", statics.scaled_moment, k=k, M=brake)

    T_r = calc.let("drum.peak_torque", rope_torque, F=case.peak, D=D)
    T_d = calc.let(
        "drum.design_torque", drum_design_torque, T_r=T_r, T_s=T_s, T_p=motion.peak, n=drums
    )
    T_g = T_d
    if case.drums > 1:
        T_g = calc.let(
            "gear_key.design_torque",
            gear_design_torque,
            T_d=T_d,
            n=drums,
            T_i=calc.let("drum.intact_torque", rope_torque, F=case.intact, D=D),
            T_s=T_s,
            T_p=motion.peak,
        )
    drive = size_hoist_gear(gear_motor, catalog, hoisting, motion, T_g)
    phi = _stop_to_size_for(gear_motor, case, motion, brake, any_brake)
    on_drum = DrumLoads(
        D=D,
        speed=n,
        revolutions=drum_revolutions(calc, case, n, D),
        service_torque=calc.let("drum.service_torque", rope_torque, F=case.service, D=D),
        torque=T_d,
        brake_torque=T_s,
        gear_torque=T_g,
    )
    return Drives(drive, brake.shown, phi), on_drum, WinchLoads(v, n, D, T_d, T_s, T_g)


def drum_revolutions(calc: Calc, case: RopeCase, n: Value, D_top: Value) -> Value:
    """At full load. The same lifts take the most turns on the first layer."""
    if (D := calc.value("drum.diameter")) < D_top:
        n = calc.let("drum.first_layer_turning", reeving.follower_speed, n=n, D_1=D_top, D_2=D)
    return calc.let("drum.revolutions", loads.revolutions, T=case.full_load_life, n=n)


def _stop_to_size_for(
    calc: Calc, case: HoistCase, motion: Motion, safety_brake: Value, any_brake: bool
) -> float:
    """A power cut closes every brake."""
    i_g, n = calc.value("gearbox.ratio"), number(case.drums)

    def factor(calc: Calc, T_m: Value) -> Value:
        if safety_brake:
            T_m = calc.let("brake.all_torque", all_brakes, T_m=T_m, n=n, T_s=safety_brake, i_g=i_g)
        return stop_factor(calc, motion.stopping, T_m)

    phi = factor(calc, motion.brake)
    if not any_brake:
        F = calc.let(
            "rope.braked_force",
            loads.braked_force,
            gamma_x=case.accident_factor,
            phi_stop=phi,
            F=case.static,
        )
        calc.about(remedy="Pin a smaller brake.torque, or take a larger motor.").check(
            "hoist.emergency_stop", demand=F, capacity=case.intact, source=sources.OWN
        )
        needed = motion.needed_brake
        least = next((T for T in MOTOR_BRAKES_NM if needed <= T), float(needed))
        rated = calc.value("motor.power") / calc.value("motor.speed")
        if motion.brake > (harshest := max(least, HARSHEST_BRAKE * rated)):
            phi = factor(Calc(), given("brake.torque", harshest, "N*m"))
    return round(round_up(phi, STOP_FACTOR_STEP), 6)


def _size_safety_brake(calc: Calc, case: HoistCase, D: Value) -> Value:
    S, n = calc.factors["safety_brake.safety"], number(case.drums * case.ratio)
    least = calc.let("safety_brake.torque_min", least_safety_brake, S=S, G=case.weight, n=n, D=D)
    return calc.select_size(
        "safety_brake.torque",
        preferred(R20, 20, 50_000),
        "N*m",
        lambda calc, T: calc.check(
            "safety_brake.holding", demand=least, capacity=T, source=sources.OWN
        ),
    )
