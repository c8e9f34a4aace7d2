"""The base frame: two webs beneath the gear motor, one beneath the bearing, their soles and ties.

The rope may pull in any direction across the drum, so for plates and welds it counts as horizontal
and vertical at once.
"""

from __future__ import annotations

from dataclasses import dataclass
from math import sqrt
from typing import Generic, NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given, rule
from hoistwright.calc.units import Force, Length, Moment, Ratio
from hoistwright.catalog.rows import Fastener, HollowSection
from hoistwright.checks import beam, bolt, plate, sources, weld
from hoistwright.checks.beam import NO_FORCE
from hoistwright.checks.parent_metal import edge, face, hollow_end
from hoistwright.checks.statics import WHOLE, check_room, mm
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
    """The layout gives these dimensions in millimetres, and the checks read them as Values."""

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


class _WeldedPlate(NamedTuple):
    thickness_mm: float
    weld: Seam


class _GearScrews(NamedTuple):
    thread: Fastener
    greatest_pull: Value


class _Tie(NamedTuple):
    section: HollowSection
    weld: Seam


@rule("F_t", source=sources.STATICS)
def anchor_pull(
    *, k: Ratio, R: Force, h: Length, T: Moment, a: Length, M_a: Moment, b: Length
) -> Force:
    """Pull on one of a web's two anchors, a apart, from R in its worst direction at the height h

    The torque T overturns the web too, and M_a overturns its sole, of width b, sideways.
    """
    return k * (R * sqrt(1 / 4 + (h / a) ** 2) + T / a + M_a / b)


