"""Solves with sizes pinned that the user did not pin."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from math import isclose
from typing import Any, TypeAlias

from hoistwright.calc import Check, Selection, Value
from hoistwright.inputs.schema import Design
from hoistwright.model.model import Solution

Pins: TypeAlias = Mapping[str, Value | str]


def clash(pins: Pins, others: Pins) -> str | None:
    """The first key that the two pin differently."""
    for key in (key for key in pins if key in others):
        one, other = pins[key], others[key]
        if isinstance(one, Value) and isinstance(other, Value):
            if not isclose(one, other):
                return key
        elif str(one).casefold() != str(other).casefold():
            return key
    return None


def solved_with(
    solve: Callable[[Design], Solution], design: Design, pins: Pins, remedy: str
) -> Solution:
    """The results speak of the user's own pins alone."""
    ours = pins.keys() - design.fixed.keys()
    solution = solve(replace(design, fixed={**design.fixed, **pins}))

    def as_users(entry: Any) -> Any:
        if isinstance(entry, Check) and any(f"fixed.{key}" in entry.remedy for key in ours):
            return entry._replace(remedy=remedy)
        if isinstance(entry, Selection) and ours & entry.sizes.keys():
            return entry._replace(pinned=bool(design.fixed.keys() & entry.sizes.keys()))
        return entry

    sizing = replace(solution.sizing, entries=tuple(map(as_users, solution.sizing.entries)))
    return replace(solution, design=replace(solution.design, fixed=design.fixed), sizing=sizing)
