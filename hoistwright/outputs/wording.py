"""What several outputs say of a design in the same words."""

from __future__ import annotations

from collections.abc import Mapping

from hoistwright.calc import Sizing, Value
from hoistwright.inputs.schema import Design, Listed

NOT_VERIFIED = "NOT VERIFIED"


def heading_of(key: str) -> str:
    return key.replace("_", " ").capitalize()


def life_in_lifts(design: Design, sizing: Sizing) -> str:
    """The lifts that a hoist is checked for, with their stroke and their load; else nothing."""
    values = sizing.values
    if "group.cycles" not in values:
        return ""
    lifts = f"{int(values['group.cycles'].shown):,} lifts".replace(",", " ")
    if "use.stroke" in values:
        lifts += f" of {values['use.stroke']:.4g} m"
    if spectrum := design.duty.get("load_spectrum"):
        return f"{lifts} in a {spectrum} load spectrum"
    by_group = "mechanism_group" in design.duty and "working_days" not in design.duty
    return f"{lifts} at full load" + ", returning empty" * by_group


def telling_cells(value: Value | str) -> list[list[tuple[str, Value | str]]]:
    """For each table of a list: its first cell, and the others that are neither 0 nor "no"."""
    entries = value.entries if isinstance(value, Listed) else ()
    return [
        [(k, cell) for n, (k, cell) in enumerate(its.items()) if not n or cell not in (0, "no")]
        for its in entries
        if isinstance(its, Mapping)
    ]
