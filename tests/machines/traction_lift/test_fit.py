"""Car and counterweight run their travel without touching anything, and the ropes follow."""

from math import degrees

import pytest

from collisions import collisions
from hoistwright.generators.rope import Bend
from lift_duties import CORNERS, solved
from solutions import parts, posed_at

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module", params=CORNERS)
def solution(request):
    return solved(CORNERS[request.param])


def poses(model):
    return [posed_at(model, [share]) for share in (0, 0.5, 1)]


def test_nothing_collides_at_the_ends_or_the_middle(solution):
    assert [collisions(root) for root in poses(solution.model)] == [[]] * 3


def test_the_ropes_keep_their_length_and_end_on_their_hitches(solution):
    lengths = []
    for root in poses(solution.model):
        rope = parts(root, "wire-rope")[0].item.recipe
        tops = [
            part.at.point((0, 0, part.item.recipe.top_mm)) for part in parts(root, "rope-hitch")
        ]
        assert [rope.start, rope.end] == [pytest.approx(top) for top in tops]
        lengths.append(rope.length_mm)
    assert lengths == pytest.approx([lengths[0]] * 3)


def test_the_ropes_lie_on_both_sheaves_with_the_wrap_that_was_verified(solution):
    root = solution.model.root
    for n, rope in enumerate(parts(root, "wire-rope")):
        bends = [piece for piece in rope.item.recipe.path if isinstance(piece, Bend)]
        for bend, role in zip(bends, ("deflector", "traction-sheave"), strict=True):
            (sheave,) = parts(root, role)
            groove = sheave.at.point((0, 0, sheave.item.recipe.rope_planes_mm[n]))
            assert rope.at.point(bend.axes.origin) == pytest.approx(groove)
            assert 2 * bend.radius_mm == sheave.item.recipe.diameter_mm
        _, _, slanted, _, falling = rope.item.recipe.path
        assert bends[1].tangent(0) == pytest.approx(slanted.tangent(0))
        assert bends[1].tangent(1) == pytest.approx(falling.tangent(0))
        assert degrees(bends[1].angle) == pytest.approx(solution.sizing.values["sheave.wrap"].shown)


def test_the_shoes_stay_on_the_rails_past_both_ends_of_the_travel(solution):
    model, well = solution.model, solution.model.foundation.well
    (lift,), beyond = model.motions, dict(well.heights)["Run-by and buffer stroke, at most"]
    rails = [part.item.bounds_at(part.at) for part in parts(model.root, "car-rail")]
    bottom, top = min(box.low[2] for box in rails), max(box.high[2] for box in rails)
    for position in (-beyond, lift.travel + beyond):
        root = model.posed(lift=position)
        for part in (*parts(root, "guide-shoe"), *parts(root, "rope-hitch")):
            low, high = part.item.bounds_at(part.at)
            assert bottom + 100 <= low[2] and high[2] <= top


def test_all_but_the_machine_and_the_anchors_lies_within_the_shaft(solution):
    low, high = solution.model.foundation.well.inside
    for part in solution.model.root.parts():
        if not part.path.startswith(("machine", "rope-")) and part.item.role != "anchor-rod":
            box = part.item.bounds_at(part.at)
            assert all(low[n] <= box.low[n] + 1e-6 and box.high[n] <= high[n] for n in range(3))
