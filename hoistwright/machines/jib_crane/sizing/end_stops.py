"""The trolley's buffers, and the plates that hold them. The load swings on, so it doesn't count."""

from __future__ import annotations

from math import pi, sqrt

from hoistwright.calc import Calc, Value, rule
from hoistwright.calc.units import Force, Inertia, Length, Mass, Speed, Stress
from hoistwright.checks import beam, plate, sources
from hoistwright.checks.beam import NO_FORCE
from hoistwright.checks.buffer import BUFFER_PRESSURE, size_buffer
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import check_ultimate
from hoistwright.machines.jib_crane.levers import RopeLevers
from hoistwright.machines.jib_crane.parts import BUFFER_STROKE
from hoistwright.machines.jib_crane.sizing.case import Case


@rule("m", source=sources.STATICS)
def driven_mass(*, m: Mass, J: Inertia, J_0: Inertia, r: Length) -> Mass:
    """A mass, with the inertia that a drive on a wheel of radius r adds to J_0"""
    return m + (J - J_0) / r**2


@rule("F", source=sources.ELASTICITY)
def run_in_force(*, F: Force, m: Mass, v: Speed, p: Stress, d: Length, s: Length) -> Force:
    """Peak force of a mass that a pull F drives into a buffer, which bears p at its stroke s"""
    return F + v * sqrt(m * p * pi * d**2 / (4 * s))


def size_pushed_buffer(calc: Calc, case: Case) -> float:
    return _size_buffer(calc, case.trolley_mass, case.design.quantity("travel_speed"), NO_FORCE)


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
    return _size_buffer(calc, m, calc.value("travel.speed"), stalled)


def _size_buffer(calc: Calc, m: Value, v: Value, stalled: Value) -> float:
    def force_on(calc: Calc, d: Value) -> Value:
        s = mm("buffer.stroke", BUFFER_STROKE * d.shown)
        return calc.let(
            "buffer.force", run_in_force, F=stalled, m=m, v=v, p=BUFFER_PRESSURE, d=d, s=s
        )

    calc = calc.about("/jib/buffer-*", remedy="Lower travel_speed.")
    return size_buffer(calc, "buffer", force_on).shown


def check_cross_plate(calc: Calc, case: Case, at: RopeLevers[Value], t: Value) -> None:
    """It spans from web to web, and bends over a width of half its depth."""
    F, b = calc.value("buffer.force"), mm("cross_plate.width", at.beam_depth.shown / 2)
    M = calc.let("cross_plate.moment", beam.mid_span_moment, F=F, L=at.anchor_span, N=NO_FORCE, e=b)
    sigma = calc.let("cross_plate.stress", plate.strip_stress, M=M, b=b, t=t)
    thicker = calc.about("cross-plate", remedy="Pin a greater leg_flange.thickness.")
    check_ultimate(thicker, "cross_plate.strength", sigma, case.steel(t))
