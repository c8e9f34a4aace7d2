import json
from math import pi
from pathlib import Path

import pytest

from command_line import differences
from duties import solve
from every_machine import DUTIES
from hoistwright.outputs.comparison import Snapshot, comparison, is_comparable
from hoistwright.outputs.results import results
from stand import command

pytestmark = pytest.mark.slow

HEAVIER = ("--set", "rated_load=2 t")


def diff(old, new):
    return json.loads(command("diff", old, new, "--json"))


def test_a_change_is_traced_from_the_input_to_sizes_parts_sheets_and_mass():
    command("build", "stand", "-o", "old")
    command("build", "stand", "-o", "new", *HEAVIER)
    found = diff("old", "new")
    assert [(c["key"], c["old"]["value"], c["new"]["value"]) for c in found["inputs"]] == [
        ("rated_load", 1300, 2000)
    ]
    # 40 MPa carries 6.4 kN on 14.2 mm, and 9.8 kN on 17.7 mm.
    assert [(c["key"], c["old"]["value"], c["new"]["value"]) for c in found["sizes"]] == [
        ("post.diameter", 16, 20)
    ]
    assert [p["number"] for p in found["parts"]["changed"]] == ["ST-00-00", "ST-01-00", "ST-01-02"]
    assert found["parts"]["added"] == found["parts"]["removed"] == []
    two_posts_kg = 2 * pi / 4 * (20**2 - 16**2) * 200 * 7850e-9
    assert found["mass_kg"]["change"] == pytest.approx(two_posts_kg, rel=0.01)
    differing = [name for name in differences(Path("old"), Path("new")) if name.startswith("dxf/")]
    assert sorted(found["sheets"]["changed"]) == differing != []
    assert "dxf/ST-01-01.dxf" not in differing
    assert found["cutting_files"] == {"changed": [], "added": [], "removed": []}
    assert not found["same"]


def test_the_build_prints_what_diff_prints():
    assert "Since the last build" not in command("build", "stand", "-o", "old")
    command("build", "stand", "-o", "used")
    printed = command("build", "stand", "-o", "used", *HEAVIER)
    told = command("diff", "old", "used")
    assert told in printed
    assert "rated_load 1300 kg 2000 kg" in told and "post.diameter 16 mm 20 mm" in told
    assert "Since the last build" not in command("build", "stand", "-o", "used", *HEAVIER)


def test_quantities_defaults_pins_and_new_numbers_are_told_apart():
    command("build", "stand", "-o", "old", "--only", "bom")
    changes = ("legs=3", "height=300 mm", "fixed.post.diameter=16 mm", "factors.post.stress=45 MPa")
    command("build", "stand", "-o", "new", "--only", "bom", *(f"--set={c}" for c in changes))
    found = diff("old", "new")
    assert {c["key"]: c["default"] for c in found["inputs"]} == {
        "legs": False,
        "height": False,
        "offset": True,
        "fixed.post.diameter": False,
        "factors.post.stress": False,
    }
    changed = {part["number"]: part for part in found["parts"]["changed"]}
    assert changed["ST-01-01"]["changes"] == ["quantity 2 to 3"]
    assert changed["ISO4017-M10x30-8.8"]["changes"] == ["quantity 4 to 6"]
    assert found["sheets"] is None

    command("build", "stand", "-o", "new", "--only", "bom", "--set", "title.prefix=AB")
    parts = diff("old", "new")["parts"]
    assert [part["number"][:2] for part in parts["added"]] == ["AB"] * 4
    assert [part["number"][:2] for part in parts["removed"]] == ["ST"] * 4


def test_the_same_design_in_other_units_is_no_change():
    command("build", "stand", "-o", "old")
    command("build", "stand", "-o", "new", "--set", "rated_load=1.3 t", "--set", "height=0.2 m")
    assert command("diff", "old", "new") == "Nothing differs."
    assert diff("old", "new")["same"]


def test_a_design_that_fails_is_said_to():
    command("build", "stand", "-o", "old")
    command("build", "stand", "-o", "new", "--set", "rated_load=40 t", exits=1)
    assert "The old design is verified; the new one is NOT VERIFIED" in command(
        "diff", "old", "new"
    )


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("other.txt", "", "has no results.json"),
        ("INCOMPLETE.txt", "", "incomplete"),
        ("results.json", '{"format": 1, "items": [', "damaged"),
        ("results.json", '{"format": 1}', "damaged"),
        ("results.json", "[]", "damaged"),
    ],
)
def test_a_folder_with_no_whole_build_is_refused(name, content, cause):
    command("build", "stand", "-o", "old", "--only", "bom")
    assert "is not a folder" in command("diff", "old", "new", exits=2)
    Path("new").mkdir()
    Path("new", name).write_text(content)
    assert cause in command("diff", "old", "new", exits=2)


@pytest.mark.parametrize("machine", DUTIES)
def test_on_any_machine_the_masses_of_the_parts_named_add_up_to_the_change(machine):
    first, *_, last = DUTIES[machine].CORNERS.values()
    old, new = (Snapshot(results(solve(machine, duty)), {}) for duty in (first, last))
    assert all(is_comparable(json.loads(json.dumps(side.results))) for side in (old, new))
    found = comparison(old, new)
    groups = {i["number"] for side in (old, new) for i in side.results["items"] if "children" in i}
    change = 0
    for group, parts in found["parts"].items():
        for part in (part for part in parts if part["number"] not in groups):
            change += part["mass_kg"] * part["quantity"] * (-1 if group == "removed" else 1)
            change -= part.get("old_mass_kg", 0) * part.get("old_quantity", 0)
    assert change == pytest.approx(found["mass_kg"]["change"], abs=0.01)
    assert abs(change) > 0.1


@pytest.mark.parametrize(
    "edit",
    [
        lambda found: [item.pop("fingerprint") for item in found["items"]],
        lambda found: found.pop("catalog"),
        lambda found: found["items"].pop(),
        lambda found: found["items"][0].update(mass_kg="2,5"),
        lambda found: found["items"][0].update(mass_kg=float("nan")),
        lambda found: found["items"][0]["children"][0].update(number=found["root"]),
        lambda found: found["items"][0]["children"][0].pop("placements"),
        lambda found: found["inputs"].update(rated_load=1300),
        lambda found: found.update(overridden=["no.such_factor"]),
    ],
)
def test_results_out_of_shape_are_refused_by_diff_and_replaced_by_a_build(edit):
    for folder in ("old", "new"):
        command("build", "stand", "-o", folder, "--only", "bom")
    edit(found := json.loads(Path("old/results.json").read_text()))
    Path("old/results.json").write_text(json.dumps(found))
    assert "damaged, or from another version" in command("diff", "old", "new", exits=2)
    assert "kept/1/results.json" in command(
        "build", "stand", "-o", "old", "--only", "bom", *HEAVIER
    )
    assert diff("old", "new")["sizes"]
