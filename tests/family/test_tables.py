"""A family's table, as people and spreadsheets save it."""

import datetime
import io
import random
import re
import zipfile
from pathlib import Path

import pytest
from openpyxl import Workbook, load_workbook

from families import OUT, column, family
from hoistwright.family.table import read_family
from hoistwright.inputs.errors import DesignError
from hoistwright.inputs.file_names import file_name
from tiny_machine import SCHEMA, WITH_LISTS

PLAIN = "name,rated_load [t],height [m]\nA,1.125,0.75\nB,2,0.75\n"
GERMAN = PLAIN.replace(",", ";").replace(".", ",")
DAY = datetime.date(2027, 2, 1)
HEAD = ["name", "rated_load [t]", "height [m]"]


def workbook(*rows, formats=(), merged=(), also=("Read me",), hidden=False):
    book = Workbook()
    book.active.append(also)
    first = book.active
    sheet = book.create_sheet("Range 2027")
    for row in rows:
        sheet.append(row)
    for cell, number_format in dict(formats).items():
        sheet[cell].number_format = number_format
    if hidden:
        first.title, first.sheet_state, book.active = "family", "hidden", sheet
    for cells in merged:
        sheet.merge_cells(cells)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


SAVED = {
    "plain": PLAIN,
    "semicolons and decimal commas": GERMAN,
    "quoted decimal commas": PLAIN.replace("1.125", '"1,125"'),
    "byte-order mark and CRLF": PLAIN.replace("\n", "\r\n").encode("utf-8-sig"),
    "unicode text": PLAIN.replace(",", "\t").encode("utf-16"),
    "windows": f"Größen\r\n{GERMAN}".encode("cp1252"),
    "title and empty rows": f"sep=;\nOur range\n;;\n{GERMAN}".replace("\nB", "\n;;\n\nB"),
    "a row of totals": PLAIN + "Total,3.125,1.5\n",
    "a title that starts like a key": f"Rated load range 2027\n{PLAIN}",
    "a hidden sheet": workbook(HEAD, ["A", 1.125, 0.75], ["B", 2, 0.75], also=HEAD, hidden=True),
    "spaces": PLAIN.replace(",", " , ").replace("\n", "\u00a0\n"),
    "headings in words": PLAIN.replace("rated_load [t]", "Rated Load in t").replace("[m]", "(m)"),
    "unit joined on": PLAIN.replace(" [t]", "_t").replace(" [m]", " / m"),
    "a row of units": "name;rated_load;height\n;[t];m\nA;1,125;0,75\nB;2;0,75\n",
    "units in the cells": "name,rated_load,height\nA,1125 kg,750mm\nB,19.62 kN,75 cm\n",
    "a cell's own unit": PLAIN.replace("B,2", "B,2000 kg"),
    "columns to skip": (
        "No.;name;# price;rated_load [t];height [m];Notes\n1;A;9;1,125;0,75;x\n2;B;;2;0,75"
    ),
    "workbook": workbook(["Our range"], [], HEAD, ["A", 1.125, 0.75], [], ["B", "2", "0,75"]),
    "line breaks from Windows": workbook(
        ["name", "rated_load_x000D_\n[t]", "height [m]"], ["A_x000D_", 1.125, 0.75], ["B", 2, 0.75]
    ),
    "merged cells": workbook(HEAD, ["A", 1.125, 0.75], ["B", 2], merged=["C2:C3"]),
    "a heading merged down beside the units": workbook(
        ["name", "rated_load", "height", "legs"],
        [None, "t", "m"],
        ["A", 1.125, 0.75, 2],
        ["B", 2, 0.75, 2],
        merged=["A1:A2", "D1:D2"],
    ),
    "columns merged in pairs": workbook(
        ["Our range"],
        ["name", "rated_load [t]", None, "height [m]"],
        ["A", 1.125, None, 0.75],
        ["B", 2, None, 0.75],
        merged=["A1:D1", "B2:C2", "B3:C3", "B4:C4"],
    ),
    "units by format": workbook(
        HEAD, ["A", 1125, 75], ["B", 2, 0.75], formats={"B2": '#,##0 "kg"', "C2": r"0\ \c\m"}
    ),
}


