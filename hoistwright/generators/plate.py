"""Flat parts: an outline with holes, cut from plate."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

from hoistwright.calc import Misfit
from hoistwright.catalog.series import plate_to_face
from hoistwright.generators.body import Body, Made, Prism, require_positive
from hoistwright.generators.outline import Corner, Outline, circle, extent, rectangle, rounded
from hoistwright.model.features import figure
from hoistwright.model.recipe import Material, Stock

__all__ = ["Corner", "Disc", "Face", "Hole", "Plate", "rectangle"]

Face: TypeAlias = Literal["top", "bottom"]
BORING_ALLOWANCE_MM = 2.0  # on the diameter


@dataclass(frozen=True)
class Disc:
    """A round outline about the origin."""

    diameter_mm: float


@dataclass(frozen=True)
class Hole:
    """A through hole. A tapped one has its `thread` ("M10") and the tap drill's diameter.

    A hole with a `fit` ("H8") is bored; if `after_welding`, only once its weldment is welded.
    """

    x_mm: float
    y_mm: float
    diameter_mm: float
    thread: str | None = None
    fit: str | None = None
    after_welding: bool = False

    @property
    def is_cut(self) -> bool:
        """A hole that is tapped after welding is spotted from its mate, and not there before."""
        return not (self.thread and self.after_welding)

    @property
    def cut_diameter_mm(self) -> float:
        """No thermal cut holds a fit, so a hole that is bored is cut under size."""
        if not (self.fit or self.after_welding):
            return self.diameter_mm
        return self.diameter_mm - min(BORING_ALLOWANCE_MM, self.diameter_mm / 4)


@dataclass(frozen=True, kw_only=True)
class Plate(Made):
    """Lies on the XY plane, from z = 0 up to its thickness. Corners may run either way round.

    A `faced` side is machined after welding, so the plate is cut from thicker stock.
    """

    outline: tuple[Corner, ...] | Disc
    thickness_mm: float
    material: Material
    holes: tuple[Hole, ...] = ()
    faced: Face | None = None

    @property
    def is_round(self) -> bool:
        return isinstance(self.outline, Disc)

    def __post_init__(self) -> None:
        require_positive("A plate", thickness_mm=self.thickness_mm)
        if isinstance(self.outline, Disc):
            require_positive("A disc", diameter_mm=self.outline.diameter_mm)
        (x0, y0), (x1, y1) = extent(self.contour)
        for hole in self.holes:
            require_positive("A hole", diameter_mm=hole.diameter_mm)
            r = hole.diameter_mm / 2
            if not (x0 + r < hole.x_mm < x1 - r and y0 + r < hole.y_mm < y1 - r):
                raise Misfit(f"{hole} breaks out of a plate from {x0, y0} to {x1, y1}")

    @cached_property
    def contour(self) -> Outline:
        """Its outline as lines and arcs."""
        if isinstance(self.outline, Disc):
            return circle(self.outline.diameter_mm)
        return rounded(self.outline)

    @property
    def body(self) -> Body:
        holes = tuple(circle(hole.diameter_mm, hole.x_mm, hole.y_mm) for hole in self.holes)
        return Body((Prism(self.contour, self.thickness_mm, holes=holes),))

    @property
    def is_flat(self) -> bool:
        """If not, it is a block that is thicker than it is wide, and is sawn."""
        (x0, y0), (x1, y1) = extent(self.contour)
        return self.thickness_mm <= min(x1 - x0, y1 - y0)

    @property
    def stock_thickness_mm(self) -> float:
        return plate_to_face(self.thickness_mm) if self.faced else self.thickness_mm

    @property
    def stock(self) -> Stock:
        (x0, y0), (x1, y1) = extent(self.contour)
        width, length = (figure(side, 1) for side in sorted((x1 - x0, y1 - y0)))
        blank = f"Ø{length}" if isinstance(self.outline, Disc) else f"{length} × {width}"
        return Stock(f"Plate {self.stock_thickness_mm:g}", blank)
