"""A sealed bearing in the hub of a sheave or wheel: every size that follows from the bearing."""

from __future__ import annotations

from dataclasses import dataclass

from hoistwright.calc import Misfit
from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import Bearing, CirclipSize
from hoistwright.generators import kit
from hoistwright.generators.turned import CirclipGroove, Step, Turned
from hoistwright.model.item import Instance, Item
from hoistwright.model.placement import Placement
from hoistwright.model.recipe import Material

SPACER_NOTE = "Face to suit the welded cheeks, so that the stack has 0.1 to 0.5 of play."


@dataclass(frozen=True)
class BearingSeat:
    """The bearing sits in the middle of the hub, between a shoulder below and a circlip above."""

    bearing: Bearing
    bore_ring: CirclipSize
    shaft_ring: CirclipSize
    least_length_mm: float = 0

    @property
    def lip_mm(self) -> float:
        """How far the hub stands out on each side of the bearing."""
        needed = round(self.bore_ring.groove_width_mm + self.bore_ring.edge_margin_mm + 0.5)
        return max(needed, (self.least_length_mm - self.bearing.width_mm) / 2)

    @property
    def length_mm(self) -> float:
        return round(self.bearing.width_mm + 2 * self.lip_mm, 6)

    @property
    def abutment_mm(self) -> float:
        return abutment_mm(self.bearing)

    @property
    def bore(self) -> tuple[Step, ...]:
        outer_mm = self.bearing.outer_d_mm
        shoulder = Step(outer_mm - 2 * max(2.5, round(0.045 * outer_mm)), self.lip_mm)
        # The outer ring turns under the load, so it is the one with the tight fit.
        return shoulder, Step(outer_mm, round(self.length_mm - self.lip_mm, 6), "M7", 1.6)

    @property
    def groove(self) -> CirclipGroove:
        return CirclipGroove(round(self.lip_mm + self.bearing.width_mm, 6), self.bore_ring)

    def axle_step(self, length_mm: float) -> Step:
        return Step(self.bearing.bore_mm, round(length_mm, 6), "g6", 0.8)

    def spacer(self, gap_mm: float, material: Material) -> Turned:
        """One of two that centre the bearing between plates that are `gap_mm` apart."""
        length_mm = round((gap_mm - self.bearing.width_mm) / 2, 6)
        return Turned(
            outside=(Step(self.abutment_mm, length_mm),),
            bore=(Step(self.bearing.bore_mm, length_mm, "D10"),),
            material=material,
        )

    def spacers(self, role: str, spacer: Item, middle: Placement) -> list[Instance]:
        """One on each side of a bearing that is centred on `middle`."""
        sides = (("outer", middle), ("inner", middle.flipped()))
        return [
            Instance(f"{role}-{name}", spacer, side.moved(z=self.bearing.width_mm / 2))
            for name, side in sides
        ]

    def fitted(self, middle: Placement) -> list[Instance]:
        """Bearing and circlip, in a hub centred on `middle`."""
        half_mm = self.bearing.width_mm / 2
        return [
            Instance("bearing", kit.bearing(self.bearing), middle.moved(z=-half_mm)),
            Instance("circlip", kit.circlip(self.bore_ring), middle.moved(z=half_mm)),
        ]


def abutment_mm(bearing: Bearing) -> float:
    """Outside of a shoulder or spacer that touches the inner ring only."""
    return bearing.bore_mm + 2 * max(2.5, round(0.09 * bearing.bore_mm))


def bearing_seat(catalog: Catalog, bearing: Bearing) -> BearingSeat:
    bore_ring = catalog.circlip("bore", bearing.outer_d_mm)
    shaft_ring = catalog.circlip("shaft", bearing.bore_mm)
    if not (bore_ring and shaft_ring):
        raise Misfit(f"No circlips suit bearing {bearing.designation}")
    return BearingSeat(bearing, bore_ring, shaft_ring)
