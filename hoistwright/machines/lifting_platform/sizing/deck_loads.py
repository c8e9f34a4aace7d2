"""How the load passes from the deck through its stringers and girders into the legs."""

from __future__ import annotations

from math import radians, sqrt
from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest, rule
from hoistwright.calc.units import Force, Length, Moment, Ratio
from hoistwright.checks import sources, wheel
from hoistwright.checks.statics import mm
from hoistwright.checks.steel import FatigueLoad
from hoistwright.machines.lifting_platform.sizing.case import Case
from hoistwright.machines.lifting_platform.sizing.guides import GuideLoads

MAX_STRINGER_PITCH_MM = 300
# From the deck's edge to the load that an edge stringer carries alone.
EDGE_OFFSET = mm("stringer.edge_offset", 50)


class BeamLoads(NamedTuple):
    """A deck beam's moment under the rated load, and its design moment and shear."""

    M: Value
    M_d: Value
    V_d: Value


class LegLoads(NamedTuple):
    """The design force in a leg, and its share of the horizontal push, with that push's moment."""

    N: Value
    from_deck: Value  # the part of N that each lift applies
    push: Value
    design_push: Value
    M_0: Value
    wheel: Value  # design force of a guide wheel, which racks the mast


class DeckLoads(NamedTuple):
    stringer: BeamLoads
    girder: BeamLoads
    leg: LegLoads
    fatigue: FatigueLoad


class _Actions(NamedTuple):
    moment: Value
    shear: Value


@rule("a", source=sources.OWN)
def beam_arm(*, e: Length, L: Length, B: Length, k: Ratio) -> Length:
    """Arm of a load on a beam L long over supports B apart

    It is the greatest of the load as asked, two truck wheels on the tip, and mid-span.
    """
    return max(e - B / 2, k * (L - B), B / 4)


@rule("F", source=sources.STATICS)
def girder_load(*, Q: Force, e: Length, L: Length, G: Force) -> Force:
    """Load on the nearer of two girders L apart, with a quarter of the platform's weight"""
    return Q * max(1, e / L + 0.5) + G / 4


@rule("M", source=sources.OWN)
def edge_stringer_moment(*, Q: Force, e: Length, e_x: Length, W: Length, B: Length) -> Moment:
    """Moment in an edge stringer under the whole load, at what the eccentricity leaves along it

    The tenth more is for the twist and side bending that a frame analysis finds there.
    """
    return 1.1 * Q * max(min(e_x, sqrt(max(e, W / 2) ** 2 - (W / 2) ** 2)) - B / 2, B / 4)


@rule("N", source=sources.STATICS)
def leg_force(*, G: Force, Q: Force, e_x: Length, e_y: Length, L: Length, B: Length) -> Force:
    """Force in the worst of four legs that stand L by B apart, under a deck that twists freely"""
    return G / 4 + Q * (e_x / L + 0.5) * (e_y / B + 0.5)


def loads_on_deck(calc: Calc, case: Case, guide: GuideLoads) -> DeckLoads:
    layout, k, width = (
        case.layout,
        calc.factors["deck.wheel_share"],
        case.design.quantity("deck_width"),
    )
    fatigue = case.fatigue_load(calc, "load", case.payload, guide.design_payload)

    def on_beam(id: str, M: Value, V: Value) -> BeamLoads:
        M_d = calc.let(
            f"{id}.design_moment", case.load_factor * M, "M_d", f"Design bending moment in a {id}"
        )
        V_d = calc.let(
            f"{id}.design_shear", case.load_factor * V, "V_d", f"Design shear force in a {id}"
        )
        return BeamLoads(M, M_d, V_d)

    Q, G = case.payload, case.own_weight
    F = calc.let("girder.load", girder_load, Q=Q, e=case.offset_x, L=layout.mast_length, G=G)
    arm = calc.let("girder.arm", beam_arm, e=case.offset_y, L=width, B=layout.mast_width, k=k)
    M = calc.let("girder.moment", F * arm, "M", "Bending moment in a girder under the rated load")
    girder = on_beam("girder", M, F)
    stringer = on_beam("stringer", *_stringer_actions(calc, case))
    return DeckLoads(stringer, girder, _leg_loads(calc, case, guide), fatigue)


