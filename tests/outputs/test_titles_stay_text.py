"""Whatever a project is called, every file shows it as it was typed, and acts on none of it."""

import json
import re
import zipfile
from pathlib import Path

import ezdxf
import openpyxl
import pytest
from ezdxf.tools.text import caret_decode
from pypdf import PdfReader

from stand import command, save

TITLES = (
    """=1+1 </script><b>"A" & 'B'</b> $x_1$ #panic() *y* @z""",
    r"""\P{\C1;red} %%c ^J &P `q` ');#1=X(' [a] \U+0041 %%%<\M+ ^""",
)


@pytest.fixture(scope="module", params=TITLES, ids=("html-and-typst", "dxf-and-step"))
def built(request, tmp_path_factory):
    """The title, and a folder that was released with it as the project and as the note."""
    title, folder = request.param, tmp_path_factory.mktemp("titled")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        for project in ("", title):
            save(more=f"[title]\nproject = {json.dumps(project)}")
            command("release", "stand.toml", "--note", title, "--date", "2027-01-15")
        command("fea", "stand.toml", "--only", "beams")
    return title, folder / "build/stand"


def unspaced(text):
    return "".join(text.split())


@pytest.mark.parametrize("name", ["report.pdf", "fea.pdf", "drawings.pdf"])
def test_in_a_pdf(built, name):
    title, folder = built
    assert unspaced(title) in unspaced(PdfReader(folder / name).pages[0].extract_text())


def test_on_a_sheet(built):
    title, folder = built
    sheet = ezdxf.readfile(folder / "dxf/ST-01-01.dxf")
    assert not sheet.audit().has_errors
    texts = sheet.modelspace().query("TEXT")
    assert unspaced(title) in unspaced("".join(text.plain_text() for text in texts))
    # What AutoCAD or LibreCAD would act on, though ezdxf does not.
    assert not [text.dxf.text for text in texts if re.search(r"%[%<]|\\.|\^\S", text.dxf.text)]
    (block,) = sheet.modelspace().query('INSERT[name=="TITLE_BLOCK"]')
    assert caret_decode(block.get_attrib_text("PROJECT")).rstrip() == title


def test_in_the_spreadsheets(built):
    title, folder = built
    book = openpyxl.load_workbook(folder / "bom.xlsx")
    assert book.properties.title.endswith(title)
    assert not any(cell.data_type == "f" for sheet in book for row in sheet for cell in row)
    with zipfile.ZipFile(folder.parents[1] / "stand-release-2.zip") as archive:
        lists = [archive.read(name).decode("utf-8-sig") for name in ("bom.csv", "contents.csv")]
    assert not re.search(r'(^|,)"?=', "\n".join(lists), re.MULTILINE)


def test_in_a_step_file(built, tmp_path, monkeypatch):
    """It holds no project, so that a new title leaves the geometry's files as they are."""
    monkeypatch.chdir(tmp_path)
    command("build", "stand", "--only", "step")
    name = "step/ST-00-00.step"
    assert (built[1] / name).read_bytes() == Path("build/stand", name).read_bytes()
