"""An I beam that a trolley runs on: twist, local bending, lateral-torsional buckling, sag."""

from __future__ import annotations

from math import exp, pi, sinh, sqrt, tanh

from hoistwright.calc import rule
from hoistwright.calc.units import (
    Area,
    Force,
    Length,
    Modulus,
    Moment,
    Ratio,
    SecondMoment,
    Slope,
    Stress,
    Warping,
)
from hoistwright.checks import sources


@rule("a", source=sources.ELASTICITY)
def warping_length(*, I_w: Warping, I_t: SecondMoment) -> Length:
    """Length over which restrained warping dies away in steel"""
    return sqrt(2.6 * I_w / I_t)


@rule("M_f", source=sources.ELASTICITY)
def cantilever_flange_moment(*, T: Moment, a: Length, L: Length, h: Length) -> Moment:
    """Sideways moment in each flange at the root of a cantilever whose end is twisted"""
    return T * a / h * tanh(L / a)


@rule("M_f", source=sources.ELASTICITY)
def root_flange_moment(*, T: Moment, a: Length, L: Length, v: Length, h: Length) -> Moment:
    """Sideways moment in each flange at the built-in end of a span, twisted at v from its fork"""
    return T / h * (v / L - sinh(v / a) / sinh(L / a)) / (1 / (a * tanh(L / a)) - 1 / L)


@rule("M_f", source=sources.ELASTICITY)
def span_flange_moment(*, T: Moment, a: Length, L: Length, h: Length) -> Moment:
    """Sideways moment in each flange of a span between forks, twisted at its middle"""
    return T * a / (2 * h) * tanh(L / (2 * a))


@rule("σ", source=sources.ELASTICITY)
def flanges_stress(*, N: Force, M: Moment, b: Length, t: Length, h: Length) -> Stress:
    """Stress in two flanges h apart, in a beam too short for its web to help them"""
    return N / (2 * b * t) + M * (h + t) / (b * t * h**2)


@rule("σ", source=sources.ELASTICITY)
def flange_tip_stress(
    *, N: Force, A: Area, M_y: Moment, W_y: Modulus, M_z: Moment, M_f: Moment, W_z: Modulus
) -> Stress:
    """Stress at a flange's tip, from axial force, bending both ways and warping"""
    return N / A + M_y / W_y + (M_z + 2 * M_f) / W_z


@rule("σ_v", source=sources.ELASTICITY)
def web_shear_stress(*, V: Force, A_w: Area, T: Moment, t: Length, I_t: SecondMoment) -> Stress:
    """Equivalent stress of shear and torsion in a web"""
    return sqrt(3) * (V / A_w + T * t / I_t)


@rule("μ", source=sources.RUNWAYS)
def wheel_position(*, n: Length, b: Length, t_w: Length) -> Ratio:
    """Distance of a wheel from the flange's edge, over the flange's outstand"""
    return min(2 * n / (b - t_w), 1.0)


@rule("σ_ox", source=sources.RUNWAYS)
def flange_stress_at_web(*, F: Force, t: Length, mu: Ratio) -> Stress:
    """Bending along a parallel flange, at the web"""
    return F / t**2 * (0.05 - 0.58 * mu + 0.148 * exp(3.015 * mu))


@rule("σ_ox", source=sources.RUNWAYS)
def flange_stress_along(*, F: Force, t: Length, mu: Ratio) -> Stress:
    """Bending along a parallel flange: the more of that at the wheel and at the edge"""
    return (
        F
        / t**2
        * max(2.23 - 1.49 * mu + 1.39 * exp(-18.33 * mu), 0.73 - 1.58 * mu + 2.91 * exp(-6 * mu))
    )


@rule("σ_oy", source=sources.RUNWAYS)
def flange_stress_across(*, F: Force, t: Length, mu: Ratio) -> Stress:
    """Bending across a parallel flange: the more of that at the web and at the wheel"""
    return (
        F
        / t**2
        * max(
            abs(1.977 * mu - 2.11 + 0.0076 * exp(6.53 * mu)),
            10.108 - 7.408 * mu - 10.108 * exp(-1.364 * mu),
        )
    )


@rule("σ_v", source=sources.OWN)
def flange_stress(*, sigma: Stress, sigma_0: Stress, sigma_x: Stress, sigma_y: Stress) -> Stress:
    """Equivalent stress in a flange: the beam's with local bending, away from the web or at it"""
    return max(
        sigma + sigma_x, sqrt((sigma + sigma_0) ** 2 + (sigma + sigma_0) * sigma_y + sigma_y**2)
    )


