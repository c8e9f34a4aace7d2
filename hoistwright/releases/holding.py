"""Solves a design round parts that have been released: all of them, or those that are to be kept.

Pins alone prove nothing, since the duty also shapes parts. So the model is compared with the
release, and a design in which a held item differs is not verified.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import TypeAlias

from hoistwright.calc import Calc, PinError, Value, given
from hoistwright.inputs.reading import Reading
from hoistwright.inputs.schema import Design, Holding, Schema, as_stated
from hoistwright.machines.extra_pins import Pins, clash, solved_with
from hoistwright.machines.solve import DEAD_ENDS
from hoistwright.model.model import Solution
from hoistwright.outputs.results import Json, quantity
from hoistwright.releases.items import ReleasedItems
from hoistwright.releases.record import Record
from hoistwright.releases.unrecorded_sizes import Attempt, as_built, shapes_an_item

SAME_PARTS, BUILT_IN = "release.same_parts", "defaults of the duty"
MAX_EXPLAINED = 6
NOT_CHECKED = (
    "That the released parts were made as drawn, their wear, and the fatigue life that they have "
    "used up. That what builders and suppliers confirmed for the release, such as a floor, its "
    "anchors or a gear unit's shaft load, also holds for this duty."
)
_Ids: TypeAlias = frozenset[str]


def solve_holding(
    solve: Callable[[Design], Solution],
    schema: Schema,
    reading: Reading,
    record: Record,
    keep: Sequence[str],
) -> Solution:
    """With nothing to `keep`, the whole machine is as released."""
    design, number = reading.design, record.releases[-1].number
    items, sizes = ReleasedItems(record.state, keep), _released_sizes(record.state)
    defaults = _built_in_defaults(schema, design, record.state)
    if not keep:
        _refuse_other_pins(reading, sizes, record.state, number)
    option = "--keep" if keep else "--as-released"
    remedy = f"A size that {option} holds does not suit. Change the duty, or have it selected anew."

    def pins_of(held: _Ids) -> dict[str, Value | str]:
        pins = (pin for id, its in sizes.items() if id in held for pin in its.items())
        return {key: size for key, size in pins if key not in design.fixed}

    def attempt(held: _Ids, more: Pins) -> Solution | Exception:
        duty = {**design.duty, **(defaults if BUILT_IN in held else {})}
        try:
            return solved_with(solve, replace(design, duty=duty), {**pins_of(held), **more}, remedy)
        except DEAD_ENDS as error:
            return error

    @cache
    def solved(held: _Ids) -> Solution | Exception:
        return attempt(held, {})

    def keeps(held: _Ids) -> bool:
        found = solved(held)
        return isinstance(found, Solution) and not items.differing(items.put_into(found))

    def selected(held: _Ids) -> Mapping[str, object]:
        found = solved(held)
        return (
            {s.id: s.sizes for s in found.sizing.selections} if isinstance(found, Solution) else {}
        )

    every = [*([BUILT_IN] if defaults else []), *sizes]
    held = frozenset(every)
    recorded = {key: size for pins in sizes.values() for key, size in pins.items()}
    if isinstance(free := solved(held), Solution) and not free.model.misfit:
        known = {**recorded, **design.fixed}
        for key, size in as_built(partial(attempt, held), free, items, known).items():
            sizes[f"fixed.{key}"] = {key: size}
            every.append(f"fixed.{key}")
        held = frozenset(every)
    if keep and keeps(frozenset()):
        held = frozenset()
    elif keep and keeps(held):
        held = _fewest(every, keeps, selected)

    causes = []
    while isinstance(plain := solved(held), Exception):
        key = plain.key if isinstance(plain, PinError) else ""
        if key in design.fixed or not held:
            raise plain
        # Only a size that can no longer be had is selected anew, so the others are still verified.
        lost = {id for id in held if key in sizes.get(id, ())}
        causes.append(f"{key if lost else 'its sizes give no design'} ({plain})")
        held = held - lost if lost else frozenset()
    solution = items.put_into(plain)
    if not (solution.model.misfit and solution.sizing.failures):
        causes += (*items.differences(solution), *items.added(solution))
    if not keep and not causes:
        causes += _not_held(partial(attempt, held), solution, items, recorded)
    holding = Holding(
        release=number,
        items=items.named,
        keys=(*(defaults if BUILT_IN in held else ()), *(f"fixed.{key}" for key in pins_of(held))),
        remarks=tuple(items.remarks(plain, solution)),
    )
    entries = _other_parts(items, solution, causes, number).entries if causes else []
    sizing = replace(
        solution.sizing,
        entries=(*solution.sizing.entries, *entries),
        not_checked=(*solution.sizing.not_checked, NOT_CHECKED),
    )
    return replace(solution, design=replace(solution.design, holding=holding), sizing=sizing)


def _fewest(
    every: Sequence[str],
    keeps: Callable[[_Ids], bool],
    selected: Callable[[_Ids], Mapping[str, object]],
) -> _Ids:
    """Lets go of all that the kept items don't need, in the calculation's order and by halves.

    So a selection is tried while all that follows from it is still held.
    """
    held = frozenset(every)

    def let_go(ids: Sequence[str]) -> None:
        nonlocal held
        if keeps(rest := held.difference(ids)):
            held = rest
        elif len(ids) > 1:
            let_go(ids[: len(ids) // 2])
            let_go(ids[len(ids) // 2 :])
        else:
            # Its weight may only have moved an earlier size, which is then the one to hold.
            before, after = selected(held), selected(rest)
            moved = {id for id in every if id not in held and before.get(id) != after.get(id)}
            if after and moved and keeps(rest | moved):
                held = rest | moved

    let_go(every)
    for id in every:
        if id in held and keeps(held - {id}):
            held -= {id}
    return held


def _released_sizes(state: Json) -> dict[str, Pins]:
    """By selection. A pin that no selection shows, such as a gear unit's bore, stands alone."""
    stated = {chosen["id"]: chosen["sizes"] for chosen in state["selections"]}
    shown = {key for its in stated.values() for key in its}
    stated |= {
        f"fixed.{key}": {key: pin} for key, pin in state["fixed"].items() if key not in shown
    }
    return {id: {key: _value(key, size) for key, size in its.items()} for id, its in stated.items()}


