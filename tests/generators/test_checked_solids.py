import pickle
import subprocess
import sys
from dataclasses import dataclass, replace
from random import Random

import cadquery as cq
import pytest

from hoistwright.generators.plate import Hole, Plate, rectangle
from hoistwright.generators.solids import GeometryError, checked_solid, view_solid
from hoistwright.generators.turned import Step
from places import CHECKOUT, SUPPORT
from sample_parts import FAMILIES, STEEL

ANALYTIC = {"PLANE", "CYLINDER", "CONE", "TORUS"}


def corners(shape):
    box = shape.BoundingBox()
    return (box.xmin, box.ymin, box.zmin, box.xmax, box.ymax, box.zmax)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("family", FAMILIES)
def test_the_solid_is_the_one_that_the_formulas_describe(family, seed):
    recipe = FAMILIES[family](Random(seed))
    solid = checked_solid(recipe, family)
    assert isinstance(solid, cq.Solid)
    assert solid.wrapped.Location().IsIdentity()
    assert solid.Volume() == pytest.approx(recipe.volume_mm3, rel=1e-3)
    assert corners(solid) == pytest.approx((*recipe.bounds.low, *recipe.bounds.high), abs=0.1)
    assert recipe.mass_kg > 0
    assert {pickle.loads(pickle.dumps(recipe))} == {FAMILIES[family](Random(seed))}


@pytest.mark.parametrize("family", FAMILIES)
def test_the_shape_for_views_is_analytic_and_much_the_same(family):
    recipe = FAMILIES[family](Random(0))
    shape = view_solid(recipe)
    assert shape.isValid()
    assert {face.geomType() for face in shape.Faces()} <= ANALYTIC
    slack_mm = recipe.diameter_mm if family == "rope" else 0.1  # rings stand in for its helix
    assert corners(shape) == pytest.approx((*recipe.bounds.low, *recipe.bounds.high), abs=slack_mm)


def test_sizing_and_weighing_load_no_kernel():
    script = (
        "import sys; from sample_parts import every_family;"
        "from hoistwright.generators.solids import GeometryError;"
        "import hoistwright.outputs.step;"
        "root = every_family(); root.mass_kg, root.bounds;"
        "[item.recipe.stock for item in root.items() if item.kind == 'made'];"
        "sys.exit('OCP' in sys.modules)"
    )
    folders = [str(SUPPORT), str(CHECKOUT)]
    subprocess.run(
        [sys.executable, "-c", f"import sys; sys.path += {folders}; {script}"], check=True
    )


@dataclass(frozen=True)
class Faulty:
    build: object
    volume_mm3: float = 1000
    mass_kg = bounds = stock = None
    material = STEEL

    def solid(self):
        return self.build()


def cube(x=0):
    return cq.Solid.makeBox(10, 10, 10, (x, 0, 0))


@pytest.mark.parametrize(
    ("recipe", "cause"),
    [
        (Faulty(lambda: cq.Solid.makeBox(0, 0, 0)), "it failed with"),
        (Faulty(lambda: cube().Shells()[0]), "no valid solid"),
        (Faulty(lambda: cq.Compound.makeCompound([cube(), cube(20)]), 2000), "in 2 pieces"),
        (Faulty(cube, 1006), "holds 1000 mm³, but its sizes give 1006"),
    ],
)
def test_a_fault_names_the_part_its_sizes_and_the_cause(recipe, cause):
    with pytest.raises(GeometryError, match=f"LP-01-02 Foot: .*{cause}.*volume_mm3=") as caught:
        checked_solid(recipe, "LP-01-02 Foot")
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


def test_holes_that_run_into_each_other_are_caught():
    holes = (Hole(0, 0, 20), Hole(10, 0, 20))
    plate = Plate(outline=rectangle(80, 80), thickness_mm=5, material=STEEL, holes=holes)
    with pytest.raises(GeometryError):
        checked_solid(plate, "Plate")


@pytest.mark.parametrize(
    ("family", "change", "named"),
    [
        ("plate", {"thickness_mm": 0}, "thickness_mm"),
        ("plate", {"thickness_mm": float("nan")}, "thickness_mm"),
        ("plate", {"outline": rectangle(40, 20, radius_mm=11)}, "radii"),
        ("plate", {"outline": rectangle(40, 0)}, "enclose nothing"),
        ("disc", {"holes": (Hole(900, 0, 10),)}, "breaks out"),
        ("beam", {"length_mm": -5}, "length_mm"),
        ("beam", {"start_cut_deg": 90}, "90°"),
        ("beam", {"start_cut_deg": 85, "end_cut_deg": -85}, "meet"),
        ("shaft", {"outside": ()}, "at least one step"),
        ("shaft", {"outside": (Step(30, 10),)}, "groove"),
        ("shaft", {"chamfer_mm": 200}, "chamfer_mm"),
        ("hub", {"outside": (Step(30, 10),), "bore": (Step(30, 10),)}, "no wall"),
        ("hub", {"bore": (Step(10, 1),)}, "bore of 1 mm"),
        ("hub", {"bore": ()}, "needs a bore"),
        ("sheave", {"hub_mm": 20}, "hub_mm"),
        ("sheave", {"root_mm": 20}, "root_mm"),
        ("drum", {"bore_mm": 900}, "bore_mm"),
        ("drum", {"turns": 200}, "length_mm"),
        ("drum", {"groove_start_mm": 1}, "groove_start_mm"),
        ("rope", {"path": ()}, "pieces"),
        ("rope", {"diameter_mm": 30}, "pitch_mm"),
        ("rope_clamp", {"hole_mm": 100}, "hole_mm"),
        ("gear_motor", {"relief_mm": 900}, "relief_mm"),
        ("brake", {"flange_mm": 100}, "flange_mm"),
        ("socket", {"jaw_gap_mm": 500}, "jaw_gap_mm"),
        ("screw", {"length_mm": 0}, "length_mm"),
        ("key", {"length_mm": 1}, "length_mm"),
        ("buffer", {"stud_mm": 200}, "stud_mm"),
    ],
)
def test_impossible_sizes_are_refused_by_name(family, change, named):
    recipe = FAMILIES[family](Random(0))
    with pytest.raises(ValueError, match=named):
        replace(recipe, **change)