@rule("I_t", source=sources.ELASTICITY)
def flange_torsion_constant(*, b: Length, t: Length) -> SecondMoment:
    """Torsion constant of one flange"""
    return (b - 0.63 * t) * t**3 / 3


@rule("η", source=sources.RUNWAYS)
def web_restraint(*, a: Length, h: Length, t_w: Length, I_t: SecondMoment) -> Ratio:
    """Restraint that a web gives a twisted flange, between stiffeners a apart"""
    return sqrt(
        0.75 * a * t_w**3 / I_t * sinh(pi * h / a) ** 2 / (sinh(2 * pi * h / a) - 2 * pi * h / a)
    )


@rule("σ_T", source=sources.RUNWAYS)
def web_bending_stress(*, T: Moment, a: Length, t_w: Length, eta: Ratio) -> Stress:
    """Bending stress in a web, where a wheel that runs off its plane twists the flange"""
    return 6 * T / (a * t_w**2) * eta * tanh(eta)


@rule("T", source=sources.ELASTICITY)
def torque_with_neighbour(*, T: Moment, T_2: Moment, s: Length, a: Length, eta: Ratio) -> Moment:
    """Torque of one wheel, with what reaches it along the flange from another that is s away"""
    return T + T_2 * exp(-2 * eta * s / a)


@rule("σ_z", source=sources.STATICS)
def local_web_stress(*, sigma: Stress, k: Ratio, sigma_T: Stress) -> Stress:
    """Stress across a web: the wheels' pull, and k times the bending from their torque"""
    return sigma + k * sigma_T


@rule("σ_v", source=sources.ELASTICITY)
def web_root_stress(*, sigma_x: Stress, sigma_z: Stress, tau: Stress) -> Stress:
    """Equivalent stress in a web that is pressed along the beam, pulled across it, and sheared"""
    return sqrt(sigma_x**2 + sigma_x * sigma_z + sigma_z**2 + 3 * tau**2)


@rule("b_eff", source=sources.JOINTS)
def effective_flange_width(*, b: Length, t_w: Length, r: Length, t_f: Length, t: Length) -> Length:
    """Width over which a flange with no stiffener bears a plate, t thick, that is welded across"""
    return min(b, t_w + 2 * r + 7 * t_f * min(t_f / t, 1))


@rule("M_cr", source=sources.ELASTICITY)
def cantilever_critical_moment(
    *, E: Stress, I_z: SecondMoment, I_t: SecondMoment, L: Length
) -> Moment:
    """Critical moment of a cantilever's lateral-torsional buckling

    It takes no credit for warping, or for a load that hangs below the shear centre.
    """
    return pi * E / L * sqrt(I_z * I_t / 2.6)


@rule("σ_b", source=sources.MEMBERS)
def biaxial_buckling_stress(*, sigma_b: Stress, M_z: Moment, M_f: Moment, W_z: Modulus) -> Stress:
    """Stress with buckling, and with sideways bending and warping on top"""
    return sigma_b + (M_z + 2 * M_f) / W_z


@rule("δ", source=sources.ELASTICITY)
def drop_from_bending(
    *, M_1: Moment, M_2: Moment, L: Length, F: Force, E: Stress, I: SecondMoment
) -> Length:
    """Drop of a load F from a length of beam that it bends by M_1 to M_2, of one sign"""
    return L * (M_1**2 + M_1 * M_2 + M_2**2) / (3 * E * I * F)


@rule("δ", source=sources.ELASTICITY)
def drop_from_reversed_bending(
    *, M_1: Moment, M_2: Moment, L: Length, F: Force, E: Stress, I: SecondMoment
) -> Length:
    """Drop of a load F from a length of beam that it bends by M_1 to M_2, of opposite signs"""
    return L * (M_1**2 - M_1 * M_2 + M_2**2) / (3 * E * I * F)


@rule("δ", source=sources.ELASTICITY)
def drop_from_shear(*, V: Force, L: Length, F: Force, E: Stress, A: Area) -> Length:
    """Drop of a load F from a length of steel web that it shears by V"""
    return 2.6 * V**2 * L / (E * A * F)


@rule("θ", source=sources.ELASTICITY)
def trolley_slope(
    *, F: Force, M_g: Moment, L: Length, E: Stress, I: SecondMoment, k: Ratio, delta: Length
) -> Slope:
    """Slope of a cantilever at its load, with own weight and k times the drop from its root"""
    return (F * L + M_g) * L / (2 * E * I) + k * delta / L
