"""What a sheet is made of, in millimetres of paper and free of any file format."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import ceil, dist, floor, radians
from typing import Literal, TypeAlias

from hoistwright.generators.outline import polar
from hoistwright.model.features import Point
from hoistwright.outputs.drawings.lettering import Text
from hoistwright.outputs.drawings.rect import Rect, rect_around

Layer: TypeAlias = Literal[
    "VISIBLE",
    "HIDDEN",
    "THIN",
    "CENTRE",
    "PHANTOM",
    "HATCH",
    "DIMENSIONS",
    "DIMENSIONS_SCALED",
    "NOTES",
    "TEXT",
    "FRAME",
    "TABLES",
    "STAMP",
]

ARROW = 3.0


@dataclass(frozen=True)
class Path:
    points: tuple[Point, ...]
    layer: Layer


@dataclass(frozen=True)
class Arc:
    """Anticlockwise from `start_deg`; a circle unless told otherwise."""

    centre: Point
    radius: float
    layer: Layer
    start_deg: float = 0
    sweep_deg: float = 360

    @property
    def points(self) -> tuple[Point, ...]:
        """On a fixed grid of angles, so that they include its extremes."""
        end = self.start_deg + self.sweep_deg
        grid = range(floor(self.start_deg / 7.5) + 1, ceil(end / 7.5))
        angles = (self.start_deg, *(7.5 * n for n in grid), end)
        return tuple(towards(self.centre, self.radius, angle) for angle in angles)


@dataclass(frozen=True)
class Fill:
    """A filled triangle, or a four-sided dot."""

    points: tuple[Point, ...]
    layer: Layer


@dataclass(frozen=True)
class Hatch:
    """The first loop is the outline. Neighbouring parts differ in their `style`."""

    loops: tuple[tuple[Point, ...], ...]
    style: int = 0

    @property
    def points(self) -> tuple[Point, ...]:
        return self.loops[0]

    @property
    def mean_width(self) -> float:
        edges = list(pairwise((*self.points, self.points[0])))
        doubled_area = abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in edges))
        return doubled_area / (sum(dist(*edge) for edge in edges) or 1)


@dataclass(frozen=True)
class Dimension:
    """`wording` has "<>" where `number` goes. `line` is a point on the dimension line."""

    start: Point
    end: Point
    line: Point
    vertical: bool
    value_mm: float
    number: str
    wording: str
    text: Text
    strokes: tuple[Path | Fill, ...]


@dataclass(frozen=True)
class Record:
    """Attributes for programs. People read the texts that lie on the same spot."""

    block: Literal["TITLE_BLOCK", "PARTS_ROW", "BALLOON", "REVISION_ROW"]
    at: Point
    attributes: tuple[tuple[str, str], ...]


Curve: TypeAlias = Path | Arc
Figure: TypeAlias = Path | Arc | Fill | Hatch | Text | Dimension | Record


@dataclass(frozen=True)
class Panel:
    """A view or a table: figures that move about the sheet together."""

    figures: tuple[Figure, ...]

    @cached_property
    def box(self) -> Rect:
        return extent(self.figures)


Placed: TypeAlias = tuple[Panel, Point]


def drawn(figures: Iterable[Figure]) -> Iterator[Path | Arc | Fill | Hatch | Text]:
    """All that puts ink on the paper, with dimensions taken apart."""
    for figure in figures:
        if isinstance(figure, Dimension):
            yield from (figure.text, *figure.strokes)
        elif not isinstance(figure, Record):
            yield figure


def extent(figures: Iterable[Figure]) -> Rect:
    return rect_around(
        point
        for figure in drawn(figures)
        for point in (figure.box.outline if isinstance(figure, Text) else figure.points)
    )


def towards(centre: Point, radius: float, degrees: float) -> Point:
    return polar(radius, radians(degrees), centre)


def between(start: Point, end: Point, share: float) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def arrowhead(tip: Point, tail: Point, layer: Layer, half_width: float = 0.45) -> Fill:
    length = dist(tip, tail)
    dx, dy = (tail[0] - tip[0]) / length, (tail[1] - tip[1]) / length
    x, y = tip[0] + ARROW * dx, tip[1] + ARROW * dy
    wings = ((x - side * dy, y + side * dx) for side in (half_width, -half_width))
    return Fill((tip, *wings), layer)
