"""Rubber buffers."""

from __future__ import annotations

from math import pi, sqrt

from hoistwright.calc import Calc, Value, given, greatest, rule
from hoistwright.calc.units import Acceleration, Force, Length, Mass, Ratio, Speed, Stress
from hoistwright.checks import sources
from hoistwright.checks.axle import round_area

BUFFER_DIAMETERS_MM = (30, 40, 50, 75, 100, 125, 150, 200)
BUFFER_PRESSURE = given(
    "buffer.pressure_allowed", 3, "MPa", unconfirmed="pressure that a rubber buffer bears"
)
MIN_HEIGHT_SHARE = given(
    "buffer.height_share_min", 0.25, unconfirmed="stiffness of a rubber buffer that is crushed"
)


@rule("F", source=sources.STATICS)
def swing_force(*, m: Mass, v: Speed, g: Acceleration, l: Length) -> Force:
    """Greatest horizontal pull of a load that swings on, l beneath a support that stops dead"""
    return m * v * sqrt(g / l)


@rule("l", source=sources.OWN)
def crushed_height(*, F: Force, F_0: Force, l_0: Length) -> Length:
    """Height of rubber that keeps its volume, and is l_0 high under a force F_0"""
    return l_0 * sqrt(F_0 / F)


@rule("ε", source=sources.STATICS)
def crushing_energy(*, m: Mass, v: Speed, F: Force, l: Length) -> Ratio:
    """Energy of a moving mass, over the work of a force along the buffer's height"""
    return m * v**2 / (2 * F * l)


@rule("F", source=sources.OWN)
def crushing_force(*, F: Force, epsilon: Ratio) -> Force:
    """Peak force as a mass that F drives runs on into rubber, whose force rises as 1/height²"""
    return F * (1 + epsilon / 2 + sqrt(epsilon + epsilon**2 / 4)) ** 2


@rule("ε_1", source=sources.STATICS)
def gained_energy(
    *, epsilon: Ratio, F_p: Force, F: Force, F_0: Force, h: Length, l_0: Length, l: Length
) -> Ratio:
    """Relative energy of a free mass, with what a push adds on its way from the height h to l

    The rubber is a linear spring as far as l_0, where it bears F_0.
    """
    return epsilon + max((F_p * (h - l) - F_0 * ((h - 3 * l_0) / 2 + l_0**2 / l)) / (F * l), 0.0)


@rule("F_0", source=sources.STATICS)
def rated_force(*, p: Stress, d: Length) -> Force:
    """Force that a round buffer bears at the end of its stroke"""
    return p * pi * d**2 / 4


def check_buffer(calc: Calc, id: str, d: Value, force: Value, covered: float = 1) -> None:
    """`covered` is the share of its face that is struck."""
    A = calc.let(f"{id}.face_area", round_area, d=d)
    if covered != 1:
        k = given(f"{id}.struck_share", covered)
        A = calc.let(f"{id}.area", k * A, "A_s", "Area of the buffer's face that is struck")
    p = calc.let(f"{id}.pressure", force / A, "p", "Pressure on the buffer's face")
    calc.check(f"{id}.rating", demand=p, capacity=BUFFER_PRESSURE, source=sources.OWN)


def check_crushed_buffer(
    calc: Calc,
    id: str,
    d: Value,
    *,
    m: Value,
    v: Value,
    F: Value,
    h: Value,
    s: Value,
    push: Value | None,
) -> Value:
    """Return the peak force of a mass that `F` drives beyond the stroke `s` of a buffer `h` high.

    The mass keeps its speed to the end of the stroke, and no steel is counted on to yield. If no
    motor governs that speed, a `push` adds to it on the way in.
    """
    F_0 = calc.let(f"{id}.rated_force", rated_force, p=BUFFER_PRESSURE, d=d)
    l_0 = calc.let(
        f"{id}.height_at_stroke",
        greatest(h - s.called("s"), h / 100),
        "l_0",
        "Height of the buffer at the end of its stroke",
    )
    F = calc.let(
        f"{id}.driving_force",
        greatest(F, F_0),
        "F",
        "Force that drives into the buffer, and at least its rated force",
    )
    l = calc.let(f"{id}.driven_height", crushed_height, F=F, F_0=F_0, l_0=l_0)
    epsilon = calc.let(f"{id}.relative_energy", crushing_energy, m=m, v=v, F=F, l=l)
    if push:
        epsilon = calc.let(
            f"{id}.gained_energy",
            gained_energy,
            epsilon=epsilon,
            F_p=push,
            F=F,
            F_0=F_0,
            h=h,
            l_0=l_0,
            l=l,
        )
    peak = calc.let(f"{id}.crushing_force", crushing_force, F=F, epsilon=epsilon)
    l_min = calc.let(
        f"{id}.height_min",
        MIN_HEIGHT_SHARE * h,
        "l_min",
        "Least height to which the buffer may be crushed",
    )
    l = calc.let(f"{id}.crushed_height", crushed_height, F=peak, F_0=F_0, l_0=l_0)
    calc.check(f"{id}.crushing", demand=l_min, capacity=l, source=sources.OWN)
    return peak
