"""Draws the sheets of any item."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache

import cadquery as cq
from ezdxf.document import Drawing

from hoistwright.generators.blanks import as_drawn, blank_of, left_to_finish
from hoistwright.generators.features import features_of
from hoistwright.generators.features.in_groups import late_seats
from hoistwright.model.item import Item
from hoistwright.model.recipe import Recipe
from hoistwright.outputs.cache import Keep, made_anew
from hoistwright.outputs.drawings.context import SheetContext
from hoistwright.outputs.drawings.diagrams import diagram_pages
from hoistwright.outputs.drawings.dxf_sheet import sheet_document
from hoistwright.outputs.drawings.foundation import foundation_features
from hoistwright.outputs.drawings.frame import frame
from hoistwright.outputs.drawings.group_pages import group_pages
from hoistwright.outputs.drawings.paper import Page
from hoistwright.outputs.drawings.part_pages import part_pages


def sheet_documents(
    item: Item,
    context: SheetContext,
    solid_of: Callable[[Recipe], cq.Shape],
    keep: Keep = made_anew,
) -> Iterator[Drawing]:
    """One for each sheet."""
    pages = item_pages(item, context, solid_of, keep)
    for number, page in enumerate(pages, start=1):
        yield sheet_document(page, frame(item, context, page, number, len(pages)))


def item_pages(
    item: Item,
    context: SheetContext,
    solid_of: Callable[[Recipe], cq.Shape],
    keep: Keep = made_anew,
) -> list[Page]:
    if recipe := item.recipe:
        notes = list(item.notes)
        if finished := left_to_finish(recipe):
            notes.append(
                f"Drawn with its allowance. Finished after welding: {', '.join(finished)}."
            )
        return _recipe_pages(blank_of(recipe), notes, context, solid_of)
    pages = group_pages(item, context, keep)
    for row in item.rows:
        if row.item.recipe and late_seats(row.item.recipe):
            sizes = ", ".join(left_to_finish(row.item.recipe))
            note = f"After welding, finish only {sizes}. The other sizes are already made."
            machining = _recipe_pages(row.item.recipe, [note], context, solid_of)
            pages += [replace(page, subject=f"machining pos. {row.position}") for page in machining]
    if context.foundation and (context.foundation.anchors or context.foundation.pit):
        builders = part_pages(foundation_features(context.foundation), context.projection)
        pages += [replace(page, subject="foundation") for page in builders]
    return [*pages, *diagram_pages(context.diagrams)]


def _recipe_pages(
    recipe: Recipe,
    notes: Sequence[str],
    context: SheetContext,
    solid_of: Callable[[Recipe], cq.Shape],
) -> list[Page]:
    features = features_of(recipe)
    features = replace(features, notes=(*notes, *features.notes))
    return part_pages(features, context.projection, cache(lambda: solid_of(as_drawn(recipe))))
