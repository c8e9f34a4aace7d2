"""Marks a sub-shape binder that loses an element. FreeCAD would bind the whole part, silently."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager

from .links import links, links_of
from .storage import Object

MARK = "BROKEN"


@contextmanager
def binders_kept(parts: Collection[Object]) -> Iterator[None]:
    """For those in open documents, while `parts` get new shapes."""
    binders = {link.owner for link in links() if _is_binder(link.owner) and link.target in parts}
    before = [(binder, _elements(binder), binder.Shape) for binder in binders]
    yield
    for binder, elements, shape in before:
        if _elements(binder) < elements:
            binder.BindMode, binder.Shape = "Frozen", shape
            binder.Label = f"{MARK} {binder.Label}"


def is_broken_binder(obj: Object) -> bool:
    return _is_binder(obj) and obj.BindMode == "Frozen" and obj.Label.startswith(MARK)


def _is_binder(obj: Object) -> bool:
    return bool(obj.isDerivedFrom("PartDesign::SubShapeBinder"))


def _elements(binder: Object) -> int:
    return sum(bool(link.element) for link in links_of(binder, "Support"))
