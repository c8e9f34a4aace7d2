"""The rails of car and counterweight, and one kind of fixing that is strong enough for both."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import Calc, Value, given
from hoistwright.catalog.rows import GuideRail
from hoistwright.checks import beam, guide_rail, plate, statics, weld
from hoistwright.checks.bolt_fatigue import size_cycled_bolt
from hoistwright.checks.guide_rail import (
    IN_USE,
    ON_SAFETY_GEAR,
    RailForces,
    check_rail,
    check_slenderness,
)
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
from hoistwright.checks.traction import hanging_mass
from hoistwright.machines.traction_lift.parts import Guides
from hoistwright.machines.traction_lift.sizing.case import ONE, TWO, Case, weight_of
from hoistwright.machines.traction_lift.sizing.off_centre import Moments, OffCentre
from hoistwright.model.joint import Seam

SILL_SHARE = given("load.sill_share", 0.4)
CAR_DEFLECTION = given("car_rail.deflection_allowed", 5, "mm")
WEIGHT_DEFLECTION = given(
    "weight_rail.deflection_allowed", 10, "mm", unconfirmed="deflection of a counterweight's rail"
)
CLIP_LEVERAGE = given("rail_clip.leverage", 2.5)
LEAST_GEAR_BLADE_MM = 9  # that safety gears are made for


class _Shoe(NamedTuple):
    """The forces of a guide shoe: across the blade, and on its tip."""

    x: Value
    y: Value


def size_guides(calc: Calc, case: Case, car: OffCentre, weights: OffCentre) -> Guides:
    closer = "Lower bracket_spacing."
    car_rail = _size_car_rail(calc.about("car-rail", remedy=closer), case, car)
    weight_rail = _size_weight_rail(calc.about("counterweight-rail", remedy=closer), case, weights)
    fixings = calc.about("car-rail-fixing", "counterweight-rail-fixing")
    return _size_fixings(fixings, case, car_rail, weight_rail)


def _shoe_forces(calc: Calc, id: str, k: Value, moments: Moments, h: Value) -> _Shoe:
    """Both rails share a force across their blades, but only one is pressed on its tip."""
    return _Shoe(
        calc.let(f"{id}.force_x", guide_rail.guide_force, k=k, M=moments.x, n=TWO, h=h),
        calc.let(f"{id}.force_y", guide_rail.guide_force, k=k, M=moments.y, n=ONE, h=h),
    )


def _record_shoe(calc: Calc, id: str, usual: _Shoe, rare: _Shoe) -> None:
    """Its greatest forces, and their ranges: a frame's upper and lower shoes push opposite ways."""
    for axis, F_1, F_2 in zip("xy", usual, rare, strict=True):
        calc.let(f"{id}_shoe.force_{axis}", statics.greater_force, F_1=F_1, F_2=F_2)
        calc.let(f"{id}_shoe.range_{axis}", statics.scaled_force, k=TWO, F=F_1)


def _own_weight(calc: Calc, case: Case, id: str, rail: GuideRail) -> Value:
    """The rails stand on the pit's floor."""
    q = given(f"{rail.designation}.mass", rail.mass_kg_m, "kg/m")
    m = calc.let(f"{id}.mass", hanging_mass, n=ONE, q=q, L=case.at.rail_length)
    return weight_of(calc, f"{id}.weight", m)


