"""Gives a part a new shape in which each face, edge and vertex keeps its name.

FreeCAD links to an element by its name in the shape's element map, also from other documents.
It moves the link wherever that name goes, and marks the link as broken if the name is gone.
"""

from __future__ import annotations

import re
from collections.abc import Hashable
from typing import Any

import FreeCAD

from .joints import misleading_edges
from .matching import matches
from .shapes import placed_at
from .storage import Object
from .topology import topology_of

ELEMENTS = ("Face", "Edge", "Vertex")
TAG = 0x7F000000  # no object's id


class Reshaper:
    """For one update, in which many objects go from the same shape to the same other one."""

    def __init__(self) -> None:
        self._known: dict[Hashable, dict[str, str]] = {}

    def reshape(self, obj: Object, solid: Any, fingerprint: str, *, same_kind: bool) -> None:
        """The object stays where it is."""
        old, kept = obj.Shape, dict[str, str]()
        if not old.isNull():
            unplaced = placed_at(old, FreeCAD.Placement())
            # Two copies of an item may have been read at different times, in different orders.
            order = tuple(tuple(vertex.Point) for vertex in unplaced.Vertexes)
            if (key := (obj.HoistwrightFingerprint, order, fingerprint)) not in self._known:
                self._known[key] = _successors(unplaced, solid, same_kind=same_kind)
            successors = self._known[key]
            kept = {
                successors[element]: name.partition(";")[0]
                for name, element in old.ElementMap.items()
                if element in successors
            }
        shape = placed_at(solid, obj.Placement)
        shape.Tag, shape.ElementMap = _tag(old), _element_map(shape, kept, fingerprint)
        obj.Shape = shape


def _successors(old: Any, new: Any, *, same_kind: bool) -> dict[str, str]:
    """Such as "Face7" to "Face9"."""
    before, after = topology_of(old), topology_of(new)
    faces, edges, vertices = matches(before, after, same_kind=same_kind)
    for edge in misleading_edges(before, after, faces, edges):
        del edges[edge]
    return {
        f"{kind}{i + 1}": f"{kind}{j + 1}"
        for kind, pairs in zip(ELEMENTS, (faces, edges, vertices), strict=True)
        for i, j in pairs.items()
    }


def _tag(shape: Any) -> int:
    """An object adds a shape's tag to each name, so a part must keep the tag that it first had."""
    found = re.search(r";:H(-?[0-9a-f]*)[:,]", next(iter(shape.ElementMap), ""))
    return int(found[1] or "0", 16) if found else TAG


def _element_map(shape: Any, kept: dict[str, str], fingerprint: str) -> dict[str, str]:
    """A new element is named for this design, so no link that has broken can land on it."""
    names = {name: element for element, name in kept.items()}
    for kind in ELEMENTS:
        for element in (f"{kind}{n + 1}" for n in range(shape.countElement(kind))):
            if element not in kept:
                name = f"{element}_{fingerprint}"
                while name in names:
                    name += "_"
                names[name] = element
    return names
