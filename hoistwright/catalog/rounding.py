"""Tells a figure that a table has rounded from one that is wrong, and takes the safer reading."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from decimal import Decimal
from typing import Any, NamedTuple

NOISE = 1.005  # of a figure that is worked out from others of three digits


class Estimate(NamedTuple):
    """What a row's other cells give for one column, and the shares of it that are believed."""

    column: str
    expected: float
    least: float
    most: float
    cause: str


class Rounded(NamedTuple):
    column: str
    stated: float
    taken: float


class Reconciled(NamedTuple):
    row: Any
    faults: list[tuple[str, str]]
    rounded: list[Rounded]


def reconciled(
    row: Any, findings: Callable[[Any], Iterable[tuple[str, str] | Estimate]]
) -> Reconciled:
    """The findings are made anew after each change, since one figure follows from another."""
    faults, rounded = [], dict[str, Rounded]()
    pending = iter(findings(row))
    while (found := next(pending, None)) is not None:
        if not isinstance(found, Estimate):
            faults.append(found)
            continue
        column, figure = found.column, getattr(row, found.column)
        if (taken := _safer(figure, found)) is None:
            faults.append((column, f"{figure:g} {found.cause}"))
        elif taken != figure and column not in rounded:
            rounded[column] = Rounded(column, figure, taken)
            row = replace(row, **{column: taken})
            faults, pending = [], iter(findings(row))
    return Reconciled(row, faults, list(rounded.values()))


def no_better_than(ours: Any, found: Reconciled) -> Reconciled:
    """A standard section is what its name says, however coarsely a table prints it."""
    row, rounded = found.row, {it.column: it for it in found.rounded}
    for column in (it for it in vars(row) if re.search(r"_cm\d$|^mass_kg_m$", it)):
        figure, true = getattr(row, column), getattr(ours, column)
        if _gain(column, figure, true) > NOISE:
            stated = rounded[column].stated if column in rounded else figure
            row, rounded[column] = replace(row, **{column: true}), Rounded(column, stated, true)
    return Reconciled(row, found.faults, list(rounded.values()))


def _gain(column: str, figure: float, true: float) -> float:
    """Above 1 if the figure errs on the unsafe side, as a great size or a small mass does."""
    return true / figure if column.startswith("mass") else figure / true


def _safer(figure: float, estimate: Estimate) -> float | None:
    """Returns the safer of the figure and its estimate, or None if no rounding explains it."""
    column, expected, least, most, _ = estimate
    last_digit = min(int(Decimal(f"{figure:.12g}").as_tuple().exponent), 0)
    slack = 0.55 * 10**last_digit  # half of it, and a little for the estimate
    if not least * expected - slack <= figure <= most * expected + slack:
        return None
    is_believed = least * expected <= figure <= most * expected
    if _gain(column, figure, expected) <= NOISE or (is_believed and abs(figure - expected) > slack):
        return figure
    return float(f"{expected:.4g}")
