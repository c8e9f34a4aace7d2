"""The jib's frame, as if its legs were not tapered and its yoke plates were oblong."""

from __future__ import annotations

from functools import cached_property
from math import hypot, pi, sqrt

import numpy as np

from hoistwright.catalog.rows import ISection
from hoistwright.fea.solids.body import Array, Block, Body, Range, Region, Spacing, about
from hoistwright.generators.member import Member
from hoistwright.generators.outline import Corner
from hoistwright.generators.plate import Disc, Plate
from hoistwright.machines.jib_crane.solids.crane import Crane

FRAME = "jib/frame/"
VERTICAL = ("back-stiffener", "front-stiffener", "cross-plate", "inner-stop", "outer-stop")
HORIZONTAL = ("head-plate", "shelf", "upper-yoke-plate", "lower-yoke-plate")


class JibBody:
    def __init__(self, crane: Crane) -> None:
        self.crane = crane
        beams = crane.named(f"{FRAME}beam")
        section = crane.recipe(beams[0], Member).section
        assert isinstance(section, ISection)
        self.section, self.webs = section, [float(crane.middle(path)[1]) for path in beams]
        self.length, _, (self.underside, self.top) = crane.box(beams[0])
        self.clear_web = (self.underside + section.tf_mm, self.top - section.tf_mm)
        back = crane.box(self._first("back-flange"))
        self.heel, self.leg_z, self.leg_width = back[0], back[2], back[1][1] - back[1][0]
        web = self._first("leg-web")
        self.leg_web, self.leg_web_mm = crane.box(web)[0], crane.recipe(web, Plate).thickness_mm
        self.flange_mm = crane.recipe(self._first("front-flange"), Plate).thickness_mm
        self.front = self.leg_web[1] + self.flange_mm
        self.toe = max(corner.x_mm for corner in self._outline(web) if corner.y_mm < 0)
        self.yokes = [crane.box(FRAME + role) for role in HORIZONTAL[2:]]
        edge = {
            (c.y_mm, c.x_mm) for c in self._outline(FRAME + HORIZONTAL[2]) if c.x_mm < self.heel[0]
        }
        self._yoke_y, self._yoke_x = np.array(sorted(edge)).T
        # A square of the same area stands for each root fillet.
        self.fillet = section.r_mm * sqrt(1 - pi / 4)

    def _first(self, role: str) -> str:
        return self.crane.named(FRAME + role)[0]

    def _outline(self, path: str) -> tuple[Corner, ...]:
        outline = self.crane.recipe(path, Plate).outline
        assert not isinstance(outline, Disc)
        return outline

    def yoke_scale(self, y: Array) -> Array:
        """Return a yoke plate's depth at a place, over its greatest."""
        edge = np.interp(y, self._yoke_y, self._yoke_x)
        return np.asarray((self.heel[0] - edge) / (self.heel[0] - self._yoke_x.min()))

    def _shape(self, places: Array) -> Array:
        x, y, z = places.T
        (start, end), rise = self.leg_web, self.leg_z[1] - self.leg_z[0]
        taper, down = end - start - self.toe, np.maximum(self.underside - z, 0)
        # Measured horizontally, the slanted flange is thicker.
        thicker = (hypot(taper, rise) / rise - 1) * np.minimum(down / self.flange_mm, 1)
        moved = thicker * np.maximum(x - end, 0)
        moved -= taper * down / rise * np.clip((x - start) / (end - start), 0, 1)
        in_yoke = (x < self.heel[0]) & (z < self.yokes[0][2][1] + 1e-3)
        moved += np.where(in_yoke, (self.heel[0] - x) * (1 - self.yoke_scale(y)), 0)
        return np.column_stack((x + moved, y, z))

    def axles(self, trolley: float) -> Range:
        return about(trolley, self.crane.values["layout.wheelbase"].shown)

    def flanges(self, y: float) -> tuple[Region, Region]:
        """Return the lower and the upper flange of the beam whose web is at y."""
        across, (low, high) = about(y, self.section.b_mm), self.clear_web
        return (self.length, across, (self.underside, low)), (self.length, across, (high, self.top))

    def web(self, y: float) -> Region:
        return self.length, about(y, self.section.tw_mm), self.clear_web

    def _beam(self, y: float) -> list[Block]:
        (low, high), s = self.clear_web, self.fillet
        roots = (
            (self.length, about(y, self.section.tw_mm + 2 * s), z)
            for z in ((low, low + s), (high - s, high))
        )
        legs = about(y, self.leg_width)
        return [
            *(Block("flange", flange, 2) for flange in self.flanges(y)),
            Block("web", self.web(y), 1),
            *(Block("root", root, None) for root in roots),
            Block("leg-web", (self.leg_web, about(y, self.leg_web_mm), self.leg_z), 1),
            Block("back-flange", (self.heel, legs, self.leg_z), 0),
            Block("front-flange", ((self.leg_web[1], self.front), legs, self.leg_z), 0),
        ]

    @cached_property
    def body(self) -> Body:
        crane, h, b = self.crane, self.section.h_mm, self.section.b_mm
        blocks = [block for y in self.webs for block in self._beam(y)]
        for roles, across in ((VERTICAL, 0), (HORIZONTAL, 2), (("tip-cheek",), 1)):
            for role in roles:
                for path in crane.named(FRAME + role):
                    x, y, z = crane.box(path)
                    if role == "tip-cheek":  # only where it laps the beams
                        x, z = (x[0], self.length[1]), (self.underside, self.top)
                    blocks.append(Block(role, (x, y, z), across))
        depth = self.front - self.heel[0]
        return Body(
            blocks=tuple(blocks),
            spacings=(
                Spacing(
                    1.2 * h,
                    (
                        (self.front, b / 4),
                        (self.heel[0], b / 3),
                        (self.heel[0] + depth / 2, depth / 3),
                        *((x, b / 2) for x in self.axles(crane.reach)),
                    ),
                ),
                Spacing(b / 2, lines=tuple(self._yoke_y[1:-1])),
                Spacing(
                    max(h / 2, depth / 2),
                    (
                        (self.top - h / 2, h / 3),
                        (self.underside, h / 4),
                        (self.yokes[0][2][1], self.toe / 2),
                    ),
                    (self.underside - self.flange_mm,),
                ),
            ),
            shape=self._shape,
        )
