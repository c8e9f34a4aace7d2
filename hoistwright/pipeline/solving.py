"""From what the user names to a solution. No geometry kernel is loaded."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from hoistwright.calc import PinError
from hoistwright.catalog.own import OwnTable, read_tables
from hoistwright.inputs.errors import DesignError, Place, Problem, advice, refused_at
from hoistwright.inputs.reading import (
    NO_SETTINGS,
    SETTING,
    Reading,
    Statement,
    file_statement,
    find_schema,
    read_design,
)
from hoistwright.inputs.schema import Design, Schema
from hoistwright.machines.machine import Machine
from hoistwright.model.model import Solution
from hoistwright.pipeline.clearance import with_clearance
from hoistwright.pipeline.own_parts.tables import solve_from_tables
from hoistwright.pipeline.registry import Schemas, machine_named

if TYPE_CHECKING:
    from hoistwright.releases.record import Record


@dataclass(frozen=True)
class Solved:
    """`name` is the design file's, without its ending, or the machine's."""

    name: str
    machine: Machine
    solution: Solution
    file: Path | None = None

    def folder(self, named: str | os.PathLike[str] | None) -> Path:
        return Path("build", self.name) if named is None else Path(named)


@dataclass(frozen=True)
class Hold:
    """What must stay as in the last release: the whole machine, or the items to `keep`."""

    as_released: bool = False
    keep: tuple[str, ...] = ()


NO_HOLD = Hold()


def find_machine(name: str) -> Machine:
    return machine_named(_find_schema(name, Place("MACHINE")).machine)


def read_machine(name: str, settings: Mapping[str, object], origin: Place) -> Reading:
    return Statement(_find_schema(name, origin)).with_settings(settings, origin).read()


def read_file(path: Path, settings: Mapping[str, object], origin: Place) -> Reading:
    return read_design(path, Schemas(), settings, origin)


def design_file(design: str, command: str) -> Path:
    """For a command that a machine's name won't do for."""
    if os.path.isfile(design):
        return Path(design)
    machine = design if design.casefold() in Schemas() else "MACHINE"
    cause = f"is not a file, which `{command}` needs; `hoistwright new {machine}` writes one"
    raise DesignError(Problem(Place(design), "", cause))


def read(design: str, settings: Mapping[str, object] = NO_SETTINGS) -> Reading:
    return statement_of(design).with_settings(settings).read()


def statement_of(design: str) -> Statement:
    """`design` is a design file, or a machine's name for its built-in default."""
    if not os.path.isfile(design) and design.casefold() in Schemas():
        return Statement(_find_schema(design, SETTING))
    if os.path.lexists(design):
        return file_statement(Path(design), Schemas())
    machines = () if Path(design).suffix else Schemas()
    hint = advice(design, machines, "`hoistwright list` names the machines", mark='"')
    raise DesignError(Problem(Place(design), "", f"is neither a file nor a machine; {hint}"))


def solve(
    design: str, settings: Mapping[str, object] = NO_SETTINGS, hold: Hold = NO_HOLD
) -> Solved:
    return solve_reading(read(design, settings), hold)


def solve_reading(reading: Reading, hold: Hold = NO_HOLD) -> Solved:
    return solve_from(reading, read_tables(reading.tables), hold, held_record(reading, hold))


def solve_from(
    reading: Reading, tables: Sequence[OwnTable], hold: Hold, record: Record | None
) -> Solved:
    """With the files that the design names already read."""
    machine = machine_named(reading.design.machine)

    def solve_design(design: Design) -> Solution:
        return solve_from_tables(machine, design, tables)

    try:
        if record and hold != NO_HOLD:
            from hoistwright.releases.holding import solve_holding  # a plain check need not wait

            solution = solve_holding(solve_design, machine.schema, reading, record, hold.keep)
        else:
            solution = solve_design(reading.design)
    except PinError as error:
        raise reading.blame(error) from error
    except DesignError as error:
        raise reading.placed(error) from error
    return Solved(reading.name or machine.name, machine, with_clearance(solution), reading.file)


def held_record(reading: Reading, hold: Hold) -> Record | None:
    """The release that a hold refers to."""
    if hold == NO_HOLD:
        return None
    from hoistwright.releases.record import read_record, record_path

    option = Place("--as-released" if hold.as_released else "--keep")
    if hold.as_released and hold.keep:
        raise DesignError(Problem(option, "", "keeps every item already; leave out it or --keep"))
    if not (record := read_record(reading.file, reading.design.machine)):
        lacking = (
            f"there is no {record_path(reading.file)}" if reading.file else "give a design file"
        )
        cause = f"needs a release, which `hoistwright release` makes; {lacking}"
        raise DesignError(Problem(option, "", cause))
    return record


def _find_schema(name: str, place: Place) -> Schema:
    with refused_at(place):
        return find_schema(name, Schemas())
