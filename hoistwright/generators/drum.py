"""The grooved tube of a rope drum."""

from __future__ import annotations

from dataclasses import dataclass
from math import acos, cos, pi, radians, sin, sqrt, tau
from typing import TYPE_CHECKING, Literal

from hoistwright.catalog.rows import DrumGroove
from hoistwright.catalog.series import round_up
from hoistwright.generators.body import (
    Body,
    Prism,
    Revolved,
    cylinder,
    require_positive,
    require_rising,
)
from hoistwright.generators.outline import Edge, arc, circle, joined, moment, through
from hoistwright.generators.stock import SAWING_MM
from hoistwright.model.placement import Box, Placement, Z
from hoistwright.model.recipe import Material, Stock

if TYPE_CHECKING:
    import cadquery as cq


@dataclass(frozen=True)
class RadialHole:
    """Tapped through the plain wall, at an angle anticlockwise from +X."""

    angle_deg: float
    z_mm: float
    thread: str
    drill_mm: float


@dataclass(frozen=True, kw_only=True)
class GroovedTube:
    """On the Z axis from the origin, turned from a tube `stock_outside_mm` × `stock_wall_mm`.

    The groove's centre starts on the +X side at `groove_start_mm` and climbs by whole turns:
    anticlockwise about +Z for a right hand, clockwise for a left.
    """

    outside_mm: float
    bore_mm: float
    length_mm: float
    groove: DrumGroove
    groove_start_mm: float
    turns: int
    hand: Literal["left", "right"]
    stock_outside_mm: float
    stock_wall_mm: float
    material: Material
    holes: tuple[RadialHole, ...] = ()

    is_round = True

    def __post_init__(self) -> None:
        what, groove, half = "A grooved tube", self.groove, self.groove_width_mm / 2
        require_positive(what, turns=self.turns)
        require_rising(what, bore_mm=self.bore_mm, root_mm=self.root_mm)
        require_rising(what, groove_depth_mm=groove.depth_mm, groove_radius_mm=groove.r_mm)
        require_rising(what, groove_width_mm=2 * half, pitch_mm=groove.pitch_mm)
        require_rising(what, half_groove_mm=half, groove_start_mm=self.groove_start_mm)
        require_rising(what, groove_end_mm=self.groove_end_mm + half, length_mm=self.length_mm)
        for hole in self.holes:
            r = hole.drill_mm / 2
            require_rising("A radial hole", drill_mm=hole.drill_mm, bore_mm=self.bore_mm)
            require_rising("A radial hole", r_mm=r, z_mm=hole.z_mm, end_mm=self.length_mm - r)

    @property
    def root_mm(self) -> float:
        """The diameter at the bottom of the groove."""
        return self.outside_mm - 2 * self.groove.depth_mm

    @property
    def groove_end_mm(self) -> float:
        return self.groove_start_mm + self.turns * self.groove.pitch_mm

    @property
    def groove_width_mm(self) -> float:
        """Where it meets the outside."""
        depth = self.groove.depth_mm
        return 2 * sqrt(max(depth * (2 * self.groove.r_mm - depth), 0))

    def groove_arc(self, z_mm: float) -> Edge:
        """The groove's section in (radius, z), running upwards, with its centre at this z."""
        r = self.groove.r_mm
        half = acos(1 - self.groove.depth_mm / r)
        return arc(r, pi + half, pi - half, (self.root_mm / 2 + r, z_mm))

    @property
    def volume_mm3(self) -> float:
        tube = pi / 4 * (self.outside_mm**2 - self.bore_mm**2) * self.length_mm
        groove = tau * moment(joined([self.groove_arc(0)])) * self.turns
        wall = (self.outside_mm - self.bore_mm) / 2
        return tube - groove - sum(pi / 4 * hole.drill_mm**2 * wall for hole in self.holes)

    @property
    def mass_kg(self) -> float:
        return self.volume_mm3 * 1e-9 * self.material.density_kg_m3

    @property
    def bounds(self) -> Box:
        r = self.outside_mm / 2
        return Box((-r, -r, 0), (r, r, self.length_mm))

    @property
    def stock(self) -> Stock:
        length = round_up(self.length_mm + SAWING_MM)
        name = f"Tube Ø{self.stock_outside_mm:g}×{self.stock_wall_mm:g}"
        return Stock(name, f"{length:g}", length)

    @property
    def envelope(self) -> Body:
        """The tube before it is grooved."""
        tube = Prism(circle(self.outside_mm), self.length_mm, holes=(circle(self.bore_mm),))
        return Body((tube,), self.drills)

    def solid(self) -> cq.Shape:
        from hoistwright.generators import kernel
        from hoistwright.generators.drum_faces import grooved_solid

        return kernel.cut(grooved_solid(self), [drill.solid() for drill in self.drills])

    def view_solid(self) -> cq.Shape:
        """With rings for the helix, and no holes: either can take many seconds to project."""
        inner, outer, top = self.bore_mm / 2, self.outside_mm / 2, self.length_mm
        centres = (self.groove_start_mm + n * self.groove.pitch_mm for n in range(self.turns + 1))
        ends = ((outer, top), (inner, top), (inner, 0.0), (outer, 0.0))
        profile = joined([*map(self.groove_arc, centres), *through(*ends)])
        return Body((Revolved(profile),)).solid()

    @property
    def drills(self) -> tuple[Prism, ...]:
        drills = []
        for hole in self.holes:
            outwards = (cos(radians(hole.angle_deg)), sin(radians(hole.angle_deg)), 0.0)
            axes = Placement((0, 0, hole.z_mm), Z, outwards)
            drills.append(cylinder(hole.drill_mm, self.outside_mm, axes))
        return tuple(drills)
