"""A trapezoidal power screw with one start: its thread, torque, stress, buckling and flanks."""

from __future__ import annotations

from math import atan, cos, pi, sqrt, tan

from hoistwright.calc import rule
from hoistwright.calc.units import (
    Angle,
    Force,
    Length,
    Modulus,
    Moment,
    Ratio,
    SecondMoment,
    Stress,
)
from hoistwright.checks import sources


@rule("d_2", source=sources.THREADS)
def pitch_diameter(*, d: Length, P: Length) -> Length:
    """Pitch diameter"""
    return d - P / 2


@rule("d_3", source=sources.THREADS)
def core_diameter(*, d: Length, P: Length, a_c: Length) -> Length:
    """Diameter of the spindle's core"""
    return d - P - 2 * a_c


@rule("D_1", source=sources.THREADS)
def nut_minor_diameter(*, d: Length, P: Length) -> Length:
    """Bore of the nut"""
    return d - P


@rule("D_4", source=sources.THREADS)
def nut_major_diameter(*, d: Length, a_c: Length) -> Length:
    """Diameter at the root of the nut's thread"""
    return d + 2 * a_c


@rule("H_1", source=sources.THREADS)
def flank_depth(*, P: Length) -> Length:
    """Depth over which the flanks bear"""
    return P / 2


@rule("W_p", source=sources.ELASTICITY)
def polar_modulus(*, d: Length) -> Modulus:
    """Section modulus of a round bar in torsion"""
    return pi * d**3 / 16


@rule("α", source=sources.MACHINE_ELEMENTS)
def lead_angle(*, P: Length, d_2: Length) -> Angle:
    """Lead angle"""
    return atan(P / (pi * d_2))


@rule("ρ'", source=sources.MACHINE_ELEMENTS)
def friction_angle(*, mu: Ratio, beta: Angle) -> Angle:
    """Friction angle of flanks that are β apart"""
    return atan(mu / cos(beta / 2))


@rule("η", source=sources.MACHINE_ELEMENTS)
def thread_efficiency(*, alpha: Angle, rho: Angle) -> Ratio:
    """Efficiency of a thread that drives its load"""
    return tan(alpha) / tan(alpha + rho)


@rule("η", source=sources.STATICS)
def screw_efficiency(*, F: Force, P: Length, T: Moment) -> Ratio:
    """Work on the load over work at the handle"""
    return F * P / (2 * pi * T)


@rule("T", source=sources.MACHINE_ELEMENTS)
def thread_torque(*, F: Force, d_2: Length, alpha: Angle, rho: Angle) -> Moment:
    """Torque in a thread that drives its load"""
    return F * d_2 / 2 * tan(alpha + rho)


@rule("r", source=sources.MACHINE_ELEMENTS)
def face_radius(*, D: Length, d: Length) -> Length:
    """Mean radius of a ring face"""
    return (D + d) / 4


@rule("T", source=sources.MACHINE_ELEMENTS)
def face_torque(*, mu: Ratio, F: Force, r: Length) -> Moment:
    """Friction torque of a face or a thrust bearing"""
    return mu * F * r


@rule("T", source=sources.OWN)
def tilting_torque(*, mu: Ratio, beta: Angle, F: Force, M: Moment, H: Force, d_2: Length) -> Moment:
    """Further friction torque if a moment tilts the spindle in its nut and H pushes its head

    The flanks alone carry the moment, as a couple along the axis. It is an upper bound.
    """
    return mu * (
        (sqrt((F * d_2 / 2) ** 2 + (4 * M / pi) ** 2) - F * d_2 / 2) / cos(beta / 2) + H * d_2 / 2
    )


@rule("F", source=sources.MACHINE_ELEMENTS)
def driven_force(
    *, T: Moment, d_2: Length, alpha: Angle, rho: Angle, mu: Ratio, r: Length
) -> Force:
    """Force that a torque drives, through the thread and a face that rubs at radius r"""
    return T / (d_2 / 2 * tan(alpha + rho) + mu * r)


@rule("τ", source=sources.ELASTICITY)
def torsion_stress(*, T: Moment, W_p: Modulus) -> Stress:
    """Shear stress from torsion"""
    return T / W_p


@rule("σ_v", source=sources.ELASTICITY)
def twisted_stress(*, sigma: Stress, tau: Stress) -> Stress:
    """Equivalent stress"""
    return sqrt(sigma**2 + 3 * tau**2)


