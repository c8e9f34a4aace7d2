"""The STEP files have the sizes that were verified."""

from math import degrees

import pytest
from OCP.BRepAdaptor import BRepAdaptor_Surface

from exported import cross_section, diameters, exported
from lift_duties import NAME

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def build(tmp_path_factory):
    settings = {
        "lift_height": "4 m",
        "fixed.sheave.groove": "V42",
        "fixed.sling_top.section": "UPN140",
    }
    return exported(NAME, settings, tmp_path_factory.mktemp("lift"))


def test_the_sheave_has_a_vee_of_the_verified_angle_for_each_rope(build):
    sheave = build.solid("Traction sheave")
    cones = [
        BRepAdaptor_Surface(f.wrapped).Cone() for f in sheave.Faces() if f.geomType() == "CONE"
    ]
    assert len(cones) == 2 * build.value("rope.count")
    assert [180 - 2 * abs(degrees(cone.SemiAngle())) for cone in cones] == pytest.approx(
        [42] * len(cones)
    )
    assert (
        0 < max(diameters(sheave)) - build.value("sheave.diameter") < build.value("rope.diameter")
    )


@pytest.mark.parametrize(
    ("id", "casting"), [("sheave", "Traction sheave"), ("deflector", "Deflector")]
)
def test_each_shaft_fits_its_hub_and_its_bearing(build, id, casting):
    seat, shaft = build.value(f"{id}_shaft.diameter"), build.solid(f"{id.capitalize()} shaft")
    bore = 5 * int(build.selected(f"{id}_bearing.designation")[-2:])
    assert {seat, bore} <= diameters(shaft)
    assert seat == min(diameters(build.solid(casting)))


def test_the_flywheel_has_the_verified_inertia(build):
    wheel = build.solid("Flywheel")
    inertia = wheel.matrixOfInertia(wheel)[2][2] * 7850e-15
    assert inertia == pytest.approx(build.value("flywheel.inertia"), rel=0.005)


def test_the_top_beam_is_of_the_pinned_channel(build):
    # UPN 140: 20.4 cm²
    assert cross_section(build.solid("Sling top channel")).Area() == pytest.approx(2040, abs=5)


@pytest.mark.parametrize(
    ("name", "id"),
    [
        ("Sling hitch plate", "sling_hitch.thickness"),
        ("Counterweight buffer plate", "weight_frame_buffer.thickness"),
        ("Gear pad", "bed_pad.thickness"),
        ("Car rail arm", "bracket.thickness"),
    ],
)
def test_a_plate_is_as_thick_as_verified(build, name, id):
    assert build.solid(name).BoundingBox().zlen == pytest.approx(build.value(id))


def test_the_counterweights_solids_weigh_the_verified_mass(build):
    assert build.solid("Counterweight").Volume() * 7850e-9 == pytest.approx(925, rel=0.015)
