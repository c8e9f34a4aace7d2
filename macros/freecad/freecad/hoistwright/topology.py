"""A shape's faces, edges and vertices as plain data."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from math import tau
from typing import Any, NamedTuple, TypeAlias

Point: TypeAlias = tuple[float, ...]
Box: TypeAlias = tuple[tuple[float, float], ...]  # from and to, along each axis

SAMPLES = 8  # along an edge. They hit a circle's extremes


class Element(NamedTuple):
    """`kind` is what no change of size alters. `faces` are those that it adjoins, by index."""

    kind: Hashable
    box: Box
    faces: frozenset[int]


class Topology(NamedTuple):
    """Each list is in the shape's order. `outlines` has each face's edges, in the face's order."""

    faces: list[Element]
    edges: list[Element]
    vertices: list[Element]
    outlines: list[list[int]]
    curved: set[int]


def topology_of(shape: Any) -> Topology:
    faces, edges, vertices = shape.Faces, shape.Edges, shape.Vertexes
    edge_index, vertex_index = _Index(edges), _Index(vertices)
    outlines = [edge_index.of(face.Edges) for face in faces]
    ends = [vertex_index.of(edge.Vertexes) for edge in edges]
    # The shape's own boxes would depend on whether it has been meshed.
    points = [_along(edge) for edge in edges]
    boxes = [box_around(its) for its in points]

    at_edge, at_vertex = [set[int]() for _ in edges], [set[int]() for _ in vertices]
    for face, outline in enumerate(outlines):
        for edge in outline:
            at_edge[edge].add(face)
            for vertex in ends[edge]:
                at_vertex[vertex].add(face)
    # Only its bearing from the centre tells where on a full circle the seam is.
    seams = {
        its[0]: _signs(a - b for a, b in zip(along[0], centre_of(box), strict=True))
        for its, along, box in zip(ends, points, boxes, strict=True)
        if len(its) == 1
    }
    return Topology(
        [
            Element(
                _face_kind(face),
                box_around(point for edge in outline for point in points[edge]),
                frozenset(other for edge in outline for other in at_edge[edge]) - {index},
            )
            for index, (face, outline) in enumerate(zip(faces, outlines, strict=True))
        ],
        [
            Element(frozenset(map(seams.get, its)), box, frozenset(adjoining))
            for its, box, adjoining in zip(ends, boxes, at_edge, strict=True)
        ],
        [
            Element(seams.get(index), box_around([tuple(vertex.Point)]), frozenset(adjoining))
            for index, (vertex, adjoining) in enumerate(zip(vertices, at_vertex, strict=True))
        ],
        outlines,
        {index for index, edge in enumerate(edges) if _is_curved(edge)},
    )


def box_around(points: Iterable[Point]) -> Box:
    return tuple((min(axis), max(axis)) for axis in zip(*points, strict=True))


def centre_of(box: Box) -> Point:
    return tuple((low + high) / 2 for low, high in box)


class _Index:
    """Shapes have no equality of their own, and their hash codes may clash."""

    def __init__(self, shapes: list[Any]) -> None:
        self._by_code: dict[int, list[tuple[int, Any]]] = {}
        for index, shape in enumerate(shapes):
            self._by_code.setdefault(shape.hashCode(), []).append((index, shape))

    def of(self, shapes: list[Any]) -> list[int]:
        return [i for s in shapes for i, its in self._by_code[s.hashCode()] if its.isSame(s)]


def _along(edge: Any) -> list[Point]:
    if edge.Degenerated:
        return [tuple(edge.Vertexes[0].Point)]
    first, last = edge.ParameterRange
    return [tuple(edge.valueAt(first + (last - first) * n / SAMPLES)) for n in range(SAMPLES + 1)]


def _is_curved(edge: Any) -> bool:
    return not edge.Degenerated and edge.Curve.TypeId != "Part::GeomLine"


def _face_kind(face: Any) -> Hashable:
    """Its type of surface, and which way it looks."""
    surface, (u0, u1, v0, v1) = face.Surface, face.ParameterRange
    kind: str = surface.TypeId.removeprefix("Part::Geom")
    middle = (u0 + u1) / 2, (v0 + v1) / 2
    if kind == "Plane":
        return kind, _signs(face.normalAt(*middle))
    if kind not in ("Cylinder", "Cone", "Toroid"):
        return kind
    normal, axis = face.normalAt(*middle), max(surface.Axis, -surface.Axis, key=_signs)
    radius = face.valueAt(*middle) - surface.Center
    radius -= axis * radius.dot(axis)
    sector = _signs(normal) if u1 - u0 < tau / 2 + 0.01 else None
    return kind, _signs(axis), _signs((normal.dot(axis), normal.dot(radius))), sector


def _signs(numbers: Iterable[float]) -> tuple[int, ...]:
    return tuple((number > 1e-4) - (number < -1e-4) for number in numbers)
