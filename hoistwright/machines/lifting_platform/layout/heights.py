"""The machine seen from the side, with the deck down. Heights are above the sills' undersides."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from math import hypot, sqrt

from hoistwright.catalog.series import round_up
from hoistwright.machines.lifting_platform.layout.plan import Plan
from hoistwright.machines.lifting_platform.parts import (
    OVERTRAVEL_MM,
    ROCKER_EYE,
    Parts,
)
from hoistwright.machines.shared.bought_items import buffer_height_mm

BUFFER_PAD_MM = 15.0
TOE_GUARD_MM = 200.0


@dataclass(frozen=True)
class Heights:
    plan: Plan

    @property
    def parts(self) -> Parts:
        return self.plan.parts

    @property
    def rise(self) -> float:
        """The rise from the lower landing to the upper end stop."""
        return self.plan.lift + OVERTRAVEL_MM

    @property
    def sill(self) -> float:
        return self.parts.footing.sill_mm

    @property
    def buffer_pad(self) -> float:
        """The buffer pad's top."""
        return self.sill + self.parts.tower.tie.h_mm + BUFFER_PAD_MM

    @property
    def buffer_height(self) -> float:
        return buffer_height_mm(self.parts.footing.buffer_mm)

    @property
    def leg_foot(self) -> float:
        return self.buffer_pad + self.buffer_height + OVERTRAVEL_MM + self.parts.mast.foot_mm

    @cached_property
    def half_pad(self) -> float:
        return max(self.parts.wheel.foot_length_mm / 2, self.plan.half_leg)

    @cached_property
    def lower_row(self) -> float:
        return round_up(self.leg_foot + self.half_pad + 15)

    @property
    def upper_row(self) -> float:
        return self.lower_row + self.parts.row_spacing_mm

    @cached_property
    def mast_axle(self) -> float:
        sheaves = self.parts.sheaves
        below = max(sheaves.unit.guard_radius_mm, sheaves.beam_depth_mm / 2)
        return self.lower_row + round_up(self.half_pad + below + 8)

    @property
    def row_room(self) -> float:
        sheaves = self.parts.sheaves
        above = max(sheaves.unit.rim_radius_mm, sheaves.beam_depth_mm / 2)
        return self.mast_axle - self.lower_row + above + self.half_pad + 8

    @property
    def stop_thickness(self) -> float:
        """The upper end stop reaches to the wheel's crown, or as near as plate allows."""
        return self.plan.kit.catalog.plate_at_least(self.parts.wheel.diameter_mm / 2)

    @property
    def stop_pitch(self) -> float:
        return round_up(
            max(0.8 * self.stop_thickness, 2 * self.parts.tower.stop_bolt.washer_outer_d_mm), 10
        )

    @property
    def stop_height(self) -> float:
        return self.stop_pitch + round_up(self.parts.tower.stop_bolt.washer_outer_d_mm + 10, 10)

    @property
    def stop(self) -> float:
        """Underside of the upper end stop."""
        radius = self.parts.wheel.diameter_mm / 2
        short = max(radius - self.stop_thickness, 0)
        return self.upper_row + self.rise + round_up(sqrt(radius**2 - short**2))

    @property
    def cheek_below(self) -> float:
        """How far a head cheek reaches below its axle."""
        return round_up(max(1.5 * self.parts.sheaves.unit.seat.bearing.bore_mm, 50), 5)

    @property
    def _head_axle_below_ring(self) -> float:
        return round_up(self.parts.sheaves.unit.rim_radius_mm + 5)

    @property
    def _socket_pin_below_ring_centre(self) -> float:
        return self.parts.rocker.depth_mm / 2 - ROCKER_EYE * self.parts.rocker.socket_pin_mm

    @cached_property
    def ring(self) -> float:
        """Its underside: above all that the raised mast brings up, and above the winch's drums."""
        rocker, unit, plan = self.parts.rocker, self.parts.sheaves.unit, self.plan
        half_ring, sheave_top = (
            self.parts.tower.ring.h_mm / 2,
            self.mast_axle + self.rise + unit.rim_radius_mm,
        )
        socket = self._socket_pin_below_ring_centre + plan.socket.length_mm
        drum_top = (
            self.sill
            + plan.winch.axis_height
            + max(plan.winch.sizes.swept_radius_mm, plan.winch.brake.flange_mm / 2)
        )
        return round_up(
            max(
                self.stop + self.stop_height + 12 + self.parts.tower.cap_mm,
                self.upper_row
                + self.rise
                + self.half_pad
                + 10
                + rocker.travel_mm
                + rocker.depth_mm / 2
                - half_ring,
                sheave_top + 10 + rocker.travel_mm + socket - half_ring,
                sheave_top + 10 + self.cheek_below + self._head_axle_below_ring,
                drum_top + 200 + 2 * self._head_axle_below_ring,
            ),
            5,
        )

    @property
    def ring_centre(self) -> float:
        return self.ring + self.parts.tower.ring.h_mm / 2

    @property
    def post_top(self) -> float:
        return self.ring - self.parts.tower.cap_mm

    @property
    def head_axle(self) -> float:
        return self.ring - self._head_axle_below_ring

    @property
    def socket_pin(self) -> float:
        return self.ring_centre - self._socket_pin_below_ring_centre

    @property
    def drum_axis(self) -> float:
        return self.sill + self.plan.winch.axis_height

    @property
    def brace_ends(self) -> tuple[float, float]:
        inset = 10 + self.parts.tower.brace.b_mm / 2
        return self.sill + inset, self.post_top - inset

    def brace_length(self, bay_width: float) -> float:
        low, high = self.brace_ends
        return hypot(high - low, bay_width)

    @cached_property
    def fixed_top(self) -> float:
        """The top of all that stands still."""
        rocker = self.parts.rocker
        above = max(self.parts.tower.ring.h_mm / 2, rocker.depth_mm / 2 + rocker.travel_mm)
        return max(self.ring_centre + above, self.sill + self.plan.winch.top)

    @property
    def frame_depth(self) -> float:
        return self.parts.deck.girder.h_mm + self.parts.deck.stringer.h_mm

    @property
    def skirt_depth(self) -> float:
        return max(self.frame_depth, TOE_GUARD_MM)

    @cached_property
    def deck(self) -> float:
        """The deck's top."""
        return round_up(
            self.fixed_top
            + OVERTRAVEL_MM
            + 15
            + max(self.skirt_depth, self.frame_depth + self.parts.mast.cap_mm)
            + self.parts.deck.plate_mm,
            10,
        )

    @property
    def girder(self) -> float:
        """The girders' underside."""
        return self.deck - self.parts.deck.plate_mm - self.frame_depth

    @property
    def leg_top(self) -> float:
        return self.girder - self.parts.mast.cap_mm

    @property
    def prop_length(self) -> float:
        """A prop is short enough to be lifted over a buffer, beneath the raised mast."""
        return OVERTRAVEL_MM + self.plan.lift - 10
