"""Wheels, stops, drives, erection and use, each against a figure from elsewhere."""

import re
from functools import cache

import pytest
from pytest import approx

from crane_duties import NAME
from duties import pins_of, solve
from runway_solid import web_stress_by_solid
from solutions import failed_ids, item_of, shown

BOUGHT = {"hoist": "bought", "rated_load": "1 t", "reach": "3 m", "outdoor": "no"}


@cache
def default():
    return solve(NAME, {})


def frozen(change):
    return solve(NAME, pins_of(default()) | change)


def test_one_sided_wheels_bend_a_twin_beams_web():
    solution = solve(NAME, {"fixed.jib.section": "IPE330"})
    values = shown(solution)
    F, e = values["wheel.force"], 80 - (values["wheel.contact_width"] + 1) / 2
    # Three wheels share the load, so the worst has a third and the next on its beam a sixth.
    wheels = [(0, F), (values["layout.wheelbase"], F / 2)]
    solid = web_stress_by_solid((330, 160, 7.5, 11.5, 18), round(values["flange.span"]), e, wheels)
    assert solid > 170
    assert 1 < values["web.bending_stress"] / solid < 1.25
    assert values["web.stress"] > values["web.bending_stress"]
    assert "web.fatigue" in failed_ids(solution.sizing)


def test_a_wide_flange_on_a_thin_web_fails_under_one_lift():
    pins = {"rated_load": "5 t", "mechanism_group": "1Dm", "fixed.jib.section": "HEA300"}
    failed = failed_ids(solve(NAME, pins).sizing)
    assert "web.strength" in failed


def test_the_flange_bears_the_force_of_an_emergency_stop():
    solution = solve(NAME, {"fixed.brake.torque": "100 N*m", "mechanism_group": "1Dm"})
    values = shown(solution)
    # The stop's own factor is tested against the two masses elsewhere. One wheel has a third.
    weight = 9.81 * (3200 + values["trolley.mass"])
    assert values["power_cut.factor"] > 1.6
    assert values["wheel.force"] >= 0.9999 * 1.1 * values["power_cut.factor"] * weight / 3
    assert solution.sizing.verified
    assert values["flange.stress"] <= 355 / 1.15
    assert not solve(NAME, {"fixed.brake.torque": "125 N*m"}).sizing.verified


def test_the_height_has_the_grout_and_the_room_to_lift_the_jib_over_its_pin():
    duty = BOUGHT | {"height_under_jib": "3300 mm", "fixed.jib.section": "IPE300"}
    duty |= {"fixed.top_bearing.designation": "22216", "fixed.housing_screw.thread": "M12"}
    assert shown(solve(NAME, duty))["machine.height"] == 3600

    def failed(height_mm):
        return failed_ids(solve(NAME, duty | {"max_overall_height": f"{height_mm} mm"}).sizing)

    # 30 of grout; a bearing 33 wide; an M12's head of 7.5 on its washer of 2.5; 10 to pass over.
    assert failed(3600) == failed(3682) == {"machine.height"}
    assert failed(3683) == set()


@pytest.mark.parametrize(("drive", "role"), [("travel", "travel"), ("slew", "slewing")])
def test_a_side_drives_gear_unit_bears_its_peak_and_is_ordered_for_it(drive, role):
    values = shown(default())
    if drive == "travel":
        peak = values["buffer.force"] * values["layout.sprocket_radius"] / 1000
    else:
        # A jib that is heavier than the rotor overshoots the brake's torque.
        peak = 1.2 * values["slew_brake.torque"] * values["slew_gearbox.ratio"] / 0.9
    assert 1.6 * values[f"{drive}_gearbox.torque"] >= peak
    order = item_of(default(), f"{role}-gear-motor").specification
    (ordered,) = re.findall(r"(\d+) Nm as a rare peak", order)
    assert int(ordered) >= peak


