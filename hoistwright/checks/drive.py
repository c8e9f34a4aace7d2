"""The gear motor and brakes, each specified by what it must deliver."""

from __future__ import annotations

from bisect import bisect
from dataclasses import dataclass, replace
from math import log
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import (
    Acceleration,
    Force,
    Inertia,
    Length,
    Mass,
    Moment,
    PerLength,
    Power,
    Ratio,
    Rotation,
    Slope,
    Speed,
    Time,
)
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import Motor, MotorFrame, OwnGearMotor
from hoistwright.catalog.series import MOTOR_BRAKES_NM, R20, R40, preferred, round_up
from hoistwright.checks import sources
from hoistwright.checks.emergency_stop import Stopping, runaway

SPEED_TOLERANCE = given("hoist.speed_tolerance", 10, "%")
# An efficiency is stated low to be safe for the motor. The brake can't count on such friction.
USUAL_DRUM = given("drum.usual_efficiency", 0.98)
USUAL_GEAR = given("gearbox.usual_efficiency", 0.95)
USUAL_OVERLOAD = given("motor.usual_overload", 1.5)
MIN_BRAKING_EFFICIENCY = given(
    "brake.efficiency_min", 0.8, unconfirmed="friction that a brake may count on"
)
GEAR_RATIOS = preferred(R40, 4, 4000)


@dataclass(frozen=True, kw_only=True)
class Drive:
    motor: Motor
    ratio: float
    output_torque_nm: float
    brake_nm: float
    peak_torque_nm: float = 0  # that the gear unit must bear now and then
    torque_limit_nm: float = 0  # to which the inverter must hold the motor
    inertia_kg_m2: float = 0  # of the rotor with its brake, if an emergency stop counts on it
    supplied: OwnGearMotor | None = None


class Hoisting(NamedTuple):
    """What a drive moves. `pull` is weight and guide friction; `ratio` is the reeving's."""

    pull: Value
    weight: Value
    mass: Value
    speed: Value
    ratio: Value
    efficiency: Value
    best_efficiency: Value
    D: Value
    overtravel: Value


@rule("η", source=sources.HANDBOOK)
def drive_efficiency(*, eta_r: Ratio, eta_d: Ratio, eta_g: Ratio) -> Ratio:
    """Efficiency of reeving, drum and gear unit"""
    return eta_r * eta_d * eta_g


@rule("η_b", source=sources.HANDBOOK)
def braking_efficiency(*, eta: Ratio) -> Ratio:
    """Efficiency when the load drives"""
    return 2 - 1 / eta


@rule("P", source=sources.STATICS)
def hoisting_power(*, G: Force, v: Speed, eta: Ratio) -> Power:
    """Power for steady lifting"""
    return G * v / eta


@rule("T", source=sources.STATICS)
def drum_torque(*, G: Force, D: Length, i: Ratio, eta_r: Ratio, eta_d: Ratio) -> Moment:
    """Torque of all drums together, for steady lifting"""
    return G * D / (2 * i * eta_r * eta_d)


@rule("F_r", source=sources.OWN)
def radial_load(*, k: Ratio, G: Force, i: Ratio, eta_r: Ratio) -> Force:
    """Pull of all ropes under the test load, with no share left to the pillow blocks"""
    return k * G / (i * eta_r)


@rule("v", source=sources.STATICS)
def lifting_speed(*, n: Rotation, D: Length, i: Ratio) -> Speed:
    """Lifting speed reached"""
    return n * D / (2 * i)


@rule("Δv", source=sources.STATICS)
def speed_deviation(*, v: Speed, v_0: Speed) -> Slope:
    """How far the speed reached is from that asked for"""
    return abs(v - v_0) / v_0


@rule("i_t", source=sources.STATICS)
def overall_ratio(*, i_g: Ratio, i: Ratio, D: Length) -> PerLength:
    """Turn of the motor for each unit of lift"""
    return 2 * i_g * i / D


@rule("J", source=sources.STATICS)
def inertia_at_motor(*, J_m: Inertia, m: Mass, i_t: PerLength) -> Inertia:
    """Inertia of the rotor, with a fifth more for gears and drums, and of the load"""
    return 1.2 * J_m + m / i_t**2


