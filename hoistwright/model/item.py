"""Items, their instances, and the tree that they form."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from hoistwright.model.joint import Weld
from hoistwright.model.placement import Box, Placement, Vector, X, Y, box_around
from hoistwright.model.rating import Order
from hoistwright.model.recipe import Recipe, is_round

Kind: TypeAlias = Literal["assembly", "weldment", "made", "bought"]
Colour: TypeAlias = tuple[float, float, float]
ON_AXIS = 0.9999  # least cosine of a direction that counts as along an axis


class Instruction(str):
    """A note on siting, erecting, setting or upkeep, which a built machine can still follow."""


@dataclass(frozen=True)
class Span:
    """A size that an assembly's sheet must state, between two points in its axes.

    The points differ along one axis only. `tolerance` is such as "+1/-0".
    """

    label: str
    start: Vector
    end: Vector
    tolerance: str = ""


@dataclass(frozen=True, kw_only=True)
class Item:
    """A row of the parts list: a part with a recipe, or a group with children.

    `role` is what checks call it. A bought item's `number` is its designation, `specification`
    what else a buyer must know, and `grade` its material or property class. `thread_mm` marks a
    screw. `notes` go on its sheet, whose views of a very tall group leave out the heights between
    `left_out_mm`. A piece of each row must lie outside those. `order` is behind a number and
    specification that follow the duty.
    """

    number: str
    role: str
    name: str
    kind: Kind
    recipe: Recipe | None = None
    children: tuple[Instance, ...] = ()
    colour: Colour = (0.6, 0.6, 0.62)
    specification: str = ""
    grade: str = ""
    thread_mm: float | None = None
    welds: tuple[Weld, ...] = ()
    spans: tuple[Span, ...] = ()
    notes: tuple[str, ...] = ()
    left_out_mm: tuple[float, float] | None = None
    order: Order | None = None

    @property
    def label(self) -> str:
        return f"{self.number} {self.name}"

    @cached_property
    def mass_kg(self) -> float:
        if self.recipe:
            return self.recipe.mass_kg
        return sum(child.item.mass_kg for child in self.children)

    @cached_property
    def bounds(self) -> Box:
        if self.recipe:
            return self.recipe.bounds
        return box_around(end for c in self.children for end in c.item.bounds_at(c.at))

    def bounds_at(self, at: Placement) -> Box:
        """Its box when placed. A round part fills the same one however it is turned."""
        if not self.recipe and max(map(abs, at.x)) < ON_AXIS:
            return box_around(end for c in self.children for end in c.item.bounds_at(at @ c.at))
        if self.recipe and is_round(self.recipe) and max(map(abs, at.z)) > ON_AXIS:
            at = Placement(at.origin, Y if abs(at.z[0]) > 0.5 else X, at.z)
        return self.bounds.placed(at)

    @cached_property
    def rows(self) -> tuple[PartsRow, ...]:
        """Its parts list: what we draw by number, then what is bought."""
        by_number: dict[str, list[Instance]] = {}
        for child in self.children:
            by_number.setdefault(child.item.number, []).append(child)
        order = sorted(
            by_number.values(), key=lambda c: (c[0].item.kind == "bought", c[0].item.number)
        )
        return tuple(PartsRow(n, c[0].item, tuple(c)) for n, c in enumerate(order, start=1))

    @property
    def positions(self) -> dict[str, int]:
        """Each child's place in the parts list, by its role."""
        return {child.role: row.position for row in self.rows for child in row.instances}

    def items(self) -> list[Item]:
        """Itself and every item below it, once each, in parts-list order."""
        found = {self.number: self}
        for row in self.rows:
            for item in row.item.items():
                found.setdefault(item.number, item)
        return list(found.values())

    def named(self, *names: str) -> dict[str, Item]:
        """The items that a check names, by the paths of their instances.

        A name is an item's role, or a path from this item, such as "/jib/wheel-*/bearing",
        where "/**" stands for any number of groups. A role stands for every item that has it, so
        it won't do for one of two sizes of bearing.
        """
        found: dict[str, Item] = {}
        for name in names:
            if name not in self._named:
                paths = re.escape(name).replace(r"/\*\*", "(/.+)?").replace(r"\*", "[^/]*")
                is_path = re.compile(paths).fullmatch
                self._named[name] = {p[1:]: it for p, it in self._below if is_path(p or "/")}
            found |= self._named[name]
        return found

    @cached_property
    def _below(self) -> list[tuple[str, Item]]:
        """Itself and every instance's item, each with its path."""
        below = ((f"/{c.role}{path}", it) for c in self.children for path, it in c.item._below)
        return [("", self), *below]

    @cached_property
    def _named(self) -> dict[str, dict[str, Item]]:
        """What each role names, and each path that has been asked for."""
        found: dict[str, dict[str, Item]] = {}
        for path, item in self._below:
            found.setdefault(item.role, {})[path[1:]] = item
        return found

    def changed_by(self, change: Callable[[Item], Item]) -> Item:
        """The tree with `change` applied once to each item, from the parts upwards."""
        done: dict[int, Item] = {}

        def changed(item: Item) -> Item:
            if id(item) not in done:
                children = tuple(replace(it, item=changed(it.item)) for it in item.children)
                done[id(item)] = change(replace(item, children=children) if children else item)
            return done[id(item)]

        return changed(self)

    def parts(self) -> Iterator[PlacedPart]:
        """Every part below it, with its role path and its place in this item's axes."""
        for child in self.children:
            if child.item.recipe:
                yield PlacedPart(child.role, child.item, child.at)
            if child.item.children:
                for path, item, where in child.item.parts():
                    yield PlacedPart(f"{child.role}/{path}", item, child.at @ where)


@dataclass(frozen=True)
class Instance:
    """`role` is unique among its siblings, and the same for every duty.

    A screw or nut is tightened to `torque_nm`.
    """

    role: str
    item: Item
    at: Placement
    torque_nm: float | None = None


class PartsRow(NamedTuple):
    position: int
    item: Item
    instances: tuple[Instance, ...]

    @property
    def quantity(self) -> int:
        return len(self.instances)


class PlacedPart(NamedTuple):
    path: str
    item: Item
    at: Placement
