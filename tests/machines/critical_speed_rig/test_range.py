"""Every duty in the range ends verified, or refused with a reason."""

import pytest

from hoistwright.calc import PinError
from ranges import assert_nine_in_ten, assert_verdict, at_each_limit, keys_with_limits
from rig_duties import CORNERS, NAME, seeded_duties, solved

pytestmark = pytest.mark.slow


def near_an_end(solution):
    """A disc in the lightest sixth of the range with one in the heaviest half, on a short shaft."""
    masses, length = solution.design.quantities("disc_masses"), solution.design.duty["shaft_length"]
    return min(masses) < 5.8 and max(masses) > 15.5 and length.shown < 1250


def test_nine_in_ten_are_verified_and_the_rest_lie_near_an_end_of_the_range():
    assert_nine_in_ten(NAME, seeded_duties(200, seed=5), near_an_end)


@pytest.mark.parametrize("key", keys_with_limits(NAME))
def test_a_key_at_its_limit_ends_in_a_verdict(key):
    for settings in at_each_limit(NAME, key):
        assert_verdict(solved(settings))


@pytest.mark.parametrize(
    ("pins", "cause"),
    [
        ({"shaft.diameter": "22 mm"}, "no pillow block has that bore"),
        ({"shaft.diameter": "20 mm", "shaft.bore": "19 mm"}, "less than 1 mm of wall"),
        ({"motor.poles": 3}, "2, 4 or 6"),
    ],
)
def test_a_pin_that_no_part_can_have_is_bad_input(pins, cause):
    with pytest.raises(PinError, match=cause):
        solved({f"fixed.{key}": pin for key, pin in pins.items()})


def test_a_small_rig_is_light_enough_for_two_to_carry():
    assert solved(CORNERS["smallest"]).model.root.mass_kg < 65
