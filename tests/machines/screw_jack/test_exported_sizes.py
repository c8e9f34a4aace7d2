"""Spindles, nuts and column in the STEP files, measured by the kernel alone, are as verified."""

import pytest

from exported import cross_section, diameters, exported
from jack_duties import CORNERS

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module", params=["default", "smallest"])
def build(request, tmp_path_factory):
    return exported("screw-jack", CORNERS[request.param], tmp_path_factory.mktemp("build"))


def flank_levels(solid):
    """The heights of the whole half turns of flank that lie on the +Y side."""
    flanks = [face for face in solid.Faces() if face.geomType() in ("BEZIER", "BSPLINE")]
    boxes = [face.BoundingBox() for face in flanks if face.Center().y > 0]
    return sorted(box.center.z for box in boxes)[4:-4]


@pytest.mark.parametrize(
    ("name", "id", "nut"),
    [("Lifting", "spindle", "nut"), ("Traverse", "cross_spindle", "cross_nut")],
)
def test_the_threads_are_true_helices_of_the_verified_sizes(build, name, id, nut):
    male, female = build.solid(f"{name} spindle"), build.solid(f"{name} nut")
    assert {build.value(f"{id}.{s}") for s in ("diameter", "core_diameter", "neck")} <= diameters(
        male
    )
    sizes = ("minor_diameter", "major_diameter", "body_diameter", "collar_diameter")
    assert {build.value(f"{nut}.{size}") for size in sizes} == diameters(female)
    assert female.BoundingBox().zlen == pytest.approx(build.value(f"{nut}.height"), abs=0.01)
    levels = flank_levels(male)
    pitches = [b - a for a, b in zip(levels, levels[2:], strict=False)]
    assert len(pitches) > 20
    assert pitches == pytest.approx([build.value(f"{id}.pitch")] * len(pitches), abs=1e-3)


def test_the_column_is_the_tube_that_was_verified(build):
    face = cross_section(build.solid("Tube"))
    outer, inner = face.BoundingBox().xlen, face.innerWires()[0].BoundingBox().xlen
    assert outer == pytest.approx(build.value("column.diameter"))
    assert (outer - inner) / 2 == pytest.approx(build.value("column.wall"))


def test_the_base_and_handle_are_those_that_were_verified(build):
    box = build.solid("Base plate").BoundingBox()
    sizes = [build.value(f"base.{size}") for size in ("length", "width", "thickness")]
    assert [box.xlen, box.ylen, box.zlen] == pytest.approx(sizes)
    assert max(diameters(build.solid("Handle"))) == build.value("handle.diameter")
    # To the middle of a hand that is 80 wide
    reach = max(vertex.X for vertex in build.solid("Lifting screw").Vertices())
    assert reach - 40 == pytest.approx(build.value("handle.length"))
