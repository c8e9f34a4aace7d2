"""The rope drum: its range, what each key does, and that its parts fit and are as verified."""

from math import pi

import pytest
from pytest import approx

from collisions import collisions, rope_gaps
from drum_duties import NAME, seeded_duties, solved
from exported import diameters, exported
from ranges import keys_with_limits, try_both_limits
from solutions import failed_ids, recipes, shown

pytestmark = pytest.mark.slow

LONG = {"rope_force": "28 kN", "rope_length": "60 m", "fixed.rope.diameter": "14 mm"}


def failures(settings):
    return failed_ids(solved(settings).sizing)


def test_nine_seeded_duties_in_ten_are_verified():
    assert sum(solved(duty).sizing.verified for duty in seeded_duties(40, seed=1)) >= 36


def test_a_slender_barrel_tires_as_it_turns():
    slender = {"rope_force": "3 kN", "rope_length": "35 m", "fixed.drum.diameter": "100 mm"}
    solution = solved(slender | {"fixed.drum.tube_wall": "8 mm"})
    # 3872 N in the middle of 870 mm bend a tube of Ø93 × 3.7, with W = 22 290 mm³, by ±37.8 MPa.
    # The rule for a thin wall gives a little more.
    assert 2 * 37.8 < shown(solution)["drum.stress_range"] < 1.05 * 2 * 37.8
    assert failed_ids(solution.sizing) == {"drum.fatigue"}


@pytest.mark.parametrize("key", keys_with_limits(NAME))
def test_each_key_may_be_at_either_limit(key):
    try_both_limits(NAME, key, {"max_length": "250 mm"})


@pytest.mark.parametrize("layers", [1, 3])
def test_nothing_collides_and_the_ropes_lie_in_their_grooves(layers):
    # Two ropes have both hands. They are short, since each turn of groove is slow to mesh.
    root = solved({"rope_ends": 2, "rope_length": "1 m", "fixed.drum.layers": layers}).model.root
    assert collisions(root) == []
    assert max(rope_gaps(root).values()) < 1


def test_60_m_of_14_mm_rope_give_a_sensible_drum_with_or_without_a_limit():
    free, short = solved(LONG), solved(LONG | {"max_length": "500 mm"})
    assert free.sizing.verified and short.sizing.verified
    free, short = shown(free), shown(short)
    assert free["drum.layers"] == 1 and free["drum.length"] < 3 * free["drum.diameter"] < 1300
    assert short["drum.layers"] in (2, 3) and short["drum.length"] <= 500
    assert 18 * 14 <= short["drum.diameter"] < 450


@pytest.mark.parametrize("room", [300, 400, 600, 900, 1500])
def test_the_barrel_that_is_drawn_holds_the_rope_beneath_its_flanges(room):
    solution = solved(LONG | {"max_length": f"{room} mm"})
    assert solution.sizing.verified
    (barrel,), layers = recipes(solution, "barrel-left-hand"), int(shown(solution)["drum.layers"])
    assert barrel.length_mm <= room
    nested = (barrel.root_mm + 14 + 2 * 11.5 * n for n in range(layers))
    assert sum(pi * D * (barrel.turns - 1) for D in nested) > 60_000 + 3 * pi * barrel.root_mm
    flange = recipes(solution, "drum-end-plate")[0].outline.diameter_mm
    assert flange >= barrel.root_mm + 2 * 14 * (layers + 2.5)
    assert shown(solution)["drum.torque"] == approx(28 * (barrel.root_mm / 2 + 14 * layers - 7))


def test_a_near_sheave_asks_for_a_narrow_drum():
    short = LONG | {"max_length": "500 mm"}
    near, far = (shown(solved(short | {"lead_distance": f"{m} m"})) for m in (7, 20))
    assert near["drum.layers"] > far["drum.layers"] > 1
    assert (near["drum.length"] - 14) / 2 / 7000 < 0.0262  # tan 1.5°
    assert (far["drum.length"] - 14) / 2 / 20_000 > 0.00873  # tan 0.5°


def test_a_far_sheave_would_let_the_rope_pile_up_at_a_flange():
    pins = {"fixed.drum.layers": 3, "fixed.drum.diameter": "401 mm"}
    assert failures(LONG | pins | {"lead_distance": "30 m"}) == {"drum.spooling"}


