"""A frame on the ropes, and the fixing of the rails that guide it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from hoistwright.catalog.rows import GuideRail
from hoistwright.catalog.series import round_up
from hoistwright.generators.bought.guides import CLIP_MM, GuideShoe, RailClip, rail_foot_mm
from hoistwright.generators.bought.lift_car import RopeHitch
from hoistwright.machines.traction_lift.dimensions import FrameDimensions
from hoistwright.machines.traction_lift.parts import FrameParts, Guides, Roping, corner_bolts_mm

MIN_TIP_MM = 30.0  # from an upright's web, so that the rail passes its bolts
RUNNING_GAP_MM = 8.0
CHAIN_Y_MM = 140.0  # beside the buffer
BRACKET_HEIGHT_MM = 100.0
WEIGHT_ARM_MM = 80.0
CAR_ARM_MM = 60.0


@dataclass(frozen=True, kw_only=True)
class Frame:
    """The ropes lie on the Z axis, and z = 0 is the lower beam's underside.

    `inner` lies between the uprights, and `clear` between the beams. `gear_room` is left free
    above the lower shoes.
    """

    parts: FrameParts
    roping: Roping
    guides: Guides
    rail: GuideRail
    inner: float
    clear: float
    gear_room: float

    @cached_property
    def hitch(self) -> RopeHitch:
        rod_mm = self.parts.hitch_mm + self.parts.top.h_mm + 30
        return RopeHitch(
            rope_mm=self.roping.rope.d_mm, count=self.roping.count, rod_length_mm=rod_mm
        )

    @property
    def hitch_length(self) -> float:
        return round_up(self.hitch.length_mm + 40, 10)

    @property
    def hitch_hole(self) -> float:
        return self.hitch.rod_mm + 1

    @cached_property
    def gap(self) -> float:
        """The backs of a beam's channels leave room for the rods, and for a spanner on the nuts."""
        bolt = self.parts.bolt
        nuts = 2 * corner_bolts_mm(bolt, self.parts.top).x + bolt.washer_outer_d_mm + 20
        return round_up(max(nuts, self.hitch.spacing_mm + self.hitch.rod_mm + 16), 10)

    @property
    def thickness(self) -> float:
        parts = self.parts
        return max(self.gap + 2 * max(parts.top.b_mm, parts.bottom.b_mm), parts.upright.h_mm)

    @property
    def top_beam_z(self) -> float:
        return self.parts.bottom.h_mm + self.clear

    @property
    def rope_z(self) -> float:
        """The ropes end at this height."""
        return self.top_beam_z - self.parts.hitch_mm + self.hitch.top_mm

    @cached_property
    def shoe(self) -> GuideShoe:
        """The rail's clips pass outside the upright's flanges and the shoe's jaws."""
        rail, screw, upright = self.rail, self.guides.clip, self.parts.upright
        free = (
            rail.height_mm - rail_foot_mm(rail) - CLIP_MM - screw.washer_t_mm - screw.head_height_mm
        )
        tip = max(MIN_TIP_MM, upright.b_mm - upright.tw_mm + RUNNING_GAP_MM - free)
        return GuideShoe(
            blade_mm=rail.blade_t_mm,
            tip_mm=round_up(tip + upright.tw_mm) - upright.tw_mm,
            jaw_mm=min(25, round_up(free - 5)),
            screw=self.parts.shoe_bolt,
        )

    @property
    def shoes_z(self) -> tuple[float, float]:
        half, top = round_up(self.shoe.length_mm / 2 + 10, 5), self.top_beam_z + self.parts.top.h_mm
        return -self.gear_room - half, top + half

    @property
    def ends_z(self) -> tuple[float, float]:
        """The uprights end at these heights."""
        (low, high), half = self.shoes_z, round_up(self.shoe.length_mm / 2 + 5, 5)
        return low - half, high + half

    @property
    def tip_y(self) -> float:
        return self.inner / 2 + self.parts.upright.tw_mm + self.shoe.tip_mm

    @property
    def rail_y(self) -> float:
        """The back of the rail's foot lies here."""
        return self.tip_y + self.rail.height_mm

    @property
    def clip(self) -> RailClip:
        return RailClip(self.rail, self.guides.clip)

    @property
    def seat_half_width(self) -> float:
        """The seat is the plate to which the rail is clipped."""
        return round_up(self.rail.foot_width_mm / 2 + 2 * self.clip.reach_mm + 5, 5)

    def dimensions(self, bracket: Bracket) -> FrameDimensions[float]:
        (low, high), parts = self.shoes_z, self.parts
        return FrameDimensions(
            gauge=2 * self.tip_y,
            shoe_spacing=high - low,
            shoe_reach=self.tip_y - self.inner / 2 + self.shoe.jaw_mm / 2,
            beam_gap=self.gap + max(parts.top.tw_mm, parts.bottom.tw_mm),
            bracket_lever_x=bracket.levers[0],
            bracket_lever_y=bracket.levers[1],
            hitch_length=self.hitch_length,
            hitch_net=self.hitch_length - round_up(self.roping.count / 2) * self.hitch_hole,
        )


@dataclass(frozen=True, kw_only=True)
class Bracket:
    """An arm `width` wide joins the rail's seat to a plate on the wall, in the rail's axes.

    That plate's face lies `reach` behind the seat or, if the bracket is `angled`, along +X.
    """

    frame: Frame
    width: float
    reach: float
    angled: bool

    @property
    def anchor_spacing(self) -> float:
        return self.width + round_up(self.frame.guides.anchor.washer_outer_d_mm + 26, 10)

    @property
    def plate_length(self) -> float:
        return self.anchor_spacing + round_up(3 * self.frame.guides.anchor.hole_medium_mm, 10)

    @property
    def levers(self) -> tuple[float, float]:
        """A force across the blade, and one on its tip, have these arms about the wall plate."""
        blade = self.frame.rail.height_mm + self.frame.guides.bracket_mm
        return (blade + self.width / 2, self.reach) if self.angled else (blade + self.reach, 0)
