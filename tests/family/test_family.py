import json
from dataclasses import replace
from pathlib import Path

import pytest
from openpyxl import load_workbook

import tiny_machine
from command_line import contents
from families import OUT, column, family, rows_of
from hoistwright.family import executors
from hoistwright.family.journal import JOURNAL
from hoistwright.pipeline.files.folder import INCOMPLETE
from stand import command, save

TABLE = "name,rated_load [t],height\nSmall,0.5,200 mm\nMiddle,2,200 mm\nTall,2,0.4 m\n"


@pytest.fixture
def solved(monkeypatch):
    """The loads that were really sized, in their order."""
    loads, real = [], executors.run_variant

    def spy(task):
        loads.append(task.reading.design.duty["rated_load"].shown)
        return real(task)

    monkeypatch.setattr(executors, "run_variant", spy)
    return loads


def test_each_row_has_what_check_gives_for_its_duty():
    family("rated_load;reach;hoist\n1 t;4 m;bought\n2,5 t;3 m;rope\n", design="jib-crane")
    for row in rows_of():
        duty = (f"rated_load={row['rated_load [kg]']} kg", f"reach={row['reach [mm]']} mm")
        options = (word for text in (*duty, f"hoist={row['hoist']}") for word in ("--set", text))
        alone = json.loads(command("check", "jib-crane", "--json", *options))
        checks = {check["id"]: check["utilisation"] for check in alone["checks"]}
        assert row["verdict"] == "verified"
        assert float(row["utilisation"]) == checks[row["governing_check"]] > 0.95
        assert float(row["mass [kg]"]) == pytest.approx(alone["items"][0]["mass_kg"], abs=0.005)
        assert float(row["column.wall [mm]"]) == alone["values"]["column.wall"]["value"]
    assert column("rated_load [kg]") == ["1000", "2500"]
    assert [bool(size) for size in column("rope.diameter [mm]")] == [False, True]


def test_the_workbook_has_the_same_rows_with_numbers_as_numbers_and_no_formula():
    family(TABLE.replace("Small", "=1+1"))
    sheet = load_workbook(OUT / "family.xlsx")["Variants"]
    assert [cell.value for cell in sheet[1]] == list(rows_of()[0])
    assert [cell.value for cell in sheet[2]][:5] == [2, "=1+1", 500, 200, "verified"]
    assert sheet["B2"].data_type == "s" and column("name")[0] == "'=1+1"
    # 500 kg on two posts of Ø12 is 21.7 MPa, where 40 are allowed
    assert sheet["G2"].value == pytest.approx(21.68 / 40, abs=2e-4)


@pytest.mark.parametrize(
    ("cell", "verdict", "said", "exits"),
    [
        ("40", "NOT VERIFIED", "Add legs", 1),
        ("3 ton", "BAD INPUT", "metric, short or long", 2),
        ("", "BAD INPUT", "every row must state it", 2),
    ],
)
def test_a_bad_or_failing_row_is_reported_and_the_rest_go_on(cell, verdict, said, exits):
    told = family(TABLE.replace("Middle,2", f"Middle,{cell}"), exits=exits)
    assert column("verdict") == ["verified", verdict, "verified"]
    assert said in column("remarks")[1] and f"2 verified, 1 {verdict}" in told


def test_a_pin_that_no_part_has_and_a_fault_of_ours_end_only_their_rows(monkeypatch):
    def solve(design, catalog):
        return tiny_machine.solve(design, catalog) if design.duty["legs"] != 3 else 1 / 0

    broken = replace(tiny_machine.MACHINES["stand"], solve=solve)
    monkeypatch.setitem(tiny_machine.MACHINES, "stand", broken)
    family("rated_load,legs,fixed.screw.size\n1 t,2,M7\n1 t,3,M10\n1 t,4,M10\n", exits=4)
    assert column("verdict") == ["BAD INPUT", "FAULT", "verified"]
    assert "ZeroDivisionError" in column("remarks")[1]


def test_a_row_says_what_it_left_out_overrode_or_took_beyond_the_usual():
    family("rated_load,height,factors.post.stress\n6 t,,100 MPa\n")
    assert column("height [mm]") == ["200"]
    assert column("remarks") == [
        "left to the design: height | overridden: post.stress | "
        "rated_load outside the usual 250 to 5000 kg"
    ]


def test_a_row_goes_before_set_and_set_before_the_file_which_may_lack_its_main_key():
    Path("a.toml").write_text('format = 1\nmachine = "stand"\n[duty]\nlegs = 1\nheight = "1 m"')
    family("rated_load,height\n1 t,\n1 t,0.3 m", "--set", "height=0.5 m", design="a.toml")
    assert column("height [mm]") == ["500", "300"]
    assert column("post.force [N]") == ["9810", "9810"]


def test_an_error_in_the_design_itself_stops_the_run_before_it_writes():
    save(more="hieght = 3")
    assert "stand.toml, line 5" in family(TABLE, design="stand.toml", exits=2)
    assert "without --build" in family(TABLE, "--only", "bom", exits=2)
    assert not OUT.exists()


def test_parts_are_shared_if_they_are_alike_whatever_their_prefix():
    family(
        "rated_load,height,title.prefix\n0.5 t,0.2 m,A\n2 t,0.2 m,B\n2 t,0.2 m,C\n40 t,0.2 m,D",
        exits=1,
    )
    shared = {row["name"]: row for row in rows_of(OUT / "shared-parts.csv")}
    assert (shared["Screw"]["variants"], shared["Screw"]["rows"]) == ("3", "2 to 4")
    assert (shared["Post"]["variants"], shared["Post"]["rows"]) == ("2", "3 to 4")
    assert shared["Post"]["number"].startswith("ST-")


