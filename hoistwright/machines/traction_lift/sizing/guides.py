"""The rails of car and counterweight, and the forces of the shoes that run on them."""

from __future__ import annotations

from typing import NamedTuple

from hoistwright.calc import GRAVITY, Calc, Value, given, greatest
from hoistwright.catalog.rows import GuideRail
from hoistwright.checks.guide_rail import (
    IN_USE,
    ON_SAFETY_GEAR,
    RailForces,
    check_rail,
    check_slenderness,
    guide_force,
)
from hoistwright.checks.statics import check_room
from hoistwright.machines.traction_lift.parts import Guides
from hoistwright.machines.traction_lift.sizing.case import ONE, TWO, Case
from hoistwright.machines.traction_lift.sizing.off_centre import CarOffCentre, Moments
from hoistwright.machines.traction_lift.sizing.rail_fixings import (
    LoadedRail,
    ShoeForces,
    ShoeLoads,
    size_fixings,
)
from hoistwright.machines.traction_lift.sizing.use import Use

CAR_DEFLECTION = given("car_rail.deflection_allowed", 5, "mm")
WEIGHT_DEFLECTION = given(
    "weight_rail.deflection_allowed", 10, "mm", unconfirmed="deflection of a counterweight's rail"
)
MIN_GEAR_BLADE_MM = 9  # that safety gears are made for


class SizedGuides(NamedTuple):
    parts: Guides
    car_shoe: ShoeLoads
    weight_shoe: ShoeLoads


def size_guides(
    calc: Calc, case: Case, use: Use, hanging_weight: Value, car: CarOffCentre, weights: Moments
) -> SizedGuides:
    """`hanging_weight` is the full car's with its ropes, which the safety gear stops."""
    closer = "Lower bracket_spacing."
    of_car = _size_car_rail(calc.about("car-rail", remedy=closer), case, hanging_weight, car)
    of_weight = _size_weight_rail(calc.about("counterweight-rail", remedy=closer), case, weights)
    fixings = calc.about("car-rail-fixing", "counterweight-rail-fixing")
    parts = size_fixings(fixings, case, of_car, of_weight, use.trips)
    return SizedGuides(parts, of_car.shoe, of_weight.shoe)


def _shoe_forces(calc: Calc, id: str, k: Value, moments: Moments, h: Value) -> ShoeForces:
    """Both rails share a force across their blades, but only one is pressed on its tip."""
    return ShoeForces(
        calc.let(f"{id}.force_x", guide_force, k=k, M=moments.x, n=TWO, h=h),
        calc.let(f"{id}.force_y", guide_force, k=k, M=moments.y, n=ONE, h=h),
    )


def _shoe_loads(calc: Calc, id: str, frame: str, usual: ShoeForces, rare: ShoeForces) -> ShoeLoads:
    """A frame's upper and lower shoes push opposite ways, so a rail feels twice the usual force."""
    peaks, ranges = [], []
    for axis, way, F, F_r in zip(
        "xy", ("across the blade", "on the tip"), usual, rare, strict=True
    ):
        what, F, F_r = f"force of a {frame} shoe {way}", F.called("F_use"), F_r.called("F_stop")
        peaks.append(
            calc.let(f"{id}_shoe.force_{axis}", greatest(F, F_r), f"F_{axis}", f"Greatest {what}")
        )
        ranges.append(
            calc.let(f"{id}_shoe.range_{axis}", 2 * F, f"ΔF_{axis}", f"Range of the {what}")
        )
    return ShoeLoads(ShoeForces(*peaks), ShoeForces(*ranges))


def _own_weight(calc: Calc, case: Case, id: str, frame: str, rail: GuideRail) -> Value:
    """The rails stand on the pit's floor."""
    q = given(f"{rail.designation}.mass", rail.mass_kg_m, "kg/m")
    m = calc.let(f"{id}.mass", q * case.layout.rail_length, "m", f"Mass of one {frame} rail")
    return calc.let(f"{id}.weight", m * GRAVITY, "G_g", f"Weight of one {frame} rail")


def _size_car_rail(calc: Calc, case: Case, hanging_weight: Value, car: CarOffCentre) -> LoadedRail:
    id, h, l = "car_rail", case.sling.shoe_spacing, case.duty("bracket_spacing")
    k = calc.factors["safety_gear.impact"].called("k")
    caught = _shoe_forces(calc, "safety_gear", k, car.full, h)
    landed = _shoe_forces(calc, "car_buffer", calc.factors["buffer.impact"], car.full, h)
    running = _shoe_forces(calc, "running", calc.factors["running.impact"], car.full, h)
    loading = calc.let("sill.force_x", guide_force, k=ONE, M=car.loading, n=TWO, h=h)
    worse = greatest(running.x.called("F_run"), loading.called("F_load"))
    F_x = calc.let(f"{id}.force_x", worse, "F_x", "Force across a car rail's blade in normal use")
    usual = ShoeForces(F_x, running.y)
    shoe = _shoe_loads(calc, "sling", "car", usual, max(caught, landed))
    G_s = calc.let(
        "safety_gear.weight",
        hanging_weight / 2,
        "G_s",
        "Weight that the safety gear stops on each rail",
    )

    def verify(calc: Calc, rail: GuideRail) -> None:
        check_room(calc, f"{id}.blade", needed_mm=MIN_GEAR_BLADE_MM, available_mm=rail.blade_t_mm)
        omega, G = check_slenderness(calc, id, rail, l), _own_weight(calc, case, id, "car", rail)
        F_v = calc.let(
            "safety_gear.force",
            G + k * G_s,
            "F_v",
            "Vertical force in a car rail as the safety gear grips",
        )
        for name, forces, safety in (
            ("safety_gear_rail", RailForces(*caught, F_v), ON_SAFETY_GEAR),
            ("car_buffer_rail", RailForces(*landed, G), ON_SAFETY_GEAR),
            (id, RailForces(*usual, G), IN_USE),
        ):
            check_rail(
                calc,
                name,
                rail,
                forces,
                l=l,
                omega=omega,
                safety=safety,
                most_deflection=CAR_DEFLECTION,
            )

    return LoadedRail(calc.select_named(f"{id}.designation", _lightest_first(case), verify), shoe)


def _size_weight_rail(calc: Calc, case: Case, weights: Moments) -> LoadedRail:
    """The counterweight has no safety gear."""
    id, l, h = "weight_rail", case.duty("bracket_spacing"), case.weight_frame.shoe_spacing
    usual = _shoe_forces(calc, id, calc.factors["running.impact"], weights, h)
    landed = _shoe_forces(calc, "weight_buffer", calc.factors["buffer.impact"], weights, h)
    shoe = _shoe_loads(calc, "weight_frame", "counterweight", usual, landed)

    def verify(calc: Calc, rail: GuideRail) -> None:
        omega = check_slenderness(calc, id, rail, l)
        G = _own_weight(calc, case, id, "counterweight", rail)
        for name, forces, safety in (
            (id, RailForces(*usual, G), IN_USE),
            ("weight_buffer_rail", RailForces(*landed, G), ON_SAFETY_GEAR),
        ):
            check_rail(
                calc,
                name,
                rail,
                forces,
                l=l,
                omega=omega,
                safety=safety,
                most_deflection=WEIGHT_DEFLECTION,
            )

    return LoadedRail(calc.select_named(f"{id}.designation", _lightest_first(case), verify), shoe)


def _lightest_first(case: Case) -> list[GuideRail]:
    return sorted(case.catalog.guide_rails, key=lambda rail: rail.mass_kg_m)
