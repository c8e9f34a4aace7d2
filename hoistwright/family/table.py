"""Reads a table of duties, as people keep them in a spreadsheet."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from hoistwright.catalog.body import body_rows, row_problem, second_line, surplus_cause
from hoistwright.catalog.own import file_bytes
from hoistwright.catalog.sheets import (
    TITLE_ROWS,
    Cell,
    Covered,
    Sheet,
    Unreadable,
    content,
    header_index,
    heading,
    read_sheet,
)
from hoistwright.family.variants import Family, Variant, settable_keys
from hoistwright.inputs.errors import (
    DesignError,
    Place,
    Problem,
    RefusedError,
    advice,
    quoted,
    refused_at,
)
from hoistwright.inputs.fields import read_line
from hoistwright.inputs.numbers import unmistakable
from hoistwright.inputs.quantities import require_unit, split_quantity
from hoistwright.inputs.schema import Key, Schema
from hoistwright.inputs.spellings import plain, spelt_unit
from hoistwright.inputs.text import depends_on_code_page

_NAMES = ("name", "variant", "model", "type", "designation")
_UNREAD = ("note", "notes", "comment", "comments", "remark", "remarks", "no", "nr", "pos")
_LONGEST_HEADING = 100
_GUESSED = "accents guessed, as in Windows-1252; if they are wrong, save the table as CSV UTF-8"


class _Column(NamedTuple):
    """`name` is as in `--set`. `unit` is that of a cell which has none."""

    at: int
    name: str
    key: Key | None
    unit: str = ""


class _Headings:
    """A key's name in any case, with spaces for its signs, and perhaps a unit behind it."""

    def __init__(self, schema: Schema) -> None:
        self.keys = settable_keys(schema)
        self._names = {heading(name): name for name in self.keys}
        self._names |= {heading(f"duty.{key.name}"): key.name for key in schema.duty}

    def __contains__(self, folded: object) -> bool:
        words = str(folded)[:_LONGEST_HEADING].split("_")
        return any("_".join(words[: n + 1]) in self._names for n in range(len(words)))

    def count_in(self, row: Sequence[Cell]) -> int:
        """Of the cells that are a key and at most a known unit, which a title is not."""
        texts = (cell for cell in row if isinstance(cell, str) and not cell.startswith("#"))
        units = (found[1] for text in texts if (found := self._parted(text)))
        return sum(bool(spelt_unit(unit)) for unit in units)

    def split(self, text: str) -> tuple[str, str]:
        if found := self._parted(text):
            return found
        hint = advice(re.split(r"[\[(]", text)[0].strip(), self.keys, "see `hoistwright list`.")
        raise RefusedError(f"is not a key; {hint} Start a heading with # to skip its column")

    def _parted(self, text: str) -> tuple[str, str] | None:
        """The longest key that it starts with, and its unit."""
        words = re.finditer(r"[^\W_]+", text[:_LONGEST_HEADING])
        ends = [word.end() for word in words if heading(text[: word.end()]) in self._names]
        return (
            (self._names[heading(text[: ends[-1]])], _bare_unit(text[ends[-1] :])) if ends else None
        )


def read_family(path: Path, schema: Schema) -> Family:
    """A heading that is not understood refuses the table, and a cell only its row."""
    headings, file = _Headings(schema), str(path)
    with refused_at(Place(file)):
        sheet = read_sheet(file_bytes(path), "family", headings, rival=0)
        top = _header_index(sheet, headings, schema.duty[0])
        header, below = sheet.rows[top], second_line(sheet, top)
        units = below if _holds_units(below) else []
        columns = _columns(header, units, headings, partial(row_problem, file, top + 1))

        def has_headings(index: int) -> bool:
            """A name or a note may be any word, unless it stands above the table."""
            row = sheet.rows[index]
            if index < top:
                return bool(headings.count_in(row))
            keyed = [row[c.at] for c in columns if c.key and c.at < len(row)]
            return bool(headings.count_in(keyed)) or _holds_units(row)

        body = body_rows(sheet, top, has_headings, skipped=bool(units))

    def variants() -> Iterator[Variant]:
        for n, row in body:
            place = Place(f"{file}, row {n}")
            variant = _variant(n, place, row, columns, schema.duty[0])
            if stray := _stray_cause(row, header, sheet):
                variant = variant._replace(problems=(Problem(place, "", stray),))
            texts = (variant.name, *variant.settings.values())
            if sheet.is_guess and any(map(depends_on_code_page, texts)):
                variant = variant._replace(remarks=(*variant.remarks, _GUESSED))
            yield variant

    read = {column.at for column in columns}
    skipped = [quoted(cell) for at, cell in enumerate(header) if cell != "" and at not in read]
    notes = (f"Columns not read: {', '.join(skipped)}",) if skipped else ()
    return Family(tuple(c.name for c in columns if c.key), len(body), variants, notes)


