"""Finds what the user's objects link to, in every open document and through any path."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import FreeCAD

from .storage import Object

BROKEN = "?"  # FreeCAD puts it before the name of an element that is gone
_WITH_PATHS = ("App::PropertyLinkSub", "App::PropertyXLink")


class Link(NamedTuple):
    """`passed` are the objects on its path, as a joint has one through an assembly to a part."""

    owner: Object
    name: str
    passed: list[Object]
    element: str

    @property
    def target(self) -> Object:
        return self.passed[-1]


def links() -> Iterator[Link]:
    """One for each path or element that a property names."""
    for document in FreeCAD.listDocuments().values():
        for owner in (obj for obj in document.Objects if not hasattr(obj, "RolePath")):
            for name in owner.PropertiesList:
                if owner.getTypeIdOfProperty(name).startswith(_WITH_PATHS):
                    yield from links_of(owner, name)


def links_of(owner: Object, name: str) -> Iterator[Link]:
    import Part

    for start, subname in _subnames(getattr(owner, name)):
        path, _, element = Part.splitSubname(subname)
        if passed := start.getSubObjectList(path):
            yield Link(owner, name, [obj.getLinkedObject() for obj in passed], element)


def _subnames(value: Any) -> Iterator[tuple[Object, str]]:
    """A property holds an object, an object with one or more subnames, or a list of those."""
    for entry in value if isinstance(value, list) else [value]:
        if isinstance(entry, tuple) and entry[0]:
            start, subnames = entry
            yield from ((start, s) for s in ([subnames] if isinstance(subnames, str) else subnames))
