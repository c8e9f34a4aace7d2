"""The six sheaves, their axles, and the plates that carry those."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, rule
from hoistwright.calc.units import Length
from hoistwright.catalog.rows import Bearing
from hoistwright.catalog.series import SHAFT_DIAMETERS_MM, round_up
from hoistwright.checks import axle, beam, sources
from hoistwright.checks.axle import Forces
from hoistwright.checks.bearing import sealed_bearings
from hoistwright.checks.sheave import HALF_WRAP, QUARTER_WRAP, axle_lever, check_tilted_bearing
from hoistwright.checks.statics import check_room, mm
from hoistwright.checks.steel import MACHINED, STRUCTURAL, strengths, turned_strengths
from hoistwright.generators.axle_holder import holder_for
from hoistwright.generators.sheave_unit import SheaveUnit
from hoistwright.machines.lifting_platform.parts import Sheaves
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.shared.hoist_drive import WinchLoads
from hoistwright.machines.shared.sheaves import size_sheave_unit

LARGEST_SHEAVE = mm("sheave.diameter_max", 1600)


class SheaveBeamLoads(NamedTuple):
    """An axle's forces on its seat, and the design force and moment that pass to a leg."""

    on_seat: Forces
    force: Value
    moment: Value


class SheaveLoads(NamedTuple):
    """What the sheaves pass to the frames, besides the ropes' own forces."""

    side_force: Value  # design force across a head sheave
    beam: SheaveBeamLoads


@rule("d_e", source=sources.OWN)
def slotted_diameter(*, d: Length, h: Length) -> Length:
    """Round bar that is no stronger, bent in any plane, than one with a slot h ≤ d/5 deep"""
    return d - 2 * h / 3


def size_sheaves(calc: Calc, case: Case, winch: WinchLoads) -> tuple[Sheaves, SheaveLoads]:
    """One sheave serves in all six places, so the head sheaves' half wrap sizes it."""
    catalog, rope = case.catalog, case.rope
    D_min = case.least_diameter(calc, "sheave")
    head = case.scaled(calc, "sheave.load", HALF_WRAP)
    mast = case.scaled(calc, "mast_sheave.load", QUARTER_WRAP)
    thrust = _side_forces(calc, head)
    n = _sheave_speed(calc, winch, D_min)
    bearings = calc.about("sheave-unit", "head-axle", "mast-axle")
    bearing = _size_bearing(bearings, case, n, head=head, thrust=thrust, mast=mast)
    unit = size_sheave_unit(
        calc.about("sheave"),
        catalog,
        "sheave",
        rope=rope,
        least=D_min,
        bearing=bearing,
        load=head.design,
        lasting=head.service,
    )
    cheek_mm = _size_cheeks(calc.about("head-cheek"), case, unit, head)
    d = _size_mast_axle(calc.about("mast-axle"), case, unit, mast)
    on_beam = _beam_loads(calc, case, mast)
    holder = holder_for(catalog, d.shown, case.grade)
    depth_mm = round_up(2 * holder.reach_mm + 10, 10)
    beam_mm = _size_beam(
        calc.about("sheave-beam"), case, on_beam, d=d, depth_mm=depth_mm, screw_mm=holder.screw.d_mm
    )
    sheaves = Sheaves(
        unit=unit, mast_axle_mm=d.shown, cheek_mm=cheek_mm, beam_mm=beam_mm, beam_depth_mm=depth_mm
    )
    return sheaves, SheaveLoads(thrust.design, on_beam)


def _side_forces(calc: Calc, head: Forces) -> Forces:
    """Only a head sheave's rope runs on askew, as it sweeps along the drum."""
    k = calc.factors["sheave.side_share"]
    return Forces(
        calc.let(
            "sheave.side_force_in_service",
            k * head.service,
            "F_as",
            "Side force on a head sheave in service",
        ),
        calc.let("sheave.side_force", k * head.design, "F_a", "Design side force on a head sheave"),
    )


def _sheave_speed(calc: Calc, winch: WinchLoads, D_min: Value) -> Value:
    """The sheave is chosen after its bearing, whose life is that on the smallest one allowed."""
    pin = calc.pinned("sheave.diameter")
    D_s = min(mm("sheave.diameter", pin) if pin else D_min, LARGEST_SHEAVE).called("D_s")
    return calc.let(
        "sheave.speed",
        winch.drum_speed * winch.drum_diameter / D_s,
        "n_s",
        "Speed of a head sheave, at its least diameter",
    )


