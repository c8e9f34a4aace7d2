"""A family's results as tables: its variants, and the parts that they share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from hoistwright.family.journal import Journal, Line
from hoistwright.machines.machine import Machine
from hoistwright.outputs.results import Json
from hoistwright.outputs.workbook import Cell, Column, Row, Table

MAX_SHARED = 10_000
MAX_RUNS = 40  # of rows, that one cell lists


@dataclass(frozen=True)
class _Rows:
    """Read from the journal each time that they are gone through."""

    cells: Callable[[], Iterable[Sequence[Cell]]]

    def __iter__(self) -> Iterator[Row]:
        return (Row(tuple(cells)) for cells in self.cells())


def headed(name: str, unit: str | None) -> str:
    return f"{name} [{unit}]" if unit else name


def variants_table(journal: Journal, keys: Sequence[str], machine: Machine) -> Table:
    """A column that no variant fills is left out."""
    units: dict[str, str | None] = dict.fromkeys(keys)
    size_units, is_named, is_built = dict[str, str | None](), False, False
    for line in journal:
        units |= {key: it["unit"] for key, it in line.stated.items() if it["unit"]}
        size_units |= {id: it["unit"] for id, it in line.outcome.sizes.items()}
        is_named, is_built = is_named or bool(line.name), is_built or bool(line.folder)
    ids = [id for id in dict.fromkeys((*machine.main_sizes, *machine.headline)) if id in size_units]

    def cells(line: Line) -> list[Cell]:
        found = line.outcome
        return [
            *(line.number, *[line.name] * is_named, *_figures({**line.stated, **found.duty}, keys)),
            *(found.verdict, found.check, found.utilisation, found.mass_kg),
            *(*_figures(found.sizes, ids), *[line.folder] * is_built),
            " | ".join(filter(None, (found.remark, *line.remarks))),
        ]

    columns = (
        *map(Column, ("row", *["name"] * is_named, *(headed(*it) for it in units.items()))),
        *(Column("verdict"), Column("governing_check")),
        *(Column("utilisation", "0.0000"), Column("mass [kg]", "0.0")),
        *(Column(headed(id, size_units[id])) for id in ids),
        *map(Column, (*["folder"] * is_built, "remarks")),
    )
    return Table("Variants", columns, _Rows(lambda: map(cells, journal)))


def shared_table(journal: Journal, prefix: str) -> Table:
    """Among the variants that are verified."""
    rows = []
    for part, numbers in journal.shared_parts(MAX_SHARED):
        number = part.number if part.kind == "bought" else prefix + part.number
        cells = (number, part.name, part.kind, part.material, part.size, part.mass_kg)
        rows.append(Row((*cells, len(numbers), _runs(numbers))))
    columns = (
        *map(Column, ("number", "name", "kind", "material", "size")),
        *(Column("mass [kg]", "0.000"), Column("variants"), Column("rows")),
    )
    return Table("Shared parts", columns, rows)


def _figures(stated: Mapping[str, Json], names: Sequence[str]) -> Iterator[Cell]:
    return (stated[name]["value"] if name in stated else None for name in names)


def _runs(numbers: Sequence[int]) -> str:
    """Such as "2 to 5; 9". With hyphens or commas, a spreadsheet would read a date or a decimal."""
    runs: list[str] = []
    for _, run in groupby(enumerate(numbers), key=lambda pair: pair[1] - pair[0]):
        if len(runs) == MAX_RUNS:
            return f"{'; '.join(runs)}; and more"
        first, *others = (number for _, number in run)
        runs.append(f"{first} to {others[-1]}" if others else str(first))
    return "; ".join(runs)