@rule("T_A", source=sources.STATICS)
def starting_torque(
    *, k: Ratio, G: Force, i_t: PerLength, eta: Ratio, J: Inertia, n: Rotation, t: Time
) -> Moment:
    """Motor torque that starts k times the load within the time t"""
    return k * G / (i_t * eta) + J * n / t


@rule("T_m", source=sources.STATICS)
def motor_torque(*, k: Ratio, P: Power, n: Rotation) -> Moment:
    """Torque that a motor gives while starting"""
    return k * P / n


@rule("T_st", source=sources.HANDBOOK)
def holding_torque(*, G: Force, eta_b: Ratio, i_t: PerLength) -> Moment:
    """Torque of the hanging load at the brake"""
    return G * eta_b / i_t


@rule("T_stop", source=sources.STATICS)
def stopping_torque(*, T_st: Moment, a: Acceleration, v: Speed, t: Time, s: Length) -> Moment:
    """Brake torque that stops a lowering load within s, after it has run away for a time t"""
    return T_st * (1 + (v + a * t) ** 2 / (2 * a * max(s - v * t - a * t**2 / 2, s / 1000)))


@rule("T_peak", source=sources.OWN)
def line_torque(*, gamma_x: Ratio, i_g: Ratio, T_m: Moment, T_b: Moment) -> Moment:
    """Design torque at the gear unit's output, if all of the motor's or the brake's reaches it"""
    return gamma_x * i_g * max(T_m, T_b)


def rotor_inertia(motor: Motor) -> Value:
    """Estimate the inertia of a rotor with its brake, from the motor's power alone."""
    doubt = "rotor inertia, estimated from the motor's power"
    return given("motor.inertia", 0.002 * motor.power_kw**1.3, "kg*m**2", unconfirmed=doubt)


class _AtFullSpeed(NamedTuple):
    n: Value
    v: Value
    i_t: Value
    J: Value
    J_m: Value


class Motion(NamedTuple):
    """What a motor and its brake do. `peak` is the design torque that they put out."""

    motor: Motor
    ratio: Value
    rated_torque_nm: float
    torque_limit: Value  # to which the inverter holds the motor
    rotor: Value
    stopping: Stopping
    brake: Value
    needed_brake: Value
    peak: Value