def _size_bearing(
    calc: Calc, case: Case, n: Value, *, head: Forces, thrust: Forces, mast: Forces
) -> Bearing:
    """Its bore is the head axle's diameter, and that of the mast axle's seats."""
    catalog = case.catalog
    on_cheek = Forces(
        calc.let(
            "head_axle.reaction",
            head.service / 2,
            "R_c",
            "Reaction of each cheek on a head axle in service",
        ),
        calc.let(
            "head_axle.design_reaction",
            head.design / 2,
            "R_cd",
            "Design reaction of each cheek on a head axle",
        ),
    )

    k, D = calc.factors["sheave.side_share"], case.layout.sheave_diameter
    head_lever = calc.let("head_axle.lever", axle_lever, L=case.layout.head_span, k=k, D=D)

    def verify(calc: Calc, bearing: Bearing) -> None:
        check_tilted_bearing(
            calc.also("/head-sheave-*/bearing", "/platform/sheave-*/bearing"),
            "sheave_bearing",
            bearing,
            forces=head,
            thrust=thrust,
            D=D,
            speed=n,
            life=case.bearing_life,
        )
        d = calc.take("head_axle.diameter", bearing.bore_mm, "mm")
        steel = turned_strengths(catalog, MACHINED, bearing.bore_mm)
        axle.check_axle(calc, "head_axle", d=d, forces=on_cheek, lever=head_lever, steel=steel)
        lever = mm("mast_axle_seat.lever", bearing.width_mm / 2)
        # The seat is turned from the thicker bar of the axle's body.
        steel = strengths(catalog, MACHINED, 160)
        axle.check_axle(calc, "mast_axle_seat", d=d, forces=mast, lever=lever, steel=steel)

    return calc.select_named("sheave_bearing.designation", sealed_bearings(catalog, 20), verify)


def _size_cheeks(calc: Calc, case: Case, unit: SheaveUnit, head: Forces) -> float:
    d = mm("head_axle.diameter", unit.seat.bearing.bore_mm)
    screw_mm = holder_for(case.catalog, d.shown, case.grade).screw.d_mm

    def verify(calc: Calc, t: Value) -> None:
        check_room(calc, "head_cheek.thread", needed_mm=screw_mm, available_mm=t.shown)
        steel = strengths(case.catalog, STRUCTURAL, t.shown)
        axle.check_seat(calc, "head_cheek", forces=head, plates=2, d=d, t=t, steel=steel)

    return calc.select_size(
        "head_cheek.thickness", case.catalog.plate_thicknesses(6), "mm", verify
    ).shown


def _size_mast_axle(calc: Calc, case: Case, unit: SheaveUnit, mast: Forces) -> Value:
    def verify(calc: Calc, d: Value) -> None:
        check_room(
            calc, "mast_axle.shoulder", needed_mm=unit.seat.abutment_mm + 1, available_mm=d.shown
        )
        steel = turned_strengths(case.catalog, MACHINED, d.shown)
        # The holder's slot lies against the plate, where the moment is all but its greatest.
        h = mm("mast_axle.slot_depth", holder_for(case.catalog, d.shown, case.grade).slot_depth_mm)
        d_e = calc.let("mast_axle.slotted_diameter", slotted_diameter, d=d, h=h)
        axle.check_axle(
            calc, "mast_axle", d=d_e, forces=mast, lever=case.layout.axle_overhang, steel=steel
        )

    return calc.select_size("mast_axle.diameter", SHAFT_DIAMETERS_MM, "mm", verify)


def _beam_loads(calc: Calc, case: Case, mast: Forces) -> SheaveBeamLoads:
    """Once a rope is gone, the other one levers its axles on the nearer beam."""
    layout = case.layout
    L, a = layout.axle_span, layout.axle_overhang
    R = calc.let(
        "sheave_beam.axle_load",
        mast.design * (L + a) / L,
        "R",
        "Design force of a mast axle on a sheave beam, with one rope broken",
    )
    F = calc.let(
        "sheave_beam.force",
        case.peak * (L + a) / L,
        "F_b",
        "Vertical or horizontal part of the axle's design force on a sheave beam",
    )
    M = calc.let(
        "sheave_beam.moment",
        F * layout.beam_overhang,
        "M_b",
        "Design bending moment in a sheave beam at a leg",
    )
    return SheaveBeamLoads(Forces(mast.service, R), F, M)


def _size_beam(
    calc: Calc, case: Case, loads: SheaveBeamLoads, *, d: Value, depth_mm: float, screw_mm: float
) -> float:
    """It is a plate across both legs of one side, which bears two axles of diameter d."""
    catalog, layout, (on_seat, F, M) = case.catalog, case.layout, loads
    fatigue = case.fatigue_load(calc, "sheave_beam", case.static, F)

    def verify(calc: Calc, t: Value) -> None:
        check_room(calc, "sheave_beam.thread", needed_mm=screw_mm, available_mm=t.shown)
        flat = beam.flat_profile(catalog, "sheave_beam", depth_mm, t.shown, d.shown)
        axle.check_seat(calc, "sheave_beam", forces=on_seat, plates=1, d=d, t=t, steel=flat.steel)
        beam.check_member(
            calc,
            "sheave_beam",
            flat,
            N=F,
            M=M,
            buckling_length=layout.mast_length,
            fatigue_load=fatigue,
        )

    return calc.select_size(
        "sheave_beam.thickness", catalog.plate_thicknesses(6), "mm", verify
    ).shown
