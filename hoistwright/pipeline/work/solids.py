"""Solids by way of the cache."""

from __future__ import annotations

import io
from typing import TYPE_CHECKING

from hoistwright.generators.solids import checked_solid
from hoistwright.model.item import Item
from hoistwright.model.recipe import Recipe
from hoistwright.pipeline.work.cache import Cache

if TYPE_CHECKING:
    import cadquery as cq


def stored_solid(cache: Cache, recipe: Recipe, name: str) -> bytes:
    """The checked solid in OpenCascade's binary form, which keeps every figure exactly."""

    def made() -> list[bytes]:
        checked_solid(recipe, name).exportBin(stream := io.BytesIO())
        return [stream.getvalue()]

    return cache.kept(recipe, made)[0]


def fresh_solid(cache: Cache, recipe: Recipe, name: str) -> cq.Shape:
    """Read back from its stored form, so that nothing else has used it."""
    import cadquery as cq

    return cq.Shape.importBin(io.BytesIO(stored_solid(cache, recipe, name)))


class SolidSource:
    """Gives the solids for one item's file. Each file must have a source of its own.

    A solid is always read back from its stored form, and never shared between files: the kernel
    alters shapes as it uses them, so output would depend on the cache and on the order of work.
    """

    def __init__(self, cache: Cache, item: Item) -> None:
        self._cache, self._item = cache, item
        self._names = {part.recipe: part.label for part in item.items() if part.recipe}
        self._solids: dict[Recipe, cq.Shape] = {}

    def __call__(self, recipe: Recipe) -> cq.Shape:
        if recipe not in self._solids:
            name = self._names.get(recipe, f"A shape for the views of {self._item.label}")
            self._solids[recipe] = fresh_solid(self._cache, recipe, name)
        return self._solids[recipe]
