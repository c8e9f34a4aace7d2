"""The crane's demands against statics that are worked out here. Caution never lowers one."""

import re

import pytest
from pytest import approx

from crane_duties import NAME
from duties import pins_of, solve
from solutions import failed_ids, item_of, shown

BOUGHT = {"hoist": "bought", "rated_load": "1 t", "reach": "3 m"}


def before_and_after(duty, change):
    """With every size kept."""
    before = solve(NAME, duty)
    return shown(before), shown(solve(NAME, duty | pins_of(before) | change))


def test_no_average_lift_counts_as_higher_than_the_hook_goes():
    values = shown(solve(NAME, {"lift_height": "2 m", "usual_stroke": "20 m"}))
    # Group 2m has 1600 h at full load, and 2 m at 8 m/min take 15 s.
    assert values["group.cycles"] == approx(384_000)


@pytest.mark.parametrize(
    ("duty", "change", "part"),
    [
        ({}, {"factors.gamma.load": "2"}, "side_plate"),
        (BOUGHT, {"factors.wind.storm_pressure": "3000 Pa"}, "head_plate"),
    ],
)
def test_a_greater_rare_load_takes_nothing_off_the_range_of_every_lift(duty, change, part):
    before, after = before_and_after(duty, change)
    assert after[f"{part}.stress_range"] == approx(before[f"{part}.stress_range"], rel=1e-3)


def test_the_head_plate_is_strained_by_the_weight_and_the_couple_of_each_lift():
    values = shown(solve(NAME, BOUGHT))
    # Of eight screws on a circle, the worst takes M / 2D.
    screw = values["slew.radial_force_in_service"] * values["layout.bearing_drop"]
    screw /= 2 * values["layout.housing_circle"]
    each_lift = values["top_bearing.axial_force_in_service"] / 2 + screw
    designed = values["top_bearing.axial_force"] / 2 + values["housing_screw.tension"]
    share = values["head_plate.stress_range"] / values["head_plate.stress"]
    net = values["head_plate.net_length"] / values["layout.head_plate_length"]
    assert share == approx(net * each_lift / designed)


def test_the_side_plate_is_strained_by_each_pull_of_the_chain():
    values = shown(solve(NAME, {"factors.gamma.load": "2"}))
    depth, t = 2 * values["axle.diameter"] + 30, values["side_plate.thickness"]
    bent = values["chain.force"] / 2 * values["layout.chain_height"] / (t * depth**2 / 6)
    assert values["side_plate.stress_range"] > bent + values["rope.service_force"] / 2 / (t * depth)


# Where a bearing's two rows meet its axis, at 25°: half its width and 0.466 of its mean diameter.
@pytest.mark.parametrize(
    ("part", "bearing", "diameter_mm", "rows_mm", "load"),
    [
        ("tip_sheave", "tip_bearing", 400, 62.3, "tip_sheave.load_design"),
        ("sheave", "sheave_bearing", 315, 62.3, "sheave.load_design"),
        ("wheel", "wheel_bearing", 125, 38.4, "wheel.force"),
    ],
)
def test_a_side_force_at_the_rim_loads_one_row_of_the_bearing(
    part, bearing, diameter_mm, rows_mm, load
):
    # A 3213 is 65 × 120 × 38.1, and a 3207 is 35 × 72 × 27.
    pins = {
        f"fixed.{bearing}.designation": "3207" if part == "wheel" else "3213",
        f"fixed.{part}.diameter": f"{diameter_mm} mm",
    }
    values = shown(solve(NAME, pins))
    thrust = values["load.level_force"] if part == "wheel" else 0.05 * values[load]
    worse_row = values[load] / 2 + thrust * diameter_mm / 2 / rows_mm
    assert values[f"{bearing}.design_load"] == approx(2 * worse_row + 0.78 * thrust, rel=2e-3)


def test_the_tip_axle_takes_the_side_pull_at_the_rim():
    values = shown(solve(NAME, {"fixed.tip_sheave.diameter": "400 mm"}))
    load, span = values["tip_sheave.load_design"], values["layout.tip_span"] / 1000
    worse_cheek = load / 2 + 0.05 * load * 0.2 / span
    assert values["tip_axle.design_moment"] == approx(worse_cheek * span / 2)


def test_a_leaning_column_pulls_the_trolley_against_its_brake():
    before, after = before_and_after({"outdoor": "no"}, {"factors.slew.out_of_plumb": "1 %"})
    more = 0.009 * 9.81 * (3200 + before["trolley.mass"]) * before["layout.sprocket_radius"] / 1000
    assert after["travel.held_torque"] - before["travel.held_torque"] == approx(more)


def test_a_lossy_gear_unit_brakes_the_jib_harder():
    pins = {"fixed.slew_brake.torque": "10 N*m", "fixed.slew_gearbox.ratio": "335"}
    values = shown(solve(NAME, pins | {"factors.side_drive.efficiency": "0.8"}))
    # Of the power that the jib gives up, only 0.8 reaches the brake.
    assert 0.8 * values["slew.braking_torque"] == approx(3350)
    at_pinion = values["slew_gear.force"] * values["pinion.diameter"] / 2000
    assert at_pinion == approx(values["slew.sudden_braking_torque"])
    assert at_pinion > values["slew.braking_torque"]


@pytest.mark.parametrize(
    ("drive", "role", "brake"), [("travel", "travel", 5), ("slew", "slewing", 10)]
)
def test_the_order_allows_no_stronger_brake_than_was_verified(drive, role, brake):
    solution = solve(NAME, {f"fixed.{drive}_brake.torque": f"{brake} N*m"})
    ordered = item_of(solution, f"{role}-gear-motor").specification
    assert f"brake {brake} Nm, to which a stronger one must be set" in ordered


def test_the_buffer_stops_the_rotor_while_the_motor_still_pulls():
    solution = solve(NAME, {"fixed.buffer.diameter": "75 mm"})
    values = shown(solution)
    stiffness = 13_254 / 0.018  # 3 MPa on Ø75, at 18 mm
    # The motor keeps its speed until it stalls. From there, step by step:
    pull, mass = values["chain.peak_pull"], values["buffer.moving_mass"]
    force, speed = pull, values["travel.speed"]
    while speed > 0:
        speed += (pull - force) / mass * 1e-5
        force += stiffness * speed * 1e-5
    assert values["buffer.force"] == approx(force, rel=1e-3)
    assert values["arm.moment"] > force * values["layout.chain_height"] / 1000
    ordered = re.search(
        r"(\d+) Nm as a rare peak", item_of(solution, "travel-gear-motor").specification
    )
    assert int(ordered[1]) > force * values["layout.sprocket_radius"] / 1000


def test_a_pin_cannot_give_the_ribs_a_wall_of_sheet_to_stand_on():
    # As a beam and a shell this tube holds, but each rib's tip presses some 8 kN on 3 mm.
    pins = {"fixed.column.diameter": "813 mm", "fixed.column.wall": "3 mm"}
    assert failed_ids(solve(NAME, BOUGHT | pins | {"mechanism_group": "1Bm"}).sizing) == {
        "column.thin_wall"
    }


def test_the_upright_is_checked_on_no_more_of_a_bearer_than_it_stands_on():
    solution = solve(NAME, {})
    boxes = {part.path: part.item.bounds.placed(part.at) for part in solution.model.root.parts()}
    lap = boxes["jib/frame/bearing-upright"].high[0] - boxes["jib/frame/bearer-outer"].low[0]
    values = shown(solution)
    assert values["pedestal_weld.outer_length"] - 2 * values["pedestal_weld.throat"] == approx(lap)
