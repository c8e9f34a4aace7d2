"""A rope sheave, turned from plate."""

from __future__ import annotations

from dataclasses import dataclass
from math import radians, sin, tan

from hoistwright.catalog.rows import SheaveGroove
from hoistwright.generators import stock
from hoistwright.generators.body import Body, Made, Revolved, require_positive, require_rising
from hoistwright.generators.outline import Corner, Outline, rounded
from hoistwright.generators.turned import CirclipGroove, Step, contour
from hoistwright.model.recipe import Material, Stock

GROOVE_ANGLE_DEG = 45.0
MIN_RECESS_MM = 6.0  # a narrower recess between hub and rim is not worth turning


@dataclass(frozen=True, kw_only=True)
class Sheave(Made):
    """On the Z axis, its hub from z = 0 up to the length of its bore; the groove is at `rope_z_mm`.

    `root_mm` is the diameter at the bottom of the groove, and the outside lies one groove depth
    above it. The rim reaches in to `rim_inside_mm`. A web joins it to the hub, unless the two
    meet or nearly do: then the sheave is solid at the rim's width.
    """

    root_mm: float
    groove: SheaveGroove
    rope_z_mm: float
    rim_inside_mm: float
    web_mm: float
    hub_mm: float
    bore: tuple[Step, ...]
    circlip: CirclipGroove
    material: Material

    is_round = True

    def __post_init__(self) -> None:
        widest = 2 * max(r for r, _ in contour(self.bore, [self.circlip]))
        require_rising("A sheave", bore_mm=widest, hub_mm=self.hub_mm)
        require_rising("A sheave", bore_mm=widest, root_mm=self.root_mm)
        require_rising("A sheave", rope_z_mm=self.rope_z_mm, length_mm=self.length_mm)
        require_positive("A sheave", web_mm=self.web_mm)
        if self.has_web:
            require_rising("A sheave", rim_inside_mm=self.rim_inside_mm, root_mm=self.root_mm)

    @property
    def outside_mm(self) -> float:
        return self.root_mm + 2 * self.groove.depth_mm

    @property
    def length_mm(self) -> float:
        """Of the hub."""
        return sum(step.length_mm for step in self.bore)

    @property
    def rim_width_mm(self) -> float:
        return self.groove.rim_width_mm

    @property
    def opening_mm(self) -> float:
        """What the radius, depth and angle give; the table rounds it to a millimetre."""
        return (self.outside_mm - 2 * self._apex_radius_mm) * tan(radians(GROOVE_ANGLE_DEG / 2))

    @property
    def has_web(self) -> bool:
        recess = (self.rim_inside_mm - self.hub_mm) / 2
        return recess >= MIN_RECESS_MM and self.web_mm < self.rim_width_mm

    @property
    def profile(self) -> Outline:
        """Half of its section in (radius, z)."""
        hub, outside = min(self.hub_mm, self.root_mm) / 2, self.outside_mm / 2
        rim, web, inside = self.rim_width_mm / 2, self.web_mm / 2, self.rim_inside_mm / 2
        recess = [(hub, web), (inside, web), (inside, rim)] if self.has_web else [(hub, rim)]
        side = [*recess, (outside, rim), (outside, self.opening_mm / 2)]
        return rounded(
            [
                Corner(hub, 0),
                *(Corner(r, self.rope_z_mm - z) for r, z in side),
                Corner(self._apex_radius_mm, self.rope_z_mm, self.groove.r_mm),
                *(Corner(r, self.rope_z_mm + z) for r, z in reversed(side)),
                Corner(hub, self.length_mm),
                *(Corner(r, z) for r, z in reversed(contour(self.bore, [self.circlip]))),
            ]
        )

    @property
    def body(self) -> Body:
        return Body((Revolved(self.profile),))

    @property
    def stock(self) -> Stock:
        low, high = self.bounds
        return stock.disc(self.outside_mm, high[2] - low[2])

    @property
    def _apex_radius_mm(self) -> float:
        """Where the flanks would meet."""
        r = self.groove.r_mm
        return self.root_mm / 2 + r - r / sin(radians(GROOVE_ANGLE_DEG / 2))
