"""The page's meshes, and how a build comes by them."""

from collections import Counter

import numpy as np
import pytest

from hoistwright.generators.plate import Hole, Plate, rectangle
from hoistwright.generators.turned import Step, Turned
from hoistwright.outputs.page.mesh import STEP_MM, Mesh, mesh_of
from hoistwright.pipeline.building import Plan, build
from hoistwright.pipeline.work.jobs import MeshJob
from hoistwright.pipeline.work.workers import Workers
from tiny_machine import STEEL, solved

pytestmark = pytest.mark.slow

BAR = Turned(outside=(Step(40, 1000),), material=STEEL)
PLATE = Plate(outline=rectangle(200, 100), thickness_mm=10, material=STEEL, holes=(Hole(0, 0, 50),))


def sides(triangles):
    return Counter(pair for a, b, c in triangles for pair in ((a, b), (b, c), (c, a)))


# A bar of Ø40 weighs 9.86 kg/m; the plate's hole has 1963 mm².
@pytest.mark.parametrize(("recipe", "volume_mm3"), [(BAR, 9.86e9 / 7850), (PLATE, 180_370)])
def test_a_mesh_is_closed_faces_outwards_and_survives_packing(recipe, volume_mm3):
    placed = recipe.solid().moved(x=-300, rz=30)
    mesh = Mesh.from_bytes(mesh_of(placed).to_bytes())
    corners = mesh.vertices[mesh.triangles]
    assert np.linalg.det(corners * STEP_MM).sum() / 6 == pytest.approx(volume_mm3, rel=0.015)
    assert mesh.vertices[:, 0].mean() * STEP_MM == pytest.approx(-300, abs=2)
    found = sides([tuple(map(tuple, triangle)) for triangle in corners.tolist()])
    assert all(found[b, a] == count == 1 for (a, b), count in found.items())


def test_a_round_face_has_no_edge_along_its_seam():
    mesh = mesh_of(BAR.solid())
    found = sides(mesh.triangles.tolist())
    edges = [(a, b) for a, b in found if (b, a) not in found]
    assert edges
    assert all(mesh.vertices[a, 2] == mesh.vertices[b, 2] for a, b in edges)


def test_each_solid_is_meshed_once_and_again_only_if_it_changes(tmp_path, monkeypatch, empty_cache):
    meshed, run = [], MeshJob.run
    monkeypatch.setattr(MeshJob, "run", lambda job, c: meshed.append(job.label) or run(job, c))
    plan = Plan(only=("page",), workers=Workers(1))
    assert "index.html" in build(solved({"legs": 3}), tmp_path / "out", plan).changes.written
    assert sorted(meshed) == ["ISO4017-M10x30-8.8 Screw", "ST-01-01 Foot", "ST-01-02 Post"]
    assert not (tmp_path / "out/dxf").exists()

    meshed.clear()
    changes = build(solved({"legs": 3, "height": "250 mm"}), tmp_path / "out", plan).changes
    assert "index.html" in changes.written
    assert meshed == ["ST-01-02 Post"]


def test_the_default_platforms_page_can_be_mailed(default_build):
    assert (default_build / "index.html").stat().st_size < 3e6