def size_motor_and_brake(calc: Calc, catalog: Catalog, load: Hoisting, gamma_x: Value) -> Motion:
    """Select the least four-pole motor, its gear ratio and its brake.

    The ratings of the catalogue's `hoist_gear_motor` arrive as pins.
    """
    factor, supplied = calc.factors, catalog.hoist_gear_motor
    eta_d, gears = factor["drum.efficiency"], [factor["gearbox.efficiency"]]
    if supplied:
        gears.append(calc.take("gearbox.rated_efficiency", supplied.efficiency))
        _check_radial_load(calc, load, supplied)
    eta_g = min(gears)
    eta = calc.let(
        "drive.efficiency", drive_efficiency, eta_r=load.efficiency, eta_d=eta_d, eta_g=eta_g
    )
    rows, pinned_rpm = motors(calc, catalog, "motor.power"), calc.pinned("motor.speed")
    if pinned_rpm:
        rows = [replace(motor, typical_speed_rpm=pinned_rpm) for motor in rows]
    at_full_speed: dict[Motor, _AtFullSpeed] = {}

    def ratio_for(motor: Motor) -> float:
        n = given("motor.speed", motor.typical_speed_rpm, "rpm")
        exact = lifting_speed(n=n, D=load.D, i=load.ratio) / load.speed
        return calc.pinned("gearbox.ratio") or nearest_ratio(exact)

    def sizes(motor: Motor) -> dict[str, Value]:
        return {
            "motor.power": given("motor.power", motor.power_kw, "kW"),
            "gearbox.ratio": given("gearbox.ratio", ratio_for(motor)),
        }

    def verify_motor(calc: Calc, motor: Motor) -> None:
        P, i_g = sizes(motor).values()
        n = calc.take("motor.speed", motor.typical_speed_rpm, "rpm")
        n_2 = calc.let("gearbox.output_speed", n / i_g, "n_2", "Speed of the gear unit's output")
        v = calc.let("hoist.speed", lifting_speed, n=n_2, D=load.D, i=load.ratio)
        i_t = calc.let("drive.ratio", overall_ratio, i_g=i_g, i=load.ratio, D=load.D)
        J_m = rotor_inertia(motor)
        if supplied and supplied.inertia_kg_m2:
            J_m = given("motor.inertia", supplied.inertia_kg_m2, "kg*m**2")
        J = calc.let("drive.inertia", inertia_at_motor, J_m=J_m, m=load.mass, i_t=i_t)
        at_full_speed[motor] = _AtFullSpeed(n, v, i_t, J, J_m)
        drawn = calc.let("motor.power_drawn", hoisting_power, G=load.pull, v=v, eta=eta)
        calc.check("motor.steady", demand=drawn, capacity=P, source=sources.STATICS)
        k, t = factor["load.test_factor"], factor["motor.starting_time"]
        T_A = calc.let(
            "motor.starting_torque",
            starting_torque,
            k=k,
            G=load.pull,
            i_t=i_t,
            eta=eta,
            J=J,
            n=n,
            t=t,
        )
        T_m = calc.let("motor.torque", motor_torque, k=factor["motor.overload"], P=P, n=n)
        calc.check("motor.starting", demand=T_A, capacity=T_m, source=sources.STATICS)
        off = calc.let("hoist.speed_deviation", speed_deviation, v=v, v_0=load.speed)
        calc.check("hoist.speed", demand=off, capacity=SPEED_TOLERANCE, source=sources.OWN)

    motor = calc.select(
        "motor",
        rows,
        verify_motor,
        sizes=sizes,
        label=lambda motor: f"{motor.power_kw:g} kW, ratio {ratio_for(motor):g}",
    )
    (P, i_g), (n, v, i_t, J, J_m) = sizes(motor).values(), at_full_speed[motor]
    T_st = _load_at_brake(calc, load, eta, max(gears), i_t)
    stopping = Stopping(v, i_t, J, load.mass, T_st, factor["brake.delay"])
    brake, needed = _size_brake(calc, stopping, load.overtravel)
    # A low overload is safe for starting, but no motor's peak is the less for it.
    k = max(factor["motor.overload"], USUAL_OVERLOAD)
    T_m = calc.let("motor.torque_limit", motor_torque, k=k, P=P, n=n)
    peak = calc.let("drive.peak_torque", line_torque, gamma_x=gamma_x, i_g=i_g, T_m=T_m, T_b=brake)
    return Motion(motor, i_g, P / n, T_m, J_m, stopping, brake, needed, peak)


def _load_at_brake(calc: Calc, load: Hoisting, eta: Value, eta_g: Value, i_t: Value) -> Value:
    """Return the load's torque. It is eased only by friction that the brake may count on."""
    best = {
        "eta_r": load.best_efficiency,
        "eta_d": max(calc.factors["drum.efficiency"], USUAL_DRUM),
        "eta_g": max(eta_g, USUAL_GEAR),
    }
    eta_b = calc.let("brake.efficiency", braking_efficiency, eta=eta)
    T_st = calc.let("brake.static_torque", holding_torque, G=load.weight, eta_b=eta_b, i_t=i_t)
    if drive_efficiency(**best) > eta or eta_b < MIN_BRAKING_EFFICIENCY:
        eta = calc.let("drive.best_efficiency", drive_efficiency, **best)
        eta_b = calc.let("brake.best_efficiency", braking_efficiency, eta=eta)
        eta_b = max(eta_b, MIN_BRAKING_EFFICIENCY)
        T_st = calc.let("brake.load_torque", holding_torque, G=load.weight, eta_b=eta_b, i_t=i_t)
    return T_st


