"""Tells a figure that a table has rounded from one that is wrong, and takes the safer reading."""

from __future__ import annotations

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


def _safer(figure: float, estimate: Estimate) -> float | None:
    """The less of two sizes, and the greater of two masses. None if no rounding explains it."""
    column, expected, least, most, _ = estimate
    last_digit = min(int(Decimal(f"{figure:.12g}").as_tuple().exponent), 0)
    slack = 0.55 * 10**last_digit  # half of it, and a little for the estimate
    if not least * expected - slack <= figure <= most * expected + slack:
        return None
    is_mass = column.startswith("mass")
    gain = expected / figure if is_mass else figure / expected
    is_believed = least * expected <= figure <= most * expected
    if gain <= NOISE or (is_believed and abs(figure - expected) > slack):
        return figure
    return float(f"{expected:.4g}")
