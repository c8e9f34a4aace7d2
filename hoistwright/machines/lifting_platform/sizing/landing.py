"""The ends of the stroke: the run beyond the upper landing, and what the mast comes down on."""

from __future__ import annotations

from math import log, pi, sqrt
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import (
    Force,
    Inertia,
    Length,
    Mass,
    Moment,
    PerLength,
    Speed,
    Stiffness,
    Stress,
    Time,
)
from hoistwright.catalog.rows import HollowSection, Tube
from hoistwright.checks import beam, sources
from hoistwright.checks.buffer import BUFFER_DIAMETERS_MM, BUFFER_PRESSURE, check_buffer
from hoistwright.checks.statics import check_room, mm
from hoistwright.checks.steel import STRUCTURAL, check_yield, strengths
from hoistwright.machines.lifting_platform.parts import FINAL_LIMIT_MM, OVERTRAVEL_MM
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.shared.hoist_drive import WinchLoads

BUFFER_STROKE = given("buffer.stroke_share", 0.24)  # of its diameter, at its rated pressure


class Landing(NamedTuple):
    """What the mast comes down on, and the greatest force on one of each."""

    buffer_mm: float
    buffer_force: Value
    prop: Tube
    prop_force: Value


class _Buffer(NamedTuple):
    diameter: Value
    force: Value


@rule("s", source=sources.STATICS)
def overrun(*, s_0: Length, v: Speed, t: Time, J: Inertia, i_t: PerLength, T: Moment) -> Length:
    """Rise of a deck whose power is cut at s_0 until it stands, with no help from gravity"""
    return s_0 + v * t + J * i_t * v**2 / (2 * T)


@rule("F", source=sources.ELASTICITY)
def landing_force(*, G: Force, m: Mass, v: Speed, c: Stiffness) -> Force:
    """Peak force on each of four buffers of stiffness c, as the ropes lower a mass onto them"""
    return G / 4 + v * sqrt(c * m / 4)


@rule("c", source=sources.STATICS)
def buffer_stiffness(*, p: Stress, d: Length, s: Length) -> Stiffness:
    """Stiffness of a linear buffer that the pressure p presses in by s"""
    return p * pi * d**2 / (4 * s)


@rule("σ", source=sources.ELASTICITY)
def ring_load_stress(*, F: Force, R: Length, r: Length, t: Length) -> Stress:
    """Stress in a round steel plate of radius R, between forces on its rim and on a circle r"""
    return 3 * F / (4 * pi * t**2) * (0.7 * (1 - r**2 / R**2) + 2.6 * log(R / r))


def check_overrun(calc: Calc, winch: WinchLoads) -> None:
    """If the limit switch fails, the final one stops the deck short of its end stops."""
    J, i_t, T = map(calc.value, ("drive.inertia", "drive.ratio", "brake.torque"))
    s_0, t = mm("end_stop.final_limit", FINAL_LIMIT_MM), calc.factors["brake.delay"]
    s = calc.let("end_stop.overrun", overrun, s_0=s_0, v=winch.speed, t=t, J=J, i_t=i_t, T=T)
    calc.about("end-stop", remedy="Lower lift_speed or brake.delay.").check(
        "end_stop.overrun",
        demand=s,
        capacity=mm("hoist.overtravel", OVERTRAVEL_MM),
        source=sources.STATICS,
    )


def size_landing(calc: Calc, case: Case, speed: Value) -> Landing:
    buffer, on_buffer = _size_buffers(calc.about("buffer"), case, speed)
    on_prop = calc.let(
        "prop.force",
        case.load_factor * case.weight,
        "N_d",
        "Design weight of the loaded platform on one prop",
    )
    prop = _size_props(calc.about("service-prop"), case, on_prop, buffer)
    return Landing(buffer.shown, on_buffer, prop, on_prop)


def _size_buffers(calc: Calc, case: Case, speed: Value) -> _Buffer:
    """If the lower limit switch fails, the loaded deck meets them at full speed."""
    loads: dict[Value, Value] = {}

    def verify(calc: Calc, d: Value) -> None:
        s = calc.let(
            "buffer.stroke",
            BUFFER_STROKE * d,
            "s",
            "Stroke of a buffer at its rated pressure",
            source=sources.OWN,
        )
        c = calc.let("buffer.stiffness", buffer_stiffness, p=BUFFER_PRESSURE, d=d, s=s)
        F = calc.let("buffer.load", landing_force, G=case.weight, m=case.mass, v=speed, c=c)
        loads[d] = F
        check_buffer(calc, "buffer", d, F)

    d = calc.select_size("buffer.diameter", BUFFER_DIAMETERS_MM, "mm", verify)
    return _Buffer(d, loads[d])


def _size_props(calc: Calc, case: Case, on_prop: Value, buffer: Value) -> Tube:
    catalog = case.catalog

    def verify_prop(calc: Calc, tube: Tube) -> None:
        """Either prop alone holds the loaded deck. It stands over a buffer, which locates it."""
        check_room(
            calc,
            "prop.bore",
            needed_mm=buffer.shown + 3,
            available_mm=tube.outer_d_mm - 2 * tube.t_mm,
        )
        beam.check_member(
            calc,
            "prop",
            beam.profile(catalog, tube),
            N=on_prop,
            buckling_length=case.layout.prop_length,
        )

    tubes = sorted(
        (tube for tube in catalog.tubes if tube.outer_d_mm < 250), key=lambda tube: tube.mass_kg_m
    )
    return calc.select_named("prop.section", tubes, verify_prop)


def size_leg_foot(calc: Calc, case: Case, leg: HollowSection, landing: Landing) -> float:
    """It spans from the leg's walls to a prop or a buffer, and counts as a round plate."""
    # A square counts as a circle a tenth wider, and a buffer as a ring of 0.6 of its diameter.
    wall_mm = 0.55 * (leg.b_mm - leg.t_mm)
    supports = (
        ("prop", landing.prop_force, (landing.prop.outer_d_mm - landing.prop.t_mm) / 2),
        ("buffer", landing.buffer_force, 0.3 * landing.buffer_mm),
    )

    def stress(calc: Calc, name: str, F: Value, radius_mm: float, t: Value) -> Value:
        r = mm(f"leg_foot.{name}_inner_radius", min(radius_mm, wall_mm))
        R = mm(f"leg_foot.{name}_outer_radius", max(radius_mm, wall_mm))
        return calc.let(f"leg_foot.{name}_stress", ring_load_stress, F=F, R=R, r=r, t=t)

    def verify(calc: Calc, t: Value) -> None:
        sigma = max(stress(calc, *support, t) for support in supports)
        check_yield(calc, "leg_foot.strength", sigma, strengths(case.catalog, STRUCTURAL, t.shown))

    return calc.select_size(
        "leg_foot.thickness", case.catalog.plate_thicknesses(10), "mm", verify
    ).shown