def test_a_run_that_was_stopped_resumes_and_ends_as_one_that_was_not(solved, monkeypatch):
    def stop(task):
        if len(solved) == 2:
            raise KeyboardInterrupt
        return spy(task)

    spy = executors.run_variant
    with monkeypatch.context() as patch:
        patch.setattr(executors, "run_variant", stop)
        family(TABLE, exits=130)
    assert not (OUT / "family.csv").exists()
    assert "Taken from the last run: 2" in family(TABLE) and len(solved) == 3
    resumed = {name: it for name, it in contents(OUT).items() if name != JOURNAL}
    (OUT / JOURNAL).write_bytes(b"not a database" * 100)
    assert "Taken" not in family(TABLE) and len(solved) == 6
    assert resumed.items() <= contents(OUT).items()


def test_a_change_of_row_design_or_own_table_is_never_served_from_the_journal(solved):
    family(TABLE)
    family(TABLE.replace("0.5", "0.6"))
    assert solved[3:] == [600]
    family(TABLE, "--set", "factors.post.stress=10 MPa", exits=1)
    assert len(solved) == 7
    bearings = command("list", "--catalog", "bearings").split()
    for count in (3, 4):
        Path("b.csv").write_text("\n".join(bearings[:count]))
        family(TABLE, "--set", "catalog.bearings=b.csv")
    assert len(solved) == 13


def test_each_variant_is_built_as_build_would_and_again_only_if_it_was_touched(solved):
    table = TABLE.replace("Small", "../con").replace("Tall", "") + "Too much,40,200 mm\n"
    family(table, "--build", "--only", "step,bom", exits=1)
    folders = ["variants/_con", "variants/Middle", "variants/004", "variants/Too-much"]
    assert column("folder") == folders
    command(
        "build", "stand", "--only", "step,bom", "--set", "rated_load=2 t", "--set", "height=200 mm"
    )
    assert contents(OUT / folders[1]) == contents(Path("build/stand"))
    assert not (OUT / folders[3] / "step").exists()

    (OUT / folders[0] / "bom.csv").write_text("mine")
    told = family(table.replace("Middle,2", "Middle,x"), "--build", "--only", "step,bom", exits=2)
    assert solved[4:] == [500] and (OUT / folders[0] / "kept/1/bom.csv").read_text() == "mine"
    assert "left alone: variants/Middle" in told and "Your edited copy" in told


def test_old_tables_are_marked_while_a_folder_that_they_name_holds_another_machine(monkeypatch):
    def stop(task):
        if task.reading.design.duty["rated_load"].shown == 2000:
            raise KeyboardInterrupt
        return real(task)

    real, build = executors.run_variant, ("--build", "--only", "bom")
    family("rated_load\n3 t\n", *build)
    with monkeypatch.context() as patch:
        patch.setattr(executors, "run_variant", stop)
        family("rated_load\n2 t\n", *build, exits=130)
        assert not (OUT / INCOMPLETE).exists()
        family("rated_load\n1 t\n2 t\n", *build, exits=130)
    assert (column("rated_load [kg]"), column("folder")) == (["3000"], ["variants/002"])
    there = json.loads((OUT / "variants/002/results.json").read_text())
    assert there["inputs"]["rated_load"]["value"] == 1000
    assert (OUT / INCOMPLETE).exists()
    family("rated_load\n1 t\n2 t\n", *build)
    assert not (OUT / INCOMPLETE).exists() and not (OUT / "kept").exists()


def test_only_leaves_a_variants_other_files_for_as_long_as_they_are_right():
    def on_both(load, only):
        family(f"rated_load\n{load}\n", "--build", "--only", only)
        command("build", "stand", "--only", only, "--set", f"rated_load={load}")
        files = contents(OUT / "variants/002")
        assert files == contents(Path("build/stand"))
        return files

    first = on_both("1 t", "step,cut")
    assert on_both("1 t", "bom").keys() == first.keys() | {"bom.csv", "bom.xlsx"}
    heavier = on_both("3 t", "bom")
    assert "step/ST-01-01.step" in heavier and "step/ST-01-02.step" not in heavier


def test_a_file_of_the_users_among_a_variants_shop_files_is_named():
    family("rated_load\n1 t\n", "--build", "--only", "cut")
    (mine := OUT / "variants/002/cut/nested.dxf").write_text("mine")
    told = family("rated_load\n40 t\n", "--build", "--only", "cut", exits=1)
    assert f"left alone: {mine}" in told and mine.read_text() == "mine"


def test_two_rows_never_share_a_folder():
    family("name,rated_load\nA/1,1 t\na 1,2 t\n", "--build", "--only", "bom", exits=2)
    assert column("folder") == ["variants/A-1", ""] and "as row 2 does" in column("remarks")[1]


def test_a_table_that_lies_where_the_results_go_is_not_lost():
    OUT.mkdir()
    (OUT / "family.csv").write_text(TABLE)
    command("family", "stand", OUT / "family.csv", "-o", OUT)
    assert (OUT / "kept/1/family.csv").read_text() == TABLE


def test_a_build_folder_is_not_taken_over():
    command("build", "stand", "--only", "bom", "-o", OUT)
    assert "holds a build" in family(TABLE, exits=2)
    family(TABLE, "-o", "other")
    assert "holds a family's" in command("build", "stand", "-o", "other", exits=2)
