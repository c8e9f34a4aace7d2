"""One kind of clip, bracket and anchor, which is strong enough for either kind of rail."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given, greatest
from hoistwright.catalog.rows import Fastener, GuideRail
from hoistwright.checks import beam, plate, weld
from hoistwright.checks.bolt_fatigue import size_cycled_bolt
from hoistwright.checks.guide_rail import clip_pull
from hoistwright.checks.parent_metal import edge, face
from hoistwright.checks.statics import check_room, mm
from hoistwright.checks.steel import (
    STRUCTURAL,
    WELDED_MEMBER,
    FatigueLoad,
    check_fatigue,
    check_yield,
    strengths,
)
from hoistwright.machines.traction_lift.parts import Guides, WeldedPlate
from hoistwright.machines.traction_lift.sizing.case import Case
from hoistwright.model.joint import Seam

CLIP_LEVERAGE = given("rail_clip.leverage", 2.5)


class ShoeForces(NamedTuple):
    """The forces of a guide shoe: `x` across the rail's blade, and `y` on its tip."""

    x: Value
    y: Value


class ShoeLoads(NamedTuple):
    """A shoe's greatest forces without a partial factor, and their ranges in normal use."""

    peak: ShoeForces
    range: ShoeForces


class LoadedRail(NamedTuple):
    rail: GuideRail
    shoe: ShoeLoads


class _BracketLoads(NamedTuple):
    """These are design values. `F` is both forces added, and `M` is about the wall plate."""

    F_x: Value
    F_y: Value
    F: Value
    M: Value
    fatigue: FatigueLoad


def size_fixings(
    calc: Calc, case: Case, car: LoadedRail, weight: LoadedRail, trips: Value
) -> Guides:
    """A shoe stands at the bracket, which each trip passes once."""
    loads, rails = _bracket_loads(calc, case, car.shoe, weight.shoe, trips), (car.rail, weight.rail)
    h = mm("rail.greatest_height", max(rail.height_mm for rail in rails))
    b = mm("rail.least_foot", min(rail.foot_width_mm for rail in rails))
    M = calc.let(
        "rail_clip.moment", loads.F_x * h, "M", "Design moment that twists a rail off its seat"
    )
    F_c = calc.let("rail_clip.tension", clip_pull, M=M, b=b, k=CLIP_LEVERAGE)
    clip = size_cycled_bolt(
        calc.also("/*-fixing-*/clip-screw-*"),
        "rail_clip",
        case.threads(calc, "rail_clip", 10),
        case.grade,
        tension=F_c,
        shear=loads.F_x,
        fatigue_load=loads.fatigue,
    )
    id, s = "bracket_anchor", case.layout.anchor_spacing.called("s")
    F_M = calc.let(f"{id}.couple", loads.M / s, "F_M", "Pull of a bracket's moment on one anchor")
    F_v = calc.let(
        f"{id}.shear",
        loads.F / 2,
        "F_v",
        "One anchor's share of a bracket's forces, as shear or as pull",
    )
    F_t = calc.let(f"{id}.tension", F_M + F_v, "F_t", "Design tension in a bracket's anchor")
    anchor = size_cycled_bolt(
        calc.also("/*-fixing-*/anchor-*"),
        id,
        case.threads(calc, id, 12),
        case.grade,
        tension=F_t,
        shear=F_v,
        fatigue_load=loads.fatigue,
        on_grout=True,
    )
    pull = calc.let(
        "bracket.pull",
        greatest(F_c.called("F_c"), F_t),
        "F",
        "Greatest pull of a clip's screw or an anchor on a bracket's plate",
    )
    bracket = _size_bracket(calc, case, loads, clip, pull)
    return Guides(
        car_rail=car.rail,
        weight_rail=weight.rail,
        clip=clip,
        anchor=anchor,
        bracket_mm=bracket.thickness_mm,
        seam=bracket.seam,
    )


def _bracket_loads(
    calc: Calc, case: Case, car: ShoeLoads, weight: ShoeLoads, trips: Value
) -> _BracketLoads:
    """Each force, and the moment, is the greater of the car's and the counterweight's."""
    gamma, moments, ranges = calc.factors["gamma.load"], [], []
    for id, frame, shoe, dimensions in (
        ("sling", "car", car, case.sling),
        ("weight_frame", "counterweight", weight, case.weight_frame),
    ):
        a_x, a_y = (
            dimensions.bracket_lever_x.called("a_x"),
            dimensions.bracket_lever_y.called("a_y"),
        )
        (F_x, F_y), (dF_x, dF_y), what = (
            *shoe,
            f"moment of a {frame} shoe about its bracket's wall plate",
        )
        moments.append(
            calc.let(f"{id}_shoe.force_moment", F_x * a_x + F_y * a_y, "M", f"Greatest {what}")
        )
        ranges.append(
            calc.let(
                f"{id}_shoe.range_moment", dF_x * a_x + dF_y * a_y, "ΔM", f"Range of the {what}"
            )
        )

    F_x = calc.let(
        "bracket.force_x",
        gamma * max(car.peak.x, weight.peak.x),
        "F_xd",
        "Design force on a bracket across the blade",
    )
    F_y = calc.let(
        "bracket.force_y",
        gamma * max(car.peak.y, weight.peak.y),
        "F_yd",
        "Design force on a bracket from the rail's tip",
    )
    F = calc.let("bracket.force", F_x + F_y, "F_d", "Both design forces on a bracket, added")
    M = calc.let("bracket.moment", gamma * max(moments), "M_d", "Design moment on a bracket")
    r = max(
        calc.let(
            f"bracket.{id}_share",
            swing / design,
            "r",
            f"Range of a bracket's {what}, over its design value",
        )
        for id, what, swing, design in (
            ("force_x", "force across the blade", max(car.range.x, weight.range.x), F_x),
            ("force_y", "force from the tip", max(car.range.y, weight.range.y), F_y),
            ("moment", "moment", max(ranges), M),
        )
    )
    return _BracketLoads(F_x, F_y, F, M, FatigueLoad(r, trips))


def _size_bracket(
    calc: Calc, case: Case, loads: _BracketLoads, clip: Fastener, pull: Value
) -> WeldedPlate:
    """Its seat, its arm and its wall plate are of one thickness."""
    catalog, width = case.catalog, case.layout.bracket_arm

    def size_weld(calc: Calc, t: Value) -> Seam:
        return weld.size_seams(
            calc,
            catalog,
            "bracket_weld",
            count=2,
            length=width,
            V=loads.F_x,
            N=loads.F_y,
            M=loads.M,
            fatigue_load=loads.fatigue,
            walls=(edge(t.shown, fillets=2), face(t.shown)),
        )

    def verify(calc: Calc, t: Value) -> None:
        check_room(calc, "bracket.thread", needed_mm=clip.d_mm + 2, available_mm=t.shown)
        sigma = calc.let("bracket.stress", plate.anchor_plate_stress, F=pull, t=t)
        check_yield(calc, "bracket.strength", sigma, strengths(catalog, STRUCTURAL, t.shown))
        check_fatigue(calc, "bracket", sigma, loads.fatigue, WELDED_MEMBER)
        arm = beam.flat_profile(catalog, "bracket_arm", width.shown, t.shown)
        beam.check_member(
            calc, "bracket_arm", arm, N=loads.F, M=loads.M, fatigue_load=loads.fatigue
        )
        weld.look_ahead(calc, lambda calc: size_weld(calc, t))

    t = calc.select_size("bracket.thickness", catalog.plate_thicknesses(6, 40), "mm", verify)
    return WeldedPlate(t.shown, size_weld(calc, t))
