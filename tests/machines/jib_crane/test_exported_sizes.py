"""Column and jib in the STEP files, measured by the kernel alone, have the verified sizes."""

from math import hypot

import cadquery as cq
import pytest
from OCP.BRepAdaptor import BRepAdaptor_Surface

from crane_duties import CORNERS
from exported import cross_section, diameters, exported

pytestmark = pytest.mark.slow

# Depth, width and second moment in mm and cm4, from a steel maker's table
TABLED = {"IPE180": (180, 91, 1317), "IPE450": (450, 190, 33_740), "HEA600": (590, 300, 141_200)}


@pytest.fixture(scope="module", params=["default", "smallest", "heavy-and-long"])
def build(request, tmp_path_factory):
    return exported("jib-crane", CORNERS[request.param], tmp_path_factory.mktemp("build"))


def cut(shape, origin, normal):
    """The faces in which a plane cuts each solid of an assembly."""
    plane = cq.Face.makePlane(20_000, 20_000, origin, normal)
    return [face for solid in shape.Solids() for face in solid.intersect(plane).Faces()]


def duty(build, key):
    return build.results["inputs"][key]["value"]


def test_the_column_is_the_tube_that_was_verified(build):
    height = build.value("column.height") - build.value("bracket.height") - 120
    (face,) = cut(build.solid("Column"), (0, 0, height), (0, 0, 1))
    outer, inner = face.BoundingBox().xlen, face.innerWires()[0].BoundingBox().xlen
    assert outer == pytest.approx(build.value("column.diameter"))
    assert (outer - inner) / 2 == pytest.approx(build.value("column.wall"))
    inertia_mm4 = cq.Shape.matrixOfInertia(face)[0][0]
    assert inertia_mm4 == pytest.approx(build.value("column.inertia"), rel=1e-4)


def test_the_base_has_the_anchors_holes_and_a_rib_for_each(build):
    plate, count = build.solid("Base plate"), build.value("anchor.count")
    assert plate.BoundingBox().zlen == pytest.approx(build.value("base_plate.thickness"))
    holes = [wire.Center() for wire in cross_section(plate).innerWires()]
    anchors = build.results["foundation"]["anchors"]
    assert len(anchors) == count == len(holes) - 1
    for anchor in anchors:
        x, y = anchor["x_mm"], anchor["y_mm"]
        assert 2 * hypot(x, y) == pytest.approx(build.value("anchor.circle"), abs=0.01)
        assert min(hypot(hole.x - x, hole.y - y) for hole in holes) < 0.01
    over_plate = (0, 0, build.value("base_plate.thickness") + 20)
    assert len(cut(build.solid("Column"), over_plate, (0, 0, 1))) == count + 1


def test_the_jib_has_the_beams_that_were_verified(build):
    depth, width, inertia_cm4 = TABLED[build.selected("jib.section")]
    faces = cut(build.solid("Jib frame"), (duty(build, "reach") - 300, 0, 0), (1, 0, 0))
    assert len(faces) == build.value("jib.beams")
    for face in faces:
        box = face.BoundingBox()
        assert (box.zmin, box.zlen, box.ylen) == pytest.approx(
            (duty(build, "height_under_jib"), depth, width)
        )
        assert cq.Shape.matrixOfInertia(face)[1][1] / 1e4 == pytest.approx(inertia_cm4, rel=0.003)
    # Back from the drop that was verified, F·L³ / (3·E·I).
    force = duty(build, "rated_load") * 9.81 / len(faces)
    verified = force * build.value("jib.free_length") ** 3 / (3 * 210e3 * 1e4)
    assert verified / build.value("jib.bending_drop") == pytest.approx(inertia_cm4, rel=0.003)


def test_the_rollers_run_the_verified_height_below_the_top_bearing(build):
    def middle(shape, diameter):
        """The height of the cylinder of that diameter about the column's axis."""
        (face,) = (
            face
            for face in shape.Faces()
            if face.geomType() == "CYLINDER"
            and abs(2 * BRepAdaptor_Surface(face.wrapped).Cylinder().Radius() - diameter) < 1e-6
            and hypot(face.Center().x, face.Center().y) < 1e-3
        )
        return face.Center().z

    ring = build.value("column.diameter") + 2 * build.value("ring.thickness")
    ring_z = middle(build.solid("Column"), ring)
    assert ring_z + build.value("bracket.height") == pytest.approx(build.value("column.height"))
    assert build.value("roller.diameter") in diameters(build.solid("Roller"))
    assert build.value("king_pin.diameter") in diameters(build.solid("King pin"))


def test_the_crane_is_as_high_as_it_is_said_to_be(build):
    top = build.solid("Pillar jib crane").BoundingBox().zmax
    assert top == pytest.approx(build.value("machine.height"), abs=0.1)


@pytest.mark.parametrize(
    ("name", "id"),
    [
        ("Cap", "cap.thickness"),
        ("Rib", "rib.thickness"),
        ("Head plate", "head_plate.thickness"),
        ("Leg web", "leg_web.thickness"),
        ("Back flange", "leg_flange.thickness"),
        ("Lower yoke plate", "yoke.thickness"),
    ],
)
def test_plates(build, name, id):
    assert build.solid(name).BoundingBox().zlen == pytest.approx(build.value(id))
