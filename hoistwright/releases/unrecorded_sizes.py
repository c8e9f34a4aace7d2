"""Sizes that this version selects, and that an earlier one took for granted and did not record.

Left free, they would grow until their checks hold, and so hide that the built part fails. They are
read back from the release's parts instead. A wrong reading does no harm: the part then differs.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import TypeAlias

from hoistwright.calc import Value, given
from hoistwright.machines.extra_pins import Pins
from hoistwright.model.joint import LIGHT_FILLET
from hoistwright.model.model import Solution
from hoistwright.outputs.listing import made_recipe
from hoistwright.releases.items import ReleasedItems

Attempt: TypeAlias = Callable[[Pins], Solution | Exception]
THROAT = ".throat"


def as_built(attempt: Attempt, free: Solution, items: ReleasedItems, recorded: Pins) -> Pins:
    """Pins with which `free`, the design that has the `recorded` sizes, is nearest the release."""

    def distance(solution: Solution) -> tuple[int, int]:
        others = sum(was != now for now, was in _stock_figures(solution, items))
        return len(items.differing(items.put_into(solution))), others

    pins: dict[str, Value | str] = {}
    new = [key for key in free.sizing.sizes if key not in recorded]
    # A weldment's throats can be told only once its pieces are right.
    for key in sorted(new, key=lambda key: key.endswith(THROAT)):
        if not isinstance(size := free.sizing.sizes.get(key), Value):
            continue
        for figure in sorted(_candidates(key, size, free, items, recorded) - {size.shown}):
            pin = {key: given(key, figure, size.unit.symbol)}
            found = attempt(pins | pin)
            if (
                isinstance(found, Solution)
                and not found.model.misfit
                and distance(found) < distance(free)
            ):
                pins, free = pins | pin, found
                break
    return pins


def shapes_an_item(attempt: Attempt, key: str, size: Value | str, items: ReleasedItems) -> bool:
    """If it does, a design with the released items has it as it was built."""
    if not isinstance(size, Value):
        return False
    found = attempt({key: given(key, size.shown + 1, size.unit.symbol)})
    return isinstance(found, Solution) and bool(items.differing(items.put_into(found)))


def _candidates(
    key: str, size: Value, solution: Solution, items: ReleasedItems, recorded: Pins
) -> set[float]:
    """What the release has where this design's stock has the size. A throat was another's."""
    if not key.endswith(THROAT):
        return {was for now, was in _stock_figures(solution, items) if now == size.shown}
    differing = set(items.differing(items.put_into(solution)))
    checks = (it for it in solution.sizing.checks if it.id.startswith(key.removesuffix("throat")))
    joined = {
        item.number for it in checks for item in solution.model.root.named(*it.items).values()
    }
    for item in solution.model.root.items():
        pieces = {row.item.number for row in item.rows}
        is_its = item.welds and joined & {item.number, *pieces}
        if is_its and item.number in differing and not pieces & differing:
            throats = (its for name, its in recorded.items() if name.endswith(THROAT))
            return {LIGHT_FILLET.throat_mm, *(it.shown for it in throats if isinstance(it, Value))}
    return set()


def _stock_figures(solution: Solution, items: ReleasedItems) -> Iterator[tuple[float, float]]:
    """Each figure of each part's raw size, with the one that the release has in its place."""
    for item in solution.model.root.items():
        if (made := made_recipe(item)) and (was := items.entries.get(item.number, {}).get("stock")):
            texts = (f"{made.stock.name} {made.stock.size}", f"{was['name']} {was['size']}")
            figures = (map(float, re.findall(r"\d+(?:\.\d+)?", text)) for text in texts)
            yield from zip(next(figures), next(figures), strict=False)
