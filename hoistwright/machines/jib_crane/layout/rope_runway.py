"""The rope crane along its jib: winch, travel drive, trolley, tip sheave and the rope's path."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from math import degrees, floor, hypot, sqrt

from hoistwright.catalog.series import round_up
from hoistwright.generators.bought.drive import GearMotor
from hoistwright.generators.bought.transmission import ChainLoop, TensionScrew
from hoistwright.generators.outline import Point
from hoistwright.generators.rope import Bend, Coil, Rope, Straight
from hoistwright.generators.rope_paths import lead, lead_angle, radial, wound_coil
from hoistwright.machines.jib_crane.layout.head import side_gear_motor
from hoistwright.machines.jib_crane.layout.runway import SAFE_GAP_MM, Runway
from hoistwright.machines.jib_crane.parts import (
    EAR_MM,
    FALLS,
    OVERTRAVEL_MM,
    WHEEL_FLANGE_MM,
    WHEEL_PLAY_MM,
    RopeGear,
)
from hoistwright.machines.shared.drum_line import DrumLine
from hoistwright.model.placement import Placement, X, Y, Z

EAR_GAP_MM = 120.0  # between the ears, where the tension screws' rods lie
SHIM_MM = 2.0  # beneath the pillow block


@dataclass(frozen=True)
class RopeRunway(Runway):
    gear: RopeGear

    # The trolley

    @property
    def sheave_radius(self) -> float:
        return self.gear.trolley.sheave.radius_mm

    @property
    def axle_z(self) -> float:
        return self.head.underside + self.parts.section.tf_mm + self.gear.trolley.wheel_mm / 2

    @property
    def widest_buffer(self) -> float:
        """A buffer so wide still clears the webs, and the edges of all four flanges."""
        head, section = self.head, self.parts.section
        to_flange = min(self.axle_z - head.underside, head.top - self.axle_z) - section.tf_mm
        return 2 * min(hypot(head.gap / 2, to_flange), head.beam_y - section.tw_mm / 2) - 2

    @property
    def rope_z(self) -> float:
        """Both horizontal ropes leave the trolley at this height."""
        return self.axle_z + self.sheave_radius

    @property
    def wheelbase(self) -> float:
        """The falls hang parallel, a sheave's diameter apart."""
        return 4 * self.sheave_radius

    @cached_property
    def half_length(self) -> float:
        trolley = self.gear.trolley
        turning = max(trolley.sheave.rim_radius_mm, trolley.wheel_mm / 2 + WHEEL_FLANGE_MM)
        return round_up(self.wheelbase / 2 + turning + 8 + trolley.end_plate_mm, 5)

    @property
    def tread_y(self) -> float:
        """A wheel's tread meets its flange here."""
        return self.head.gap / 2 - WHEEL_PLAY_MM

    @cached_property
    def highest_hook(self) -> float:
        trolley = self.gear.trolley
        lowest = self.axle_z - max(trolley.sheave.rim_radius_mm, trolley.side_half_depth_mm)
        block_top = min(self.head.underside, lowest) - OVERTRAVEL_MM - 20
        return floor((block_top - self.gear.block.height_mm) / 5) * 5

    # The winch

    @cached_property
    def line(self) -> DrumLine:
        return DrumLine(
            kit=self.kit,
            winch=self.gear.winch,
            grade=self.parts.grade,
            gear_screw=self.gear.bed.gear_screw,
            lift=self.lift,
            rope_per_lift=FALLS,
            motor_lying=True,
            upright_mm=self.gear.bed.upright_mm,
        )

    @cached_property
    def pillow_stack(self) -> float:
        """The drum's axis lies this far above the upright's top."""
        line = self.line
        return (
            self.kit.catalog.tapped_plate(line.pillow_screw)
            + SHIM_MM
            + line.winch.pillow.centre_height_mm
        )

    @cached_property
    def least_seat(self) -> float:
        """A plate so thick lifts the drum until the pillow block needs an upright."""
        needed = self.pillow_stack + 25 - self.line.gear.centre_height_mm
        return self.kit.catalog.plate_at_least(needed)

    @property
    def seat_mm(self) -> float:
        return max(self.gear.bed.seat_mm, self.least_seat)

    @property
    def axis_height(self) -> float:
        """The drum's axis lies this far above the bearers."""
        return self.seat_mm + self.line.gear.centre_height_mm

    @property
    def bearer_top(self) -> float:
        return self.head.top + self.gear.bed.bearer.h_mm

    @cached_property
    def bearer_x(self) -> float:
        """Each bearer's middle lies this far from the drum's axis. The drum dips between them."""
        clear = sqrt(max((self.line.sizes.swept_radius_mm + 10) ** 2 - self.axis_height**2, 0))
        half_width = self.gear.bed.bearer.b_mm / 2
        return round_up(max(self.line.gear.hole_x_mm, half_width + max(clear, 20)))

    @cached_property
    def winch_half_length(self) -> float:
        line = self.line
        bed = self.bearer_x + max(self.gear.bed.bearer.b_mm / 2, 50)
        return round_up(
            max(
                line.sizes.swept_radius_mm,
                bed,
                line.gear.length_mm / 2,
                line.pillow_seat_length / 2,
            ),
            5,
        )

    @cached_property
    def drum(self) -> Point:
        """The drum's axis has this x and z."""
        return max(
            15 + self.winch_half_length - self.head.tail, 0
        ), self.bearer_top + self.axis_height

    @property
    def pillow_y(self) -> float:
        return self.line.pillow_y - self.line.rope_y

    @property
    def bearer_ends(self) -> Point:
        beyond = self.head.outer_y + 25
        near = max(self.line.rope_y + self.line.gear.width_mm / 2 + 15, beyond)
        return -round_up(near, 5), round_up(
            max(self.pillow_y + self.line.pillow_half_width + 30, beyond), 5
        )

    @cached_property
    def least_bearer(self) -> float:
        """A bearer so deep lifts the drum off the beams, and the sagging rope over all beneath."""
        line, head, (drum_x, _) = self.line, self.head, self.drum
        sweep = line.sweep(OVERTRAVEL_MM)
        span, tip = self.tip[0] - drum_x, self.tip[1] + self.gear.tip.sheave.radius_mm
        gear_end = self.sprocket_x + self.travel_unit.bounds.high[0]
        obstacles = (  # the top of each, and the share of the span over which the rope crosses it
            (self.arm_z + self.gear.trolley.arm.h_mm / 2 + 5, (self.reach - drum_x) / span),
            (self.chain_top, 1 - (head.beam_y - 30) / sweep),
            (
                self.chain_z + self.travel_unit.centre_height_mm,
                min(1 - (self.travel_face_y - 20) / sweep, (gear_end - drum_x) / span),
            ),
        )
        top = max(
            (height + 10 + self.gear.rope.d_mm / 2 + 0.04 * span * s * (1 - s) - s * tip) / (1 - s)
            for height, share in obstacles
            for s in (share * n / 4 for n in range(1, 5) if share > 0)
        )
        return max(line.sizes.swept_radius_mm + 15, top - head.top - line.radius) - self.axis_height

    # The travel drive

    @cached_property
    def travel_unit(self) -> GearMotor:
        return side_gear_motor(self.kit.catalog, self.gear.travel.gear)

    @cached_property
    def least_pad(self) -> float:
        """A plate so thick lifts the trolley's arm clear of the beam."""
        needed = (
            self.gear.travel.radius_mm
            + self.gear.trolley.arm.h_mm / 2
            + 12
            - self.travel_unit.centre_height_mm
        )
        return self.kit.catalog.plate_at_least(needed)

    @property
    def pad_mm(self) -> float:
        return max(self.gear.travel.pad_mm, self.least_pad)

    @property
    def chain_z(self) -> float:
        """Both of the chain's wheels lie at this height."""
        return self.head.top + self.pad_mm + self.travel_unit.centre_height_mm

    @property
    def chain_top(self) -> float:
        return self.chain_z + self.gear.travel.radius_mm + self.gear.travel.chain.plate_depth_mm / 2

    @property
    def arm_z(self) -> float:
        return self.chain_z - self.gear.travel.radius_mm

    @property
    def tooth_mm(self) -> float:
        return round(0.93 * self.gear.travel.chain.inner_width_mm, 1)

    @property
    def travel_face_y(self) -> float:
        return self.head.beam_y + round_up(
            max(EAR_MM, self.gear.travel.chain.pin_length_mm) / 2 + 6
        )

    @property
    def _sprocket_room(self) -> float:
        return round_up(
            max(self.travel_unit.length_mm / 2, self.gear.travel.radius_mm + 20) + 10, 5
        )

    @cached_property
    def sprocket_x(self) -> float:
        return self.drum[0] + self.winch_half_length + self._sprocket_room + 10

    @cached_property
    def tension_screw(self) -> TensionScrew:
        trolley = self.gear.trolley
        rod = EAR_GAP_MM / 2 - 10 + trolley.ear_mm + trolley.tension_screw.nut_height_mm + 30
        head = min(round_up(self.gear.travel.chain.pin_length_mm + 4), EAR_MM - 4)
        return TensionScrew(
            thread_mm=trolley.tension_screw.d_mm, rod_mm=round_up(rod, 5), head_mm=head
        )

    @property
    def chain_end(self) -> float:
        """Each end of the chain lies this far from the hook."""
        return 10 + self.tension_screw.rod_mm + self.tension_screw.head_mm

    @property
    def idler_height(self) -> float:
        return self.chain_z - self.head.top

    @property
    def idler_x(self) -> float:
        return self.end - self.idler_height - 10

    def chain(self, travel: float) -> ChainLoop:
        middle = self.approach + travel - self.sprocket_x
        return ChainLoop(
            size=self.gear.travel.chain,
            radius_mm=self.gear.travel.radius_mm,
            centres_mm=self.idler_x - self.sprocket_x,
            gap_mm=(middle - self.chain_end, middle + self.chain_end),
        )

    # Along the jib

    @property
    def least_approach(self) -> float:
        beside_base = self.parts.base.diameter_mm / 2 + self.gear.block.radius_mm + SAFE_GAP_MM
        return max(self.sprocket_x + self._sprocket_room + self.chain_end, beside_base)

    @property
    def tie_face(self) -> float:
        """The tip cheeks butt on this, the tie's outer face."""
        return self.tie + self.parts.bracket.flange_mm

    @cached_property
    def end(self) -> float:
        lap = max(150, 0.6 * self.parts.section.h_mm)
        return round_up(
            max(self.tie_face + lap, self.reach + self.chain_end + 2 * self.idler_height + 30), 10
        )

    @cached_property
    def tip(self) -> Point:
        """The tip sheave's axle has this x and z. It goes in beyond the beams' end."""
        unit = self.gear.tip.sheave
        x = max(
            self.tie_face + unit.rim_radius_mm + 10, self.end + unit.seat.bearing.bore_mm / 2 + 10
        )
        return round_up(x, 5), self.rope_z + unit.radius_mm

    @property
    def tip_gap(self) -> float:
        return self.head.gap - 2 * self.gear.tip.cheek_mm

    @property
    def anchor_plate_x(self) -> float:
        """The anchor plate's back edge lies here."""
        return self.head.heel + self.parts.bracket.flange_mm + 25

    @property
    def socket_x(self) -> float:
        end = self.gear.end
        return self.anchor_plate_x + end.plate_depth_mm - 1.5 * end.socket.pin_mm

    @property
    def socket_nose_x(self) -> float:
        return self.socket_x + self.gear.end.socket.length_mm

    # The rope

    @cached_property
    def lead_angle(self) -> float:
        return lead_angle(self.drum, self.line.radius, self.tip, self.gear.tip.sheave.radius_mm)

    def drum_axes(self, y: float) -> Placement:
        """They lie on the drum's axis with the hook highest. X points to the groove's end."""
        lowest = Placement(
            (self.drum[0], y - self.line.rope_y, self.drum[1]), radial(self.lead_angle), Y
        )
        return lowest.turned(self.drum_turn_deg * self.lift)

    @property
    def drum_turn_deg(self) -> float:
        """The drum turns this far for each millimetre of lift."""
        return -360 * self.line.turns_per_lift

    def rope(self, travel: float, lift: float) -> Rope:
        line, r, x, back = self.line, self.sheave_radius, self.approach + travel, (0, -1, 0)
        coil = wound_coil(
            (self.drum[0], line.groove_end_y - line.rope_y, self.drum[1]),
            radius_mm=line.radius,
            pitch_mm=-line.pitch,
            turns=line.wound_turns + lift * line.turns_per_lift,
            leaves_at=self.lead_angle,
        )
        block_z = self.highest_hook - self.lift + lift + self.gear.block.axle_mm
        tip = Placement((self.tip[0], 0, self.tip[1]), radial(self.lead_angle), Y)
        bends = (
            Bend(tip, self.gear.tip.sheave.radius_mm, degrees(self.lead_angle) + 90),
            Bend(Placement((x + 2 * r, 0, self.axle_z), Z, back), r, 90),
            Bend(Placement((x, 0, block_z), X, Y), r, 180),
            Bend(Placement((x - 2 * r, 0, self.axle_z), X, back), r, 90),
        )
        path: list[Coil | Straight | Bend] = [coil, *lead(coil, bends[0]), bends[0]]
        for bend in bends[1:]:
            path += [Straight(path[-1].end, bend.start), bend]
        nose = (self.socket_nose_x, 0, self.rope_z)
        path.append(Straight(path[-1].end, nose))
        rope = self.gear.rope
        return Rope(diameter_mm=rope.d_mm, mass_kg_m=rope.mass_kg_m, path=tuple(path))
