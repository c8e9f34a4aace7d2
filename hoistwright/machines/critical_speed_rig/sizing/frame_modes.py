"""The frame's natural frequencies, which the top speed must stay below."""

from __future__ import annotations

from hoistwright.calc import Calc, Value, given
from hoistwright.catalog.rows import HollowSection
from hoistwright.checks import beam, frame_twist, sources, statics, whirl
from hoistwright.checks.beam_elements import METHOD, PointMass, Spring, Stretch, natural_speeds
from hoistwright.checks.frame_twist import Flywheel
from hoistwright.checks.statics import mm, number
from hoistwright.machines.critical_speed_rig.parts import RAIL_GAP_MM
from hoistwright.machines.critical_speed_rig.sizing.case import Case

SHEAR_MODULUS = given("steel.shear_modulus", 81_000, "MPa")
# A cross member is so much stiffer along its length than across it.
RIGID = given("cross_member.axial_stiffness", 1e6, "N/mm")


def check_modes(calc: Calc, case: Case, section: HollowSection, stored: Value) -> None:
    """Both rails as one beam on the cross members, with a disc on the shaft and all on the peg."""
    at, masses, member = case.at, case.masses, beam.profile(case.catalog, section)
    E, fixed, span = member.steel.E, at.fixed_place.shown, case.span.shown
    middle, far = mm("frame.mid_span", fixed + span / 2), mm("frame.far_place", fixed + span)
    supports = (at.first_place, at.fixed_place, far, at.shelf_place)
    c = calc.let(
        "cross_member.stiffness", whirl.mid_span_stiffness, E=E, I=member.I, L=at.foot_pitch
    )
    rails = Stretch(
        at.frame_length,
        E,
        given("frame.inertia", 2 * member.I.shown, member.I.unit.symbol),
        calc.take("frame.spread_mass", masses.frame_kg + masses.hood_kg, "kg"),
    )
    bearing = calc.take("frame.bearing_mass", masses.stand_kg + calc.value("rotor.mass") / 2, "kg")
    riders = {
        "motor": PointMass(at.motor_place, calc.take("motor.mass", masses.motor_kg, "kg")),
        "fixed": PointMass(at.fixed_place, bearing),
        "catchers": PointMass(
            middle, calc.take("frame.catchers_mass", 2 * masses.catcher_kg, "kg")
        ),
        "moved": PointMass(mm("frame.moved_place", fixed + case.short_span.shown), bearing),
        "stack": PointMass(at.shelf_place, stored),
    }

    def bending(id: str, stiffness: Value) -> Value:
        springs = [Spring(place, stiffness) for place in supports]
        return natural_speeds(calc, (id,), [rails], springs, list(riders.values()))[0]

    def check_clear(id: str, allowed: str, omega: Value, source: str) -> None:
        k = calc.factors["rotor.lower_margin"]
        clear = calc.let(allowed, whirl.scaled_speed, k=k, omega=omega)
        calc.check(id, demand=case.speed, capacity=clear, source=source)

    check_clear("frame.frequency", "frame.speed_allowed", bending("frame.natural_speed", c), METHOD)
    b, t = mm("frame.side", section.b_mm), mm("frame.wall", section.t_mm)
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
            L=mm("cross_member.span", max(at.foot_pitch.shown, 2 * pitch.shown)),
            p=pitch,
        ),
        supports=supports,
        flywheels=_flywheels(calc, case, section, riders),
    )
    # What stands on the rails moves sideways with both, so their flexibilities add.
    sideways = bending("frame.sideways_speed", RIGID)
    sway = calc.let("frame.sway_speed", whirl.dunkerley_speed, omega_1=sideways, omega_2=twisting)
    check_clear("frame.sway", "frame.sway_speed_allowed", sway, sources.DUNKERLEY)


def _flywheels(
    calc: Calc, case: Case, section: HollowSection, riders: dict[str, PointMass]
) -> list[Flywheel]:
    """About the cross members' middle. A stand counts as if all of it were at the shaft's height.

    So does the hood. Half of it, and half of the frame at its rails' edge, turn at mid-span.
    """
    at, masses, b_mm = case.at, case.masses, section.b_mm
    axis = calc.take("frame.axis_radius", at.axis_over_bench.shown - b_mm / 2, "mm")
    stack = calc.take("frame.stack_radius", 1.5 * b_mm + 0.6 * at.stack_height.shown, "mm")
    edge = calc.take("frame.edge_radius", RAIL_GAP_MM / 2 + 1.5 * b_mm, "mm")
    turning = {name: (*rider, stack if name == "stack" else axis) for name, rider in riders.items()}
    for name, kg, r in (("hood", masses.hood_kg, axis), ("frame", masses.frame_kg, edge)):
        for place, share in (("fixed", 0.25), ("catchers", 0.5), ("moved", 0.25)):
            part = given(f"frame.{name}_at_{place}", share * kg, "kg")
            turning[f"{name}_at_{place}"] = riders[place].at, part, r
    return [
        Flywheel(place, calc.let(f"frame.{name}_inertia", statics.point_inertia, m=m, r=r))
        for name, (place, m, r) in turning.items()
    ]
