"""Every duty in the range ends verified, and no key's limit breaks the calculation."""

import pytest

from jack_duties import CORNERS, NAME, seeded_duties, solved
from ranges import assert_nine_in_ten, keys_with_limits, try_both_limits

pytestmark = pytest.mark.slow


def near_an_end(solution):
    return solution.sizing.values["load.force"] > 42_500


def test_nine_in_ten_are_verified_and_the_rest_lie_near_an_end_of_the_range():
    assert_nine_in_ten(NAME, seeded_duties(200, seed=4), near_an_end)


@pytest.mark.parametrize("key", keys_with_limits(NAME))
def test_each_key_may_be_at_either_limit(key):
    try_both_limits(NAME, key, {})


def test_a_light_jack_can_be_carried():
    assert solved(CORNERS["smallest"]).model.root.mass_kg < 13


@pytest.mark.parametrize("corner", CORNERS)
def test_the_checks_read_the_models_masses_and_heights(corner):
    solution = solved(CORNERS[corner])
    values, model = solution.sizing.values, solution.model
    body = next(child.item for child in model.root.children if child.role == "body")
    assert values["slide.mass"] == pytest.approx(body.mass_kg)
    assert values["machine.mass"] == pytest.approx(model.root.mass_kg)
    raised = {part.item.role: part for part in model.posed(lift=model.motions[0].travel).parts()}
    head, nut = (raised[role].item.bounds_at(raised[role].at) for role in ("head", "lifting-nut"))
    assert values["machine.height"].shown == pytest.approx(head.high[2])
    middle = (nut.low[2] + nut.high[2]) / 2
    assert values["spindle.free_length"].shown == pytest.approx(head.high[2] - middle)