def size_frame(
    calc: Calc, case: HoistCase, winch: Winch, layout: FrameLevers[Value], mass: Value
) -> Frame:
    """All three webs are sized for the loads of the worst, and for the drum's thrust as well."""
    catalog, F, torque = case.catalog, case.peak, calc.value("drum.design_torque")
    share = calc.let(
        "frame.service_share",
        case.service / F,
        "r",
        "Share of the frame's design load that each lift applies",
    )
    fatigue_load = FatigueLoad(share, case.cycles)

    def size_plate(
        id: str, pull: Value, screw: Fastener | None, seam: str, *roles: str
    ) -> _WeldedPlate:
        """Size a seat on a web, which has a `screw`, or a sole beneath one, which has none."""

        def verify(calc: Calc, t: Value) -> None:
            if screw:
                check_room(calc, f"{id}.thread", needed_mm=1.2 * screw.d_mm, available_mm=t.shown)
            else:
                grout = mm("anchor.grout", GROUT_MM)
                bolt.check_no_prying(calc, id, anchor, t=t, lever=layout.anchor_reach, grout=grout)
            sigma = calc.let(f"{id}.stress", plate.anchor_plate_stress, F=pull, t=t)
            check_yield(calc, f"{id}.strength", sigma, strengths(catalog, STRUCTURAL, t.shown))
            check_fatigue(calc, id, sigma, fatigue_load, WELDED_MEMBER)
            weld.look_ahead(calc, lambda calc: size_weld(calc, seam, web, t.shown))

        thicknesses = catalog.plate_thicknesses(10)
        t = calc.about(*roles).select_size(f"{id}.thickness", thicknesses, "mm", verify).shown
        return _WeldedPlate(t, size_weld(webs, seam, web, t))

    L, a = layout.web_spacing.called("L"), layout.web_overhang.called("a")
    h, h_b, h_g = layout.axis_height, layout.pillow_height, layout.gear_web_depth
    F_a = calc.value("end_plate.axial_force")
    R = calc.let("web.force", F * (L + a) / L, "R", "Design force on the gear motor's inner web")
    M = calc.let("web.moment", torque + R * h, "M", "Overturning moment at the web's foot")
    M_a = calc.let(
        "web.side_moment", F_a * h, "M_a", "Moment of the drum's thrust at the web's foot"
    )
    M_b = calc.let(
        "bearing_seat_weld.moment", F * h_b, "M_b", "Overturning moment beneath the bearing seat"
    )
    M_ba = calc.let(
        "bearing_seat_weld.side_moment",
        F_a * h_b,
        "M_ba",
        "Moment of the drum's thrust beneath the bearing seat",
    )
    M_g = calc.let(
        "gear_seat_weld.moment", torque + R * h_g, "M_g", "Overturning moment beneath the gear seat"
    )
    free = calc.let(
        "web.buckling_length", 2 * h, "L_cr", "Buckling length of the web, as a cantilever"
    )
    on_weld = {
        "web_weld": (layout.web_length, R, M, M_a),
        "gear_seat_weld": (layout.gear_web_top, R, M_g, beam.NO_MOMENT),
        "bearing_seat_weld": (layout.bearing_web_top, F, M_b, M_ba),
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
            repeats=fatigue_load,
            walls=walls,
        )

    def verify_web(calc: Calc, t: Value) -> None:
        on_edge = beam.flat_profile(catalog, "web", layout.bearing_web_top.shown, t.shown)
        beam.check_member(
            calc, "web", on_edge, N=R, M=M, buckling_length=free, repeats=fatigue_load
        )
        flat = beam.flat_profile(catalog, "web_across", t.shown, layout.bearing_web_top.shown)
        beam.check_member(calc, "web_across", flat, N=F, M=M_a, repeats=fatigue_load)
        weld.look_ahead(calc, lambda calc: [size_weld(calc, id, t, 2 * t.shown) for id in on_weld])

    webs = calc.about("gear-web", "bearing-web")
    web = webs.select_size("web.thickness", catalog.plate_thicknesses(8), "mm", verify_web)
    screw, pull = _size_gear_screws(calc, case, layout.gear_height, fatigue_load)
    gear_seat, gear_seat_weld = size_plate("gear_seat", pull, screw, "gear_seat_weld", "gear-seat")
    bearing_seat, bearing_seat_weld = size_plate(
        "bearing_seat", F, catalog.fastener(winch.pillow.bolt), "bearing_seat_weld", "bearing-seat"
    )

    def pull_on_anchor(id: str, k: Value, T: Value) -> Value:
        h, a, b = layout.axis_height, layout.anchor_spacing, layout.sole_width
        return calc.let(id, anchor_pull, k=k, R=R, h=h, T=T, a=a, M_a=M_a, b=b)

    # The peak of a motor or brake is rare, and the soles are too stiff to pry in service.
    tension = pull_on_anchor("anchor.tension", PRYING, torque)
    from_rope = pull_on_anchor("anchor.rope_tension", WHOLE, calc.value("drum.peak_torque"))
    shear = calc.let("anchor.shear", R / 2, "F_v", "Design shear on each of the web's two anchors")

    def verify_anchor(calc: Calc, size: Fastener) -> None:
        bolt.check_anchor(calc, "anchor", size, case.grade, tension=tension, shear=shear)
        bolt.check_anchor_fatigue(calc, size, from_rope, fatigue_load)

    rods = calc.about("anchor-rod")
    anchor = rods.select_named("anchor.thread", catalog.threads(12, 42), verify_anchor)
    sole, web_weld = size_plate("sole", tension, None, "web_weld", "gear-sole", "bearing-sole")
    tie, tie_weld = _size_ties(calc.about("tie"), case, layout, mass, web.shown)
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
    calc: Calc, case: HoistCase, h: Value, fatigue_load: FatigueLoad
) -> _GearScrews:
    """Select the gear motor's foot screws. The axis lies `h` above the seat."""
    F, b, L, a = case.peak, case.at.gear_arm, case.at.gear_width, case.at.shaft_overhang
    tension, from_rope = (
        calc.let(f"gear_screw.{id}", gear_screw_pull, F=F, h=h, T=calc.value(T), b=b, L=L, a=a)
        for id, T in (("tension", "drum.design_torque"), ("rope_tension", "drum.peak_torque"))
    )
    shear = calc.let("gear_screw.shear", bolt.overhung_foot_shear, F=F, L=L, a=a)

    def verify(calc: Calc, size: Fastener) -> None:
        bolt.check_bolt(calc, "gear_screw", size, case.grade, tension=tension, shear=shear)
        bolt.check_screw_fatigue(calc, "gear_screw", size, case.grade, from_rope, fatigue_load)

    screws = calc.about("gear-seat", "/gear-screw-*")
    thread = screws.select_named("gear_screw.thread", case.catalog.threads(8, 36), verify)
    return _GearScrews(thread, tension)


def _size_ties(
    calc: Calc, case: HoistCase, layout: FrameLevers[Value], mass: Value, web_mm: float
) -> _Tie:
    """Ties keep the pedestals in line until the winch is anchored, even if it is slung by them."""
    G = calc.let("machine.weight", mass * GRAVITY, "G", "Weight of the winch")
    each = calc.let("tie.weight", G / 2, "G_t", "Weight on each of the two ties")
    F = calc.let(
        "tie.force", HANDLING * each, "F", "Design force on each tie as the winch is slung"
    )
    l, s = layout.tie_length, layout.web_spacing.called("s")
    span = calc.let("tie.span", l + s, "L", "Span of the ties, to the outer web")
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
    return _Tie(tie, size_weld(calc, tie))
