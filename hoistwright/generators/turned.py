"""Turned parts: shafts, axles, pins, hubs, spacers and wheels."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import astuple, dataclass, replace
from functools import cached_property, lru_cache
from itertools import accumulate, pairwise
from math import hypot, inf, pi, sqrt
from typing import TYPE_CHECKING, TypeAlias

from hoistwright.calc import Misfit
from hoistwright.catalog.rows import CirclipSize, KeySize
from hoistwright.catalog.series import is_turned_from_plate
from hoistwright.generators import stock
from hoistwright.generators.body import (
    Body,
    Made,
    Prism,
    Revolved,
    along_x,
    cylinder,
    require_positive,
    require_rising,
)
from hoistwright.generators.outline import SAME_MM, Outline, Point, disc_beyond, oblong, polygon
from hoistwright.model.placement import Box, at
from hoistwright.model.recipe import Material, Stock

if TYPE_CHECKING:
    import cadquery as cq

# What a milled cut takes from a disc of some radius, at some z
_CutArea: TypeAlias = Callable[[float, float], float]

TURNING_ALLOWANCE_MM = 3.0  # on a diameter that is finished after welding
_GAUSS = ((0.069432, 0.173927), (0.330009, 0.326073), (0.669991, 0.326073), (0.930568, 0.173927))


@dataclass(frozen=True)
class Step:
    """A cylinder of the outside or the bore, with its ISO 286 `fit` and its finish Ra.

    One that is turned `after_welding` leaves the lathe rough, and without the part's keyways.
    """

    diameter_mm: float
    length_mm: float
    fit: str | None = None
    roughness_um: float | None = None
    after_welding: bool = False


@dataclass(frozen=True)
class CirclipGroove:
    """From `z_mm` up by the groove's width; in the outside or the bore, as the ring's seat says."""

    z_mm: float
    ring: CirclipSize


@dataclass(frozen=True)
class Keyway:
    """A round-ended pocket on the +X side of the outside, centred on `z_mm`."""

    z_mm: float
    length_mm: float
    key: KeySize


@dataclass(frozen=True)
class HolderSlot:
    """A flat for an axle holder on the -Y side, from `z_mm` up by its width."""

    z_mm: float
    width_mm: float
    depth_mm: float


@dataclass(frozen=True)
class EndHole:
    """A blind tapped hole along Z, in the face at z = 0 or, if `at_top`, in the other one."""

    x_mm: float
    y_mm: float
    thread: str
    drill_mm: float
    depth_mm: float
    at_top: bool


@dataclass(frozen=True)
class FlangeHole:
    """A plain hole along Z, through the widest step and clear of all others."""

    x_mm: float
    y_mm: float
    diameter_mm: float


@dataclass(frozen=True)
class CrossHole:
    """Right through along X, at `z_mm`."""

    z_mm: float
    diameter_mm: float
    fit: str | None = None


@dataclass(frozen=True, kw_only=True)
class Turned(Made):
    """Steps follow each other up the Z axis from the origin. A bore runs the whole length.

    `hub_key` slots the bore right through on the +X side. `chamfer_mm` breaks the outside edge of
    both ends at 45°. `square_mm` mills the first step to a square of that size across its flats.
    """

    outside: tuple[Step, ...]
    material: Material
    bore: tuple[Step, ...] = ()
    chamfer_mm: float = 0
    grooves: tuple[CirclipGroove, ...] = ()
    keyways: tuple[Keyway, ...] = ()
    hub_key: KeySize | None = None
    slots: tuple[HolderSlot, ...] = ()
    end_holes: tuple[EndHole, ...] = ()
    flange_holes: tuple[FlangeHole, ...] = ()
    cross_holes: tuple[CrossHole, ...] = ()
    square_mm: float | None = None

    is_round = True

    def __post_init__(self) -> None:
        outside, bore = self._contours
        if self.bore and abs(bore[-1][1] - self.length_mm) > 1e-3:
            raise Misfit(f"A bore of {bore[-1][1]:g} mm in a part {self.length_mm:g} mm long")
        for z in {z + side for _, z in (*outside, *bore) for side in (-1e-3, 1e-3)}:
            inner, outer = _radius_at(bore, z), _radius_at(outside, z)
            if 0 < z < self.length_mm and inner >= outer:
                sizes = f"Ø{2 * outer:.4g} outside and Ø{2 * inner:.4g} inside"
                raise Misfit(f"A turned part has no wall at z = {z:.1f}: {sizes}")
        for way in self.keyways:
            require_rising("A keyway", width_mm=way.key.b_mm, length_mm=way.length_mm)
            require_rising("A keyway", depth_mm=way.key.t1_shaft_mm, radius_mm=self._at(way.z_mm))
        for slot in self.slots:
            require_positive("A holder slot", width_mm=slot.width_mm)
            radius = self._at(slot.z_mm + slot.width_mm / 2)
            require_rising("A holder slot", depth_mm=slot.depth_mm, radius_mm=radius)
        for hole in self.end_holes:
            require_positive("An end hole", drill_mm=hole.drill_mm, depth_mm=hole.depth_mm)
        if self.hub_key and not self.bore:
            raise Misfit("A turned part with a hub_key needs a bore")
        for cross in self.cross_holes:
            across_mm = 2 * self._at(cross.z_mm)
            require_rising("A cross hole", diameter_mm=cross.diameter_mm, part_mm=across_mm)
        for x, y, diameter_mm in map(astuple, self.flange_holes):
            inside_mm = max(s.diameter_mm for s in self.outside if s is not self.flange[1])
            require_rising(
                "A flange hole",
                hub_mm=inside_mm,
                inner_edge_mm=2 * hypot(x, y) - diameter_mm,
                outer_edge_mm=2 * hypot(x, y) + diameter_mm,
                flange_mm=self.diameter_mm,
            )
        if side := self.square_mm:
            first_mm = self.outside[0].diameter_mm
            require_rising("A square", side_mm=side, step_mm=first_mm, diagonal_mm=sqrt(2) * side)

    @property
    def length_mm(self) -> float:
        return sum(step.length_mm for step in self.outside)

    @property
    def diameter_mm(self) -> float:
        """The largest."""
        return max(step.diameter_mm for step in self.outside)

    @property
    def outer_grooves(self) -> list[CirclipGroove]:
        return [groove for groove in self.grooves if groove.ring.seat == "shaft"]

    @property
    def inner_grooves(self) -> list[CirclipGroove]:
        return [groove for groove in self.grooves if groove.ring.seat != "shaft"]

    @property
    def flange(self) -> tuple[float, Step]:
        """The widest step, and the z at which it starts."""
        starts = accumulate((step.length_mm for step in self.outside), initial=0.0)
        return max(zip(starts, self.outside, strict=False), key=lambda its: its[1].diameter_mm)

    @property
    def profile(self) -> Outline:
        """Half of its section in (radius, z), before any milling or drilling."""
        outside, bore = self._contours
        return polygon((*outside, *((r, min(z, self.length_mm)) for r, z in reversed(bore))))

    @property
    @lru_cache(maxsize=2048)  # noqa: B019 (bounded; sizing weighs the same part in every pass)
    def volume_mm3(self) -> float:
        outside, bore = self._contours
        volume = Revolved(self.profile).volume_mm3
        for _, low, high, cut_area in self._milled():
            volume -= _integral(outside, low, high, cut_area) - _integral(bore, low, high, cut_area)
        depths = [(hole.drill_mm, min(hole.depth_mm, self.length_mm)) for hole in self.end_holes]
        depths += [(hole.diameter_mm, self.flange[1].length_mm) for hole in self.flange_holes]
        return volume - sum(pi / 4 * drill**2 * depth for drill, depth in depths)

    @property
    def bounds(self) -> Box:
        r = self.diameter_mm / 2
        return Box((-r, -r, 0), (r, r, self.length_mm))

    @property
    def stock(self) -> Stock:
        rough_mm = max(s.diameter_mm + TURNING_ALLOWANCE_MM * s.after_welding for s in self.outside)
        if is_turned_from_plate(rough_mm, self.length_mm):
            return stock.disc(rough_mm, self.length_mm)
        return stock.round_bar(rough_mm, self.length_mm)

    @property
    def body(self) -> Body:
        """Its cuts overshoot, so the volume has a formula of its own."""
        cuts = [cutter for cutter, *_ in self._milled()]
        for hole in self.end_holes:
            z = self.length_mm - hole.depth_mm if hole.at_top else -1
            cuts.append(cylinder(hole.drill_mm, hole.depth_mm + 1, at(hole.x_mm, hole.y_mm, z)))
        for x, y, diameter_mm in map(astuple, self.flange_holes):
            cuts.append(cylinder(diameter_mm, self.length_mm + 2, at(x, y, -1)))
        return Body((Revolved(self.profile),), tuple(cuts))

    def view_solid(self) -> cq.Shape:
        """Without keyways, or the holes that pins fill: one takes a hundred times as long."""
        loose = tuple(hole for hole in self.cross_holes if not hole.fit)
        return replace(self, keyways=(), cross_holes=loose).solid()

    @cached_property
    def _contours(self) -> tuple[list[Point], list[Point]]:
        """The outside and the bore, each in (radius, z) from the bottom up."""
        outside, inner_grooves = contour(self.outside, self.outer_grooves), self.inner_grooves
        if c := self.chamfer_mm:
            (r0, _), (_, z1), *_ = outside
            *_, (_, z2), (r3, z3) = outside
            room = min(z1, z3 - z2, z3 / 2, r0, r3)
            require_rising("A turned part", chamfer_mm=c, end_step_mm=room + SAME_MM)
            outside = [(r0 - c, 0), (r0, c), *outside[1:-1], (r3, z3 - c), (r3 - c, z3)]
        if self.bore:
            return outside, contour(self.bore, inner_grooves)
        if inner_grooves:
            raise Misfit(f"A part with no bore has an inner groove at {inner_grooves[0].z_mm:g}")
        return outside, [(0, 0), (0, self.length_mm)]

    def _at(self, z: float) -> float:
        return _radius_at(self._contours[0], z)

    def _milled(self) -> Iterator[tuple[Prism, float, float, _CutArea]]:
        """Each milled cut: its cutter, the z that it runs between, and the area that it takes."""
        yield from map(self._keyway, self.keyways)
        yield from map(self._slot, self.slots)
        yield from map(self._cross_hole, self.cross_holes)
        if side := self.square_mm:
            length = self.outside[0].length_mm
            frame = Prism(oblong(2 * side, 2 * side), length + 1, at(z=-1), (oblong(side, side),))
            yield frame, 0, length, lambda r, _: 4 * disc_beyond(r, side / 2, inf)
        if key := self.hub_key:
            top, b = min(step.diameter_mm for step in self.bore) / 2 + key.t2_hub_mm, key.b_mm
            cutter = Prism(oblong(top, b, centre=(top / 2, 0)), self.length_mm + 2, at(z=-1))
            yield cutter, 0, inf, lambda r, _: disc_beyond(r, 0, b) - disc_beyond(r, top, b)

    def _keyway(self, way: Keyway) -> tuple[Prism, float, float, _CutArea]:
        floor, b = self._at(way.z_mm) - way.key.t1_shaft_mm, way.key.b_mm

        def cut_area(radius: float, z: float) -> float:
            into_end = max(abs(z - way.z_mm) - (way.length_mm - b) / 2, 0)
            return disc_beyond(radius, floor, sqrt(max(b**2 - 4 * into_end**2, 0)))

        axes = along_x(floor, z=way.z_mm)
        cutter = Prism(oblong(b, way.length_mm, b / 2), self.diameter_mm, axes)
        return cutter, way.z_mm - way.length_mm / 2, way.z_mm + way.length_mm / 2, cut_area

    def _cross_hole(self, hole: CrossHole) -> tuple[Prism, float, float, _CutArea]:
        half, reach = hole.diameter_mm / 2, self.diameter_mm

        def cut_area(radius: float, z: float) -> float:
            return 2 * disc_beyond(radius, 0, 2 * sqrt(max(half**2 - (z - hole.z_mm) ** 2, 0)))

        drill = cylinder(hole.diameter_mm, 2 * reach, along_x(-reach, z=hole.z_mm))
        return drill, hole.z_mm - half, hole.z_mm + half, cut_area

    def _slot(self, slot: HolderSlot) -> tuple[Prism, float, float, _CutArea]:
        floor = self._at(slot.z_mm + slot.width_mm / 2) - slot.depth_mm
        reach = self.diameter_mm
        block = oblong(2 * reach, reach, centre=(0, -floor - reach / 2))
        cutter = Prism(block, slot.width_mm, at(z=slot.z_mm))
        return cutter, slot.z_mm, slot.z_mm + slot.width_mm, lambda r, _: disc_beyond(r, floor, inf)


def contour(steps: Sequence[Step], grooves: Sequence[CirclipGroove]) -> list[Point]:
    """The corners of a run of steps with its grooves, in (radius, z) from the bottom up."""
    if not steps:
        raise Misfit("A turned surface needs at least one step")
    for step in steps:
        require_positive("A step", diameter_mm=step.diameter_mm, length_mm=step.length_mm)
    tops = list(accumulate(step.length_mm for step in steps))
    spans = [(g.z_mm, g.z_mm + g.ring.groove_width_mm, g.ring.groove_d_mm) for g in grooves]
    for low, high, _ in spans:
        if low < 0 or high > tops[-1] + SAME_MM:
            raise Misfit(f"A groove at z = {low:g} lies outside a length of {tops[-1]:g} mm")
    spans += [(-inf, top, step.diameter_mm) for top, step in zip(tops, steps, strict=True)]
    levels = sorted({0, *tops, *(z for span in spans[: len(grooves)] for z in span[:2])})
    points: list[Point] = []
    for low, high in pairwise(levels):
        if high - low > SAME_MM:
            r = next(d for z0, z1, d in spans if z0 < (low + high) / 2 < z1) / 2
            if points and points[-1][0] == r:
                points[-1] = (r, high)
            else:
                points += [(r, points[-1][1] if points else 0), (r, high)]
    return points


def _radius_at(points: Sequence[Point], z: float) -> float:
    for (r0, z0), (r1, z1) in pairwise(points):
        if z0 <= z <= z1 and z0 < z1:
            return r0 + (r1 - r0) * (z - z0) / (z1 - z0)
    return 0


def _integral(points: Sequence[Point], low: float, high: float, cut_area: _CutArea) -> float:
    """The volume that a cut takes from the solid of revolution inside a contour."""
    total = 0.0
    for (r0, z0), (r1, z1) in pairwise(points):
        start, end = max(z0, low), min(z1, high)
        if start < end and r1 > 0:
            for third in range(3):
                for share, weight in _GAUSS:
                    z = start + (end - start) * (third + share) / 3
                    radius = r0 + (r1 - r0) * (z - z0) / (z1 - z0)
                    total += weight * (end - start) / 3 * cut_area(radius, z)
    return total
