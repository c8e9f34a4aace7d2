"""Reads a sheet's cells as figures and names, and refuses any that could be misread."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from hoistwright.catalog.body import body_rows, row_problem, second_line, surplus_cause
from hoistwright.catalog.sheets import Cell, Sheet, content, header_index, heading
from hoistwright.inputs.errors import Problem, RefusedError, nearest, quoted
from hoistwright.inputs.numbers import MAYBE_THOUSANDS, read_number
from hoistwright.inputs.quantities import LONGEST_TEXT, rounded

_YES, _NO = ("yes", "y", "true", "x", "ja", "wahr"), ("no", "n", "false", "-", "nein", "falsch")
_NUMBER = re.compile(r"'?\+?(-?[\d.,' ’]*\d[.,]?)([eE][-+]?\d{1,3})? ?([^\d.,].*)?")


@dataclass(frozen=True)
class Column:
    """With `limits` it holds a figure, in the unit that ends its name; without, text."""

    name: str
    limits: tuple[float, float] | None = None
    choices: tuple[str, ...] = ()
    optional: bool = False
    longest: int = 60


STOCK = Column("in_stock", optional=True)
YES_OR_NO = ("yes", "no")


class Record(NamedTuple):
    """An empty cell is None."""

    row: int
    cells: dict[str, Any]


class Table(NamedTuple):
    records: list[Record]
    columns: list[str]
    ignored: list[str]


def read_records(
    sheet: Sheet, columns: Sequence[Column], file: str, problems: list[Problem], *, listable: bool
) -> Table:
    """A `listable` table may be a stock list, of designations with no figure."""
    known = {column.name: column for column in columns}
    top, count = header_index(sheet.rows, known)
    if not count:
        needed = ", ".join(column.name for column in columns if not column.optional)
        raise RefusedError(f"has no row that names the columns: {needed}")
    header = [heading(cell) for cell in sheet.rows[top]]
    found = {name: header.index(name) for name in known if name in header}
    ignored = [str(c) for c, name in zip(sheet.rows[top], header, strict=True) if name not in known]
    ignored = list(filter(None, ignored))
    is_list = listable and "designation" in found and not any(known[n].limits for n in found)
    faults = [(name, "is there twice") for name in found if header.count(name) > 1]
    for name in (c.name for c in columns if not (c.optional or c.name in found or is_list)):
        close = nearest(name, ignored)
        faults.append((name, "is missing" + (f"; is it {quoted(close)}?" if close else "")))
    if is_list and STOCK.name not in found:
        figure = next(column.name for column in columns if column.limits)
        cause = f"with no column of figures, such as {figure}, the table must be a stock list"
        faults.append((STOCK.name, f"is missing; {cause}"))
    if faults:
        problems += [row_problem(file, top + 1, *fault) for fault in faults]
        return Table([], list(found), ignored)

    has_units = _repeats_units(second_line(sheet, top), header)
    beneath = body_rows(
        sheet, top, lambda at: header_index([sheet.rows[at]], known)[1] > 1, skipped=has_units
    )
    body = [(n, row) for n, row in beneath if not _repeats_units(row, header)]
    figures = [at for name, at in found.items() if known[name].limits]
    decimal = _decimal_sign((row[i] for _, row in body for i in figures if i < len(row)), sheet)
    records = []
    for n, row in body:
        if cause := surplus_cause(row, sheet.rows[top], sheet):
            problems.append(row_problem(file, n, "", cause))
            continue
        cells: dict[str, Any] = dict.fromkeys(known)
        before = len(problems)
        for name, at in found.items():
            try:
                cells[name] = _read(known[name], row[at] if at < len(row) else "", decimal)
            except RefusedError as refusal:
                problems.append(row_problem(file, n, name, str(refusal)))
        if len(problems) == before:
            records.append(Record(n, cells))
    return Table(records, list(found), ignored)


def _repeats_units(row: list[Cell], header: list[str]) -> bool:
    named = zip(map(heading, row), header, strict=False)
    return all(not unit or name.endswith(f"_{unit}") for unit, name in named)


def _decimal_sign(cells: Iterable[Cell], sheet: Sheet) -> str:
    """The one that the table's other figures prove, if they agree."""
    matches = (_NUMBER.fullmatch(cell[:LONGEST_TEXT]) for cell in cells if isinstance(cell, str))
    plain = (match[1] for match in matches if match and not MAYBE_THOUSANDS.fullmatch(match[1]))
    signs = {m[1] for text in plain if (m := re.fullmatch(r"\d*([.,])\d+", text))}
    if not signs and sheet.delimiter == ",":
        return "."
    return signs.pop() if len(signs) == 1 else ""


def _read(column: Column, cell: Cell, decimal: str) -> float | str | bool | None:
    if (cell := content(cell)) == "":
        if column.optional:
            return None
        raise RefusedError("is empty")
    if column.limits:
        least, most = column.limits
        if not isinstance(cell, str):
            figure = cell
        elif most < 1 and cell.endswith("%"):  # a share, such as an efficiency
            figure = rounded(_number(cell, "pct", decimal) / 100)
        else:
            figure = _number(cell, column.name, decimal)
        if not least <= figure <= most:
            raise RefusedError(f"{figure:g} is outside {least:g} to {most:g}; is the unit right?")
        return figure
    text = cell if isinstance(cell, str) else f"{cell:.15g}"
    if column is STOCK:
        return _yes(text)
    if column.choices == YES_OR_NO:
        return "yes" if _yes(text) else "no"
    if column.choices:
        if heading(text) not in column.choices:
            raise RefusedError(f"{quoted(text)} is not one of {', '.join(column.choices)}")
        return heading(text)
    if re.fullmatch(r"\d([.,]\d+)?[eE]\+\d+", text):
        raise RefusedError(f"{quoted(text)} is what a spreadsheet made of a name; type it as text")
    if len(text) > column.longest or not text.isprintable():
        raise RefusedError(f"{quoted(text)} is not printable text of up to {column.longest} signs")
    if re.fullmatch(r"\d{1,2}[ .,']\d{3}", text):  # a name that was formatted as a number
        return re.sub(r"\D", "", text)
    return re.sub(r"^'?(\d+)([.,]0{1,2})?$", r"\1", text)


def _yes(text: str) -> bool:
    """Yes, no, or a count."""
    if re.fullmatch(r"\d[\d.,]*", text):
        return bool(text.strip("0.,"))
    if text.casefold() not in (*_YES, *_NO):
        raise RefusedError(f"{quoted(text)} is not yes, no or a count")
    return text.casefold() in _YES


def _number(text: str, name: str, decimal: str) -> float:
    match = _NUMBER.fullmatch(text) if len(text) <= LONGEST_TEXT else None
    if not match or (match[3] and heading(match[3].replace("%", "pct")) not in _units(name)):
        raise RefusedError(f"{quoted(text)} is not a plain number in the column's unit")
    digits = match[1].strip()
    if MAYBE_THOUSANDS.fullmatch(digits) and not (decimal or match[2]):
        whole = re.sub("[.,]", "", digits)
        raise RefusedError(f"{quoted(text)} could be two numbers; write {whole} or {digits}0")
    if (figure := read_number(digits + (match[2] or ""), decimal)) is None:
        raise RefusedError(f"{quoted(text)} is not a number")
    return figure


def _units(name: str) -> list[str]:
    return [unit for unit in (*re.findall("kg_m.?$", name), name.rpartition("_")[2]) if unit != "m"]
