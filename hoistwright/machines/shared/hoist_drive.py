"""What turns and stops a hoist's drums, and the torques that it puts through the drive line."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest
from hoistwright.catalog.series import MOTOR_BRAKES_NM, R20, preferred, round_up
from hoistwright.checks import loads, reeving, sources
from hoistwright.checks.beam import NO_MOMENT
from hoistwright.checks.drive import Drive, Hoisting, Motion, size_hoist_gear, size_motor_and_brake
from hoistwright.checks.emergency_stop import stop_factor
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


class Turning(NamedTuple):
    drives: Drives
    drum_loads: DrumLoads
    winch_loads: WinchLoads


def size_turning(
    calc: Calc, case: HoistCase, D: Value, D_first: Value, *, safety_brakes: bool, any_brake: bool
) -> Turning:
    """Size the drive and brakes for a rope that runs on at `D`, over a first layer at `D_first`.

    With `any_brake` the machine grows to suit its brake. Otherwise too harsh a one fails a check.
    """
    catalog, drums, D = case.catalog, case.drums, D.called("D")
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
        k = case.accident_factor.called("γ_x")
        T_s = calc.let(
            "safety_brake.design_torque", k * brake, "T_sb", "Design torque of each safety brake"
        )

    T_r = calc.let(
        "drum.peak_torque", case.peak * D / 2, "T_r", "Torque of the design rope force on the drum"
    )
    braked = (T_s,) if safety_brakes else ()
    worst = greatest(T_r, *braked, motion.peak / drums if drums > 1 else motion.peak)
    T_g = T_d = calc.let(
        "drum.design_torque", worst, "T_d", "Design torque of each drum", source=sources.OWN
    )
    if drums > 1:
        T_i = calc.let(
            "drum.intact_torque",
            case.intact * D / 2,
            "T_i",
            "Design torque of each rope while all are whole",
        )
        worst = greatest(T_d, *(drums * T for T in (T_i, *braked)), motion.peak)
        T_g = calc.let(
            "gear_key.design_torque",
            worst,
            "T_g",
            "Design torque at the gear unit's output",
            source=sources.OWN,
        )
    drive = size_hoist_gear(gear_motor, catalog, hoisting, motion, T_g)
    phi = _stop_to_size_for(gear_motor, case, motion, brake, any_brake)
    N = drum_revolutions(calc, case, n, D, D_first)
    T = calc.let("drum.service_torque", case.service * D / 2, "T", "Torque of each drum in service")
    drum_loads = DrumLoads(
        D=D,
        speed=n,
        revolutions=N,
        service_torque=T,
        rope_torque=T_r,
        torque=T_d,
        brake_torque=T_s,
        gear_torque=T_g,
    )
    return Turning(Drives(drive, brake.shown, phi), drum_loads, WinchLoads(v, n, D, T_d, T_s, T_g))


def drum_revolutions(calc: Calc, case: RopeCase, n: Value, D_top: Value, D: Value) -> Value:
    """Count the turns at full load. The same lifts take the most turns on the first layer."""
    if D_top > D:
        n = calc.let(
            "drum.first_layer_turning",
            n * D_top.called("D_top") / D,
            "n_1",
            "Speed of the drum that gives the same rope speed on the first layer",
        )
    return calc.let("drum.revolutions", loads.revolutions, T=case.full_load_life, n=n)


def _stop_to_size_for(
    calc: Calc, case: HoistCase, motion: Motion, safety_brake: Value, any_brake: bool
) -> float:
    """A power cut closes every brake."""
    i_g, T_s = motion.ratio, safety_brake.called("T_s")

    def factor(calc: Calc, T_m: Value) -> Value:
        if safety_brake:
            T = T_m.called("T_m") + case.drums * T_s / i_g
            T_m = calc.let("brake.all_torque", T, "T_b", "Torque of all brakes at the motor")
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
        T_min = next((T for T in MOTOR_BRAKES_NM if needed <= T), float(needed))
        if motion.brake > (harshest := max(T_min, HARSHEST_BRAKE * motion.rated_torque_nm)):
            phi = factor(Calc(), given("brake.torque", harshest, "N*m"))
    return round(round_up(phi, STOP_FACTOR_STEP), 6)


def _size_safety_brake(calc: Calc, case: HoistCase, D: Value) -> Value:
    S, i = calc.factors["safety_brake.safety"], case.ratio.called("i")
    title = "Torque that each safety brake needs, with no help from friction"
    needed = S * case.weight * D / (2 * case.drums * i)
    T_min = calc.let("safety_brake.torque_min", needed, "T_min", title, source=sources.OWN)
    return calc.select_size(
        "safety_brake.torque",
        preferred(R20, 20, 50_000),
        "N*m",
        lambda calc, T: calc.check(
            "safety_brake.holding", demand=T_min, capacity=T, source=sources.OWN
        ),
    )
