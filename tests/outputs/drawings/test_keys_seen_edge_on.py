from math import sqrt

import pytest

from duties import solve
from hoistwright.model.features import FRONT
from hoistwright.outputs.drawings.pieces import pieces_of
from hoistwright.outputs.drawings.scene import Scene


@pytest.mark.parametrize("load", ["250 kg", "700 kg", "1300 kg", "2.5 t", "5 t"])
def test_a_key_shows_its_top_its_ends_and_its_keyways_edge_and_nothing_beneath(load):
    root = solve("lifting-platform", {"rated_load": load}).model.root
    pieces = pieces_of(next(item for item in root.items() if item.role == "shaft-with-keys"))
    shaft, *keys = pieces
    lines = [sorted(line.points) for line in Scene(pieces, FRONT).lines if len(line.points) == 2]
    assert keys
    for key in keys:
        (floor, left, start), (top, right, end) = key.box
        r = shaft.recipe._at((start + end) / 2 - shaft.at.origin[2])
        edge = sqrt(r**2 - ((right - left) / 2) ** 2)
        near = [it for it in lines if all(start - 0.2 < z < end + 0.2 and x > 0 for x, z in it)]
        along = {round(a[0], 1) for a, b in near if abs(a[1] - b[1]) > (end - start) / 4}
        across = [a[0] for a, b in near if b[0] - a[0] > (top - r) / 2]
        assert sorted(along) == pytest.approx([edge, top], abs=0.06)
        assert len(across) == 2 and min(across) > (floor + edge) / 2
