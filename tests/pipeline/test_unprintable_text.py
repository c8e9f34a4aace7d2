"""Text that would come out as boxes, or backwards, is refused before anything is made."""

import shutil
from pathlib import Path
from zipfile import ZipFile

import ezdxf
import pytest
from pypdf import PdfReader

import hoistwright
from hoistwright.outputs.font import USUAL, can_print, set_width
from places import TESTS
from stand import command, save

STORED = TESTS / "stored" / "0.1.0"


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def files():
    return {file.name for file in Path().rglob("[!.]*") if file.is_file()}


@pytest.mark.parametrize(
    ("title", "letter"),
    [
        ("起重机 2", "起 (U+8D77)"),
        ("מנוף", "מ (U+05DE)"),  # in the font, but it runs from the right
        ("رافعة", "ر (U+0631)"),
        ("ລົດຍົກ", "(U+0EBB)"),  # in the font, but its vowels must be placed
        ("क्रेन", "क (U+0915)"),
        ("Bay 😀", "(U+1F600)"),
    ],
)
@pytest.mark.parametrize("action", ["build", "release", "fea"])
def test_a_title_is_refused_by_its_key_and_its_letters(action, title, letter):
    save(more=f'[title]\nproject = "{title}"')
    said = command(action, "stand.toml", exits=2)
    assert "title.project: " in said and letter in said
    assert files() == {"stand.toml"}


def test_a_release_note_is_refused():
    save()
    assert '--note: "首次" can' in command("release", "stand.toml", "--note", "首次", exits=2)
    assert files() == {"stand.toml"}


def test_a_firms_designation_is_refused():
    ropes = (STORED / "ropes.csv").read_text("utf-8").replace("8xK26WS-IWRC", "钢丝绳")
    Path("ropes.csv").write_text(ropes, "utf-8")
    design = 'format = 1\nmachine = "sheave"\n[duty]\nrope_force = "8 kN"\n'
    Path("own.toml").write_text(f'{design}[catalog]\nropes = "ropes.csv"\n')
    said = command("build", "own.toml", exits=2)
    assert "selections.rope: " in said and "钢 (U+94A2)" in said


def test_the_report_has_every_letter_that_the_sheets_have():
    title = "Склад Γερανός Cầu ამწე ᐃᓄᒃ"
    shutil.copy(STORED / "ropes.csv", "钢丝绳 2.csv")
    save(more=f'[title]\nproject = "{title}"\n[catalog]\nropes = "钢丝绳 2.csv"')
    command("build", "stand.toml", "--only", "report")
    text = "".join(page.extract_text() for page in PdfReader("build/stand/report.pdf").pages)
    assert title.replace(" ", "") in text.replace(" ", "") and "[…] 2.csv" in text
    # The typesetter's own fonts have no Inuktitut, and a box would be read back as its letter.
    fonts = PdfReader("build/stand/report.pdf").pages[0]["/Resources"]["/Font"].values()
    assert any(font["/BaseFont"].endswith("+DejaVuSans") for font in fonts)


def test_the_font_has_every_letter_that_is_taken_on_trust():
    assert all(set_width(letter) > 0 for letter in USUAL)


def test_our_own_words_are_never_refused():
    sources = (
        f for f in Path(hoistwright.__file__).parent.rglob("*") if f.suffix in (".py", ".csv")
    )
    assert all(map(can_print, set().union(*(file.read_text("utf-8") for file in sources))))


def test_a_design_that_was_released_in_chinese_goes_on_under_another_title():
    with ZipFile(STORED / "chinese-title.zip") as stored:
        stored.extractall()
    assert "起重机 2" in command("check", "crane.toml")
    command("build", "crane.toml", "--only", "bom")
    assert "title.project" in command("build", "crane.toml", exits=2)

    command("build", "crane.toml", "--only", "dxf", "--set", "title.project=Crane 2")
    sheet = ezdxf.readfile("build/crane/dxf/RS-00-01.dxf").modelspace()
    shown = " ".join(text.plain_text() for text in sheet.query("TEXT"))
    assert "Project […] 2 to Crane 2" in shown and all(map(can_print, shown))
    assert any("减小载荷" in row.get_attrib_text("CHANGE") for row in sheet.query("INSERT"))