@pytest.mark.parametrize("form", SAVED)
def test_however_it_is_saved_it_is_the_same_family(form):
    family(SAVED[form])
    found = (column("name"), column("rated_load [kg]"), column("height [mm]"))
    assert found == (["A", "B"], ["1125", "2000"], ["750", "750"])


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("rated_load [kg];height [m]\n3.200;1", 'write "3200 kg" or "3.2 kg"'),
        ("rated_load,height [m]\n2,1", "has no unit; give it in the cell, or in the heading"),
        ("rated_load [t],height [m],legs\n1,5,1,", "is a comma out of place?"),
        ("rated_load [t];;height [m]\n1;2;1", "under no heading"),
        (workbook(HEAD, ["A", "=1+1", 1]), "formula with no stored result"),
        (workbook(HEAD, ["A", DAY, 1]), "is a date"),
        (workbook(HEAD, ["A", 20, 1], formats={"B2": '0.0,"t"'}), "shown in thousands"),
        (workbook(HEAD, ["A", 2, 1], formats={"C2": '[<2]0 "m";0 "ft"'}), "depends on its size"),
        (workbook(HEAD, ["A", 2, 1], formats={"B2": '0 "tons"'}), "short or long"),
        (workbook(HEAD, ["#N/A", 2, 1]), '"#N/A" is a spreadsheet\'s error'),
        ("name;rated_load [t]\n#BEZUG!;2", "is a spreadsheet's error"),
        ("title.project;rated_load [t]\n#NV;2", "is a spreadsheet's error"),
        (workbook(["title.project", *HEAD], [DAY, "A", 2, 1]), "is a date"),
        ("rated_load [kg]\n60.000", 'write "60000 kg" or "60 kg"'),
        (workbook(HEAD, ["A", 2], merged=["B2:C2"]), "height: is merged with the cell on its left"),
    ],
    ids=range(15),
)
def test_a_cell_that_could_be_misread_refuses_its_row(table, said):
    assert said in family(table, exits=2) and column("verdict") == ["BAD INPUT"]


def variants_of(content):
    Path("range.xlsx").write_bytes(content)
    return list(read_family(Path("range.xlsx"), SCHEMA).variants())


def test_a_date_cell_gives_the_title_its_date():
    rows = ([day, "#1", 2, 1] for day in (DAY, datetime.datetime(2027, 2, 1, 16, 30)))
    variants = variants_of(workbook(["title.date", *HEAD], *rows))
    assert [(it.settings["title.date"], it.problems) for it in variants] == [("2027-02-01", ())] * 2


def test_a_format_in_feet_gives_feet():
    formats = {"C2": '0" ft."', "C3": "0\\'"}
    family(workbook(HEAD, ["A", 2, 1], ["B", 2, 2], formats=formats))
    assert column("height [mm]") == ["304.8", "609.6"]


def strict_workbook():
    """The same parts under the namespaces of ISO 29500 Strict."""
    usual = zipfile.ZipFile(io.BytesIO(workbook(HEAD, ["A", 2, 1])))
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name in usual.namelist():
            old = rb"schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006"
            archive.writestr(name, re.sub(old, rb"purl.oclc.org/ooxml/\1", usual.read(name)))
    return stream.getvalue()


def merged_across():
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr("xl/worksheets/sheet1.xml", '<mergeCell ref="A5:XFD30"/>')
    return stream.getvalue()


def swollen():
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(51_000_000))
    return stream.getvalue()


@pytest.mark.parametrize(
    ("table", "said"),
    [
        (
            "rated_load [t],hieght [m]\n1,1",
            'row 1: column "hieght [m]": is not a key; did you mean height?',
        ),
        ("rated_load [t],post.diameter [mm]\n1,20", "did you mean fixed.post.diameter?"),
        ("rated_load [ton]\n1", "metric, short or long"),
        ("rated_load [m]\n1", "unit of length"),
        ("rated_load max\n1 t", '"max" is not a known unit'),
        ("rated_load [t],Rated load [kg]\n1,2", "a second time"),
        ("rated_load [t],height\nkg,m\n1,2", "second unit"),
        ("rated_load [t],group [mm]\n1,3m", "which has no unit"),
        ("load,span\n1,2", "such as rated_load"),
        ("", "no row of keys"),
        (strict_workbook(), "is a Strict Open XML spreadsheet"),
        ("rated_load [t]\n\n", "no rows beneath"),
        ("rated_load [t]\n1\n\nrated_load [t];legs\n2;3", "in row 1 as well as in row 4"),
        ("group;3m\n\nrated_load [t];legs\n2;3", "in row 1 as well as in row 3"),
        ("height [mm];offset [mm]\n99;60\noffset [mm];height [mm]\n70;80", "in row 3 as well"),
        ("name;rated_load [kg]\n\n;t\nA;20", "in row 3 as well"),
        ('name,rated_load,note\nA,1 t,"heavy\nB,24 t,x', "not closed"),
        (lambda: workbook(HEAD, ["A", 1, 1], also=["rated_load [t]"]), "has the sheets"),
        (merged_across, "merged cells"),
        ('rated_load,a,b,c\n"1,2,3,4\n5,6,7,8', "not closed"),
        (b"PK\x03\x04 cut off", "not an xlsx workbook"),
        (lambda: "rated_load [t]\n" + "1\n" * 100_001, "over 100000 rows"),
        (lambda: "rated_load [t],legs\n1" + ",1" * 300, "200 columns"),
        (lambda: "rated_load [t]\n" + "#" * 20_000_000, "too large"),
        (swollen, "when unpacked"),
        ('name,rated_load,note\nA,1 t,"\nB,24 t,"\nC,2 t,x', "not closed"),
    ],
    ids=range(26),
)
def test_a_table_that_is_not_understood_is_refused_whole(table, said):
    assert said in family(table() if callable(table) else table, exits=2) and not OUT.exists()


