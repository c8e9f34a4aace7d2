"""The simple pieces that a part is the sum of, and quick proofs that one is clear of another.

A proof may fail to be found, but is never wrong. Meshes are made only where none is.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import pairwise
from math import atan2, ceil, degrees, dist, floor, hypot, pi, sqrt, tau
from typing import NamedTuple

from manifold3d import CrossSection, Manifold

from hoistwright.generators.clearance import meshes
from hoistwright.generators.clearance.bands import (
    Band,
    band_around,
    band_of,
    off_axis,
    share_levels,
)
from hoistwright.generators.clearance.boxes import boxes_meet
from hoistwright.generators.clearance.meshes import SKIN_MM
from hoistwright.generators.outline import Edge, Outline, Point, circle, extent
from hoistwright.model.placement import Box, Placement, at, box_around

ASKEW = 1e-7  # the most by which two directions differ that count as parallel
TRACE_STEPS = 6  # chords of the curve that a slanting rod traces
STRETCH = tau / 12  # of a helix, which is meshed only where another piece comes near


class Bore(NamedTuple):
    """A cylindrical face that runs along Z."""

    centre: Point
    radius: float
    low: float
    high: float


class Piece(ABC):
    """A shape in its own axes. Its `box` holds it, and so do its `bands` between them."""

    box: Box

    @property
    @abstractmethod
    def bands(self) -> tuple[Band, ...]: ...

    @property
    def bores(self) -> tuple[Bore, ...]:
        return ()

    @abstractmethod
    def meshes_near(self, box: Box) -> Iterator[Manifold]:
        """Between them they hold all of it that lies in the box."""

    def is_clear_of(self, other: Piece, where: Placement) -> bool:
        """`where` places the other in its axes."""
        box = other.box.placed(where)
        if not boxes_meet(self.box, box):
            return True
        if not is_parallel(where):
            return self._misses_band(band_around(box)) or self._misses_box(box)
        x, y, _ = where.origin
        return all(self._misses_sleeve(x, y, band) for band in _bands_at(other, where))

    def swept(self, where: Placement) -> list[Band]:
        """Bands about its parent's Z axis that hold it."""
        if not is_parallel(where):
            return [band_around(self.box.placed(where))]
        return [off_axis(band, hypot(*where.origin[:2])) for band in _bands_at(self, where)]

    def holds(self, other: Piece, where: Placement, within: Box) -> bool:
        """Whether, as a cut, it leaves room for as much of the other as lies `within` a box."""
        return False

    def _misses_band(self, band: Band) -> bool:
        low, high, inner, outer = band
        return not any(
            min(high, own.high) - max(low, own.low) > SKIN_MM
            and min(outer, own.outer) - max(inner, own.inner) > SKIN_MM
            for own in self.bands
        )

    def _misses_sleeve(self, x: float, y: float, band: Band) -> bool:
        return self._misses_band(off_axis(band, hypot(x, y)))

    def _misses_box(self, box: Box) -> bool:
        return False


