"""The joints from the stringers down to the legs, which each member's wall must suit."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, rule
from hoistwright.calc.units import Area, Force, Length, Modulus, Moment, Ratio, SecondMoment
from hoistwright.catalog.rows import HollowSection
from hoistwright.checks import axle, beam, sources, statics, weld
from hoistwright.checks.parent_metal import edge, face, hollow_end
from hoistwright.checks.statics import WHOLE, mm, number
from hoistwright.checks.steel import WELDED_MEMBER, FatigueLoad, check_fatigue, check_yield
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.lifting_platform.sizing.deck_loads import DeckLoads
from hoistwright.machines.lifting_platform.sizing.post_ends import wall_force
from hoistwright.machines.lifting_platform.sizing.side_changes import changing_sides
from hoistwright.model.joint import Seam

STOUTEST_CAP = 0.3  # of the leg's width; beyond that, it is lighter to thicken the girder's wall

# A frame analysis finds up to this much more, as the deck twists.
CONTINUITY = given("crossing.continuity", 1.15)
RACKING = 0.03  # of a leg's width: the lever of a wheel's force, as a frame analysis finds it


class Members(NamedTuple):
    stringer: HollowSection
    girder: HollowSection
    leg: HollowSection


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


def head_moment(calc: Calc, case: Case, on: DeckLoads, members: Members) -> Value:
    """The deck bends a leg's head as it sags, and holds it as the mast racks."""
    at = case.at
    stringer, girder, I = (beam.profile(case.catalog, section).I for section in members)
    M_x, M_y = (
        calc.let(f"leg.{name}_moment", shared_moment, M=M, I=I, h=at.leg_clear, I_b=I_b, L=L)
        for name, M, I_b, L in (
            ("girder", on.girder.M_d, girder, at.mast_width),
            ("stringer", on.stringer.M_d, stringer, at.mast_length),
        )
    )
    M = calc.let("leg.bending_moment", leg_moment, M_0=on.leg.M_0, M_x=M_x, M_y=M_y)
    F, a = calc.value("wheel.design_force"), mm("leg.racking_lever", RACKING * members.leg.b_mm)
    return calc.let("leg.head_moment", statics.combined_moment, k=WHOLE, M=M, F=F, a=a)


def size_crossing(calc: Calc, case: Case, on: DeckLoads, members: Members) -> Seam:
    """A stringer bears on a girder only at the four points where their webs cross.

    It presses on the near girder and lifts off the far one. `head_moment` must be recorded first.
    """
    stringer, girder, _ = members
    uplift = calc.let(
        "stringer.uplift", statics.couple_force, M=on.stringer.M_d, a=case.at.mast_length
    )
    R = calc.let("stringer.reaction", statics.summed_force, F_1=on.stringer.V_d, F_2=uplift)
    M_y, M_0 = calc.value("leg.stringer_moment"), on.leg.M_0
    M = calc.let("crossing.moment", crossing_moment, M_y=M_y, M_0=M_0)
    b = mm("girder.web_spacing", girder.b_mm - girder.t_mm)
    by_statics = calc.let("crossing.wall_force", wall_force, N=R, M=M, b=b)
    pressed = calc.let("crossing.force", statics.scaled_force, k=CONTINUITY, F=by_statics)
    by_statics = calc.let("crossing.wall_pull", wall_force, N=uplift, M=M, b=b)
    pulled = calc.let("crossing.pull", statics.scaled_force, k=CONTINUITY, F=by_statics)
    back = calc.let("crossing.far_share", statics.force_ratio, F_1=pulled, F_2=pressed)
    repeats = changing_sides(calc, case, "crossing", on.repeats, back)

    thin, thick = sorted((stringer, girder), key=lambda section: section.t_mm)
    t, t_o = mm("crossing.thinner_web", thin.t_mm), mm("crossing.thicker_web", thick.t_mm)
    length = calc.let("crossing.length", crossing_length, t=t, t_o=t_o)
    sigma = calc.let("crossing.stress", axle.seat_pressure, F=pressed, n=number(2), d=length, t=t)
    check_yield(calc, "crossing.strength", sigma, beam.profile(case.catalog, thin).steel)
    check_fatigue(calc, "crossing", sigma, repeats, WELDED_MEMBER)
    return weld.size_seams(
        calc,
        case.catalog,
        "stringer_weld",
        count=2,
        length=length,
        N=pulled,
        repeats=on.repeats,
        walls=(face(girder.t_mm), edge(stringer.t_mm, fillets=1)),
    )


