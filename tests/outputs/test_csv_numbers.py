"""Under German settings a point before three digits marks thousands, so 0.237 is read as 237."""

import csv
import io
import re

import pytest

from hoistwright.catalog.own import table_text
from hoistwright.inputs.own_tables import TABLE_NAMES
from hoistwright.outputs.workbook import Column, Row, Table, csv_bytes
from places import EXAMPLES


def cells_of(text):
    return [cell for row in csv.reader(io.StringIO(text)) for cell in row]


def in_thousands(cells):
    return [cell for cell in cells if re.fullmatch(r"-?\d+(\.\d{3})+(e.*)?", cell)]


def test_a_figure_keeps_its_value_and_never_looks_like_thousands():
    figures = [0.237, 1.25, 12.345, -1.125, 1763.201, 1.234e-05, 0.0001, 3.0, 7]
    table = Table("Masses", (Column("kg"),), [Row((it,)) for it in figures])
    _, *cells = cells_of(csv_bytes(table).decode())
    assert list(map(float, cells)) == figures and in_thousands(cells) == []


@pytest.mark.parametrize("name", TABLE_NAMES)
def test_nor_does_one_in_a_table_to_start_from(name):
    assert in_thousands(cells_of(table_text(name))) == []


def test_nor_does_one_in_an_example():
    cells = [cell for file in EXAMPLES.glob("*.csv") for cell in cells_of(file.read_text("utf-8"))]
    assert cells and in_thousands(cells) == []
