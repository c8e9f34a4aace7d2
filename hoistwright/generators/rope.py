"""A wire rope on its path."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from itertools import pairwise
from math import acos, asin, atan2, cos, degrees, dist, hypot, pi, radians, sin, sqrt, tau
from typing import TYPE_CHECKING

from hoistwright.calc import Misfit
from hoistwright.generators.body import require_positive, require_rising
from hoistwright.model.placement import (
    Box,
    Placement,
    Vector,
    added,
    box_around,
    dot,
    scaled,
    way_between,
)

if TYPE_CHECKING:
    import cadquery as cq

LARGEST_GAP_MM = 0.1
# Far more than any fleet angle that passes its check, since a failing design is modelled too
LARGEST_KINK_DEG = 45.0


@dataclass(frozen=True)
class Straight:
    start: Vector
    end: Vector

    def __post_init__(self) -> None:
        require_positive("A straight of rope", length_mm=self.length_mm)

    @property
    def length_mm(self) -> float:
        return dist(self.start, self.end)

    def point(self, share: float) -> Vector:
        """On the centre line, this share of the way along."""
        return added(scaled(self.start, 1 - share), scaled(self.end, share))

    def tangent(self, share: float) -> Vector:
        return way_between(self.start, self.end)

    def extremes(self) -> list[float]:
        """The shares of the way along at which a coordinate may be least or greatest."""
        return [0, 1]


class Wound(ABC):
    """A helix about the Z of `axes`, with the same measures as a straight."""

    axes: Placement
    radius_mm: float

    @property
    @abstractmethod
    def angle(self) -> float:
        """From start to end, in radians."""

    @property
    @abstractmethod
    def rise_mm(self) -> float: ...

    @property
    def length_mm(self) -> float:
        return hypot(self.radius_mm * self.angle, self.rise_mm)

    @property
    def start(self) -> Vector:
        return self.point(0)

    @property
    def end(self) -> Vector:
        return self.point(1)

    def point(self, share: float) -> Vector:
        r, angle = self.radius_mm, self.angle * share
        return self.axes.point((r * cos(angle), r * sin(angle), self.rise_mm * share))

    def tangent(self, share: float) -> Vector:
        around, angle = self.radius_mm * self.angle, self.angle * share
        along = (-around * sin(angle), around * cos(angle), self.rise_mm)
        return self.axes.direction(scaled(along, 1 / self.length_mm))

    def extremes(self) -> list[float]:
        shares = [0.0, 1.0]
        for x, y, z in zip(self.axes.x, self.axes.y, self.axes.z, strict=True):
            swing, drift = self.radius_mm * hypot(x, y), z * self.rise_mm / self.angle
            if abs(drift) < swing:
                lag = asin(drift / swing)
                for angle in (atan2(y, x) + lag, atan2(y, x) + pi - lag):
                    first, last = angle % tau, self.angle - (self.angle - angle) % tau
                    shares += [a / self.angle for a in (first, last) if 0 < a < self.angle]
        return shares


@dataclass(frozen=True)
class Bend(Wound):
    """An arc that starts on the +X side of `axes` and runs anticlockwise about their Z."""

    axes: Placement
    radius_mm: float
    sweep_deg: float

    def __post_init__(self) -> None:
        require_positive("A bend of rope", radius_mm=self.radius_mm)
        require_rising("A bend of rope", sweep_deg=self.sweep_deg, full_turn_deg=360)

    @property
    def angle(self) -> float:
        return radians(self.sweep_deg)

    @property
    def rise_mm(self) -> float:
        return 0


@dataclass(frozen=True)
class Coil(Wound):
    """Like a bend, but it advances along Z by `pitch_mm` a turn, which may be negative."""

    axes: Placement
    radius_mm: float
    pitch_mm: float
    turns: float

    def __post_init__(self) -> None:
        require_positive("A coil of rope", radius_mm=self.radius_mm, turns=self.turns)

    @property
    def angle(self) -> float:
        return tau * self.turns

    @property
    def rise_mm(self) -> float:
        return self.pitch_mm * self.turns


@dataclass(frozen=True, kw_only=True)
class Rope:
    """Each piece starts where the one before ends. They may meet at a fleet angle of up to 5°."""

    diameter_mm: float
    mass_kg_m: float
    path: tuple[Coil | Straight | Bend, ...]

    def __post_init__(self) -> None:
        d = self.diameter_mm
        require_positive("A rope", diameter_mm=d, mass_kg_m=self.mass_kg_m, pieces=len(self.path))
        for piece in self.path:
            if isinstance(piece, Wound):
                require_rising("A rope", half_diameter_mm=d / 2, radius_mm=piece.radius_mm)
            if isinstance(piece, Coil) and piece.turns >= 1:
                require_rising("A coiled rope", diameter_mm=d, pitch_mm=abs(piece.pitch_mm))
        for n, (before, after) in enumerate(pairwise(self.path), start=1):
            gap, kink = dist(before.end, after.start), kink_deg(before, after)
            if not (gap <= LARGEST_GAP_MM and kink <= LARGEST_KINK_DEG):
                fault = f"a gap of {gap:.3g} mm and a kink of {kink:.3g}°"
                raise Misfit(f"A rope's pieces {n} and {n + 1} meet with {fault}")

    @property
    def length_mm(self) -> float:
        return sum(piece.length_mm for piece in self.path)

    @property
    def start(self) -> Vector:
        return self.path[0].start

    @property
    def end(self) -> Vector:
        return self.path[-1].end

    @property
    def volume_mm3(self) -> float:
        return pi / 4 * self.diameter_mm**2 * self.length_mm

    @property
    def mass_kg(self) -> float:
        return self.length_mm * 1e-3 * self.mass_kg_m

    @property
    def bounds(self) -> Box:
        points = []
        for piece in self.path:
            for share in piece.extremes():
                x, y, z = (sqrt(max(1 - t**2, 0)) for t in piece.tangent(share))
                centre, r = piece.point(share), self.diameter_mm / 2
                points += [added(centre, scaled((x, y, z), reach)) for reach in (-r, r)]
        return box_around(points)

    def solid(self) -> cq.Shape:
        from hoistwright.generators.rope_faces import rope_solid

        return rope_solid(self)

    def view_solid(self) -> cq.Shape:
        """Loose pieces, with a ribbed sleeve for a coil: no free-form face to project."""
        from hoistwright.generators.rope_faces import plain_rope

        return plain_rope(self)


def kink_deg(before: Straight | Wound, after: Straight | Wound) -> float:
    return degrees(acos(max(-1, min(1, dot(before.tangent(1), after.tangent(0))))))
