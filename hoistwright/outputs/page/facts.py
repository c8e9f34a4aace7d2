"""What the page says of the duty and the calculation, as plain data."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from hoistwright.calc import Check, Selection, Value
from hoistwright.calc.value import with_signs
from hoistwright.inputs.schema import Design, Title, as_stated
from hoistwright.model.item import Item
from hoistwright.model.model import Solution
from hoistwright.outputs.results import rounded_utilisation
from hoistwright.outputs.wording import heading_of, life_in_lifts, telling_cells


class Stated(NamedTuple):
    label: str
    text: str
    note: str = ""


class CheckRow(NamedTuple):
    """`paths` are those of the instances that it sizes."""

    id: str
    utilisation: float
    holds: bool
    demand: Stated
    capacity: Stated
    source: str
    paths: tuple[str, ...]
    remedy: str
    unconfirmed: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Facts:
    """`checks` start with the highest utilisation."""

    title: Title
    verified: bool
    life: str
    duty: tuple[Stated, ...]
    overridden: tuple[Stated, ...]
    own_tables: tuple[Stated, ...]
    held: tuple[str, ...]
    selections: tuple[Stated, ...]
    checks: tuple[CheckRow, ...]
    basis: tuple[str, ...]
    not_checked: tuple[str, ...]
    not_supplied: tuple[str, ...]


def facts_of(solution: Solution) -> Facts:
    design, sizing = solution.design, solution.sizing
    duty = (
        Stated(heading_of(key), _duty_text(value), "default" * (key in design.defaulted))
        for key, value in design.duty.items()
    )
    return Facts(
        title=design.title,
        verified=sizing.verified,
        life=life_in_lifts(design, sizing),
        duty=tuple(duty),
        overridden=tuple(
            Stated(key, with_signs(as_stated(design.factors[key]))) for key in design.overridden
        ),
        own_tables=tuple(Stated(use.table, use.file, use.mode) for use in design.own_tables),
        held=_held(design),
        selections=tuple(map(_selection, sizing.selections)),
        checks=tuple(
            _check(check, solution.model.root)
            for check in sorted(sizing.checks, key=lambda check: -check.utilisation)
        ),
        basis=sizing.basis,
        not_checked=sizing.not_checked,
        not_supplied=solution.model.not_supplied,
    )


def _duty_text(value: Value | str) -> str:
    """Each table of a list has a line."""
    lines = [as_stated(dict(cells)) for cells in telling_cells(value)]
    return with_signs("\n".join(lines).replace("_", " ") or as_stated(value))


def _held(design: Design) -> tuple[str, ...]:
    if not (holding := design.holding):
        return ()
    what = ", ".join(holding.items) or "The whole machine"
    return (f"{what}: as in release {holding.release}", *holding.remarks)


def _selection(selection: Selection) -> Stated:
    note = "pinned" if selection.pinned else "" if selection.fits else "none fits"
    return Stated(selection.id, with_signs(selection.label), note)


def _check(check: Check, root: Item) -> CheckRow:
    return CheckRow(
        id=check.id,
        utilisation=rounded_utilisation(check, 2),
        holds=check.holds,
        demand=Stated(check.demand.id, check.demand.printed),
        capacity=Stated(check.capacity.id, check.capacity.printed),
        source=check.source,
        paths=tuple(root.named(*check.items)),
        remedy=check.remedy,
        unconfirmed=tuple(sorted(check.unconfirmed)),
    )
