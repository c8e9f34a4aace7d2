"""The cells of a CSV or xlsx file, however a spreadsheet saved it."""

from __future__ import annotations

import csv
import datetime
import io
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Container
from typing import NamedTuple

from hoistwright.inputs.errors import RefusedError, quoted
from hoistwright.inputs.numbers import unmistakable
from hoistwright.inputs.spellings import spelt_unit
from hoistwright.inputs.text import decoded

DELIMITERS = ";,\t|"  # a table of one column takes the first, and so keeps its decimal commas
MAX_ROWS, MAX_COLUMNS, TITLE_ROWS = 100_000, 200, 50
_MERGED = re.compile(rb'mergeCell ref="([^"]+)"')
# In a number format: quoted text, an escaped sign, a currency; a colour or condition, and padding.
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[\$([^]-]*)[^]]*\]|\[[^]]*\]|[_*].')
_END = "\ufff9"  # a last row of our own, which only an open quote can swallow
# What a failed formula shows, in any language: #N/A, #NV, #WERT!, #¡DIV/0!; and a narrow column.
_ERROR = re.compile(r"#(N/\w|NV|[¡¿]?[^\W\d][\w/]+[!?]|[^\Wa-z]+_[^\Wa-z]+|##+)|(Err|Fehler):\d{3}")
MAX_TABLE_BYTES, MAX_UNPACKED = 20_000_000, 50_000_000


class Unreadable(NamedTuple):
    """A cell that holds neither text nor a number. It has a `date` if it holds one."""

    cause: str
    date: datetime.date | None = None

    def __str__(self) -> str:
        return self.cause


_BY_CONDITION = Unreadable("has a format whose unit depends on its size; give it a plain format")


class Covered(str):
    """An empty cell that shows what its left neighbour holds, since they are merged."""


Cell = str | float | Unreadable


class Sheet(NamedTuple):
    """`rows[0]` is row 1. An empty cell is "". A workbook has no `delimiter`.

    If the encoding `is_guess`, its figures are right, but an accented letter may not be.
    """

    rows: list[list[Cell]]
    delimiter: str = ""
    is_guess: bool = False


def heading(cell: Cell) -> str:
    """ "Bore (mm)" and "bore_mm" are one column, and so are "Iy [cm⁴]" and "iy_cm4"."""
    text = unicodedata.normalize("NFKC", str(cell)[:200]).casefold()
    return "_".join(re.findall(r"[^\W_]+", re.sub(r"\bn[·*. ]m\b", "nm", text.replace("^", ""))))


def content(cell: Cell) -> str | float:
    """The text or number of a cell that is to be used. One that holds neither is refused."""
    if isinstance(cell, Unreadable):
        raise RefusedError(cell.cause)
    if isinstance(cell, str) and _ERROR.fullmatch(cell):
        raise RefusedError(f"{quoted(cell)} is a spreadsheet's error; mend the cell")
    return cell


def header_index(rows: list[list[Cell]], columns: Container[str]) -> tuple[int, int]:
    """The row that names most of the columns, beneath any title; and how many it names."""
    names = ({heading(cell) for cell in row[:MAX_COLUMNS]} for row in rows[:TITLE_ROWS])
    counts = [sum(name in columns for name in its) for its in names] or [0]
    return counts.index(max(counts)), max(counts)


def read_sheet(data: bytes, name: str, columns: Container[str], *, rival: float = 0.5) -> Sheet:
    """Of a workbook, the visible sheet called `name`, or else the only one that has the columns.

    Another has them too if it has more than the share `rival` of the best one's.
    """
    if len(data) > MAX_TABLE_BYTES:
        raise RefusedError(f"is too large for a table, at over {MAX_TABLE_BYTES} bytes")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise RefusedError("is an old or locked Excel file; save it as xlsx or CSV, unlocked")
    if data.startswith(b"PK\x03\x04"):
        return _workbook_sheet(data, name, columns, rival)
    text, is_guess = decoded(data)
    _require_within_limits(max(text.count("\n"), text.count("\r")), 0)
    # The header alone decides: decimal commas in the rows would mislead a count of signs.
    lines = re.split(r"\r\n|\r|\n", text, maxsplit=TITLE_ROWS)[:TITLE_ROWS]

    def worth(sign: str) -> tuple[int, bool]:
        top, count = header_index([list(it.split(sign, MAX_COLUMNS)) for it in lines], columns)
        return count, sign in lines[top]

    delimiter = max(DELIMITERS, key=worth)
    reader = csv.reader(
        io.StringIO(f"{text}\n{_END}", newline=""), delimiter=delimiter, skipinitialspace=True
    )
    rows: list[list[Cell]] = []
    try:
        for row in reader:
            # A quote that is left open would swallow a row's worth of delimiters, or the end.
            broken = (cell for cell in row if "\n" in cell or "\r" in cell)
            in_a_row = max(len(row) - 1, 2)
            if any(cell.count(delimiter) >= in_a_row or cell.endswith(_END) for cell in broken):
                raise csv.Error("a quotation mark is not closed, or a cell seems to hold a row")
            _require_within_limits(0, len(row) if any(row[MAX_COLUMNS:]) else 0)
            rows.append([_tidied(cell) for cell in row[:MAX_COLUMNS]])
    except csv.Error as error:
        raise RefusedError(f"row {len(rows) + 1} is not CSV: {error}") from error
    return Sheet(rows[:-1], delimiter, is_guess)


def _require_within_limits(rows: int, columns: int) -> None:
    if rows > MAX_ROWS or columns > MAX_COLUMNS:
        raise RefusedError(f"has over {MAX_ROWS} rows or {MAX_COLUMNS} columns")


