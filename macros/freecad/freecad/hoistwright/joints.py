"""Keeps an Assembly joint on its circle, where FreeCAD alone would let it slip to another.

A joint on the centre of one of a face's circles names the face and an edge. That edge's number
counts within the face, yet FreeCAD renumbers it as if it counted within the whole shape.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager

from .links import BROKEN, Link, links, links_of
from .matching import Pairs
from .storage import Object
from .topology import Topology

REFERENCES = ("Reference1", "Reference2")


def misleading_edges(old: Topology, new: Topology, faces: Pairs, edges: Pairs) -> set[int]:
    """The old edges that must lose their names, or a joint in a closed document could slip."""
    return {
        place
        for i, j in faces.items()
        for place, edge in enumerate(old.outlines[i])
        if edge in old.curved and edges.get(place, len(new.outlines[j])) < len(new.outlines[j])
        if new.outlines[j][edges[place]] != edges.get(edge)
    }


@contextmanager
def joints_kept(parts: Collection[Object]) -> Iterator[None]:
    """For the joints in open documents, while `parts` get new shapes."""
    circles = []
    for link in links():
        is_joint = link.name in REFERENCES and hasattr(link.owner, "JointType")
        if is_joint and link.element.startswith("Face") and link.target in parts:
            *_, point = links_of(link.owner, link.name)
            if circle := _edges(link).get(point.element):
                circles.append((link, circle))
    yield
    for link, circle in circles:
        _put_back(link.owner, link.name, circle)


def _put_back(joint: Object, name: str, circle: str) -> None:
    face, point = links_of(joint, name)
    if face.element.startswith(BROKEN):
        return
    numbers = {its: number for number, its in _edges(face).items()}
    # A link is broken by a lasting name that no element has.
    number = numbers.get(circle, f";gone.{point.element.removeprefix(BROKEN)}")
    if number != point.element:
        start, (subname, _) = getattr(joint, name)
        setattr(joint, name, (start, [subname, subname.removesuffix(face.element) + number]))


def _edges(face: Link) -> dict[str, str]:
    """The lasting name of each of its edges, by the edge's number within the face."""
    shape = face.target.Shape
    return {
        f"Edge{number}": shape.getElementMappedName(f"Edge{shape.findSubShape(edge)[1]}")
        for number, edge in enumerate(shape.getElement(face.element).Edges, start=1)
    }
