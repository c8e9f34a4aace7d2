"""A drive between a car and its counterweight. Torques and inertias are at the motor's shaft."""

from __future__ import annotations

from math import pi

from hoistwright.calc import rule
from hoistwright.calc.units import (
    Acceleration,
    Density,
    Force,
    Inertia,
    Length,
    Mass,
    Moment,
    PerLength,
    Power,
    Ratio,
    Speed,
    Time,
)
from hoistwright.checks import sources


@rule("F", source=sources.LIFT_HANDBOOK)
def rising_force(*, m: Mass, g: Acceleration, eta: Ratio, G: Force, eta_s: Ratio) -> Force:
    """Force at the sheave from a mass that rises in its guides, on ropes of weight G"""
    return (m * g / eta + G) / eta_s


@rule("F", source=sources.LIFT_HANDBOOK)
def sinking_force(*, m: Mass, g: Acceleration, eta: Ratio, eta_s: Ratio) -> Force:
    """Force at the sheave from a mass that sinks in its guides"""
    return m * g * eta * eta_s


@rule("F", source=sources.STATICS)
def tightened_force(*, F: Force, m: Mass, a: Acceleration, eta_s: Ratio) -> Force:
    """Force in a fall whose mass is accelerated upwards"""
    return F + m * a / eta_s


@rule("m", source=sources.LIFT_HANDBOOK)
def overhauling_mass(*, m: Mass, m_r: Mass, eta_s: Ratio) -> Mass:
    """Mass that pulls on the sheave as it sinks, with no friction in its guides"""
    return (m + m_r) * eta_s


@rule("m", source=sources.LIFT_HANDBOOK)
def driven_mass(
    *, m_1: Mass, eta_1: Ratio, m_r: Mass, eta_s: Ratio, m_2: Mass, eta_2: Ratio
) -> Mass:
    """Mass that the sheave accelerates, as m_1 rises on ropes m_r and m_2 sinks"""
    return m_1 / eta_1 + m_r / eta_s + m_2 * eta_2


@rule("P_min", source=sources.LIFT_HANDBOOK)
def reserved_power(*, k: Ratio, F: Force, v: Speed, eta: Ratio) -> Power:
    """Power for a rim force, with a reserve"""
    return k * F * v / eta


@rule("T_st", source=sources.STATICS)
def driving_torque(*, F: Force, i_t: PerLength, eta: Ratio) -> Moment:
    """Torque that gives a rim force"""
    return F / (i_t * eta)


@rule("J_rot", source=sources.LIFT_HANDBOOK)
def rotating_inertia(*, k: Ratio, J_m: Inertia, J_c: Inertia) -> Inertia:
    """Inertia of rotor and coupling, with an allowance for the slower parts"""
    return k * (J_m + J_c)


@rule("J_tr", source=sources.LIFT_HANDBOOK)
def driven_inertia(*, m: Mass, eta: Ratio, i_t: PerLength) -> Inertia:
    """Inertia of masses that the motor drives"""
    return m / (eta * i_t**2)


@rule("J_tr", source=sources.LIFT_HANDBOOK)
def overhauling_inertia(*, m: Mass, eta_b: Ratio, i_t: PerLength) -> Inertia:
    """Inertia of masses that drive the motor"""
    return m * eta_b / i_t**2


@rule("J_min", source=sources.LIFT_HANDBOOK)
def least_inertia(*, T: Moment, T_st: Moment, i_t: PerLength, a: Acceleration) -> Inertia:
    """Inertia that keeps to a deceleration, when the load helps a torque T"""
    return (T + T_st) / (i_t * a)


@rule("J_f,min", source=sources.LIFT_HANDBOOK)
def least_flywheel(*, J: Inertia, J_rot: Inertia, J_tr: Inertia) -> Inertia:
    """Inertia that a flywheel must add"""
    return J - J_rot - J_tr


@rule("J_f", source=sources.STATICS)
def disc_inertia(*, m: Mass, D: Length) -> Inertia:
    """Inertia of a plain disc"""
    return m * D**2 / 8


@rule("J", source=sources.STATICS)
def tube_inertia(*, rho: Density, D: Length, d: Length, b: Length) -> Inertia:
    """Inertia of a cylinder b wide, with a bore d"""
    return rho * pi / 32 * (D**4 - d**4) * b


@rule("a", source=sources.STATICS)
def opposed_acceleration(*, T: Moment, T_st: Moment, J: Inertia, i_t: PerLength) -> Acceleration:
    """Change of the car's speed under a torque T that the load opposes"""
    return (T - T_st) / (J * i_t)


@rule("a", source=sources.STATICS)
def helped_acceleration(*, T: Moment, T_st: Moment, J: Inertia, i_t: PerLength) -> Acceleration:
    """Change of the car's speed under a torque T that the load helps"""
    return (T + T_st) / (J * i_t)


@rule("T_min", source=sources.OWN)
def least_brake_torque(
    *, n: Ratio, T_st: Moment, J: Inertia, i_t: PerLength, a: Acceleration
) -> Moment:
    """Torque of the whole brake, if one nth of it must slow a load that sinks"""
    return n * (T_st + J * i_t * a)


@rule("t", source=sources.STATICS)
def slowing_time(*, v: Speed, v_c: Speed, a: Acceleration) -> Time:
    """Time to slow from one speed to another"""
    return (v - v_c) / a


@rule("v_b", source=sources.STATICS)
def runaway_speed(*, v: Speed, a: Acceleration, t: Time) -> Speed:
    """Speed at which the brake bites, a time t after the power is cut"""
    return v + a * t


@rule("v_al", source=sources.LIFTS)
def overspeed(*, k: Ratio, v: Speed) -> Speed:
    """Speed at which the governor may trip, and up to which the buffers are rated"""
    return k * v


@rule("s", source=sources.STATICS)
def emergency_distance(*, v: Speed, v_b: Speed, t: Time, a: Acceleration) -> Length:
    """Travel while the brake is delayed for t, and then slows the car from v_b"""
    return (v + v_b) * t / 2 + v_b**2 / (2 * max(a, v / (10_000 * t)))
