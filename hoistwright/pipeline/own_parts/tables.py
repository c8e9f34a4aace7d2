"""Solves a design from the firm's own tables, and names the one that leaves it without a part."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from hoistwright.calc import NoRow, PinError
from hoistwright.catalog.kinds import KINDS
from hoistwright.catalog.own import OwnTable, catalog_with
from hoistwright.inputs.errors import DesignError
from hoistwright.inputs.schema import Design
from hoistwright.machines.machine import Machine
from hoistwright.machines.solve import DEAD_ENDS
from hoistwright.model.model import Solution
from hoistwright.pipeline.own_parts.certified_steel import with_certificates
from hoistwright.pipeline.own_parts.gear_motors import solve_hoist


def solve_from_tables(machine: Machine, design: Design, tables: Sequence[OwnTable]) -> Solution:
    design = replace(design, own_tables=tuple(table.use for table in tables))
    try:
        solution = _solved(machine, design, tables)
    except DEAD_ENDS as error:
        is_pin = isinstance(error, PinError) and error.key in design.fixed
        if is_pin or isinstance(error, DesignError):
            raise
        if not (culprit := _culprit(machine, design, tables, error)):
            raise
        raise DesignError(culprit.problem(_cause(culprit, machine, error))) from error
    return with_certificates(solution, tables)


def _solved(machine: Machine, design: Design, tables: Sequence[OwnTable]) -> Solution:
    motors = next((table for table in tables if table.request.name == "gear_motors"), None)
    return solve_hoist(machine, design, catalog_with(tables), motors)


def _culprit(
    machine: Machine, design: Design, tables: Sequence[OwnTable], error: Exception
) -> OwnTable | None:
    """The table with which this very error first arises. If ours give it too, none."""
    for count in range(len(tables) + 1 if tables else 0):
        try:
            _solved(machine, design, tables[:count])
        except DEAD_ENDS as again:
            if repr(again) == repr(error):
                return tables[count - 1] if count else None
    return None


def _cause(table: OwnTable, machine: Machine, error: Exception) -> str:
    kind = KINDS[table.request.name]
    if isinstance(error, NoRow) and table.request.name == "materials":
        return f"has no row for {error.wanted}, which the {machine.name} needs; add one"
    if isinstance(error, NoRow | PinError):
        where = " in stock" if table.use.mode == "in stock" else ""
        return f"has no row{where} that suits one of the parts of the {machine.name}: {kind.needs}"
    return f"gives parts that the {machine.name} can't be put together from: {error}"