@rule("σ_v", source=sources.ELASTICITY)
def round_stress(*, N: Force, M: Moment, T: Moment, D: Length, d: Length) -> Stress:
    """Equivalent stress in a round section of bore d, pushed, bent and twisted"""
    return sqrt(
        (4 * N / (pi * (D**2 - d**2)) + 32 * M * D / (pi * (D**4 - d**4))) ** 2
        + 3 * (16 * T * D / (pi * (D**4 - d**4))) ** 2
    )


@rule("l", source=sources.MACHINE_ELEMENTS)
def free_length(*, m: Length, H: Length, h: Length) -> Length:
    """Free length from the middle of a nut m high to the top of a head h high, at the lift H"""
    return m / 2 + H + h


@rule("d_min", source=sources.MACHINE_ELEMENTS)
def least_core_diameter(*, F: Force, S: Ratio, l_k: Length, E: Stress) -> Length:
    """Core that Euler's load asks for"""
    return (64 * F * S * l_k**2 / (E * pi**3)) ** (1 / 4)


@rule("λ", source=sources.ELASTICITY)
def round_slenderness(*, l_k: Length, d: Length) -> Ratio:
    """Slenderness of a round bar"""
    return 4 * l_k / d


@rule("σ_k", source=sources.ELASTICITY)
def euler_stress(*, E: Stress, lam: Ratio) -> Stress:
    """Buckling stress of a slender bar, by Euler"""
    return pi**2 * E / lam**2


@rule("σ_k", source=sources.MACHINE_ELEMENTS)
def tetmajer_stress(*, a: Stress, b: Stress, lam: Ratio) -> Stress:
    """Buckling stress of a stocky bar, by Tetmajer"""
    return a - b * lam


@rule("σ_k", source=sources.OWN)
def capped_stress(*, sigma_k: Stress, f_y: Stress) -> Stress:
    """Buckling stress, never above the yield strength"""
    return min(sigma_k, f_y)


@rule("F_k", source=sources.ELASTICITY)
def stepped_critical_load(*, E: Stress, l: Length, d: Length, L: Length, I: SecondMoment) -> Force:
    """Lower bound of Euler's load for a spindle l long on a column, L high in all, by Dunkerley"""
    return pi**2 * E / (4 * (64 * l**2 / (pi * d**4) + L**2 / I))


@rule("ψ", source=sources.ELASTICITY)
def sway_factor(*, F: Force, F_k: Force) -> Ratio:
    """Growth of a moment as the load sways with the head; at F_k it is cut off at about 100"""
    return (1 + F / (4 * F_k)) / max(1 - F / F_k, 0.01)


@rule("φ", source=sources.STATICS)
def backlash_tilt(*, s: Length, d_2: Length, m: Length, beta: Angle) -> Ratio:
    """Slope at which a spindle with the end play s jams in a nut that is m high"""
    return s / (d_2 + m * tan(beta / 2))


@rule("N", source=sources.STATICS)
def spindle_turns(*, n: Ratio, H: Length, P: Length) -> Ratio:
    """Turns of a spindle in n lifts, each up and down"""
    return 2 * n * H / P


@rule("σ_al", source=sources.MACHINE_ELEMENTS)
def finite_life_amplitude(*, sigma_w: Stress, N: Ratio, S: Ratio) -> Stress:
    """Amplitude that steel bears N times, on a line of slope 5 up to a million"""
    return sigma_w * max(1e6 / N, 1) ** (1 / 5) / S


@rule("m_min", source=sources.MACHINE_ELEMENTS)
def least_nut_height(*, F: Force, P: Length, d_2: Length, H_1: Length, p: Stress) -> Length:
    """Height of nut that the allowed flank pressure asks for"""
    return F * P / (pi * d_2 * H_1 * p)


@rule("n", source=sources.MACHINE_ELEMENTS)
def bearing_turns(*, m: Length, P: Length, n_max: Ratio) -> Ratio:
    """Turns of a nut that count as bearing"""
    return min(m / P, n_max)


@rule("p", source=sources.MACHINE_ELEMENTS)
def flank_pressure(*, F: Force, n: Ratio, d_2: Length, H_1: Length) -> Stress:
    """Mean pressure on the flanks"""
    return F / (n * pi * d_2 * H_1)


@rule("σ_v", source=sources.OWN)
def ridge_stress(*, F: Force, n: Ratio, D: Length, P: Length, d_2: Length) -> Stress:
    """Bending and shear where a ridge, 0.634 P thick or more, meets the nut at diameter D"""
    return F / (n * pi * D * 0.634 * P) * sqrt((3 * (D - d_2) / (0.634 * P)) ** 2 + 3)
