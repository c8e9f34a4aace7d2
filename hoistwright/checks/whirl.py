"""A plain shaft on two bearings with a disc at mid-span: critical speed, whirl and catcher."""

from __future__ import annotations

from math import pi, sqrt

from hoistwright.calc import rule
from hoistwright.calc.units import (
    Acceleration,
    Angle,
    Density,
    Force,
    Inertia,
    Length,
    Mass,
    Modulus,
    Moment,
    Ratio,
    Rotation,
    SecondMoment,
    Stiffness,
    Stress,
)
from hoistwright.checks import sources

GYROSCOPES = "Gyroscopic moment of a rigid disc"


@rule("I", source=sources.ELASTICITY)
def bored_inertia(*, d: Length, d_i: Length) -> SecondMoment:
    """Second moment of a solid or bored shaft"""
    return pi / 64 * (d**4 - d_i**4)


@rule("m_s", source=sources.STATICS)
def bored_mass(*, rho: Density, d: Length, d_i: Length, L: Length) -> Mass:
    """Mass of a length of shaft"""
    return rho * pi / 4 * (d**2 - d_i**2) * L


@rule("J", source=sources.STATICS)
def cored_inertia(*, m: Mass, m_r: Mass, D: Length, d_r: Length, d: Length) -> Inertia:
    """Inertia of a disc on a shaft d: a rim m_r from d_r to D, and the rest within that"""
    return (m_r * (D**2 + d_r**2) + (m - m_r) * (d_r**2 + d**2)) / 8


@rule("J_d", source=sources.STATICS)
def diametral_inertia(*, J_p: Inertia, m: Mass, m_r: Mass, t: Length, l: Length) -> Inertia:
    """Inertia of a disc about a diameter: a rim m_r that is t wide, and a core that is l long"""
    return J_p / 2 + (m_r * t**2 + (m - m_r) * l**2) / 12


@rule("J_w", source=GYROSCOPES)
def tilting_inertia(*, J_d: Inertia, J_p: Inertia, s: Ratio) -> Inertia:
    """Inertia with which a disc tilts if it spins s times as fast as it whirls; -1 is backward"""
    return J_d - s * J_p


@rule("c", source=sources.ELASTICITY)
def mid_span_stiffness(*, E: Stress, I: SecondMoment, L: Length) -> Stiffness:
    """Stiffness of a beam at mid-span"""
    return 48 * E * I / L**3


@rule("c", source=sources.ELASTICITY)
def in_series(*, c_1: Stiffness, c_2: Stiffness) -> Stiffness:
    """Stiffness of two springs that carry the same force"""
    return c_1 * c_2 / (c_1 + c_2)


@rule("c", source=sources.ELASTICITY)
def support_within_span(
    *, c_0: Stiffness, E: Stress, I: SecondMoment, L: Length, a: Length
) -> Stiffness:
    """Stiffness of a support that stands on a beam, at a from the end of its span"""
    return 1 / (1 / c_0 + a**2 * (L - a) ** 2 / (3 * E * I * L))


@rule("f", source=sources.ELASTICITY)
def spring_deflection(*, F: Force, c: Stiffness) -> Length:
    """Deflection under a force"""
    return F / c


@rule("f_s", source=sources.ELASTICITY)
def own_sag(*, m: Mass, g: Acceleration, L: Length, E: Stress, I: SecondMoment) -> Length:
    """Sag of a shaft under its own weight"""
    return 5 * m * g * L**3 / (384 * E * I)


@rule("ω_s", source=sources.ELASTICITY)
def bare_critical_speed(*, E: Stress, I: SecondMoment, m: Mass, L: Length) -> Rotation:
    """Critical speed of the shaft with no disc"""
    return pi**2 * sqrt(E * I / (m * L**3))


@rule("ω_d", source=sources.ROTORS)
def speed_from_sag(*, g: Acceleration, f: Length) -> Rotation:
    """Critical speed of a disc on a massless shaft, from its sag"""
    return sqrt(g / f)


@rule("ω_c", source=sources.DUNKERLEY)
def dunkerley_speed(*, omega_1: Rotation, omega_2: Rotation) -> Rotation:
    """Critical speed of two masses together, from that of each alone; it is never too high"""
    return 1 / sqrt(1 / omega_1**2 + 1 / omega_2**2)


