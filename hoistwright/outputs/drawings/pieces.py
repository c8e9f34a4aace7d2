"""The parts of a group in its axes, each with a plain shape and a mesh."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from io import BytesIO
from typing import TypeAlias

import cadquery as cq
import numpy as np
from numpy.typing import NDArray

from hoistwright.generators.bought.fasteners import ParallelKey
from hoistwright.generators.solids import failures_named, view_solid
from hoistwright.generators.turned import Turned
from hoistwright.model.item import Item
from hoistwright.model.placement import Box, Placement, box_around
from hoistwright.model.recipe import Recipe
from hoistwright.outputs.cache import Keep, made_anew
from hoistwright.outputs.drawings.projection import placed
from hoistwright.outputs.meshing import triangles

Array: TypeAlias = NDArray[np.float64]


@dataclass(frozen=True)
class PlainPart:
    """A recipe's shape for views, built once for all its instances."""

    recipe: Recipe
    exact: bool
    name: str
    keep: Keep

    @cached_property
    def shape(self) -> cq.Shape:
        """Read back for each group, since the kernel alters a shape that it uses."""
        return cq.Shape.importBin(BytesIO(self._stored[0]))

    @cached_property
    def triangles(self) -> Array:
        return np.frombuffer(self._stored[1]).reshape(-1, 3, 3)

    @cached_property
    def _stored(self) -> list[bytes]:
        """A part is in the views of every group above it."""
        return self.keep(("view", self.recipe, self.exact), self._made)

    def _made(self) -> list[bytes]:
        with failures_named(self.name, self.recipe):
            shape = self.recipe.solid() if self.exact else view_solid(self.recipe)
            shape.exportBin(stream := BytesIO())
            return [stream.getvalue(), triangles_of(shape).tobytes()]


@dataclass(frozen=True)
class Piece:
    """A part in the group's axes. `position` is the row that it belongs to, at any depth."""

    position: int
    item: Item
    plain: PlainPart
    at: Placement
    path: str

    @property
    def nested(self) -> bool:
        return "/" in self.path

    @property
    def recipe(self) -> Recipe:
        return self.plain.recipe

    @cached_property
    def box(self) -> Box:
        return self.item.bounds_at(self.at)

    @cached_property
    def size_mm(self) -> float:
        return size_of(self.recipe.bounds)

    @cached_property
    def shape(self) -> cq.Shape:
        return placed(self.plain.shape, self.at)

    @cached_property
    def triangles(self) -> Array:
        axes = np.array([self.at.x, self.at.y, self.at.z], dtype=np.float64)
        return self.plain.triangles @ axes + self.at.origin


def pieces_of(group: Item, keep: Keep = made_anew) -> list[Piece]:
    # A key that is a row of its own must be seen to lie in its keyway.
    keyed = any(isinstance(row.item.recipe, ParallelKey) for row in group.rows)
    plain = {
        item.number: PlainPart(
            item.recipe, keyed and isinstance(item.recipe, Turned), item.label, keep
        )
        for item in group.items()
        if item.recipe
    }
    positions = group.positions
    pieces = (
        Piece(positions[path.partition("/")[0]], item, plain[item.number], at, path)
        for path, item, at in group.parts()
    )
    return sorted(pieces, key=lambda piece: piece.position)


def box_of(pieces: Sequence[Piece]) -> Box:
    return box_around(corner for piece in pieces for corner in piece.box)


def size_of(box: Box) -> float:
    return max(box.sides)


def triangles_of(shape: cq.Shape) -> Array:
    """A coarse mesh, of a copy: one on the shared shape would change its box."""
    return triangles(shape.copy(), 1.5, 0.8)
