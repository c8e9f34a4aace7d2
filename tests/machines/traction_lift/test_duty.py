"""What each key of the duty does, and what the builder is told."""

from itertools import pairwise

import pytest

from hoistwright.calc import PinError
from lift_duties import CORNERS, solved
from solutions import failed_ids, item_of


def values(settings):
    return solved(settings).sizing.values


def failed(settings):
    return failed_ids(solved(settings).sizing)


@pytest.mark.parametrize(
    ("load", "width", "depth"), [(450, 1000, 1250), (630, 1150, 1400), (1250, 2050, 1400)]
)
def test_the_car_is_as_large_as_its_load_allows(load, width, depth):
    # The floors allowed are 1.30, 1.66 and 2.90 m²
    duty = solved({"rated_load": f"{load} kg"}).design.duty
    assert (duty["car_width"].shown, duty["car_depth"].shown) == (width, depth)


def test_one_side_of_the_car_gives_the_other_and_both_may_be_too_much():
    assert solved({"car_width": "1300 mm"}).design.duty["car_depth"].shown == 1000
    assert failed({"car_width": "1100 mm", "car_depth": "1400 mm"}) == {"car.area"}


def test_a_deeper_car_spreads_the_falls_and_lowers_the_deflector():
    usual, deep = values({}), values({"car_depth": "1650 mm"})
    assert deep["rope.spacing"] - usual["rope.spacing"] == pytest.approx(0.2)
    assert deep["deflector.drop"] > usual["deflector.drop"]


def test_a_car_that_is_little_more_than_its_sling_is_refused():
    assert "sling.mass" in failed({"car_mass": "250 kg"})


def test_a_lighter_car_needs_more_grip():
    heavy, light = (values({"car_mass": mass}) for mass in ("900 kg", "500 kg"))
    assert light["traction.ratio_max"] > heavy["traction.ratio_max"]


def test_chains_are_fitted_only_where_traction_needs_them():
    assert values({})["compensation.mass"] == 0
    tall = CORNERS["light-and-tall"]
    solution = solved(tall)
    found = solution.sizing.values
    assert 0.9 < found["compensation.mass"] / found["compensation.mass_allowed"] <= 1
    assert (
        2 * item_of(solution, "compensating-chain").recipe.mass_kg_m == found["compensation.mass"]
    )
    groove = next(s.sizes["sheave.groove"] for s in solution.sizing.selections if s.id == "groove")
    bare = tall | {"fixed.compensation.mass": "0 kg/m", "fixed.sheave.groove": groove}
    assert any(id.startswith("traction.") for id in failed(bare))


def test_the_standard_cases_are_those_worked_by_hand():
    # 450 kg in a 700 kg car against 925 kg, with 56 kg of rope on the low side
    found = values({})
    assert found["loading.ratio"] == pytest.approx(1.43, abs=0.01)
    assert found["weight_stalled.ratio"] == pytest.approx(12.6, abs=0.05)
    # At 0.75 m/s², and 2 % more or less for the deflector: 1206 / 925 and 981 / 700, times 1.166
    assert 1.52 < found["full_stop.ratio"] < 1.52 * 1.02
    assert 1.63 < found["empty_stop.ratio"] < 1.63 * 1.02


def test_two_ropes_need_a_safety_of_16():
    assert values({"fixed.rope.count": 2})["rope.safety_needed"] >= 16


@pytest.mark.parametrize("construction", ["6x19M-FC", "18x7-WSC"])
def test_a_rope_that_is_no_lift_rope_is_refused(construction):
    with pytest.raises(PinError, match="8x19S-FC"):
        solved({"fixed.rope.construction": construction})


@pytest.mark.parametrize(("speed", "words"), [(0.5, "second winding"), (1.6, "inverter")])
def test_the_speed_is_reached_by_a_motor_that_suits_it(speed, words):
    solution = solved({"lift_speed": f"{speed} m/s"})
    assert solution.sizing.values["drive.lift_speed"] == pytest.approx(speed, rel=0.03)
    assert words in item_of(solution, "motor").specification


def test_a_softer_ride_needs_a_heavier_flywheel():
    soft, hard = (values({"deceleration": a}) for a in ("0.6 m/s**2", "1 m/s**2"))
    assert soft["flywheel.inertia"] > 1.5 * hard["flywheel.inertia"]


@pytest.mark.parametrize("spacing", [1500, 2500, 3400])
def test_no_rail_spans_more_than_the_bracket_spacing(spacing):
    solution = solved({"bracket_spacing": f"{spacing} mm"})
    children = solution.model.root.children
    levels = [c.at.origin[2] for c in children if c.role.startswith("car-rail-left-fixing")]
    joints = [c.at.origin[2] for c in children if c.role.startswith("car-rail-left-fishplate")]
    assert max(high - low for low, high in pairwise(levels)) == spacing
    assert min(abs(level - joint) for level in levels for joint in joints) >= 300


def test_an_instantaneous_safety_gear_needs_heavier_rails():
    sudden = values({"factors.safety_gear.impact": 5})
    assert sudden["car_rail.mass"] > values({})["car_rail.mass"]


def test_a_car_for_a_stretcher_is_verified():
    assert not failed({"rated_load": "1000 kg", "car_width": "1100 mm", "car_depth": "2100 mm"})


def test_the_builder_gets_the_loads_of_safety_gear_buffers_and_machine():
    solution = solved({})
    loads, found = dict(solution.model.foundation.loads_n), solution.sizing.values
    # The full car hangs with 1206 kg and the counterweight with 981; a rail weighs 311.
    assert loads["Car buffer"] == pytest.approx(4 * 1206 * 9.81, rel=0.005)
    assert loads["Counterweight buffer"] == pytest.approx(4 * 981 * 9.81, rel=0.005)
    assert loads["Car rail, left"] == pytest.approx((1206 + 311) * 9.81, rel=0.005)
    # A counterweight that is held pulls 43.0 kN against the car's 11.8, with 6623 Nm on one side
    # frame. Each foot takes its share of the falls by the lever rule, and half of the machine.
    front, rear = sorted({load.at_mm[0] for load in solution.model.foundation.well.loads[-4:]})
    falls = (43.0e3 * (800 - front) - 11.83e3 * front + 6623e3) / (rear - front)
    foot = (falls + found["machine_room.mass"] * 9.81) / 2
    assert loads["Bed, rear left"] == pytest.approx(foot, rel=0.005)
    assert loads["Bed, front left"] > 1206 * 9.81


def test_it_says_that_it_is_no_approval_and_what_must_be_bought():
    solution = solved({})
    assert "no EN 81 approval" in solution.sizing.not_checked[0]
    lacking = " ".join(solution.model.not_supplied).lower()
    assert all(
        word in lacking for word in ("safety gear", "governor", "buffers", "doors", "controls")
    )
