"""Where everything lies. The shaft runs along x from the fixed bearing; z = 0 is the bench."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from hoistwright.catalog.series import round_up
from hoistwright.generators.bought.bench_drive import FlexibleCoupling, FootMotor
from hoistwright.generators.hood import Hood
from hoistwright.generators.kit import Kit
from hoistwright.machines.critical_speed_rig.dimensions import Dimensions
from hoistwright.machines.critical_speed_rig.parts import (
    BASE_MM,
    HOOD_FLANGE_MM,
    RAIL_GAP_MM,
    SLOT_PLAY_MM,
    DiscSize,
    Parts,
)

WALL_MM = 6.0  # the end walls and the trays
WALL_PLAY_MM = 2.0
WELD_LEDGE_MM = 10.0
LINER_WALL_MM, LINER_FLANGE_MM = 6.0, 4.0
CLEARANCE_MM = 10.0  # beyond a disc that has reached its catcher
HOOD_CLEARANCE_MM = 30.0
MIN_UPRIGHT_MM = 30.0


@dataclass(frozen=True)
class Layout:
    kit: Kit
    parts: Parts
    span: float
    travel: float

    # The rotor

    @property
    def mounted(self) -> int:
        """This indexes the disc on the shaft: the heaviest, which is also the largest."""
        masses = [disc.mass_kg for disc in self.parts.discs]
        return masses.index(max(masses))

    def disc_width(self, disc: DiscSize) -> float:
        return max(disc.thickness_mm, self.parts.shaft.sleeve.length_mm)

    @property
    def widest_disc(self) -> float:
        return max(map(self.disc_width, self.parts.discs))

    @property
    def disc_radius(self) -> float:
        return max(disc.diameter_mm for disc in self.parts.discs) / 2

    @property
    def swept_radius(self) -> float:
        """At mid-span the shaft moves a little further than at the catchers."""
        return self.disc_radius + 1.25 * self.parts.shaft.gap_mm

    @cached_property
    def motor(self) -> FootMotor:
        row = self.parts.drive.motor
        return FootMotor(
            frame=self.parts.drive.frame,
            hole_mm=self.parts.stands.motor_screw.hole_medium_mm,
            mass_kg=(row.mass_min_kg + row.mass_max_kg) / 2,
        )

    @cached_property
    def coupling(self) -> FlexibleCoupling:
        drive = self.parts.drive
        return FlexibleCoupling(
            diameter_mm=drive.coupling_mm,
            bores_mm=(drive.frame.shaft_d_mm, self.parts.shaft.diameter_mm),
            hub_mm=self._hub,
            element_mm=self._element,
        )

    @property
    def _hub(self) -> float:
        """The end wall passes between it and the motor."""
        return self.parts.drive.frame.shaft_length_mm - WALL_MM - 3 * WALL_PLAY_MM

    @property
    def _element(self) -> float:
        return round_up(0.25 * self.parts.drive.coupling_mm, 2)

    @property
    def nose(self) -> float:
        return self.seat_width / 2 + 15 + self._hub

    @property
    def tail(self) -> float:
        return round_up(self.parts.shaft.bearing.ring_face_to_centre_mm + 10, 5)

    @property
    def coupling_start(self) -> float:
        return -self.nose - self._element - self._hub

    @property
    def shoulder(self) -> float:
        """The shoulder of the motor's shaft lies here."""
        return -self.nose - self._element - self.parts.drive.frame.shaft_length_mm

    @property
    def catcher_offset(self) -> float:
        """It leaves room for a hand on the sleeve's screws."""
        upright = self.parts.stands.catcher.thickness_mm / 2 + LINER_FLANGE_MM
        return round_up(max(self.widest_disc / 2 + upright + 30, BASE_MM / 2 + 5), 5)

    @property
    def liner_bore(self) -> float:
        return self.parts.shaft.diameter_mm + 2 * self.parts.shaft.gap_mm

    @property
    def liner_seat(self) -> float:
        return round_up(self.liner_bore + 2 * LINER_WALL_MM)

    @property
    def catcher_radius(self) -> float:
        return round_up(self.liner_seat / 2 + 15)

    # Across the bench

    @property
    def side(self) -> float:
        """The frame's square section is this wide."""
        return self.parts.bed.section.b_mm

    @property
    def rails_edge(self) -> float:
        return RAIL_GAP_MM / 2 + self.side

    @property
    def ways_edge(self) -> float:
        return self.rails_edge - WELD_LEDGE_MM

    @property
    def slot(self) -> float:
        return self.parts.clamping.screw.d_mm + SLOT_PLAY_MM

    @property
    def seat_length(self) -> float:
        return round_up(self.parts.shaft.bearing.length_mm + 6, 10)

    @property
    def seat_width(self) -> float:
        """It is measured along the shaft."""
        web = self.parts.stands.web
        least = web.thickness_mm + 3 * web.weld.throat_mm + 6
        return round_up(max(self.parts.shaft.bearing.base_width_mm + 2, least), 10)

    @property
    def web_top(self) -> float:
        """It ends short of the pillow block's tapped holes."""
        unit = self.parts.shaft.bearing
        return unit.bolt_spacing_mm - self.kit.catalog.fastener(unit.bolt).d_mm - 14

    @property
    def base_width(self) -> float:
        upright = max(self.web_top, 2 * self.catcher_radius) + 4 * WELD_LEDGE_MM
        return round_up(max(2 * self.ways_edge, upright), 2)

    @property
    def motor_seat_width(self) -> float:
        feet = self.parts.drive.frame.a_mm + 2 * self.motor.margin_mm
        return round_up(max(feet + 10, 2 * self.rails_edge), 10)

    @cached_property
    def hood(self) -> Hood:
        t, length = self.parts.guard_mm, self.far_wall + WALL_MM - self.near_wall
        beside = max(self.rails_edge, self.base_width / 2, self.seat_length / 2) + 25
        reach = max(self.swept_radius, self.parts.drive.coupling_mm / 2) + HOOD_CLEARANCE_MM
        return Hood(
            width_mm=2 * round_up(max(reach, beside), 5),
            height_mm=round_up(self.axis + reach - self.tray_top, 10),
            length_mm=length,
            thickness_mm=t,
            radius_mm=max(2 * t, 10),
            flange_mm=HOOD_FLANGE_MM,
            hole_mm=12,  # the sheet grows with warmth
            holes_mm=(60, length / 2, length - 60),
        )

    @property
    def tray_edge(self) -> float:
        return round_up(self.hood.edge_mm, 5)

    @property
    def foot_reach(self) -> float:
        """A foot reaches this far beyond its cross member."""
        return round_up(self.parts.bed.bolt.washer_outer_d_mm + 20, 10)

    # Heights

    @property
    def rails_bottom(self) -> float:
        return self.parts.bed.foot_mm + self.side

    @property
    def tray_top(self) -> float:
        return self.rails_bottom + WALL_MM

    @property
    def rails_top(self) -> float:
        return self.rails_bottom + self.side

    @property
    def ways_top(self) -> float:
        return self.rails_top + self.parts.clamping.way_mm

    @cached_property
    def axis(self) -> float:
        clamping, stands = self.parts.clamping, self.parts.stands
        bases = self.ways_top + clamping.base_mm
        heads = clamping.screw.washer_t_mm + clamping.screw.head_height_mm
        bearing = stands.seat_mm + self.parts.shaft.bearing.centre_height_mm
        motor = stands.motor_seat_mm + self.parts.drive.frame.h_mm
        least = (
            bases + heads + CLEARANCE_MM + self.swept_radius,
            bases + heads + MIN_UPRIGHT_MM + bearing,
            self.rails_top + MIN_UPRIGHT_MM + motor,
            bases + heads + CLEARANCE_MM + self.parts.drive.coupling_mm / 2,
        )
        return self.ways_top + round_up(max(least) - self.ways_top, 5)

    # Along the bench

    @property
    def motor_middle(self) -> float:
        """The middle of the motor's feet lies here."""
        frame = self.parts.drive.frame
        return self.shoulder - frame.c_mm - frame.b_mm / 2

    @property
    def riser_offset(self) -> float:
        """A riser's middle lies this far beyond the motor's screws, to leave room for welding."""
        stands = self.parts.stands
        return (stands.motor_screw.d_mm + stands.riser_mm) / 2 + 6

    @property
    def motor_seat_length(self) -> float:
        """It ends short of the motor's shoulder."""
        frame, risers = (
            self.parts.drive.frame,
            self.riser_offset + self.parts.stands.riser_mm / 2,
        )
        return frame.b_mm + 2 * min(max(risers + 6, self.motor.margin_mm), frame.c_mm)

    @property
    def start(self) -> float:
        """The rails start here."""
        return -round_up(self.motor_seat_length / 2 + self.side / 2 - self.motor_middle, 10)

    @property
    def near_wall(self) -> float:
        return self.shoulder + WALL_PLAY_MM

    @property
    def far_wall(self) -> float:
        """A stand, and after it a disc, can be drawn off the shaft's end before it."""
        room = max(self.widest_disc, BASE_MM) + 20
        ways = round_up(self.span + self.tail + room - self.near_wall - WALL_MM, 10)
        return self.near_wall + WALL_MM + ways

    @property
    def peg(self) -> float:
        """It lies clear of the interlock on the end wall."""
        return round_up(self.far_wall + WALL_MM + 50 + self.disc_radius, 10)

    @property
    def end(self) -> float:
        return self.peg + round_up(max(self.disc_radius, self.side), 10)

    @property
    def cross_members(self) -> tuple[float, ...]:
        return self.start + self.side / 2 + WELD_LEDGE_MM, 0, self.span, self.peg

    @property
    def stack_height(self) -> float:
        """The stack holds all the discs."""
        return sum(map(self.disc_width, self.parts.discs))


