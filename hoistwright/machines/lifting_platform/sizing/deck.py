"""The deck: a plate on stringers, which lie across two girders on the legs."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from math import ceil, floor
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest, rule
from hoistwright.calc.units import Area, Force, Length, Moment, Stress
from hoistwright.catalog.rows import HollowSection
from hoistwright.checks import beam, plate, sources, weld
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
    leg_head,
    size_crossing,
    size_girder_weld,
    stoutest_cap_mm,
)
from hoistwright.machines.lifting_platform.sizing.deck_loads import (
    MAX_STRINGER_PITCH_MM,
    BeamLoads,
    DeckLoads,
)

MIN_STRINGER_GAP_MM = 80  # for a welder
MIN_SPAN = mm("deck.span_min", 100).called("b_min")
BEAM_RATIO = given("deck.beam_deflection_ratio", 300)  # of half the deck
PLATE_RATIO = given("deck.plate_deflection_ratio", 150)
PASSES = given("deck.wheel_passes", 2).called("n")  # for each lift: one on, and one off


class _Lengths(NamedTuple):
    span: Value
    overhang: Value
    half: Value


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


def size_deck(calc: Calc, case: Case, loads: DeckLoads, before: Members | None) -> Deck:
    """Each beam also suits its joints to the members of the pass `before`, if there was one."""
    layout = case.layout
    length = case.design.quantity("deck_length").called("L_D")
    width = case.design.quantity("deck_width").called("B_D")

    def stringer_joints(calc: Calc, stringer: HollowSection, before: Members) -> None:
        """The girder comes next, and will get a wall that suits this one."""
        members = Members(stringer, replace(before.girder, t_mm=stringer.t_mm), before.leg)
        size_crossing(calc, case, loads, leg_head(calc, case, loads, members))

    def girder_joints(calc: Calc, girder: HollowSection, before: Members) -> None:
        head = leg_head(calc, case, loads, Members(stringer, girder, before.leg))
        size_girder_weld(calc, case, loads, head, stoutest_cap_mm(case, before.leg))
        size_crossing(calc, case, loads, head)

    def size_beam(
        calc: Calc,
        id: str,
        beam_loads: BeamLoads,
        lengths: _Lengths,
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
            _check_beam(calc, case, id, beam_loads, loads.fatigue, section, lengths)
            if before:
                weld.look_ahead(calc, lambda calc: look_ahead(calc, section, before))

        return calc.select_named(f"{id}.section", case.catalog.box_sections, verify)

    stringers, girders = calc.about("stringer", "edge-beam"), calc.about("girder")
    lengths = _lengths(calc, "stringer", length, layout.mast_length)
    stringer = size_beam(stringers, "stringer", loads.stringer, lengths, stringer_joints)
    lengths = _lengths(calc, "girder", width, layout.mast_width)
    girder = size_beam(girders, "girder", loads.girder, lengths, girder_joints)

    bays = _bays(width.shown, stringer)
    span = _plate_span(calc, width, stringer, bays)
    plate_mm = _size_plate(calc.about("deck-plate"), case, span, loads.fatigue)
    return Deck(girder=girder, stringer=stringer, stringers=bays + 1, plate_mm=plate_mm)


def _bays(width_mm: float, stringer: HollowSection) -> int:
    """Count the bays between the stringers, which leave a welder room."""
    between_mm = width_mm - stringer.b_mm
    most = floor(between_mm / (stringer.b_mm + MIN_STRINGER_GAP_MM))
    return max(min(ceil(width_mm / MAX_STRINGER_PITCH_MM), most), 1)


def _plate_span(calc: Calc, width: Value, stringer: HollowSection, bays: int) -> Value:
    b, r = mm("stringer.width", stringer.b_mm), mm("stringer.corner_radius", stringer.r_outer_mm)
    clear = greatest((width - b) / given("deck.bay_count", bays) - b + 2 * r, MIN_SPAN)
    return calc.let("deck.span", clear, "b_p", "Span of the deck plate between two stringers")


def _lengths(calc: Calc, id: str, side: Value, span: Value) -> _Lengths:
    """A beam is as long as the deck's `side`, and overhangs its `span` at both ends."""
    c = calc.let(f"{id}.overhang", greatest(side - span, 0) / 2, "c", f"Overhang of a {id}")
    half = calc.let(f"{id}.half_length", side / 2, "l", f"Half the length of a {id}")
    return _Lengths(span, c, half)


def _check_beam(
    calc: Calc,
    case: Case,
    id: str,
    loads: BeamLoads,
    fatigue: FatigueLoad,
    section: HollowSection,
    lengths: _Lengths,
) -> None:
    (span, c, half), M = lengths, loads.M
    A, I, W, _, steel = beam.profile(case.catalog, section)
    sigma = calc.let(f"{id}.stress", beam.bent_box_stress, M=loads.M_d, W=W, V=loads.V_d, A=A)
    check_yield(calc, f"{id}.strength", sigma, steel)
    check_fatigue(calc, id, sigma, fatigue, WELDED_MEMBER)
    bent = calc.let(
        f"{id}.bending_deflection", beam.overhang_deflection, M=M, c=c, L=span, E=steel.E, I=I
    )
    delta = calc.let(f"{id}.deflection", with_shear, delta=bent, M=M, c=c, L=span, E=steel.E, A=A)
    beam.check_deflection(calc, id, delta, of=half, over=BEAM_RATIO)


def _size_plate(calc: Calc, case: Case, b: Value, each_lift: FatigueLoad) -> float:
    """One wheel of a pallet truck stands midway between two stringers."""
    factor, r = calc.factors, calc.factors["deck.wheel_radius"]
    F = calc.let(
        "deck.wheel_load",
        factor["deck.wheel_share"] * case.payload,
        "F_w",
        "Load of one wheel of a pallet truck",
    )
    F_d = calc.let(
        "deck.design_wheel_load",
        case.load_factor * F,
        "F_d",
        "Design load of a pallet truck's wheel",
    )
    passes = calc.let(
        "deck.cycles",
        PASSES * each_lift.cycles,
        "N_w",
        "Passes of a loaded wheel over one spot of the deck",
    )
    fatigue = each_lift._replace(cycles=passes)

    def verify(calc: Calc, t: Value) -> None:
        steel = strengths(case.catalog, STRUCTURAL, t.shown)
        sigma = calc.let("deck.stress", plate.patch_load_stress, F=F_d, t=t, b=b, r=r)
        check_yield(calc, "deck.strength", sigma, steel)
        check_fatigue(calc, "deck", sigma, fatigue, PLAIN_PLATE)
        at_weld = calc.let("deck_edge.stress", clamped_edge_stress, F=F_d, t=t)
        check_fatigue(calc, "deck_edge", at_weld, fatigue, WELDED_MEMBER)
        delta = calc.let("deck.deflection", plate.patch_load_deflection, F=F, t=t, b=b, E=steel.E)
        beam.check_deflection(calc, "deck", delta, of=b, over=PLATE_RATIO)

    return calc.select_size("deck.thickness", case.catalog.plate_thicknesses(4), "mm", verify).shown
