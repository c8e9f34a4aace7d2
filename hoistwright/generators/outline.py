"""Closed plane outlines of lines and arcs, and their measures, with no geometry kernel."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import asin, atan2, copysign, cos, dist, pi, sin, sqrt, tan, tau
from typing import NamedTuple, TypeAlias

from hoistwright.calc import Misfit

Point: TypeAlias = tuple[float, float]

SAME_MM = 1e-6


@dataclass(frozen=True)
class Corner:
    """A corner of an outline, rounded to `radius_mm`."""

    x_mm: float
    y_mm: float
    radius_mm: float = 0


class Edge(NamedTuple):
    """A line or, with a `centre`, an arc of `sweep` radians, positive anticlockwise."""

    start: Point
    end: Point
    centre: Point | None = None
    sweep: float = 0


Outline: TypeAlias = tuple[Edge, ...]


def polar(radius: float, angle: float, centre: Point = (0, 0)) -> Point:
    return (centre[0] + radius * cos(angle), centre[1] + radius * sin(angle))


def heading(start: Point, end: Point) -> float:
    return atan2(end[1] - start[1], end[0] - start[0])


def arc(radius: float, start: float, end: float, centre: Point = (0, 0)) -> Edge:
    """Between two angles in radians."""
    return Edge(polar(radius, start, centre), polar(radius, end, centre), centre, end - start)


def circle(diameter: float, x: float = 0, y: float = 0) -> Outline:
    return (arc(diameter / 2, 0, tau, (x, y)),)


def halved_circle(diameter: float) -> Outline:
    """In two arcs that meet on the X axis."""
    return (arc(diameter / 2, 0, pi), arc(diameter / 2, pi, tau))


def joined(edges: Sequence[Edge]) -> Outline:
    """Closed with a line wherever one edge ends short of the next. Edges of no length go."""
    closed = []
    for edge, following in zip(edges, (*edges[1:], *edges[:1]), strict=True):
        if edge.centre:
            closed.append(edge)
        if dist(edge.end, following.start) > SAME_MM:
            closed.append(Edge(edge.end, following.start))
    return tuple(closed)


def through(*points: Point) -> list[Edge]:
    """Corners for `joined` to pass, between its arcs."""
    return [Edge(point, point) for point in points]


def polygon(points: Iterable[Point]) -> Outline:
    return rounded([Corner(x, y) for x, y in points])


def symmetric(half: Sequence[Point]) -> Outline:
    """A polygon from its half on one side of the Y axis."""
    return polygon((*half, *((-x, y) for x, y in reversed(half))))


def rounded(corners: Sequence[Corner]) -> Outline:
    """Repeated corners, and those that lie in line with their neighbours, are left out."""
    # Always as floats: 10 and 10.0 share an entry, and no output may show which came first.
    return _rounded(tuple((c.x_mm + 0.0, c.y_mm + 0.0, c.radius_mm + 0.0) for c in corners))


@lru_cache(maxsize=2048)
def _rounded(corners: tuple[tuple[float, float, float], ...]) -> Outline:
    points = [corner[:2] for corner in corners]
    kept = [n for n, point in enumerate(points) if dist(point, points[n - 1]) > SAME_MM]
    edges, setbacks = [], []
    for n, index in enumerate(kept):
        before, here, after = points[kept[n - 1]], points[index], points[kept[(n + 1) % len(kept)]]
        way_in, radius = heading(before, here), corners[index][2]
        turn = (heading(here, after) - way_in + pi) % tau - pi
        if abs(sin(turn)) < 1e-9:
            continue
        setback = radius * tan(abs(turn) / 2)
        setbacks.append((here, setback))
        if radius > 0:
            inwards = way_in + copysign(pi / 2, turn)
            centre = polar(radius, inwards, polar(-setback, way_in, here))
            edges.append(arc(radius, inwards + pi, inwards + pi + turn, centre))
        else:
            edges.append(Edge(here, here))
    if len(edges) < 3:
        raise Misfit(f"The corners {points} enclose nothing")
    for n, (here, setback) in enumerate(setbacks):
        before, other = setbacks[n - 1]
        if setback + other > dist(before, here) + SAME_MM:
            raise Misfit(f"The corner radii at {before} and {here} do not fit between them")
    return _with_whole_arcs(joined(edges))


def _with_whole_arcs(outline: Outline) -> Outline:
    """Two rounded corners that share a centre become one arc, and so one face."""

    def merged(a: Edge, b: Edge) -> Edge | None:
        if a.centre and b.centre and dist(a.centre, b.centre) < SAME_MM:
            return Edge(a.start, b.end, a.centre, a.sweep + b.sweep)
        return None

    edges = [outline[0]]
    for edge in outline[1:]:
        if whole := merged(edges[-1], edge):
            edges[-1] = whole
        else:
            edges.append(edge)
    if len(edges) > 1 and (whole := merged(edges[-1], edges[0])):
        return (whole, *edges[1:-1])
    return tuple(edges)


def rectangle(length_mm: float, width_mm: float, *, radius_mm: float = 0) -> tuple[Corner, ...]:
    """Centred on the origin, its length along X."""
    signs = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    return tuple(Corner(x * length_mm / 2, y * width_mm / 2, radius_mm) for x, y in signs)


def box_outline(x_from: float, x_to: float, y_from: float, y_to: float) -> tuple[Corner, ...]:
    corners = ((x_from, y_from), (x_to, y_from), (x_to, y_to), (x_from, y_to))
    return tuple(Corner(round(x, 6), round(y, 6)) for x, y in corners)


def oblong(length: float, width: float, radius: float = 0, centre: Point = (0, 0)) -> Outline:
    corners = rectangle(length, width)
    return rounded([Corner(c.x_mm + centre[0], c.y_mm + centre[1], radius) for c in corners])


def arched(half_width: float, low: float, top: float, radius: float) -> Outline:
    """A rectangle about the Y axis, with its two upper corners rounded."""
    x = half_width
    return rounded(
        (Corner(-x, low), Corner(x, low), Corner(x, top, radius), Corner(-x, top, radius))
    )


def four_holes(diameter: float, x: float, y: float, middle_x: float = 0) -> tuple[Outline, ...]:
    """At (±x, ±y) from a point on the X axis."""
    return tuple(circle(diameter, middle_x + i * x, j * y) for i in (-1, 1) for j in (-1, 1))


def arc_point(edge: Edge, share: float) -> Point:
    """The point that lies this share of the way along an arc."""
    assert edge.centre
    angle = heading(edge.centre, edge.start) + share * edge.sweep
    return polar(dist(edge.centre, edge.start), angle, edge.centre)


def signed_area(outline: Outline) -> float:
    """Positive if the outline runs anticlockwise."""
    return sum(_triangle(edge) + _segment(edge) for edge in outline)


def area(outline: Outline) -> float:
    return abs(signed_area(outline))


def moment(outline: Outline) -> float:
    """The area's first moment about the Y axis, for an outline that lies to its right."""
    total = 0.0
    for edge in outline:
        total += _triangle(edge) * (edge.start[0] + edge.end[0]) / 3
        if edge.centre:
            about_centre = copysign(dist(edge.start, edge.end) ** 3 / 12, edge.sweep)
            outwards = cos(heading(edge.centre, edge.start) + edge.sweep / 2)
            total += _segment(edge) * edge.centre[0] + about_centre * outwards
    return abs(total)