@pytest.mark.parametrize(
    ("drive", "change"),
    [
        ("travel", {"fixed.travel_brake.torque": "20 N*m"}),
        ("travel", {"fixed.travel_motor.power": "2.2 kW"}),
        ("slew", {"fixed.slew_brake.torque": "20 N*m"}),
        ("slew", {"fixed.slew_motor.power": "2.2 kW"}),
    ],
)
def test_a_brake_or_motor_too_strong_for_its_gear_unit_fails(drive, change):
    assert f"{drive}_gearbox.peak" in failed_ids(frozen(change).sizing)


def test_a_stop_bears_the_jolt_on_top_of_the_stalled_motor_and_the_wind():
    values = shown(default())
    stalled = 2 * 1000 * values["slew_motor.power"] / (values["slew.speed"] * 0.10472)
    pressing = (stalled + values["slew.wind_torque"]) / values["layout.stop_radius"] * 1000
    assert values["stop.force"] > 1.25 * pressing


def test_the_slewing_bearings_share_the_force_of_a_stop():
    values = shown(solve(NAME, BOUGHT))
    # Moments about the top bearing. Rollers at ±30° take a force across them with all of it on one.
    below = values["layout.striker_drop"] - values["layout.bearing_drop"]
    across = values["stop.force"] * below / values["bracket.height"]
    assert 2 * values["roller_pin.force"] >= values["slew.roller_force"] + across
    assert values["top_bearing.radial_force"] >= values["slew.radial_force"] + values["stop.force"]


def test_a_load_that_swings_on_presses_the_jib_on_its_stop():
    values = shown(solve(NAME, BOUGHT | {"hoist_headroom": "600 mm", "slew_speed": "1.2 rpm"}))
    # At 0.377 m/s it rises 7.24 mm on 1.1 m, which is 6.58° off plumb: 1124 N at 3 m.
    assert values["stop.torque"] > 3372 + 250 * 3


def test_the_hook_drops_further_on_longer_thinner_anchors():
    duty = BOUGHT | pins_of(solve(NAME, BOUGHT))
    base = {"fixed.anchor.count": 8, "fixed.anchor.circle": "600 mm"}
    base |= {"fixed.base_plate.thickness": "50 mm"}
    stout, slim = (
        shown(solve(NAME, duty | base | {"fixed.anchor.thread": size})) for size in ("M30", "M16")
    )
    # 29.43 kN·m pull the worst rod with 24 525 N. That stretches 208 mm of 157 mm² by 0.1547 mm,
    # and 320 mm of 561 mm² by 0.0666 mm. The hook is ten times as far out as the rod.
    assert slim["hook.deflection"] - stout["hook.deflection"] == approx(0.881, abs=0.005)


def test_the_king_pin_has_the_strength_of_the_bar_that_its_collar_needs():
    # A 22222 needs a shoulder of Ø130, so the bar is over 100 mm however slim the pin's foot.
    pins = {"fixed.top_bearing.designation": "22222", "fixed.king_pin.diameter": "70 mm"}
    checks = {check.id: check for check in solve(NAME, BOUGHT | pins).sizing.checks}
    assert checks["king_pin.strength"].capacity.shown == 550


def test_travel_and_slewing_run_as_often_as_the_load_is_lifted():
    use = {"lifts_per_day": "200", "working_days": "2500", "usual_stroke": "100 mm"}
    values = shown(solve(NAME, use | {"reach": "5 m", "rated_load": "2 t"}))
    # Half a million half turns at 0.8 rpm take 5208 h, and the empty ones add a little.
    assert 5208 < values["slew.full_load_time"] < 1.1 * 5208
    run_m = 5 - values["hook.inner_approach"] / 1000
    assert values["travel.full_load_time"] == approx(500_000 * run_m / 9 / 60, rel=0.01)
    # So long do the rollers last, on a pressure of 8.5 MPa for 500 h at 33.3 rpm.
    turns = 500_000 / 2 * values["layout.ring_diameter"] / values["roller.diameter"]
    assert values["roller.rolling_pressure_allowed"] < 8.5 * (999_000 / turns) ** (1 / 3)
