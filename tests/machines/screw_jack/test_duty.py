"""What each key of the duty does, and what a pin may be."""

import tomllib

import pytest

from command_line import run
from duties import pins_of
from hoistwright.calc import PinError
from jack_duties import solved
from places import EXAMPLES
from solutions import failed_ids

EXAMPLE = EXAMPLES / "screw-jack.toml"


def value(id, **settings):
    return solved(settings).sizing.values[id].shown


@pytest.mark.parametrize(
    ("key", "less", "more", "grows"),
    [
        ("rated_load", "10 kN", "40 kN", "spindle.diameter"),
        ("lift_height", "100 mm", "400 mm", "spindle.diameter"),
        ("traverse", "50 mm", "300 mm", "base.length"),
        ("hand_force", "300 N", "150 N", "handle.length"),
        ("side_load", "2 %", "8 %", "base.width"),
        ("side_load", "2 %", "8 %", "slide.force"),
        ("load_eccentricity", "5 mm", "20 mm", "head_bearing.circle"),
        ("floor_pressure", "5 MPa", "0.5 MPa", "base.width"),
    ],
)
def test_a_harder_duty_takes_more(key, less, more, grows):
    assert value(grows, **{key: less}) < value(grows, **{key: more})


def test_the_default_is_25_kn_and_proved_with_half_as_much_again():
    assert value("load.force") == pytest.approx(25_000, abs=0.01)
    assert value("load.proof_force") == pytest.approx(37_500, abs=0.02)


def test_friction_beneath_the_head_lengthens_the_handle():
    plain_pad = {"factors.head_bearing.friction": 0.1}
    assert value("handle.length_min", **plain_pad) > 1.5 * value("handle.length_min")
    assert value("handle.length", **plain_pad) > value("handle.length")


def test_a_handle_that_turns_only_a_centred_load_is_refused():
    """112 Nm centred need 187 N at 600 mm; the moment's friction makes that over 300 N."""
    sizing = solved({"fixed.handle.length": "600 mm"}).sizing
    assert failed_ids(sizing) == {"handle.turning"}


def test_the_hands_own_pull_adds_to_the_moment_in_the_nut():
    lever_m = value("spindle.free_length") / 1000
    assert value("load.moment") > 25_000 * 0.010 + (1250 + 300) * lever_m


def test_a_longer_handle_counts_as_a_greater_overload():
    sizing = solved({"fixed.handle.length": "1500 mm", "fixed.spindle.diameter": "52 mm"}).sizing
    assert sizing.values["load.overload"] > 4 * 25_000
    assert "spindle.bending" in failed_ids(sizing)


def test_a_jack_that_is_easy_to_turn_still_bears_a_hard_pull():
    easy = {
        "hand_force": "100 N",
        "fixed.handle.length": "1200 mm",
        "fixed.spindle.diameter": "52 mm",
    }
    # 300 N give 360 Nm, and a Tr52x8 takes 24 mm × tan(3.04° + 4.73°) for each newton.
    values = solved(easy).sizing.values
    assert values["load.overload"] == pytest.approx(110e3, rel=0.005)
    assert "stop_pin.strength" in failed_ids(
        solved(easy | {"fixed.stop_pin.diameter": "10 mm"}).sizing
    )


def test_a_thread_that_is_in_no_table_is_verified_as_given():
    solution = solved({"fixed.spindle.diameter": "62 mm", "fixed.spindle.pitch": "10 mm"})
    assert solution.sizing.verified
    (spindle,) = (item for item in solution.model.root.items() if item.role == "lifting-spindle")
    assert spindle.recipe.root_mm == solution.sizing.values["spindle.core_diameter"].shown == 51


@pytest.mark.parametrize(
    ("pins", "words"),
    [
        ({"fixed.spindle.diameter": "20 mm", "fixed.spindle.pitch": "12 mm"}, "over a third"),
        ({"fixed.handle.diameter": "23.3 mm"}, "no circlip fits"),
        ({"fixed.head_bearing.designation": "6208"}, "not among the rows"),
    ],
)
def test_a_pin_that_no_part_could_have_is_explained(pins, words):
    with pytest.raises(PinError, match=words):
        solved(pins)


def test_the_example_is_verified():
    assert tomllib.loads(EXAMPLE.read_text(encoding="utf-8"))["machine"] == "screw-jack"
    assert run("check", EXAMPLE).returncode == 0


def test_a_spindle_for_a_thousand_lifts_tires_in_five_thousand():
    often = solved(pins_of(solved({})) | {"lifts": 5000}).sizing
    assert often.values["group.cycles"] == 5000 and "spindle.fatigue" in failed_ids(often)
    assert solved({"lifts": 5000}).sizing.verified
