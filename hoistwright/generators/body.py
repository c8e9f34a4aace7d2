"""Shapes as sums of prisms and turned pieces: one description gives volume, box and solid."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import lru_cache
from math import inf, tau
from typing import TYPE_CHECKING, ClassVar

from hoistwright.calc import Misfit
from hoistwright.generators.outline import Outline, area, circle, extent, moment, polygon
from hoistwright.model.placement import Box, Placement, at, box_around, scaled
from hoistwright.model.recipe import Material

if TYPE_CHECKING:
    import cadquery as cq

STEEL_KG_M3 = 7850.0
ORIGIN = at()


def along_x(x: float, y: float = 0, z: float = 0) -> Placement:
    """Axes in which a prism runs along +X, and its outline's (x, y) are (y, z)."""
    return Placement((x, y, z), (0, 1, 0), (1, 0, 0))


def against_y(x: float, y: float, z: float) -> Placement:
    """Axes in which a prism runs along -Y, and its outline's (x, y) are (x, z)."""
    return Placement((x, y, z), (1, 0, 0), (0, -1, 0))


@dataclass(frozen=True)
class Prism:
    """An outline with holes, raised along the Z of its axes."""

    outline: Outline
    height_mm: float
    axes: Placement = ORIGIN
    holes: tuple[Outline, ...] = ()

    @property
    def volume_mm3(self) -> float:
        return (area(self.outline) - sum(map(area, self.holes))) * self.height_mm

    @property
    def bounds(self) -> Box:
        low, high = extent(self.outline)
        return Box((*low, 0), (*high, self.height_mm)).placed(self.axes)

    def solid(self) -> cq.Shape:
        from hoistwright.generators import kernel

        base = kernel.face(self.outline, self.axes, self.holes)
        return kernel.extruded(base, scaled(self.axes.z, self.height_mm))


@dataclass(frozen=True)
class Revolved:
    """An outline in (radius, z), turned about the Z of its axes."""

    outline: Outline
    axes: Placement = ORIGIN

    @property
    def volume_mm3(self) -> float:
        return tau * moment(self.outline)

    @property
    def bounds(self) -> Box:
        (_, low), (r, high) = extent(self.outline)
        return Box((-r, -r, low), (r, r, high)).placed(self.axes)

    def solid(self) -> cq.Shape:
        from hoistwright.generators import kernel

        return kernel.revolved(self.outline, self.axes)


def cylinder(diameter_mm: float, height_mm: float, axes: Placement = ORIGIN) -> Prism:
    return Prism(circle(diameter_mm), height_mm, axes)


def block(box: Box) -> Prism:
    (x0, y0, z0), (x1, y1, z1) = box
    return Prism(polygon(((x0, y0), (x1, y0), (x1, y1), (x0, y1))), z1 - z0, at(z=z0))


@dataclass(frozen=True)
class Body:
    """The union of `pieces`, less `cuts`.

    `miscount_mm3` is what adding the pieces counts twice, less what the cuts take from thin air.
    """

    pieces: tuple[Prism | Revolved, ...]
    cuts: tuple[Prism | Revolved, ...] = ()
    miscount_mm3: float = 0

    @property
    def volume_mm3(self) -> float:
        whole = sum(piece.volume_mm3 for piece in self.pieces)
        return whole - sum(cut.volume_mm3 for cut in self.cuts) - self.miscount_mm3

    @property
    def bounds(self) -> Box:
        return box_around(end for piece in self.pieces for end in piece.bounds)

    def solid(self) -> cq.Shape:
        from hoistwright.generators import kernel

        whole = kernel.fused(*(piece.solid() for piece in self.pieces))
        return kernel.cut(whole, [tool.solid() for tool in self.cuts])


class Shaped(ABC):
    """A recipe whose `body` gives its volume, its box and its solid."""

    @property
    @abstractmethod
    def body(self) -> Body: ...

    @property
    def volume_mm3(self) -> float:
        return _measures(self)[0]

    @property
    def bounds(self) -> Box:
        return _measures(self)[1]

    def solid(self) -> cq.Shape:
        return self.body.solid()


@lru_cache(maxsize=4096)
def _measures(recipe: Shaped) -> tuple[float, Box]:
    """Sizing weighs the same screws and plates over and over."""
    body = recipe.body
    # Always as floats: 10 and 10.0 share an entry, and no output may show which came first.
    low, high = ((x + 0.0, y + 0.0, z + 0.0) for x, y, z in body.bounds)
    return body.volume_mm3, Box(low, high)


class Uniform(Shaped):
    """A bought item that weighs what its shape does at one mean density."""

    density_kg_m3: ClassVar[float]

    @property
    def mass_kg(self) -> float:
        return self.volume_mm3 * 1e-9 * self.density_kg_m3


class SolidSteel(Uniform):
    density_kg_m3 = STEEL_KG_M3


class Made(Shaped):
    material: Material

    @property
    def mass_kg(self) -> float:
        return self.volume_mm3 * 1e-9 * self.material.density_kg_m3


def require_rising(what: str, **sizes: float) -> None:
    """Refuses sizes unless the first is positive and each is less than the next."""
    require_positive(what, **sizes)
    values = list(sizes.values())
    if values != sorted(set(values)):
        order = " < ".join(f"{name} ({size:g})" for name, size in sizes.items())
        raise Misfit(f"{what} needs {order}")


def require_positive(what: str, **sizes: float) -> None:
    for name, size in sizes.items():
        if not 0 < size < inf:
            raise Misfit(f"{what} needs a positive {name}, not {size:g}")
