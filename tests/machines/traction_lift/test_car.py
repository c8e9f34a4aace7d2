"""The car's own mass off centre, the room beneath its sill, and its use, against hand figures."""

from math import hypot

import pytest

from lift_duties import CORNERS, solved
from solutions import failed_ids, item_of

# The default car, of 1250 by 1000. Forward: 450 kg at 156 mm, a door of 70 kg at 735 and 700 kg
# at 25. Aside: load and door at 125 mm, 700 kg at 20 and 18.75 kg of cable at 500.
OWN_X, FULL_X, FULL_Y = 676.4, 1366.2, 867.0
SLING = {
    "fixed.sling_bottom.section": "UPN120",
    "fixed.sling_top.section": "UPN100",
    "fixed.sling_upright.section": "UPN100",
    "fixed.sling_bolt.thread": "M12",
}


def values(settings):
    return solved(settings).sizing.values


def test_the_door_shears_corner_bolts_that_would_hold_the_load_alone():
    sizing = solved(SLING).sizing
    # × 6 on the buffer, on two corners. Four bolts at ±17 and ±39 lie 42.5 from their middle.
    turning = 6 * FULL_X / 2 / (4 * 0.04254)
    down = sizing.values["sling.corner_force"] / 4
    shear = hypot(down + turning * 17 / 42.54, turning * 39 / 42.54)
    assert sizing.values["sling_bolt.shear"] == pytest.approx(shear, rel=0.002)
    assert "sling_bolt.strength" in failed_ids(sizing)


def test_the_sling_is_racked_and_tilted_by_all_that_is_off_centre():
    found = values(SLING)
    assert found["sling.racking_moment"] == pytest.approx(6 * FULL_Y / 4, rel=0.001)
    jaws = 3 * (1206 * 9.81 / 2 + FULL_Y / 1.162) * 0.0485
    assert found["sling.corner_moment"] == pytest.approx(jaws + 3 * FULL_Y / 4, rel=0.02)
    # The channels lie 87 mm apart, and the bearers 146 mm inside the gauge of 1162 mm.
    couple, landing = 6 * FULL_X / 2 / 0.087, 6 * 1206 * 9.81
    bending = landing / 2 * 1.162 / 4 + couple * 0.146
    assert found["sling_bottom.whole_moment"] == pytest.approx(bending, rel=0.02)
    assert found["floor_bearer.seat_force"] > landing / 4 + couple


def test_shoes_rails_and_brackets_take_the_cars_moments_on_the_buffer():
    solution = solved(SLING)
    found, shoes = solution.sizing.values, 3.19  # apart
    across, on_tip = 4 * FULL_X / (2 * shoes), 4 * FULL_Y / shoes
    assert found["sling_shoe_bolt.force"] == pytest.approx(1.5 * across, rel=0.01)
    assert found["bracket.force_y"] == pytest.approx(1.5 * on_tip, rel=0.01)
    # T70-1/A has 5.389 and 9.169 cm³; a continuous rail of 2.5 m spans is bent by 0.469 m × F.
    bending = 0.469 * (across / 5.389e-6 + on_tip / 9.169e-6)
    assert found["car_buffer_rail.bending"] == pytest.approx(bending, rel=0.01)
    assert found["sill.force_x"] == pytest.approx((OWN_X + 1766 * 0.735) / (2 * shoes), rel=0.01)
    rail = next(it for it in solution.model.foundation.well.loads if it.name == "Car rail, left")
    assert rail.horizontal_n == pytest.approx((across, on_tip), rel=0.01)


def test_a_heavier_door_takes_stronger_rails_and_is_what_is_ordered():
    solution = solved({"door_mass": "150 kg"})
    assert solution.sizing.verified
    assert solution.sizing.values["car_rail.mass"] > values({})["car_rail.mass"]
    assert "at most 150 kg" in item_of(solution, "cabin").specification


@pytest.mark.parametrize("corner", CORNERS)
def test_an_apron_clears_the_pits_floor_with_the_buffer_pressed_home(corner):
    well = solved(CORNERS[corner]).model.foundation.well
    sill = -dict(well.heights)["Run-by and buffer stroke, at most"]
    assert sill - well.inside.low[2] >= 750 + 100


def test_unless_more_is_stated_it_is_verified_for_a_million_lifts():
    assert values({})["group.cycles"] == values({"lifts_per_day": 20})["group.cycles"] == 1e6


def test_a_busy_lift_is_verified_for_its_lifts_and_their_hours():
    busy = {"lifts_per_day": 600, "working_days": 5000, "usual_stroke": "30 m"}
    sizing = solved(busy).sizing
    found = sizing.values
    assert sizing.verified and found["group.cycles"] == 3e6
    # 180 000 km of rope over a sheave of 425 mm are 135 million turns, whose cube root is 5.13
    needed = found["sheave_bearing.rating_min"] / found["sheave_bearing.load"]
    assert needed == pytest.approx(5.13, abs=0.01)
    # Category 71 at three million cycles is 62 MPa, and 1.35 is taken off that.
    assert found["sling_top.stress_range_allowed"] == pytest.approx(45.9e6, abs=0.1e6)


def test_the_cars_own_weight_counts_in_the_beds_fatigue():
    # From 1.2 × 1206 kg down to 0.8 × 700 kg
    assert values({})["rope.force_range"] == pytest.approx(887 * 9.81, rel=0.001)
