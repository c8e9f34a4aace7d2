"""Every duty in the range ends verified, or refused with a reason."""

import pytest

from platform_duties import CORNERS, NAME, duty, seeded_duties, solved
from ranges import assert_nine_in_ten

pytestmark = pytest.mark.slow

# The last sixth of each key's range, at the end that is hard on the machine.
NEAR_AN_END = {
    "rated_load": lambda value: value.shown > 4200,
    "lift_height": lambda value: not 580 < value.shown < 1720,
    "deck_length": lambda value: not 1080 < value.shown < 2220,
    "lift_speed": lambda value: value.shown > 7.8,
    "deck_width": lambda value: value.shown > 2220,
    "mechanism_group": lambda group: group == "5m",
}


def near_two_ends(solution):
    duty, corner = solution.design.duty, solution.sizing.values["deck.half_diagonal"]
    near_a_corner = duty["load_eccentricity"].shown > 5 / 6 * corner.shown
    return near_a_corner + sum(near(duty[key]) for key, near in NEAR_AN_END.items()) >= 2


def near_the_ends(solution):
    """Over 4 t for a million lifts, a safety brake may outgrow the largest pillow block's key."""
    heavy = solution.design.duty["rated_load"].shown > 4000
    return near_two_ends(solution) or (heavy and solution.sizing.values["group.cycles"] > 1e6)


def assert_speed_as_asked(solution):
    asked = solution.design.duty["lift_speed"]
    assert solution.sizing.values["hoist.speed"] == pytest.approx(asked, rel=0.1)


def test_nine_in_ten_are_verified_and_the_rest_lie_near_the_ends_of_the_range():
    assert_nine_in_ten(
        NAME, seeded_duties(200, seed=2), near_the_ends, of_each=assert_speed_as_asked
    )


def test_the_smallest_deck_is_refused_for_the_heaviest_load_in_a_hard_group():
    failures = solved(duty(5000, 300, 9, 800, 800, "4m")).sizing.failures
    remedies = {failure.id: failure.remedy for failure in failures}
    assert "Enlarge the deck" in remedies["deck.width_room"]


@pytest.fixture(scope="module", params=CORNERS)
def solution(request):
    return solved(CORNERS[request.param])


def test_the_moving_mass_is_that_of_the_model(solution):
    rising = next(c.item for c in solution.model.root.children if c.role == "platform")
    weighed = sum(part.item.recipe.mass_kg for part in rising.parts())
    assert solution.sizing.values["platform.mass"] == pytest.approx(weighed)


def test_the_rope_force_is_a_quarter_of_the_weight_with_some_losses(solution):
    values = solution.sizing.values
    quarter = (solution.design.duty["rated_load"] + values["platform.mass"]) * 9.81 / 4
    # Three sheaves at 0.98 cost 4.1 %; the guides' rolling adds up to 8 %.
    assert 1.04 < values["rope.force"] / quarter < 1.13


def test_the_gear_motor_is_not_much_larger_than_its_work(solution):
    values = solution.sizing.values
    used = (c.utilisation for c in solution.sizing.checks if c.id.startswith("gearbox."))
    assert 1.15 * max(used) > 1 or values["gearbox.torque"] < 51
    assert values["motor.power"] < max(1.6 * values["motor.power_drawn"], 181)


def test_what_we_draw_keeps_its_number_whatever_the_duty(solution):
    def drawn(root):
        return {item.number: item.role for item in root.items() if item.kind != "bought"}

    assert drawn(solution.model.root) == drawn(solved({}).model.root)


def test_a_pit_limit_is_a_check():
    depth = solved({}).sizing.values["pit.depth"].shown
    assert solved({"max_pit_depth": f"{depth} mm"}).sizing.verified
    (failure,) = solved({"max_pit_depth": f"{depth - 1} mm"}).sizing.failures
    assert failure.id == "pit.depth"
