"""What each key and column does, and what is refused."""

from itertools import accumulate, pairwise
from math import degrees, pi

import pytest

from hoistwright.calc import PinError
from hoistwright.inputs.errors import DesignError
from shaft_duties import duty, load, solved
from solutions import shown

SPAN = (50, 750)


def shaft(*loads, torque=200, speed=300, bearings=SPAN, **others):
    return solved(duty(800, torque, speed, bearings, *loads, **others))


def keys(solution):
    return [child.role for child in solution.model.root.children if child.role.endswith("-key")]


@pytest.mark.parametrize(
    ("loads", "bearings", "moment"),
    [
        ([load(400, 4000)], (0, 800), 800),
        ([load(400, -4000)], (800, 0), 800),
        ([load(400, 3000), load(400, 4000, 90)], (0, 800), 1000),
        ([load(600, 2000), load(200, 2000)], (0, 800), 400),
        ([load(800, 2000)], (0, 600), 400),
        ([load(0, 1000), load(500, 4000)], (200, 800), 500),
        ([load(390, 2000), load(410, 2000)], (0, 800), 780),
        ([load(10, 4000)], (0, 800), 39.5),
        ([load(400, 3000), load(400, 4000, 90, turns="yes")], (0, 800), 1400),
        ([load(50, 9000)], SPAN, 0),
    ],
)
def test_the_greatest_moment_is_that_of_statics(loads, bearings, moment):
    solution = shaft(*loads, bearings=bearings)
    assert solution.sizing.verified
    assert shown(solution)["shaft.max_moment"] == pytest.approx(moment, abs=1e-6)


def test_the_order_of_entries_changes_no_part():
    loads = [load(200, 3000), load(500, 2000, 60), load(800, 1000)]
    one, other = shaft(*loads, bearings=(50, 650)), shaft(*loads[::-1], bearings=(650, 50))
    assert one.model.root.children[0] == other.model.root.children[0]


def test_the_shaft_is_longer_only_where_a_seat_needs_it():
    inside = shaft(load(0, 1000), load(800, 1000), bearings=(150, 650))
    assert shown(inside)["shaft.overall_length"] == 800
    at_the_ends = shaft(load(400, 1000), bearings=(0, 800), torque=0)
    width = at_the_ends.model.root.children[1].item.recipe.size.width_mm
    assert shown(at_the_ends)["shaft.overall_length"] == 800 + width + 2


def test_torque_needs_two_keyed_seats():
    assert keys(shaft(load(400, 1000), torque=0)) == []
    assert keys(shaft(load(400, 1000), bearings=(150, 750))) == ["coupling-key", "hub-1-key"]
    assert keys(shaft(load(400, 1000), load(410, 1000))) == ["hub-1-key", "coupling-key"]
    assert keys(shaft(load(300, 1000), load(500, 1000))) == ["hub-1-key", "hub-2-key"]
    assert len(keys(shaft(load(50, 1000)))) == 2


def test_loads_on_both_sides_of_a_bearing_keep_their_own_hubs():
    assert len(keys(shaft(load(195, 1000), load(205, 1000), bearings=(200, 750)))) == 2


def test_shares_lead_the_torque():
    solution = shaft(
        load(150, 1000, torque_share="-30 %"),
        load(300, 1000, torque_share="100 %"),
        load(450, 1000),
        load(600, 1000, torque_share="-50 %"),
        bearings=(50, 700),
    )
    found = shown(solution)
    carried = {id: T for id, T in found.items() if id.endswith(".key.torque")}
    assert list(carried.values()) == pytest.approx([60, 200, 100, 40])
    assert list(carried)[-1] == "coupling.key.torque"
    assert found["hub_3.fit.torque_amplitude"] == pytest.approx(70)


def test_twist_is_the_sum_over_the_steps_between_the_keys():
    solution = shaft(load(200, 1000), load(600, 1000))
    steps = solution.model.root.children[0].item.recipe.outside
    ends = pairwise(accumulate((step.length_mm for step in steps), initial=0))
    twist = sum(
        200e3 * max(min(b, 600) - max(a, 200), 0) / (81_000 * pi * step.diameter_mm**4 / 32)
        for step, (a, b) in zip(steps, ends, strict=True)
    )
    assert shown(solution)["shaft.twist"] == pytest.approx(degrees(twist), rel=0.005)


def test_a_keyway_in_fatigue_by_hand():
    # Ø55 in C45+QT: β = 2.52 at Ø40 and 2.54 here; K2 = 0.867; KF = 0.847; so K = 3.11, and 2.09
    # in torsion. W = 16 330 mm³. 519 N·m and 125 ± 125 N·m give 99.8 MPa, and 3.3 for the mean.
    assert shown(solved({}))["hub_1.keyway.stress"] == pytest.approx(103.1, rel=0.005)


