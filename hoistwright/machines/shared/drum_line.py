"""Every station along a winch's shaft: gear unit, hub, barrel, groove and pillow block."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from math import hypot, pi

from hoistwright.calc import Calc
from hoistwright.catalog.rows import BoltClass, Fastener
from hoistwright.catalog.series import round_up
from hoistwright.checks.drum import check_pinned_length
from hoistwright.checks.rope_clamp import CLAMP_ARC_DEG
from hoistwright.generators.bought.drive import GearMotor
from hoistwright.generators.drive_envelopes import gear_motor, supplied_gear_motor
from hoistwright.generators.drum_barrel import BarrelSizes
from hoistwright.generators.drum_unit import DrumSizes, DrumUnit
from hoistwright.generators.kit import Kit
from hoistwright.generators.rope_clamp import RopeClamp
from hoistwright.generators.turned import Keyway
from hoistwright.machines.shared.drum_shafts import GEAR_SEAT_STEP_MM
from hoistwright.machines.shared.hoist_case import DrumDimensions
from hoistwright.machines.shared.winch import BARRELS, Winch, Winding
from hoistwright.model.joint import Seam

HUB_GAP_MM = 5.0  # between gear housing and hub
END_WASHER_MM = 8.0


def barrel_sizes(
    kit: Kit, winding: Winding, grade: BoltClass, plate_mm: float, weld: Seam
) -> BarrelSizes:
    barrel, clamps = winding.barrel, winding.clamps
    sunk_mm = barrel.groove.depth_mm if winding.layers == 1 else 0
    clamp = RopeClamp(
        heel_mm=clamps.to_heel_mm + clamps.screw.d_mm / 4,
        heel_width_mm=clamps.screw.d_mm / 2,
        toe_mm=round(clamps.to_rope_mm + clamps.rope_mm / 2, 1),
        clearance_mm=round(clamps.rope_mm - sunk_mm, 6),
        thickness_mm=winding.clamp_mm,
        width_mm=clamps.width_mm,
        hole_mm=clamps.screw.hole_medium_mm,
        material=kit.structural,
    )
    return BarrelSizes(
        tube_mm=barrel.tube_mm,
        tube_wall_mm=barrel.tube_wall_mm,
        outside_mm=barrel.outside_mm,
        bore_mm=barrel.bore_mm,
        groove=barrel.groove,
        turns=winding.turns,
        plate_mm=plate_mm,
        grade=grade,
        clamp=clamp,
        clamp_screw=clamps.screw,
        clamp_count=clamps.count,
        clamp_preload_n=winding.clamp_preload_n,
        clamp_to_rope_mm=clamps.to_rope_mm,
        clamp_arc_deg=CLAMP_ARC_DEG,
        barrel_weld=weld,
        plain_mm=winding.lead_in_mm,
        layers=winding.layers,
        rim_mm=winding.rim_mm,
    )


@dataclass(frozen=True, kw_only=True)
class DrumLine:
    """Stations are distances along the shaft from the gear unit's middle.

    `wanted_rope_y` is where the rope's plane should lie, if the winch lets it come so near.
    `upright_mm` is the thickness of the plate beneath the pillow block's seat.
    """

    kit: Kit
    winch: Winch
    grade: BoltClass
    gear_screw: Fastener
    lift: float
    rope_per_lift: float
    wanted_rope_y: float = 0
    motor_lying: bool = False
    upright_mm: float = 0

    @cached_property
    def gear_seat(self) -> float:
        return self.winch.shaft_mm + GEAR_SEAT_STEP_MM

    @cached_property
    def gear(self) -> GearMotor:
        winch = self.winch
        if unit := winch.drive.supplied:
            return supplied_gear_motor(
                self.kit.catalog,
                unit,
                bore_mm=self.gear_seat,
                key_length_mm=winch.shaft_key_mm,
                screw=self.gear_screw,
                lying=self.motor_lying,
            )
        return gear_motor(
            self.kit.catalog,
            motor=winch.drive.motor,
            torque_nm=winch.drive.output_torque_nm,
            bore_mm=self.gear_seat,
            key_length_mm=winch.shaft_key_mm,
            screw=self.gear_screw,
            lying=self.motor_lying,
        )

    @cached_property
    def sizes(self) -> DrumSizes:
        winch = self.winch
        barrel = barrel_sizes(self.kit, winch, self.grade, winch.plate_mm, winch.barrel_weld)
        return DrumSizes(
            **vars(barrel),
            shaft_mm=winch.shaft_mm,
            shaft_key=self.kit.catalog.key(winch.shaft_mm),
            shaft_key_mm=winch.shaft_key_mm,
            hub_mm=winch.hub_mm,
            bolt=winch.bolt,
            bolts=winch.bolts,
            bolt_preload_n=winch.bolt_preload_n,
            bolt_circle_mm=winch.bolt_circle_mm,
            journal_mm=winch.pillow.bore_mm,
            collar_mm=winch.collar_mm,
            journal_weld=winch.journal_weld,
            hub_weld=winch.hub_weld,
        )

    @property
    def pitch(self) -> float:
        return self.sizes.groove.pitch_mm

    @property
    def radius(self) -> float:
        return self.winch.barrel.diameter_mm / 2

    @property
    def turns_per_lift(self) -> float:
        return self.rope_per_lift / hypot(2 * pi * self.radius, self.pitch)

    @property
    def wound_turns(self) -> int:
        """These turns lie between the groove's outer end and the rope, at the lowest position."""
        return 1 + self.winch.dead_turns

    @property
    def hub_y(self) -> float:
        return self.gear.width_mm / 2 + HUB_GAP_MM

    @property
    def barrel_y(self) -> float:
        return self.hub_y + self.sizes.barrel_z_mm

    @cached_property
    def _groove_beyond_rope(self) -> float:
        """The rope's plane lies over the middle of the working turns."""
        return round(self.pitch * (self.wound_turns + self.lift * self.turns_per_lift / 2))

    @cached_property
    def rope_y(self) -> float:
        groove_end = self.barrel_y + self.sizes.lead_in_mm + self.sizes.turns * self.pitch
        return round_up(max(groove_end - self._groove_beyond_rope, self.wanted_rope_y), 5)

    @property
    def groove_end_y(self) -> float:
        return self.rope_y + self._groove_beyond_rope

    @property
    def end_screw(self) -> Fastener:
        """The end screw holds a hub on the shaft."""
        return self.kit.catalog.threads(6, max(6, self.sizes.shaft_mm / 3.5))[-1]

    @property
    def inside_y(self) -> float:
        """The end plate may come no nearer, since hub, washer and screw lie inside the barrel."""
        screw = self.end_screw
        hub_end = self.hub_y + self.sizes.hub_length_mm + END_WASHER_MM + screw.washer_t_mm
        return hub_end + screw.head_height_mm + self.sizes.journal_inside_mm + 5

    @cached_property
    def least_barrel_length(self) -> float:
        outside_y = self.groove_end_y + self.sizes.clamp_room_mm
        return round_up(max(outside_y, self.inside_y) - self.barrel_y, 5)

    @property
    def barrel_length(self) -> float:
        return max(self.least_barrel_length, self.winch.pinned_length_mm or 0)

    @property
    def pillow_half_width(self) -> float:
        return round_up(max(self.winch.pillow.base_width_mm, self.upright_mm) / 2 + 5)

    @cached_property
    def pillow_y(self) -> float:
        plate_face = self.barrel_y + self.barrel_length + self.sizes.plate_mm
        weld_room = 1.5 * self.sizes.journal_weld.throat_mm + 5
        ring = self.winch.pillow.ring_face_to_centre_mm
        clamps = self.sizes.clamp_height_mm if self.winch.layers > 1 else 0
        return plate_face + round_up(max(weld_room + ring, clamps + self.pillow_half_width + 5))

    def journal_beyond(self, collar_end_y: float) -> tuple[float, Keyway | None]:
        """Return the journal's length from its collar, and its keyway."""
        return round_up(self.winch.pillow.inner_ring_width_mm + 5), None

    @cached_property
    def drum(self) -> DrumUnit:
        pillow = self.winch.pillow
        collar_end_y = self.pillow_y - pillow.ring_face_to_centre_mm
        length, keyway = self.journal_beyond(collar_end_y)
        return DrumUnit(
            sizes=self.sizes,
            groove_end_z_mm=self.groove_end_y - self.hub_y,
            barrel_length_mm=self.barrel_length,
            collar_end_z_mm=round(collar_end_y - self.hub_y, 6),
            journal_length_mm=length,
            journal_keyway=keyway,
        )

    @property
    def pillow_screw(self) -> Fastener:
        return self.kit.catalog.fastener(self.winch.pillow.bolt)

    @property
    def pillow_seat_length(self) -> float:
        return round_up(self.winch.pillow.length_mm + 10, 10)

    def sweep(self, overtravel: float) -> float:
        """Return how far the rope runs along the drum, to each side of its plane."""
        return self.pitch * (self.lift / 2 + overtravel) * self.turns_per_lift

    def levers(self, *, lead_length: float, overtravel: float) -> DrumDimensions[float]:
        flange_y = self.barrel_y - self.winch.plate_mm
        sweep = self.sweep(overtravel)
        return DrumDimensions(
            lead_length=lead_length,
            drum_span=self.pillow_y - flange_y,
            rope_to_hub=self.rope_y - sweep - flange_y,
            rope_to_journal=self.pillow_y - self.rope_y - sweep,
            shaft_overhang=flange_y - self.gear.hole_y_mm,
            journal_lever=self.pillow_y
            - self.barrel_y
            - self.barrel_length
            - self.winch.plate_mm / 2,
            shaft_diameter=self.winch.shaft_mm,
            hub_diameter=self.winch.hub_mm,
            end_plate=self.winch.plate_mm,
            clamp_screw=self.winch.clamps.screw.d_mm,
            gear_arm=2 * self.gear.hole_x_mm,
            gear_width=2 * self.gear.hole_y_mm,
        )


def check_drum_length(calc: Calc, line: DrumLine, *, drums: int) -> None:
    barrels = calc.about(*BARRELS[:drums])
    check_pinned_length(barrels, least_mm=line.least_barrel_length, length_mm=line.barrel_length)
