"""The six sheaves, their axles, and the plates that carry those."""

from __future__ import annotations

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


@rule("d_e", source=sources.OWN)
def slotted_diameter(*, d: Length, h: Length) -> Length:
    """Round bar that is no stronger, bent in any plane, than one with a slot h ≤ d/5 deep"""
    return d - 2 * h / 3


def size_sheaves(calc: Calc, case: Case, winch: WinchLoads) -> Sheaves:
    """One sheave serves in all six places, so the head sheaves' half wrap sizes it."""
    catalog, rope = case.catalog, case.rope
    D_min = case.least_diameter(calc, "sheave")
    head = case.scaled(calc, "sheave.load", HALF_WRAP)
    mast = case.scaled(calc, "mast_sheave.load", QUARTER_WRAP)
    bearing = _size_bearing(
        calc.about("sheave-unit", "head-axle", "mast-axle"), case, winch, D_min, head, mast
    )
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
    beam_mm, depth_mm = _size_beam(calc.about("sheave-beam"), case, d, mast)
    return Sheaves(
        unit=unit,
        mast_axle_mm=d.shown,
        cheek_mm=cheek_mm,
        beam_mm=beam_mm,
        beam_depth_mm=depth_mm,
    )


def _size_bearing(
    calc: Calc, case: Case, winch: WinchLoads, D_min: Value, head: Forces, mast: Forces
) -> Bearing:
    """The sheave is chosen after its bearing, so the life is that on the smallest one allowed."""
    catalog = case.catalog
    pin = calc.pinned("sheave.diameter")
    D_s = min(mm("sheave.diameter", pin) if pin else D_min, LARGEST_SHEAVE).called("D_s")
    n = calc.let(
        "sheave.speed",
        winch.drum_speed * winch.drum_diameter / D_s,
        "n_s",
        "Speed of a head sheave, at its least diameter",
    )
    on_cheek = Forces(
        calc.let(
            "head_axle.reaction",
            head.service / 2,
            "R_s",
            "Reaction of each cheek on a head axle in service",
        ),
        calc.let(
            "head_axle.design_reaction",
            head.design / 2,
            "R_d",
            "Design reaction of each cheek on a head axle",
        ),
    )

    # Only a head sheave's rope runs on askew, as it sweeps along the drum.
    k, D = calc.factors["sheave.side_share"], case.at.sheave_diameter
    thrust = Forces(
        calc.let(
            "sheave.side_force_in_service",
            k * head.service,
            "F_as",
            "Side force on a head sheave in service",
        ),
        calc.let("sheave.side_force", k * head.design, "F_a", "Design side force on a head sheave"),
    )
    head_lever = calc.let("head_axle.lever", axle_lever, L=case.at.head_span, k=k, D=D)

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
            calc, "mast_axle", d=d_e, forces=mast, lever=case.at.axle_overhang, steel=steel
        )

    return calc.select_size("mast_axle.diameter", SHAFT_DIAMETERS_MM, "mm", verify)


def _size_beam(calc: Calc, case: Case, d: Value, mast: Forces) -> tuple[float, float]:
    """It is a plate across both legs of one side. With one rope gone, an axle levers on it."""
    catalog, layout = case.catalog, case.at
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
    holder = holder_for(catalog, d.shown, case.grade)
    depth_mm = round_up(2 * holder.reach_mm + 10, 10)
    fatigue = case.fatigue_load(calc, "sheave_beam", case.static, F)

    def verify(calc: Calc, t: Value) -> None:
        check_room(calc, "sheave_beam.thread", needed_mm=holder.screw.d_mm, available_mm=t.shown)
        flat = beam.flat_profile(catalog, "sheave_beam", depth_mm, t.shown, d.shown)
        axle.check_seat(
            calc,
            "sheave_beam",
            forces=Forces(mast.service, R),
            plates=1,
            d=d,
            t=t,
            steel=flat.steel,
        )
        beam.check_member(
            calc, "sheave_beam", flat, N=F, M=M, buckling_length=layout.mast_length, repeats=fatigue
        )

    t = calc.select_size("sheave_beam.thickness", catalog.plate_thicknesses(6), "mm", verify)
    return t.shown, depth_mm
