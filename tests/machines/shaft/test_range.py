"""Seeded duties end verified, on shafts that can be turned and assembled."""

from functools import cache
from itertools import accumulate, pairwise

import pytest

from collisions import collisions
from shaft_duties import CORNERS, seeded_duties, solved

pytestmark = pytest.mark.slow


@cache
def solutions():
    return [solved(duty) for duty in seeded_duties(60, seed=1)]


def test_nine_in_ten_are_verified_and_the_rest_are_fast():
    failing = [each for each in solutions() if not each.sizing.verified]
    assert len(failing) <= 6
    assert all(each.design.quantity("speed").shown > 1000 for each in failing)


def test_every_hub_and_bearing_slides_on_from_an_end_up_to_a_shoulder():
    for solution in (*solutions(), *map(solved, CORNERS.values())):
        shaft, *others = solution.model.root.children
        steps = shaft.item.recipe.outside
        sizes = [step.diameter_mm for step in steps]
        ends = list(accumulate((step.length_mm for step in steps), initial=shaft.at.origin[0]))
        body = sizes.index(max(sizes))
        assert sizes[body] == solution.sizing.values["shaft.diameter"].shown
        for flank in (sizes[: body + 1], sizes[body:][::-1]):
            assert all(a < b for a, b in pairwise(flank))
        for n in (n for n, step in enumerate(steps) if step.fit):
            assert sizes[n + (1 if n < body else -1)] >= sizes[n] + 3

        places = sorted(at.shown for at in solution.design.quantities("bearings"))
        bearings = [child for child in others if child.role.startswith("bearing")]
        for side, (at, bearing) in enumerate(zip(places, bearings, strict=True)):
            size, n = bearing.item.recipe.size, sum(end < at for end in ends) - 1
            faces = (bearing.at.origin[0], bearing.at.origin[0] + size.width_mm)
            assert sum(faces) / 2 == pytest.approx(at)
            assert sizes[n] == size.bore_mm
            assert faces[1 - side] == pytest.approx(ends[n + 1 - side])
        for way in shaft.item.recipe.keyways:
            low, high = (ends[0] + way.z_mm + side * way.length_mm / 2 for side in (-1, 1))
            assert not any(low - 2 < end < high + 2 for end in ends)


@pytest.mark.parametrize("corner", CORNERS)
def test_nothing_collides(corner):
    assert collisions(solved(CORNERS[corner]).model.root) == []