def test_a_cranks_force_reverses_with_its_torque():
    crank = load(90, 40_000, turns="yes", mass="5 kg")
    values = shown(solved(duty(300, 100, 20, (30, 150), crank, torque_cycle="reversing")))
    # 40 kN in the middle of 120 mm are 1200 N·m, either way.
    assert values["hub_1.keyway.moment_amplitude"] == pytest.approx(1200, rel=0.01)


def test_every_shoulder_and_step_has_a_fatigue_check():
    solution = solved({})
    steps = len(solution.model.root.children[0].item.recipe.outside)
    assert sum(check.id.endswith(".fatigue") for check in solution.sizing.checks) == 2 * steps - 1


def test_a_force_beside_its_seat_tilts_the_hub():
    found = shown(shaft(load(55, 20_000), torque=0))
    lever = found["hub_1.middle"] - found["hub_1.width"] / 2 - 55
    assert lever > 0
    assert found["hub_1.fit.moment_amplitude"] > found["shaft.max_moment"] + 20 * lever - 1


def test_a_stated_width_is_a_seat_about_the_load():
    found = shown(shaft(load(300, 1000, width="120 mm"), load(800, 500, width="60 mm"), torque=20))
    assert (found["hub_1.middle"], found["hub_1.width"]) == (300, 120)
    assert (found["hub_2.middle"], found["shaft.overall_length"]) == (800, 830)


def test_a_force_counts_as_a_weight_unless_a_mass_is_stated():
    pins = {"fixed.shaft.diameter": "60 mm", "fixed.bearing.designation": "6209", "torque": 0}
    force, mass, light = (
        shown(shaft(each, **pins))
        for each in (load(400, 981), load(400, 0, mass="100 kg"), load(400, 981, mass="1 kg"))
    )
    for id in ("shaft.critical_speed", "shaft.deflection", "bearing_1.load"):
        assert mass[id] == pytest.approx(force[id])
    assert light["shaft.critical_speed"] > 2 * force["shaft.critical_speed"]


def test_a_turning_force_grows_as_its_mass_swings_out():
    pins = {"fixed.shaft.diameter": "48 mm", "fixed.bearing.designation": "6206", "torque": 0}

    def running(force, rpm):
        return shown(shaft(load(400, force, mass="400 kg", turns="yes"), speed=rpm, **pins))

    still, slow, fast = running(0, 1), running(1000, 1), running(1000, 950)
    # The shaft is a spring, which carries the force and the pull of the mass at its own deflection.
    stiffness = 1000 / (slow["shaft.deflection"] - still["shaft.deflection"]) * 1000
    force = 1000
    for _ in range(50):
        force = 1000 + 400 * (950 * pi / 30) ** 2 * force / stiffness
    assert force > 1500
    borne = sum(fast[id] - still[id] for id in ("bearing_1.load", "bearing_2.load"))
    assert borne == pytest.approx(force, rel=0.02)  # the shaft's own mass swings too
    assert fast["shaft.max_moment"] == pytest.approx(175)


def test_cycle_steel_and_life():
    pins = {"fixed.shaft.diameter": "60 mm", "fixed.bearing.designation": "6209"}
    cycles = ("steady", "pulsating", "reversing")
    swings = [
        shown(solved(pins | {"torque_cycle": cycle}))["body.torque_amplitude"] for cycle in cycles
    ]
    assert swings == [0, 125, 250]
    assert solved({"steel": "42CrMo4"}).model.root.rows[0].item.recipe.material.name == "42CrMo4+QT"
    short, long = (shown(solved(pins | {"bearing_life": f"{h} h"})) for h in (1000, 8000))
    assert long["bearing_1.rating_min"] == pytest.approx(2 * short["bearing_1.rating_min"])


@pytest.mark.parametrize(
    ("loads", "bearings", "words"),
    [
        ([load(400, 1), load(801, 1)], SPAN, "loads: entry 2: 801 mm is beyond"),
        ([load(400, 1)], (900, 0), "bearings: entry 1: 900 mm is beyond"),
        ([load(400, 1)], (100, 100), "bearings: entries 1 and 2 must be"),
        ([load(110, 1)], (100, 125), "bearings: entries 1 and 2 leave no room"),
        ([load(50, 1, torque_share="100 %")], SPAN, "entry 1: on a bearing"),
        ([load(70, 1, width="60 mm")], SPAN, "entry 1: a hub 60 mm wide reaches over"),
        ([load(400, 1, width="5 mm")], SPAN, "entry 1: a hub is at least"),
        ([load(400, 1, width="10 mm")], SPAN, "entry 1: no key suits"),
        ([load(x, 1, width="60 mm") for x in (400, 450)], SPAN, "entries 1 and 2: their hubs"),
    ],
)
def test_what_cannot_be_a_shaft_is_refused_by_its_entry(loads, bearings, words):
    with pytest.raises(DesignError, match=words):
        shaft(*loads, bearings=bearings)


def test_pins_that_leave_no_shoulder_are_refused():
    with pytest.raises(PinError, match="no shoulder"):
        solved({"fixed.shaft.diameter": "40 mm", "fixed.bearing.designation": "6208"})
