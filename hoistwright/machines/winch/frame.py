"""The base frame: two webs beneath the gear motor, one beneath the bearing, their soles and ties.

The rope may pull in any direction across the drum, so for plates and welds it counts as horizontal
and vertical at once.
"""

from __future__ import annotations

from dataclasses import dataclass
from math import sqrt
from typing import Generic

from hoistwright.calc import GRAVITY, Calc, Value, given, rule
from hoistwright.calc.units import Force, Length, Moment, Ratio
from hoistwright.catalog.rows import Fastener, HollowSection
from hoistwright.checks import beam, bolt, plate, sources, statics, weld
from hoistwright.checks.beam import NO_FORCE
from hoistwright.checks.parent_metal import edge, face, hollow_end
from hoistwright.checks.statics import WHOLE, check_room, mm, number
from hoistwright.checks.steel import (
    STRUCTURAL,
    WELDED_MEMBER,
    FatigueLoad,
    check_fatigue,
    check_yield,
    strengths,
)
from hoistwright.machines.shared.bought_items import GROUT_MM
from hoistwright.machines.shared.hoist_case import HoistCase, T
from hoistwright.machines.shared.winch import Winch
from hoistwright.model.joint import Seam

PRYING = given("anchor.prying_factor", 1.3)
HANDLING = given("tie.handling_factor", 2)
HANDLINGS = FatigueLoad(WHOLE, given("tie.handlings", 1000))


@dataclass(frozen=True, kw_only=True)
class FrameLevers(Generic[T]):
    """In millimetres from the layout, and as Values for the checks."""

    axis_height: T
    gear_height: T  # of the axis above the gear seat
    gear_web_depth: T  # of the axis above that seat's webs
    pillow_height: T  # of the axis above the bearing's web
    web_spacing: T
    web_overhang: T  # from the gear motor's inner web to the drum's flange
    web_length: T
    gear_web_top: T
    bearing_web_top: T
    anchor_spacing: T
    anchor_reach: T  # from its web's end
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
def anchor_pull(
    *, k: Ratio, R: Force, h: Length, T: Moment, a: Length, M_a: Moment, b: Length
) -> Force:
    """Pull on one of a web's two anchors, a apart, from R in its worst direction at the height h

    The torque T tips the web too, and M_a tips its sole, of width b, sideways.
    """
    return k * (R * sqrt(1 / 4 + (h / a) ** 2) + T / a + M_a / b)


