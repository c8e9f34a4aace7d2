"""From the part's millimetres to the paper's: at a scale, broken, or through a detail's window."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from math import dist

from ezdxf.math import Vec2
from ezdxf.math.clipping import ConvexClippingPolygon2d

from hoistwright.model.features import Point, Window
from hoistwright.outputs.drawings.figures import Arc, Curve, Hatch, Path
from hoistwright.outputs.drawings.rect import Rect, rect_around

BREAK_GAP = 3.0
KEPT_BESIDE_MARK = 22.0
UNBROKEN_LENGTH, MIN_SAVING = 210.0, 33.0


@dataclass(frozen=True)
class Viewport:
    """`breaks` are the stretches, from left to right, that the view leaves out."""

    scale: float
    breaks: tuple[tuple[float, float], ...] = ()

    def __call__(self, point: Point) -> Point:
        x = point[0] * self.scale
        for low, high in self.breaks:
            share = min(max((point[0] - low) / (high - low), 0), 1)
            x -= share * ((high - low) * self.scale - BREAK_GAP)
        return x, point[1] * self.scale

    def shows(self, point: Point) -> bool:
        return not any(low < point[0] < high for low, high in self.breaks)

    def show(self, lines: Sequence[Curve | Hatch], box: Rect) -> list[Curve | Hatch]:
        """The lines, which lie in `box`, on paper."""
        if not self.breaks:
            return [self._mapped(line) for line in lines]
        edges = [box.left - 1, *(edge for ends in self.breaks for edge in ends), box.right + 1]
        shown = [
            self._mapped(piece)
            for left, right in zip(edges[::2], edges[1::2], strict=True)
            for piece in _clipped(lines, Rect(left, box.bottom - 1, right, box.top + 1).outline)
        ]
        for edge in edges[1:-1]:
            (x, bottom), (_, top) = self((edge, box.bottom)), self((edge, box.top))
            y = bottom + 0.7 * (top - bottom)
            zigzag = ((x, y - 1.5), (x - 1.2, y - 0.7), (x + 1.2, y + 0.7), (x, y + 1.5))
            shown.append(Path(((x, bottom - 1.5), *zigzag, (x, top + 1.5)), "THIN"))
        return shown

    def _mapped(self, line: Curve | Hatch) -> Curve | Hatch:
        if isinstance(line, Arc):
            return replace(line, centre=self(line.centre), radius=line.radius * self.scale)
        if isinstance(line, Hatch):
            return Hatch(tuple(tuple(map(self, loop)) for loop in line.loops), line.style)
        return Path(tuple(map(self, line.points)), line.layer)


def broken(scale: float, box: Rect, keep: Sequence[float]) -> Viewport:
    """Leaves out the long stretches between the places to keep, if the view is long."""
    if box.width * scale <= UNBROKEN_LENGTH:
        return Viewport(scale)
    beside, stops = KEPT_BESIDE_MARK / scale, sorted((box.left, box.right, *keep))
    long_stretches = sum(b - a > 3.5 * beside for a, b in pairwise(stops))
    # What is left must still look long.
    beside = max(beside, 1.5 * box.height / max(long_stretches, 1))
    gaps = ((a + beside, b - beside) for a, b in pairwise(stops))
    return Viewport(scale, tuple((a, b) for a, b in gaps if (b - a) * scale > MIN_SAVING))


def through(window: Window, lines: Sequence[Curve | Hatch]) -> list[Curve | Hatch]:
    rim = Arc(window.centre, window.radius_mm, "THIN")
    return [*_clipped(lines, rim.points), rim]


def _clipped(lines: Sequence[Curve | Hatch], outline: Sequence[Point]) -> Iterator[Curve | Hatch]:
    clipper = ConvexClippingPolygon2d(Vec2.list(outline))
    reach = rect_around(outline)
    for line in lines:
        if not reach.overlaps(rect_around(line.points)):
            continue
        if isinstance(line, Hatch):
            loops = (
                loop for whole in line.loops for loop in clipper.clip_polygon(Vec2.list(whole))
            )
            if kept := tuple(tuple((p.x, p.y) for p in loop) for loop in loops if len(loop) > 2):
                yield Hatch(kept, line.style)
        elif all(clipper.is_inside(Vec2(point)) for point in line.points):
            yield line
        else:
            for start, end in pairwise(line.points):
                for a, b in clipper.clip_line(Vec2(start), Vec2(end)):
                    if dist(a, b) > 1e-6:
                        yield Path(((a.x, a.y), (b.x, b.y)), line.layer)
