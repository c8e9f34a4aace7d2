"""The gear motor of a horizontal motion: travel or slewing. Its loads are at the output shaft."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest, rule
from hoistwright.calc.units import (
    Inertia,
    Length,
    Moment,
    Power,
    Ratio,
    Rotation,
    Slope,
    Speed,
    Time,
)
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import Motor
from hoistwright.catalog.series import MOTOR_BRAKES_NM, round_up
from hoistwright.checks import drive, sources
from hoistwright.checks.drive import Drive

BRAKES_NM = (1, 1.5, *MOTOR_BRAKES_NM)  # the least are a brake with some springs taken out


class Driven(NamedTuple):
    """`held` is the torque that the brake must hold; `time` is that of a start.

    `inertia` has the hanging load in it. That swings on in a sudden stop, so `rigid` has not.
    """

    speed: Value
    steady: Value
    held: Value
    inertia: Value
    rigid: Value
    time: Value


class Driving(NamedTuple):
    """A motor and its brake. `rotor` is their inertia, and `peak` the most torque of either."""

    motor: Motor
    ratio: Value
    brake: Value
    speed: Value
    rotor: Value
    stall: Value
    peak: Value


class _Geared(NamedTuple):
    """`speed` and `inertia` are those at the output shaft."""

    motor: Motor
    power: Value
    ratio: Value
    speed: Value
    inertia: Value


@rule("P", source=sources.STATICS)
def turning_power(*, T: Moment, n: Rotation, eta: Ratio) -> Power:
    """Power for steady running"""
    return T * n / eta


@rule("J", source=sources.STATICS)
def inertia_at_output(*, J_0: Inertia, J_m: Inertia, i: Ratio) -> Inertia:
    """Inertia of the load, and of the rotor with a fifth more for the gears"""
    return J_0 + 1.2 * J_m * i**2


@rule("T_A", source=sources.STATICS)
def run_up_torque(*, T: Moment, J: Inertia, n: Rotation, t: Time, eta: Ratio) -> Moment:
    """Torque that reaches full speed within the time t"""
    return (T + J * n / t) / eta


@rule("t", source=sources.STATICS)
def braking_time(*, J: Inertia, n: Rotation, T_b: Moment, T: Moment) -> Time:
    """Time that a brake needs, against a torque that drives on"""
    return J * n / max(T_b - T, T_b / 1000)


@rule("s", source=sources.STATICS)
def braking_distance(*, v: Speed, t: Time) -> Length:
    """Distance covered in an even stop"""
    return v * t / 2


@rule("Δn", source=sources.STATICS)
def rotation_deviation(*, n: Rotation, n_0: Rotation) -> Slope:
    """How far the speed reached is from that asked for"""
    return abs(n - n_0) / n_0


@rule("T", source=sources.ELASTICITY)
def sudden_braking_torque(*, T_b: Moment, T: Moment, J: Inertia, J_r: Inertia) -> Moment:
    """Peak between a rotor J_r and its load J as a brake bites, while running with or against T"""
    return max(T_b, (2 * T_b * J + T * abs(J - J_r)) / (J + J_r))


def _size_motor(calc: Calc, catalog: Catalog, id: str, load: Driven) -> _Geared:
    factor, eta = calc.factors, calc.factors["side_drive.efficiency"]
    tried: dict[Motor, _Geared] = {}

    def sizes(motor: Motor) -> dict[str, Value]:
        exact = given("n", motor.typical_speed_rpm, "rpm") / load.speed
        power, ratio = f"{id}_motor.power", f"{id}_gearbox.ratio"
        return {
            power: given(power, motor.power_kw, "kW"),
            ratio: given(ratio, calc.pinned(ratio) or drive.nearest_ratio(exact)),
        }

    def verify(calc: Calc, motor: Motor) -> None:
        P, i = sizes(motor).values()
        n = calc.take(f"{id}_motor.speed", motor.typical_speed_rpm, "rpm")
        n_2 = calc.let(
            f"{id}_gearbox.output_speed", n / i, "n_2", "Speed of the gear unit's output"
        )
        drawn = calc.let(f"{id}_motor.power_drawn", turning_power, T=load.steady, n=n_2, eta=eta)
        calc.check(f"{id}_motor.steady", demand=drawn, capacity=P, source=sources.STATICS)
        J = calc.let(
            f"{id}.inertia_at_shaft",
            inertia_at_output,
            J_0=load.inertia,
            J_m=drive.rotor_inertia(motor),
            i=i,
        )
        T_A = calc.let(
            f"{id}.starting_torque", run_up_torque, T=load.steady, J=J, n=n_2, t=load.time, eta=eta
        )
        T_m = calc.let(
            f"{id}.available_torque", drive.motor_torque, k=factor["motor.overload"], P=P, n=n_2
        )
        calc.check(f"{id}_motor.starting", demand=T_A, capacity=T_m, source=sources.STATICS)
        off = calc.let(f"{id}.speed_deviation", rotation_deviation, n=n_2, n_0=load.speed)
        calc.check(f"{id}.speed", demand=off, capacity=drive.SPEED_TOLERANCE, source=sources.OWN)
        tried[motor] = _Geared(motor, P, i, n_2, J)

    motor = calc.select(
        f"{id}_motor",
        drive.motors(calc, catalog, f"{id}_motor.power"),
        verify,
        sizes=sizes,
        label=lambda motor: "{}, ratio {}".format(*(size.text for size in sizes(motor).values())),
    )
    return tried[motor]


def size_side_drive(calc: Calc, catalog: Catalog, id: str, load: Driven) -> Driving:
    """Select the least motor and brake. The gear unit follows, once its last peak is known."""
    factor, eta = calc.factors, calc.factors["side_drive.efficiency"]
    motor, P, i, n_2, J = _size_motor(calc, catalog, id, load)
    at_output: dict[Value, Value] = {}
    T_min = calc.let(
        f"{id}_brake.torque_min",
        factor["side_brake.safety"] * load.held,
        "T_min",
        "Holding torque that the brake needs at the output shaft",
    )

    def verify_brake(calc: Calc, T: Value) -> None:
        T_b = at_output[T] = calc.let(
            f"{id}_brake.output_torque", i * T, "T_b", "Torque of the brake at the output shaft"
        )
        calc.check(f"{id}_brake.holding", demand=T_min, capacity=T_b, source=sources.STATICS)
        t = calc.let(f"{id}_brake.time", braking_time, J=J, n=n_2, T_b=T_b, T=load.held)
        calc.check(f"{id}_brake.stopping", demand=t, capacity=load.time, source=sources.STATICS)

    brake = calc.select_size(f"{id}_brake.torque", BRAKES_NM, "N*m", verify_brake)
    stall = calc.let(
        f"{id}.stall_torque", drive.motor_torque, k=factor["side_drive.stall"], P=P, n=n_2
    )
    T_b = at_output[brake]
    braking = calc.let(
        f"{id}.braking_torque",
        T_b / eta,
        "T_br",
        "Braking torque at the output shaft, with the gear unit's friction",
    )
    rotor = calc.let(
        f"{id}.rotor_inertia",
        J - load.inertia.called("J_0"),
        "J_r",
        "Inertia of rotor and gears at the output shaft",
    )
    sudden = calc.let(
        f"{id}.sudden_braking_torque",
        sudden_braking_torque,
        T_b=braking,
        T=load.steady,
        J=load.rigid,
        J_r=rotor,
    )
    peak = calc.let(
        f"{id}.peak_torque",
        greatest(stall, sudden.called("T_s")),
        "T_peak",
        "Peak torque at the output shaft, stalled or braked suddenly",
    )
    return Driving(motor, i, brake, n_2, rotor, stall, peak)


def size_side_gear_unit(calc: Calc, id: str, load: Driven, driving: Driving) -> Drive:
    """Select the least gear unit that bears the steady torque and the peak."""
    f_s = calc.factors["gearbox.service_factor"]
    least = calc.let(
        f"{id}_gearbox.torque_min",
        f_s * load.steady,
        "T_min",
        "Rated torque that the gear unit needs, with its service factor",
    )
    return Drive(
        motor=driving.motor,
        ratio=driving.ratio.shown,
        output_torque_nm=drive.size_gear_unit(calc, f"{id}_gearbox", least, driving.peak).shown,
        brake_nm=driving.brake.shown,
        peak_torque_nm=round_up(driving.peak.shown, 10),
    )
