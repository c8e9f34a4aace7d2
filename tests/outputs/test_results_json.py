import json
from dataclasses import replace

import pytest

from hoistwright.calc import Check, given
from hoistwright.outputs.results import json_text, results
from tiny_machine import solved


def written(solution):
    return json.loads(json_text(results(solution)))


def with_check(demand, capacity):
    solution = solved()
    check = Check("c", given("a", demand, "N"), given("b", capacity, "N"), "", (), "")
    return written(replace(solution, sizing=replace(solution.sizing, entries=(check,))))


def test_inputs_pins_and_factors_are_told_apart():
    settings = {"rated_load": "1 t", "fixed.post.diameter": "2 cm", "factors.post.stress": "50 MPa"}
    found = written(solved(settings))
    assert found["inputs"]["rated_load"] == {"value": 1000, "unit": "kg"}
    assert found["inputs"]["group"] == {"value": "1Bm", "unit": None}
    assert found["defaulted"] == ["offset", "height", "speed", "legs", "group"]
    assert found["fixed"] == {"post.diameter": {"value": 20, "unit": "mm"}}
    assert found["overridden"] == ["post.stress"]
    assert found["values"]["post.force"] == {"value": 4905, "unit": "N"}
    assert found["selections"][0]["pinned"]


def test_a_check_names_its_figures_and_items_and_a_selection_the_row_that_failed():
    found = written(solved({"rated_load": "1 t"}))
    # 4905 N on Ø16 (201.06 mm²) is 24.395 MPa, and on Ø12 (113.10 mm²) 43.37 MPa.
    (check, _), (selection,) = found["checks"], found["selections"]
    assert check["demand"]["value"] == pytest.approx(24.395, abs=0.001)
    assert check["capacity"] == {"id": "post.stress", "value": 40, "unit": "MPa"}
    assert (check["utilisation"], check["holds"]) == (0.6099, True)
    assert (check["items"], check["unconfirmed"]) == (["ST-01-02"], ["bars"])
    assert selection["sizes"] == {"post.diameter": {"value": 16, "unit": "mm"}}
    assert list(selection["rejected"].values()) == ["12 mm", "post.strength", 1.0842]


def test_rounding_never_moves_a_check_across_its_limit():
    barely = with_check(1000.00001, 1000)
    (check,) = barely["checks"]
    assert not barely["verified"]
    assert check["utilisation"] > 1
    assert check["demand"]["value"] > check["capacity"]["value"]
    assert with_check(1000.0000001, 1000)["checks"][0]["utilisation"] == 1


def test_an_endless_capacity_is_still_valid_json():
    (check,) = with_check(1, float("inf"))["checks"]
    assert (check["utilisation"], check["capacity"]["value"]) == (0, None)


def test_the_items_form_the_tree_and_their_masses_add_up():
    found = written(solved({"legs": 3}))
    items = {item["number"]: item for item in found["items"]}
    assert items[found["root"]]["children"][0] == {
        "position": 1,
        "number": "ST-01-00",
        "quantity": 3,
        "roles": ["leg-0", "leg-1", "leg-2"],
        "placements": [
            {"origin_mm": [0, y, 0], "x": [1, 0, 0], "z": [0, 0, 1]} for y in (0, 80, 160)
        ],
    }
    assert items["ST-01-02"]["mass_kg"] == pytest.approx(0.2 * 0.888, abs=0.001)  # Ø12: 0.888 kg/m
    assert items["ST-01-02"]["density_kg_m3"] == 7850
    screw = items["ISO4017-M10x30-8.8"]
    assert (screw["thread_mm"], screw["specification"]) == (10, "zinc plated")
    for group in (items["ST-00-00"], items["ST-01-00"]):
        rows = [items[c["number"]]["mass_kg"] * c["quantity"] for c in group["children"]]
        assert group["mass_kg"] == pytest.approx(sum(rows), abs=1e-9)


def test_the_builder_gets_the_pit_the_anchors_and_the_motions():
    found = written(solved())
    pit, (anchor,) = found["foundation"]["pit"], found["foundation"]["anchors"]
    assert (pit["length_mm"], pit["width_mm"], pit["depth_mm"]) == (200, 220, 300)
    assert (anchor["thread"], anchor["tension_n"]) == ("M10", 1000)
    (move,) = found["motions"][0]["moves"]
    assert move == {"path": "leg-0", "kind": "slide", "per_unit_mm": [0, 0, 1]}
    assert (found["not_checked"], found["not_supplied"]) == (["Buckling"], ["Paint"])