def _tidied(text: str) -> str:
    text = re.sub("[\u200b\ufeff]", "", unicodedata.normalize("NFC", text))
    return " ".join(re.sub(r'^="(.*)"$', r"\1", text.strip()).split())


def _workbook_sheet(data: bytes, name: str, columns: Container[str], rival: float) -> Sheet:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which hold no figure
            sheets = _sheets(data)
    except (RefusedError, MemoryError):
        raise
    except Exception as error:  # a damaged file fails in zip, XML or openpyxl, with no common base
        raise RefusedError(
            "is not an xlsx workbook that can be read; save it as xlsx or CSV"
        ) from error
    found = [title for title in sheets if heading(title) == name]
    if not found:
        counts = {title: header_index(rows, columns)[1] for title, rows in sheets.items()}
        most = max(counts.values(), default=0)
        found = [title for title, count in counts.items() if count > most * rival or not most]
    if len(found) != 1:
        raise RefusedError(f'has the sheets {", ".join(found)}; call the one to read "{name}"')
    return Sheet(sheets[found[0]])


def _sheets(data: bytes) -> dict[str, list[list[Cell]]]:
    from openpyxl import load_workbook

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        _require_small_workbook(archive)
        workbook = archive.read("xl/workbook.xml")
    if b"purl.oclc.org/ooxml/spreadsheetml" in workbook:
        raise RefusedError("is a Strict Open XML spreadsheet; save it as an Excel Workbook or CSV")
    # A program that can't calculate stores 0 for each formula, and leaves the rest to Excel.
    is_uncalculated = b'fullCalcOnLoad="1"' in workbook
    values, formulas = (load_workbook(io.BytesIO(data), data_only=only) for only in (True, False))
    sheets = {}
    for sheet in (it for it in values.worksheets if it.sheet_state == "visible"):
        # Formatting alone can stretch a sheet to a million rows, so only stored cells are visited.
        stored = formulas[sheet.title]._cells
        rows: list[list[Cell]] = []
        for row, column in sorted(at for at, cell in stored.items() if cell.value is not None):
            _require_within_limits(row, column)
            rows += [[] for _ in range(row - len(rows))]
            cell = sheet.cell(row, column)
            # A formula that gave empty text is stored as text with no value.
            value = "" if cell.value is None and cell.data_type in ("s", "str") else cell.value
            if is_uncalculated and value == 0 and stored[row, column].data_type == "f":
                value = None
            rows[-1] += [*[""] * (column - 1 - len(rows[-1])), _cell(value, cell.number_format)]
        for merged in sheet.merged_cells.ranges:
            columns = range(merged.min_col - 1, min(merged.max_col, MAX_COLUMNS))
            _spread(rows[merged.min_row - 1 : merged.max_row], columns)
        sheets[sheet.title] = rows
    return sheets


def _require_small_workbook(archive: zipfile.ZipFile) -> None:
    """Before it is loaded, which takes a minute at these limits."""
    from openpyxl.worksheet.cell_range import CellRange

    if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
        raise RefusedError(f"is too large, at over {MAX_UNPACKED} bytes when unpacked")
    for xml in (archive.read(name) for name in archive.namelist() if "worksheets/" in name):
        _require_within_limits(xml.count(b"</row>"), 0)
        merged = (CellRange(it.decode()).size for it in _MERGED.findall(xml))
        if sum(size["rows"] * size["columns"] for size in merged) > MAX_ROWS:
            raise RefusedError(f"has over {MAX_ROWS} merged cells")


def _spread(rows: list[list[Cell]], columns: range) -> None:
    """A cell that is merged downwards counts in each of its rows that holds anything."""
    if rows and columns.start < len(rows[0]) and (cell := rows[0][columns.start]) != "":
        for row in filter(None, rows):
            row += [""] * (columns.stop - len(row))
            row[columns.start : columns.stop] = [cell, *[Covered()] * (len(columns) - 1)]


def _cell(value: object, number_format: str) -> Cell:
    from openpyxl.utils.escape import unescape

    if value is None:
        return Unreadable("is a formula with no stored result; recalculate and save the workbook")
    if isinstance(value, bool | str):
        return _tidied(unescape(str(value)))  # a line break is stored as _x000D_
    if isinstance(value, int | float):
        # With a condition, such as [>=1000], any of the first three sections may be the one shown.
        sections = number_format.split(";")[: 3 if re.search(r"\[[<>=]", number_format) else 1]
        shown, *others = {_as_shown(float(value), section) for section in sections}
        return _BY_CONDITION if others else shown
    cause = f"is a date or time ({value}); format the cell as text and type it again"
    return Unreadable(cause, value.date() if isinstance(value, datetime.datetime) else None)


def _as_shown(number: float, number_format: str) -> Cell:
    """A format such as 0.0 "t" or 0% gives the figure its unit, whatever the heading says."""
    codes = _LITERAL.sub(lambda found: "_" * len(found[0]), number_format)
    digits = re.search(r"([0#?@].*)?[0#?@]|general", codes, re.IGNORECASE)
    start, end = digits.span() if digits else (0, 0)
    if "," in codes[end:]:
        return Unreadable("is shown in thousands of what it holds; give it a plain format")
    before, unit = (
        _LITERAL.sub(r"\1\2\3", part).strip().lstrip(". ")
        for part in (number_format[:start], number_format[end:])
    )
    if not unit.strip(".,-() "):
        # A single capital in front starts a name, as in M12.
        unit = before if spelt_unit(before) and not re.fullmatch("[A-Z]", before) else ""
    return f"{unmistakable(100 * number if '%' in codes else number)} {unit}" if unit else number
