"""A disc that spins on a clamping sleeve, its guard, and its motor on an inverter."""

from __future__ import annotations

from math import pi

from hoistwright.calc import rule
from hoistwright.calc.units import (
    Density,
    Force,
    Frequency,
    Inertia,
    Length,
    Mass,
    Moment,
    Power,
    Ratio,
    Rotation,
    Speed,
    Stiffness,
    Stress,
    Time,
)
from hoistwright.checks import sources


@rule("t", source=sources.STATICS)
def ring_thickness(*, m: Mass, rho: Density, D: Length, d: Length) -> Length:
    """Thickness of a ring of a given mass"""
    return m / (rho * pi / 4 * (D**2 - d**2))


@rule("J", source=sources.STATICS)
def ring_inertia(*, m: Mass, D: Length, d: Length) -> Inertia:
    """Inertia of a disc or tube about its axis"""
    return m * (D**2 + d**2) / 8


@rule("J", source=sources.STATICS)
def train_inertia(*, J_d: Inertia, J_s: Inertia, J_c: Inertia, J_m: Inertia) -> Inertia:
    """Inertia of disc, shaft, coupling and the motor's rotor"""
    return J_d + J_s + J_c + J_m


@rule("E", source=sources.STATICS)
def spinning_energy(*, J: Inertia, n: Rotation) -> Moment:
    """Energy of a rotor"""
    return J * n**2 / 2


@rule("v", source=sources.STATICS)
def rim_speed(*, n: Rotation, D: Length) -> Speed:
    """Speed at a diameter"""
    return n * D / 2


@rule("E", source=sources.STATICS)
def flying_energy(*, m: Mass, v: Speed) -> Moment:
    """Energy of a piece that flies off"""
    return m * v**2 / 2


@rule("σ_t", source=sources.ELASTICITY)
def bore_stress(*, rho: Density, v: Speed, p: Stress, d: Length, d_s: Length, D: Length) -> Stress:
    """Stress at the bore d_s of a spinning disc, whose sleeve presses on the shaft d with p

    It is Tresca's, for a hub of diameter D, with a bound on what the rim speed v adds.
    """
    return 2 * p * d / d_s * D**2 / (D**2 - d_s**2) + rho * v**2


@rule("p", source=sources.MACHINE_ELEMENTS)
def gripping_pressure(
    *, S: Ratio, T: Moment, mu: Ratio, d: Length, l: Length, p_0: Stress
) -> Stress:
    """Pressure with which a sleeve passes a torque by friction; never less than p_0"""
    return max(2 * S * T / (mu * pi * d**2 * l), p_0)


@rule("σ_t", source=sources.ELASTICITY)
def squeezed_stress(*, p: Stress, d: Length, d_i: Length) -> Stress:
    """Hoop stress at the bore of a shaft under outside pressure"""
    return 2 * p * d**2 / (d**2 - d_i**2)


@rule("T_r", source=sources.ROTORS)
def drag_torque(*, c: Stiffness, A: Length, e: Length, mu: Ratio, F: Force, d: Length) -> Moment:
    """Torque that feeds the whirl A at resonance, and turns two bearings that each carry F"""
    return c * A * e + mu * F * d


@rule("f", source=sources.STATICS)
def supply_frequency(*, f_N: Frequency, n: Rotation, n_N: Rotation) -> Frequency:
    """Frequency at which the inverter gives a speed"""
    return f_N * n / n_N


@rule("n", source=sources.STATICS)
def speed_at_frequency(*, n_N: Rotation, f: Frequency, f_N: Frequency) -> Rotation:
    """Speed at a frequency"""
    return n_N * f / f_N


@rule("P_min", source=sources.STATICS)
def least_rated_power(*, T: Moment, n: Rotation, n_N: Rotation) -> Power:
    """Rated power for a torque up to the speed n; a motor's power is constant above rated speed"""
    return T * max(n, n_N)


@rule("t_min", source=sources.STATICS)
def shortest_run_up(*, J: Inertia, n: Rotation, n_N: Rotation, P: Power, T_r: Moment) -> Time:
    """Shortest even ramp that a motor's rated power allows"""
    return J * n / max(P / max(n, n_N) - T_r, T_r / 1000)
