import csv
import datetime
import io
import json
import shutil
import sys
import zipfile
from pathlib import Path

import ezdxf
import pytest

import hoistwright
import tiny_machine
from command_line import contents, differences
from hoistwright.generators.outline import Corner
from hoistwright.outputs.drawings.revisions import letter
from stand import command, save

pytestmark = pytest.mark.slow

FOLDER, RECORD = Path("build/stand"), Path("stand.release.json")
MACHINE, FOUNDATION, LEG = "ST-00-00", "ST-00-00_2", "ST-01-00"
FOOT, POST = "ST-01-01", "ST-01-02"
AT_A = dict.fromkeys((MACHINE, FOUNDATION, LEG, FOOT, POST), "A")


def blocks(sheet, name):
    inserts = (
        ezdxf.readfile(FOLDER / f"dxf/{sheet}.dxf").modelspace().query(f'INSERT[name=="{name}"]')
    )
    return [{each.dxf.tag: each.dxf.text for each in insert.attribs} for insert in inserts]


def letters():
    sheets = (file.stem for file in FOLDER.glob("dxf/*"))
    return {sheet: blocks(sheet, "TITLE_BLOCK")[0]["REVISION"] for sheet in sheets}


def rows(sheet):
    return [(row["REVISION"], row["DATE"]) for row in blocks(sheet, "REVISION_ROW")]


def packed(number):
    with zipfile.ZipFile(f"stand-release-{number}.zip") as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def listed(number):
    text = packed(number)["contents.csv"].decode("utf-8-sig")
    return {row["File"]: row for row in csv.DictReader(io.StringIO(text))}


@pytest.fixture
def released():
    save()
    command("release", "stand.toml", "--date", "2027-01-15")


def test_before_a_release_no_sheet_has_a_revision():
    save()
    command("build", "stand.toml")
    assert set(letters().values()) == {"-"}
    assert rows(POST) == []


def test_the_first_release_issues_every_sheet_as_a_and_packs_it_for_suppliers(released):
    assert letters() == AT_A
    assert rows(POST) == [("A", "2027-01-15")]
    assert blocks(POST, "TITLE_BLOCK")[0]["DATE"] == "2027-01-15"
    files, folder = packed(1), contents(FOLDER)
    cut = "cut/ST-01-01_revA_S235JR_10mm_x2.dxf"
    assert files[cut] == folder["cut/ST-01-01.dxf"]
    assert files["dxf/ST-01-02_revA.dxf"] == folder["dxf/ST-01-02.dxf"]
    assert files.keys() >= {"drawings.pdf", "bom.xlsx", "step/ST-00-00.step"}
    assert listed(1).keys() == files.keys() - {"contents.csv"}
    assert [listed(1)[cut][column] for column in ("Status", "Quantity")] == ["new", "2"]
    selections = json.loads(RECORD.read_text())["state"]["selections"]
    assert [chosen["sizes"] for chosen in selections] == [
        {"post.diameter": {"value": 16, "unit": "mm"}}
    ]


def test_only_a_sheet_that_changed_gets_the_next_letter_and_a_row(released):
    before = contents(FOLDER)
    save(rated_load="2 t")
    command("build", "stand.toml")
    assert letters() == dict.fromkeys(AT_A, "B") | {FOOT: "A"}  # the foundation's states the mass
    assert rows(POST) == [("A", "2027-01-15"), ("B", "")]
    assert b"Not released" in contents(FOLDER)[f"dxf/{POST}.dxf"]
    assert "Rated load 1300 kg to 2000 kg" in blocks(MACHINE, "REVISION_ROW")[1]["CHANGE"]
    assert contents(FOLDER)[f"dxf/{FOOT}.dxf"] == before[f"dxf/{FOOT}.dxf"]
    items = json.loads((FOLDER / "results.json").read_text())["items"]
    assert items[0]["revisions"] == ["B", "B"]

    save(rated_load="4 t")  # letters are spent by releases, not by tries
    command("build", "stand.toml")
    assert letters()[POST] == "B"
    save()
    command("build", "stand.toml")
    assert contents(FOLDER) == before


def test_later_releases_go_on_from_the_last(released):
    save(rated_load="2 t")
    told = command("release", "stand.toml", "--date", "2027-02-01", "--note", "New forklift")
    assert f"dxf/{POST}.dxf A to B" in told and "Sheets that keep theirs: 1" in told
    assert blocks(POST, "REVISION_ROW")[1]["CHANGE"].startswith("New forklift; Round")
    assert listed(2)[f"dxf/{POST}_revB.dxf"]["Status"] == "revised"
    assert listed(2)[f"dxf/{FOOT}_revA.dxf"]["Status"] == "unchanged"
    assert packed(2)[f"dxf/{FOOT}_revA.dxf"] == packed(1)[f"dxf/{FOOT}_revA.dxf"]

    save(legs=3, rated_load="1600 kg")  # the post as in release 1, which is a change again
    command("release", "stand.toml", "--date", "2027-03-01")
    assert rows(POST) == [("A", "2027-01-15"), ("B", "2027-02-01"), ("C", "2027-03-01")]
    assert (
        listed(3)["cut/ST-01-01_revA_S235JR_10mm_x3.dxf"]["Status"] == "unchanged; quantity was 2"
    )


def test_a_released_folder_is_what_a_fresh_build_gives(released, monkeypatch, tmp_path):
    save(rated_load="2 t")
    command("release", "stand.toml", "--date", "2027-02-01")
    monkeypatch.setenv("HOISTWRIGHT_CACHE", str(tmp_path / "empty"))
    monkeypatch.setattr(hoistwright.machines, "MACHINES", tiny_machine.MACHINES)
    hoistwright.build(hoistwright.load("stand.toml"), "fresh")
    assert differences(FOLDER, Path("fresh")) == []