def test_a_percentage_is_read_as_it_is_shown():
    head = ["rated_load [t]", "factors.sheave.efficiency [%]"]
    family(workbook(head, [1, 0.96], [1, 96], formats={"B2": "0%"}))
    assert column("factors.sheave.efficiency") == ["0.96", "0.96"]


@pytest.mark.parametrize(
    ("number_format", "height"),
    [
        *((it, "609.6") for it in ("0 ft", "0 [$ft]", '"ft "0', '[$-407]0." ft"', 'GENERAL" ft"')),
        (r'_-* #,##0.0\ "ft"_-;\-* #,##0.0\ "ft"_-', "609.6"),
        ('[Red][>5]0 "ft";0.0 "ft"', "609.6"),
        *((it, "2000") for it in ('"Ø"0', '"H"0', "@", "0.00E+00", "# ?/?", "[Red]#,##0.00_)")),
    ],
)
def test_a_unit_counts_however_a_number_format_shows_it(number_format, height):
    family(workbook(HEAD, ["A", 1, 2], formats={"C2": number_format}))
    assert column("height [mm]") == [height]


def with_stored_result(result, *, calculated):
    """XlsxWriter stores 0 for every formula, and marks the workbook as not yet calculated."""
    saved = zipfile.ZipFile(io.BytesIO(workbook(["rated_load [t]", "offset [m]"], [2, "=A2/20"])))
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for name in saved.namelist():
            xml = re.sub(b"</f><v ?/>|</f><v></v>", b"</f><v>%g</v>" % result, saved.read(name))
            archive.writestr(name, xml.replace(b' fullCalcOnLoad="1"', b"") if calculated else xml)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("result", "calculated", "offset"), [(0.1, True, "100"), (0, True, "0"), (0.1, False, "100")]
)
def test_a_formula_gives_its_stored_result(result, calculated, offset):
    family(with_stored_result(result, calculated=calculated))
    assert column("offset [mm]") == [offset]


def test_the_zero_of_a_formula_that_was_never_calculated_is_no_result():
    assert "recalculate" in family(with_stored_result(0, calculated=False), exits=2)


def test_hidden_rows_and_columns_count():
    book = load_workbook(io.BytesIO(workbook(HEAD, ["A", 1, 0.75], ["B", 2, 0.5])))
    sheet = book["Range 2027"]
    sheet.row_dimensions[2].hidden = sheet.column_dimensions["C"].hidden = True
    book.save(stream := io.BytesIO())
    family(stream.getvalue())
    assert (column("name"), column("height [mm]")) == (["A", "B"], ["750", "500"])


def test_a_name_from_an_unknown_code_page_is_flagged():
    family("name;rated_load\nJeřáb;1 t\nPlain;1 t".encode("cp1250"))
    assert ["Windows-1252" in remark for remark in column("remarks")] == [True, False]


def test_a_headings_unit_serves_each_entry_of_a_list():
    Path("a.csv").write_text('shims [mm],rated_load\n"2,5; 4",1 t')
    (variant,) = read_family(Path("a.csv"), WITH_LISTS).variants()
    assert variant.settings["shims"] == "2,5 mm; 4 mm"


@pytest.mark.parametrize(
    ("name", "folder"),
    [
        ("../../x", "x"),
        ("C:\\a b.", "C-a-b"),
        ("Nul.txt", "_Nul.txt"),
        ("..", ""),
        ("Jeřáb", "Jeřáb"),
    ],
)
def test_a_name_gives_a_folder_that_any_system_takes(name, folder):
    assert file_name(name) == folder


@pytest.mark.parametrize("form", ["semicolons and decimal commas", "a row of units", "workbook"])
def test_no_damage_gives_anything_but_variants_or_a_refusal(form):
    chance, read, saved = random.Random(3), 0, SAVED[form]
    for _ in range(150):
        content = bytearray(saved.encode() if isinstance(saved, str) else saved)
        for _ in range(chance.randint(1, 3)):
            start = chance.randrange(len(content))
            content[start : start + 1] = chance.choices(b'[]();,"#\n\r 1e\0\xff\x81')
        Path("a.csv").write_bytes(content)
        try:
            read += bool(list(read_family(Path("a.csv"), SCHEMA).variants()))
        except DesignError as error:
            assert str(error).startswith("a.csv")
    assert 0 < read < 150


def test_one_column_keeps_its_decimal_commas():
    family("rated_load [t]\n1,5")
    assert column("rated_load [kg]") == ["1500"]


def test_what_was_skipped_and_a_load_that_nobody_stated_are_named():
    told = family("# rated_load [t],Type,Model,height [m]\n5,A,2,1")
    assert 'Columns not read: "# rated_load [t]"' in told and "the default, 1300 kg" in told
    assert (column("name"), column("rated_load [kg]")) == (["A 2"], ["1300"])
