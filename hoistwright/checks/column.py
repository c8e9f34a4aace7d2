"""A round column: its section, buckling of its shell, its running ring and its base."""

from __future__ import annotations

from math import cos, log, pi, sin, sqrt

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import (
    Angle,
    Area,
    Force,
    Length,
    Modulus,
    Moment,
    Ratio,
    SecondMoment,
    Slope,
    Stress,
)
from hoistwright.checks import sources


@rule("A", source=sources.ELASTICITY)
def tube_area(*, D: Length, t: Length) -> Area:
    """Area of a tube"""
    return pi * (D - t) * t


@rule("I", source=sources.ELASTICITY)
def tube_inertia(*, D: Length, t: Length) -> SecondMoment:
    """Second moment of a tube"""
    return pi / 64 * (D**4 - (D - 2 * t) ** 4)


@rule("W", source=sources.ELASTICITY)
def tube_modulus(*, I: SecondMoment, D: Length) -> Modulus:
    """Section modulus of a tube or a round bar"""
    return 2 * I / D


@rule("σ_v", source=sources.ELASTICITY)
def tube_stress(*, sigma: Stress, T: Moment, W: Modulus, V: Force, A: Area) -> Stress:
    """Equivalent stress in a thin tube, no less than anywhere round it"""
    return sqrt(max(sigma**2, 3 * (2 * V / A) ** 2) + 3 * T / (2 * W) * (T / (2 * W) + 4 * V / A))


@rule("θ", source=sources.ELASTICITY)
def column_rotation(*, M: Moment, H: Length, h: Length, E: Stress, I: SecondMoment) -> Slope:
    """Tilt of the line between two bearings h apart, the upper on top of a column H tall"""
    return M * (H - 2 * h / 3) / (E * I)


@rule("γ", source=sources.ELASTICITY)
def tube_shear_angle(*, V: Force, E: Stress, A: Area) -> Slope:
    """Shear angle of a thin steel tube"""
    return 5.2 * V / (E * A)


@rule("λ_x", source=sources.SHELLS)
def shell_slenderness(*, f_y: Stress, E: Stress, D: Length, t: Length) -> Ratio:
    """Relative slenderness of a long cylinder along its axis, with the least factor for length"""
    return sqrt(f_y * (D - t) / (2 * 0.605 * 0.6 * E * t))


@rule("α", source=sources.SHELLS)
def shell_imperfection(*, D: Length, t: Length, Q: Ratio) -> Ratio:
    """Share of the elastic buckling stress that imperfections leave"""
    return 0.62 / (1 + 1.91 * (sqrt((D - t) / (2 * t)) / Q) ** 1.44)


@rule("χ", source=sources.SHELLS)
def stocky_shell_reduction(*, lam: Ratio, alpha: Ratio) -> Ratio:
    """Share of the yield strength that a shell bears, if it yields as it buckles"""
    return min(1, 1 - 0.6 * (lam - 0.2) / (sqrt(alpha / 0.4) - 0.2))


@rule("χ", source=sources.SHELLS)
def slender_shell_reduction(*, lam: Ratio, alpha: Ratio) -> Ratio:
    """Share of the yield strength that a shell bears, if it buckles elastically"""
    return alpha / lam**2


@rule("P", source=sources.STATICS)
def roller_force(*, H: Force, Y: Force, alpha: Angle) -> Force:
    """Force on the worse of two rollers at ±α, from a force along their middle and one across"""
    return H / (2 * cos(alpha)) + Y / (2 * sin(alpha))


@rule("M", source=sources.STATICS)
def seating_moment(*, M: Moment, alpha: Angle) -> Moment:
    """Moment of the jib's weight that keeps both rollers on their ring under a sideways moment"""
    return M / sin(alpha)


@rule("M", source=sources.ELASTICITY)
def ring_moment(*, P: Force, Y: Force, r: Length, alpha: Angle) -> Moment:
    """Moment in a ring on a tube beneath a roller P, whose twin at 2α bears Y / sin α less"""
    return (
        r
        / (2 * pi)
        * (
            1.5 * P
            + max(P - Y / sin(alpha), 0 * P)
            * (1 + cos(2 * alpha) / 2 - (pi - 2 * alpha) * sin(2 * alpha))
        )
    )


@rule("θ", source=sources.ELASTICITY)
def ring_tilt(*, H: Force, r: Length, h: Length, E: Stress, I: SecondMoment) -> Slope:
    """Tilt of the jib as two rollers at ±30°, h below its bearing, make their ring oval"""
    return 0.0135 * H * r**3 / (E * I * h)


@rule("F", source=sources.STATICS)
def circle_bolt_force(*, M: Moment, n: Ratio, D: Length) -> Force:
    """Pull on the worst of n bolts on a circle, with no help from weight"""
    return 4 * M / (n * D)


@rule("F", source=sources.STATICS)
def circle_bolt_shear(*, V: Force, T: Moment, n: Ratio, D: Length) -> Force:
    """Shear on the worst of n bolts on a circle"""
    return V / n + 2 * T / (n * D)


@rule("δ", source=sources.ELASTICITY)
def anchor_stretch(*, F: Force, L: Length, d: Length, E: Stress) -> Length:
    """Stretch of a rod whose thread has the area of a circle d"""
    return 4 * F * L / (pi * d**2 * E)


@rule("θ", source=sources.STATICS)
def base_tilt(*, d_1: Length, d_2: Length, D: Length) -> Slope:
    """Tilt of a base whose worst anchor and plate give d_1 and d_2; the grout is taken as soft"""
    return 2 * (d_1 + d_2) / D


@rule("θ", source=sources.ELASTICITY)
def king_pin_tilt(*, H: Force, a: Length, L: Length, d: Length, h: Length, E: Stress) -> Slope:
    """Tilt of bearings h apart, as the upper bends and shears a pin a beyond seats L apart"""
    return H * a * (a + L) / (pi * E * d**2 * h) * (64 * a / (3 * d**2) + 11.7 / L)


@rule("s", source=sources.STATICS)
def circle_spacing(*, D: Length, n: Ratio) -> Length:
    """Distance between neighbours on a circle"""
    return D * sin(pi / n)


@rule("σ", source=sources.ELASTICITY)
def rib_stress(*, F: Force, e: Length, b: Length, h: Length, t: Length) -> Stress:
    """Stress along the slanted edge of a triangular rib b wide, loaded at e from its back"""
    return F / (b * t) * (1 + 6 * abs(e - b / 2) / b) * (1 + (b / h) ** 2)


@rule("σ", source=sources.ELASTICITY)
def annulus_stress(*, F: Force, D: Length, d: Length, t: Length) -> Stress:
    """Stress in a steel disc that rests on its rim and is loaded round its hole"""
    return 3 * F / (2 * pi * t**2) * (2.6 * D**2 / (D**2 - d**2) * log(D / d) + 0.7)


NORMAL_QUALITY = given(
    "shell.quality_parameter", 16, unconfirmed="shell buckling curve of EN 1993-1-6"
)


def shell_reduction(calc: Calc, id: str, *, D: Value, t: Value, f_y: Value, E: Value) -> Value:
    lam = calc.let(f"{id}.shell_slenderness", shell_slenderness, f_y=f_y, E=E, D=D, t=t)
    alpha = calc.let(f"{id}.shell_imperfection", shell_imperfection, D=D, t=t, Q=NORMAL_QUALITY)
    reduction = stocky_shell_reduction if lam**2 < alpha / 0.4 else slender_shell_reduction
    return calc.let(f"{id}.shell_reduction", reduction, lam=lam, alpha=alpha)