def test_several_layers_bend_the_barrels_edge_and_its_weld():
    layered = {"rope_length": "60 m", "fixed.drum.layers": 5}
    through = solved(layered)
    values, (barrel,) = shown(through), recipes(through, "barrel-left-hand")
    # Timoshenko, art. 115: a clamped edge is bent by 1.82 times the free hoop stress.
    hoop = (
        3 * values["rope.design_force"] / barrel.groove.pitch_mm / values["barrel_weld.plain_wall"]
    )
    assert 1.82 * hoop < values["barrel_edge.normal"] < 2.4 * hoop
    assert through.sizing.verified
    drum = next(child.item for child in through.model.root.children if child.role == "drum")
    assert drum.welds[0].seam.form == "butt"
    assert "barrel_weld.fatigue" in failures(layered | {"fixed.barrel_weld.throat": "10 mm"})


def test_the_fleet_angle_of_several_layers_is_that_at_a_flange():
    # From 4.1 m, the groove's ends are 1.45° away, but the flanges 1.59°.
    pins = {"fixed.drum.layers": 5, "fixed.drum.diameter": "320 mm", "rope_force": "15 kN"}
    assert failures(LONG | pins | {"lead_distance": "4.1 m"}) == {"drum.fleet"}


def test_a_rope_that_no_five_layers_hold_is_refused():
    assert "drum.room" in failures(LONG | {"rope_length": "500 m", "max_length": "150 mm"})


def test_the_parts_list_has_the_whole_rope():
    (rope,) = (i for i in solved(LONG).model.root.items() if i.role == "wire-rope")
    metres = float(rope.specification.split(" m long")[0].split()[-1])
    assert 63 < metres < 67
    assert rope.mass_kg == approx(metres * 0.802, rel=0.002)  # EN 12385-4: 80.2 kg in 100 m


def test_two_ropes_lie_in_opposite_grooves_and_double_the_torque():
    pin = {"fixed.drum.diameter": "250 mm"}
    one, two = solved(pin), solved(pin | {"rope_ends": 2})
    assert (shown(one)["drum.torque"], shown(two)["drum.torque"]) == approx((1250, 2500))
    assert [len(recipes(two, f"barrel-{hand}-hand")) for hand in ("left", "right")] == [1, 1]


def test_the_groove_has_the_hand_asked_for_and_the_rope_the_other_lay():
    solution = solved({"groove_hand": "right"})
    assert recipes(solution, "barrel-right-hand")[0].hand == "right"
    assert any(item.number.endswith("-zS") for item in solution.model.root.items())


def test_a_replacement_sits_on_the_shaft_and_key_that_are_there():
    there = {"fixed.shaft.diameter": "70 mm", "fixed.shaft.key_length": "80 mm"}
    solution = solved(there | {"bearing_centres": "600 mm"})
    assert solution.sizing.verified
    assert recipes(solution, "keyed-boss")[0].bore[0].diameter_mm == 70
    assert "DIN6885-A20x12x80" in {item.number for item in solution.model.root.items()}
    assert "shaft.fatigue" in failures(there | {"bearing_centres": "1500 mm"})
    assert failures(there | {"bearing_centres": "300 mm"}) == {"shaft.room"}


def test_speed_bends_and_group_each_ask_more_of_the_drum():
    usual = shown(solved({}))
    assert shown(solved({"rope_speed": "32 m/min"}))["group.cycles"] == 2 * usual["group.cycles"]
    assert shown(solved({"rope_bends": 10}))["drum.diameter_min"] == 1.25 * 18 * 9
    assert shown(solved({"mechanism_group": "5m"}))["rope.diameter"] > usual["rope.diameter"]


def test_the_step_files_have_the_verified_sizes(tmp_path):
    build = exported(NAME, {"rope_length": "2 m", "fixed.rope.diameter": "14 mm"}, tmp_path)
    boss = {build.value("shaft.diameter"), build.value("hub_boss.diameter")}
    assert boss <= diameters(build.solid("Drum"))
    plate = build.solid("Drum end plate")
    assert build.value("end_plate.diameter") in diameters(plate)
    assert plate.BoundingBox().zlen == approx(build.value("end_plate.thickness"))
    bore = min(diameters(build.solid("Barrel, left hand")))
    assert bore + 2 * build.value("drum.wall") + 14 == approx(build.value("drum.diameter"))
