"""The trolley's buffers, and the plates that hold them. The load swings on, and pulls later."""

from __future__ import annotations

from math import pi, sqrt
from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given, greatest, rule
from hoistwright.calc.units import Force, Length, Mass, Speed, Stress
from hoistwright.checks import beam, plate, sources
from hoistwright.checks.beam import NO_FORCE
from hoistwright.checks.buffer import (
    BUFFER_DIAMETERS_MM,
    BUFFER_PRESSURE,
    check_buffer,
    swing_force,
)
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import check_ultimate
from hoistwright.machines.jib_crane.dimensions import RopeDimensions
from hoistwright.machines.jib_crane.parts import BUFFER_STROKE
from hoistwright.machines.jib_crane.sizing.case import Case

SLING = mm("load.depth_below_hook", 500)  # the least, to the load's centre of mass


class TrolleyBuffer(NamedTuple):
    diameter_mm: float
    jolt: Value
    design_force: Value  # on its steel: the jolt, or the swing that follows


@rule("F", source=sources.ELASTICITY)
def run_in_force(*, F: Force, m: Mass, v: Speed, p: Stress, d: Length, s: Length) -> Force:
    """Peak force of a mass that a pull F drives into a buffer, which bears p at its stroke s"""
    return F + v * sqrt(m * p * pi * d**2 / (4 * s))


@rule("F", source=sources.ELASTICITY)
def pushed_in_force(*, F: Force, m: Mass, v: Speed, p: Stress, d: Length, s: Length) -> Force:
    """Peak force of a free mass that F pushes into that buffer, and so speeds up within it"""
    return F + sqrt(F**2 + v**2 * m * p * pi * d**2 / (4 * s))


def buffer_stroke(calc: Calc, id: str, d: Value) -> Value:
    share = given("buffer.stroke_share", BUFFER_STROKE)
    return calc.let(
        f"{id}.stroke", share * d, "s", "Stroke of the rubber buffer", source=sources.OWN
    )


def load_swing(calc: Calc, case: Case, id: str, v: Value) -> Value:
    """The pull of the rated load at the highest hook, once the trolley has stopped from `v`."""
    l = calc.let(
        f"{id}.pendulum",
        case.layout.hook_depth + SLING,
        "l_p",
        "Length of the pendulum that the load makes at the highest hook",
    )
    Q = case.design.quantity("rated_load")
    return calc.let(f"{id}.swing_force", swing_force, m=Q, v=v, g=GRAVITY, l=l)


def size_pushed_buffer(calc: Calc, case: Case) -> TrolleyBuffer:
    duty = case.design.quantity
    return _size_buffer(calc, case, case.trolley_mass, duty("travel_speed"), duty("hand_force"))


def size_driven_buffer(
    calc: Calc,
    case: Case,
    layout: RopeDimensions[Value],
    *,
    rotor: Value,
    speed: Value,
    stalled: Value,
) -> TrolleyBuffer:
    """If the limit switch fails, it stops the rotor too, while the motor pulls with `stalled`."""
    m = calc.let(
        "buffer.moving_mass",
        case.trolley_mass + rotor / layout.sprocket_radius**2,
        "m_b",
        "Mass that the buffer stops: the trolley and its drive's rotor",
    )
    return _size_buffer(calc, case, m, speed, stalled)


def _size_buffer(calc: Calc, case: Case, m: Value, v: Value, pull: Value) -> TrolleyBuffer:
    """Select it for the jolt. Its steel also bears the swing that follows, if that is more."""

    def verify(calc: Calc, d: Value) -> None:
        s = buffer_stroke(calc, "buffer", d)
        running_in = run_in_force if case.twin else pushed_in_force
        F = calc.let("buffer.force", running_in, F=pull, m=m, v=v, p=BUFFER_PRESSURE, d=d, s=s)
        check_buffer(calc, "buffer", d, F)

    calc = calc.about("/jib/buffer-*", remedy="Lower travel_speed.")
    d = calc.select_size("buffer.diameter", BUFFER_DIAMETERS_MM, "mm", verify)
    swing = load_swing(calc, case, "buffer", v)
    swung = calc.let(
        "buffer.force_with_swing",
        pull + swing.called("F_Q"),
        "F_sw",
        "Force on the buffer from the pull on the trolley and the load's swing",
    )
    jolt = calc.value("buffer.force")
    design = calc.let(
        "buffer.design_force",
        greatest(jolt.called("F_j"), swung),
        "F_bd",
        "Design force on the buffer's steel, from jolt or swing",
    )
    return TrolleyBuffer(d.shown, jolt, design)


def check_end_stop(calc: Calc, case: Case, F: Value, t: Value) -> None:
    """A push trolley may meet one of its two stops alone, each a plate on the beam's web."""

    sigma = calc.let("end_stop.stress", plate.anchor_plate_stress, F=F, t=t)
    check_ultimate(calc.about("end-stop"), "end_stop.strength", sigma, case.steel(t))


def check_cross_plate(
    calc: Calc, case: Case, layout: RopeDimensions[Value], F: Value, t: Value
) -> None:
    """It spans from web to web, and bends over a width of half its depth."""

    b = calc.let(
        "cross_plate.width", layout.beam_depth / 2, "b", "Width of the cross plate that bends"
    )
    M = calc.let(
        "cross_plate.moment", beam.mid_span_moment, F=F, L=layout.anchor_span, N=NO_FORCE, e=b
    )
    sigma = calc.let("cross_plate.stress", plate.strip_stress, M=M, b=b, t=t)
    check_ultimate(calc.about("cross-plate"), "cross_plate.strength", sigma, case.steel(t))