def _size_car_rail(calc: Calc, case: Case, car: OffCentre) -> GuideRail:
    h, l, k = (
        case.sling.shoe_spacing,
        case.duty("bracket_spacing"),
        calc.factors["safety_gear.impact"],
    )
    caught = _shoe_forces(calc, "safety_gear", k, car.full, h)
    landed = _shoe_forces(calc, "car_buffer", calc.factors["buffer.impact"], car.full, h)
    running = _shoe_forces(calc, "running", calc.factors["running.impact"], car.full, h)
    sill = calc.let("sill.force", statics.scaled_force, k=SILL_SHARE, F=calc.value("load.weight"))
    M = calc.let(
        "sill.moment",
        statics.combined_moment,
        k=ONE,
        M=car.empty.x,
        F=sill,
        a=calc.value("car.sill_offset"),
    )
    loading = calc.let("sill.force_x", guide_rail.guide_force, k=ONE, M=M, n=TWO, h=h)
    usual_x = calc.let("car_rail.force_x", statics.greater_force, F_1=running.x, F_2=loading)
    usual = _Shoe(usual_x, running.y)
    _record_shoe(calc, "sling", usual, max(caught, landed))
    half = calc.let(
        "safety_gear.weight", statics.shared_force, F=calc.value("car.hanging_weight"), n=TWO
    )

    def verify(calc: Calc, rail: GuideRail) -> None:
        check_room(
            calc, "car_rail.blade", needed_mm=LEAST_GEAR_BLADE_MM, available_mm=rail.blade_t_mm
        )
        omega, own = (
            check_slenderness(calc, "car_rail", rail, l),
            _own_weight(calc, case, "car_rail", rail),
        )
        down = calc.let("safety_gear.force", statics.combined_force, F=own, k=k, G=half)
        for id, forces, safety in (
            ("safety_gear_rail", RailForces(*caught, down), ON_SAFETY_GEAR),
            ("car_buffer_rail", RailForces(*landed, own), ON_SAFETY_GEAR),
            ("car_rail", RailForces(*usual, own), IN_USE),
        ):
            check_rail(
                calc,
                id,
                rail,
                forces,
                l=l,
                omega=omega,
                safety=safety,
                most_deflection=CAR_DEFLECTION,
            )

    return calc.select_named("car_rail.designation", _lightest_first(case), verify)


def _size_weight_rail(calc: Calc, case: Case, weights: OffCentre) -> GuideRail:
    """The counterweight has no safety gear."""
    id, l, h = "weight_rail", case.duty("bracket_spacing"), case.weight_frame.shoe_spacing
    usual = _shoe_forces(calc, id, calc.factors["running.impact"], weights.full, h)
    landed = _shoe_forces(calc, "weight_buffer", calc.factors["buffer.impact"], weights.full, h)
    _record_shoe(calc, "weight_frame", usual, landed)

    def verify(calc: Calc, rail: GuideRail) -> None:
        omega, own = check_slenderness(calc, id, rail, l), _own_weight(calc, case, id, rail)
        for name, shoe, safety in (
            (id, usual, IN_USE),
            ("weight_buffer_rail", landed, ON_SAFETY_GEAR),
        ):
            check_rail(
                calc,
                name,
                rail,
                RailForces(*shoe, own),
                l=l,
                omega=omega,
                safety=safety,
                most_deflection=WEIGHT_DEFLECTION,
            )

    return calc.select_named(f"{id}.designation", _lightest_first(case), verify)


def _lightest_first(case: Case) -> list[GuideRail]:
    return sorted(case.catalog.guide_rails, key=lambda rail: rail.mass_kg_m)


