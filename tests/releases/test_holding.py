"""--as-released and --keep, on the real machines. Their records are made without any sheet."""

import csv
import json
import re
from pathlib import Path

import pytest

import hoistwright
from duties import as_options
from every_machine import CORNERS, DUTIES
from hoistwright.catalog.own import table_text
from hoistwright.machines import MACHINES
from hoistwright.outputs.drawings.revisions import Release
from hoistwright.releases.record import Record, state_of
from places import EXAMPLES
from stand import command

pytestmark = pytest.mark.slow

FINER = {"factors.rotor.eccentricity": "0.02 mm"}


def checked(settings, *options, exits=0):
    arguments = ("check", "it.toml", "--json", *as_options(settings), *options)
    return json.loads(command(*arguments, exits=exits))


def release(machine, settings=None):
    main = MACHINES[machine].schema.duty[0]
    head = f'format = 1\nmachine = "{machine}"\n[duty]\n'
    Path("it.toml").write_text(f'{head}{main.name} = "{main.default:.2f} {main.unit}"')
    found = checked(settings or {})
    record = Record((Release(1, "2027-01-15", "", {}, {}),), state_of(found), {})
    Path("it.release.json").write_bytes(record.to_bytes())
    return found


def parts(found):
    return {item["number"]: item["fingerprint"] for item in found["items"]}


def failing(found):
    return {check["id"]: check for check in found["checks"] if not check["holds"]}


def size(found, key):
    return found["values"][key]["value"]


@pytest.mark.parametrize(("machine", "corner"), CORNERS)
def test_with_its_own_duty_a_released_machine_has_every_check_as_it_was(machine, corner):
    duty = DUTIES[machine].CORNERS[corner]
    before = release(machine, duty)
    after = checked(duty, "--as-released")
    assert parts(after) == parts(before)
    was, now = ({c["id"]: c["utilisation"] for c in side["checks"]} for side in (before, after))
    # A bearing that is chosen before its sheave counts the turns of the least one, if not pinned.
    assert now.pop("sheave_bearing.life", 0) <= was.pop("sheave_bearing.life", 0)
    assert now == was


@pytest.mark.parametrize(
    ("machine", "duty", "lighter", "heavier"),
    [
        ("lifting-platform", {}, {"rated_load": "900 kg"}, {"rated_load": "1600 kg"}),
        ("lifting-platform", {}, {"mechanism_group": "1Cm"}, {"mechanism_group": "3m"}),
        ("jib-crane", {}, {"rated_load": "2.5 t"}, {"rated_load": "4 t"}),
        ("jib-crane", {"hoist": "bought"}, {"rated_load": "3 t"}, {"rated_load": "4 t"}),
        ("screw-jack", {}, {"rated_load": "18 kN"}, {"rated_load": "32 kN"}),
        ("traction-lift", {}, {"rated_load": "440 kg"}, {"rated_load": "630 kg"}),
        ("critical-speed-rig", {}, {"max_speed": "2380 rpm"}, {"max_speed": "3000 rpm"}),
        ("winch", {}, {"rated_load": "700 kg"}, {"rated_load": "1.25 t"}),
        ("rope-drum", {}, {"rope_force": "7 kN"}, {"rope_force": "13 kN"}),
        ("shaft", {}, {"torque": "150 Nm"}, {"torque": "600 Nm"}),
        ("sheave", {}, {"rope_force": "14 kN"}, {"rope_force": "25 kN"}),
    ],
)
def test_a_released_machine_does_less_and_fails_at_more(machine, duty, lighter, heavier):
    before = release(machine, duty)
    less = checked(duty | lighter, "--as-released")
    assert parts(less) == parts(before)
    assert less["held"]["release"] == 1 and less["fixed"] == {}
    more = checked(duty | heavier, "--as-released", exits=1)
    assert failing(more).keys() - {"release.same_parts"}
    assert [s["sizes"] for s in more["selections"]] == [s["sizes"] for s in before["selections"]]
    assert not any("fixed." in check["remedy"] for check in failing(more).values())


def test_a_released_machine_lifts_up_to_its_weakest_part_and_no_more():
    before = release("sheave")
    worst = max(
        check["utilisation"] for check in before["checks"] if check["id"] == "rope.strength"
    )
    most_kn = 20 / worst
    for share, fails in ((0.995, False), (1.005, True)):
        found = json.loads(
            command(
                "check",
                "it.toml",
                "--json",
                "--as-released",
                f"--set=rope_force={share * most_kn:.2f} kN",
                exits=None,
            )
        )
        assert ("rope.strength" in failing(found)) == fails