def measure(lay: Layout) -> Dimensions[float]:
    unit = lay.parts.shaft.bearing
    return Dimensions(
        nose=lay.nose,
        tail=lay.tail,
        coupling_diameter=lay.parts.drive.coupling_mm,
        catcher_offset=lay.catcher_offset,
        axis_over_ways=lay.axis - lay.ways_top,
        axis_over_rails=lay.axis - lay.rails_top,
        axis_over_bench=lay.axis,
        web_width=lay.web_top,
        seat_width=lay.seat_width,
        seat_overhang=(unit.bolt_spacing_mm - lay.web_top) / 2,
        upright_width=2 * lay.catcher_radius,
        riser_seam=2 * (lay.side - WELD_LEDGE_MM),
        motor_seat_width=lay.motor_seat_width,
        motor_seat_overhang=lay.riser_offset,
        ways_width=2 * lay.ways_edge,
        rail_pitch=RAIL_GAP_MM + lay.side,
        foot_pitch=2 * lay.tray_edge + lay.foot_reach,
        first_place=lay.cross_members[0] - lay.start,
        motor_place=lay.motor_middle - lay.start,
        fixed_place=-lay.start,
        shelf_place=lay.peg - lay.start,
        frame_length=lay.end - lay.start,
        stack_height=lay.stack_height,
    )
