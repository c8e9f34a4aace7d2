"""Where everything stands. The drum's axis runs along +Y from the gear unit, above x = 0."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from math import sqrt

from hoistwright.catalog.series import round_up
from hoistwright.checks.rope import WireRope
from hoistwright.generators.drum_barrel import Hand
from hoistwright.machines.shared.drum_line import DrumLine
from hoistwright.machines.shared.hoist_case import DrumDimensions
from hoistwright.machines.winch.frame import Frame, FrameDimensions
from hoistwright.model.joint import BoltPattern

SHIM_MM = 3.0
CLEAR_MM = 15.0  # round the turning drum
MIN_WEB_MM = 100.0  # of height, for a welder to reach beneath a seat


class WinchLine(DrumLine):
    """No sheave fixes the rope's plane, so the barrel is as short as its groove allows."""

    @property
    def inside_length(self) -> float:
        return round_up(self.inside_y - self.barrel_y)

    @cached_property
    def least_barrel_length(self) -> float:
        return max(self.sizes.least_length_mm, self.inside_length)

    @property
    def groove_end_y(self) -> float:
        return self.barrel_y + self.sizes.groove_end_mm(self.barrel_length)

    def drum_levers(self) -> DrumDimensions[float]:
        """The rope may run on at either end of the groove, and in upper layers at a flange."""
        near_mm, far_y = self.sizes.lead_in_mm, self.groove_end_y
        if self.winch.layers > 1:
            near_mm = self.sizes.groove.rope_d_mm / 2
            far_y = self.barrel_y + self.barrel_length - near_mm
        return replace(
            self.levers(lead_length=0, overtravel=0),
            rope_to_hub=self.winch.plate_mm + near_mm,
            rope_to_journal=self.pillow_y - far_y,
        )


@dataclass(frozen=True)
class Layout:
    line: WinchLine
    frame: Frame
    rope: WireRope
    hand: Hand

    @property
    def weld_room(self) -> float:
        frame = self.frame
        seams = (frame.web_weld, frame.gear_seat_weld, frame.bearing_seat_weld, frame.tie_weld)
        return round_up(1.5 * max(seam.throat_mm for seam in seams) + 2)

    @property
    def web_y(self) -> float:
        """The gear motor's two webs stand at ± this."""
        width = self.line.gear.width_mm
        return max(width / 2 - self.weld_room - self.frame.web_mm / 2, self.frame.web_mm / 2 + 15)

    @property
    def gear_seat_width(self) -> float:
        return max(self.line.gear.width_mm, 2 * self.web_y + self.frame.web_mm)

    @property
    def web_half(self) -> float:
        """Every web is twice this long at its foot."""
        line = self.line
        longest = max(line.gear.length_mm, line.pillow_seat_length, 4 * self.frame.tie.b_mm)
        return round_up(max(longest / 2, 0.8 * line.sizes.swept_radius_mm), 5)

    @property
    def tie_x(self) -> float:
        return self.web_half - self.weld_room - self.frame.tie.b_mm / 2

    @property
    def tie_z(self) -> float:
        return self.frame.sole_mm + 2 * self.weld_room + self.frame.tie.b_mm / 2

    @property
    def shoulder_z(self) -> float:
        """Up to here a web keeps its full length, for the ties."""
        return self.tie_z + self.frame.tie.b_mm / 2 + self.weld_room

    @property
    def tie_ends(self) -> tuple[float, float]:
        half = self.frame.web_mm / 2
        return self.web_y + half, self.line.pillow_y - half

    @property
    def pillow_height(self) -> float:
        return self.line.winch.pillow.centre_height_mm + SHIM_MM + self.frame.bearing_seat_mm

    @cached_property
    def axis_z(self) -> float:
        frame, half = self.frame, self.frame.tie.b_mm / 2
        radius = self.line.sizes.swept_radius_mm + CLEAR_MM
        over_tie = self.tie_z + half + sqrt(max(radius**2 - (self.tie_x - half) ** 2, 0))
        web_top = max(self.shoulder_z + 10, frame.sole_mm + MIN_WEB_MM)
        gear = self.line.gear.centre_height_mm + frame.gear_seat_mm
        highest = max(frame.sole_mm + radius, over_tie, web_top + max(gear, self.pillow_height))
        return round_up(highest, 5)

    @property
    def gear_z(self) -> float:
        return self.axis_z - self.line.gear.centre_height_mm

    @property
    def pillow_z(self) -> float:
        return self.axis_z - self.line.winch.pillow.centre_height_mm

    @property
    def anchor_reach(self) -> float:
        """An anchor lies this far from its web's end, and from the sole's edges."""
        return round_up(self.frame.anchor.washer_outer_d_mm / 2 + self.weld_room + 2, 5)

    @property
    def anchor_x(self) -> float:
        return self.web_half + self.anchor_reach

    @property
    def sole_margin(self) -> float:
        """A sole's edge lies this far from its web's middle plane."""
        return round_up(self.anchor_reach + self.frame.web_mm / 2, 5)

    @property
    def anchors(self) -> BoltPattern:
        # Two washers must lie side by side, however near the gear motor's webs are.
        gear_y = max(round(self.web_y), round_up(self.frame.anchor.washer_outer_d_mm / 2 + 3))
        rows = (-gear_y, gear_y, self.line.pillow_y)
        points = tuple((i * self.anchor_x, y) for y in rows for i in (-1, 1))
        return BoltPattern(size=self.frame.anchor, grade=self.line.grade, points_mm=points)

    @property
    def web_tops(self) -> tuple[float, float]:
        """The webs have these lengths beneath the gear seat and the bearing seat."""
        seats = (self.line.gear.length_mm, self.line.pillow_seat_length)
        return seats[0] - 2 * self.weld_room, seats[1] - 2 * self.weld_room

    def levers(self) -> FrameDimensions[float]:
        line, (start, end) = self.line, self.tie_ends
        return FrameDimensions(
            axis_height=self.axis_z,
            gear_height=line.gear.centre_height_mm,
            gear_web_depth=line.gear.centre_height_mm + self.frame.gear_seat_mm,
            pillow_height=self.pillow_height,
            web_spacing=2 * self.web_y,
            web_overhang=line.barrel_y - line.winch.plate_mm - self.web_y,
            web_length=2 * self.web_half,
            gear_web_top=self.web_tops[0],
            bearing_web_top=self.web_tops[1],
            anchor_spacing=2 * self.anchor_x,
            anchor_reach=self.anchor_reach,
            sole_width=2 * self.sole_margin,
            tie_length=end - start,
        )
