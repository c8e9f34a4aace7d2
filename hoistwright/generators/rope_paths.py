"""Where a rope leaves a drum whose axis runs along Y. Angles run from +X towards +Z."""

from __future__ import annotations

from math import acos, atan2, cos, hypot, sin, tau

from hoistwright.generators.outline import Point
from hoistwright.generators.rope import Bend, Coil, Straight
from hoistwright.model.placement import Placement, Vector, Y, added, scaled

TAIL_TURNS = 20 / 360  # from the groove's end to the rope's
GUIDED = 0.15  # radii of a drum or sheave, over which its groove's flanks keep a rope in line


def radial(angle: float) -> Vector:
    return (cos(angle), 0, sin(angle))


def lead_angle(drum: Point, drum_radius_mm: float, sheave: Point, radius_mm: float) -> float:
    """Of the tangent's ends on a drum and a sheave that turn the same way; centres are (x, z)."""
    dx, dz = sheave[0] - drum[0], sheave[1] - drum[1]
    return atan2(dz, dx) + acos((drum_radius_mm - radius_mm) / hypot(dx, dz))


def wound_coil(
    groove_end: Vector, *, radius_mm: float, pitch_mm: float, turns: float, leaves_at: float
) -> Coil:
    """`turns` count from the groove's clamped end, level with `groove_end` on the drum's axis."""
    (x, y, z), turns = groove_end, turns - TAIL_TURNS
    axes = Placement((x, y + pitch_mm * TAIL_TURNS, z), radial(leaves_at + tau * turns), Y)
    return Coil(axes, radius_mm, pitch_mm, turns)


def lead(coil: Coil, bend: Bend) -> tuple[Straight, Straight, Straight]:
    """From a drum to a sheave. It takes up its fleet angle only once it is clear of the flanks."""
    off = added(coil.end, scaled(coil.tangent(1), GUIDED * coil.radius_mm))
    onto = added(bend.start, scaled(bend.tangent(0), -GUIDED * bend.radius_mm))
    return Straight(coil.end, off), Straight(off, onto), Straight(onto, bend.start)
