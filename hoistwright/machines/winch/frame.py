"""The base frame: two webs beneath the gear motor, one beneath the bearing, their soles and ties.

The rope may pull in any direction across the drum, so it counts as level and upright at once.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Generic

from hoistwright.calc import GRAVITY, Calc, Value, given, rule
from hoistwright.calc.units import Force, Length, Moment, Ratio
from hoistwright.catalog.rows import Fastener, HollowSection
from hoistwright.checks import beam, bolt, plate, sources, statics, weld
from hoistwright.checks.beam import NO_FORCE
from hoistwright.checks.statics import WHOLE, check_room, mm, number
from hoistwright.checks.steel import (
    STRUCTURAL,
    WELDED_MEMBER,
    Repeats,
    check_fatigue,
    check_yield,
    strengths,
)
from hoistwright.machines.shared.hoist_case import HoistCase, T
from hoistwright.machines.shared.winch import Winch
from hoistwright.model.joint import Seam

PRYING = given("anchor.prying_factor", 1.3)
HANDLING = given("tie.handling_factor", 2)
HANDLINGS = Repeats(WHOLE, given("tie.handlings", 1000))


@dataclass(frozen=True, kw_only=True)
class FrameLevers(Generic[T]):
    """In millimetres from the layout, and as Values for the checks."""

    axis_height: T
    gear_height: T  # of the axis above the gear seat
    pillow_height: T  # of the axis above the bearing's web
    web_spacing: T
    web_overhang: T  # from the gear motor's inner web to the drum's flange
    web_length: T
    gear_web_top: T
    bearing_web_top: T
    anchor_spacing: T
    sole_width: T  # beneath the bearing
    tie_length: T


@dataclass(frozen=True, kw_only=True)
class Frame:
    gear_screw: Fastener
    gear_seat_mm: float
    bearing_seat_mm: float
    web_mm: float
    sole_mm: float
    anchor: Fastener
    tie: HollowSection
    gear_seat_weld: Seam
    bearing_seat_weld: Seam
    web_weld: Seam
    tie_weld: Seam


@rule("F_t", source=sources.STATICS)
def anchor_pull(*, k: Ratio, R: Force, M: Moment, a: Length, M_a: Moment, b: Length) -> Force:
    """Pull on one of a web's two anchors, a apart, in a sole of width b that M_a tips sideways"""
    return k * (R / 2 + M / a + M_a / b)


