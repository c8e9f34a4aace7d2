"""Every duty in the range ends verified, or refused with a reason."""

import pytest

from lift_duties import CORNERS, NAME, seeded_duties, solved
from ranges import assert_nine_in_ten

pytestmark = pytest.mark.slow


def near_an_end(solution):
    """A light car, a long travel or a high speed, in the last sixth of its range."""
    duty = solution.design.duty
    usual_car = 340 + 0.8 * duty["rated_load"]
    return (
        duty["car_mass"] < 0.83 * usual_car or duty["lift_height"] > 34 or duty["lift_speed"] > 1.42
    )


def test_nine_in_ten_are_verified_and_the_rest_lie_near_an_end_of_the_range():
    assert_nine_in_ten(NAME, seeded_duties(200, seed=4), near_an_end)


@pytest.mark.parametrize("corner", CORNERS)
def test_the_model_has_the_masses_that_were_verified(corner):
    solution = solved(CORNERS[corner])
    values, duty = solution.sizing.values, solution.design.duty
    masses = {child.role: child.item.mass_kg for child in solution.model.root.children}
    assert masses["car"] == pytest.approx(duty["car_mass"], abs=0.01)
    assert masses["counterweight"] == pytest.approx(
        duty["car_mass"] + duty["rated_load"] / 2, abs=6
    )
    assert masses["machine"] == pytest.approx(values["machine_room.mass"])
    # Nearly all of each rope hangs on one side.
    assert values["rope.mass"] / values["rope.count"] < masses["rope-1"]
    assert values["rope.hanging_length"] > duty["lift_height"] + 2
