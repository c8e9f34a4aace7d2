"""What must hold between any two designs."""

from itertools import pairwise

import pytest

from duties import pins_of
from hoistwright.checks import sources
from platform_duties import seeded_duties, solved

# These compare sizes, speeds, a rope's stretch or a stop's harshness, not a strength.
NOT_STRENGTH = ("hoist.speed", "brake.stopping", "hoist.emergency_stop")


def shapes(solution):
    return [(part.path, part.at, part.item.recipe) for part in solution.model.root.parts()]


@pytest.mark.parametrize("settings", list(seeded_duties(4, seed=3)), ids=range(4))
def test_more_load_never_gives_a_thinner_rope(settings):
    loads = [round(250 * 20 ** (step / 24)) for step in range(25)]
    ropes = [
        solved(settings | {"rated_load": f"{load} kg"}).sizing.values["rope.diameter"]
        for load in loads
    ]
    assert ropes == sorted(ropes)
    assert ropes[-1] > 1.5 * ropes[0]


@pytest.mark.parametrize("settings", list(seeded_duties(8, seed=4)), ids=range(8))
def test_with_every_size_pinned_more_load_never_lowers_a_utilisation(settings):
    free = solved(settings)
    pins, load = pins_of(free), free.design.duty["rated_load"].shown
    ladder = [
        solved(settings | pins | {"rated_load": f"{share * load:.0f} kg"})
        for share in (0.6, 1, 1.01, 1.5)
    ]
    assert ladder[1].model.root == free.model.root
    assert not ladder[-1].sizing.verified
    for lighter, heavier in pairwise(ladder):
        # The gear motor is ordered for its peak torque, so only the shapes stay the same.
        assert shapes(lighter) == shapes(heavier)
        for a, b in zip(lighter.sizing.checks, heavier.sizing.checks, strict=True):
            assert a.id == b.id
            if a.source != sources.FIT and a.id not in NOT_STRENGTH:
                assert b.utilisation >= a.utilisation - 1e-12, a.id


@pytest.mark.parametrize("settings", list(seeded_duties(5, seed=5)), ids=range(5))
def test_the_same_duty_in_other_units_gives_the_same_design(settings):
    number = {key: float(text.split()[0]) for key, text in settings.items() if " " in text}
    other = settings | {
        "rated_load": f"{number['rated_load'] * 9.81 / 1000:.5f} kN",
        "lift_height": f"{number['lift_height'] / 1000:.4f} m",
        "lift_speed": f"{number['lift_speed'] / 60:.14f} m/s",
        "deck_length": f"{number['deck_length'] / 25.4:.12f} in",
        "deck_width": f"{number['deck_width'] / 304.8:.13f} ft",
        "load_eccentricity": f"{number['load_eccentricity'] / 10:.1f} cm",
    }
    first, second = solved(settings), solved(other)
    assert second.model.root == first.model.root
    assert second.sizing.values == first.sizing.values