def size_frame(
    calc: Calc, case: HoistCase, winch: Winch, at: FrameLevers[Value], mass: Value
) -> Frame:
    """All three webs are sized for the loads of the worst, and for the drum's thrust as well."""
    catalog, F, torque = case.catalog, case.peak, calc.value("drum.design_torque")
    share = calc.let("frame.service_share", statics.force_ratio, F_1=case.service, F_2=F)
    repeats = FatigueLoad(share, case.cycles)

    def size_plate(
        id: str, pull: Value, screw: Fastener | None, seam: str, *roles: str
    ) -> tuple[float, Seam]:
        """A seat on a web, with its `screw`; or with none, a sole beneath one."""

        def verify(calc: Calc, t: Value) -> None:
            if screw:
                check_room(calc, f"{id}.thread", needed_mm=1.2 * screw.d_mm, available_mm=t.shown)
            else:
                grout = mm("anchor.grout", GROUT_MM)
                bolt.check_no_prying(calc, id, anchor, t=t, lever=at.anchor_reach, grout=grout)
            sigma = calc.let(f"{id}.stress", plate.anchor_plate_stress, F=pull, t=t)
            check_yield(calc, f"{id}.strength", sigma, strengths(catalog, STRUCTURAL, t.shown))
            check_fatigue(calc, id, sigma, repeats, WELDED_MEMBER)
            weld.look_ahead(calc, lambda calc: size_weld(calc, seam, web, t.shown))

        thicknesses = catalog.plate_thicknesses(10)
        t = calc.about(*roles).select_size(f"{id}.thickness", thicknesses, "mm", verify).shown
        return t, size_weld(webs, seam, web, t)

    def tipping(id: str, force: Value, height: Value) -> Value:
        return calc.let(id, statics.combined_moment, k=number(1), M=torque, F=force, a=height)

    R = calc.let("web.force", statics.overhung_reaction, F=F, L=at.web_spacing, a=at.web_overhang)
    M, thrust = tipping("web.moment", R, at.axis_height), calc.value("end_plate.axial_force")
    M_a = calc.let("web.side_moment", statics.moment, F=thrust, a=at.axis_height)

    M_b = calc.let("bearing_seat_weld.moment", statics.moment, F=F, a=at.pillow_height)
    M_ba = calc.let("bearing_seat_weld.side_moment", statics.moment, F=thrust, a=at.pillow_height)
    M_g = tipping("gear_seat_weld.moment", R, at.gear_web_depth)
    on_weld = {
        "web_weld": (at.web_length, R, M, M_a),
        "gear_seat_weld": (at.gear_web_top, R, M_g, beam.NO_MOMENT),
        "bearing_seat_weld": (at.bearing_web_top, F, M_b, M_ba),
    }

    def size_weld(calc: Calc, id: str, t: Value, plate_mm: float) -> Seam:
        h, force, M_x, M_y = on_weld[id]
        walls = (edge(t.shown, fillets=2), face(plate_mm))
        return weld.size_frame_weld(
            calc,
            catalog,
            id,
            h=h,
            b=t,
            N=force,
            V=force,
            M_x=M_x,
            M_y=M_y,
            repeats=repeats,
            walls=walls,
        )

    def verify_web(calc: Calc, t: Value) -> None:
        on_edge = beam.flat_profile(catalog, "web", at.bearing_web_top.shown, t.shown)
        free = mm("web.buckling_length", 2 * at.axis_height.shown)
        beam.check_member(calc, "web", on_edge, N=R, M=M, buckling_length=free, repeats=repeats)
        flat = beam.flat_profile(catalog, "web_across", t.shown, at.bearing_web_top.shown)
        beam.check_member(calc, "web_across", flat, N=F, M=M_a, repeats=repeats)
        weld.look_ahead(calc, lambda calc: [size_weld(calc, id, t, 2 * t.shown) for id in on_weld])

    webs = calc.about("gear-web", "bearing-web")
    web = webs.select_size("web.thickness", catalog.plate_thicknesses(8), "mm", verify_web)
    screw, pull = _size_gear_screws(calc, case, at.gear_height, repeats)
    gear_seat, gear_seat_weld = size_plate("gear_seat", pull, screw, "gear_seat_weld", "gear-seat")
    bearing_seat, bearing_seat_weld = size_plate(
        "bearing_seat", F, catalog.fastener(winch.pillow.bolt), "bearing_seat_weld", "bearing-seat"
    )

    def pull_on_anchor(id: str, k: Value, T: Value) -> Value:
        h, a, b = at.axis_height, at.anchor_spacing, at.sole_width
        return calc.let(id, anchor_pull, k=k, R=R, h=h, T=T, a=a, M_a=M_a, b=b)

    # The peak of a motor or brake is rare, and the soles are too stiff to pry in service.
    tension = pull_on_anchor("anchor.tension", PRYING, torque)
    from_rope = pull_on_anchor("anchor.rope_tension", WHOLE, calc.value("drum.peak_torque"))
    shear = calc.let("anchor.shear", statics.shared_force, F=R, n=number(2))

    def verify_anchor(calc: Calc, size: Fastener) -> None:
        bolt.check_anchor(calc, "anchor", size, case.grade, tension=tension, shear=shear)
        bolt.check_anchor_fatigue(calc, size, from_rope, repeats)

    rods = calc.about("anchor-rod")
    anchor = rods.select_named("anchor.thread", catalog.threads(12, 42), verify_anchor)
    sole, web_weld = size_plate("sole", tension, None, "web_weld", "gear-sole", "bearing-sole")
    tie, tie_weld = _size_ties(calc.about("tie"), case, at, mass, web.shown)
    return Frame(
        gear_screw=screw,
        gear_seat_mm=gear_seat,
        bearing_seat_mm=bearing_seat,
        web_mm=web.shown,
        sole_mm=sole,
        anchor=anchor,
        tie=tie,
        gear_seat_weld=gear_seat_weld,
        bearing_seat_weld=bearing_seat_weld,
        web_weld=web_weld,
        tie_weld=tie_weld,
    )