class Extrusion(Piece):
    def __init__(
        self, outline: Outline, holes: tuple[Outline, ...], height_mm: float, is_cut: bool
    ) -> None:
        self._outline, self._holes, self._is_cut = outline, holes, is_cut
        low, high = extent(outline)
        self.box = Box((*low, 0), (*high, height_mm))
        self._round_holes = [
            (edge.centre, _radius(edge)) for edge, *rest in holes if edge.centre and not rest
        ]

    @cached_property
    def bands(self) -> tuple[Band, ...]:
        outer = max(
            hypot(*edge.centre) + _radius(edge) if edge.centre else hypot(*edge.start)
            for edge in self._outline
        )
        inner = max((r - hypot(*centre) for centre, r in self._round_holes), default=0)
        return (Band(0, self.box.high[2], max(inner, 0), outer),)

    @cached_property
    def bores(self) -> tuple[Bore, ...]:
        edges = (edge for outline in (self._outline, *self._holes) for edge in outline)
        return tuple(Bore(e.centre, _radius(e), 0, self.box.high[2]) for e in edges if e.centre)

    def meshes_near(self, box: Box) -> Iterator[Manifold]:
        yield self._mesh

    def is_clear_of(self, other: Piece, where: Placement) -> bool:
        return super().is_clear_of(other, where) or (
            isinstance(other, Extrusion)
            and is_parallel(where)
            and _are_apart(self._plan, meshes.laid(other._plan, where))
        )

    def holds(self, other: Piece, where: Placement, within: Box) -> bool:
        (x0, y0, z0), (x1, y1, z1) = other.box.placed(where)
        (u0, v0, w0), (u1, v1, w1) = within
        first, *rest = self._outline
        if first.centre and not rest and not self._holes:
            core = Band(0, self.box.high[2], 0, _radius(first))
            return _fill([core], other, at(-first.centre[0], -first.centre[1]) @ where, within)
        if max(z0, w0) < -SKIN_MM or min(z1, w1) > self.box.high[2] + SKIN_MM:
            return False
        if isinstance(other, Extrusion) and is_parallel(where):
            shadow = meshes.laid(other._plan, where)
        else:
            shadow = _rectangle(max(x0, u0), max(y0, v0), min(x1, u1), min(y1, v1))
        return bool((shadow - self._plan).is_empty())

    @cached_property
    def _plan(self) -> CrossSection:
        return meshes.section(self._outline, self._holes, self._is_cut)

    @cached_property
    def _mesh(self) -> Manifold:
        return meshes.extruded(self._plan, self.box.high[2], self._is_cut)

    def _misses_sleeve(self, x: float, y: float, band: Band) -> bool:
        if super()._misses_sleeve(x, y, band) or not share_levels(band, self.bands[0]):
            return True
        (x0, y0, _), (x1, y1, _) = self.box
        if hypot(max(x0 - x, x - x1, 0), max(y0 - y, y - y1, 0)) > band.outer - SKIN_MM:
            return True
        if any(dist((x, y), c) + band.outer < r + SKIN_MM for c, r in self._round_holes):
            return True
        return _are_apart(self._plan, _ring(band.inner, band.outer).translate((x, y)))

    def _misses_box(self, box: Box) -> bool:
        return _are_apart(self._plan, _rectangle(*box.low[:2], *box.high[:2]))


