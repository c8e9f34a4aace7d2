"""Lengths of rolled or hollow section."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache
from math import cos, pi, radians, sin, sqrt, tan
from typing import TYPE_CHECKING, Literal

from hoistwright.calc import Misfit
from hoistwright.catalog.rows import (
    Channel,
    HollowSection,
    ISection,
    Section,
    Tube,
    thickest_wall_mm,
)
from hoistwright.generators.body import (
    Body,
    Made,
    Prism,
    against_y,
    along_x,
    cylinder,
    require_positive,
)
from hoistwright.generators.outline import (
    Corner,
    Outline,
    area,
    circle,
    oblong,
    polygon,
    rounded,
)
from hoistwright.model.features import figure
from hoistwright.model.placement import Box, at
from hoistwright.model.recipe import Material, Stock

if TYPE_CHECKING:
    import cadquery as cq


@dataclass(frozen=True)
class MemberHole:
    """Drilled along Y at (x, z): through the flange or wall on the +Y side, or through both."""

    x_mm: float
    z_mm: float
    diameter_mm: float
    through: Literal["top", "both"] = "top"
    fit: str | None = None


@dataclass(frozen=True)
class WebHole:
    """Drilled along X through a channel's web, at (y, z)."""

    y_mm: float
    z_mm: float
    diameter_mm: float


@dataclass(frozen=True, kw_only=True)
class Member(Made):
    """Its centre line runs up the Z axis from the origin; the section's depth h lies along Y.

    `length_mm` is on the centre line. A sawn end is the plane z = y·tan(start_cut_deg), or
    z = length + y·tan(end_cut_deg). A channel is centred on its box, and its flanges point to +X.
    """

    section: Section | Channel
    length_mm: float
    material: Material
    start_cut_deg: float = 0
    end_cut_deg: float = 0
    holes: tuple[MemberHole, ...] = ()
    web_holes: tuple[WebHole, ...] = ()

    @property
    def is_round(self) -> bool:
        return isinstance(self.section, Tube)

    def __post_init__(self) -> None:
        require_positive("A member", length_mm=self.length_mm)
        cuts = f"end cuts of {self.start_cut_deg:g}° and {self.end_cut_deg:g}°"
        if not (abs(self.start_cut_deg) < 90 and abs(self.end_cut_deg) < 90):
            raise Misfit(f"A member cannot have {cuts}")
        start, end = self._overhangs_mm
        if abs(start - end) >= self.length_mm:
            raise Misfit(f"The {cuts} meet in {self.length_mm:g} mm of {self._name}")
        half_width = self._corner[0]
        for hole in self.holes:
            require_positive("A hole", diameter_mm=hole.diameter_mm)
            r = hole.diameter_mm / 2
            if not (abs(hole.x_mm) + r < half_width and 0 < hole.z_mm < self.length_mm):
                raise Misfit(f"{hole} breaks out of {self.length_mm:g} mm of {self._name}")
        if self.holes if isinstance(self.section, Channel) else self.web_holes:
            raise Misfit("A channel is drilled through its web, and any other section along Y")
        for drilled in self.web_holes:
            r = drilled.diameter_mm / 2
            flat = flat_web_mm(self.section) / 2 if isinstance(self.section, Channel) else 0
            if not (
                r > 0 and abs(drilled.y_mm) + r < flat and r < drilled.z_mm < self.length_mm - r
            ):
                raise Misfit(f"{drilled} leaves the web of {self._name}")

    @property
    def volume_mm3(self) -> float:
        # Every section is symmetric in Y, so a slanted cut adds as much as it takes.
        outside, hollows = section_outlines(self.section)
        drilled = sum(
            pi / 4 * h.diameter_mm**2 * self._wall_mm(h) * (2 if h.through == "both" else 1)
            for h in self.holes
        )
        if isinstance(self.section, Channel):
            drilled = sum(pi / 4 * h.diameter_mm**2 for h in self.web_holes) * self.section.tw_mm
        return (area(outside) - sum(map(area, hollows))) * self.length_mm - drilled

    @property
    def bounds(self) -> Box:
        (x, y), (start, end) = self._corner, self._overhangs_mm
        return Box((-x, -y, -abs(start)), (x, y, self.length_mm + abs(end)))

    @property
    def stock(self) -> Stock:
        low, high = self.bounds
        return Stock(self._name, figure(high[2] - low[2], 1), round(high[2] - low[2], 1))

    @property
    def body(self) -> Body:
        """Its cuts overshoot, so the volume and the box have formulas of their own."""
        outside, hollows = section_outlines(self.section)
        (x, y), (start, end) = self._corner, self._overhangs_mm
        low = -abs(start) - 1 if start else 0
        high = self.length_mm + (abs(end) + 1 if end else 0)
        cuts = [drill for hole in self.holes for drill in self._drills(hole)]
        cuts += (
            cylinder(hole.diameter_mm, x + 1, along_x(-x - 1, hole.y_mm, hole.z_mm))
            for hole in self.web_holes
        )
        for z, rise, beyond in ((0, start, -1), (self.length_mm, end, 1)):
            if rise:
                far = z + beyond * (2 * abs(rise) + 2)
                wedge = ((-2 * y, z - 2 * rise), (2 * y, z + 2 * rise), (2 * y, far), (-2 * y, far))
                cuts.append(Prism(polygon(wedge), 4 * x, along_x(-2 * x)))
        return Body((Prism(outside, high - low, at(z=low), hollows),), tuple(cuts))

    def view_solid(self) -> cq.Shape:
        """A round tube goes without its holes, whose warped rims take seconds to project."""
        return (replace(self, holes=()) if isinstance(self.section, Tube) else self).solid()

    @property
    def _name(self) -> str:
        return self.section.designation

    @property
    def _corner(self) -> tuple[float, float]:
        if isinstance(self.section, Tube):
            return self.section.outer_d_mm / 2, self.section.outer_d_mm / 2
        return self.section.b_mm / 2, self.section.h_mm / 2

    @property
    def _overhangs_mm(self) -> tuple[float, float]:
        """How far each end's +Y edge lies above its centre."""
        y = self._corner[1]
        return y * tan(radians(self.start_cut_deg)), y * tan(radians(self.end_cut_deg))

    def _wall_mm(self, hole: MemberHole) -> float:
        """The mean length of a hole through one wall."""
        if not isinstance(self.section, Tube):
            return thickest_wall_mm(self.section)
        outer = self.section.outer_d_mm / 2
        inner, total = outer - self.section.t_mm, 0.0
        for angle in (n * pi / 9 for n in range(1, 9)):  # Gauss-Chebyshev, across the hole
            x = hole.x_mm + hole.diameter_mm / 2 * cos(angle)
            total += sin(angle) ** 2 * (sqrt(outer**2 - x**2) - sqrt(max(inner**2 - x**2, 0)))
        return total * 2 / 9

    def _drills(self, hole: MemberHole) -> list[Prism]:
        y = self._corner[1]
        match self.section:
            case ISection(tf_mm=wall, r_mm=root) | HollowSection(t_mm=wall, r_inner_mm=root):
                depth = wall + root + 1
            case _:
                depth = y
        spans = [(y + 1, depth + 1)]
        if hole.through == "both":
            spans = [(y + 1, 2 * y + 2)] if depth >= y else [*spans, (depth - y, depth + 1)]
        return [
            cylinder(hole.diameter_mm, length, against_y(hole.x_mm, top, hole.z_mm))
            for top, length in spans
        ]


