import csv
import io
import zipfile
from dataclasses import replace

import openpyxl
import pytest

from hoistwright.inputs.schema import Title
from hoistwright.model.item import Instance
from hoistwright.model.placement import at
from hoistwright.outputs.bom import bom_csv, bom_xlsx
from tiny_machine import solved

TITLE = Title(prefix="ST", project="R&D")


@pytest.fixture(scope="module")
def root():
    """Two stands of three legs each, so that quantities multiply down the tree."""
    stand = solved({"legs": 3}).model.root
    pair = tuple(Instance(f"stand-{n}", stand, at(x=500 * n)) for n in range(2))
    return replace(stand, number="ST-99-00", name="=1+1", children=pair)


@pytest.fixture(scope="module")
def book(root):
    return openpyxl.load_workbook(io.BytesIO(bom_xlsx(root, TITLE)))


def rows_of(sheet):
    headings, *rows = sheet.values
    return [dict(zip(headings, row, strict=True)) for row in rows]


def test_the_indented_list_follows_the_tree(book):
    rows = rows_of(book["Parts list"])
    keys = ("Level", "Position", "Drawing number or standard", "Quantity", "In machine")
    assert [tuple(row[key] for key in keys) for row in rows] == [
        (0, None, "ST-99-00", 1, 1),
        (1, 1, "ST-00-00", 2, 2),
        (2, 1, "ST-01-00", 3, 6),
        (3, 1, "ST-01-01", 1, 6),
        (3, 2, "ST-01-02", 1, 6),
        (2, 2, "ISO4017-M10x30-8.8", 6, 12),
    ]
    assert (rows[3]["Material"], rows[3]["Raw size"]) == ("S235JR", "Plate 10, 120 × 80")


def test_bought_items_and_cuts_are_counted_for_the_whole_machine(book):
    (screws,) = rows_of(book["Bought items"])
    assert (screws["Quantity"], screws["Specification"]) == (12, "zinc plated")
    totals = [row for row in rows_of(book["Cut list"]) if row["Raw size"] == "Total"]
    plate, bar = totals
    assert (plate["Stock"], plate["Quantity"], plate["Length (m)"]) == ("Plate 10", 6, None)
    assert 6 * 0.2 <= bar["Length (m)"] <= 6 * 0.21  # the blank may have an allowance for facing
    mass = screws["Mass (kg)"] + sum(row["Finished mass (kg)"] for row in totals)
    assert mass == pytest.approx(rows_of(book["Parts list"])[0]["Mass (kg)"], abs=1e-9)


def test_text_never_becomes_a_formula(book, root):
    cell = book["Parts list"]["C2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    assert ",'=1+1," in bom_csv(root).decode()


def test_the_csv_is_the_indented_list(book, root):
    rows = list(csv.reader(io.StringIO(bom_csv(root).decode("utf-8-sig"))))
    heading, _, *expected = book["Parts list"].values
    assert tuple(rows[0]) == heading
    for row, cells in zip(rows[2:], expected, strict=True):
        pairs = zip(row, cells, strict=True)
        assert tuple(type(cell)(text) if text else None for text, cell in pairs) == cells


def test_headers_stay_in_view_and_columns_hold_their_text(book):
    assert [sheet.freeze_panes for sheet in book] == ["A2"] * 3
    assert book["Parts list"].column_dimensions["G"].width > len("Plate 10, 120 × 80")


def test_the_workbook_holds_no_clock(book, root):
    members = zipfile.ZipFile(io.BytesIO(bom_xlsx(root, TITLE))).infolist()
    assert {member.date_time[0] for member in members} == {1980}
    assert book.properties.created.year == book.properties.modified.year == 1980
