"""Where the jib meets the column: top bearing, gear ring, stops, rollers and legs."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from math import asin, atan, atan2, degrees, floor, hypot, radians, tan
from typing import NamedTuple

from hoistwright.catalog import Catalog
from hoistwright.catalog.rows import Fastener
from hoistwright.catalog.series import round_up
from hoistwright.checks.gear import FACE_MODULES, PINION_TEETH
from hoistwright.generators.axle_holder import Holder, holder_for
from hoistwright.generators.bought.drive import GearMotor
from hoistwright.generators.bought.transmission import Teeth
from hoistwright.generators.drive_envelopes import gear_motor
from hoistwright.generators.kit import Kit
from hoistwright.generators.outline import Point, polar
from hoistwright.machines.jib_crane.parts import (
    LUG_MARGIN_MM,
    MIN_SHELF_MM,
    PIN_DEPTH,
    ROLLER_ANGLE_DEG,
    WHEEL_FLANGE_MM,
    WHEEL_PLAY_MM,
    Housing,
    Parts,
    RopeGear,
    SideDrive,
    SlewDrive,
    Stops,
    housing,
    leg_width_mm,
    striker_cover,
)
from hoistwright.machines.shared.bought_items import buffer_height_mm
from hoistwright.model.joint import LIGHT_FILLET

ROLLER_GAP_MM = 2.0  # between a roller and each yoke plate
CATCH_GAP_MM = 4.0  # between the striker and the cap that it reaches under
ERECTION_GAP_MM = 10.0  # between a part that is being lifted in and what it passes over
NOSE_MM = 15.0  # half the striker's width at its tip


@dataclass(frozen=True)
class Head:
    """Heights are named for a face; those of bearing and ring for their middle."""

    kit: Kit
    parts: Parts
    underside: float

    @property
    def radius(self) -> float:
        return self.parts.column.tube.outer_d_mm / 2

    @property
    def top(self) -> float:
        return self.underside + self.parts.section.h_mm

    @property
    def rope_gear(self) -> RopeGear | None:
        return self.parts.gear if isinstance(self.parts.gear, RopeGear) else None

    @cached_property
    def gap(self) -> float:
        """The gap between twin beams holds the trolley's frame, and the tip sheave's cheeks."""
        if not (gear := self.rope_gear):
            return 0
        trolley, ring = gear.trolley, gear.trolley.sheave.seat.shaft_ring
        beside = trolley.side_plate_mm + ring.groove_width_mm + ring.edge_margin_mm + 2
        over_wheels = trolley.arm.b_mm + 2 * (beside + WHEEL_FLANGE_MM + WHEEL_PLAY_MM)
        return round_up(max(over_wheels, gear.tip.sheave.width_mm + 6 + 2 * gear.tip.cheek_mm), 10)

    @property
    def beam_y(self) -> float:
        return (self.gap + self.parts.section.b_mm) / 2 if self.gap else 0

    @property
    def beams(self) -> tuple[tuple[str, float], ...]:
        """Each beam has the ending of its role, and the y of its web."""
        return (("-left", self.beam_y), ("-right", -self.beam_y)) if self.gap else (("", 0),)

    @property
    def outer_y(self) -> float:
        return self.beam_y + self.parts.section.b_mm / 2

    @cached_property
    def housing(self) -> Housing:
        pivot = self.parts.pivot
        return housing(self.kit.catalog, pivot.bearing, pivot.pin_mm, pivot.screw)

    @property
    def plate_half_length(self) -> float:
        return round_up(self.housing.radius_mm + 10, 5)

    @property
    def housing_bottom(self) -> float:
        return self.underside - self.parts.pivot.head_plate_mm - self.housing.thickness_mm

    @property
    def bearing_z(self) -> float:
        return self.housing_bottom + self.parts.pivot.bearing.width_mm / 2

    @cached_property
    def collar_mm(self) -> float:
        """The pin's collar lifts the housing's screws off the cap, and the jib off the gear."""
        needed = _head_height(self.parts.pivot.screw) + 12
        if gear := self.rope_gear:
            over_gear = FACE_MODULES * gear.slew.module_mm + _head_height(gear.slew.ring_screw) + 8
            needed = max(needed, over_gear - self.housing.thickness_mm)
        return round_up(needed, 5)

    @property
    def cap_top(self) -> float:
        return self.housing_bottom - self.collar_mm

    @property
    def cap_bottom(self) -> float:
        return self.cap_top - self.parts.pivot.cap_mm

    @property
    def diaphragm_bottom(self) -> float:
        pivot = self.parts.pivot
        middle = self.cap_top - pivot.cap_mm / 2 - PIN_DEPTH * pivot.pin_mm
        return floor(middle - pivot.diaphragm_mm / 2)

    @cached_property
    def stops(self) -> Stops:
        """A striker with no stops only keeps the jib from lifting off, so the least sizes do."""
        return self.parts.stops or Stops(
            buffer_mm=30,
            lug_mm=10,
            lug_weld=LIGHT_FILLET,
            screw=self.kit.catalog.fastener("M12"),
            shelf_mm=MIN_SHELF_MM,
        )

    @property
    def lug_side(self) -> float:
        return self.stops.buffer_mm + LUG_MARGIN_MM

    @property
    def stop_radius(self) -> float:
        return self.radius + self.lug_side / 2

    @property
    def buffer_reach(self) -> float:
        """This is the distance from a lug's middle plane to its buffer's face."""
        return self.stops.lug_mm / 2 + buffer_height_mm(self.stops.buffer_mm)

    @property
    def nose_x(self) -> float:
        return round_up(self.radius + 8)

    @cached_property
    def stop_angle(self) -> float:
        """A lug lies this many radians from the jib when its buffer is flat on the striker."""
        corner = hypot(self.nose_x, NOSE_MM)
        return atan2(NOSE_MM, self.nose_x) + asin(min(self.buffer_reach / corner, 0.8))

    @property
    def most_slew_deg(self) -> float:
        """The swing is greatest with the two lugs back to back, and room to weld them."""
        return 360 - 2 * degrees(self.stop_angle + atan((self.stops.lug_mm / 2 + 8) / self.radius))

    @cached_property
    def _least_ring_circle(self) -> float:
        """The gear ring lies round the housing, so its screws need this radius."""
        gear = self.rope_gear
        return (
            self.housing.radius_mm + 10 + 0.8 * gear.slew.ring_screw.washer_outer_d_mm
            if gear
            else 0
        )

    @cached_property
    def cap_radius(self) -> float:
        edge = gear.slew.ring_screw.washer_outer_d_mm if (gear := self.rope_gear) else 0
        return round_up(max(self.radius + self.lug_side, self._least_ring_circle + edge), 5)

    @cached_property
    def fixed_radius(self) -> float:
        """All that stands still beneath the cap's top lies within it."""
        return round_up(max(self.cap_radius, hypot(self.radius + self.lug_side, self.buffer_reach)))

    def gear_ring(self, slew: SlewDrive, least_centres: float) -> tuple[Teeth, float]:
        """Return its teeth, always an even count, and the diameter of its screws' circle."""
        m, washer = slew.module_mm, slew.ring_screw.washer_outer_d_mm
        rim = 0.8 * washer + 2 * m
        root = max(self._least_ring_circle + rim, self.fixed_radius + 3)
        count = round_up(max(2 * root / m + 2.5, 2 * least_centres / m - PINION_TEETH), 2)
        circle = max(
            self._least_ring_circle, min(self.cap_radius - washer, m * (count - 2.5) / 2 - rim)
        )
        return Teeth(int(count), m), round_up(2 * circle)

    @cached_property
    def slewing(self) -> Slewing | None:
        if not (gear := self.rope_gear):
            return None
        unit = side_gear_motor(self.kit.catalog, gear.slew.gear)
        plate_mm = gear.slew.plate_mm
        behind = plate_mm + unit.centre_height_mm
        teeth, circle = self.gear_ring(gear.slew, self.plate_half_length + 5 + behind)
        centres = (teeth.pitch_mm + PINION_TEETH * teeth.module_mm) / 2
        return Slewing(unit, teeth, circle, centres, plate_mm, centres - behind)

    @property
    def tail(self) -> float:
        """The beams reach back this far."""
        return self.slewing.tail if self.slewing else self.plate_half_length + 15

    @property
    def ring_z(self) -> float:
        return self.bearing_z - self.parts.bracket.height_mm

    @property
    def ring_radius(self) -> float:
        return self.radius + self.parts.rollers.ring_mm

    @cached_property
    def roller(self) -> Point:
        """The left roller's axis has this x and y."""
        return polar(
            self.ring_radius + self.parts.rollers.diameter_mm / 2, radians(ROLLER_ANGLE_DEG)
        )

    @property
    def yoke_gap(self) -> float:
        return self.parts.rollers.seat.length_mm + 2 * ROLLER_GAP_MM

    @property
    def yoke_edge(self) -> float:
        """The yoke keeps clear of this radius."""
        return round_up(self.ring_radius + 5)

    @cached_property
    def roller_holder(self) -> Holder:
        return holder_for(
            self.kit.catalog, self.parts.rollers.seat.bearing.bore_mm, self.parts.grade
        )

    @property
    def shelf_x(self) -> float:
        return self.fixed_radius + 5

    @cached_property
    def heel(self) -> float:
        """The back of the legs lies at this x."""
        (x, y), washer = self.roller, self.stops.screw.washer_outer_d_mm
        teeth = (
            self.slewing.teeth.pitch_mm / 2 + self.slewing.teeth.module_mm if self.slewing else 0
        )
        beyond = (
            x + self.parts.rollers.diameter_mm / 2 + 15,
            self.yoke_edge + 0.6 * y,
            self.shelf_x + 1.5 * washer + 15,
            teeth + 15,
            self.plate_half_length + 30,
        )
        return round_up(max(beyond), 5)

    @property
    def front(self) -> float:
        return self.heel + self.parts.bracket.depth_mm

    @property
    def leg_width(self) -> float:
        return leg_width_mm(self.parts.section)

    @property
    def leg_bottom(self) -> float:
        return floor(self.ring_z - self.yoke_gap / 2 - self.parts.bracket.yoke_mm - 15)

    @cached_property
    def striker_mm(self) -> float:
        return self.kit.catalog.plate_at_least(
            max(
                striker_cover(self.stops.buffer_mm) * self.stops.buffer_mm + 4,
                self.stops.screw.d_mm + 8,
            )
        )

    def striker_nose_width(self, x: float) -> float:
        return 2 * (NOSE_MM + (x - self.nose_x) * tan(self.stop_angle))

    @property
    def striker_neck(self) -> tuple[float, float]:
        """Return the width of the nose's worst section, and its distance from the buffer.

        A wedge is strained most where it is twice as wide as at its load.
        """
        doubled = self.striker_nose_width(self.stop_radius) / (2 * tan(self.stop_angle))
        lever = min(doubled, self.shelf_x - self.stop_radius)
        return self.striker_nose_width(self.stop_radius + lever), lever

    @property
    def shelf_top(self) -> float:
        return self.cap_bottom - CATCH_GAP_MM - self.striker_mm

    @property
    def shelf_bottom(self) -> float:
        return self.shelf_top - self.stops.shelf_mm

    @property
    def striker_screws(self) -> Point:
        """Return the x of both screws, and the distance between them."""
        washer = self.stops.screw.washer_outer_d_mm
        x = round_up(self.shelf_x + 0.75 * washer)
        return x, round_up(max(2 * washer, 1.2 * (x - self.stop_radius)), 10)

    @property
    def least_bracket(self) -> float:
        """The rollers' pins must lift out beneath the shelf."""
        shelf = self.bearing_z - self.shelf_bottom + _head_height(self.stops.screw)
        return shelf + 1.5 * self.yoke_gap + 3 * self.parts.bracket.yoke_mm + 20

    @property
    def erection_lift(self) -> float:
        """The jib comes in this far above its place, so that its housing passes over the pin."""
        pivot = self.parts.pivot
        return round_up(pivot.bearing.width_mm + _head_height(pivot.screw) + ERECTION_GAP_MM)

    @property
    def pin_foot(self) -> float:
        return self.diaphragm_bottom - 5

    @property
    def raised_pin_top(self) -> float:
        """The king pin reaches this height as it is held over the cap, to be dropped in."""
        length = self.housing_bottom + self.parts.pivot.bearing.width_mm - self.pin_foot
        return self.cap_top + ERECTION_GAP_MM + length


class Slewing(NamedTuple):
    """The slewing gear motor stands on the jib's tail plate, with its pinion `centres` back."""

    unit: GearMotor
    teeth: Teeth
    circle: float
    centres: float
    plate_mm: float
    tail: float


def side_gear_motor(catalog: Catalog, gear: SideDrive) -> GearMotor:
    return gear_motor(
        catalog,
        motor=gear.drive.motor,
        torque_nm=gear.drive.output_torque_nm,
        bore_mm=gear.shaft_mm,
        key_length_mm=gear.key_mm,
        screw=gear.screw,
        lying=True,
    )


def _head_height(screw: Fastener) -> float:
    return screw.washer_t_mm + screw.head_height_mm
