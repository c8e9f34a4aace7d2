"""The machine seen from above. Each place is a distance from the middle of the deck."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from hoistwright.catalog.series import round_up
from hoistwright.generators.axle_holder import Holder, holder_for
from hoistwright.generators.bought.fittings import WedgeSocket
from hoistwright.generators.kit import Kit
from hoistwright.generators.sheave_unit import GUARD_PLATE_MM
from hoistwright.machines.lifting_platform.layout.winch import WinchLayout
from hoistwright.machines.lifting_platform.parts import (
    DRUMS,
    FALLS,
    HALF_MAST_SHARE,
    LEDGE_MM,
    SHIM_MM,
    SILL_MARGIN_MM,
    WHEEL_PLAY_MM,
    Parts,
    anchor_lever_mm,
    post_cap_width_mm,
)
from hoistwright.machines.shared.bought_items import socket_envelope

SKIRT_MM = 3.0
CAP_MARGIN_MM = 15.0  # of a leg's cap beside its girder
SHEAVE_SIDE_GAP_MM = 3.0
PASSING_MM = 5.0  # between the mast and a post


@dataclass(frozen=True)
class Plan:
    """x runs away from the winch, and y to the left. The layout is the same on both sides of y."""

    kit: Kit
    parts: Parts
    lift: float
    deck_length: float
    deck_width: float

    @property
    def half_leg(self) -> float:
        return self.parts.mast.leg.b_mm / 2

    @cached_property
    def head_holder(self) -> Holder:
        return holder_for(
            self.kit.catalog, self.parts.sheaves.unit.seat.bearing.bore_mm, self.parts.grade
        )

    @cached_property
    def mast_holder(self) -> Holder:
        return holder_for(self.kit.catalog, self.parts.sheaves.mast_axle_mm, self.parts.grade)

    @cached_property
    def socket(self) -> WedgeSocket:
        rocker = self.parts.rocker
        return socket_envelope(
            self.parts.rope.d_mm, pin_mm=rocker.socket_pin_mm, lug_mm=rocker.thickness_mm
        )

    @property
    def anchor_lever(self) -> float:
        return anchor_lever_mm(self.parts.footing.anchor)

    @property
    def cheek_gap(self) -> float:
        return round_up(self.parts.sheaves.unit.width_mm + 2 * SHEAVE_SIDE_GAP_MM)

    @cached_property
    def end_guide_half_width(self) -> float:
        """Half the width of a post with its brace and the wheels that run on it."""
        tower = self.parts.tower
        return (
            max(
                post_cap_width_mm(tower.post),
                tower.brace.b_mm,
                self.parts.wheel.width_mm,
            )
            / 2
        )

    @cached_property
    def _rope_beyond_legs(self) -> float:
        sheaves = self.parts.sheaves
        head = self.end_guide_half_width + 8 + sheaves.cheek_mm + self.cheek_gap / 2
        mast = (
            self.half_leg
            + sheaves.beam_mm
            + self.mast_holder.height_mm
            + 6
            + sheaves.unit.width_mm / 2
        )
        return round_up(max(head, mast), 5)

    def _half_mast(self, side: float, wanted: float, inset: float) -> float:
        """The mast is wide enough to brace, and beneath the deck if the anchors leave room."""
        footing, post = self.parts.footing, self.parts.tower.post
        anchors = post.b_mm / 2 + self.anchor_lever + footing.anchor.washer_outer_d_mm / 2 + 5
        wanted = round_up(max(170 + 0.06 * self.lift, wanted), 10)
        beneath = (side / 2 - inset) // 10 * 10
        return max(min(wanted, beneath), round_up(max(anchors, 2 * self.half_leg), 10))

    @property
    def _deck_beyond_legs(self) -> tuple[float, float]:
        """The deck overhangs so far along x and y that the legs' caps lie within the toe guard."""
        cap_x = max(self.parts.deck.girder.b_mm / 2, self.half_leg) + CAP_MARGIN_MM
        return cap_x + SKIRT_MM + 5, self.parts.mast.cap_length_mm / 2 + SKIRT_MM + 5

    @property
    def least_deck(self) -> tuple[float, float]:
        x, y = self._deck_beyond_legs
        return 2 * (self.leg_x + x), 2 * (self.leg_y + y)

    @cached_property
    def leg_x(self) -> float:
        wanted = HALF_MAST_SHARE * self.deck_length
        return self._half_mast(self.deck_length, wanted, self._deck_beyond_legs[0])

    @cached_property
    def leg_y(self) -> float:
        """The mast is narrower than long: the further out a lone rope, the harder it tilts it."""
        nearest_rope_y = self._winch_with_rope_at(0).rope_y
        wanted = max(nearest_rope_y - self._rope_beyond_legs, 0.15 * self.deck_width)
        caps = round_up(self.parts.mast.cap_length_mm / 2 + 5, 10)
        return max(self._half_mast(self.deck_width, wanted, self._deck_beyond_legs[1]), caps)

    @cached_property
    def winch(self) -> WinchLayout:
        return self._winch_with_rope_at(self.leg_y + self._rope_beyond_legs)

    def _winch_with_rope_at(self, wanted_y: float) -> WinchLayout:
        parts = self.parts
        return WinchLayout(
            kit=self.kit,
            winch=parts.winch,
            grade=parts.grade,
            gear_screw=parts.mounts.gear_screw,
            mounts=parts.mounts,
            lift=self.lift,
            rope_per_lift=FALLS / DRUMS,
            wanted_rope_y=wanted_y,
            upright_mm=parts.mounts.pedestal_mm,
        )

    @property
    def rope_y(self) -> float:
        return self.winch.rope_y

    @cached_property
    def axle_end_y(self) -> float:
        unit = self.parts.sheaves.unit
        ring = unit.seat.shaft_ring
        circlip_end = unit.seat.bearing.width_mm / 2 + ring.groove_width_mm + ring.edge_margin_mm
        return self.rope_y + round_up(max(circlip_end, unit.width_mm / 2 + SHEAVE_SIDE_GAP_MM))

    @property
    def pad(self) -> float:
        """Thickness of the tapped pads that the wheel units are screwed to."""
        return self.parts.mast.pad_mm

    @property
    def rocker_gap(self) -> float:
        """The gap from ring to falls fits the socket, and keeps the sheave beams off the posts."""
        beam = self.beam_end + PASSING_MM + LEDGE_MM - self.parts.sheaves.unit.radius_mm
        return round_up(max(self.socket.width_mm / 2 + 5, beam))

    @property
    def beam_y(self) -> float:
        """The middle of a sheave beam."""
        return self.leg_y + self.half_leg + self.parts.sheaves.beam_mm / 2

    @property
    def brace_reach(self) -> float:
        """The distance from a leg's centre to the middle of a brace."""
        return self.reach + self.parts.tower.post.h_mm + self.parts.tower.brace.h_mm / 2

    @property
    def beam_end(self) -> float:
        """How far a sheave beam reaches beyond its axle."""
        return round_up(
            max(self.mast_holder.size.length_mm / 2 + 5, self.parts.sheaves.mast_axle_mm), 5
        )

    @cached_property
    def reach(self) -> float:
        """A leg's centre lies as far from its rails as the wheel or the rope gear needs."""
        wheel, sheaves = self.parts.wheel, self.parts.sheaves
        natural = self.half_leg + self.pad + SHIM_MM + wheel.least_height_mm + WHEEL_PLAY_MM / 2
        axle = self.half_leg + sheaves.mast_axle_mm / 2 + 12
        radius = sheaves.unit.radius_mm
        fall = max(axle + radius, wheel.width_mm / 2 + self.socket.width_mm / 2 + 15)
        beside = max(self.axle_end_y + GUARD_PLATE_MM + 12, self._head_axle_end_y) + 8 - self.leg_y
        sills = self.parts.tower.post.b_mm / 2 + 2 * self.anchor_lever + SILL_MARGIN_MM + 10
        return round_up(max(natural, fall + self.rocker_gap - LEDGE_MM, beside, sills), 5)

    @property
    def _head_axle_end_y(self) -> float:
        return self.outer_cheek_y + max(self.head_holder.height_mm, 10)

    @property
    def outer_cheek_y(self) -> float:
        """The outer face of an outer head cheek."""
        return self.rope_y + self.cheek_gap / 2 + self.parts.sheaves.cheek_mm

    @property
    def wheel_height(self) -> float:
        return self.reach - self.half_leg - self.pad - SHIM_MM - WHEEL_PLAY_MM / 2

    @property
    def rail_x(self) -> float:
        return self.leg_x + self.reach

    @property
    def rail_y(self) -> float:
        return self.leg_y + self.reach

    @property
    def ring_face_x(self) -> float:
        """The ring lies behind the rails, so that the wheels go in from above."""
        return self.rail_x + LEDGE_MM

    @property
    def fall_x(self) -> float:
        return self.ring_face_x - self.rocker_gap

    @property
    def axle_x(self) -> float:
        return self.fall_x - self.parts.sheaves.unit.radius_mm

    @property
    def head_x(self) -> float:
        return self.fall_x + self.parts.sheaves.unit.radius_mm

    @property
    def ring_x(self) -> float:
        return self.ring_face_x + self.parts.tower.ring.b_mm / 2

    @property
    def ring_y(self) -> float:
        return self.rail_y + LEDGE_MM + self.parts.tower.ring.b_mm / 2

    @property
    def rocker_stop_y(self) -> float:
        return self.rope_y - round_up(
            self.socket.depth_mm / 2
            + self.parts.rocker.pin_mm / 2
            + self.parts.rocker.travel_mm
            + 12,
            5,
        )

    @property
    def rocker_pins(self) -> dict[str, float]:
        """The places of the rocker's pins along y."""
        return {"right": -self.rocker_stop_y, "pivot": 0.0, "left": self.rocker_stop_y}

    @property
    def sill_end_x(self) -> float:
        return self.rail_x + self.parts.tower.post.h_mm + SILL_MARGIN_MM

    @cached_property
    def drum_x(self) -> float:
        tower, winch = self.parts.tower, self.winch
        tower_x = self.rail_x + max(
            tower.post.h_mm + tower.brace.h_mm, tower.ring.b_mm + 2 * LEDGE_MM
        )
        bed = self.sill_end_x + winch.half_length + 2 * self.anchor_lever
        return round_up(
            max(
                bed,
                tower_x
                + max(winch.half_length + 2 * self.anchor_lever, winch.sizes.swept_radius_mm + 20),
            ),
            5,
        )