def _stringer_actions(calc: Calc, case: Case) -> _Actions:
    """A load stands on two bearers at least, so on two stringers; but at the edge, on one."""
    e, length, width = map(case.design.quantity, ("load_eccentricity", "deck_length", "deck_width"))
    B, k = case.layout.mast_length, calc.factors["deck.wheel_share"]
    F = calc.let("stringer.load", case.payload / 2, "F", "Load on each of two stringers")
    arm = calc.let("stringer.arm", beam_arm, e=case.offset_x, L=length, B=B, k=k)
    M = calc.let(
        "stringer.shared_moment",
        F * arm,
        "M_s",
        "Bending moment in each of two stringers that share the load",
    )
    if e.shown <= width.shown / 2 - MAX_STRINGER_PITCH_MM / 2:
        return _Actions(M, F)
    W = calc.let(
        "stringer.edge_spacing",
        width - 2 * EDGE_OFFSET,
        "W",
        "Distance between loads on the two edge stringers",
    )
    M_edge = calc.let(
        "stringer.edge_moment",
        edge_stringer_moment,
        Q=case.payload,
        e=e,
        e_x=case.offset_x,
        W=W,
        B=B,
    )
    worst = calc.let(
        "stringer.moment",
        greatest(M, M_edge.called("M_e")),
        "M",
        "Bending moment in the worst stringer",
    )
    return _Actions(worst, case.payload)


def _leg_loads(calc: Calc, case: Case, guide: GuideLoads) -> LegLoads:
    layout = case.layout
    L, B, Q_d = layout.mast_length, layout.mast_width, guide.design_payload
    G_d = calc.let(
        "platform.design_weight",
        case.load_factor * case.own_weight,
        "G_d",
        "Design weight of the empty platform",
    )
    e_x, e_y = _towards_a_corner(calc, case)
    top = calc.let("leg.deck_force", leg_force, G=G_d, Q=Q_d, e_x=e_x, e_y=e_y, L=L, B=B)
    rope = calc.let(
        "leg.rope_force",
        case.peak * layout.rope_offset / B,
        "N_r",
        "Force in a leg from the pull of a lone rope",
    )
    N = calc.let("leg.force", top + rope, "N_d", "Design axial force in the worst leg")
    k = calc.factors["load.side_share"]
    push = calc.let(
        "leg.push", k * case.payload / 4, "H", "Horizontal push on each of the four legs"
    )
    push_d = calc.let(
        "leg.design_push", k * Q_d / 4, "H_d", "Design horizontal push on each of the four legs"
    )
    M_0 = calc.let(
        "leg.push_moment",
        push_d * layout.mast_free,
        "M_0",
        "Design moment of the push on a leg, at the upper wheels",
    )
    return LegLoads(N, top, push, push_d, M_0, guide.forces.design)


def _towards_a_corner(calc: Calc, case: Case) -> list[Value]:
    """Return the load's offsets along x and y, in the direction that presses one leg hardest."""
    e, length, width = map(case.design.quantity, ("load_eccentricity", "deck_length", "deck_width"))
    k, L, B = calc.factors["deck.wheel_share"], case.layout.mast_length, case.layout.mast_width

    def severity(degrees: int) -> float:
        x = wheel.worst_offset(e=wheel.offset_along(e=e, alpha=radians(degrees)), L=length, k=k)
        y = wheel.worst_offset(e=wheel.offset_along(e=e, alpha=radians(90 - degrees)), L=width, k=k)
        return leg_force(G=0, Q=1, e_x=x, e_y=y, L=L, B=B)

    worst, offsets = max(range(91), key=severity), []
    for axis, angle, side in (("x", worst, length), ("y", 90 - worst, width)):
        alpha = given("load.direction", angle, "deg")
        reach = calc.let(f"leg.reach_{axis}", wheel.offset_along, e=e, alpha=alpha)
        offsets.append(calc.let(f"leg.offset_{axis}", wheel.worst_offset, e=reach, L=side, k=k))
    return offsets
