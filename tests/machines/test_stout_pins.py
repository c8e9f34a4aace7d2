"""The layout makes room for a part that is pinned far above its selected size."""

import pytest

from collisions import collisions
from duties import solve

pytestmark = pytest.mark.slow

PLATFORM, CRANE = "lifting-platform", "jib-crane"


@pytest.mark.parametrize(
    ("machine", "key", "size", "neighbours"),
    [
        (PLATFORM, "pedestal.thickness", "100 mm", "bearing-upright|end-plate"),
        (PLATFORM, "mast_axle.diameter", "130 mm", "post-|sheave-beam"),
        (PLATFORM, "leg_cap.thickness", "100 mm", "leg-cap"),
        (CRANE, "pedestal.thickness", "90 mm", "bearing-upright|end-plate"),
        (CRANE, "travel_screw.thread", "M42", "travel-washer"),
    ],
)
def test_it_clears_its_neighbours(machine, key, size, neighbours):
    solution = solve(machine, {f"fixed.{key}": size})
    assert solution.sizing.verified
    assert collisions(solution.model.root, among=neighbours) == []
