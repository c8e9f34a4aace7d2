"""The frame's natural frequencies, which the top speed must stay below."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Term, Value, given
from hoistwright.catalog.rows import HollowSection
from hoistwright.checks import beam, frame_twist, sources, whirl
from hoistwright.checks.beam_elements import METHOD, PointMass, Spring, Stretch, natural_speeds
from hoistwright.checks.frame_twist import Flywheel
from hoistwright.checks.statics import mm, number
from hoistwright.machines.critical_speed_rig.parts import RAIL_GAP_MM
from hoistwright.machines.critical_speed_rig.sizing.case import Case

SHEAR_MODULUS = given("steel.shear_modulus", 81_000, "MPa")
# A cross member is so much stiffer along its length than across it.
RIGID = given("cross_member.axial_stiffness", 1e6, "N/mm")
RAIL_GAP = mm("frame.rail_gap", RAIL_GAP_MM).called("s")
STACK_GYRATION = given("frame.stack_gyration", 0.6)  # its radius of gyration, over its height
_RIDERS = {
    "motor": "the motor",
    "fixed": "the fixed stand",
    "catchers": "the catchers",
    "moved": "the movable stand",
    "stack": "the stack of discs",
}


class FrameMasses(NamedTuple):
    """One mass is spread along the rails, and the others ride on them at their places."""

    spread: Value
    riders: dict[str, PointMass]


def frame_masses(calc: Calc, case: Case, stored: Value) -> FrameMasses:
    """The movable bearing stands at the shortest span, where it is farthest from a cross member."""
    layout, masses, rotor = case.layout, case.masses, calc.value("rotor.mass")
    spread = calc.let(
        "frame.spread_mass",
        masses.frame + masses.hood,
        "m",
        "Mass of frame and hood, spread along the rails",
    )
    bearing = calc.let(
        "frame.bearing_mass",
        masses.stand + rotor / 2,
        "m_b",
        "Mass of a stand with half of the rotor",
    )
    catchers = calc.let("frame.catchers_mass", 2 * masses.catcher, "m_cc", "Mass of both catchers")
    middle = mm("frame.mid_span", layout.fixed_place.shown + case.span.shown / 2)
    moved = mm("frame.moved_place", layout.fixed_place.shown + case.short_span.shown)
    calc.note(masses.motor)
    riders = {
        "motor": PointMass(layout.motor_place, masses.motor),
        "fixed": PointMass(layout.fixed_place, bearing),
        "catchers": PointMass(middle, catchers),
        "moved": PointMass(moved, bearing),
        "stack": PointMass(layout.shelf_place, stored),
    }
    return FrameMasses(spread, riders)


def check_modes(calc: Calc, case: Case, section: HollowSection, masses: FrameMasses) -> None:
    """Both rails are one beam on the cross members. A disc is on the shaft, and all on the peg."""
    layout, member = case.layout, beam.profile(case.catalog, section)
    E, fixed, span = member.steel.E, layout.fixed_place.shown, case.span.shown
    far = mm("frame.far_place", fixed + span)
    supports = (layout.first_place, layout.fixed_place, far, layout.shelf_place)
    c = calc.let(
        "cross_member.stiffness", whirl.mid_span_stiffness, E=E, I=member.I, L=layout.foot_pitch
    )
    I = calc.let("frame.inertia", 2 * member.I, "I_r", "Second moment of area of both rails")
    rails, riders = Stretch(layout.frame_length, E, I, masses.spread), masses.riders

    def bending(id: str, stiffness: Value) -> Value:
        springs = [Spring(place, stiffness) for place in supports]
        return natural_speeds(calc, (id,), [rails], springs, list(riders.values()))[0]

    def check_clear(id: str, allowed: str, mode: str, omega: Value, source: str) -> None:
        k = calc.factors["rotor.lower_margin"]
        clear = calc.let(
            allowed,
            k * omega,
            "n_al",
            f"Top speed that stays clear of the frame's {mode}",
            source=sources.OWN,
        )
        calc.check(id, demand=case.speed, capacity=clear, source=source)

    check_clear(
        "frame.frequency",
        "frame.speed_allowed",
        "vertical mode",
        bending("frame.natural_speed", c),
        METHOD,
    )
    b, t = mm("frame.side", section.b_mm).called("b"), mm("frame.wall", section.t_mm)
    pitch = mm("frame.rail_pitch", RAIL_GAP_MM + section.b_mm)
    twisting = frame_twist.twisting_speed(
        calc,
        "frame.twisting_speed",
        G=SHEAR_MODULUS,
        I_t=calc.let("frame.torsion_constant", frame_twist.boxes_torsion, n=number(2), b=b, t=t),
        k=calc.let(
            "cross_member.rocking_stiffness",
            frame_twist.rocking_stiffness,
            E=E,
            I=member.I,
            L=mm("cross_member.span", max(layout.foot_pitch.shown, 2 * pitch.shown)),
            p=pitch,
        ),
        supports=supports,
        flywheels=_flywheels(calc, case, b, riders),
    )
    # What stands on the rails moves sideways with both, so their flexibilities add.
    sideways = bending("frame.sideways_speed", RIGID)
    sway = calc.let("frame.sway_speed", whirl.dunkerley_speed, omega_1=sideways, omega_2=twisting)
    check_clear("frame.sway", "frame.sway_speed_allowed", "sway", sway, sources.DUNKERLEY)


def _flywheels(calc: Calc, case: Case, b: Value, riders: dict[str, PointMass]) -> list[Flywheel]:
    """They turn about the cross members' middle, whose side is `b`.

    A stand or the hood counts as if all of it were at the shaft's height. Half of the hood, and
    half of the frame at its rails' edge, turn at mid-span.
    """
    h, h_s = case.layout.axis_over_bench.called("h"), case.layout.stack_height.called("h_s")
    axis = calc.let(
        "frame.axis_radius", h - b / 2, "r_a", "Height of the shaft above the axis of twist"
    )
    stack = calc.let(
        "frame.stack_radius",
        3 * b / 2 + STACK_GYRATION * h_s,
        "r_s",
        "Radius at which the stack of discs turns as the frame twists",
    )
    edge = calc.let(
        "frame.edge_radius",
        (RAIL_GAP + 3 * b) / 2,
        "r_e",
        "Radius at which the frame's own mass turns as it twists",
    )

    def flywheel(id: str, what: str, place: Value, m: Term, r: Value) -> Flywheel:
        title = f"Inertia of {what} as the frame twists"
        return Flywheel(place, calc.let(f"frame.{id}_inertia", m * r**2, "J", title))

    flywheels = [
        flywheel(id, _RIDERS[id], place, m, stack if id == "stack" else axis)
        for id, (place, m) in riders.items()
    ]
    for name, m, r in (("hood", case.masses.hood, axis), ("frame", case.masses.frame, edge)):
        for id, parts in (("fixed", 4), ("catchers", 2), ("moved", 4)):
            what = f"the {name}'s share at {_RIDERS[id]}"
            flywheels.append(flywheel(f"{name}_at_{id}", what, riders[id].at, m / parts, r))
    return flywheels