def _built_in_defaults(schema: Schema, design: Design, state: Json) -> Pins:
    """Those that the changed duty has moved."""
    released = {k: _value(k, state["inputs"][k]) for k in schema.built_in if k in state["inputs"]}
    return {
        key: value
        for key, value in released.items()
        if key in design.defaulted and clash({key: value}, design.duty)
    }


def _value(key: str, stated: Json) -> Value | str:
    return (
        str(stated["value"])
        if stated["unit"] is None
        else given(key, stated["value"], stated["unit"])
    )


def _refuse_other_pins(
    reading: Reading, sizes: Mapping[str, Pins], state: Json, number: int
) -> None:
    """A pin that the release had stays, even if it spells its row's designation otherwise."""
    fixed = reading.design.fixed
    new = {key: pin for key, pin in fixed.items() if quantity(pin, 10) != state["fixed"].get(key)}
    for pins in sizes.values():
        if key := clash(pins, new):
            cause = f"is {as_stated(pins[key])} in release {number}, which --as-released holds"
            raise reading.blame(PinError(key, cause))


def _not_held(
    attempt: Attempt, solution: Solution, items: ReleasedItems, recorded: Pins
) -> Iterator[str]:
    """Sizes that no item shows, such as those of the user's own cheeks, count too."""
    for key, size in solution.sizing.sizes.items():
        if clash({key: size}, recorded):
            yield f"{key} ({as_stated(recorded[key])} to {as_stated(size)})"
        elif key not in recorded and not shapes_an_item(attempt, key, size, items):
            yield f"{key} (not selected then)"


def _other_parts(
    items: ReleasedItems, solution: Solution, causes: Sequence[str], number: int
) -> Calc:
    """The failing check of a design that is not the one released."""
    differing, count = items.differing(solution), len(items.entries)
    named = "; ".join(causes[:MAX_EXPLAINED])
    if more := [cause.partition(" (")[0] for cause in causes[MAX_EXPLAINED:]]:
        named += f"; and also {'; '.join(more)}"
    remedy = (
        f"This design has other parts than release {number}: {named}. Take back the change that "
        "shapes them, or let them be made anew. If you changed nothing, this version of "
        "Hoistwright draws or orders them differently, and its checks are of the new ones."
    )
    calc = Calc().about(*items.paths(set(differing)), remedy=remedy)
    calc.check(
        SAME_PARTS,
        demand=calc.take("release.items_held", count),
        capacity=calc.take("release.items_unchanged", count - max(len(differing), 1)),
        source=f"Release {number}",
    )
    return calc
