"""The one driver: size, lay out and weigh until nothing changes, then check the model."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable
from typing import ClassVar, Generic, NamedTuple, TypeVar

from hoistwright.calc import Calc, Diagram, Misfit, NoRow, PinError, Sizing, Tackle, settle
from hoistwright.catalog import Catalog
from hoistwright.generators.kit import Kit
from hoistwright.inputs.errors import DesignError
from hoistwright.inputs.schema import Design
from hoistwright.model.model import Model, Solution

# How sizing ends on pins or tables that give no machine. Any other error is a bug.
DEAD_ENDS = (Misfit, NoRow, PinError, DesignError)

Parts = TypeVar("Parts")
Layout = TypeVar("Layout")
Masses = TypeVar("Masses")


class Scope(NamedTuple):
    """What a `Sizing` holds beside its record."""

    basis: tuple[str, ...]
    not_checked: tuple[str, ...]
    diagrams: tuple[Diagram, ...] = ()
    figures: Callable[[Sizing], Iterable[Diagram | Tackle]] | None = None

    def of(self, calc: Calc) -> Sizing:
        return Sizing(entries=tuple(calc.entries), **self._asdict())


class Procedure(ABC, Generic[Parts, Layout, Masses]):
    """How one kind of machine is designed. Its `solve` is what a `Machine` takes.

    `remedy` is the advice of every check that gives no other. A machine that checks each candidate
    with its own lever arms and weight needs no second pass, and sets `iterates` to false.
    """

    name: ClassVar[str]
    remedy: ClassVar[str] = ""
    iterates: ClassVar[bool] = True

    def __init__(self, design: Design, catalog: Catalog) -> None:
        self.design, self.catalog = design, catalog
        self.masses: Masses | None = None  # those that the settled sizes were checked with

    @abstractmethod
    def size(self, calc: Calc, last: Layout | None, masses: Masses | None) -> Parts:
        """Select every part, for the layout and masses of the pass before. The first has none."""

    @abstractmethod
    def lay_out(self, parts: Parts) -> Layout:
        """Find where the parts lie. This chooses no size."""

    def weigh(self, calc: Calc, layout: Layout) -> Masses | None:
        """Weigh what the checks need of the machine's own mass. It may raise `Misfit`."""
        return None

    def check_layout(self, calc: Calc, layout: Layout) -> None:
        """Make the checks that select nothing, once the sizes have settled."""
        return

    @abstractmethod
    def model(self, calc: Calc, layout: Layout) -> Model:
        """Assemble the machine, and check what only the whole shows. It may raise `Misfit`."""

    @abstractmethod
    def scope(self, calc: Calc, layout: Layout) -> Scope:
        """Say what "verified" refers to, and what it leaves out."""

    def stated(self, calc: Calc) -> Design:
        """Give the design as the results state it, where the calculation completes the duty."""
        return self.design

    @classmethod
    def solve(cls, design: Design, catalog: Catalog) -> Solution:
        try:
            return cls(design, catalog)._solution()
        except Misfit as misfit:
            if not (pins := design.fixed):
                raise
            cause = f"the pinned sizes ({', '.join(pins)}) give parts that don't fit. {misfit}"
            raise PinError(next(iter(pins)), cause) from misfit

    def _solution(self) -> Solution:
        calc, layout, unweighed = self._settled()
        self.check_layout(calc, layout)
        try:
            model, misfit = self.model(calc, layout), None
            if unweighed:  # then the checks rest on the masses of other parts
                raise unweighed
        except Misfit as error:
            caveat = ". So own weights may be missing from the checks" if unweighed else ""
            empty = Kit(self.design.title.prefix, self.catalog).joined(self.name, ())
            model, misfit = Model(root=empty, misfit=f"{error}{caveat}"), error
        sizing = self.scope(calc, layout).of(calc)
        # A failing design keeps its results. One that passes is at fault in its pins, or we are.
        if misfit and sizing.verified:
            raise misfit
        return Solution(self.stated(calc), sizing, model)

    def _settled(self) -> tuple[Calc, Layout, Misfit | None]:
        """Returns the last pass's record and layout, and why that could not be weighed, if so."""
        pins, factors = self.design.fixed, self.design.factors
        layout: Layout | None = None
        unweighed: Misfit | None = None

        def one_pass(
            calc: Calc, before: tuple[Parts | None, Masses | None]
        ) -> tuple[Parts | None, Masses | None]:
            nonlocal layout, unweighed
            (last, masses), calc = before, calc.about(remedy=self.remedy)
            if (parts := self.size(calc, layout, masses)) != last:
                layout = self.lay_out(parts)
                try:
                    masses, unweighed = self.weigh(calc, layout), None
                except Misfit as misfit:  # such parts may be gone in the next pass
                    unweighed = misfit
            return parts, masses

        start: tuple[Parts | None, Masses | None] = None, None
        if self.iterates:
            calc, (_, self.masses) = settle(one_pass, start, pins=pins, factors=factors)
        else:
            one_pass(calc := Calc(pins, factors), start)
        assert layout is not None
        return calc, layout, unweighed