def test_the_date_alone_is_no_change_but_the_project_is(released):
    before = {name: its for name, its in contents(FOLDER).items() if name.startswith("dxf/")}
    save(more="[title]\ndate = 2027-06-01")
    assert "Nothing has changed since release 1" in command("release", "stand.toml")
    assert contents(FOLDER).items() >= before.items()
    save(more='[title]\ndate = 2027-06-01\nproject = "Bay 2"')
    command("release", "stand.toml")
    assert set(letters().values()) == {"B"}
    assert rows(FOOT)[1] == ("B", "2027-06-01")


def test_with_no_date_a_release_is_of_today():
    save()
    before = datetime.date.today().isoformat()
    command("release", "stand.toml")
    assert before <= rows(FOOT)[0][1] <= datetime.date.today().isoformat()


def test_a_sheet_that_comes_back_goes_on_from_its_old_letter(released):
    save(more='[title]\nprefix = "AB"')
    command("release", "stand.toml", "--date", "2027-02-01")
    assert listed(2)[f"dxf/{POST}_revA.dxf"]["Status"] == "withdrawn"
    assert blocks("AB-01-02", "REVISION_ROW")[0]["CHANGE"] == "New sheet"
    save(rated_load="2 t")
    command("build", "stand.toml")
    assert (letters()[FOOT], letters()[POST]) == ("A", "B")


def test_a_full_table_shows_the_latest_rows(released):
    for n in range(1, 7):
        save(height=f"{200 + n} mm")
        command("release", "stand.toml", "--date", f"2027-02-0{n}")
    assert rows(POST)[-2:] == [("F", "2027-02-05"), ("G", "2027-02-06")]
    assert len(rows(POST)) < 7
    assert len(json.loads(RECORD.read_text())["sheets"][POST][0]["revisions"]) == 7


def test_letters_leave_out_i_and_o_and_go_on_after_z():
    assert " ".join(map(letter, (7, 8, 12, 13, 23, 24, 25, 48))) == "H J N P Z AA AB BA"


def test_a_second_run_only_makes_good_a_lost_zip(released):
    before = contents(Path())
    Path("stand-release-1.zip").unlink()
    shutil.rmtree("build")
    assert "Nothing has changed" in command("release", "stand.toml")
    assert contents(Path()) == before


def test_a_zip_is_never_overwritten(released):
    RECORD.unlink()
    before = contents(Path())
    assert "knows no release 1" in command("release", "stand.toml", exits=3)
    assert contents(Path()) == before


@pytest.mark.parametrize(
    ("arguments", "exits", "cause"),
    [
        (("stand.toml", "--set", "rated_load=40 t"), 1, "Nothing was released"),
        (("stand",), 2, "`hoistwright new stand` writes one"),
        (("stand.toml", "--date", "1/2/2027"), 2, "--date: "),
        (("stand.toml", "--date", "2027-01-14"), 2, "before the last release"),
        (("stand.toml", "--note", "x" * 61), 2, "--note: "),
    ],
)
def test_what_cannot_be_released_changes_nothing(released, arguments, exits, cause):
    before = contents(Path())
    assert cause in command("release", *arguments, exits=exits)
    assert contents(Path()) == before


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda text: text[:-40], "damaged"),
        (lambda text: "", "damaged"),
        (lambda text: "[]", "damaged"),
        (lambda text: text.replace('"value": 16', '"value": 20'), "edited"),
        (lambda text: text.replace('"format": 1', '"format": 2', 1), "reads format 1"),
        (lambda text: text.replace('"format": 1', '"format": "1"', 1), "edited"),
    ],
)
def test_a_damaged_record_stops_the_build_rather_than_lose_the_letters(released, damage, cause):
    RECORD.write_text(damage(RECORD.read_text()))
    before = contents(Path())
    for name in ("build", "release"):
        assert cause in command(name, "stand.toml", exits=2)
    assert contents(Path()) == before


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_record_survives_other_line_ends_and_encodings(released, encoding):
    RECORD.write_bytes(RECORD.read_text().replace("\n", "\r\n").encode(encoding))
    assert "Nothing has changed" in command("release", "stand.toml")


def test_another_machine_under_the_same_name_is_refused(released):
    Path("stand.toml").unlink()
    command("new", "sheave", "-o", "stand.toml")
    assert "records a stand, not a sheave" in command("build", "stand.toml", exits=2)


@pytest.mark.skipif(sys.platform == "win32", reason="links need a privilege")
def test_a_linked_record_stays_linked_and_is_missed_when_out_of_reach(released):
    RECORD.symlink_to(shared := RECORD.rename("shared.json"))
    save(rated_load="2 t")
    command("release", "stand.toml", "--date", "2027-02-01")
    assert RECORD.is_symlink() and len(json.loads(shared.read_text())["releases"]) == 2
    shared.unlink()
    assert "leads to no file" in command("build", "stand.toml", exits=2)


def test_a_cutting_file_never_changes_under_its_letter(monkeypatch):
    def letter_with(corner_mm):
        corners = ((-1500, -400), (1500, -400), (1500, 400), (0, 400), (-1500, corner_mm))
        outline = tuple(Corner(*corner) for corner in corners)
        monkeypatch.setattr(tiny_machine, "rectangle", lambda *sizes, **more: outline)
        command("release", "stand.toml", "--date", "2027-01-15")
        return letters()[FOOT], contents(FOLDER)[f"cut/{FOOT}.dxf"]

    save(legs=1)  # two such feet would lie in each other
    (first, cut), (second, recut) = letter_with(100), letter_with(100.02)
    assert cut != recut
    assert (first, second) == ("A", "B")