def test_a_duty_that_shapes_parts_is_not_verified_though_every_size_would_hold():
    release("rope-drum")
    ((id, check),) = failing(checked({"rope_length": "8 m"}, "--as-released", exits=1)).items()
    assert id == "release.same_parts"
    assert "ROPE-" in check["remedy"] and check["items"]
    command("build", "it.toml", "--as-released", "--set", "rope_length=8 m", exits=1)
    assert not Path("build/it/step").exists()


def test_a_hook_block_ordered_for_less_fails_the_machine_and_one_for_more_is_remarked_on():
    release("jib-crane")
    more = checked({"rated_load": "3201 kg"}, "--as-released", exits=1)
    assert re.search(r"HOOK-BLOCK-3200kg.*3201 kg", failing(more)["release.same_parts"]["remedy"])
    remarks = checked({"rated_load": "2.5 t"}, "--as-released")["held"]["remarks"]
    assert any(remark.startswith("HOOK-BLOCK-3200kg") for remark in remarks)


def test_what_the_load_would_resize_by_default_stays_as_built():
    before = release("traction-lift")
    after = checked({"rated_load": "630 kg"}, "--as-released", exits=1)
    for key in ("car_mass", "car_depth", "car_width"):
        assert after["inputs"][key] == before["inputs"][key]
        assert key in after["held"]["keys"]


def test_a_suppliers_gear_motor_stays_as_released():
    tables = {"catalog.gear_motors": EXAMPLES / "own-gear-motors.csv"}
    before = release("lifting-platform", tables)
    assert "gear_motor" in [chosen["id"] for chosen in before["selections"]]
    assert parts(checked(tables | {"rated_load": "1 t"}, "--as-released")) == parts(before)
    assert "gear_motors" in command("check", "it.toml", "--as-released", exits=1)


@pytest.mark.parametrize(
    "edit", [{"radial_load_kn": 20}, {"efficiency": 0.94}, {"inertia_kg_m2": 0.01}]
)
def test_a_gear_motor_that_is_bought_gains_nothing_from_a_later_table(edit):
    row = list(csv.DictReader((EXAMPLES / "own-gear-motors.csv").read_text().splitlines()))[1]

    def table(cells):
        Path("g.csv").write_text(",".join(cells) + "\n" + ",".join(map(str, cells.values())))
        return {"catalog.gear_motors": "g.csv"}

    release("lifting-platform", table(row))
    ((id, check),) = failing(checked(table(row | edit), "--as-released", exits=1)).items()
    assert id == "release.same_parts" and row["designation"] in check["remedy"]


def test_a_kept_item_stays_and_the_rest_follow():
    before, lighter = release("winch"), {"rated_load": "500 kg"}
    (barrel,) = (i["number"] for i in before["items"] if i["name"].startswith("Barrel"))
    assert parts(checked(lighter))[barrel] != parts(before)[barrel]
    after = checked(lighter, "--keep", barrel.lower())
    assert parts(after)[barrel] == parts(before)[barrel]
    assert size(after, "rope.diameter") == size(before, "rope.diameter")  # its grooves
    assert size(after, "motor.power") < size(before, "motor.power")
    assert after["held"]["items"] == [barrel]
    assert checked(lighter, "--keep", "barrel") == after


def test_a_kept_item_that_is_too_weak_fails_while_the_rest_grow():
    before = release("sheave")
    (axle,) = (item["number"] for item in before["items"] if item["name"] == "Axle")
    after = checked({"rope_force": "60 kN"}, "--keep", "Axle", exits=1)
    assert parts(after)[axle] == parts(before)[axle]
    assert size(after, "rope.diameter") > size(before, "rope.diameter")
    assert all("--keep" in check["remedy"] for check in failing(after).values())


def test_a_kept_group_keeps_all_that_is_in_it():
    before = release("winch")
    drum = next(
        item for item in before["items"] if item["kind"] == "weldment" and "Drum" in item["name"]
    )
    after = checked({"rated_load": "500 kg"}, "--keep", drum["number"])
    for row in drum["children"]:
        assert parts(after)[row["number"]] == parts(before)[row["number"]]


