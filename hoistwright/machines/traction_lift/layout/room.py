"""The machine on its bed. The car's ropes lie on the Z axis, and z = 0 is beneath the bed's feet.

The worm unit, brake and motor stand in line over the side frame at +y.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from math import pi

from hoistwright.catalog import Catalog
from hoistwright.catalog.series import round_up
from hoistwright.checks.drive import motor_frame
from hoistwright.checks.traction import deflected_wrap
from hoistwright.generators.bought.drive import foot_mm
from hoistwright.generators.bought.worm_drive import DrumBrake, FootMotor, WormUnit
from hoistwright.generators.drive_envelopes import key_sweep_mm
from hoistwright.generators.grooved_sheave import Groove, GroovedSheave, rim_width_mm
from hoistwright.machines.traction_lift.parts import (
    SHEAVE_IRON,
    Parts,
    Spindle,
    brake_for,
    hub_length_mm,
    hub_mm,
)
from hoistwright.model.recipe import Material

MIN_PEDESTAL_MM = 50.0
ROPE_ROOM_MM = 90.0  # from each fall to the bed's end
PLAIN_GROOVE_DEG = 45.0


@dataclass(frozen=True)
class Room:
    catalog: Catalog
    parts: Parts
    spacing: float

    @cached_property
    def sheave(self) -> GroovedSheave:
        roping = self.parts.roping
        return self._casting(
            roping.sheave_mm, self.parts.grip.shape(roping.rope.d_mm), self.parts.sheave
        )

    @cached_property
    def deflector(self) -> GroovedSheave:
        roping = self.parts.roping
        groove = Groove(form="round", rope_mm=roping.rope.d_mm, angle_deg=PLAIN_GROOVE_DEG)
        return self._casting(roping.deflector_mm, groove, self.parts.deflector)

    @cached_property
    def motor(self) -> FootMotor:
        drive = self.parts.drive
        frame = motor_frame(self.catalog, drive.motor)
        return FootMotor(frame=frame, screw=drive.motor_screw, mass_kg=drive.motor.mass_max_kg)

    @property
    def motor_pad(self) -> float:
        return self.catalog.tapped_plate(self.parts.drive.motor_screw)

    @property
    def brake(self) -> DrumBrake:
        return brake_for(self.parts.drive.brake_nm)

    @cached_property
    def gear(self) -> WormUnit:
        """Gears of equal stress grow with the cube root of their torque."""
        parts, shaft = self.parts, self.parts.sheave
        centres = round_up(15 * parts.drive.torque_nm ** (1 / 3), 5)
        relief, screw = key_sweep_mm(self.catalog, shaft.seat_mm), parts.bed.gear_screw
        wheel = max(0.95 * centres, relief / 2 + 30)
        height = round_up(
            max(wheel + foot_mm(screw), shaft.pillow.centre_height_mm + MIN_PEDESTAL_MM), 5
        )
        least_worm = max(
            parts.drive.flywheel.diameter_mm / 2 + 30,
            self.motor.frame.h_mm + self.motor_pad + MIN_PEDESTAL_MM,
        )
        return WormUnit(
            housing_mm=round_up(2 * wheel, 10),
            width_mm=round_up(max(1.1 * centres, shaft.key_mm + 30), 10),
            centre_height_mm=height,
            worm_height_mm=round_up(max(height + centres, least_worm), 5),
            bore_mm=shaft.seat_mm,
            relief_mm=relief,
            relief_length_mm=shaft.key_mm + 2,
            screw=screw,
        )

    @property
    def side(self) -> float:
        return self.parts.bed.section.h_mm

    @property
    def pad(self) -> float:
        return self.parts.bed.pad_mm

    def pad_length(self, seated_mm: float) -> float:
        return round_up(max(seated_mm, self.side) + 30, 10)

    @cached_property
    def half_span(self) -> float:
        """The middle of each side frame lies this far from the sheaves."""
        sheaves = max(max(each.length_mm, each.width_mm) for each in (self.sheave, self.deflector))
        pillows = (
            each.pillow.inner_ring_width_mm * 1.3
            for each in (self.parts.sheave, self.parts.deflector)
        )
        widest = max(
            self.gear.width_mm, self.motor.foot_mm[1], self.brake.width_mm, self.side + 30, *pillows
        )
        return round_up((sheaves + widest) / 2 + 30, 5)

    @property
    def sheave_x(self) -> float:
        return self.spacing - self.sheave.diameter_mm / 2

    @property
    def deflector_x(self) -> float:
        return self.deflector.diameter_mm / 2

    @property
    def motor_x(self) -> float:
        """The motor's drive end lies here."""
        return self.sheave_x - self.gear.input_mm - self.brake.length_mm

    @cached_property
    def posts_x(self) -> tuple[float, float]:
        pillow = self.deflector_x - self.pad_length(self.parts.deflector.pillow.length_mm) / 2
        front = min(
            min(-ROPE_ROOM_MM, pillow - 20) - self.side / 2,
            self.motor_x + self.motor.foot_x_mm - 20,
        )
        gear = self.sheave_x + self.pad_length(self.gear.length_mm) / 2
        rear = max(self.spacing + ROPE_ROOM_MM + self.side / 2, gear)
        return -round_up(-front, 10), round_up(rear, 10)

    @property
    def deflector_z(self) -> float:
        above_beam = 2 * self.pad + 40 + self.side + self.parts.deflector.pillow.centre_height_mm
        return round_up(max(self.deflector.outside_mm / 2 + 50, above_beam), 10)

    @property
    def sheave_z(self) -> float:
        return self.deflector_z + self.parts.grip.drop_mm

    @property
    def upper_z(self) -> float:
        """The upper beams' tops lie at this height."""
        return self.sheave_z - self.gear.centre_height_mm - self.pad

    @property
    def lower_z(self) -> float:
        return round(self.deflector_z - self.parts.deflector.pillow.centre_height_mm - self.pad, 6)

    @property
    def worm_z(self) -> float:
        return self.upper_z + self.pad + self.gear.worm_height_mm

    @property
    def least_drop(self) -> float:
        """It leaves room to lift the deflector's pillow blocks out."""
        pillow = self.parts.deflector.pillow
        above_axis = pillow.height_mm - pillow.centre_height_mm
        return self.gear.centre_height_mm + self.pad + self.side + above_axis + 60

    @property
    def deflection(self) -> float:
        """The deflector turns the ropes by this angle, in radians."""
        D, D_p = self.sheave.diameter_mm, self.deflector.diameter_mm
        return pi - deflected_wrap(e=self.spacing, h=self.parts.grip.drop_mm, D=D, D_p=D_p)

    def _casting(self, diameter_mm: float, groove: Groove, spindle: Spindle) -> GroovedSheave:
        iron = next(row for row in self.catalog.cast_metals if row.material == SHEAVE_IRON)
        count = self.parts.roping.count
        return GroovedSheave(
            diameter_mm=diameter_mm,
            groove=groove,
            count=count,
            rim_mm=spindle.rim_mm,
            web_mm=spindle.web_mm,
            hub_mm=hub_mm(spindle.seat_mm),
            length_mm=hub_length_mm(spindle.key_mm, rim_width_mm(groove, count)),
            bore_mm=spindle.seat_mm,
            key=self.catalog.key(spindle.seat_mm),
            material=Material(SHEAVE_IRON, iron.density_kg_m3 or 0),
        )
