"""What is verified is what is exported and drawn."""

import ezdxf
import pytest

from command_line import run
from exported import Build, diameters
from hoistwright.generators.features import features_of
from shaft_duties import duty, load, solved

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def build(tmp_path_factory):
    folder = tmp_path_factory.mktemp("shaft")
    done = run("build", "shaft", "--jobs", "1", "-o", folder)
    assert done.returncode == 0, done.stderr
    return Build(folder)


def texts(build, name, sheet):
    (item,) = (item for item in build.results["items"] if item["name"] == name)
    document = ezdxf.readfile(build.folder / item["sheets"][sheet])
    return [text.dxf.text for block in document.blocks for text in block.query("TEXT")]


def test_the_solid_has_the_verified_sizes(build):
    solid = build.solid("Shaft")
    verified = ("shaft.diameter", "bearing.bore", "hub_1.diameter", "hub_2.diameter")
    assert {build.value(id) for id in verified} <= diameters(solid)
    assert max(diameters(solid)) == build.value("shaft.diameter")
    assert solid.BoundingBox().zlen == pytest.approx(600)


def test_each_seat_is_drawn_once_with_its_fit(build):
    drawn = [text.split() for text in texts(build, "Shaft", 0)]
    for hub in ("hub_1", "hub_2"):
        size = f"Ø{build.value(f'{hub}.diameter')}"
        assert [words[1] for words in drawn if words[0] == size] in (["k6"], ["m6"])


def test_the_diagrams_are_in_the_results_and_on_a_sheet(build):
    diagrams = {diagram["id"]: diagram for diagram in build.results["diagrams"]}
    assert list(diagrams) == ["shaft.shear", "shaft.moment", "shaft.deflection"]
    for diagram in diagrams.values():
        lengths = {len(curve["value"]) for curve in diagram["curves"].values()}
        assert lengths == {len(diagram["places"]["value"])}
    # 2000 N, horizontal, on an overhang of 120 mm
    assert min(diagrams["shaft.moment"]["curves"]["horizontal"]["value"]) == -240
    assert {"Shear force, N", "-240 at 450 mm"} <= set(texts(build, "Shaft assembly", -1))


def test_every_one_of_many_keyways_has_its_section():
    loads = (load(100 + 100 * n, 200) for n in range(14))
    shaft = solved(duty(1500, 50, 100, (20, 1480), *loads)).model.root.children[0].item
    titles = [view.title for view in features_of(shaft.recipe).views[1:]]
    assert len(set(titles)) == 14
    assert titles[-3:] == ["N-N", "B1-B1", "C1-C1"]
