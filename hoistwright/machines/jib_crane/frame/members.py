"""Column, king pin, ring, legs, yoke and beams, where the item tree has them."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from math import atan2, cos, pi, sin, sqrt

from numpy import interp

from hoistwright.catalog.rows import ISection, Tube
from hoistwright.fea.constants import E_MPA as E
from hoistwright.generators.member import Member
from hoistwright.generators.plate import Corner, Plate
from hoistwright.generators.turned import Turned
from hoistwright.model.frame import (
    Beam,
    Collar,
    Flat,
    Link,
    Node,
    Round,
    Spring,
    WeldedI,
    beam_through,
    nearest,
    node,
    stations,
)
from hoistwright.model.model import Solution
from hoistwright.model.placement import Box, Vector, X, Y, Z


def middle(box: Box) -> Vector:
    (x0, y0, z0), (x1, y1, z1) = box
    return (x0 + x1) / 2, (y0 + y1) / 2, (z0 + z1) / 2


def size(box: Box) -> Vector:
    (x0, y0, z0), (x1, y1, z1) = box
    return x1 - x0, y1 - y0, z1 - z0


class Members:
    """The jib points along +X. A `fineness` of 2 has elements half as long as one of 1."""

    def __init__(self, solution: Solution, fineness: int) -> None:
        self.solution, self.fineness = solution, fineness
        self.parts = {part.path: part for part in solution.model.root.parts()}
        self.twin = "jib/frame/beam-left" in self.parts
        self.side = "-left" if self.twin else ""
        beam, back = self.box(f"jib/frame/beam{self.side}"), self._leg("back-flange")
        _, y, self.axis = middle(beam)
        self.ys, self.underside = (y, -y) if self.twin else (y,), beam.low[2]
        section = self._member(f"jib/frame/beam{self.side}").section
        assert isinstance(section, ISection)
        self.section = section

        self.flange, self.leg_width, _ = size(back)
        self.heel, self.front = back.low[0], self._leg("leg-web").high[0] + self.flange
        self.leg_flanges = self.heel + self.flange / 2, self.front - self.flange / 2
        self.panel = (self.heel + self.front) / 2
        self.reach = solution.design.quantity("reach").shown
        self.inner = min(self.layout("approach"), self.reach)
        self.cross_plates = [path for path in self.parts if "/cross-plate-" in path]
        marks = [0, self.heel, *self.leg_flanges, self.panel, self.front, beam.low[0], beam.high[0]]
        marks += [*self.axles(self.reach), *self.axles(self.inner)]
        marks += [middle(self.box(path))[0] for path in self.cross_plates]
        self.xs = stations(marks, longest_mm=beam.high[0] / (4 * fineness), nearest_mm=3)

        tube, self.ring_z = self.box("column/tube"), middle(self.box("column/ring"))[2]
        below = stations((tube.low[2], self.ring_z), longest_mm=tube.high[2] / (3 * fineness))
        self.diaphragm = node(0, 0, self.box("column/diaphragm").low[2])
        self.cap = node(0, 0, tube.high[2])
        self.column = sorted({*(node(0, 0, z) for z in below), self.diaphragm, self.cap})
        self.pin = [
            node(0, 0, middle(self.box(path))[2])
            for path in ("column/diaphragm", "column/cap", "jib/top-bearing")
        ]
        self.roller = middle(self.box("jib/roller-left/roller"))
        self.yoke_plates = [self.box(f"jib/frame/{n}-yoke-plate") for n in ("lower", "upper")]
        outline = self._outline("jib/frame/upper-yoke-plate")
        self._yoke_edge = sorted((c.y_mm, c.x_mm) for c in outline if c.x_mm < self.heel)
        throat = min(abs(y) for y, _ in self._yoke_edge)
        marks = [j * y for y in (self.ys[0], self.roller[1], throat) for j in (1, -1)]
        self.yoke_ys = stations(marks, longest_mm=throat / fineness, nearest_mm=3)

        ring = self.box("column/ring")
        self.ring = Flat(ring.high[0] - tube.high[0], size(ring)[2])
        r, count = ring.high[0] - self.ring.h_mm / 2, 24 * fineness
        angles = (2 * pi * n / count for n in range(count))
        rim = tuple(node(r * cos(angle), r * sin(angle), self.ring_z) for angle in angles)
        self.collar = Collar(node(0, 0, self.ring_z), rim)

    def box(self, path: str) -> Box:
        part = self.parts[path]
        return part.item.bounds_at(part.at)

    def layout(self, name: str) -> float:
        return self.solution.sizing.values[f"layout.{name}"].shown

    def axles(self, hook: float) -> tuple[float, float]:
        half = self.layout("wheelbase") / 2
        return hook - half, hook + half

    def on_beam(self, x: float, y: float) -> Node:
        return node(nearest(self.xs, x), y, self.axis)

    def beams(self) -> Iterator[Beam]:
        tube, pin = self._member("column/tube").section, self.parts["king-pin"].item.recipe
        assert isinstance(tube, Tube) and isinstance(pin, Turned)
        yield Beam("column", tube, X, tuple(self.column))
        yield Beam("king-pin", Round(pin.outside[0].diameter_mm), X, tuple(self.pin))
        rim = self.collar.rim
        for a, b in pairwise((*rim, rim[0])):
            yield Beam("ring", self.ring, (a[0] + b[0], a[1] + b[1], 0), (a, b))

        ends = [nearest(self.xs, x) for x in (self.xs[0], 0, self.heel, self.front, self.xs[-1])]
        lengths = dict(zip(("tail", "heel", "panel", "jib"), pairwise(ends), strict=True))
        for y in self.ys:
            for role, (start, end) in lengths.items():
                nodes = (self.on_beam(x, y) for x in self.xs if start <= x <= end)
                yield beam_through(role, self.section, Z, nodes)
            heights = self._leg_heights()
            web = size(self._leg("leg-web"))[1]
            for low, high in pairwise(heights):
                plates = WeldedI(self.leg_depth((low + high) / 2), self.leg_width, web, self.flange)
                yield Beam("leg", plates, X, (self._on_leg(y, low), self._on_leg(y, high)))

        for plate in self.yoke_plates:
            for ys in pairwise(self.yoke_ys):
                flat = Flat(self._yoke_depth(sum(ys) / 2), size(plate)[2])
                yield Beam("yoke", flat, X, tuple(self._on_yoke(y, middle(plate)[2]) for y in ys))
        roller_pin = Round(size(self.box("jib/roller-pin-left"))[0])
        for j in (1, -1):
            yield Beam("roller-pin", roller_pin, X, self._roller_pin(j))
        for box in map(self.box, self.cross_plates):
            nodes = (self.on_beam(middle(box)[0], y) for y in self.ys)
            yield beam_through("cross-plate", Flat(size(box)[2], size(box)[0]), Z, nodes)

    def links(self) -> Iterator[Link]:
        for y in self.ys:
            for plate in self.yoke_plates:
                yield Link(self._on_leg(y, self.ring_z), self._on_yoke(y, middle(plate)[2]))
            if self.twin:
                yield Link(self.head, self.on_beam(0, y))

    @property
    def head(self) -> Node:
        """The head lies on the column's axis, at the height of the beams' axis."""
        return node(0, 0, self.axis)

    def springs(self) -> Iterator[Spring]:
        foot, seat, bearing = self.pin
        for along in (X, Y):
            yield Spring("pin-seat", foot, self.diaphragm, foot, along)
        for along in (X, Y, Z):
            yield Spring("pin-seat", seat, self.cap, seat, along)
            yield Spring("top-bearing", self.head, bearing, bearing, along)
        # Nothing twists the pin; this only keeps it from spinning.
        yield Spring("pin-seat", seat, self.cap, (self.roller[0], 0, seat[2]), Y)
        stop = (self.layout("stop_radius"), 0, bearing[2])
        yield Spring("slewing", self.head, self.cap, stop, Y)

        for j in (1, -1):
            yield from self._roller(j)
        for y in self.ys:
            yield from self._leg_joint(y)

    def _roller(self, j: int) -> Iterator[Spring]:
        """Its pin rests in both plates. It hangs from the upper, which also stops it turning."""
        (low, centre, high), rim = self._roller_pin(j), self.collar.rim
        angle = atan2(centre[1], centre[0])
        on_ring = rim[round(angle / (2 * pi) * len(rim))]
        yield Spring("roller", centre, on_ring, centre, (cos(angle), sin(angle), 0))
        for end, directions in ((low, (X, Y)), (high, (X, Y, Z))):
            for along in directions:
                yield Spring("pin-seat", end, self._on_yoke(end[1], end[2]), end, along)
        holder = (self.heel, high[1], high[2])
        yield Spring("pin-seat", high, self._on_yoke(high[1], high[2]), holder, Y)

    def _leg_joint(self, y: float) -> Iterator[Spring]:
        """The leg's flanges bear on the stiffeners, which shed their force evenly into the web.

        Its shear goes along the beam's lower flange.
        """
        top, z = self._on_leg(y, self.underside), self.underside
        thickness, outstand, height = size(self.box("jib/frame/back-stiffener-left"))
        stiffness = 3 * E * thickness * (2 * outstand + self.section.tw_mm) / height
        for x in self.leg_flanges:
            on_beam = self.on_beam(x, y)
            yield Spring("leg-joint", top, on_beam, (x, y, z), Y)
            for j in (1, -1):
                at = (x, y + j * self.leg_width / sqrt(12), z)
                yield Spring("stiffener", top, on_beam, at, Z, stiffness / 2)
        yield Spring("leg-joint", top, self.on_beam(self.panel, y), (self.panel, y, z), X)

    def _member(self, path: str) -> Member:
        recipe = self.parts[path].item.recipe
        assert isinstance(recipe, Member)
        return recipe

    def _outline(self, path: str) -> tuple[Corner, ...]:
        recipe = self.parts[path].item.recipe
        assert isinstance(recipe, Plate) and isinstance(recipe.outline, tuple)
        return recipe.outline

    def _leg(self, piece: str) -> Box:
        return self.box(f"jib/frame/{piece}{self.side}")

    def _leg_heights(self) -> list[float]:
        count = 4 * self.fineness
        return [self.ring_z + (self.underside - self.ring_z) * n / count for n in range(count + 1)]

    def leg_depth(self, z: float) -> float:
        """The depth is over its flanges. The web's outline hangs from the beam's underside."""
        outline = self._outline(f"jib/frame/leg-web{self.side}")
        toe, top = sorted((c for c in outline if c.x_mm), key=lambda corner: corner.y_mm)
        share = (z - self.underside) / toe.y_mm
        return top.x_mm + share * (toe.x_mm - top.x_mm) + 2 * self.flange

    def _on_leg(self, y: float, z: float) -> Node:
        return node(self.heel + self.leg_depth(z) / 2, y, z)

    def _yoke_depth(self, y: float) -> float:
        """The depth runs from the legs to the edge that faces the ring."""
        ys, xs = zip(*self._yoke_edge, strict=True)
        return self.heel - float(interp(y, ys, xs))

    def _on_yoke(self, y: float, z: float) -> Node:
        y = nearest(self.yoke_ys, y)
        return node(self.heel - self._yoke_depth(y) / 2, y, z)

    def _roller_pin(self, j: int) -> tuple[Node, ...]:
        (x, y, z), (low, high) = self.roller, (middle(plate)[2] for plate in self.yoke_plates)
        return tuple(node(x, j * y, height) for height in (low, z, high))
