"""Where a barrel meets its end plate. The rope squeezes the barrel, and the plate holds it round.

The barrel is a long shell with a clamped edge. Forces and moments are summed round that edge.
"""

from __future__ import annotations

from math import cos, exp, pi, sin, sqrt

from hoistwright.calc import rule
from hoistwright.calc.units import Force, Length, Moment, Ratio
from hoistwright.checks import sources


@rule("l_0", source=sources.ELASTICITY)
def decay_length(*, D: Length, s: Length) -> Length:
    """Length over which bending dies away in a steel shell"""
    return sqrt(D * s / 2) / 1.285


@rule("ξ", source=sources.ELASTICITY)
def plain_ratio(*, x: Length, l_0: Length) -> Ratio:
    """Plain barrel before the rope, in decay lengths; beyond two the edge is eased no further"""
    return min(x / l_0, 2)


@rule("k_e", source=sources.ELASTICITY)
def edge_reach(*, xi: Ratio) -> Ratio:
    """Share of the edge's loads that is left, if the rope lies only beyond a plain length"""
    return exp(-xi) * (cos(xi) + sin(xi))


@rule("Q_e", source=sources.ELASTICITY)
def edge_shear(*, k: Ratio, F: Force, l_0: Length, p: Length) -> Force:
    """Radial force with which the plate holds the barrel's edge against k layers' worth of rope"""
    return 2 * pi * k * F * l_0 / p


@rule("M_e", source=sources.ELASTICITY)
def edge_moment(*, Q: Force, l_0: Length) -> Moment:
    """Moment with which the plate keeps the barrel's edge from tilting"""
    return Q * l_0 / 2


@rule("F_e", source=sources.STATICS)
def fillet_edge_force(*, Q: Force, M: Moment, t: Length) -> Force:
    """Force on an outside fillet, which takes the moment against the bore's bearing on the plate"""
    return sqrt(Q**2 + (1.5 * M / t) ** 2)


@rule("F_e", source=sources.ELASTICITY)
def wall_edge_force(*, M: Moment, t: Length) -> Force:
    """Thrust that stresses a wall as much as the edge's moment does at its face"""
    return 6 * M / t


@rule("r_e", source=sources.OWN)
def edge_range(*, h: Length, L: Length, D: Length, p: Length, l_0: Length, C: Ratio) -> Ratio:
    """Share of the edge's loads that comes and goes with a lift that winds on h of the length L

    Either its turns all land at the plate, or the same rope is wound in fewer, whole strokes.
    """
    return min(1.0, max(h * p / (pi * D * l_0 * C), (h / L) ** (1 / 3)))


@rule("M", source=sources.FATIGUE)
def turning_moment(
    *, M: Moment, k: Ratio, r_t: Ratio, M_t: Moment, r_e: Ratio, M_e: Moment
) -> Moment:
    """Moment that turns with the drum, and what stands for each lift's thrust and squeeze"""
    return M + k * (r_t * M_t + r_e * M_e)
