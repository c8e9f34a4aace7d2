"""What a calculation leaves behind: steps, checks and selections, in order."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from hoistwright.calc.rule import Rule
from hoistwright.calc.value import Value

ROUNDING = 1e-9  # a size that equals its limit must not fail on the conversion to SI
MAX_UTILISATION = 999.0


class Step(NamedTuple):
    """A value, and the rule and inputs that gave it; no rule if it was given.

    One that no formula gives has the numerical `method` that found it, and that method's inputs.
    """

    result: Value
    rule: Rule[...] | None
    inputs: Mapping[str, Value]
    method: str = ""


class Check(NamedTuple):
    """`items` are the roles or paths of what it sizes; `remedy` says what helps if it fails."""

    id: str
    demand: Value
    capacity: Value
    source: str
    items: tuple[str, ...]
    remedy: str

    @property
    def utilisation(self) -> float:
        """Demand over capacity; a capacity that is used up altogether counts as the most."""
        if self.capacity > 0:
            return min(self.demand.real / self.capacity.real, MAX_UTILISATION)
        return MAX_UTILISATION

    @property
    def holds(self) -> bool:
        return self.capacity > 0 and self.demand.real / self.capacity.real <= 1 + ROUNDING

    @property
    def unconfirmed(self) -> frozenset[str]:
        return self.demand.unconfirmed | self.capacity.unconfirmed


class Selection(NamedTuple):
    """One catalogue row taken. `sizes` are the `[fixed]` keys that would pin it.

    `rank` is the row's place among the candidates. `rejected` is the row before it, with a check
    that it fails. `fits` is false if no row holds and this one is only the nearest.

    `kept` names the row before it if that holds too, but `settle` forbids going back to it.
    `candidates` counts the rows, and is 0 if the choice was not made by `Calc.select`.
    """

    id: str
    label: str
    sizes: Mapping[str, Value | str]
    pinned: bool
    fits: bool
    rank: int
    rejected: tuple[str, Check] | None
    kept: str = ""
    candidates: int = 0


class Diagram(NamedTuple):
    """Named curves over the same rising places, in the units `along` and `unit`.

    A place comes twice where a curve jumps. `marks` name places, such as those of bearings.
    """

    id: str
    title: str
    along: str
    unit: str
    places: tuple[float, ...]
    curves: tuple[tuple[str, tuple[float, ...]], ...]
    marks: tuple[tuple[str, float], ...] = ()


class Tackle(NamedTuple):
    """A reeving that is calculated but not modelled. `fixed_sheaves` lead to the first fall."""

    id: str
    falls: int
    fixed_sheaves: int


@dataclass(frozen=True, kw_only=True)
class Sizing:
    """A finished calculation. `basis` names the standards that "verified" refers to.

    `diagrams` go into the results, onto a sheet and into the report. `figures` is a function of a
    module that gives more for the report alone, so that no other output pays for them.
    """

    entries: tuple[Step | Check | Selection, ...]
    basis: tuple[str, ...]
    not_checked: tuple[str, ...]
    diagrams: tuple[Diagram, ...] = ()
    figures: Callable[[Sizing], Iterable[Diagram | Tackle]] | None = None

    @cached_property
    def values(self) -> dict[str, Value]:
        return {e.result.id: e.result for e in self.entries if isinstance(e, Step)}

    def inputs_of(self, id: str) -> Mapping[str, Value]:
        """What a value was made from, by symbol."""
        steps = (e for e in reversed(self.entries) if isinstance(e, Step) and e.inputs)
        return next(step.inputs for step in steps if step.result.id == id)

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return tuple(e for e in self.entries if isinstance(e, Check))

    @cached_property
    def selections(self) -> tuple[Selection, ...]:
        return tuple(e for e in self.entries if isinstance(e, Selection))

    @property
    def sizes(self) -> dict[str, Value | str]:
        """All that is selected, under its `[fixed]` key."""
        return {key: size for chosen in self.selections for key, size in chosen.sizes.items()}

    @property
    def failures(self) -> tuple[Check, ...]:
        return tuple(check for check in self.checks if not check.holds)

    @property
    def verified(self) -> bool:
        return not self.failures