def size_frame(
    calc: Calc, case: HoistCase, winch: Winch, at: FrameLevers[Value], mass: Value
) -> Frame:
    """All three webs are sized for the loads of the worst, and for the drum's thrust as well."""
    catalog, F, torque = case.catalog, case.peak, calc.value("drum.design_torque")
    share = calc.let("frame.service_share", statics.force_ratio, F_1=case.service, F_2=F)
    repeats = Repeats(share, case.cycles)

    def size_plate(id: str, pull: Value, screw: Fastener | None, *roles: str) -> float:
        def verify(calc: Calc, t: Value) -> None:
            if screw:
                check_room(calc, f"{id}.thread", needed_mm=1.2 * screw.d_mm, available_mm=t.shown)
            sigma = calc.let(f"{id}.stress", plate.anchor_plate_stress, F=pull, t=t)
            check_yield(calc, f"{id}.strength", sigma, strengths(catalog, STRUCTURAL, t.shown))
            check_fatigue(calc, id, sigma, repeats, WELDED_MEMBER)

        thicknesses = catalog.plate_thicknesses(10)
        return calc.about(*roles).select_size(f"{id}.thickness", thicknesses, "mm", verify).shown

    def tipping(id: str, force: Value, height: Value) -> Value:
        return calc.let(id, statics.combined_moment, k=number(1), M=torque, F=force, a=height)

    screw, pull = _size_gear_screws(calc, case, tipping("gear_seat.moment", F, at.gear_height))
    gear_seat = size_plate("gear_seat", pull, screw, "gear-seat")
    pillow_screw = catalog.fastener(winch.pillow.bolt)
    bearing_seat = size_plate("bearing_seat", F, pillow_screw, "bearing-seat")

    R = calc.let("web.force", statics.overhung_reaction, F=F, L=at.web_spacing, a=at.web_overhang)
    M, thrust = tipping("web.moment", R, at.axis_height), calc.value("end_plate.axial_force")
    M_a = calc.let("web.side_moment", statics.moment, F=thrust, a=at.axis_height)

    def verify_web(calc: Calc, t: Value) -> None:
        on_edge = beam.flat_profile(catalog, "web", at.bearing_web_top.shown, t.shown)
        free = mm("web.buckling_length", 2 * at.axis_height.shown)
        beam.check_member(calc, "web", on_edge, N=R, M=M, buckling_length=free, repeats=repeats)
        flat = beam.flat_profile(catalog, "web_across", t.shown, at.bearing_web_top.shown)
        beam.check_member(calc, "web_across", flat, N=F, M=M_a, repeats=repeats)

    webs = calc.about("gear-web", "bearing-web")
    t = webs.select_size("web.thickness", catalog.plate_thicknesses(8), "mm", verify_web)
    seats_mm = at.gear_height.shown + gear_seat
    M_g = tipping("gear_seat_weld.moment", R, mm("gear_seat_weld.lever", seats_mm))
    M_b = calc.let("bearing_seat_weld.moment", statics.moment, F=F, a=at.pillow_height)
    M_ba = calc.let("bearing_seat_weld.side_moment", statics.moment, F=thrust, a=at.pillow_height)
    web_weld, gear_seat_weld, bearing_seat_weld = (
        weld.size_frame_weld(
            webs, catalog, id, h=h, b=t, N=force, V=force, M_x=M_x, M_y=M_y, repeats=repeats
        )
        for id, h, force, M_x, M_y in (
            ("web_weld", at.web_length, R, M, M_a),
            ("gear_seat_weld", at.gear_web_top, R, M_g, beam.NO_MOMENT),
            ("bearing_seat_weld", at.bearing_web_top, F, M_b, M_ba),
        )
    )

    tension = calc.let(
        "anchor.tension",
        anchor_pull,
        k=PRYING,
        R=R,
        M=M,
        a=at.anchor_spacing,
        M_a=M_a,
        b=at.sole_width,
    )
    shear = calc.let("anchor.shear", statics.shared_force, F=R, n=number(2))

    def verify_anchor(calc: Calc, size: Fastener) -> None:
        bolt.check_anchor(calc, "anchor", size, case.grade, tension=tension, shear=shear)
        bolt.check_anchor_fatigue(calc, size, tension, repeats)

    rods = calc.about("anchor-rod")
    anchor = rods.select_named("anchor.thread", catalog.threads(12, 42), verify_anchor)
    sole = size_plate("sole", tension, None, "gear-sole", "bearing-sole")
    tie, tie_weld = _size_ties(calc.about("tie"), case, at, mass)
    return Frame(
        gear_screw=screw,
        gear_seat_mm=gear_seat,
        bearing_seat_mm=bearing_seat,
        web_mm=t.shown,
        sole_mm=sole,
        anchor=anchor,
        tie=tie,
        gear_seat_weld=gear_seat_weld,
        bearing_seat_weld=bearing_seat_weld,
        web_weld=web_weld,
        tie_weld=tie_weld,
    )


def _size_gear_screws(calc: Calc, case: HoistCase, M: Value) -> tuple[Fastener, Value]:
    """And the pull on the worst of them."""
    L, a = case.at.gear_width, case.at.shaft_overhang
    b = case.at.gear_arm
    tipped = calc.let("gear_screw.tipping", bolt.overhung_foot_tension, M=M, b=b, L=L, a=a)
    shear = calc.let("gear_screw.shear", bolt.overhung_foot_shear, F=case.peak, L=L, a=a)
    # An upright rope lifts a screw by as much as a level one shears it.
    tension = calc.let("gear_screw.tension", statics.summed_force, F_1=tipped, F_2=shear)
    sizes, seat = case.catalog.threads(8, 30), calc.about("gear-seat")
    screw = bolt.size_bolt(
        seat.also("/gear-screw-*"), "gear_screw", sizes, case.grade, tension=tension, shear=shear
    )
    return screw, tension


def _size_ties(
    calc: Calc, case: HoistCase, at: FrameLevers[Value], mass: Value
) -> tuple[HollowSection, Seam]:
    """They keep the pedestals in line until the winch is anchored, even if it is slung by them."""
    G = calc.let("machine.weight", statics.weight, m=mass, g=GRAVITY)
    each = calc.let("tie.weight", statics.shared_force, F=G, n=number(2))
    F = calc.let("tie.force", statics.scaled_force, k=HANDLING, F=each)
    span = mm("tie.span", at.tie_length.shown + at.web_spacing.shown)
    M = calc.let("tie.moment", beam.mid_span_moment, F=F, L=span, N=NO_FORCE, e=span)
    tie = calc.select_named(
        "tie.section",
        [s for s in case.catalog.square_sections if s.b_mm >= 40 and s.t_mm >= 3],
        lambda calc, s: beam.check_member(calc, "tie", beam.profile(case.catalog, s), M=M),
    )
    side = mm("tie.side", tie.b_mm)
    seam = weld.size_frame_weld(
        calc, case.catalog, "tie_weld", h=side, b=side, N=NO_FORCE, V=F, M_x=M, repeats=HANDLINGS
    )
    return tie, seam