def size_hoist_gear(
    calc: Calc, catalog: Catalog, load: Hoisting, motion: Motion, peak: Value
) -> Drive:
    """Select the gear unit. `peak` is the design torque at its output, from either side."""
    T = calc.let(
        "gearbox.load_torque",
        drum_torque,
        G=load.pull,
        D=load.D,
        i=load.ratio,
        eta_r=load.efficiency,
        eta_d=calc.factors["drum.efficiency"],
    )
    k = calc.factors["gearbox.service_factor"]
    T_min = calc.let(
        "gearbox.torque_min",
        k * T,
        "T_min",
        "Rated torque that the gear unit needs, with its service factor",
    )
    return Drive(
        motor=motion.motor,
        ratio=float(motion.ratio),
        output_torque_nm=size_gear_unit(calc, "gearbox", T_min, peak).shown,
        peak_torque_nm=round_up(peak.shown, 10),
        brake_nm=motion.brake.shown,
        torque_limit_nm=float(f"{max(motion.torque_limit, motion.brake):.3g}"),
        inertia_kg_m2=float(motion.rotor),
        supplied=catalog.hoist_gear_motor,
    )


def _check_radial_load(calc: Calc, load: Hoisting, unit: OwnGearMotor) -> None:
    k, doubt = calc.factors["load.test_factor"], unit.doubt(f"ratings of {unit.designation}")
    F = calc.let(
        "gearbox.radial_load", radial_load, k=k, G=load.pull, i=load.ratio, eta_r=load.efficiency
    )
    allowed = calc.take("gearbox.radial_load_allowed", unit.radial_load_kn, "kN", unconfirmed=doubt)
    calc.check("gearbox.radial", demand=F, capacity=allowed, source=sources.OWN)


class _Brake(NamedTuple):
    torque: Value
    needed: Value


def _size_brake(calc: Calc, drive: Stopping, s: Value) -> _Brake:
    """Select a brake that holds the load, and stops it within the distance `s`."""
    v, i_t, J, _, T_st, t = drive
    T_min = calc.let(
        "brake.torque_min",
        calc.factors["brake.safety"] * T_st,
        "T_min",
        "Brake torque that holds the load with its safety",
    )
    a = calc.let("brake.runaway", runaway, T_st=T_st, J=J, i_t=i_t)
    T_stop = calc.let("brake.stopping_torque", stopping_torque, T_st=T_st, a=a, v=v, t=t, s=s)

    def verify(calc: Calc, T: Value) -> None:
        calc.check("brake.holding", demand=T_min, capacity=T, source=sources.HANDBOOK)
        calc.check("brake.stopping", demand=T_stop, capacity=T, source=sources.STATICS)

    torque = calc.select_size("brake.torque", MOTOR_BRAKES_NM, "N*m", verify)
    return _Brake(torque, max(T_min, T_stop))


def nearest_ratio(exact: float) -> float:
    above = bisect(GEAR_RATIOS, exact)
    return min(GEAR_RATIOS[max(above - 1, 0) : above + 1], key=lambda i: abs(log(i / exact)))


def motors(calc: Calc, catalog: Catalog, key: str, poles: int = 4) -> list[Motor]:
    """A pinned power between the table's rows takes the frame and speed of the next one up."""
    rows = [motor for motor in catalog.motors if motor.poles == poles]
    if power_kw := calc.pinned(key):
        like = next((motor for motor in rows if motor.power_kw >= power_kw), rows[-1])
        return [replace(like, power_kw=power_kw)]
    return rows


def motor_frame(catalog: Catalog, motor: Motor) -> MotorFrame:
    return next(row for row in catalog.motor_frames if row.frame == motor.frame)


def size_gear_unit(calc: Calc, id: str, least: Value, peak: Value) -> Value:
    """Select the rated output torque, for a steady torque of `least` and a rare one of `peak`."""
    doubt = "peak torque that a gear unit bears"
    k = given("gearbox.peak_factor", calc.factors["gearbox.peak_factor"], unconfirmed=doubt)

    def verify(calc: Calc, T: Value) -> None:
        calc.check(f"{id}.rating", demand=least, capacity=T, source=sources.HANDBOOK)
        borne = calc.let(
            f"{id}.peak_allowed", k * T, "T_al", "Rare peak torque that the gear unit bears"
        )
        calc.check(f"{id}.peak", demand=peak, capacity=borne, source=sources.OWN)

    return calc.select_size(f"{id}.torque", preferred(R20, 50, 50_000), "N*m", verify)
