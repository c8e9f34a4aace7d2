"""The jack lifts and traverses with its threads in mesh, and ends on its stops."""

import pytest

from collisions import collisions
from hoistwright.generators.solids import checked_solid
from jack_duties import CORNERS, solved
from solutions import posed_at

pytestmark = pytest.mark.slow

# Shares of lift and traverse. The odd ones stop both spindles part of the way round.
POSES = ((0, 0), (1, 1), (0.5, 0.5), (0.013, 0.987))


@pytest.mark.parametrize("corner", CORNERS)
def test_nothing_collides_at_the_ends_or_the_middle(corner):
    model = solved(CORNERS[corner]).model
    for shares in POSES:
        assert collisions(posed_at(model, shares)) == [], shares


@pytest.mark.parametrize(
    ("position", "pair"),
    [
        ({"lift": 251.5}, ("lifting-nut", "lifting-screw/collar")),
        ({"lift": -11.5}, ("lifting-nut", "lifting-screw/spindle")),
        ({"traverse": -2.5}, ("traverse-screw/collar", "column/tube")),
        ({"traverse": 152.5}, ("end-wall", "traverse-nut")),
    ],
)
def test_a_stop_is_the_first_thing_met_at_each_end(position, pair):
    (met,) = collisions(solved({}).model.posed(**position))
    assert all(name in met for name in pair), met


@pytest.mark.parametrize("which", ["lifting", "traverse"])
def test_the_true_helices_mesh_flank_to_flank(which):
    """Along a line at the pitch diameter, every point lies in the spindle or in the nut."""
    root = solved(CORNERS["smallest"]).model.posed(lift=33.3, traverse=17.7)
    parts = {part.item.role: part for part in root.parts()}
    nut, spindle = parts[f"{which}-nut"], parts[f"{which}-spindle"]
    outer, inner = (checked_solid(part.item.recipe, which) for part in (nut, spindle))
    thread, into = nut.item.recipe.thread, spindle.at.inverse() @ nut.at
    r = thread.d2_mm / 2
    line = [(0.6 * r, 0.8 * r, 5 + n * thread.pitch_mm / 16) for n in range(16)]
    found = [(outer.isInside(point), inner.isInside(into.point(point))) for point in line]
    assert (True, True) not in found
    assert min(found.count((True, False)), found.count((False, True))) >= 7


@pytest.mark.parametrize("corner", CORNERS)
def test_each_nut_is_engaged_over_its_whole_height_at_both_ends(corner):
    model = solved(CORNERS[corner]).model
    for share in (0, 1):
        root = model.posed(**{motion.name: share * motion.travel for motion in model.motions})
        parts = {part.item.role: part for part in root.parts()}
        for which in ("lifting", "traverse"):
            nut, spindle = parts[f"{which}-nut"], parts[f"{which}-spindle"]
            low, high = spindle.item.recipe.ends_mm
            for z in nut.item.recipe.ends_mm:
                assert (
                    low - 1e-6 <= (spindle.at.inverse() @ nut.at).point((0, 0, z))[2] <= high + 1e-6
                )
