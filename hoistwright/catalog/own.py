"""Joins a firm's own tables to the catalogue, and writes ours in the same form."""

from __future__ import annotations

import csv
import io
from collections.abc import Mapping, Sequence
from dataclasses import fields, replace
from hashlib import sha256
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from hoistwright.catalog import rows as r
from hoistwright.catalog.body import row_problem
from hoistwright.catalog.catalog import Catalog, standard_catalog
from hoistwright.catalog.columns import STOCK, Record, read_records
from hoistwright.catalog.kinds import KINDS, Kind
from hoistwright.catalog.names import is_bare, is_sealed, plain, spelling, spellings
from hoistwright.catalog.plausible import misnamed
from hoistwright.catalog.rounding import Reconciled, no_better_than, reconciled
from hoistwright.catalog.sheets import read_sheet
from hoistwright.inputs.errors import DesignError, Place, Problem, RefusedError, quoted
from hoistwright.inputs.numbers import for_csv
from hoistwright.inputs.own_tables import TableRequest
from hoistwright.inputs.schema import TableUse

MAX_BYTES = 100_000_000
MAX_PROBLEMS = 30
MAX_NAMED = 5


class OwnTable(NamedTuple):
    """`rows` are those that selection may use.

    `carried` holds the files that they name, for a computer that lacks those.
    """

    request: TableRequest
    rows: tuple[Any, ...]
    use: TableUse
    carried: Mapping[str, bytes] | None = None

    @property
    def files(self) -> dict[str, Path]:
        """Those that its rows name."""
        names = filter(None, (getattr(row, "step", None) for row in self.rows))
        return {name: self.request.path.parent / name for name in names}

    def content(self, name: str) -> bytes:
        return self.carried[name] if self.carried else file_bytes(self.files[name])

    @property
    def alone(self) -> bool:
        return self.use.mode != "extends"

    def problem(self, cause: str) -> Problem:
        request = self.request
        return Problem(request.place, f"catalog.{request.name}", f"{request.shown} {cause}")


def read_tables(requests: Sequence[TableRequest]) -> list[OwnTable]:
    tables, problems = [], list[Problem]()
    for request in requests:
        try:
            tables.append(_read(request, problems))
        except RefusedError as refusal:
            key = f"catalog.{request.name}"
            problems.append(Problem(request.place, key, f"{request.shown} {refusal}"))
    no_stock = not any(table.use.mode == "in stock" for table in tables)
    if not problems and tables and requests[0].stock_only and no_stock:
        cause = f"no table has the column {STOCK.name}"
        problems.append(Problem(Place(requests[0].place.origin), "catalog.stock_only", cause))
    if (more := len(problems) - MAX_PROBLEMS) > 0:
        problems[MAX_PROBLEMS:] = [Problem(Place(f"and {more} more"), "", "")]
    if problems:
        raise DesignError(*problems)
    return tables


def catalog_with(tables: Sequence[OwnTable]) -> Catalog:
    catalog = standard_catalog()
    for table in tables:
        kind, changes = KINDS[table.request.name], dict[str, Any]()
        ours = () if table.alone else getattr(catalog, kind.field)
        if kind.row is r.Steel:  # a grade is the firm's in every thickness
            kept = [row for row in ours if row.material not in {s.material for s in table.rows}]
        else:
            taken = {part for row in table.rows for part in kind.stands_for(vars(row))}
            kept = [row for row in ours if kind.part(vars(row)) not in taken]
        if kind.row is r.OwnRope and table.alone:
            changes["rope_constructions"] = ()
        changes[kind.field] = tuple(sorted((*table.rows, *kept), key=kind.order))
        catalog = replace(catalog, **changes)
    return catalog


def table_text(name: str) -> str:
    """Our table as CSV, with the columns that a firm's own must have."""
    kind, text = KINDS[name], io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(column.name for column in kind.columns)
    for row in kind.ours(standard_catalog()):
        cells = (vars(row).get(column.name) for column in kind.columns)
        writer.writerow(for_csv(f"{it:.12g}") if isinstance(it, float) else it for it in cells)
    return text.getvalue()


