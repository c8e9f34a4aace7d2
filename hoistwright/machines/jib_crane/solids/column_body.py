"""Half the column, on the +Y side, in radius, arc on the tube's outside, and height."""

from __future__ import annotations

from functools import cached_property
from math import atan2, hypot, pi, sqrt

import numpy as np

from hoistwright.catalog.rows import Tube
from hoistwright.fea.findings import SolverError
from hoistwright.fea.solids.body import Array, Block, Body, Range, Region, Spacing, about, revolved
from hoistwright.generators.member import Member
from hoistwright.generators.plate import Disc, Plate
from hoistwright.machines.jib_crane.solids.crane import Crane


class ColumnBody:
    def __init__(self, crane: Crane) -> None:
        self.crane = crane
        self.R, self.height = crane.box("column/tube")[0][1], crane.box("column/tube")[2]
        self.wall = (self._tube_bore() / 2, self.R)
        self.t, self.half = self.R - self.wall[0], (0, pi * self.R)
        self.base, self.cap = self._disc("base-plate"), self._disc("cap")
        self.diaphragm = self._disc("diaphragm")
        ring = crane.box("column/ring")
        self.ring = Block("ring", ((self.R, ring[0][1]), self.half, ring[2]), 0)

        rib = crane.recipe("column/rib-1", Plate)
        assert not isinstance(rib.outline, Disc)
        self.rib_mm, self.ribs = rib.thickness_mm, len(crane.named("column/rib-"))
        self.rib_width, rise = (
            max(each) for each in zip(*((c.x_mm, c.y_mm) for c in rib.outline), strict=True)
        )
        self.snipe = max(c.x_mm for c in rib.outline if c.y_mm == rise)
        self.rib_top, self.pitch = self.height[0] + rise, 2 * pi * self.R / self.ribs
        if self.rib_top >= ring[2][0] or self.rib_mm >= self.pitch / 2:
            raise SolverError("The ribs run into the ring or into each other")
        x, y, _ = crane.middle("jib/roller-left/roller")
        self.roller_angle = atan2(y, x)
        hole = crane.recipe("column/base-plate", Plate).holes[1]
        self.anchor_radius = hypot(hole.x_mm, hole.y_mm)

    def _tube_bore(self) -> float:
        section = self.crane.recipe("column/tube", Member).section
        assert isinstance(section, Tube)
        return section.outer_d_mm - 2 * section.t_mm

    def _disc(self, role: str) -> Block:
        path = f"column/{role}"
        (_, rim), _, z = self.crane.box(path)
        hole = self.crane.recipe(path, Plate).holes[0].diameter_mm / 2
        return Block(role, ((hole, rim), self.half, z), 2)

    def within_half(self, arc: Range) -> Range:
        return max(arc[0], 0), min(arc[1], self.half[1])

    @cached_property
    def rib_arcs(self) -> list[float]:
        return [(n + 0.5) * self.pitch for n in range((self.ribs + 1) // 2)]

    @property
    def snipes(self) -> list[Region]:
        """The corners cut from the ribs are square here, and so singular."""
        r, z = (self.R, self.R + self.snipe), (self.height[0], self.height[0] + self.snipe)
        return [(r, about(arc, self.rib_mm), z) for arc in self.rib_arcs]

    def rib_share(self, z: Array) -> Array:
        """Return the share of a rib's width that is left at a height."""
        heights = (self.height[0] + self.snipe, self.rib_top)
        return np.asarray(np.interp(z, heights, (1, self.snipe / self.rib_width)))

    def arc_scale(self, r: Array) -> Array:
        """Scale the arc between two ribs, which stay as thick further out."""
        return np.asarray((self.pitch - self.rib_mm * self.R / r) / (self.pitch - self.rib_mm))

    def _shape(self, places: Array) -> Array:
        r, arc, z = places.T
        outside = (r > self.R) & (z < self.rib_top + 1e-3)
        r = np.where(outside, self.R + (r - self.R) * self.rib_share(z), r)
        from_anchor = arc - self.pitch * np.round(arc / self.pitch)
        from_rib = self.pitch / 2 - np.abs(from_anchor)
        moved = np.where(
            from_rib > self.rib_mm / 2,
            np.abs(from_anchor) * (self.arc_scale(r) - 1),
            from_rib * (1 - self.R / r),
        )
        arc = arc + np.where(outside, np.sign(from_anchor) * moved, 0)
        return revolved(np.column_stack((r, arc, z)), self.R)

    @cached_property
    def body(self) -> Body:
        R, foot, ring, s = self.R, self.height[0], self.ring.region, self.snipe
        ribs = [
            Block("rib", (r, self.within_half(about(arc, self.rib_mm)), z), 1)
            for arc in self.rib_arcs
            for r, z in (
                ((R, R + self.rib_width), (foot + s, self.rib_top)),
                ((R + s, R + self.rib_width), (foot, foot + s)),
            )
        ]
        tube = Block("tube", (self.wall, self.half, self.height), 0)
        wave = sqrt(R * self.t)  # a disturbance of the wall dies out over some of these
        joints = (*ring[2], self.height[1], self.diaphragm.region[2][0])
        return Body(
            blocks=(tube, self.base, self.ring, self.cap, self.diaphragm, *ribs),
            spacings=(
                Spacing(
                    R / 3, ((R, 0.3 * self.rib_width), (R + self.rib_width, 0.3 * self.rib_width))
                ),
                Spacing(min(R / 4, self.pitch / 3), ((R * self.roller_angle, R / 14),)),
                Spacing(
                    1.5 * R,
                    (
                        (foot, 0.5 * wave),
                        ((foot + self.rib_top) / 2, self.rib_width / 2),
                        (self.rib_top, 0.3 * wave),
                        *((z, 1.2 * wave) for z in joints),
                    ),
                ),
            ),
            shape=self._shape,
            round=True,
        )
