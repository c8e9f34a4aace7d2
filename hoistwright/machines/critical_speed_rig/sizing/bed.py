"""The frame: two rails on four cross members, its feet, and the shelf for the discs."""

from __future__ import annotations

from hoistwright.calc import GRAVITY, Calc, Value, given
from hoistwright.catalog.rows import HollowSection
from hoistwright.checks import axle, beam, bolt, pedestal, plate, statics, weld
from hoistwright.checks.beam import NO_FORCE, NO_MOMENT
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import WHOLE, mm, number
from hoistwright.checks.steel import STRUCTURAL, FatigueLoad, check_yield, turned_strengths
from hoistwright.machines.critical_speed_rig.parts import PEG_PLAY_MM, RAIL_GAP_MM, Bed
from hoistwright.machines.critical_speed_rig.sizing.case import Case, Loads
from hoistwright.machines.critical_speed_rig.sizing.frame_modes import check_modes
from hoistwright.machines.critical_speed_rig.sizing.rail_welds import size_rail_welds
from hoistwright.model.joint import Seam

WIDEST_MM = 140
KNOCK = given("peg.side_share", 0.1)  # of the discs' weight
SET_DOWN = given("shelf.impact", 2)
CHANGES = FatigueLoad(WHOLE, given("peg.cycles", 10_000))


def size_bed(calc: Calc, case: Case, on: Loads) -> Bed:
    at, F, masses = case.at, on.force.design, case.masses
    riding_kg = masses.frame_kg + masses.hood_kg + masses.stand_kg + 2 * masses.catcher_kg
    G = calc.let(
        "frame.weight",
        statics.weight,
        m=calc.take("frame.carried_mass", riding_kg, "kg"),
        g=GRAVITY,
    )
    pull = calc.let(
        "rail.pull", pedestal.holding_down_force, F=F, h=at.axis_over_bench, b=at.rail_pitch
    )
    # One rail takes half of the weight, and half of the level force about its other axis.
    level = calc.let("rail.other_force", statics.summed_force, F_1=F, F_2=G)
    F_r = calc.let("rail.force", statics.combined_force, F=pull, k=number(0.5), G=level)
    M_rail = calc.let(
        "rail.moment", beam.mid_span_moment, F=F_r, L=case.span, N=NO_FORCE, e=case.span
    )
    arm = mm("cross_member.arm", (at.foot_pitch.shown - at.rail_pitch.shown) / 2)
    M_cross = calc.let("cross_member.moment", statics.moment, F=F_r, a=arm)
    stored = calc.take("shelf.load", sum(case.discs), "kg")

    lift = calc.let(
        "bench_bolt.tension",
        pedestal.holding_down_force,
        F=F,
        h=at.axis_over_bench,
        b=at.foot_pitch,
    )
    feet, threads = calc.about("foot"), case.threads(calc, "bench_bolt", 10)
    foot = case.plate(
        feet,
        "foot",
        10,
        lambda calc, t: calc.let("foot.stress", plate.anchor_plate_stress, F=lift, t=t),
    )

    def verify(calc: Calc, section: HollowSection) -> None:
        member = beam.profile(case.catalog, section)
        beam.check_member(calc, "rail", member, M=M_rail, repeats=on.repeats)
        beam.check_member(
            calc.about("cross-member"), "cross_member", member, M=M_cross, repeats=on.repeats
        )
        check_modes(calc, case, section, stored)
        weld.look_ahead(calc, lambda calc: size_rail_welds(calc, case, on, section))

    rows = [row for row in case.catalog.square_sections if row.b_mm <= WIDEST_MM]
    rails = calc.about("rail", remedy="Lower max_speed, or shorten shaft_length.")
    section = rails.select_named("frame.section", rows, verify)
    shelf_mm, peg_weld = _size_store(calc, case, stored)
    return Bed(
        section=section,
        welds=size_rail_welds(calc, case, on, section),
        bolt=bolt.size_bolt(feet, "bench_bolt", threads, case.grade, tension=lift, shear=F),
        foot_mm=foot.shown,
        shelf_mm=shelf_mm,
        peg_weld=peg_weld,
    )


def _size_store(calc: Calc, case: Case, stored: Value) -> tuple[float, Seam]:
    """The shelf's thickness, and the weld of the peg on which all the discs are stacked."""
    G = calc.let("shelf.weight", statics.weight, m=stored, g=GRAVITY)
    F, gap = (
        calc.let("shelf.force", statics.scaled_force, k=SET_DOWN, F=G),
        mm("shelf.span", RAIL_GAP_MM),
    )
    M = calc.let("shelf.moment", beam.mid_span_moment, F=F, L=gap, N=NO_FORCE, e=gap)
    shelf = case.strip(calc.about("shelf"), "shelf", 8, M=M, b=gap)

    calc = calc.about("peg", remedy="Take fewer or lighter discs.")
    d = calc.take("peg.diameter", calc.value("shaft.diameter").shown - PEG_PLAY_MM, "mm")
    V = calc.let("peg.force", statics.scaled_force, k=KNOCK, F=G)
    lever = calc.let("peg.lever", statics.scaled_length, k=number(0.5), l=case.at.stack_height)
    M = calc.let("peg.moment", statics.moment, F=V, a=lever)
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
        repeats=CHANGES,
        walls=(face(d.shown, fillets=2), edge(shelf.shown, fillets=1)),
    )
    return shelf.shown, seam
