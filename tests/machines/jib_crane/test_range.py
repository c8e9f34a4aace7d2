"""Every duty in the range ends verified, or refused with a reason."""

import pytest

from crane_duties import CORNERS, NAME, seeded_duties, solved
from ranges import assert_nine_in_ten

pytestmark = pytest.mark.slow


def near_an_end(solution):
    """In the last sixth of a key's range, at the end that is hard on the crane."""
    duty = solution.design.duty
    load, reach = duty["rated_load"].shown, duty["reach"].shown
    ends = (
        load > 5300,
        load * 9.81 * reach / 1e6 > 208,
        not 2670 < reach < 5330,
        duty["height_under_jib"].shown < 2670,
        duty["lift_speed"].shown > 10.3,
        duty["min_temperature"].shown < -31,
        duty["mechanism_group"] == "5m",
    )
    return any(ends)


def test_nine_in_ten_are_verified_and_the_rest_lie_near_an_end_of_the_range():
    assert_nine_in_ten(NAME, seeded_duties(200, seed=4), near_an_end)


def test_a_light_crane_gets_light_steel():
    """Makers' pillar cranes for 250 kg at 2 m weigh about 200 kg."""
    smallest = solved(CORNERS["smallest"])
    assert smallest.model.root.mass_kg < 250
    assert smallest.sizing.values["column.diameter"].shown < 250


@pytest.mark.parametrize("corner", CORNERS)
def test_one_trolley_mass_is_used_and_it_is_the_models(corner):
    solution = solved(CORNERS[corner])
    values, duty = solution.sizing.values, solution.design.duty
    jib = next(child.item for child in solution.model.root.children if child.role == "jib")
    riding = ("trolley", "hook-block", "hoist", "chain-fall")
    weighed = sum(child.item.mass_kg for child in jib.children if child.role in riding)
    # The rope's two falls hang on it too.
    assert weighed - 1e-6 <= values["trolley.mass"] <= weighed + 2 * 1.5 * duty["lift_height"]
    assert values["jib.mass"] == pytest.approx(jib.mass_kg - weighed)
    assert values["trolley.weight"] == pytest.approx(
        9.81 * (duty["rated_load"] + values["trolley.mass"])
    )


def test_the_heaviest_cranes_bearing_housing_is_too_thick_for_the_deepest_cold():
    (check,) = solved(CORNERS["heaviest"] | {"min_temperature": "-40 °C"}).sizing.failures
    assert (check.id, check.items) == ("steel.toughness", ("bearing-housing",))


def test_only_the_struck_part_of_a_slewing_buffer_bears():
    values = solved({}).sizing.values
    # A plate of 50 mm covers two thirds of Ø75, or some 3000 of its 4418 mm².
    assert values["layout.striker_thickness"].shown == 50
    assert values["slew_buffer.pressure"].shown > values["slew_buffer.force"] / 3000