def cap_length(leg: HollowSection, cap_mm: float) -> Value:
    """Along the girder. The leg's force spreads through the cap at 1 in 2 on each side."""
    return mm("leg_cap.length", leg.b_mm + 4 * cap_mm)


def stoutest_cap_mm(case: Case, leg: HollowSection) -> float:
    return case.catalog.plate_at_least(STOUTEST_CAP * leg.b_mm)


def _wall_force(calc: Calc, on: DeckLoads, leg: HollowSection) -> Value:
    b, M = mm("leg.width", leg.b_mm), calc.value("leg.head_moment")
    return calc.let("leg.wall_force", wall_force, N=on.leg.N, M=M, b=b)


def _head_repeats(calc: Calc, case: Case, on: DeckLoads, leg: HollowSection) -> FatigueLoad:
    """The pull of a lone rope is part of a leg's design force, but of no ordinary lift."""
    A, _, W, _, _ = beam.profile(case.catalog, leg)
    M, F = calc.value("leg.head_moment"), calc.value("leg.deck_force")
    share = calc.let(
        "leg_head.service_share", head_share, r=on.repeats.share, F=F, N=on.leg.N, A=A, M=M, W=W
    )
    return on.repeats._replace(share=share)


def size_leg_weld(calc: Calc, case: Case, on: DeckLoads, leg: HollowSection, cap_mm: float) -> Seam:
    b = mm("leg.width", leg.b_mm)
    return weld.size_frame_weld(
        calc,
        case.catalog,
        "leg_weld",
        h=b,
        b=b,
        N=on.leg.N,
        V=on.leg.design_push,
        M_x=calc.value("leg.head_moment"),
        repeats=_head_repeats(calc, case, on, leg),
        walls=(face(cap_mm), hollow_end(leg.t_mm)),
    )


def size_girder_weld(
    calc: Calc, case: Case, on: DeckLoads, members: Members, cap_mm: float
) -> Seam:
    """Size it for the worse of the girder's webs, and check that web over the cap."""
    _, girder, leg = members
    F, length = _wall_force(calc, on, leg), cap_length(leg, cap_mm)
    wall, steel = mm("girder.wall", girder.t_mm), beam.profile(case.catalog, girder).steel
    sigma = calc.let("girder_web.stress", axle.seat_pressure, F=F, n=number(1), d=length, t=wall)
    check_yield(calc, "girder_web.strength", sigma, steel)
    repeats = _head_repeats(calc, case, on, leg)
    check_fatigue(calc, "girder_web", sigma, repeats, WELDED_MEMBER)
    return weld.size_seams(
        calc,
        case.catalog,
        "girder_weld",
        count=1,
        length=length,
        N=F,
        repeats=repeats,
        walls=(face(cap_mm), hollow_end(girder.t_mm)),
    )


def size_cap(calc: Calc, case: Case, on: DeckLoads, members: Members) -> tuple[float, Seam, Seam]:
    """Return its thickness, and its welds to the leg and to the girder.

    It bridges from the leg's walls to the girder's webs, so that no thin face is bent.
    """
    _, girder, leg = members
    lever = mm("leg_cap.lever", abs(girder.b_mm - leg.b_mm) / 2 + girder.r_outer_mm)

    def size_welds(calc: Calc, t_mm: float) -> tuple[Seam, Seam]:
        return (
            size_leg_weld(calc.about("leg"), case, on, leg, t_mm),
            size_girder_weld(calc, case, on, members, t_mm),
        )

    M = calc.let("leg_cap.moment", statics.moment, F=_wall_force(calc, on, leg), a=lever)

    def verify(calc: Calc, t: Value) -> None:
        strip = beam.flat_profile(case.catalog, "leg_cap", t.shown, cap_length(leg, t.shown).shown)
        beam.check_member(calc, "leg_cap", strip, M=M, repeats=on.repeats)
        weld.look_ahead(calc, lambda calc: size_welds(calc, t.shown))

    t = calc.select_size("leg_cap.thickness", case.catalog.plate_thicknesses(8), "mm", verify)
    return t.shown, *size_welds(calc, t.shown)
