"""A drum of several layers: what it holds, and what the rope does to its barrel and flanges."""

from __future__ import annotations

from math import atan, pi, tan

from hoistwright.calc import given, rule
from hoistwright.calc.units import Angle, Force, Length, Moment, Ratio, Stress
from hoistwright.checks import sources

MAX_LAYERS = 5
# An upper layer has no groove to guide it, and a rope that resists rotation bears little twist.
LAYERED_FLEET_ANGLE = given("drum.fleet_angle_allowed", 1.5, "deg")
# With less at a flange the rope piles up there, and then drops.
MIN_FLEET_ANGLE = given(
    "drum.fleet_angle_min", 0.5, "deg", unconfirmed="least fleet angle for several layers"
)
TWIST_FREE_FLEET_ANGLE = given("drum.fleet_angle_allowed", 2, "deg")
_DOUBT = "pressure of several layers on a drum"
TWO_LAYERS = given("drum.two_layer_factor", 1.75, unconfirmed=_DOUBT)
FIVE_LAYERS = given("drum.five_layer_factor", 3, unconfirmed=_DOUBT)


@rule("z", source=sources.OWN)
def turns_per_layer(*, L: Length, z_dead: Ratio, n: Ratio, D: Length, d: Length) -> Ratio:
    """Turns of groove for n layers that nest 0.8 d apart, with one and a half to spare in each"""
    return (L / pi + z_dead * D) / (n * (D + 0.8 * (n - 1) * d)) + 1.5


@rule("D_top", source=sources.STATICS)
def top_diameter(*, D: Length, n: Ratio, d: Length) -> Length:
    """Diameter of the top layer's centre line, where each layer crosses the one beneath"""
    return D + 2 * (n - 1) * d


@rule("D_f", source=sources.OWN)
def least_flange_diameter(*, D_top: Length, d: Length) -> Length:
    """Flange that stands two and a half rope diameters above the top layer"""
    return D_top + 6 * d


@rule("β", source=sources.STATICS)
def helix_angle(*, p: Length, D: Length) -> Angle:
    """Slant of the groove"""
    return atan(p / (pi * D))


@rule("L_s", source=sources.STATICS)
def least_lead(*, l: Length, alpha: Angle, beta: Angle) -> Length:
    """Distance to a sheave opposite the groove's middle at which the fleet angle reaches α"""
    return l / (2 * tan(max(alpha - beta, alpha / 100)))


@rule("σ", source=sources.STATICS)
def holed_flange_stress(*, sigma: Stress, D: Length, b: Length) -> Stress:
    """Stress in a flange, where holes take b out of the circle at its root"""
    return sigma * pi * D / max(pi * D - b, D / 100)


@rule("L", source=sources.OWN)
def cut_length(*, L: Length, z_dead: Ratio, D: Length) -> Length:
    """Rope that is wound on, with its dead turns and the clamped one"""
    return L + (z_dead + 1) * pi * D


@rule("C", source=sources.OWN)
def layer_factor(*, n: Ratio, C_2: Ratio, C_5: Ratio) -> Ratio:
    """Pressure of n layers over that of one; each slackens those beneath it"""
    return C_2 + (C_5 - C_2) * (n - 2) / 3


@rule("h_p", source=sources.STATICS)
def pack_height(*, D_top: Length, d: Length, D_a: Length) -> Length:
    """Height of the wound rope above the barrel"""
    return (D_top + d - D_a) / 2


@rule("q", source=sources.OWN)
def flange_pressure(*, F: Force, p: Length, D: Length) -> Stress:
    """Pressure on a flange at the barrel, as a third of that on the barrel"""
    return 2 * F / (3 * p * D)


@rule("F_a", source=sources.STATICS)
def flange_thrust(*, q: Stress, h: Length, D: Length) -> Force:
    """Thrust of a pressure that falls to nothing at the top layer"""
    return pi * q * h * (D / 2 + h / 3)


@rule("σ", source=sources.ELASTICITY)
def flange_stress(*, q: Stress, h: Length, D: Length, t: Length) -> Stress:
    """Bending stress at the flange's root from the rope's pressure, without ring action"""
    return q * h**2 * (1 + h / D) / t**2


@rule("σ", source=sources.ELASTICITY)
def flange_stress_with_barrel(
    *, sigma_q: Stress, sigma_phi: Stress, s: Length, t: Length
) -> Stress:
    """Stress in a flange that also holds the edge of a squeezed barrel fast"""
    return sigma_q + 1.82 * sigma_phi * (s / t) ** 2


@rule("σ_φi", source=sources.ELASTICITY)
def bore_hoop_stress(*, sigma_phi: Stress, d_i: Length, s: Length) -> Stress:
    """Hoop stress at the bore of a thick wall, from the mean"""
    return sigma_phi * (d_i + 2 * s) / (d_i + s)


@rule("σ_x", source=sources.STATICS)
def barrel_tension(*, F: Force, d_i: Length, s: Length) -> Stress:
    """Stress along the barrel from the thrust on its flanges"""
    return F / (pi * (d_i + s) * s)


@rule("σ_cr", source=sources.ELASTICITY)
def collapse_stress(*, E: Stress, d_i: Length, s: Length) -> Stress:
    """Hoop stress at which an endless tube buckles, with no help from end plates or rope"""
    return E / 0.91 * (s / (d_i + s)) ** 2


@rule("M", source=sources.STATICS)
def thrust_moment(*, F: Force, D: Length) -> Moment:
    """Moment that stresses a ring weld as much as a thrust does"""
    return F * D / 4


@rule("k", source=sources.FATIGUE)
def thrust_share(*, N_l: Ratio, N: Ratio) -> Ratio:
    """Stress, reversed in N turns, that harms as much as a unit range in N_l lifts"""
    return (min(N_l, 5e6) / min(N, 5e6)) ** (1 / 3) / 2
