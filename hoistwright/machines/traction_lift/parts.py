"""The verified sizes from which the lift is laid out."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from hoistwright.catalog.rows import (
    Channel,
    Fastener,
    GuideRail,
    HollowSection,
    Motor,
    MotorFrame,
    PillowUnit,
    TractionGroove,
)
from hoistwright.catalog.series import round_up
from hoistwright.checks.rope import WireRope
from hoistwright.generators.bought.worm_drive import DrumBrake
from hoistwright.generators.grooved_sheave import Groove
from hoistwright.machines.traction_lift.dimensions import Rates
from hoistwright.model.joint import Seam

SHAFT_STEEL = "42CrMo4"
MOTOR_SHAFT_STEEL = "C45"
SHEAVE_IRON = "EN-GJS-600-3"
CABIN_WALL_MM = 30.0
COLLAR_MM = 15.0  # over the diameter of a shaft's seat
BUFFER_PLATE_MM = 360.0  # along the beam
GEAR_ROWS_MM = 120.0  # at least, between the upper and the lower bolts of a safety gear
SOCKET_SHARE = 0.8  # of a rope's breaking force, that its socket bears
MIN_DEFLECTION_MM = 100.0  # so that the ropes always press on the deflector


@dataclass(frozen=True, kw_only=True)
class Roping:
    rope: WireRope
    count: int
    sheave_mm: float
    deflector_mm: float

    def spacing_mm(self, least_mm: float) -> float:
        """The car's ropes hang this far from the counterweight's."""
        widest_mm = max(self.sheave_mm, self.deflector_mm)
        return round_up(max(least_mm, widest_mm + MIN_DEFLECTION_MM), 10)


@dataclass(frozen=True, kw_only=True)
class Grip:
    """What gives the ropes their traction. `chains_kg_m` is 0 without compensation."""

    groove: TractionGroove
    drop_mm: float
    chains_kg_m: float

    def shape(self, rope_mm: float) -> Groove:
        return Groove(
            form="undercut" if self.groove.undercut_deg else "vee",
            rope_mm=rope_mm,
            angle_deg=self.groove.angle_deg,
            undercut_deg=self.groove.undercut_deg or 0,
        )


@dataclass(frozen=True, kw_only=True)
class Flywheel:
    diameter_mm: float
    width_mm: float

    def hub_length_mm(self, frame: MotorFrame) -> float:
        """The hub reaches from the motor's shoulder to the disc."""
        return max(frame.shaft_length_mm - self.width_mm, 5)


def brake_for(torque_nm: float) -> DrumBrake:
    return DrumBrake(round_up(40 * torque_nm ** (1 / 3), 10))


def flywheel_key_mm(frame: MotorFrame) -> float:
    return frame.shaft_length_mm - 10


@dataclass(frozen=True, kw_only=True)
class Drive:
    motor: Motor
    ratio: float
    torque_nm: float
    brake_nm: float
    flywheel: Flywheel
    motor_screw: Fastener


@dataclass(frozen=True, kw_only=True)
class Spindle:
    """A sheave's casting, its shaft and its bearing."""

    pillow: PillowUnit
    seat_mm: float
    key_mm: float
    web_mm: float
    rim_mm: float


def journal_reach_mm(pillow: PillowUnit) -> float:
    """The shaft's shoulder lies this far from the bearing's middle, clear of its ring and base."""
    ring_mm = pillow.inner_ring_width_mm - pillow.ring_face_to_centre_mm
    return round_up(max(ring_mm, pillow.base_width_mm / 2 + 1))


def hub_mm(seat_mm: float) -> float:
    return round_up(1.7 * seat_mm, 5)


def hub_length_mm(key_mm: float, rim_mm: float) -> float:
    return round_up(max(key_mm + 10, 0.8 * rim_mm), 2)


@dataclass(frozen=True, kw_only=True)
class Bed:
    section: HollowSection
    pad_mm: float
    gear_screw: Fastener
    anchor: Fastener
    seam: Seam
    pad_seam: Seam


@dataclass(frozen=True, kw_only=True)
class FrameParts:
    """The sling and the counterweight's frame each have these parts."""

    top: Channel
    bottom: Channel
    upright: Channel
    bolt: Fastener
    shoe_bolt: Fastener
    end_mm: float
    hitch_mm: float
    buffer_mm: float
    end_seam: Seam
    hitch_seam: Seam
    buffer_seam: Seam


class WeldedPlate(NamedTuple):
    thickness_mm: float
    seam: Seam


class BoltOffsets(NamedTuple):
    """Four bolts lie at (±x, ±z)."""

    x: float
    z: float


def corner_bolts_mm(bolt: Fastener, beam: Channel) -> BoltOffsets:
    """They pass through a beam's end plate, close together so as to fit within the upright."""
    hole_mm = bolt.hole_medium_mm
    return BoltOffsets(round_up(1.25 * hole_mm), max(beam.h_mm / 2 - round_up(1.5 * hole_mm), 1))


@dataclass(frozen=True, kw_only=True)
class Bearers:
    section: HollowSection
    seam: Seam


@dataclass(frozen=True, kw_only=True)
class Guides:
    car_rail: GuideRail
    weight_rail: GuideRail
    clip: Fastener
    anchor: Fastener
    bracket_mm: float
    seam: Seam


@dataclass(frozen=True, kw_only=True)
class Parts:
    counterweight_kg: float
    roping: Roping
    grip: Grip
    drive: Drive
    sheave: Spindle
    deflector: Spindle
    bed: Bed
    sling: FrameParts
    bearers: Bearers
    weight_frame: FrameParts
    guides: Guides
    rates: Rates
