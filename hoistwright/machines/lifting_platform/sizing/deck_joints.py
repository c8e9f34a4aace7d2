"""The joints from the stringers down to the legs, which each member's wall must suit."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Area, Force, Length, Modulus, Moment, Ratio, SecondMoment
from hoistwright.catalog.rows import HollowSection
from hoistwright.checks import axle, beam, sources, weld
from hoistwright.checks.parent_metal import edge, face, hollow_end
from hoistwright.checks.statics import mm, number
from hoistwright.checks.steel import WELDED_MEMBER, FatigueLoad, check_fatigue, check_yield
from hoistwright.machines.lifting_platform.parts import Cap
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.lifting_platform.sizing.deck_loads import DeckLoads
from hoistwright.machines.lifting_platform.sizing.side_changes import changing_sides
from hoistwright.model.joint import Seam

STOUTEST_CAP = 0.3  # of the leg's width; beyond that, it is lighter to thicken the girder's wall

# A frame analysis finds up to this much more, as the deck twists.
CONTINUITY = given("crossing.continuity", 1.15)
# The lever of a wheel's force over a leg's width, as a frame analysis finds it.
RACKING = given("leg.racking_share", 0.03)


class Members(NamedTuple):
    stringer: HollowSection
    girder: HollowSection
    leg: HollowSection


class LegHead(NamedTuple):
    """The members that meet over a leg, and the design moments in its head."""

    members: Members
    moment: Value
    from_stringer: Value


class _Crossing(NamedTuple):
    """The design forces on a girder's web: of the near girder, and of the far one."""

    pressed: Value
    pulled: Value


@rule("M", source=sources.OWN)
def shared_moment(*, M: Moment, I: SecondMoment, h: Length, I_b: SecondMoment, L: Length) -> Moment:
    """Share of a deck beam's moment that a leg takes, as the beam turns over it"""
    return M * (2 * I / h) / (2 * I / h + 3 * I_b / L)


@rule("M", source=sources.OWN)
def leg_moment(*, M_0: Moment, M_x: Moment, M_y: Moment) -> Moment:
    """Moment in a leg: from the push at its foot, or from push and deck at its head

    A stiff deck would put half the push's moment at the head, if the legs shared it evenly. Two
    thirds, and the tenth more, cover what a frame analysis finds.
    """
    return max(M_0, 1.1 * (2 * M_0 / 3 + M_x + M_y))


@rule("l_b", source=sources.OWN)
def crossing_length(*, t: Length, t_o: Length) -> Length:
    """Length of a web t thick that bears, where the web t_o of another hollow section crosses it"""
    return 2 * t_o + 5 * t


@rule("M_c", source=sources.OWN)
def crossing_moment(*, M_y: Moment, M_0: Moment) -> Moment:
    """Moment that a stringer passes to a leg: its own share, and half of that from the push"""
    return M_y + M_0 / 3


@rule("r_h", source=sources.STATICS)
def head_share(*, r: Ratio, F: Force, N: Force, A: Area, M: Moment, W: Modulus) -> Ratio:
    """Share of the design stress that each lift applies, if only F of the force N repeats"""
    return r * (F / A + M / W) / (N / A + M / W)


def leg_head(calc: Calc, case: Case, loads: DeckLoads, members: Members) -> LegHead:
    """The deck bends a leg's head as it sags, and holds it as the mast racks."""
    layout = case.layout
    stringer, girder, I = (beam.profile(case.catalog, section).I for section in members)
    M_x, M_y = (
        calc.let(f"leg.{name}_moment", shared_moment, M=M, I=I, h=layout.leg_clear, I_b=I_b, L=L)
        for name, M, I_b, L in (
            ("girder", loads.girder.M_d, girder, layout.mast_width),
            ("stringer", loads.stringer.M_d, stringer, layout.mast_length),
        )
    )
    M = calc.let("leg.bending_moment", leg_moment, M_0=loads.leg.M_0, M_x=M_x, M_y=M_y)
    F, b = loads.leg.wheel, mm("leg.width", members.leg.b_mm)
    M_h = calc.let(
        "leg.head_moment",
        M + F * (RACKING * b),
        "M_h",
        "Design moment at a leg's head, with the mast's racking",
        source=sources.OWN,
    )
    return LegHead(members, M_h, M_y)


def _crossing_forces(calc: Calc, case: Case, loads: DeckLoads, head: LegHead) -> _Crossing:
    """A stringer presses on the near girder, and lifts off the far one."""
    girder = head.members.girder
    uplift = calc.let(
        "stringer.uplift",
        loads.stringer.M_d / case.layout.mast_length,
        "R_B",
        "Design uplift of a stringer at the far girder",
    )
    R = calc.let(
        "stringer.reaction",
        loads.stringer.V_d + uplift,
        "R_A",
        "Design reaction of a stringer at the near girder",
    )
    M_y, M_0 = head.from_stringer, loads.leg.M_0
    M = calc.let("crossing.moment", crossing_moment, M_y=M_y, M_0=M_0)
    b = mm("girder.web_spacing", girder.b_mm - girder.t_mm).called("b")
    by_statics = calc.let(
        "crossing.wall_force",
        R / 2 + M / b,
        "F_w",
        "Force of a stringer on the worse web of the near girder",
    )
    pressed = calc.let(
        "crossing.force",
        CONTINUITY * by_statics,
        "F_c",
        "Force on the near girder's web, with the deck's twist",
    )
    by_statics = calc.let(
        "crossing.wall_pull",
        uplift / 2 + M / b,
        "F_w",
        "Pull of a stringer on the worse web of the far girder",
    )
    pulled = calc.let(
        "crossing.pull",
        CONTINUITY * by_statics,
        "F_t",
        "Pull on the far girder's web, with the deck's twist",
    )
    return _Crossing(pressed, pulled)


