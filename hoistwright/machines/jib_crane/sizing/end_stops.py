"""The trolley's buffers, and the plates that hold them. The load swings on, and pulls later."""

from __future__ import annotations

from math import pi, sqrt

from hoistwright.calc import GRAVITY, Calc, Value, rule
from hoistwright.calc.units import Force, Inertia, Length, Mass, Speed, Stress
from hoistwright.checks import beam, plate, sources, statics
from hoistwright.checks.beam import NO_FORCE
from hoistwright.checks.buffer import (
    BUFFER_DIAMETERS_MM,
    BUFFER_PRESSURE,
    check_buffer,
    swing_force,
)
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import check_ultimate
from hoistwright.machines.jib_crane.levers import RopeLevers
from hoistwright.machines.jib_crane.parts import BUFFER_STROKE
from hoistwright.machines.jib_crane.sizing.case import Case

SLING = mm("load.depth_below_hook", 500)  # the least, to the load's centre of mass


@rule("m", source=sources.STATICS)
def driven_mass(*, m: Mass, J: Inertia, J_0: Inertia, r: Length) -> Mass:
    """A mass, with the inertia that a drive on a wheel of radius r adds to J_0"""
    return m + (J - J_0) / r**2


@rule("F", source=sources.ELASTICITY)
def run_in_force(*, F: Force, m: Mass, v: Speed, p: Stress, d: Length, s: Length) -> Force:
    """Peak force of a mass that a pull F drives into a buffer, which bears p at its stroke s"""
    return F + v * sqrt(m * p * pi * d**2 / (4 * s))


@rule("F", source=sources.ELASTICITY)
def pushed_in_force(*, F: Force, m: Mass, v: Speed, p: Stress, d: Length, s: Length) -> Force:
    """Peak force of a free mass that F pushes into that buffer, and so speeds up within it"""
    return F + sqrt(F**2 + v**2 * m * p * pi * d**2 / (4 * s))


def load_swing(calc: Calc, case: Case, id: str, v: Value) -> Value:
    """The pull of the rated load at the highest hook, once the trolley has stopped from `v`."""
    l = calc.let(f"{id}.pendulum", statics.summed_length, l_1=case.at.hook_depth, l_2=SLING)
    Q = case.design.quantity("rated_load")
    return calc.let(f"{id}.swing_force", swing_force, m=Q, v=v, g=GRAVITY, l=l)


def size_pushed_buffer(calc: Calc, case: Case) -> float:
    duty = case.design.quantity
    return _size_buffer(calc, case, case.trolley_mass, duty("travel_speed"), duty("hand_force"))


def size_driven_buffer(calc: Calc, case: Case, at: RopeLevers[Value], stalled: Value) -> float:
    """If the limit switch fails, it stops the rotor too, while the motor pulls with `stalled`."""
    m = calc.let(
        "buffer.moving_mass",
        driven_mass,
        m=case.trolley_mass,
        J=calc.value("travel.inertia_at_shaft"),
        J_0=calc.value("travel.inertia"),
        r=at.sprocket_radius,
    )
    return _size_buffer(calc, case, m, calc.value("travel.speed"), stalled)


def _size_buffer(calc: Calc, case: Case, m: Value, v: Value, pull: Value) -> float:
    """Select it for the jolt. Its steel also bears the swing that follows, if that is more."""

    def verify(calc: Calc, d: Value) -> None:
        s = mm("buffer.stroke", BUFFER_STROKE * d.shown)
        running_in = run_in_force if case.twin else pushed_in_force
        F = calc.let("buffer.force", running_in, F=pull, m=m, v=v, p=BUFFER_PRESSURE, d=d, s=s)
        check_buffer(calc, "buffer", d, F)

    calc = calc.about("/jib/buffer-*", remedy="Lower travel_speed.")
    d = calc.select_size("buffer.diameter", BUFFER_DIAMETERS_MM, "mm", verify)
    swing = load_swing(calc, case, "buffer", v)
    swung = calc.let("buffer.force_with_swing", statics.summed_force, F_1=pull, F_2=swing)
    jolt = calc.value("buffer.force")
    calc.let("buffer.design_force", statics.greater_force, F_1=jolt, F_2=swung)
    return d.shown


def check_end_stop(calc: Calc, case: Case, t: Value) -> None:
    """A push trolley may meet one of its two stops alone, each a plate on the beam's web."""
    F = calc.value("buffer.design_force")
    sigma = calc.let("end_stop.stress", plate.anchor_plate_stress, F=F, t=t)
    check_ultimate(calc.about("end-stop"), "end_stop.strength", sigma, case.steel(t))


def check_cross_plate(calc: Calc, case: Case, at: RopeLevers[Value], t: Value) -> None:
    """It spans from web to web, and bends over a width of half its depth."""
    F, b = calc.value("buffer.design_force"), mm("cross_plate.width", at.beam_depth.shown / 2)
    M = calc.let("cross_plate.moment", beam.mid_span_moment, F=F, L=at.anchor_span, N=NO_FORCE, e=b)
    sigma = calc.let("cross_plate.stress", plate.strip_stress, M=M, b=b, t=t)
    check_ultimate(calc.about("cross-plate"), "cross_plate.strength", sigma, case.steel(t))
