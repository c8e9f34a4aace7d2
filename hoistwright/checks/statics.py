"""Given figures and the check of room, which many elements share."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from hoistwright.calc import Calc, Value, given
from hoistwright.checks import sources

WHOLE = given("1", 1)


def mm(id: str, length_mm: float) -> Value:
    return given(id, length_mm, "mm")


def part_name(id: str) -> str:
    """Return the words of a part's id, for the title of a step that serves several parts."""
    return id.replace("_", " ").replace(".", " ")


def number(count: float) -> Value:
    """Return a count that needs no name."""
    return given(f"{count:g}", count)


def check_room(calc: Calc, id: str, *, needed_mm: float, available_mm: float) -> None:
    """A part must fit where it goes."""
    needed, available = mm(f"{id}_needed", needed_mm), mm(f"{id}_available", available_mm)
    calc.check(id, demand=needed, capacity=available, source=sources.FIT)


def sizes_in_mm(*keys: str) -> Callable[[Sequence[float]], dict[str, Value]]:
    """Return the `sizes` of a selection whose rows hold a length for each key."""
    return lambda row: {key: mm(key, size) for key, size in zip(keys, row, strict=True)}
