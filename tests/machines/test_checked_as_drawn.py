"""A size that enters a check is measured here on the part that the model holds."""

from math import hypot, sqrt

import pytest
from pytest import approx

from duties import solve
from hoistwright.catalog import standard_catalog
from solutions import item_of, recipes, shown
from winch_duties import CORNERS as WINCHES

PLATFORM = "lifting-platform"


def worked_from(solution, id):
    return {symbol: value.shown for symbol, value in solution.sizing.inputs_of(id).items()}


@pytest.mark.parametrize("corner", ["default", "long-rope"])
def test_a_journal_stands_out_far_enough_for_its_inner_fillet(corner):
    solution = solve("winch", WINCHES[corner])
    items = solution.model.root.items()
    drum = next(it for it in items if "journal" in {child.role for child in it.children})
    placed = {child.role: child.item.bounds_at(child.at) for child in drum.children}
    stub_mm = placed["end-plate"].low[2] - placed["journal"].low[2]
    assert stub_mm >= sqrt(2) * solution.sizing.sizes["journal_weld.throat"].shown


def test_a_rocker_pin_is_bent_from_within_the_rings_wall():
    solution = solve(PLATFORM, {})
    (rocker,) = recipes(solution, "rocker")
    _, collar, _ = item_of(solution, "rocker-pin").recipe.outside
    wall_mm = float(solution.sizing.sizes["ring.section"].rpartition("x")[2])
    lever_mm = rocker.thickness_mm / 2 + collar.length_mm + wall_mm / 2
    assert shown(solution)["layout.rocker_pin_lever"] == approx(lever_mm)


def test_a_wheels_pad_bends_between_its_tapped_holes():
    solution = solve(PLATFORM, {})
    pad = item_of(solution, "wheel-pad").recipe
    (x0, y0, _), (x1, y1, _) = pad.bounds
    net_mm = max(x1 - x0, y1 - y0) - 2 * float(pad.holes[0].thread[1:])
    values = shown(solution)
    stress = 6000 * values["wheel_pad.moment"] / (net_mm * pad.thickness_mm**2)
    assert values["wheel_pad.stress"] == approx(stress)


def test_a_posts_anchor_is_pried_in_service_since_it_stands_far_from_the_steel():
    solution = solve(PLATFORM, {})
    values, name = shown(solution), solution.sizing.sizes["post.section"]
    post = next(row for row in standard_catalog().i_sections if row.designation == name)
    lever = worked_from(solution, "sill.rod_length_min")["m"]
    to_web, to_flange = lever + (post.b_mm - post.tw_mm) / 2, post.h_mm / 2 - post.tf_mm
    # The rod that would keep the sill's edge clear grows with the square of that distance.
    needed = values["sill.rod_length_min"] * (min(to_web, hypot(lever, to_flange)) / lever) ** 2
    assert needed > values["sill.rod_length"]
    pull = values["anchor.tower_pull_in_service"]
    assert values["anchor.tension_in_service"] == approx(1.5 * pull)


def test_a_thick_web_leaves_room_for_its_fillets_on_the_bearings_seat():
    solution = solve("winch", {"fixed.web.thickness": "60 mm"})
    low, high = item_of(solution, "bearing-seat").recipe.bounds
    throat_mm = solution.sizing.sizes["bearing_seat_weld.throat"].shown
    assert high[1] - low[1] >= 60 + 2 * sqrt(2) * throat_mm


@pytest.mark.parametrize("hoist", ["rope", "bought"])
def test_a_head_plate_bends_between_its_tapped_holes(hoist):
    solution = solve("jib-crane", {"hoist": hoist, "rated_load": "1 t"})
    plate = item_of(solution, "head-plate").recipe
    on_centre = [hole for hole in plate.holes if hole.thread and abs(hole.y_mm) < 1e-6]
    holes_mm = sum(float(hole.thread[1:]) for hole in on_centre)
    net_mm = plate.bounds.high[0] - plate.bounds.low[0] - holes_mm
    assert len(on_centre) == 2
    assert worked_from(solution, "head_plate.stress")["b"] == approx(net_mm)


def test_a_shelf_tears_out_through_the_steel_beside_its_holes():
    solution = solve("jib-crane", {})
    shelf = item_of(solution, "shelf").recipe
    beside_mm = min(hole.x_mm - hole.diameter_mm / 2 for hole in shelf.holes) - shelf.bounds.low[0]
    assert beside_mm - 1 <= worked_from(solution, "shelf.tear_out_stress")["e"] <= beside_mm
