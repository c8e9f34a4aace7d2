"""What several outputs say of a design in the same words."""

from __future__ import annotations

from collections.abc import Mapping

from hoistwright.calc import Sizing, Value
from hoistwright.inputs.schema import Listed

NOT_VERIFIED = "NOT VERIFIED"


def heading_of(key: str) -> str:
    return key.replace("_", " ").capitalize()


def life_in_lifts(sizing: Sizing) -> str:
    """The lifts that a hoist is checked for, such as "256 000 lifts of 3 m"; else nothing."""
    values = sizing.values
    if "group.cycles" not in values:
        return ""
    lifts = f"{int(values['group.cycles'].shown):,} lifts".replace(",", " ")
    return f"{lifts} of {values['use.stroke']:.4g} m" if "use.stroke" in values else lifts


def telling_cells(value: Value | str) -> list[list[tuple[str, Value | str]]]:
    """For each table of a list: its first cell, and the others that are neither 0 nor "no"."""
    entries = value.entries if isinstance(value, Listed) else ()
    return [
        [(k, cell) for n, (k, cell) in enumerate(its.items()) if not n or cell not in (0, "no")]
        for its in entries
        if isinstance(its, Mapping)
    ]
