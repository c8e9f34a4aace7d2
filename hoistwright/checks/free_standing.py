"""A post that stands unbolted on a slide and a base: their pressures, bending and grip."""

from __future__ import annotations

from math import pi, sqrt

from hoistwright.calc import rule
from hoistwright.calc.units import Force, Length, Moment, Ratio, Stress
from hoistwright.checks import sources


@rule("σ_v", source=sources.ELASTICITY)
def holed_tube_stress(*, N: Force, M: Moment, T: Moment, D: Length, t: Length, d: Length) -> Stress:
    """Equivalent stress in a thin tube at two holes d that face each other"""
    return sqrt(
        (
            N / (t * max(pi * (D - t) - 2 * d, D / 100))
            + M * D / (t * (D - t) ** 2 * max(pi * (D - t) / 4 - d, D / 100))
        )
        ** 2
        + 3 * (2 * T / (t * (D - t) * max(pi * (D - t) - 2 * d, D / 100))) ** 2
    )


@rule("p", source=sources.STATICS)
def sole_pressure(*, F: Force, M: Moment, l: Length, b: Length) -> Stress:
    """Pressure at the corner of a sole that is held down, whichever way a moment tilts it"""
    return F / (l * b) + 6 * M * sqrt(l**2 + b**2) / (l * b) ** 2


@rule("σ", source=sources.ELASTICITY)
def overhang_stress(*, p: Stress, c: Length, t: Length) -> Stress:
    """Bending stress in a plate that overhangs by c, under an even pressure"""
    return 3 * p * c**2 / t**2


@rule("p", source=sources.STATICS)
def floor_pressure(*, F: Force, M: Moment, B: Length) -> Stress:
    """Even pressure on as much of a square B as is centred beneath the resultant

    That may lie towards an edge or towards a corner.
    """
    return F / max(min(B * (B - 2 * M / F), (B - sqrt(2) * M / F) ** 2), B**2 / 100)


@rule("M", source=sources.STATICS)
def bedded_moment(*, F: Force, M: Moment, L: Length, c: Length) -> Moment:
    """Moment in a plate L long on a soft floor, at the root of an overhang c"""
    return F * c**2 / (2 * L) + M * (c / L) ** 2 * (3 - 2 * c / L)


@rule("F", source=sources.STATICS)
def floor_drag(*, H: Force, T: Moment, B: Length) -> Force:
    """Friction that a base needs against a push and a torque, on the disc of diameter B"""
    return H + 3 * T / B


@rule("e_p", source=sources.STATICS)
def leaning_offset(
    *, e: Length, l: Length, phi_1: Ratio, l_1: Length, phi_2: Ratio, l_2: Length
) -> Length:
    """Offset of a head from the post at l beneath it, if that leans in joints at l_1 and l_2"""
    return e + phi_1 * min(l, l_1) + phi_2 * min(l, l_2)


@rule("F", source=sources.STATICS)
def tilted_slide_force(*, H: Force, mu: Ratio, N: Force, M: Moment, a: Length, h: Length) -> Force:
    """Force at the height h that moves a sole against H, if a moment may lift it into its keepers

    The sole then bears at two edges that are a apart. Near jamming it is cut off at ten times.
    """
    return max(H + mu * N, (H + 2 * mu * M / a) / max(1 - 2 * mu * h / a, 0.1))
