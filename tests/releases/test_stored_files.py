"""What users stored with an earlier version opens whole, and is never verified on other parts.

Each folder in tests/stored was written by the version that it is named for, and is never made
anew: design files and tables, and in `written.zip` their release records, a build and a family.
No test here knows which parts or checks have changed since.
"""

import json
import shutil
from pathlib import Path
from zipfile import ZipFile

import pytest

from hoistwright.machines import MACHINES
from hoistwright.outputs.drawings.revisions import Release
from hoistwright.releases.record import Record, read_record, state_of
from places import TESTS
from stand import command

pytestmark = pytest.mark.slow

STORED = TESTS / "stored"
DESIGNS = sorted(STORED.glob("*/*.toml"))
SAME_PARTS = "release.same_parts"


def unpack(version):
    shutil.copytree(version, ".", dirs_exist_ok=True)
    with ZipFile("written.zip") as written:
        written.extractall()


@pytest.fixture(params=DESIGNS, ids=lambda path: f"{path.parent.name}-{path.stem}")
def design(request, in_own_folder):
    unpack(request.param.parent)
    return Path(request.param.name)


@pytest.fixture(params=sorted(STORED.iterdir()), ids=lambda path: path.name)
def version(request, in_own_folder):
    unpack(request.param)


def record_of(design):
    return json.loads(Path(design).with_suffix(".release.json").read_text())


def checked(design, *options):
    return json.loads(command("check", design, "--json", *options, exits=None))


def failing(found):
    return {check["id"]: check for check in found["checks"] if not check["holds"]}


def sizes(state):
    return {key: size for chosen in state["selections"] for key, size in chosen["sizes"].items()}


def as_listed(state):
    """What a workshop and a buyer go by."""
    fields = ("fingerprint", "material", "stock", "specification", "grade", "children")
    return {item["number"]: [item.get(field) for field in fields] for item in state["items"]}


def as_far_as(old, new):
    """`new` without the keys that have come since `old`, such as a list's further columns."""
    if isinstance(old, dict):
        return {key: as_far_as(old[key], new[key]) for key in old}
    if isinstance(old, list):
        return [as_far_as(*pair) for pair in zip(old, new, strict=True)]
    return new


def rerecorded(design, change):
    """As if the earlier version had released something else."""
    state = record_of(design)["state"]
    change(state)
    record = Record((Release(1, "2027-01-15", "", {}, {}),), state, {})
    Path(design).with_suffix(".release.json").write_bytes(record.to_bytes())


def test_every_machine_has_a_stored_release(version):
    assert {record_of(file)["state"]["machine"] for file in Path().glob("*.toml")} == set(MACHINES)


def test_a_design_file_and_its_record_are_read_as_they_were(design):
    then, now = record_of(design), checked(design)
    state = then["state"]
    stated = {key: it for key, it in state["inputs"].items() if key not in state["defaulted"]}
    stated.pop("mechanism_group" if "hours_per_day" in stated else "", None)
    assert as_far_as(stated, now["inputs"]) == stated
    assert (now["fixed"], now["overridden"]) == (state["fixed"], state["overridden"])
    assert all(now["factors"][key] == state["factors"][key] for key in state["overridden"])
    tables = ([(use["sha256"], use["rows"]) for use in side["catalog"]] for side in (state, now))
    assert next(tables) == next(tables)
    assert json.loads(read_record(design, now["machine"]).to_bytes()) == then


def test_as_released_holds_every_size_and_names_every_part_that_differs(design):
    then, now = record_of(design)["state"], checked(design, "--as-released")
    assert now["held"]["release"] == 1 and not now["misfit"]
    held = sizes(now)
    assert {key: held.get(key) for key in sizes(then)} == sizes(then)

    before, after = as_listed(then), as_listed(now)
    parts = (item["number"] for item in then["items"] if "children" not in item)
    differing = [number for number in parts if before[number] != after.get(number)]
    remedy = failing(now).get(SAME_PARTS, {}).get("remedy", "")
    assert [number for number in differing if number not in remedy] == []
    assert bool(remedy) == (before != after) or "note" in remedy
    assert now["verified"] == (not failing(now))


def test_the_summary_names_each_check_that_a_released_machine_now_fails(design):
    failed = failing(checked(design, "--as-released"))
    told = command("check", design, "--as-released", exits=1 if failed else 0)
    assert [id for id in failed if id not in told] == []


def test_a_part_that_is_now_drawn_otherwise_fails_by_name(design):
    def made(state):
        return [item for item in state["items"] if item["kind"] == "made"][-1]

    rerecorded(design, lambda state: made(state).update(fingerprint="0" * 16))
    part, now = made(record_of(design)["state"]), checked(design, "--as-released")
    check = failing(now)[SAME_PARTS]
    assert f"{part['number']} {part['name']}" in check["remedy"]
    assert part["number"] in check["items"] and not now["verified"]


