"""The deck: a plate on stringers, which lie across two girders on the legs."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from math import ceil, floor

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Area, Force, Length, Moment, Ratio, Stress
from hoistwright.catalog.rows import HollowSection
from hoistwright.checks import beam, plate, sources, statics, weld
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import (
    PLAIN_PLATE,
    STRUCTURAL,
    WELDED_MEMBER,
    FatigueLoad,
    check_fatigue,
    check_yield,
    strengths,
)
from hoistwright.machines.lifting_platform.parts import Deck
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.lifting_platform.sizing.deck_joints import (
    Members,
    head_moment,
    size_crossing,
    size_girder_weld,
    stoutest_cap_mm,
)
from hoistwright.machines.lifting_platform.sizing.deck_loads import (
    MOST_STRINGER_PITCH_MM,
    BeamLoads,
    DeckLoads,
)

LEAST_STRINGER_GAP_MM = 80  # for a welder
BEAM_RATIO = given("deck.beam_deflection_ratio", 300)  # of half the deck
PLATE_RATIO = given("deck.plate_deflection_ratio", 150)
PASSES = given("deck.wheel_passes", 2)  # for each lift: one on, and one off


@rule("δ", source=sources.ELASTICITY)
def with_shear(*, delta: Length, M: Moment, c: Length, L: Length, E: Stress, A: Area) -> Length:
    """Deflection of a steel box with that from shear in its overhang c and its span L

    Half its area counts as web.
    """
    return delta + 5.2 * M / (E * A) * (1 + c / L)


@rule("σ", source=sources.ELASTICITY)
def clamped_edge_stress(*, F: Force, t: Length) -> Stress:
    """Stress at the clamped edges of a long plate, beside a load midway between them"""
    return 1.02 * F / t**2


@rule("N", source=sources.STATICS)
def wheel_passes(*, n: Ratio, N: Ratio) -> Ratio:
    """Passes of a loaded wheel over one spot of the deck, in N lifts"""
    return n * N


def size_deck(calc: Calc, case: Case, on: DeckLoads, before: Members | None) -> Deck:
    """Each beam also suits its joints to the members of the pass `before`, if there was one."""
    at = case.at
    length, width = case.design.quantity("deck_length"), case.design.quantity("deck_width")

    def stringer_joints(calc: Calc, stringer: HollowSection, before: Members) -> None:
        """The girder comes next, and will get a wall that suits this one."""
        members = Members(stringer, replace(before.girder, t_mm=stringer.t_mm), before.leg)
        head_moment(calc, case, on, members)
        size_crossing(calc, case, on, members)

    def girder_joints(calc: Calc, girder: HollowSection, before: Members) -> None:
        members = Members(stringer, girder, before.leg)
        head_moment(calc, case, on, members)
        size_girder_weld(calc, case, on, members, stoutest_cap_mm(case, before.leg))
        size_crossing(calc, case, on, members)

    def size_beam(
        calc: Calc,
        id: str,
        loads: BeamLoads,
        lengths: tuple[Value, Value],
        joints: Callable[[Calc, HollowSection, Members], None],
    ) -> HollowSection:
        held: list[Value] = []

        def look_ahead(calc: Calc, section: HollowSection, before: Members) -> None:
            """A limper beam with a thicker wall would only pass its moment on to the legs."""
            held.append(I := beam.profile(case.catalog, section).I)
            calc.check(f"{id}.restraint", demand=held[0], capacity=I, source=sources.OWN)
            if held[0] <= I:
                joints(calc, section, before)

        def verify(calc: Calc, section: HollowSection) -> None:
            _check_beam(calc, case, id, loads, on.repeats, section, *lengths)
            if before:
                weld.look_ahead(calc, lambda calc: look_ahead(calc, section, before))

        return calc.select_named(f"{id}.section", case.catalog.box_sections, verify)

    stringers, girders = calc.about("stringer", "edge-beam"), calc.about("girder")
    stringer = size_beam(
        stringers, "stringer", on.stringer, (length, at.mast_length), stringer_joints
    )
    girder = size_beam(girders, "girder", on.girder, (width, at.mast_width), girder_joints)

    between_mm = width.shown - stringer.b_mm
    most = floor(between_mm / (stringer.b_mm + LEAST_STRINGER_GAP_MM))
    bays = max(min(ceil(width.shown / MOST_STRINGER_PITCH_MM), most), 1)
    span_mm = between_mm / bays - stringer.b_mm + 2 * stringer.r_outer_mm
    span = calc.take("deck.span", max(span_mm, 100), "mm")
    plate_mm = _size_plate(calc.about("deck-plate"), case, span, on.repeats)
    return Deck(girder=girder, stringer=stringer, stringers=bays + 1, plate_mm=plate_mm)


def _check_beam(
    calc: Calc,
    case: Case,
    id: str,
    on: BeamLoads,
    repeats: FatigueLoad,
    section: HollowSection,
    side: Value,
    span: Value,
) -> None:
    """The beam is as long as the deck's `side`, and overhangs its `span` at both ends."""
    c = mm(f"{id}.overhang", max(side.shown - span.shown, 0) / 2)
    half, M = mm(f"{id}.half_length", side.shown / 2), on.M
    A, I, W, _, steel = beam.profile(case.catalog, section)
    sigma = calc.let(f"{id}.stress", beam.bent_box_stress, M=on.M_d, W=W, V=on.V_d, A=A)
    check_yield(calc, f"{id}.strength", sigma, steel)
    check_fatigue(calc, id, sigma, repeats, WELDED_MEMBER)
    bent = calc.let(
        f"{id}.bending_deflection", beam.overhang_deflection, M=M, c=c, L=span, E=steel.E, I=I
    )
    delta = calc.let(f"{id}.deflection", with_shear, delta=bent, M=M, c=c, L=span, E=steel.E, A=A)
    beam.check_deflection(calc, id, delta, of=half, over=BEAM_RATIO)


def _size_plate(calc: Calc, case: Case, b: Value, each_lift: FatigueLoad) -> float:
    """Under one wheel of a pallet truck, midway between two stringers."""
    factor, r = calc.factors, calc.factors["deck.wheel_radius"]
    F = calc.let(
        "deck.wheel_load", statics.scaled_force, k=factor["deck.wheel_share"], F=case.payload
    )
    F_d = calc.let("deck.design_wheel_load", statics.scaled_force, k=case.load_factor, F=F)
    passes = calc.let("deck.cycles", wheel_passes, n=PASSES, N=each_lift.cycles)
    repeats = each_lift._replace(cycles=passes)

    def verify(calc: Calc, t: Value) -> None:
        steel = strengths(case.catalog, STRUCTURAL, t.shown)
        sigma = calc.let("deck.stress", plate.patch_load_stress, F=F_d, t=t, b=b, r=r)
        check_yield(calc, "deck.strength", sigma, steel)
        check_fatigue(calc, "deck", sigma, repeats, PLAIN_PLATE)
        at_weld = calc.let("deck_edge.stress", clamped_edge_stress, F=F_d, t=t)
        check_fatigue(calc, "deck_edge", at_weld, repeats, WELDED_MEMBER)
        delta = calc.let("deck.deflection", plate.patch_load_deflection, F=F, t=t, b=b, E=steel.E)
        beam.check_deflection(calc, "deck", delta, of=b, over=PLATE_RATIO)

    return calc.select_size("deck.thickness", case.catalog.plate_thicknesses(4), "mm", verify).shown
