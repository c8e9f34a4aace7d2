"""The frame: two rails on four cross members, its feet, and the shelf for the discs."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Term, Value, given
from hoistwright.catalog.rows import HollowSection
from hoistwright.checks import axle, beam, bolt, pedestal, plate, weld
from hoistwright.checks.beam import NO_MOMENT
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import WHOLE, mm
from hoistwright.checks.steel import STRUCTURAL, FatigueLoad, check_yield, turned_strengths
from hoistwright.machines.critical_speed_rig.parts import PEG_PLAY_MM, RAIL_GAP_MM, Bed
from hoistwright.machines.critical_speed_rig.sizing.case import Case, Loads
from hoistwright.machines.critical_speed_rig.sizing.frame_modes import check_modes, frame_masses
from hoistwright.machines.critical_speed_rig.sizing.rail_welds import size_rail_welds
from hoistwright.model.joint import Seam

WIDEST_MM = 140
KNOCK = given("peg.side_share", 0.1)  # of the discs' weight
SET_DOWN = given("shelf.impact", 2)
CHANGES = FatigueLoad(WHOLE, given("peg.cycles", 10_000))


class _Store(NamedTuple):
    shelf_mm: float
    peg_weld: Seam


def size_bed(calc: Calc, case: Case, loads: Loads) -> Bed:
    layout, F, masses = case.layout, loads.force.design, case.masses
    riding = masses.frame + masses.hood + masses.stand + 2 * masses.catcher
    m = calc.let(
        "frame.carried_mass", riding, "m", "Mass of frame, hood, one stand and both catchers"
    )
    G = calc.let("frame.weight", m * GRAVITY, "G", "Weight that the rails carry")
    pull = calc.let(
        "rail.pull", pedestal.holding_down_force, F=F, h=layout.axis_over_bench, b=layout.rail_pitch
    )
    # One rail takes half of the weight, and half of the horizontal force about its other axis.
    F_o = calc.let(
        "rail.other_force", F + G, "F_o", "Horizontal design force and weight on both rails, added"
    )
    F_r = calc.let("rail.force", pull + F_o / 2, "F_r", "Design force on the worse rail")
    M_rail = calc.let(
        "rail.moment", F_r * case.span / 4, "M", "Design bending moment in a rail at mid-span"
    )
    L, s = layout.foot_pitch.called("L"), layout.rail_pitch.called("s")
    M_cross = calc.let(
        "cross_member.moment",
        F_r * (L - s) / 2,
        "M",
        "Design bending moment in a cross member, beneath a rail",
    )
    first: Term = case.discs[0]
    stored = calc.let("shelf.load", sum(case.discs[1:], start=first), "m", "Mass of all the discs")

    lift = calc.let(
        "bench_bolt.tension",
        pedestal.holding_down_force,
        F=F,
        h=layout.axis_over_bench,
        b=layout.foot_pitch,
    )
    feet, threads = calc.about("foot"), case.threads(calc, "bench_bolt", 10)
    foot = case.plate(
        feet,
        "foot",
        10,
        lambda calc, t: calc.let("foot.stress", plate.anchor_plate_stress, F=lift, t=t),
    )

    carried = frame_masses(calc, case, stored)

    def verify(calc: Calc, section: HollowSection) -> None:
        member = beam.profile(case.catalog, section)
        beam.check_member(calc, "rail", member, M=M_rail, fatigue_load=loads.fatigue)
        beam.check_member(
            calc.about("cross-member"),
            "cross_member",
            member,
            M=M_cross,
            fatigue_load=loads.fatigue,
        )
        check_modes(calc, case, section, carried)
        weld.look_ahead(calc, lambda calc: size_rail_welds(calc, case, loads, section))

    rows = [row for row in case.catalog.square_sections if row.b_mm <= WIDEST_MM]
    rails = calc.about("rail", remedy="Lower max_speed, or shorten shaft_length.")
    section = rails.select_named("frame.section", rows, verify)
    store = _size_store(calc, case, stored)
    return Bed(
        section=section,
        welds=size_rail_welds(calc, case, loads, section),
        bolt=bolt.size_bolt(feet, "bench_bolt", threads, case.grade, tension=lift, shear=F),
        foot_mm=foot.shown,
        shelf_mm=store.shelf_mm,
        peg_weld=store.peg_weld,
    )


def _size_store(calc: Calc, case: Case, stored: Value) -> _Store:
    """All the discs are stacked on a peg, which is welded into a shelf."""
    G = calc.let("shelf.weight", stored * GRAVITY, "G", "Weight of all the discs")
    F = calc.let("shelf.force", SET_DOWN * G, "F", "Force on the shelf as the discs are set down")
    gap = mm("shelf.span", RAIL_GAP_MM)
    M = calc.let("shelf.moment", F * gap / 4, "M", "Bending moment in the shelf between the rails")
    shelf = case.strip(calc.about("shelf"), "shelf", 8, M=M, b=gap)

    calc = calc.about("peg", remedy="Take fewer or lighter discs.")
    play = mm("peg.play", PEG_PLAY_MM).called("Δd")
    d = calc.let("peg.diameter", calc.value("shaft.diameter") - play, "d_p", "Diameter of the peg")
    V = calc.let("peg.force", KNOCK * G, "H", "Horizontal knock on the stack of discs")
    lever = calc.let(
        "peg.lever",
        case.layout.stack_height / 2,
        "a",
        "Height of the stack's middle above the shelf",
    )
    M = calc.let("peg.moment", V * lever, "M", "Bending moment at the peg's foot")
    sigma = calc.let("peg.stress", axle.axle_stress, M=M, d=d)
    check_yield(calc, "peg.strength", sigma, turned_strengths(case.catalog, STRUCTURAL, d.shown))
    knock = weld.RingLoads(M, NO_MOMENT, V)
    seam = weld.size_ring_weld(
        calc.also("shelf"),
        case.catalog,
        "peg_weld",
        d=d,
        count=1,
        design=knock,
        service=knock,
        fatigue_load=CHANGES,
        walls=(face(d.shown, fillets=2), edge(shelf.shown, fillets=1)),
    )
    return _Store(shelf.shown, seam)