def file_bytes(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise RefusedError(f"is not a file; it was looked for at {path}")
        if path.stat().st_size > MAX_BYTES:
            raise RefusedError(f"is too large, at over {MAX_BYTES} bytes")
        return path.read_bytes()
    except OSError as error:
        raise RefusedError(f"can't be read: {error.strerror}") from error


def _read(request: TableRequest, problems: list[Problem]) -> OwnTable:
    kind, data, file = KINDS[request.name], file_bytes(request.path), request.shown
    sheet = read_sheet(data, request.name, [column.name for column in kind.columns])
    listable = kind.key[0] == "designation" and kind.row is not r.OwnGearMotor
    table = read_records(sheet, kind.columns, file, problems, listable=listable)
    by_stock = request.stock_only and STOCK.name in table.columns
    ours = {kind.part(vars(row)): row for row in kind.ours(standard_catalog())}
    is_list = not any(column.limits and column.name in table.columns for column in kind.columns)
    rows, first = [], dict[tuple[object, ...], int]()
    unsealed = _unsealed(table.records, is_list) if kind.row is r.Bearing else []
    no_stock, safer = 0, []
    for record in table.records:
        if is_list and "process" not in table.columns:
            record.cells["process"] = "hot_finished"  # the only hollow sections that frames take
        identity, row = kind.identity(record.cells), None
        if first.setdefault(identity, record.row) != record.row:
            faults = [(kind.key[0], f"is the same part as row {first[identity]}")]
        elif is_list:
            row = ours.get(kind.part(record.cells))
            faults = [] if row else [("designation", _unlisted_cause(kind, record, ours))]
        else:
            row, faults, rounded = _row(kind, record, request.path.parent)
            safer += [f"row {record.row} {c} {new:g} for {old:g}" for c, old, new in rounded]
        problems += [row_problem(file, record.row, *fault) for fault in faults]
        if by_stock and not record.cells[STOCK.name]:
            no_stock += 1
        elif record.cells[kind.key[0]] not in unsealed:
            rows.append(row)
    rows = list(dict.fromkeys(rows))  # a stock list may spell one of ours in two ways
    notes = [f"columns not read: {', '.join(map(quoted, table.ignored))}"] if table.ignored else []
    if request.stock_only and not by_stock:
        notes.append(f"not limited to stock, since it has no column {STOCK.name}")
    if no_stock:
        notes.append(f"{no_stock} not in stock")
    if unsealed:
        notes.append(f"passed over, since the sealed bearing is listed too: {_some(unsealed)}")
    if safer:
        notes.append(f"rounded figures are taken on the safe side: {_some(safer)}")
    if (
        STOCK.name in table.columns
        and not by_stock
        and any(c[STOCK.name] is False for _, c in table.records)
    ):
        notes.append("rows that are not in stock count too, since stock_only is off")
    use = TableUse(
        table=request.name,
        file=file,
        sha256=sha256(data).hexdigest(),
        mode="in stock" if by_stock else "replaces" if request.replaces else "extends",
        rows=len(rows),
        notes=tuple(notes),
    )
    return OwnTable(request, tuple(rows), use)


def _unlisted_cause(kind: Kind, record: Record, ours: Mapping[tuple[object, ...], Any]) -> str:
    name = quoted(record.cells["designation"])
    if like := next((ours[part] for part in kind.stands_for(record.cells) if part in ours), None):
        return f"{name} may have other ratings than our {like.designation}; give its figures"
    return f"{name} is not in our table; give its figures"


def _some(names: Sequence[str]) -> str:
    return ", ".join(names[:MAX_NAMED]) + (" and more" if names[MAX_NAMED:] else "")


def _unsealed(records: Sequence[Record], is_list: bool) -> list[str]:
    """Ball bearings that have a sealed twin. We order that one, so its row must be checked."""
    names = [its.cells["designation"] for its in records]
    sealed = {number for name in filter(is_sealed, names) for number in spellings(name)}
    balls = (its.cells for its in records if is_list or its.cells["type"] in r.SEALED_TYPES)
    opens = (n for n in (cells["designation"] for cells in balls) if not is_sealed(n))
    return [n for n in opens if (is_list or is_bare(n)) and spelling(n) in sealed]


def _row(kind: Kind, record: Record, folder: Path) -> Reconciled:
    catalog, faults = standard_catalog(), []
    cells = record.cells | {"basis": record.cells["basis"] or "sourced"}
    if kind.row is r.Steel:
        grades = {plain(row.material): row.material for row in catalog.steels}
        if (grade := grades.get(plain(cells["material"]))) is None:
            # "S355J2" would lie unused, while our own S355 was verified in its place.
            cause = f"{quoted(cells['material'])} is not one of {', '.join(grades.values())}"
            return Reconciled(None, [("material", f"{cause}; no part is made of any other")], [])
        cells["material"] = grade
    if kind.row is r.OwnRope:
        fills = {spelling(fill.construction): fill for fill in catalog.rope_fills}
        if like := fills.get(spelling(cells["construction"])):
            cells["construction"] = like.construction
            cells["fill_factor"] = cells["fill_factor"] or like.fill_factor
        elif not cells["fill_factor"]:
            faults.append(("fill_factor", "is needed for a construction that is not in our table"))
    if cells.get("step"):
        cells["step"] = cells["step"].replace("\\", "/")
        if not (folder / cells["step"]).is_file():
            faults.append(("step", f"{quoted(cells['step'])} is not a file, seen from the table"))
    row = kind.row(**{f.name: cells[f.name] for f in fields(kind.row) if f.name in cells})
    part = kind.part(vars(row))
    like = next((it for it in getattr(catalog, kind.field) if kind.part(vars(it)) == part), None)
    found = reconciled(row, lambda row: chain(faults, misnamed(row, like), kind.faults(row)))
    return no_better_than(like, found) if like and not found.faults else found
