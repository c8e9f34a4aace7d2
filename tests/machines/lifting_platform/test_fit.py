"""The machine runs through its stroke without touching itself or its pit."""

import pytest

from collisions import collisions, rope_gaps
from platform_duties import CORNERS, solved

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module", params=CORNERS)
def solution(request):
    return solved(CORNERS[request.param])


def poses(solution):
    stroke = solution.design.duty["lift_height"].shown
    return [solution.model.posed(lift=share * stroke) for share in (0, 0.5, 1)]


def test_nothing_collides_at_the_bottom_middle_or_top(solution):
    assert [collisions(root) for root in poses(solution)] == [[], [], []]


def test_each_rope_lies_in_the_grooves_of_its_drum_and_three_sheaves(solution):
    for root in poses(solution):
        gaps = rope_gaps(root)
        assert len(gaps) == 8
        assert max(gaps.values()) < 0.25, gaps


def test_the_drums_wind_on_just_the_rope_that_the_lift_frees(solution):
    lengths = [
        part.item.recipe.length_mm
        for root in poses(solution)
        for part in root.parts()
        if part.item.role == "wire-rope"
    ]
    assert len(lengths) == 6
    # The lead is a little longer at the ends of its sweep.
    assert max(lengths) - min(lengths) < 1


def test_nothing_touches_the_pit_and_only_the_platform_leaves_it(solution):
    pit, opening = solution.model.foundation.pit, solution.model.foundation.opening
    for root in poses(solution):
        for part in root.parts():
            low, high = part.item.bounds.placed(part.at)
            room = opening if high[2] > opening.low[2] else pit
            for axis in (0, 1):
                assert room.low[axis] + 9 < low[axis] < high[axis] < room.high[axis] - 9, part.path
            assert low[2] > pit.low[2] or part.item.role == "anchor-rod", part.path
            assert high[2] < opening.low[2] or part.path.startswith("platform/"), part.path


def test_the_deck_is_flush_with_the_floor_when_down(solution):
    assert solution.model.root.bounds.high[2] == pytest.approx(
        solution.model.foundation.pit.high[2]
    )


def test_the_end_stops_are_the_first_things_that_the_platform_meets():
    model = solved({}).model
    stroke, overtravel = 750, 50

    def met(lift):
        """A limit switch's lever gives way, so it does not count."""
        return [line for line in collisions(model.posed(lift=lift)) if "limit-switch" not in line]

    assert met(-overtravel + 0.1) == met(stroke + overtravel - 0.1) == []
    below, above = met(-overtravel - 2), met(stroke + overtravel + 2)
    assert [("leg-foot" in line and "buffer" in line) for line in below] == [True] * 4
    assert [("upper/wheel" in line and "stop-" in line) for line in above] == [True] * 4
