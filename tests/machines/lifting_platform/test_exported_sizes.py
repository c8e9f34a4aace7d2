"""The STEP files, measured by the kernel alone, have the sizes that were verified."""

import re

import cadquery as cq
import pytest
from OCP.BRepAdaptor import BRepAdaptor_Surface

from exported import cross_section, diameters, exported
from platform_duties import CORNERS, duty

pytestmark = pytest.mark.slow

DUTIES = {
    "default": {},
    "smallest": CORNERS["smallest"],
    "three-tonnes": duty(3000, 1500, 6, 2000, 1400, "3m"),
}


@pytest.fixture(scope="module", params=DUTIES)
def build(request, tmp_path_factory):
    return exported("lifting-platform", DUTIES[request.param], tmp_path_factory.mktemp("build"))


def groove_arcs(barrel, angle_deg):
    """Lowest point and radius of each arc where a half plane through the axis cuts the groove."""
    turned = barrel.rotate((0, 0, 0), (0, 0, 1), -angle_deg)
    plane = cq.Face.makePlane(3000, 3000, (1500, 0, 500), (0, 1, 0))
    arcs = []
    for edge in turned.intersect(plane).Edges():
        a, b, c = (edge.positionAt(share) for share in (0, 0.5, 1))
        sides, area = (
            (a - b).Length * (b - c).Length * (c - a).Length,
            (b - a).cross(c - a).Length / 2,
        )
        if area > 0.1:
            arcs.append((b.z, b.x, sides / (4 * area)))
    return sorted(arcs)


@pytest.mark.parametrize(("hand", "sense"), [("left", -1), ("right", 1)])
def test_the_groove_and_wall_of_each_drum(build, hand, sense):
    barrel = build.solid(f"Barrel, {hand} hand")
    arcs, later = groove_arcs(barrel, 10), groove_arcs(barrel, 100)
    pitch, rope = build.value("drum.groove_pitch"), build.value("rope.diameter")
    assert len(arcs) == build.value("drum.turns")
    for n, (z, root, radius) in enumerate(arcs):
        assert z - arcs[0][0] == pytest.approx(n * pitch, abs=0.01)
        assert radius == pytest.approx(build.value("drum.groove_radius"), abs=0.01)
        assert 2 * root + rope == pytest.approx(build.value("drum.diameter"), abs=0.01)
        wall = root - min(diameters(barrel)) / 2
        assert wall == pytest.approx(build.value("drum.wall"), abs=0.01)
    # A right-hand groove climbs as it runs anticlockwise.
    assert later[0][0] - arcs[0][0] == pytest.approx(sense * pitch / 4, abs=0.01)
    assert 0.52 <= arcs[0][2] / rope <= 0.56
    assert barrel.BoundingBox().zlen == pytest.approx(build.value("drum.length"), abs=0.01)


def test_the_sheave(build):
    sheave, rope = build.solid("Sheave"), build.value("rope.diameter")
    tori = [
        BRepAdaptor_Surface(f.wrapped).Torus() for f in sheave.Faces() if f.geomType() == "TORUS"
    ]
    assert tori
    for groove in tori:
        root = groove.MajorRadius() - groove.MinorRadius()
        assert 2 * root + rope == pytest.approx(build.value("sheave.diameter"))
        assert 0.52 <= groove.MinorRadius() / rope <= 0.56
    assert max(diameters(sheave)) == pytest.approx(build.value("sheave.outside_diameter"))


@pytest.mark.parametrize(
    ("name", "id"),
    [
        ("Journal", "journal.diameter"),
        ("Drive shaft", "drive_shaft.diameter"),
        ("Hub boss", "drive_shaft.diameter"),
        ("Head axle", "head_axle.diameter"),
        ("Mast axle", "mast_axle.diameter"),
        ("Mast axle", "head_axle.diameter"),
        ("Rocker pin", "rocker_pin.diameter"),
        ("Wheel", "wheel.diameter"),
    ],
)
def test_turned_parts(build, name, id):
    assert build.value(id) in diameters(build.solid(name))


@pytest.mark.parametrize(
    ("name", "id"),
    [
        ("Deck plate", "deck.thickness"),
        ("Drum end plate", "end_plate.thickness"),
        ("Head cheek", "head_cheek.thickness"),
        ("Sheave beam", "sheave_beam.thickness"),
        ("Rocker", "rocker.thickness"),
        ("Winch bed", "sill.thickness"),
        ("Leg cap", "leg_cap.thickness"),
    ],
)
def test_plates(build, name, id):
    assert build.solid(name).BoundingBox().zlen == pytest.approx(build.value(id))


@pytest.mark.parametrize(
    ("name", "id"),
    [
        ("Leg", "leg.section"),
        ("Girder", "girder.section"),
        ("Stringer", "stringer.section"),
        ("Ring beam, side", "ring.section"),
        ("End brace", "brace.section"),
        ("Long tie", "tie.section"),
    ],
)
def test_hollow_sections(build, name, id):
    h, b, t = map(float, re.findall(r"[\d.]+", build.selected(id)))
    face = cross_section(build.solid(name))
    outer, inner = face.BoundingBox(), face.innerWires()[0].BoundingBox()
    assert (outer.ylen, outer.xlen, (outer.ylen - inner.ylen) / 2) == pytest.approx((h, b, t))


def test_the_posts_are_as_stiff_as_the_calculation_took_them(build):
    # Back from the deflection that was verified, F·L³ / (48·E·I).
    length = build.value("layout.post_length")
    verified = (
        build.value("wheel.force") * length**3 / (48 * 210e3 * build.value("post.deflection"))
    )
    inertia = cq.Shape.matrixOfInertia(cross_section(build.solid("End post")))[0][0]
    assert inertia == pytest.approx(verified, rel=0.005)
