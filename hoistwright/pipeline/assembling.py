"""A tree of items as a CadQuery assembly, with its solids from the cache."""

from __future__ import annotations

from typing import TYPE_CHECKING

from hoistwright.model.item import Item
from hoistwright.outputs.wording import NOT_VERIFIED
from hoistwright.pipeline.work.cache import user_cache
from hoistwright.pipeline.work.solids import SolidSource
from hoistwright.pipeline.work.workers import load_kernel

if TYPE_CHECKING:
    import cadquery as cq


def assembly(root: Item, *, verified: bool) -> cq.Assembly:
    """Each node is named by its role, and has its item's number, name and kind as metadata."""
    load_kernel()
    import cadquery as cq

    from hoistwright.generators.kernel import location

    with user_cache() as cache:
        solid_of = SolidSource(cache, root)

        def node(item: Item, name: str) -> cq.Assembly:
            made = cq.Assembly(
                solid_of(item.recipe) if item.recipe else None,
                name=name,
                color=cq.Color(*item.colour) if item.recipe else None,
                metadata={"number": item.number, "name": item.name, "kind": item.kind},
            )
            for child in item.children:
                part = node(child.item, child.item.number)  # a role may repeat its parent's
                made.add(part, name=child.role, loc=location(child.at))
            return made

        return node(root, root.number if verified else f"{root.number} - {NOT_VERIFIED}")
