"""The winch: its range, what each key does, and that its parts fit and are as verified."""

from math import cos, pi, radians, sin

import pytest
from pytest import approx

from collisions import collisions, rope_gaps
from exported import diameters, exported
from hoistwright.catalog import standard_catalog
from ranges import keys_with_limits, try_both_limits
from solutions import failed_ids, recipes, shown
from winch_duties import CORNERS, NAME, seeded_duties, solved

pytestmark = pytest.mark.slow


def test_nine_seeded_duties_in_ten_are_verified():
    assert sum(solved(duty).sizing.verified for duty in seeded_duties(40, seed=1)) >= 36


@pytest.mark.parametrize("key", keys_with_limits(NAME))
def test_each_key_may_be_at_either_limit(key):
    try_both_limits(NAME, key, {"max_length": "250 mm"})


@pytest.mark.parametrize("winding", [{}, {"fixed.drum.layers": 3, "groove_hand": "right"}])
def test_nothing_collides_as_the_drum_turns(winding):
    # The lift is short, since each turn of groove is slow to mesh.
    model = solved({"lift_height": "500 mm"} | winding).model
    for turn in (0, 170):
        assert collisions(model.posed(turn=turn)) == []
    assert max(rope_gaps(model.root).values()) < 1


@pytest.mark.parametrize("falls", range(1, 9))
def test_the_falls_share_the_load_and_multiply_the_rope(falls):
    solution = solved({"falls": falls, "hook_mass": "50 kg", "lead_sheaves": 2})
    assert solution.sizing.verified
    values = shown(solution)
    # Each sheave loses 2 %. The hanging rope adds less than half a per cent.
    lifted = sum(values["rope.force"] * 0.98 ** (2 + n) for n in range(falls))
    assert 1050 < lifted / 9.81 < 1055
    (barrel,) = recipes(solution, "barrel-left-hand")
    assert (barrel.turns - 3) * pi * values["drum.diameter"] > falls * 6000


def test_speed_and_torque_are_those_of_the_top_layer():
    values = shown(solved(CORNERS["long-rope"]))
    layers, D, d = values["drum.layers"], values["drum.diameter"], values["rope.diameter"]
    assert layers > 1
    top_m, rpm = (D + 2 * (layers - 1) * d) / 1000, values["motor.speed"] / values["gearbox.ratio"]
    assert values["hoist.speed"] * 60 == approx(pi * top_m * rpm)
    assert values["hoist.speed"] * 60 == approx(12, rel=0.1)
    assert values["hoist.first_layer_speed"] * 60 == approx(pi * D / 1000 * rpm)
    assert values["gearbox.load_torque"] > 2500 * 9.81 * top_m / 2


def test_upper_layers_run_on_at_the_flanges():
    values = shown(solved(CORNERS["long-rope"]))
    swept = values["drum.length"] - values["rope.diameter"]
    ends = values["layout.rope_to_hub"] + values["layout.rope_to_journal"]
    assert values["layout.drum_span"] - ends == approx(swept)
    assert swept / 2 / values["drum.lead_min"] == approx(0.02619, rel=1e-3)  # tan 1.5°


def test_the_flange_bolts_lie_outside_the_top_layer():
    values = shown(solved(CORNERS["long-rope"]))
    assert values["drum_bolt.circle"] > values["drum.top_diameter"] + 3 * values["rope.diameter"]


@pytest.mark.parametrize(
    ("too_small", "fails"),
    [
        ({}, None),
        ({"fixed.motor.power": "1.1 kW"}, "motor.steady"),
        ({"fixed.gearbox.torque": "300 N*m"}, "gearbox.rating"),
        ({"fixed.gearbox.torque": "620 N*m"}, "gearbox.peak"),
        ({"fixed.gearbox.ratio": 60}, "hoist.speed"),
        ({"fixed.brake.torque": "12 N*m"}, "brake.holding"),
    ],
)
def test_a_gear_motor_that_is_there_is_checked_on_its_ratings(too_small, fails):
    there = {
        "fixed.motor.power": "2.2 kW",
        "fixed.gearbox.ratio": 36.4,
        "fixed.gearbox.torque": "720 N*m",
        "fixed.brake.torque": "28 N*m",
    }
    failures = failed_ids(solved(there | too_small).sizing)
    assert fails in failures if fails else not failures


def test_a_brake_that_rests_on_the_least_efficiency_says_so():
    def doubts(settings):
        return next(
            c for c in solved(settings).sizing.checks if c.id == "brake.holding"
        ).unconfirmed

    lossy = {"falls": 8, "lead_sheaves": 6}
    assert doubts(lossy) - doubts({}) == {"friction that a brake may count on"}


