import os
import re
import subprocess
import sys
from dataclasses import replace
from functools import cache
from hashlib import sha256
from random import Random

import cadquery as cq
import pytest
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label, TDF_LabelSequence
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_ColorTool, XCAFDoc_DocumentTool
from OCP.XCAFDoc import XCAFDoc_ShapeTool as Shapes

from hoistwright.generators.plate import Plate, rectangle
from hoistwright.model.placement import Placement, X, Z, at
from hoistwright.outputs.step import step_bytes
from places import CHECKOUT, SUPPORT
from sample_parts import FAMILIES, STEEL, every_family, group, part

SLAB = Plate(outline=rectangle(100, 40), thickness_mm=10, material=STEEL)
FOOT = part("T-01-01", SLAB, name="Foot", colour=(0.2, 0.4, 0.8))
TWIN = part("T-01-02", SLAB, name="Same sizes", colour=(0.9, 0.1, 0.1))
LEG = group("T-01-00", ("foot", FOOT, at()), ("twin", TWIN, at(z=10)), name="Leg")
TABLE = group(
    "T-00-00", ("left", LEG, at()), ("right", LEG, Placement((500, 0, 0), Z, X)), name="Table"
)


@cache
def solid_of(recipe):
    return recipe.solid()


def name_of(label):
    label.FindAttribute(TDataStd_Name.GetID_s(), name := TDataStd_Name())
    return name.Get().ToExtString()


def read_back(data, folder):
    """Each product's name, colour and placed shape, by its path of instance names."""
    (file := folder / "read.step").write_bytes(data)
    document, reader = (
        TDocStd_Document(TCollection_ExtendedString("XmlXCAF")),
        STEPCAFControl_Reader(),
    )
    assert reader.Perform(str(file), document)
    found = {}

    def visit(label, path, where):
        coloured = XCAFDoc_ColorTool.GetColor_s(label, XCAFDoc_ColorSurf, rgb := Quantity_Color())
        shape = cq.Shape.cast(Shapes.GetShape_s(label)).moved(where)
        found[path] = name_of(label), rgb.Values(Quantity_TOC_sRGB) if coloured else None, shape
        Shapes.GetComponents_s(label, children := TDF_LabelSequence())
        for child in children:
            Shapes.GetReferredShape_s(child, product := TDF_Label())
            local = cq.Location(Shapes.GetLocation_s(child))
            visit(product, f"{path}/{name_of(child)}", where * local)

    XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).GetFreeShapes(roots := TDF_LabelSequence())
    assert roots.Length() == 1
    visit(roots.First(), "", cq.Location())
    return found


def test_the_tree_comes_back_with_its_names_colours_and_places(tmp_path):
    found = read_back(step_bytes(TABLE, solid_of), tmp_path)
    assert {path: name for path, (name, _, _) in found.items()} == {
        "": "T-00-00 Table",
        **{f"/{side}": "T-01-00 Leg" for side in ("left", "right")},
        **{f"/{side}/foot": "T-01-01 Foot" for side in ("left", "right")},
        **{f"/{side}/twin": "T-01-02 Same sizes" for side in ("left", "right")},
    }
    assert found["/left/foot"][1] == pytest.approx(FOOT.colour, abs=1e-4)
    assert found["/right/twin"][1] == pytest.approx(TWIN.colour, abs=1e-4)
    box = found["/right/twin"][2].BoundingBox()
    assert (box.xmin, box.xmax, box.ylen, box.zlen) == pytest.approx((510, 520, 40, 100))


def test_each_product_is_written_once_in_ap214_and_millimetres():
    asked = []
    text = step_bytes(TABLE, lambda recipe: asked.append(recipe) or solid_of(recipe)).decode()
    assert len(asked) == text.count("MANIFOLD_SOLID_BREP(") == 2
    assert len(re.findall(r"= PRODUCT\(", text)) == 4
    assert "10303 214" in text
    assert "SI_UNIT(.MILLI.,.METRE.)" in text


def test_only_the_root_says_not_verified(tmp_path):
    found = read_back(step_bytes(TABLE, solid_of, verified=False), tmp_path)
    assert [name for name, _, _ in found.values() if "NOT VERIFIED" in name] == [
        "T-00-00 Table - NOT VERIFIED"
    ]
    assert b"NOT VERIFIED" in step_bytes(FOOT, solid_of, verified=False)
    assert b"NOT VERIFIED" not in step_bytes(TABLE, solid_of)


@pytest.mark.parametrize("name", ["Đurđa's Ø12 × 3", "a;b #12 @0@ \\ c", "long name " * 30 + "."])
def test_any_name_survives_as_ascii(name, tmp_path):
    data = step_bytes(group("G", ("čep", replace(FOOT, name=name), at())), solid_of)
    assert data.isascii()
    assert read_back(data, tmp_path)["/čep"][0] == f"T-01-01 {name}"


def test_a_solid_with_a_location_keeps_its_name_and_place(tmp_path):
    data = step_bytes(FOOT, lambda recipe: solid_of(recipe).moved(z=70))
    ((name, _, shape),) = read_back(data, tmp_path).values()
    assert (name, shape.BoundingBox().zmin) == ("T-01-01 Foot", pytest.approx(70))


def test_every_family_survives_the_round_trip(tmp_path):
    found = read_back(step_bytes(every_family(), solid_of), tmp_path)
    for child in every_family().children:
        shape = found[f"/{child.role}"][2]
        assert shape.isValid(), child.role
        assert shape.Volume() == pytest.approx(child.item.recipe.volume_mm3, rel=1e-3), child.role


def test_the_bytes_depend_neither_on_the_process_nor_on_what_it_wrote_before(tmp_path):
    script = (
        "from hashlib import sha256; from sample_parts import every_family;"
        "from hoistwright.outputs.step import step_bytes;"
        "print(sha256(step_bytes(every_family(), lambda recipe: recipe.solid())).hexdigest())"
    )
    path = os.pathsep.join((str(SUPPORT), str(CHECKOUT)))
    fresh = subprocess.check_output(
        [sys.executable, "-c", script], env=os.environ | {"PYTHONPATH": path}, text=True
    )
    step_bytes(TABLE, solid_of)
    FAMILIES["shaft"](Random(0)).solid().exportStep(str(tmp_path / "other.step"), unit="M")
    for _ in range(2):
        assert sha256(step_bytes(every_family(), solid_of)).hexdigest() == fresh.strip()