@rule("V", source=sources.ROTORS)
def whirl_gain(*, omega: Rotation, omega_c: Rotation) -> Ratio:
    """Growth of a turning force as the masses swing out, below the critical speed; at most 10"""
    return 1 / max(1 - (omega / omega_c) ** 2, 0.1)


@rule("A", source=sources.ROTORS)
def resonant_amplitude(*, e: Length, zeta: Ratio) -> Length:
    """Greatest steady whirl, of a disc that is e off centre; a run through stays below it"""
    return e / (2 * zeta * sqrt(1 - zeta**2))


@rule("T_W", source=sources.OWN)
def resonant_torque(*, V: Ratio, r: Ratio, T: Moment, G: Force, e: Length) -> Moment:
    """Swing of the torque at its resonance, from a motor's ripple and a weight e off centre"""
    return V * (r * T + G * e)


@rule("σ_v", source=sources.ELASTICITY)
def wrung_stress(*, sigma: Stress, T: Moment, W: Modulus) -> Stress:
    """Equivalent stress in a bent shaft that is also twisted; W is its modulus in bending"""
    return sqrt(sigma**2 + 0.75 * (T / W) ** 2)


@rule("ξ", source=sources.STATICS)
def place_in_span(*, a: Length, L: Length) -> Ratio:
    """Share of the span between a bearing and a point a from the middle; at least a twentieth"""
    return max(0.5 - a / L, 0.05)


@rule("s", source=sources.ELASTICITY)
def deflected_share(*, xi: Ratio) -> Ratio:
    """Deflection at a point, over that at the loaded middle"""
    return 3 * xi - 4 * xi**3


@rule("δ_min", source=sources.OWN)
def least_gap(*, s: Ratio, f: Length, k: Ratio, A: Length) -> Length:
    """Gap about the bearings' line that clears the sag, and the whirl with a margin"""
    return s * (f + k * A)


@rule("y", source=sources.ELASTICITY)
def deflection_at_gap(*, delta: Length, s: Ratio) -> Length:
    """Deflection at mid-span when the shaft touches the catcher"""
    return delta / s


@rule("y_al", source=sources.ELASTICITY)
def deflection_for_stress(*, sigma: Stress, L: Length, E: Stress, d: Length) -> Length:
    """Deflection at mid-span at which the bending stress reaches a limit"""
    return sigma * L**2 / (6 * E * d)


@rule("σ_b", source=sources.ELASTICITY)
def stress_for_deflection(*, y: Length, L: Length, E: Stress, d: Length) -> Stress:
    """Bending stress at a deflection at mid-span; a spread load gives less"""
    return 6 * E * d * y / L**2


@rule("σ_b", source=sources.ELASTICITY)
def sagging_stress(*, M: Moment, m: Mass, g: Acceleration, L: Length, W: Modulus) -> Stress:
    """Bending stress from the disc's moment and the shaft's own weight"""
    return (M + m * g * L / 8) / W


@rule("σ_a", source=sources.MACHINE_ELEMENTS)
def goodman_amplitude(
    *, beta: Ratio, sigma_a: Stress, sigma_m: Stress, sigma_w: Stress, f_u: Stress
) -> Stress:
    """Reversed stress that does as much harm at a notch as one with a mean stress"""
    return beta * sigma_a + sigma_m * sigma_w / f_u


@rule("φ", source=sources.ELASTICITY)
def end_slope(*, y: Length, L: Length) -> Angle:
    """Slope at the bearings, for a deflection under a load at mid-span"""
    return 3 * y / L


@rule("R_w", source=sources.ELASTICITY)
def whirl_reaction(*, c: Stiffness, y: Length) -> Force:
    """Load on each bearing at a deflection at mid-span"""
    return c * y / 2


@rule("F_c", source=sources.OWN)
def catcher_force(*, phi: Ratio, k: Ratio, c: Stiffness, y: Length, G: Force) -> Force:
    """Blow on a catcher: the whole centrifugal force at k times the critical speed, and weight"""
    return phi * (k**2 * c * y + G)


@rule("σ_v", source=sources.OWN)
def caught_stress(*, sigma_b: Stress, F: Force, a: Length, T: Moment, W: Modulus) -> Stress:
    """Equivalent stress in a bent shaft that two catchers stop, each a from the disc"""
    return sqrt((sigma_b + F * a / (2 * W)) ** 2 + 0.75 * (T / W) ** 2)