def test_a_part_that_the_release_lacks_fails_by_name(version):
    def without_axle(state):
        root = state["items"][0]
        root["children"] = [row for row in root["children"] if row["roles"] != ["axle"]]
        root["fingerprint"] = "0" * 16
        state["items"] = [item for item in state["items"] if item["name"] != "Axle"]

    rerecorded("sheave.toml", without_axle)
    remedy = failing(checked("sheave.toml", "--as-released"))[SAME_PARTS]["remedy"]
    assert "Axle (not in the release)" in remedy


def test_a_size_that_can_no_longer_be_had_fails_by_name_while_the_rest_are_held(version):
    def withdrawn(state):
        sizes(state)["tie.section"]["value"] = "SHS41x41x3"

    rerecorded("winch.toml", withdrawn)
    then, now = sizes(record_of("winch.toml")["state"]), checked("winch.toml", "--as-released")
    assert "SHS41x41x3" in failing(now)[SAME_PARTS]["remedy"]
    assert [key for key in then if then[key] != sizes(now)[key]] == ["tie.section"]


def released_without(key, pin):
    """A winch with that size, from a version that did not select it."""
    state = state_of(checked("winch.toml", "--set", f"fixed.{key}={pin}")) | {"fixed": {}}
    state["selections"] = [chosen for chosen in state["selections"] if key not in chosen["sizes"]]
    rerecorded("winch.toml", lambda old: old.update(state))
    return checked("winch.toml", "--as-released")


def test_a_size_that_was_not_recorded_is_read_back_from_the_parts(version):
    thick = released_without("sole.thickness", "50 mm")
    assert thick["verified"] and sizes(thick)["sole.thickness"]["value"] == 50
    thin = failing(released_without("sole.thickness", "12 mm"))
    assert "sole.strength" in thin and SAME_PARTS not in thin


def test_a_size_that_was_not_recorded_and_that_no_part_shows_fails_by_name(version):
    failed = failing(released_without("sheave.diameter", "400 mm"))
    assert "sheave.diameter" in failed[SAME_PARTS]["remedy"]


def test_a_new_instruction_is_repeated_and_makes_no_other_part(version):
    state = state_of(checked("screw-jack.toml"))
    root = state["items"][0]
    (upkeep,) = (note for note in root["notes"] if note.startswith("Renew the lifting nut"))
    root["notes"].remove(upkeep)
    rerecorded("screw-jack.toml", lambda old: old.update(state))
    now = checked("screw-jack.toml", "--as-released")
    assert now["verified"] and any(upkeep in remark for remark in now["held"]["remarks"])


def test_a_gear_motor_that_was_ordered_with_no_peak_is_checked_for_it_and_remarked_on(version):
    now = checked("winch.toml", "--as-released")
    (motor,) = (item for item in now["items"] if item["role"] == "gear-motor")
    assert (
        as_listed(now)[motor["number"]]
        == as_listed(record_of("winch.toml")["state"])[motor["number"]]
    )
    assert "gearbox.peak" in {check["id"] for check in now["checks"]}
    assert any(motor["number"] in it and "rare peak" in it for it in now["held"]["remarks"])
    (new,) = (item for item in checked("winch.toml")["items"] if item["role"] == "gear-motor")
    assert "rare peak" in new["specification"] and "rotor with brake" in new["specification"]


def test_the_next_release_revises_the_sheets_that_changed(version):
    then = record_of("sheave.toml")
    command("release", "sheave.toml", "--date", "2027-06-01", "--set", "rope_force=7 kN")
    now = record_of("sheave.toml")
    first, second = now["releases"]
    assert first == then["releases"][0] and second["number"] == 2
    assert "B" in second["sheets"].values()
    for number, sheets in then["sheets"].items():
        for old, new in zip(sheets, now["sheets"][number], strict=False):
            letters = [revision["letter"] for revision in new["revisions"]]
            assert letters == (["A"] if new["content"] == old["content"] else ["A", "B"])
    assert Path("sheave-release-2.zip").is_file()
    assert checked("sheave.toml", "--as-released", "--set", "rope_force=7 kN")["verified"]


def test_a_build_folder_is_compared_and_built_into(version):
    shutil.copytree("shaft-build", "old")
    assert json.loads(command("diff", "old", "shaft-build", "--json"))["same"]
    told = command("build", "shaft.toml", "--set=length=1.5 m", "--only=dxf", "-o", "shaft-build")
    assert "Since the last build" in told and not Path("shaft-build/kept").exists()
    found = json.loads(command("diff", "old", "shaft-build", "--json"))
    assert "length" in [change["key"] for change in found["inputs"]]
    assert "dxf/SH-00-01.dxf" in found["sheets"]["changed"]


def test_a_family_folder_is_run_again_and_takes_no_verdict_from_the_earlier_version(version):
    def run(folder):
        options = ("--build", "--only", "bom", "-o", folder)
        command("family", "sheave.toml", "family.csv", *options)
        names = ("family.csv", "variants/heavy/results.json", "variants/light/bom.csv")
        return [Path(folder, name).read_bytes() for name in names]

    assert run("sheave-family") == run("fresh")
    assert not list(Path("sheave-family").rglob("kept"))