@rule("F_t", source=sources.STATICS)
def gear_screw_pull(*, F: Force, h: Length, T: Moment, b: Length, L: Length, a: Length) -> Force:
    """Pull on one of four screws b by L apart, from a rope a beyond them, in its worst direction"""
    return (F * sqrt(1 / 4 + (h / b) ** 2) + T / b) * (L + a) / L


def _size_gear_screws(
    calc: Calc, case: HoistCase, h: Value, repeats: FatigueLoad
) -> tuple[Fastener, Value]:
    """Returns their thread, and the pull on the worst of them. The axis is `h` above the seat."""
    F, b, L, a = case.peak, case.at.gear_arm, case.at.gear_width, case.at.shaft_overhang
    tension, from_rope = (
        calc.let(f"gear_screw.{id}", gear_screw_pull, F=F, h=h, T=calc.value(T), b=b, L=L, a=a)
        for id, T in (("tension", "drum.design_torque"), ("rope_tension", "drum.peak_torque"))
    )
    shear = calc.let("gear_screw.shear", bolt.overhung_foot_shear, F=F, L=L, a=a)

    def verify(calc: Calc, size: Fastener) -> None:
        bolt.check_bolt(calc, "gear_screw", size, case.grade, tension=tension, shear=shear)
        bolt.check_screw_fatigue(calc, "gear_screw", size, case.grade, from_rope, repeats)

    screws = calc.about("gear-seat", "/gear-screw-*")
    return screws.select_named("gear_screw.thread", case.catalog.threads(8, 36), verify), tension


def _size_ties(
    calc: Calc, case: HoistCase, at: FrameLevers[Value], mass: Value, web_mm: float
) -> tuple[HollowSection, Seam]:
    """They keep the pedestals in line until the winch is anchored, even if it is slung by them."""
    G = calc.let("machine.weight", statics.weight, m=mass, g=GRAVITY)
    each = calc.let("tie.weight", statics.shared_force, F=G, n=number(2))
    F = calc.let("tie.force", statics.scaled_force, k=HANDLING, F=each)
    span = mm("tie.span", at.tie_length.shown + at.web_spacing.shown)
    M = calc.let("tie.moment", beam.mid_span_moment, F=F, L=span, N=NO_FORCE, e=span)

    def size_weld(calc: Calc, tie: HollowSection) -> Seam:
        side, walls = mm("tie.side", tie.b_mm), (hollow_end(tie.t_mm), face(web_mm))
        return weld.size_frame_weld(
            calc,
            case.catalog,
            "tie_weld",
            h=side,
            b=side,
            N=NO_FORCE,
            V=F,
            M_x=M,
            repeats=HANDLINGS,
            walls=walls,
        )

    def verify(calc: Calc, tie: HollowSection) -> None:
        beam.check_member(calc, "tie", beam.profile(case.catalog, tie), M=M)
        weld.look_ahead(calc, lambda calc: size_weld(calc, tie))

    rows = [s for s in case.catalog.square_sections if s.b_mm >= 40 and s.t_mm >= 3]
    tie = calc.select_named("tie.section", rows, verify)
    return tie, size_weld(calc, tie)
