"""The base frame: two webs beneath the gear motor, one beneath the bearing, their soles and ties.

The rope may pull in any direction across the drum, so for plates and welds it counts as horizontal
and vertical at once.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from math import sqrt
from typing import Generic, NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given, rule
from hoistwright.calc.units import Force, Length, Moment, Ratio
from hoistwright.catalog import Catalog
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
from hoistwright.machines.winch.hoist import SizedHoist
from hoistwright.model.joint import Seam

WEBS = ("gear-web", "bearing-web")
PRYING = given("anchor.prying_factor", 1.3)
HANDLING = given("tie.handling_factor", 2)
HANDLINGS = FatigueLoad(WHOLE, given("tie.handlings", 1000))


@dataclass(frozen=True, kw_only=True)
class FrameDimensions(Generic[T]):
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


class _Screws(NamedTuple):
    thread: Fastener
    greatest_pull: Value


class _WebEdge(NamedTuple):
    """A web's welded edge takes `force` along and across it, and a moment in each plane."""

    weld: str
    length: Value
    force: Value
    moment: Value
    side_moment: Value


class _WebEdges(NamedTuple):
    foot: _WebEdge
    gear_seat: _WebEdge
    bearing_seat: _WebEdge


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


def size_frame(calc: Calc, hoist: SizedHoist, layout: FrameDimensions[Value], mass: Value) -> Frame:
    """All three webs are sized for the loads of the worst, and for the drum's thrust as well."""
    case, catalog, F = hoist.borne, hoist.borne.catalog, hoist.borne.peak
    title = "Share of the frame's design load that each lift applies"
    r = calc.let("frame.service_share", case.service / F, "r", title)
    steelwork = _Steelwork(catalog, FatigueLoad(r, case.cycles))
    edges = _web_loads(calc, hoist, layout)
    web = steelwork.size_web(calc.about(*WEBS), layout, edges)

    screws = _size_gear_screws(calc, hoist, layout.gear_height, steelwork.fatigue_load)
    gear_seat = steelwork.size_seat(calc, "gear_seat", screws, web, edges.gear_seat)
    pillow_screws = _Screws(catalog.fastener(hoist.winch.pillow.bolt), F)
    bearing_seat = steelwork.size_seat(calc, "bearing_seat", pillow_screws, web, edges.bearing_seat)
    anchors = _size_anchors(calc, hoist, layout, edges.foot, steelwork.fatigue_load)
    sole = steelwork.size_sole(calc, anchors, layout.anchor_reach, web, edges.foot)
    tie = _size_ties(calc.about("tie"), case, layout, mass, web.shown)
    return Frame(
        gear_screw=screws.thread,
        gear_seat_mm=gear_seat.thickness_mm,
        bearing_seat_mm=bearing_seat.thickness_mm,
        web_mm=web.shown,
        sole_mm=sole.thickness_mm,
        anchor=anchors.thread,
        tie=tie.section,
        gear_seat_weld=gear_seat.weld,
        bearing_seat_weld=bearing_seat.weld,
        web_weld=sole.weld,
        tie_weld=tie.weld,
    )


def _web_loads(calc: Calc, hoist: SizedHoist, layout: FrameDimensions[Value]) -> _WebEdges:
    F, T, F_a = hoist.borne.peak, hoist.drum_loads.torque, hoist.axial_force
    L, a = layout.web_spacing.called("L"), layout.web_overhang.called("a")
    h, h_b, h_g = layout.axis_height, layout.pillow_height, layout.gear_web_depth
    R = calc.let("web.force", F * (L + a) / L, "R", "Design force on the gear motor's inner web")
    M = calc.let("web.moment", T + R * h, "M", "Overturning moment at the web's foot")
    M_a = calc.let("web.side_moment", F_a * h, "M_a", "Moment of the thrust at the web's foot")
    bearing, gear = "bearing_seat_weld", "gear_seat_weld"
    M_b = calc.let(f"{bearing}.moment", F * h_b, "M_b", "Overturning moment of the bearing seat")
    M_ba = calc.let(
        f"{bearing}.side_moment", F_a * h_b, "M_ba", "Moment of the thrust at the bearing seat"
    )
    M_g = calc.let(f"{gear}.moment", T + R * h_g, "M_g", "Overturning moment of the gear seat")
    return _WebEdges(
        foot=_WebEdge("web_weld", layout.web_length, R, M, M_a),
        gear_seat=_WebEdge(gear, layout.gear_web_top, R, M_g, beam.NO_MOMENT),
        bearing_seat=_WebEdge(bearing, layout.bearing_web_top, F, M_b, M_ba),
    )


