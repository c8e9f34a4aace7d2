"""The winch across the machine, with its safety brakes, and its height above the bed."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from hoistwright.catalog.series import round_up
from hoistwright.generators.bought.drive import DiscBrake
from hoistwright.generators.drive_envelopes import disc_brake
from hoistwright.generators.turned import Keyway
from hoistwright.machines.lifting_platform.parts import SHIM_MM, Mounts
from hoistwright.machines.shared.drum_line import DrumLine


@dataclass(frozen=True, kw_only=True)
class WinchLayout(DrumLine):
    mounts: Mounts

    @cached_property
    def brake(self) -> DiscBrake:
        winch = self.winch
        return disc_brake(
            self.kit.catalog,
            torque_nm=winch.safety_brake_nm,
            bore_mm=winch.pillow.bore_mm,
            key_length_mm=winch.journal_key_mm,
            screw=self.mounts.brake_screw,
        )

    @cached_property
    def wall_y(self) -> float:
        """The face of the safety brake that is screwed to its wall."""
        pillow = self.winch.pillow
        beyond = max(
            pillow.inner_ring_width_mm - pillow.ring_face_to_centre_mm, self.pillow_half_width
        )
        return self.pillow_y + round_up(beyond + 10) + self.brake.width_mm

    def journal_beyond(self, collar_end_y: float) -> tuple[float, Keyway | None]:
        key_z = round(self.wall_y - self.brake.width_mm / 2 - collar_end_y, 6)
        key = self.kit.catalog.key(self.winch.pillow.bore_mm)
        return round(self.wall_y - 3 - collar_end_y, 6), Keyway(
            key_z, self.winch.journal_key_mm, key
        )

    @cached_property
    def axis_height(self) -> float:
        gear = self.gear.centre_height_mm + self.kit.catalog.tapped_plate(self.mounts.gear_screw)
        pillow = self.winch.pillow.centre_height_mm + self.kit.catalog.tapped_plate(
            self.pillow_screw
        )
        turning = max(self.sizes.swept_radius_mm, self.brake.flange_mm / 2)
        upright = max(40, 2 * self.upright_mm, 5 * self.mounts.weld.throat_mm)  # for its welds
        return round_up(max(gear + upright, pillow + SHIM_MM + upright, turning + 25), 5)

    @property
    def half_length(self) -> float:
        """Half the length of the longer pedestal."""
        return max(self.gear.length_mm, self.pillow_seat_length) / 2

    @property
    def top(self) -> float:
        return self.axis_height + self.gear.centre_height_mm + self.gear.motor_length_mm