def _header_index(sheet: Sheet, headings: _Headings, main: Key) -> int:
    """Headings whose units are wrong count only if there are no others."""
    counts = [headings.count_in(row) for row in sheet.rows[:TITLE_ROWS]]
    top, count = (
        (counts.index(max(counts)), 1) if any(counts) else header_index(sheet.rows, headings)
    )
    if not count:
        raise RefusedError(f"has no row of keys as headings, such as {main.name}")
    return top


def _bare_unit(text: str) -> str:
    """Without what joins it to a key, as in "[kg]", ", kg", "/ kg" or "in kg"."""
    unit = re.sub(r"^in +(?=\S)", "", text.strip(" _,:/[]()"), flags=re.IGNORECASE).strip("[]() ")
    return "" if unit in ("-", "–", "—") else unit


def _holds_units(row: Sequence[Cell]) -> bool:
    units = [_bare_unit(str(cell)) for cell in row]
    return any(units) and all(spelt_unit(unit) for unit in units)


def _columns(
    header: Sequence[Cell],
    units: Sequence[Cell],
    headings: _Headings,
    problem: partial[Problem],
) -> list[_Column]:
    columns, problems = dict[str, _Column](), []
    for index, text in enumerate(map(str, header)):
        if not text or text.startswith("#") or heading(text) in _UNREAD:
            continue
        try:
            if heading(text) in _NAMES:
                column = _Column(index, heading(text), None)
            else:
                name, unit = headings.split(text)
                below = _bare_unit(str(units[index])) if index < len(units) else ""
                if unit and below and plain(unit) != plain(below):
                    raise RefusedError(f"has a second unit beneath it, {quoted(below)}")
                column = _Column(index, name, headings.keys[name], unit or below)
                _check_unit(column)
            if columns.setdefault(column.name, column) is not column:
                raise RefusedError(f"gives {column.name} a second time")
        except RefusedError as refusal:
            problems.append(problem(quoted(text), str(refusal)))
    if problems:
        raise DesignError(*problems)
    return list(columns.values())


def _check_unit(column: _Column) -> None:
    if column.key and column.unit:
        if column.key.unit is None:
            raise RefusedError(f"has {quoted(column.unit)} behind {column.name}, which has no unit")
        require_unit(column.key.entry, column.unit)


def _stray_cause(row: Sequence[Cell], header: Sequence[Cell], sheet: Sheet) -> str:
    if cause := surplus_cause(row, header, sheet):
        return cause
    headless = (cell for n, cell in enumerate(row) if n >= len(header) or header[n] == "")
    if (cell := next((cell for cell in headless if cell != ""), None)) is not None:
        return f"has {quoted(cell)} under no heading; head its column with a key, or with #"
    return ""


def _variant(
    number: int, place: Place, row: Sequence[Cell], columns: Sequence[_Column], main: Key
) -> Variant:
    texts, problems, empty = {}, [], []
    for column in columns:
        cell = row[column.at] if column.at < len(row) else ""
        try:
            if cell != "":
                texts[column.name] = _typed(cell, column)
            elif column.key and isinstance(cell, Covered):
                raise RefusedError("is merged with the cell on its left; give each key its own")
            elif column.key is main:
                raise RefusedError("is empty; every row must state it")
            elif column.key:
                empty.append(column.name)
        except RefusedError as refusal:
            problems.append(Problem(place, column.name, str(refusal)))
    name = " ".join(texts.pop(it) for it in list(texts) if it in _NAMES)
    remarks = (f"left to the design: {', '.join(empty)}",)
    return Variant(number, place, texts, name, tuple(problems), remarks if empty else ())


def _typed(cell: Cell, column: _Column) -> str:
    """As `--set` would have it."""
    if column.name == "title.date" and isinstance(cell, Unreadable) and cell.date:
        return cell.date.isoformat()
    cell = content(cell)
    if not column.key or column.key.unit is None:
        text = cell if isinstance(cell, str) else f"{cell:.15g}"
        return text if column.key else read_line(text)
    text = cell if isinstance(cell, str) else unmistakable(cell)
    entries = re.split(";" if ";" in text else ", ", text) if column.key.entries else [text]
    return ";".join(_with_unit(entry, column.unit, column.key) for entry in entries)


def _with_unit(text: str, unit: str, key: Key) -> str:
    parts = split_quantity(text)
    if not parts and split_quantity(f"{text} {unit}"):  # such as 29 1/2 under [in]
        return f"{text} {unit}"
    if not parts or parts[1]:
        return text
    if key.unit and not (unit or key.bare):
        raise RefusedError(
            f"{quoted(text.strip())} has no unit; give it in the cell, or in the heading as in "
            f"[{key.unit}]"
        )
    return f"{text} {unit}" if unit else text
