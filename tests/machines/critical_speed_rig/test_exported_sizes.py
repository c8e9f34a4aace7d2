"""Rotor and frame in the STEP files, measured by the kernel alone, have the verified sizes."""

import cadquery as cq
import pytest

from exported import cross_section, diameters, exported
from rig_duties import CORNERS, NAME

pytestmark = pytest.mark.slow

TUBE = {"fixed.shaft.diameter": "25 mm", "fixed.shaft.bore": "20 mm"}


@pytest.fixture(scope="module", params=[TUBE, CORNERS["short-and-heavy"]], ids=["tube", "heavy"])
def build(request, tmp_path_factory):
    return exported(NAME, request.param, tmp_path_factory.mktemp("build"))


def test_the_shaft_has_the_verified_section_and_length(build):
    shaft = build.solid("Shaft")
    assert diameters(shaft) == {build.value("shaft.diameter"), build.value("shaft.bore")} - {0}
    inertia_mm4 = cq.Shape.matrixOfInertia(cross_section(shaft))[0][0]
    assert inertia_mm4 == pytest.approx(build.value("shaft.inertia"), rel=1e-4)
    assert shaft.BoundingBox().zlen == pytest.approx(build.value("shaft.length"))


def test_the_discs_have_the_masses_asked_for_and_the_verified_inertia(build):
    masses = build.results["inputs"]["disc_masses"]["value"]
    discs = [build.solid(f"Disc {n + 1}") for n in range(len(masses))]
    assert [disc.Volume() * 7850e-9 for disc in discs] == pytest.approx(masses, rel=0.007)
    inertia = max(cq.Shape.matrixOfInertia(disc)[2][2] for disc in discs) * 7850e-15
    assert inertia == pytest.approx(build.value("disc.inertia"), rel=0.002)


def test_the_bearings_stand_the_span_apart_with_the_disc_between(build):
    span, height = (
        build.results["inputs"]["shaft_length"]["value"],
        build.value("layout.axis_over_bench"),
    )
    boxes = [solid.BoundingBox() for solid in build.solid("Rotor bench").Solids()]
    webs = [
        box.center.x
        for box in boxes
        if abs(box.xlen - build.value("web.thickness")) < 1e-6
        and box.center.x > -1
        and box.ylen > 60
    ]
    assert sorted(webs) == pytest.approx([0, span], abs=1e-6)
    (disc,) = (
        box for box in boxes if abs(box.zlen - build.value("disc.diameter")) < 1e-3 and box.xmin > 0
    )
    assert disc.center.toTuple() == pytest.approx((span / 2, 0, height), abs=1e-6)


def test_the_liner_leaves_the_verified_gap(build):
    bore = min(diameters(build.solid("Liner")))
    assert (bore - build.value("shaft.diameter")) / 2 == pytest.approx(build.value("catcher.gap"))


def test_the_rails_are_as_stiff_as_was_verified(build):
    inertia_cm4 = cq.Shape.matrixOfInertia(cross_section(build.solid("Rail")))[0][0] / 1e4
    span = build.value("layout.foot_pitch")
    verified = build.value("cross_member.stiffness") * span**3 / (48 * 210e3 * 1e4)
    assert inertia_cm4 == pytest.approx(verified, rel=0.005)


def test_the_hood_is_as_thick_as_was_verified(build):
    face = cross_section(build.solid("Hood"))
    thickness = 2 * face.Area() / face.outerWire().Length()
    assert thickness == pytest.approx(build.value("guard.thickness"), rel=0.01)


@pytest.mark.parametrize(
    ("name", "id"),
    [
        ("Stand web", "web"),
        ("Catcher upright", "catcher"),
        ("Base plate", "base"),
        ("Clamp bar", "clamp_bar"),
        ("Way", "way"),
        ("Motor riser", "riser"),
        ("Motor seat", "motor_seat"),
        ("Bearing seat", "bearing_seat"),
        ("Foot", "foot"),
        ("Shelf", "shelf"),
    ],
)
def test_plates(build, name, id):
    assert build.solid(name).BoundingBox().zlen == pytest.approx(build.value(f"{id}.thickness"))