def size_crossing(calc: Calc, case: Case, loads: DeckLoads, head: LegHead) -> Seam:
    """A stringer bears on a girder only at the four points where their webs cross."""
    stringer, girder, _ = head.members
    pressed, pulled = _crossing_forces(calc, case, loads, head)
    back = calc.let(
        "crossing.far_share",
        pulled / pressed,
        "β",
        "Pull at a crossing over the force that presses it",
    )
    fatigue = changing_sides(calc, case, "crossing", loads.fatigue, back)

    thin, thick = sorted((stringer, girder), key=lambda section: section.t_mm)
    t, t_o = mm("crossing.thinner_web", thin.t_mm), mm("crossing.thicker_web", thick.t_mm)
    length = calc.let("crossing.length", crossing_length, t=t, t_o=t_o)
    sigma = calc.let("crossing.stress", axle.seat_pressure, F=pressed, n=number(2), d=length, t=t)
    check_yield(calc, "crossing.strength", sigma, beam.profile(case.catalog, thin).steel)
    check_fatigue(calc, "crossing", sigma, fatigue, WELDED_MEMBER)
    return weld.size_seams(
        calc,
        case.catalog,
        "stringer_weld",
        count=2,
        length=length,
        N=pulled,
        fatigue_load=loads.fatigue,
        walls=(face(girder.t_mm), edge(stringer.t_mm, fillets=1)),
    )


def cap_length(leg: HollowSection, cap_mm: float) -> Value:
    """It lies along the girder. A leg's force spreads through the cap at 1 in 2 on each side."""
    return mm("leg_cap.length", leg.b_mm + 4 * cap_mm)


def stoutest_cap_mm(case: Case, leg: HollowSection) -> float:
    return case.catalog.plate_at_least(STOUTEST_CAP * leg.b_mm)


def _wall_force(calc: Calc, loads: DeckLoads, head: LegHead) -> Value:
    b, M = mm("leg.width", head.members.leg.b_mm), head.moment
    return calc.let(
        "leg.wall_force",
        loads.leg.N / 2 + M / b,
        "F_w",
        "Design force in the worse wall of a leg's head",
    )


def _head_fatigue(calc: Calc, case: Case, loads: DeckLoads, head: LegHead) -> FatigueLoad:
    """The pull of a lone rope is part of a leg's design force, but of no ordinary lift."""
    A, _, W, _, _ = beam.profile(case.catalog, head.members.leg)
    M, F = head.moment, loads.leg.from_deck
    share = calc.let(
        "leg_head.service_share",
        head_share,
        r=loads.fatigue.share,
        F=F,
        N=loads.leg.N,
        A=A,
        M=M,
        W=W,
    )
    return loads.fatigue._replace(share=share)


def size_leg_weld(calc: Calc, case: Case, loads: DeckLoads, head: LegHead, cap_mm: float) -> Seam:
    leg = head.members.leg
    b = mm("leg.width", leg.b_mm)
    return weld.size_frame_weld(
        calc,
        case.catalog,
        "leg_weld",
        h=b,
        b=b,
        N=loads.leg.N,
        V=loads.leg.design_push,
        M_x=head.moment,
        fatigue_load=_head_fatigue(calc, case, loads, head),
        walls=(face(cap_mm), hollow_end(leg.t_mm)),
    )


def size_girder_weld(
    calc: Calc, case: Case, loads: DeckLoads, head: LegHead, cap_mm: float
) -> Seam:
    """Size it for the worse of the girder's webs, and check that web over the cap."""
    _, girder, leg = head.members
    F, length = _wall_force(calc, loads, head), cap_length(leg, cap_mm)
    wall, steel = mm("girder.wall", girder.t_mm), beam.profile(case.catalog, girder).steel
    sigma = calc.let("girder_web.stress", axle.seat_pressure, F=F, n=number(1), d=length, t=wall)
    check_yield(calc, "girder_web.strength", sigma, steel)
    fatigue = _head_fatigue(calc, case, loads, head)
    check_fatigue(calc, "girder_web", sigma, fatigue, WELDED_MEMBER)
    return weld.size_seams(
        calc,
        case.catalog,
        "girder_weld",
        count=1,
        length=length,
        N=F,
        fatigue_load=fatigue,
        walls=(face(cap_mm), hollow_end(girder.t_mm)),
    )


def size_cap(calc: Calc, case: Case, loads: DeckLoads, head: LegHead) -> Cap:
    """It bridges from the leg's walls to the girder's webs, so that no thin face is bent."""
    _, girder, leg = head.members
    lever = mm("leg_cap.lever", abs(girder.b_mm - leg.b_mm) / 2 + girder.r_outer_mm)

    def size_welds(calc: Calc, t_mm: float) -> tuple[Seam, Seam]:
        return (
            size_leg_weld(calc.about("leg"), case, loads, head, t_mm),
            size_girder_weld(calc, case, loads, head, t_mm),
        )

    M = calc.let(
        "leg_cap.moment",
        _wall_force(calc, loads, head) * lever,
        "M_c",
        "Design bending moment in a leg's cap",
    )

    def verify(calc: Calc, t: Value) -> None:
        strip = beam.flat_profile(case.catalog, "leg_cap", t.shown, cap_length(leg, t.shown).shown)
        beam.check_member(calc, "leg_cap", strip, M=M, fatigue_load=loads.fatigue)
        weld.look_ahead(calc, lambda calc: size_welds(calc, t.shown))

    t = calc.select_size("leg_cap.thickness", case.catalog.plate_thicknesses(8), "mm", verify)
    return Cap(t.shown, *size_welds(calc, t.shown))
