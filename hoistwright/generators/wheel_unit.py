"""A guide wheel in its welded fork."""

from __future__ import annotations

from dataclasses import dataclass

from hoistwright.catalog.rows import BoltClass, Fastener
from hoistwright.generators.bearing_seat import SPACER_NOTE, BearingSeat
from hoistwright.generators.bolting import BoltedJoint, in_line
from hoistwright.generators.kit import Kit, circlip
from hoistwright.generators.plate import Corner, Hole, rectangle
from hoistwright.generators.turned import CirclipGroove, Step, Turned
from hoistwright.model.item import Instance, Item, Span
from hoistwright.model.joint import Seam, Weld
from hoistwright.model.placement import Placement, X, Y, at

CIRCLIP_PLAY_MM = 0.5  # beside each cheek, for the tolerances of plate and welding


@dataclass(frozen=True, kw_only=True)
class WheelUnit:
    """Its foot lies on z = 0, and the wheel rolls along X."""

    diameter_mm: float
    seat: BearingSeat
    cheek_mm: float
    foot_mm: float
    seam: Seam
    screw: Fastener
    grade: BoltClass

    @property
    def gap_mm(self) -> float:
        return round(self.seat.length_mm + 4)

    @property
    def fork_mm(self) -> float:
        """Over the cheeks."""
        return self.gap_mm + 2 * self.cheek_mm

    @property
    def _foot_width_mm(self) -> float:
        """The foot leaves room for the welds."""
        return self.fork_mm + max(16, 3 * self.seam.throat_mm + 4)

    @property
    def width_mm(self) -> float:
        """Over the foot and over the pin."""
        return max(self._foot_width_mm, self._pin_length_mm)

    @property
    def foot_length_mm(self) -> float:
        return self.diameter_mm + 2 * self.screw.washer_outer_d_mm + 10

    @property
    def nose_mm(self) -> float:
        """How far a cheek reaches beyond the pin's centre."""
        return min(self.diameter_mm / 2 - 4, self.seat.bearing.bore_mm + 5)

    @property
    def least_height_mm(self) -> float:
        return self.foot_mm + 5 + self.diameter_mm

    @property
    def _pin_length_mm(self) -> float:
        ring = self.seat.shaft_ring
        return round(
            self.fork_mm + 2 * (ring.groove_width_mm + ring.edge_margin_mm + CIRCLIP_PLAY_MM) + 1.5
        )

    def joint(self, foot: Placement) -> BoltedJoint:
        """The screws stand clear of the wheel, so that a spanner reaches them."""
        spacing_mm = self.diameter_mm + self.screw.washer_outer_d_mm
        return BoltedJoint(in_line(self.screw, self.grade, spacing_mm), foot.moved(z=self.foot_mm))

    def item(self, kit: Kit, fork_kit: Kit, height_mm: float) -> Item:
        """`height_mm` is from the foot to the far side of the tread."""
        seat, ring = self.seat, self.seat.shaft_ring
        centre_mm = height_mm - self.diameter_mm / 2
        middle = Placement((0, 0, centre_mm), X, Y)
        wheel = Turned(
            outside=(Step(self.diameter_mm, seat.length_mm, "h9", 1.6),),
            bore=seat.bore,
            grooves=(seat.groove,),
            chamfer_mm=1,
            material=kit.machined(self.diameter_mm),
        )
        length_mm, half_mm = self._pin_length_mm, self.fork_mm / 2 + CIRCLIP_PLAY_MM
        starts = (length_mm / 2 - half_mm - ring.groove_width_mm, length_mm / 2 + half_mm)
        pin = Turned(
            outside=(seat.axle_step(length_mm),),
            grooves=tuple(CirclipGroove(round(z, 6), ring) for z in starts),
            chamfer_mm=0.5,
            material=kit.machined(seat.bearing.bore_mm),
        )
        spacer = kit.made(3, "Wheel spacer", seat.spacer(self.gap_mm, kit.structural), SPACER_NOTE)
        parts = [
            Instance("fork", self._fork(fork_kit, centre_mm), at()),
            Instance("wheel", kit.made(1, "Wheel", wheel), middle.moved(z=-seat.length_mm / 2)),
            Instance("pin", kit.made(2, "Wheel pin", pin), middle.moved(z=-length_mm / 2)),
            *seat.fitted(middle),
        ]
        for n, side in enumerate((middle, middle.flipped()), start=1):
            parts.append(Instance(f"spacer-{n}", spacer, side.moved(z=seat.bearing.width_mm / 2)))
            parts.append(Instance(f"pin-circlip-{n}", circlip(ring), side.moved(z=half_mm)))
        span = Span("Axle", (0, 0, 0), (0, 0, centre_mm))
        return kit.joined("Wheel unit", parts, spans=[span])

    def _fork(self, kit: Kit, centre_mm: float) -> Item:
        base, nose, hole = self.diameter_mm / 2, self.nose_mm, centre_mm - self.foot_mm
        outline = (
            Corner(-base, 0),
            Corner(base, 0),
            Corner(nose, hole + nose, round(nose / 2)),
            Corner(-nose, hole + nose, round(nose / 2)),
        )
        bore = Hole(0, hole, self.seat.bearing.bore_mm, fit="H8", after_welding=True)
        cheek = kit.plate(2, "Fork cheek", outline, self.cheek_mm, [bore])
        foot_outline = rectangle(self.foot_length_mm, self._foot_width_mm)
        holes = self.joint(at()).clearance_holes(at())
        upright = Placement((0, 0, self.foot_mm), X, (0, -1, 0))
        pieces = [
            Instance("foot", kit.plate(1, "Fork foot", foot_outline, self.foot_mm, holes), at()),
            Instance("cheek-1", cheek, upright.moved(z=self.gap_mm / 2)),
            Instance("cheek-2", cheek, upright.moved(z=-self.fork_mm / 2)),
        ]
        weld = Weld(self.seam, ("foot", "cheek-1"), (0, -self.fork_mm / 2, self.foot_mm), 2)
        notes = ["Weld on a spacer, with the cheeks bearing on the foot."]
        top = centre_mm + nose
        gap = Span("Gap", (0, -self.gap_mm / 2, top), (0, self.gap_mm / 2, top), "+0.5/+0.1")
        return kit.joined("Wheel fork", pieces, welds=[weld], spans=[gap], notes=notes)