@lru_cache(maxsize=256)
def section_outlines(section: Section | Channel) -> tuple[Outline, tuple[Outline, ...]]:
    """The outside of a section about its centre, and its hollow if it has one."""
    if isinstance(section, Tube):
        return circle(section.outer_d_mm), (circle(section.outer_d_mm - 2 * section.t_mm),)
    b, h = section.b_mm, section.h_mm
    if isinstance(section, HollowSection):
        hollow = oblong(b - 2 * section.t_mm, h - 2 * section.t_mm, section.r_inner_mm)
        return oblong(b, h, section.r_outer_mm), (hollow,)
    if isinstance(section, Channel):
        toe = (b / 2, h / 2 - _flange_mm(section, b), section.r2_mm)
        root = (section.tw_mm - b / 2, h / 2 - _flange_mm(section, section.tw_mm), section.r1_mm)
        upper = ((-b / 2, h / 2, 0.0), (b / 2, h / 2, 0.0), toe, root)
        lower = (Corner(x, -y, r) for x, y, r in reversed(upper))
        return rounded([*(Corner(*corner) for corner in upper), *lower]), ()
    inside = h / 2 - section.tf_mm
    quarter = ((b / 2, h / 2, 0), (b / 2, inside, 0), (section.tw_mm / 2, inside, section.r_mm))
    half = (*quarter, *((x, -y, r) for x, y, r in reversed(quarter)))
    return rounded([Corner(side * x, side * y, r) for side in (1, -1) for x, y, r in half]), ()


def flat_web_mm(section: Channel) -> float:
    """Inside, between the root radii: where a washer lies flat."""
    return section.h_mm - 2 * (_flange_mm(section, section.tw_mm) + section.r1_mm)


def _flange_mm(section: Channel, from_back_mm: float) -> float:
    """It tapers. The table gives it at half the width or, over 300 deep, at half the outstand."""
    measured_mm = (section.b_mm + (section.tw_mm if section.h_mm > 300 else 0)) / 2
    return section.tf_mm + (measured_mm - from_back_mm) * section.flange_slope_pct / 100