class Revolution(Piece):
    def __init__(self, outline: Outline, is_cut: bool) -> None:
        self._outline, self._is_cut = outline, is_cut
        (_, low), (r, high) = extent(outline)
        self.box = Box((-r, -r, low), (r, r, high))

    @cached_property
    def bands(self) -> tuple[Band, ...]:
        return tuple(
            Band(low, high, min(it.inner for it in faces), max(it.outer for it in faces))
            for low, high, faces in self._slices
        )

    @cached_property
    def bores(self) -> tuple[Bore, ...]:
        spans = (band_of(edge) for edge in self._outline)
        return tuple(
            Bore((0, 0), s.inner, s.low, s.high) for s in spans if s.outer - s.inner < ASKEW
        )

    def meshes_near(self, box: Box) -> Iterator[Manifold]:
        yield self._mesh

    def is_clear_of(self, other: Piece, where: Placement) -> bool:
        if super().is_clear_of(other, where):
            return True
        if isinstance(other, Extrusion) and not is_parallel(where):
            return self._misses_rod(other.bands[0], where)
        if not is_coaxial(where):
            return False
        if isinstance(other, Revolution):
            half = other._half
        elif isinstance(other, Helix) and not other.rise_mm:
            half = other.half
        else:
            return False
        half = half.scale((1, where.z[2])).translate((0, where.origin[2]))
        return _are_apart(self._half, half)

    def holds(self, other: Piece, where: Placement, within: Box) -> bool:
        cores = [
            Band(low, high, 0, faces[1].inner)
            for low, high, faces in self._slices
            if len(faces) > 1 and faces[0].outer < ASKEW
        ]
        return _fill(cores, other, where, within)

    def _misses_rod(self, rod: Band, where: Placement) -> bool:
        """Traces the rod in (radius, z), as where a rope runs off a sheave."""
        (x, y, z), (dx, dy, dz), reach = where.origin, where.z, self.box.high[0] + rod.outer
        level = hypot(dx, dy)
        nearest = -(x * dx + y * dy) / level**2
        least = hypot(x + nearest * dx, y + nearest * dy)
        half_chord = sqrt(max(reach**2 - least**2, 0)) / level
        first, last = max(rod.low, nearest - half_chord), min(rod.high, nearest + half_chord)
        if first >= last:
            return False  # its end may yet reach in
        if abs(dz) < ASKEW:
            steps, sag = [first, min(max(nearest, first), last), last], 0.0
        else:
            steps = [first + (last - first) * n / TRACE_STEPS for n in range(TRACE_STEPS + 1)]
            step = (last - first) * level / TRACE_STEPS
            sag = min(step**2 / 8 / max(least, ASKEW), step / 2)
        disc = _ring(0, round(rod.outer + sag + 0.005, 2))
        discs = [disc.translate((hypot(x + t * dx, y + t * dy), z + t * dz)) for t in steps]
        return all(_are_apart(self._half, CrossSection.batch_hull(its)) for its in pairwise(discs))

    @cached_property
    def _slices(self) -> list[tuple[float, float, list[Band]]]:
        """Between each two levels at which the outline turns, its faces from the inside out."""
        spans = sorted((band_of(edge) for edge in self._outline), key=lambda span: span.inner)
        levels = sorted({round(z, 6) for span in spans for z in span[:2]})
        return [
            (low, high, faces)
            for low, high in pairwise(levels)
            if (faces := [span for span in spans if span.low < (low + high) / 2 < span.high])
        ]

    @cached_property
    def _half(self) -> CrossSection:
        return meshes.profile(self._outline, self._is_cut)

    @cached_property
    def _mesh(self) -> Manifold:
        return meshes.revolved(self._half, self.box.high[0], self._is_cut)


