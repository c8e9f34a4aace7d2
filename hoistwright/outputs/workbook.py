"""Tables as xlsx and CSV files that are the same on every run."""

from __future__ import annotations

import csv
import datetime
import io
import shutil
import zipfile
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from itertools import chain
from textwrap import wrap
from typing import Any, TypeAlias

from hoistwright.inputs.numbers import for_csv

Cell: TypeAlias = str | float | None
NO_TIME = datetime.datetime(1980, 1, 1)  # the earliest that a zip file can hold
WIDEST = 60
LINE_POINTS, MAX_LINES = 15, 12
A4 = 9


@dataclass(frozen=True)
class Column:
    heading: str
    number_format: str = "General"
    indented: bool = False


@dataclass(frozen=True)
class Row:
    """A row of a higher `level` folds away under the one above it."""

    cells: tuple[Cell, ...]
    level: int = 0
    bold: bool = False


@dataclass(frozen=True)
class Table:
    """Its rows are gone through more than once."""

    name: str
    columns: tuple[Column, ...]
    rows: Iterable[Row]


def workbook_bytes(tables: Iterable[Table], title: str) -> bytes:
    from openpyxl import Workbook
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook(write_only=True)
    for table in tables:
        _fill(book.create_sheet(table.name), table, title)
    book.properties.title, book.properties.creator = title, "Hoistwright"
    book.properties.created = book.properties.modified = NO_TIME
    # Workbook.save would stamp the document with the clock.
    ExcelWriter(book, zipfile.ZipFile(stamped := io.BytesIO(), "w", zipfile.ZIP_DEFLATED)).save()

    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(clean := io.BytesIO(), "w") as target:
        for name in source.namelist():
            member = zipfile.ZipInfo(name, NO_TIME.timetuple()[:6])
            member.compress_type, member.create_system = zipfile.ZIP_DEFLATED, 3  # on Windows too
            with source.open(name) as old, target.open(member, "w") as new:
                shutil.copyfileobj(old, new)
    return clean.getvalue()


def csv_bytes(table: Table) -> bytes:
    """The byte-order mark makes Excel read Ø and × as UTF-8."""
    writer = csv.writer(text := io.TextIOWrapper(content := io.BytesIO(), "utf-8-sig", newline=""))
    writer.writerow(column.heading for column in table.columns)
    writer.writerows(map(_inert, row.cells) for row in table.rows)
    text.flush()
    return content.getvalue()


def _inert(cell: Cell) -> Cell:
    """A CSV cell that a spreadsheet takes neither for a formula nor for thousands."""
    if isinstance(cell, float):
        return for_csv(str(cell))
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(tuple("=+-@\t\r")) else cell


def _fill(sheet: Any, table: Table, title: str) -> None:
    """Row by row, so that a long table takes no memory."""
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

    header = Row(tuple(column.heading for column in table.columns), bold=True)
    sides = _lay_out(sheet, table, header, title)

    @cache
    def styled(x: int, level: int, bold: bool, is_header: bool) -> Any:
        """One cell serves a whole column, since giving it a style is what takes the time."""
        column, cell = table.columns[x], WriteOnlyCell(sheet)
        cell.font = Font(name="Calibri", size=11, bold=bold)
        cell.border = Border(bottom=Side("thin", color="D9D9D9"))
        cell.number_format = column.number_format
        # A figure on the right would touch the text beside it.
        indent = level * column.indented + (sides[x] == "right")
        cell.alignment = Alignment(sides[x], "top", indent=indent, wrap_text=True)
        if is_header:
            cell.fill = PatternFill("solid", fgColor="DDE5EE")
        return cell

    for y, row in enumerate(chain([header], table.rows), start=1):
        cells = [styled(x, row.level, row.bold, y == 1) for x in range(len(row.cells))]
        for cell, content in zip(cells, row.cells, strict=True):
            cell.value = None if content == "" else content
            if isinstance(content, str) and content:
                cell.data_type = "s"  # or text that starts with = is a formula
        long = (text for text in map(str, row.cells) if len(text) > WIDEST)
        lines = max((len(wrap(text, WIDEST)) for text in long), default=1)
        sheet.row_dimensions[y].height = LINE_POINTS * min(lines, MAX_LINES)
        sheet.row_dimensions[y].outlineLevel = min(row.level, 7)  # the format's deepest
        sheet.append(cells)
        del sheet.row_dimensions[y]


def _lay_out(sheet: Any, table: Table, header: Row, title: str) -> list[str]:
    """All that must be set before the first row. Returns the side of each column's content."""
    from openpyxl.utils import get_column_letter
    from openpyxl.worksheet.properties import Outline, PageSetupProperties

    widths, sides = [0] * len(table.columns), ["left"] * len(table.columns)
    for row in chain([header], table.rows):
        for x, (column, content) in enumerate(zip(table.columns, row.cells, strict=True)):
            widths[x] = max(widths[x], len(str(content or "")) + 2 * row.level * column.indented)
            if isinstance(content, int | float):
                sides[x] = "center" if column.number_format == "General" else "right"
    for x, (width, side) in enumerate(zip(widths, sides, strict=True), start=1):
        signs = min(width + 2 * (side == "right"), WIDEST)
        sheet.column_dimensions[get_column_letter(x)].width = signs * 1.1 + 3
    sheet.freeze_panes = "A2"
    sheet.print_title_rows = "1:1"
    sheet.sheet_properties.outlinePr = Outline(summaryBelow=False)
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.page_setup.paperSize = A4
    sheet.oddHeader.left.text = title.replace("&", "&&")  # & starts a field code
    sheet.oddHeader.right.text = "&A, page &P of &N"
    return sides