def test_an_item_that_the_change_does_not_reach_needs_no_pin():
    release("sheave")
    assert checked({"rope_speed": "19 m/min"}, "--keep", "Axle")["held"]["keys"] == []


def test_an_item_that_the_duty_itself_shapes_cannot_be_kept():
    release("shaft")
    check = failing(checked({"length": "1.5 m"}, "--keep", "shaft", exits=1))["release.same_parts"]
    assert "604 to Round Ø65, 1504" in check["remedy"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--keep", "Axel"), 'did you mean "Axle"?'),
        (("--keep", "Axle", "--as-released"), "leave out"),
        (("--as-released", "--set", "fixed.rope.diameter=20 mm"), "in release 1"),
    ],
)
def test_bad_options_are_refused(options, cause):
    release("sheave")
    assert cause in command("check", "it.toml", *options, exits=2)


def test_there_must_be_a_release():
    command("new", "sheave", "-o", "it.toml")
    assert "there is no it.release.json" in command("check", "it.toml", "--as-released", exits=2)
    assert "give a design file" in command("check", "sheave", "--keep", "Axle", exits=2)


def test_python_has_the_same_options():
    release("sheave")
    heavier = hoistwright.load("it.toml", rope_force="25 kN")
    assert hoistwright.size(heavier).verified
    assert not hoistwright.size(heavier, as_released=True).verified
    assert not hoistwright.size(heavier, keep="Sheave").verified


@pytest.mark.parametrize(
    ("machine", "harder", "options", "asked"),
    [
        ("jib-crane", {"min_temperature": "-43 degC"}, ("--as-released",), "cables, for -43 °C"),
        ("critical-speed-rig", FINER, ("--as-released",), "Balance it"),
        ("critical-speed-rig", FINER, ("--keep", "Disc 1"), "Balance it"),
    ],
)
def test_what_only_a_note_asks_for_was_not_released(machine, harder, options, asked):
    before = release(machine)
    after = checked(harder, *options, exits=1)
    assert parts(after) == parts(before)
    ((id, check),) = failing(after).items()
    assert id == "release.same_parts" and asked in check["remedy"] and check["items"]


def steels(file, **gains):
    """Our rows of some grades, each stronger by its factor."""
    rows = csv.DictReader(table_text("materials").splitlines())
    with Path(file).open("w", newline="") as stream:
        (writer := csv.DictWriter(stream, rows.fieldnames)).writeheader()
        for row in (row for row in rows if row["material"] in gains):
            writer.writerow(row | {"yield_mpa": float(row["yield_mpa"]) * gains[row["material"]]})
    return {"catalog.materials": file}


@pytest.mark.parametrize("options", [("--as-released",), ("--keep", "Sheave")])
def test_steel_that_is_cut_gains_no_strength_from_a_later_table(options):
    before = release("sheave")
    after = checked(steels("a.csv", S355=1.05), *options, exits=1)
    assert parts(after) == parts(before)
    ((id, check),) = failing(after).items()
    assert id == "release.same_parts" and check["items"]
    assert check["remedy"].count("Order S355 with a certificate") == 1
    checked(steels("a.csv", S355=0.99, E360=1.05), *options)  # the sheave has no E360

    release("sheave", steels("a.csv", S355=1.05))
    checked(steels("b.csv", S355=1.05, S235=1), *options)
    checked(steels("a.csv", S355=1.06), *options, exits=1)


def test_each_part_of_a_stronger_steel_and_the_machine_ask_for_its_certificate():
    release("sheave")
    found = checked(steels("a.csv", S355=1.2))
    asking = {item["number"]: item["notes"][-1] for item in found["items"] if asks(item)}
    of_s355 = {i["number"] for i in found["items"] if i.get("material", "").startswith("S355")}
    assert set(asking) == {found["root"], *of_s355} and 0 < len(of_s355) < len(found["items"]) - 1
    # EN 10025-2 has 355 and 345 MPa for these thicknesses.
    assert all("426/470/235 up to 16 mm, 414/470/235 up to 40 mm" in n for n in asking.values())
    assert not any(map(asks, checked(steels("a.csv", S355=0.9))["items"]))


def asks(item):
    return any("with a certificate" in note for note in item.get("notes", ()))