def _size_fixings(calc: Calc, case: Case, car_rail: GuideRail, weight_rail: GuideRail) -> Guides:
    """A shoe stands at the bracket, with the greatest forces and moment of either kind of rail."""
    catalog, at, rails = case.catalog, case.at, (car_rail, weight_rail)
    frames = {"sling": case.sling, "weight_frame": case.weight_frame}
    gamma = calc.factors["gamma.load"]

    def design(id: str, greatest: Value, swing: Value) -> tuple[Value, Value]:
        """Also returns the share of it over which it ranges."""
        F = calc.let(id, statics.scaled_force, k=gamma, F=greatest)
        return F, calc.let(f"{id}_share", statics.force_ratio, F_1=swing, F_2=F)

    def shoes(name: str) -> Value:
        return max(calc.value(f"{id}_shoe.{name}") for id in frames)

    def moment(name: str) -> Value:
        return max(
            calc.let(
                f"{id}_shoe.{name}_moment",
                statics.summed_moment,
                F_1=calc.value(f"{id}_shoe.{name}_x"),
                a_1=levers.bracket_lever_x,
                F_2=calc.value(f"{id}_shoe.{name}_y"),
                a_2=levers.bracket_lever_y,
            )
            for id, levers in frames.items()
        )

    F_x, r_x = design("bracket.force_x", shoes("force_x"), shoes("range_x"))
    F_y, r_y = design("bracket.force_y", shoes("force_y"), shoes("range_y"))
    F = calc.let("bracket.force", statics.summed_force, F_1=F_x, F_2=F_y)
    M = calc.let("bracket.moment", statics.scaled_moment, k=gamma, M=moment("force"))
    r_m = calc.let("bracket.moment_share", statics.moment_ratio, M_1=moment("range"), M_2=M)
    repeats = FatigueLoad(max(r_x, r_y, r_m), calc.value("use.trips"))  # each trip passes it once
    height = mm("rail.greatest_height", max(rail.height_mm for rail in rails))
    pull = calc.let(
        "rail_clip.tension",
        guide_rail.clip_pull,
        M=calc.let("rail_clip.moment", statics.moment, F=F_x, a=height),
        b=mm("rail.least_foot", min(rail.foot_width_mm for rail in rails)),
        k=CLIP_LEVERAGE,
    )
    clip = size_cycled_bolt(
        calc.also("/*-fixing-*/clip-screw-*"),
        "rail_clip",
        case.threads(calc, "rail_clip", 10),
        case.grade,
        tension=pull,
        shear=F_x,
        repeats=repeats,
    )
    couple = calc.let("bracket_anchor.couple", statics.couple_force, M=M, a=at.anchor_spacing)
    shear = calc.let("bracket_anchor.shear", statics.shared_force, F=F, n=TWO)
    tension = calc.let("bracket_anchor.tension", statics.summed_force, F_1=couple, F_2=shear)
    sizes = case.threads(calc, "bracket_anchor", 12)
    anchor = size_cycled_bolt(
        calc.also("/*-fixing-*/anchor-*"),
        "bracket_anchor",
        sizes,
        case.grade,
        tension=tension,
        shear=shear,
        repeats=repeats,
        on_grout=True,
    )
    greatest = calc.let("bracket.pull", statics.greater_force, F_1=pull, F_2=tension)

    def size_weld(calc: Calc, t: Value) -> Seam:
        return weld.size_seams(
            calc,
            catalog,
            "bracket_weld",
            count=2,
            length=at.bracket_arm,
            V=F_x,
            N=F_y,
            M=M,
            repeats=repeats,
            walls=(edge(t.shown, fillets=2), face(t.shown)),
        )

    def verify(calc: Calc, t: Value) -> None:
        check_room(calc, "bracket.thread", needed_mm=clip.d_mm + 2, available_mm=t.shown)
        sigma = calc.let("bracket.stress", plate.anchor_plate_stress, F=greatest, t=t)
        check_yield(calc, "bracket.strength", sigma, strengths(catalog, STRUCTURAL, t.shown))
        check_fatigue(calc, "bracket", sigma, repeats, WELDED_MEMBER)
        arm = beam.flat_profile(catalog, "bracket_arm", at.bracket_arm.shown, t.shown)
        beam.check_member(calc, "bracket_arm", arm, N=F, M=M, repeats=repeats)
        weld.look_ahead(calc, lambda calc: size_weld(calc, t))

    t = calc.select_size("bracket.thickness", catalog.plate_thicknesses(6, 40), "mm", verify)
    return Guides(
        car_rail=car_rail,
        weight_rail=weight_rail,
        clip=clip,
        anchor=anchor,
        bracket_mm=t.shown,
        seam=size_weld(calc, t),
    )
