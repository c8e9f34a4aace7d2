"""The rig's bearing and disc slide, and its rotor turns and whirls, without touching anything."""

from dataclasses import replace

import pytest

from collisions import collisions
from hoistwright.model.motion import Motion, Slide
from rig_duties import CORNERS, solved
from solutions import posed_at

pytestmark = pytest.mark.slow

# Shares of the bearing's travel, the disc's and the turn
POSES = ((0, 0, 0), (0.5, 0.5, 0.125), (1, 1, 0.5), (1, 0, 1))


@pytest.mark.parametrize("corner", CORNERS)
def test_nothing_collides_at_the_ends_or_the_middle(corner):
    model = solved(CORNERS[corner]).model
    for shares in POSES:
        assert collisions(posed_at(model, shares)) == [], shares


def shifted(model, roles, by):
    moves = tuple(Slide(f"bench/{role}", by) for role in roles)
    return replace(model, motions=(Motion(name="it", travel=1, unit="", moves=moves),)).posed(it=1)


@pytest.mark.parametrize("corner", ["default", "short-and-heavy"])
@pytest.mark.parametrize(("y", "z"), [(0, -1), (1, 0), (0, 1)])
def test_a_whirling_rotor_meets_the_liners_first_and_at_the_verified_gap(corner, y, z):
    solution = solved(CORNERS[corner])
    gap = solution.sizing.values["catcher.gap"].shown

    def met(mm):
        found = collisions(shifted(solution.model, ("shaft", "disc"), (0, y * mm, z * mm)))
        return [line for line in found if "stand/bearing" not in line and "coupling" not in line]

    assert met(gap - 0.1) == []
    assert ["liner" in line for line in met(gap + 0.5)] == [True, True]


@pytest.mark.parametrize("corner", CORNERS)
def test_the_stand_comes_off_the_shafts_end_before_the_wall(corner):
    solution = solved(CORNERS[corner])
    root = shifted(
        solution.model, ("movable-stand",), (solution.sizing.values["layout.tail"].shown + 45, 0, 0)
    )
    boxes = {part.path: part.item.bounds_at(part.at) for part in root.parts()}
    assert boxes["bench/movable-stand/bearing"].low[0] > boxes["bench/shaft"].high[0]
    assert collisions(root) == []