class Helix(Piece):
    """A rope or a groove of round section. It runs anticlockwise from +X through `angle`."""

    def __init__(
        self, diameter_mm: float, radius_mm: float, angle: float, rise_mm: float, is_cut: bool
    ) -> None:
        self.diameter_mm, self.radius_mm, self._is_cut = diameter_mm, radius_mm, is_cut
        self.angle, self.rise_mm = angle, rise_mm
        r = diameter_mm / 2
        self._band = Band(min(rise_mm, 0) - r, max(rise_mm, 0) + r, radius_mm - r, radius_mm + r)
        angles = (angle, *(n * pi / 2 for n in range(4) if n * pi / 2 < angle))
        (x0, y0, _), (x1, y1, _) = box_around(self._centre(it) for it in angles)
        self.box = Box((x0 - r, y0 - r, self._band.low), (x1 + r, y1 + r, self._band.high))

    @property
    def bands(self) -> tuple[Band, ...]:
        return (self._band,)

    @property
    def half(self) -> CrossSection:
        """Its section where it starts."""
        return meshes.section(circle(self.diameter_mm, self.radius_mm), (), self._is_cut)

    def meshes_near(self, box: Box) -> Iterator[Manifold]:
        if self._misses_band(band_around(box)):
            return
        lead, r = self.rise_mm / self.angle, self.diameter_mm / 2
        first, last = 0.0, self.angle
        if lead:
            ends = sorted(((box.low[2] - r) / lead, (box.high[2] + r) / lead))
            first, last = max(first, ends[0]), min(last, ends[1])
        # The stretches of a cut run into each other, so that no wall is left between them.
        lap = 4 * SKIN_MM / self.radius_mm * self._is_cut
        for start in (n * STRETCH for n in range(floor(first / STRETCH), ceil(last / STRETCH))):
            angle = max(min(STRETCH, self.angle - start), 1e-4) + lap
            sizes = (self.diameter_mm, self.radius_mm, angle, round(lead * angle, 9))
            stretch = _stretch(*sizes, self._is_cut)
            where = at(z=lead * start).turned(degrees(start))
            if boxes_meet(stretch.box.placed(where), box):
                yield meshes.placed(stretch._mesh, where)

    def holds(self, other: Piece, where: Placement, within: Box) -> bool:
        """A coil on the same axis lies in a groove if both its ends do, as many turns apart."""
        if not (isinstance(other, Helix) and self.rise_mm and is_coaxial(where)):
            return False
        lead, play = self.rise_mm / self.angle, (self.diameter_mm - other.diameter_mm) / 2
        x, y, z = where.point(other._centre(0))
        start = atan2(y, x) + tau * round((z / lead - atan2(y, x)) / tau)
        ends = ((start, z), (start + where.z[2] * other.angle, z + where.z[2] * other.rise_mm))
        return all(
            0 <= angle <= self.angle
            and hypot(other.radius_mm - self.radius_mm, level - lead * angle) < play + SKIN_MM
            for angle, level in ends
        )

    @cached_property
    def _mesh(self) -> Manifold:
        sizes = (self.diameter_mm, self.radius_mm, self.angle, self.rise_mm)
        return meshes.screwed(*sizes, self._is_cut)

    def _centre(self, angle: float) -> tuple[float, float, float]:
        x, y, _ = at().turned(degrees(angle)).x
        return self.radius_mm * x, self.radius_mm * y, self.rise_mm * angle / self.angle


_stretch = lru_cache(maxsize=64)(Helix)


def is_parallel(where: Placement) -> bool:
    """Whether its Z axis runs with its parent's, or against it."""
    return abs(where.z[0]) < ASKEW > abs(where.z[1])


def is_coaxial(where: Placement) -> bool:
    return is_parallel(where) and hypot(*where.origin[:2]) < SKIN_MM / 10


def _are_apart(a: CrossSection, b: CrossSection) -> bool:
    return bool((a ^ b).is_empty())


def _fill(cores: Sequence[Band], other: Piece, where: Placement, within: Box) -> bool:
    """Whether a stack of solid cylinders holds as much of a piece as lies within a box."""
    for band in other.swept(where):
        low, high = max(band.low, within.low[2]), min(band.high, within.high[2])
        wide = (core for core in cores if band.outer < core.outer + SKIN_MM)
        if sum(max(min(high, it.high) - max(low, it.low), 0) for it in wide) < high - low - SKIN_MM:
            return False
    return True


@lru_cache(maxsize=256)
def _ring(inner_mm: float, outer_mm: float) -> CrossSection:
    holes = (circle(2 * inner_mm),) if inner_mm > SKIN_MM else ()
    return meshes.section(circle(2 * outer_mm), holes, False)


def _rectangle(x0: float, y0: float, x1: float, y1: float) -> CrossSection:
    """Less the skin."""
    if min(x1 - x0, y1 - y0) <= 2 * SKIN_MM:
        return CrossSection()
    sides = (x1 - x0 - 2 * SKIN_MM, y1 - y0 - 2 * SKIN_MM)
    return CrossSection.square(sides).translate((x0 + SKIN_MM, y0 + SKIN_MM))


def _bands_at(piece: Piece, where: Placement) -> Iterator[Band]:
    z = where.origin[2]
    for low, high, inner, outer in piece.bands:
        if where.z[2] > 0:
            yield Band(z + low, z + high, inner, outer)
        else:
            yield Band(z - high, z - low, inner, outer)


def _radius(edge: Edge) -> float:
    assert edge.centre
    return dist(edge.centre, edge.start)