def test_a_harsh_brake_raises_the_design_force():
    usual, harsh = shown(solved({})), shown(solved({"fixed.brake.torque": "200 N*m"}))
    assert harsh["load.stop_factor"] > 1 + 2 * harsh["brake.deceleration"] / 9.81
    assert harsh["load.design_factor"] > 1.2 * usual["load.design_factor"]


def test_an_anchor_that_is_strong_enough_must_also_last():
    solution = solved({"fixed.anchor.thread": "M12"})
    values = shown(solution)
    # Each lift pulls 13.6 kN on 84.3 mm². A thread bears 50 MPa two million times, and so 99 MPa
    # in 256 000 lifts, before its partial factor.
    assert values["anchor.stress_range"] == approx(161.3, abs=1)
    assert 1.35 * values["anchor.stress_range_allowed"] == approx(99.2, abs=0.1)
    assert failed_ids(solution.sizing) == {"anchor.fatigue"}


def test_the_barrels_fatigue_counts_every_turn_that_the_drive_makes():
    for duty in CORNERS.values():
        values = shown(solved(duty))
        assert 1 <= values["drum.bending_cycles"] / values["drum.revolutions"] <= 1.1 / 0.9


def test_a_thick_collar_leaves_the_hubs_disc_as_thick_as_it_needs():
    collar = {"fixed.journal_collar.diameter": "90 mm"}
    thin = {"fixed.end_plate.thickness": "15 mm", "fixed.hub_boss.diameter": "65 mm"}
    solution = solved(collar | thin)
    # 6170 N on 57 mm, and 52 N·m from a bearing out of line, tilt the boss. Round Ø65 that is
    # 1977 N·mm/mm at most, on 37.5 mm³/mm.
    assert shown(solution)["hub_disc.stress"] == approx(52.7, abs=0.1)
    assert {"end_plate.fatigue", "journal_collar.clearance"} <= failed_ids(solution.sizing)
    assert shown(solved(collar))["end_plate.thickness"] >= 20


def test_a_collar_that_grows_for_its_weld_stays_clear_of_the_bearings_foot():
    duty = {"rated_load": "4743 kg", "lift_height": "15 m", "lift_speed": "13 m/min"}
    solution = solved(duty | {"falls": 2, "mechanism_group": "2m", "groove_hand": "left"})
    assert solution.sizing.verified and shown(solution)["journal_collar.diameter"] > 90
    assert collisions(solution.model.root) == []


def test_the_barrels_weld_bears_the_moment_at_its_worse_end():
    values = shown(solved({}))
    # A beam from the gear unit's bearing to the pillow block, with the rope anywhere in its groove.
    flange = values["layout.shaft_overhang"]
    span, pull = flange + values["layout.drum_span"], values["drum.load"]
    ropes = (flange + values["layout.rope_to_hub"], span - values["layout.rope_to_journal"])
    first = flange + values["end_plate.thickness"]
    moments = (
        pull * min(x, rope) * (span - max(x, rope)) / span
        for x in (first, first + values["drum.length"])
        for rope in ropes
    )
    forced = values["drive_shaft.forced_moment"]
    assert values["barrel_weld.end_moment"] == approx(max(moments) / 1000 + forced)


@pytest.mark.parametrize("corner", CORNERS)
def test_the_checks_read_the_models_mass_and_height(corner):
    solution = solved(CORNERS[corner])
    values, root = shown(solution), solution.model.root
    assert values["machine.mass"] == approx(root.mass_kg)
    drum = next(child for child in root.children if child.role == "drum")
    assert values["drum.mass"] == approx(drum.item.mass_kg)
    assert values["layout.axis_height"] == drum.at.origin[2]


def test_the_step_files_have_the_verified_sizes(tmp_path):
    build = exported(NAME, CORNERS["smallest"], tmp_path)
    assert build.value("drive_shaft.diameter") in diameters(build.solid("Drive shaft"))
    for name, id in (("Gear seat", "gear_seat"), ("Bearing web", "web"), ("Gear sole", "sole")):
        assert build.solid(name).BoundingBox().zlen == approx(build.value(f"{id}.thickness"))


def test_a_pillow_blocks_screw_is_checked_for_the_worst_way_that_the_rope_may_pull():
    sizing = solved({}).sizing
    name = sizing.sizes["drum_bearing.designation"]
    block = next(row for row in standard_catalog().pillow_units if row.designation == name)
    h, s = block.centre_height_mm, block.bolt_spacing_mm
    # Moments about the other screw, for a unit pull at every degree above the horizontal
    pulls = [(sin(a) * s / 2 + cos(a) * h) / s for a in map(radians, range(91))]
    (F,) = sizing.inputs_of("pillow_screw.shear").values()
    assert sizing.values["pillow_screw.tension"] == pytest.approx(max(pulls) * F, rel=1e-3)