@dataclass(frozen=True)
class _Steelwork:
    """The frame's plates and welds all tire under the same share of their design loads."""

    catalog: Catalog
    fatigue_load: FatigueLoad

    def size_web(self, calc: Calc, layout: FrameDimensions[Value], edges: _WebEdges) -> Value:
        """The narrowest section, beneath the bearing seat, is given the moments at the foot."""
        foot, F, b_mm = edges.foot, edges.bearing_seat.force, layout.bearing_web_top.shown
        title = "Buckling length of the web, as a cantilever"
        free = calc.let("web.buckling_length", 2 * layout.axis_height, "L_cr", title)
        check_member = partial(beam.check_member, fatigue_load=self.fatigue_load)

        def verify(calc: Calc, t: Value) -> None:
            on_edge = beam.flat_profile(self.catalog, "web", b_mm, t.shown)
            check_member(calc, "web", on_edge, N=foot.force, M=foot.moment, buckling_length=free)
            flat = beam.flat_profile(self.catalog, "web_across", t.shown, b_mm)
            check_member(calc, "web_across", flat, N=F, M=foot.side_moment)
            weld.look_ahead(calc, lambda c: [self._size_weld(c, e, t, 2 * t.shown) for e in edges])

        return calc.select_size("web.thickness", self.catalog.plate_thicknesses(8), "mm", verify)

    def size_seat(
        self, calc: Calc, id: str, screws: _Screws, web: Value, top: _WebEdge
    ) -> _WeldedPlate:
        def check_thread(calc: Calc, t: Value) -> None:
            needed_mm = 1.2 * screws.thread.d_mm
            check_room(calc, f"{id}.thread", needed_mm=needed_mm, available_mm=t.shown)

        seat = calc.about(id.replace("_", "-"))
        return self._size_plate(seat, id, screws.greatest_pull, web, top, check_thread)

    def size_sole(
        self, calc: Calc, anchors: _Screws, reach: Value, web: Value, foot: _WebEdge
    ) -> _WeldedPlate:
        def check_prying(calc: Calc, t: Value) -> None:
            grout = mm("anchor.grout", GROUT_MM)
            bolt.check_no_prying(calc, "sole", anchors.thread, t=t, lever=reach, grout=grout)

        soles = calc.about("gear-sole", "bearing-sole")
        return self._size_plate(soles, "sole", anchors.greatest_pull, web, foot, check_prying)

    def _size_plate(
        self,
        calc: Calc,
        id: str,
        pull: Value,
        web: Value,
        web_edge: _WebEdge,
        check_fixing: Callable[[Calc, Value], None],
    ) -> _WeldedPlate:
        def verify(calc: Calc, t: Value) -> None:
            check_fixing(calc, t)
            sigma = calc.let(f"{id}.stress", plate.anchor_plate_stress, F=pull, t=t)
            check_yield(calc, f"{id}.strength", sigma, strengths(self.catalog, STRUCTURAL, t.shown))
            check_fatigue(calc, id, sigma, self.fatigue_load, WELDED_MEMBER)
            weld.look_ahead(calc, lambda calc: self._size_weld(calc, web_edge, web, t.shown))

        t = calc.select_size(f"{id}.thickness", self.catalog.plate_thicknesses(10), "mm", verify)
        return _WeldedPlate(t.shown, self._size_weld(calc.about(*WEBS), web_edge, web, t.shown))

    def _size_weld(self, calc: Calc, web_edge: _WebEdge, t: Value, plate_mm: float) -> Seam:
        return weld.size_frame_weld(
            calc,
            self.catalog,
            web_edge.weld,
            h=web_edge.length,
            b=t,
            N=web_edge.force,
            V=web_edge.force,
            M_x=web_edge.moment,
            M_y=web_edge.side_moment,
            fatigue_load=self.fatigue_load,
            walls=(edge(t.shown, fillets=2), face(plate_mm)),
        )


