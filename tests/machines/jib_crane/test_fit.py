"""The crane slews, travels and lifts without touching itself, and ends on its buffers."""

import pytest

from collisions import collisions, rope_gaps
from crane_duties import CORNERS, solved
from solutions import parts, posed_at

pytestmark = pytest.mark.slow

# Shares of slew, travel and lift. Slewing moves the jib as a whole, so it needs no pose of its own.
POSES = ((0.5, 1, 1), (0, 0, 1), (1, 0, 0), (0.25, 0.5, 0.5), (0.75, 1, 0))


@pytest.fixture(scope="module", params=CORNERS)
def model(request):
    return solved(CORNERS[request.param]).model


def poses(model):
    return [posed_at(model, shares) for shares in POSES]


def test_nothing_collides_at_the_ends_or_the_middle(model):
    assert [collisions(root) for root in poses(model)] == [[]] * len(POSES)


def test_the_rope_lies_in_its_grooves_and_keeps_its_length():
    roots = poses(solved({}).model)
    for root in roots:
        # Drum, tip sheave and the trolley's two; the hook block is an envelope.
        *grooved, _ = sorted(rope_gaps(root).values())
        assert len(grooved) == 4 and max(grooved) < 0.25
    lengths = [parts(root, "wire-rope")[0].item.recipe.length_mm for root in roots]
    assert max(lengths) - min(lengths) < 5  # the lead is longer at the ends of its sweep


def test_the_hook_goes_where_the_sheet_says():
    solution = solved({"slew_angle": "180 deg"})
    values, model = solution.sizing.values, solution.model
    (out,), (back,) = (
        parts(root, "hook-block") for root in (model.root, model.posed(slew=180, travel=0, lift=0))
    )
    assert out.at.origin == pytest.approx((2500, 0, values["hook.highest"].shown))
    assert back.at.origin == pytest.approx(
        (0, values["hook.inner_approach"].shown, values["hook.highest"].shown - 6000), abs=1e-6
    )


@pytest.mark.parametrize("corner", ["default", "smallest"])
@pytest.mark.parametrize(("name", "beyond"), [("slew", 0.3), ("travel", 1)])
def test_a_buffer_is_the_first_thing_met_at_each_end(corner, name, beyond):
    model = solved(CORNERS[corner]).model
    travel = next(motion.travel for motion in model.motions if motion.name == name)
    for position in (-beyond, travel + beyond):
        met = collisions(model.posed(**{name: position}))
        assert met and all("buffer" in line for line in met), met


def test_the_pinion_meshes_over_the_gear_rings_whole_width():
    root = solved({}).model.root
    (pinion,), (ring,) = parts(root, "pinion"), parts(root, "gear-ring")
    faces = [
        sorted(part.at.point((0, 0, z))[2] for z in (0, part.item.recipe.width_mm))
        for part in (pinion, ring)
    ]
    assert faces[0] == pytest.approx(faces[1])
    centres = (pinion.item.recipe.rim.pitch_mm + ring.item.recipe.rim.pitch_mm) / 2
    assert pinion.at.origin[:2] == pytest.approx((-centres, 0))