def _triangle(edge: Edge) -> float:
    return (edge.start[0] * edge.end[1] - edge.end[0] * edge.start[1]) / 2


def _segment(edge: Edge) -> float:
    if not edge.centre:
        return 0
    return dist(edge.centre, edge.start) ** 2 / 2 * (edge.sweep - sin(edge.sweep))


@lru_cache(maxsize=2048)
def extent(outline: Outline) -> tuple[Point, Point]:
    """The lowest and the highest corner of the rectangle that just holds it."""
    points = [edge.start for edge in outline]
    for edge in outline:
        if edge.centre:
            (x, y), r = edge.centre, dist(edge.centre, edge.start)
            first = heading(edge.centre, edge.start) + min(edge.sweep, 0)
            for quarter, point in enumerate(((x + r, y), (x, y + r), (x - r, y), (x, y - r))):
                if (quarter * pi / 2 - first) % tau <= abs(edge.sweep):
                    points.append(point)
    xs, ys = zip(*points, strict=True)
    x0, y0, x1, y1 = (round(end(its), 9) + 0.0 for end in (min, max) for its in (xs, ys))
    return (x0, y0), (x1, y1)


def disc_beyond(radius: float, x: float, width: float) -> float:
    """The area of a disc about the origin past x ≥ 0, within a strip along the X axis."""
    if radius <= x:
        return 0
    y = min(width / 2, sqrt(radius**2 - x**2))
    return y * sqrt(radius**2 - y**2) + radius**2 * asin(y / radius) - 2 * x * y
