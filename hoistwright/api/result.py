"""A design that has been sized."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from hoistwright.api.designs import Design
from hoistwright.api.display import html_table
from hoistwright.api.quantities import as_quantity, as_typed
from hoistwright.calc import given
from hoistwright.inputs.errors import DesignError, Place, Problem, RefusedError
from hoistwright.inputs.quantities import read_quantity
from hoistwright.inputs.schema import Key
from hoistwright.model.item import Item
from hoistwright.outputs.listing import listed_mass_kg, part_counts
from hoistwright.outputs.results import results
from hoistwright.pipeline.solving import Hold, Solved, solve_reading

if TYPE_CHECKING:
    import cadquery as cq
    from pint import Quantity


@dataclass(frozen=True, kw_only=True)
class Check:
    """It holds while `utilisation`, which is demand over capacity, is at most 1."""

    id: str
    holds: bool
    utilisation: float
    demand: Quantity[float]
    capacity: Quantity[float]
    source: str
    remedy: str
    unconfirmed: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Part:
    """`quantity` counts the whole machine's, and `mass` is that of one."""

    number: str
    name: str
    kind: str
    quantity: int
    mass: Quantity[float]
    specification: str


class Result:
    """What `size` gives. A design that fails has one too: look at `verified` first."""

    def __init__(self, design: Design, solved: Solved) -> None:
        self.design, self._solved = design, solved
        self._sizing, self._model = solved.solution.sizing, solved.solution.model

    @property
    def verified(self) -> bool:
        return self._sizing.verified

    @cached_property
    def values(self) -> dict[str, Quantity[float]]:
        """Every figure of the calculation, by id."""
        like = self.design._like
        return {id: as_quantity(value, like) for id, value in self._sizing.values.items()}

    @property
    def selections(self) -> dict[str, str]:
        return {selection.id: selection.label for selection in self._sizing.selections}

    @cached_property
    def checks(self) -> dict[str, Check]:
        return {
            check.id: Check(
                id=check.id,
                holds=check.holds,
                utilisation=check.utilisation,
                demand=as_quantity(check.demand, self.design._like),
                capacity=as_quantity(check.capacity, self.design._like),
                source=check.source,
                remedy=check.remedy,
                unconfirmed=tuple(sorted(check.unconfirmed)),
            )
            for check in self._sizing.checks
        }

    @property
    def failures(self) -> list[Check]:
        """The worst first."""
        failing = (check for check in self.checks.values() if not check.holds)
        return sorted(failing, key=lambda check: -check.utilisation)

    @property
    def not_checked(self) -> tuple[str, ...]:
        return self._sizing.not_checked

    @property
    def not_supplied(self) -> tuple[str, ...]:
        return self._model.not_supplied

    @property
    def mass(self) -> Quantity[float]:
        return self._mass_of(self._model.root)

    @property
    def parts(self) -> list[Part]:
        counts = part_counts(self._model.root)
        return [
            Part(
                number=item.number,
                name=item.name,
                kind=item.kind,
                quantity=counts[item.number],
                mass=self._mass_of(item),
                specification=item.specification,
            )
            for item in self._model.root.items()
            if item.recipe
        ]

    def to_dict(self) -> dict[str, Any]:
        """As `results.json` has it, less the file names."""
        return results(self._solved.solution)

    def to_cadquery(self, *, force: bool = False, **pose: object) -> cq.Assembly:
        """The model, with each named motion at a position such as `lift="300 mm"`.

        A design that fails has a model only with `force`, and its name then says NOT VERIFIED.
        """
        from hoistwright.pipeline.assembling import assembly

        self._require_verified(force)
        if self._model.misfit:
            raise NotVerifiedError(self, f"It has no model. {self._model.misfit}")
        return assembly(self._model.posed(**self._positions(pose)), verified=self.verified)

    def _require_verified(self, force: bool) -> None:
        if not (self.verified or force):
            raise NotVerifiedError(self, "Pass force=True to see it all the same.")

    def _positions(self, pose: dict[str, object]) -> dict[str, float]:
        motions, positions = {motion.name: motion for motion in self._model.motions}, {}
        for name, raw in pose.items():
            try:
                if not (motion := motions.get(name)):
                    raise RefusedError(
                        f"is not a motion; there are: {', '.join(motions) or 'none'}"
                    )
                key = Key(name=name, meaning="", unit=motion.unit, limits=(0, motion.travel))
                positions[name] = read_quantity(key, as_typed(raw))
            except RefusedError as refusal:
                raise DesignError(Problem(Place("to_cadquery()"), name, str(refusal))) from None
        return positions

    def _mass_of(self, item: Item) -> Quantity[float]:
        return as_quantity(given("mass", listed_mass_kg(item), "kg"), self.design._like)

    def __repr__(self) -> str:
        failed, count = len(self._sizing.failures), len(self._sizing.checks)
        verdict = f"NOT VERIFIED, {failed} of {count} checks fail" if failed else "verified"
        return f"<Result {self.design.machine}: {verdict}{self._solved.solution.design.caveat}>"

    def _repr_html_(self) -> str:
        return html_table(self._solved)


class NotVerifiedError(Exception):
    """A model or shop files were asked of a design that fails. `result` has its checks."""

    def __init__(self, result: Result, advice: str) -> None:
        super().__init__(result, advice)
        self.result, self._advice = result, advice

    def __str__(self) -> str:
        failures = self.result.failures
        worst = failures[0]
        return (
            f"The design is not verified: {len(failures)} of {len(self.result.checks)} checks "
            f"fail, worst {worst.id} at {worst.utilisation:.2f}. {worst.remedy} {self._advice}"
        )


def size(design: Design, *, as_released: bool = False, keep: str | Iterable[str] = ()) -> Result:
    """Selects and verifies every part, with no geometry kernel. The options are the command's."""
    if not isinstance(design, Design):
        raise TypeError(f"size() takes what design() or load() gives, not {design!r}")
    hold = Hold(as_released, (keep,) if isinstance(keep, str) else tuple(keep))
    return Result(design, solve_reading(design._reading, hold))