def _size_anchors(
    calc: Calc,
    hoist: SizedHoist,
    layout: FrameDimensions[Value],
    foot: _WebEdge,
    fatigue_load: FatigueLoad,
) -> _Screws:
    case, R = hoist.borne, foot.force

    def pull(id: str, k: Value, T: Value) -> Value:
        h, a, b = layout.axis_height, layout.anchor_spacing, layout.sole_width
        return calc.let(id, anchor_pull, k=k, R=R, h=h, T=T, a=a, M_a=foot.side_moment, b=b)

    # The peak of a motor or brake is rare, and the soles are too stiff to pry in service.
    tension = pull("anchor.tension", PRYING, hoist.drum_loads.torque)
    from_rope = pull("anchor.rope_tension", WHOLE, hoist.drum_loads.rope_torque)
    shear = calc.let("anchor.shear", R / 2, "F_v", "Design shear on each of the web's two anchors")

    def verify(calc: Calc, size: Fastener) -> None:
        bolt.check_anchor(calc, "anchor", size, case.grade, tension=tension, shear=shear)
        bolt.check_anchor_fatigue(calc, size, from_rope, fatigue_load)

    rods, threads = calc.about("anchor-rod"), case.catalog.threads(12, 42)
    return _Screws(rods.select_named("anchor.thread", threads, verify), tension)


@rule("F_t", source=sources.STATICS)
def gear_screw_pull(*, F: Force, h: Length, T: Moment, b: Length, L: Length, a: Length) -> Force:
    """Pull on one of four screws b by L apart, from a rope a beyond them, in its worst direction"""
    return (F * sqrt(1 / 4 + (h / b) ** 2) + T / b) * (L + a) / L


def _size_gear_screws(
    calc: Calc, hoist: SizedHoist, h: Value, fatigue_load: FatigueLoad
) -> _Screws:
    """Select the gear motor's foot screws. The axis lies `h` above the seat."""
    case, drum_loads = hoist.borne, hoist.drum_loads
    F, b, L, a = case.peak, case.layout.gear_arm, case.layout.gear_width, case.layout.shaft_overhang
    tension, from_rope = (
        calc.let(f"gear_screw.{id}", gear_screw_pull, F=F, h=h, T=T, b=b, L=L, a=a)
        for id, T in (("tension", drum_loads.torque), ("rope_tension", drum_loads.rope_torque))
    )
    shear = calc.let("gear_screw.shear", bolt.overhung_foot_shear, F=F, L=L, a=a)

    def verify(calc: Calc, size: Fastener) -> None:
        bolt.check_bolt(calc, "gear_screw", size, case.grade, tension=tension, shear=shear)
        bolt.check_screw_fatigue(calc, "gear_screw", size, case.grade, from_rope, fatigue_load)

    screws = calc.about("gear-seat", "/gear-screw-*")
    thread = screws.select_named("gear_screw.thread", case.catalog.threads(8, 36), verify)
    return _Screws(thread, tension)


def _size_ties(
    calc: Calc, case: HoistCase, layout: FrameDimensions[Value], mass: Value, web_mm: float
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
            fatigue_load=HANDLINGS,
            walls=walls,
        )

    def verify(calc: Calc, tie: HollowSection) -> None:
        beam.check_member(calc, "tie", beam.profile(case.catalog, tie), M=M)
        weld.look_ahead(calc, lambda calc: size_weld(calc, tie))

    rows = [s for s in case.catalog.square_sections if s.b_mm >= 40 and s.t_mm >= 3]
    tie = calc.select_named("tie.section", rows, verify)
    return _Tie(tie, size_weld(calc, tie))
