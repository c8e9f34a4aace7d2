import io
from math import pi

import ezdxf
import pytest
from ezdxf.math import area
from ezdxf.path import make_path

from hoistwright.generators.plate import Corner, Disc, Hole, Plate, rectangle
from hoistwright.outputs.cutting import cutting_dxf
from tiny_machine import STEEL

ANGLE = (
    Corner(0, 0),
    Corner(90, 0),
    Corner(90, 30),
    Corner(30, 30, 8),
    Corner(30, 70),
    Corner(0, 70),
)
CORNER = 1 - pi / 4  # what a radius of 1 takes from a square corner


def cut(outline, *holes):
    plate = Plate(outline=outline, thickness_mm=8, material=STEEL, holes=holes)
    return ezdxf.read(io.StringIO(cutting_dxf(plate).decode()))


@pytest.mark.parametrize(
    ("outline", "area_mm2"),
    [
        (rectangle(200, 100), 20_000),
        (rectangle(200, 100, radius_mm=20), 20_000 - 4 * 400 * CORNER),
        (rectangle(200, 100, radius_mm=20)[::-1], 20_000 - 4 * 400 * CORNER),
        (rectangle(200, 100, radius_mm=50), 10_000 + 2500 * pi),
        (rectangle(100, 100, radius_mm=50), 2500 * pi),
        (ANGLE, 2700 + 1200 + 64 * CORNER),
        (Disc(150), 5625 * pi),
    ],
)
def test_the_outline_is_closed_and_encloses_the_plate(outline, area_mm2):
    (contour,) = cut(outline).modelspace()
    assert contour.dxftype() == "CIRCLE" or (contour.dxftype() == "LWPOLYLINE" and contour.closed)
    assert area(make_path(contour).flattening(0.001)) == pytest.approx(area_mm2, rel=4e-4)


def test_holes_come_first_and_leave_stock_where_they_are_machined():
    holes = (Hole(-60, 10, 13.5), Hole(0, -20, 8.5, thread="M10"), Hole(50, 0, 40, fit="H8"))
    *circles, outline = cut(rectangle(200, 100), *holes).modelspace()
    assert [(c.dxf.layer, *c.dxf.center.vec2, 2 * c.dxf.radius) for c in circles] == [
        ("HOLES", -60, 10, 13.5),
        ("TO_TAP", 0, -20, 8.5),
        ("TO_BORE", 50, 0, 38),
    ]
    assert outline.dxf.layer == "OUTLINE"


def test_the_file_is_sound_and_in_millimetres():
    document = cut(ANGLE)
    assert (document.acad_release, document.header["$INSUNITS"]) == ("R2010", 4)
    audit = document.audit()
    assert not audit.errors + audit.fixes


@pytest.mark.parametrize(
    ("outline", "low", "high"),
    [(ANGLE, (0, 0), (90, 70)), (Disc(150), (-75, -75), (75, 75))],
)
def test_the_header_has_the_extents_wherever_the_origin_is(outline, low, high):
    header = cut(outline).header
    assert (*header["$EXTMIN"], *header["$EXTMAX"]) == pytest.approx((*low, 0, *high, 0))
